//! Wording for variables, class sets and class lists.

use super::Names;

causes!(VariantFault {
    BadName { name: String } => (
        "`{name}` cannot name a variable", "لا يصلح `{name}` اسما لمتغير",
        "use letters and digits, starting with a letter", "استعمل حروفا وأرقاما أولها حرف",
    ),
    BadValues { text: String } => (
        "`{text}` is not a range or a list of choices", "`{text}` ليس مجالا ولا قائمة اختيارات",
        "write `18..50 step 2`, or `g6 | k6 | p6`", "اكتب مثل `18..50 step 2` أو `g6 | k6 | p6`",
    ),
    TooManyCombinations => (
        "these variables have too many combinations to count", "تراكيب هذه المتغيرات أكثر من أن تعد",
        "use fewer variables, or larger steps", "قلل عدد المتغيرات أو كبر الخطوات",
    ),
    UnknownVariable { name: String, known: Names } => (
        "there is no variable `{name}`", "لا يوجد متغير اسمه `{name}`",
        "`vary` has {known}; write `${{d}}` if letters follow, and `$$` for a dollar sign", "في `vary` المتغيرات {known}، واكتب `${{d}}` إن تبعته حروف، و`$$` لعلامة الدولار",
    ),
    BadExpression { text: String } => (
        "`{text}` cannot be worked out", "تعذر حساب `{text}`",
        "use numbers and variables with `+ - * / %` and brackets; a condition also needs one of `< <= = != >= >`", "استعمل أعدادا ومتغيرات مع `+ - * / %` والأقواس، ويلزم الشرط إحدى العلامات `< <= = != >= >`",
    ),
    NotExact { text: String } => (
        "`{text}` does not give an exact number", "لا يعطي `{text}` عددا مضبوطا",
        "nothing is rounded: choose steps that divide exactly", "لا تقرب النتائج، فاختر خطوات تقبل القسمة تماما",
    ),
    NoDraw { tried: usize } => (
        "none of the {tried} draws that were tried gives a sound exercise", "لم تعط أي محاولة تمرينا سليما، وعدد المحاولات {tried}",
        "widen the ranges, or loosen `require` and `want`", "وسع المجالات أو خفف شروط `require` و`want`",
    ),
    NeverDrawn { name: String, values: String } => (
        "no copy gets `{values}` for `{name}`: every draw that was tried with it fails", "لن تأخذ أي نسخة `{values}` للمتغير `{name}`، فقد فشلت معه كل المحاولات",
        "a warning at the value that fails says why; correct it, or take it out", "تجد السبب في تنبيه عند القيمة التي فشلت، فصححه أو احذفه",
    ),
    PassedOver { example: Names } => (
        "some sound draws are left out, so that copies keep the numbers that the first release gave them; one has {example}",
        "تركت بعض القيم السليمة حتى تبقى للنسخ أعدادها التي أعطاها الإصدار الأول، ومنها {example}",
        "to get them too, add `draw: all` beside `vary`; codes that are already printed then stand for other numbers",
        "لتحصل عليها أضف `draw: all` بجانب `vary`، وعندئذ تتغير أعداد الرموز التي طبعتها من قبل",
    ),
    OutsideVary { name: String } => (
        "`{name}` is used outside its `vary`, so the `$` is printed as it stands", "استعمل المتغير `{name}` خارج `vary` الذي عرفه، فتطبع العلامة `$` كما هي",
        "a `vary` at the top of the file serves its title and all its exercises, but not its header or cover", "إذا كتب `vary` في أول الملف شمل عنوانه وتمارينه كلها، دون رأس الورقة والغلاف",
    ),
    WantNotMet { want: String } => (
        "the answer to this question is not `{want}`", "جواب هذا السؤال ليس `{want}`",
        "change its values, or those under `vary`, so that it can be", "غير قيمه أو القيم التي تحت `vary` ليصبح ذلك ممكنا",
    ),
    NothingToWant => (
        "this kind of question has no outcome to ask for", "ليس لهذا النوع من الأسئلة نتيجة تطلب",
        "remove `want`, and put conditions on the variables under `require`", "احذف `want`، واكتب شروط المتغيرات تحت `require`",
    ),
    RanOut { different: usize, copies: usize } => (
        "the variants run out: of {copies} copies, only the first {different} differ", "نفدت النسخ المختلفة: عددها {different}، والمطلوب {copies}",
        "add variables under `vary`, or widen their ranges", "أضف متغيرات تحت `vary` أو وسع مجالاتها",
    ),
});

causes!(ClassFault {
    Read { pupils: usize, columns: Names, first: String } => (
        "pupils found: {pupils}; columns read: {columns}", "عدد التلاميذ: {pupils}، والأعمدة المقروءة: {columns}",
        "the first is `{first}`", "أولهم `{first}`",
    ),
    NoHeadings { columns: Names } => (
        "this list has no headings, so it is unclear whether all of columns {columns} belong to the names", "ليس في القائمة عناوين، فلا يعرف هل الأعمدة {columns} كلها من الأسماء",
        "put a heading such as `الاسم` or `اللقب` over each column of names", "اكتب فوق كل عمود من أعمدة الأسماء عنوانا مثل `الاسم` أو `اللقب`",
    ),
    Unnumbered { name: String } => (
        "`{name}` has no number, unlike the others, and is taken as a pupil", "ليس لـ `{name}` رقم مثل الباقين، وقد عد تلميذا",
        "give the row its number, or delete it if it is no pupil", "اكتب له رقما، أو احذف السطر إن لم يكن تلميذا",
    ),
    UnderFoot { name: String } => (
        "`{name}` stands under a total or a signature, and is left out", "جاء `{name}` تحت مجموع أو إمضاء، فلم يعد تلميذا",
        "if it is a pupil, move it up among the others", "إن كان تلميذا فانقله إلى أعلى مع الباقين",
    ),
    NoPupils => (
        "this class list has no names", "ليس في قائمة القسم أي اسم",
        "put one pupil on each line, and save it as text or CSV", "اكتب كل تلميذ في سطر، واحفظ الملف بصيغة نص أو CSV",
    ),
    TooManyPupils { pupils: usize, copies: usize } => (
        "this class list has {pupils} names, for {copies} copies", "عدد الأسماء في قائمة القسم {pupils}، وعدد النسخ {copies}",
        "leave `--variants` out to get a copy for each name", "احذف `--variants` لتحصل على نسخة لكل اسم",
    ),
});
