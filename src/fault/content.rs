//! Wording for faults in prose, tables and written questions.

use rust_decimal::Decimal;

use super::Names;

causes!(ContentFault {
    NoGlyph { character: char } => (
        "no font has the character `{character}` (U+{code:04X}), so it would print as an empty box",
        "لا يوجد الحرف `{character}` (U+{code:04X}) في أي خط، وسيطبع مربعا فارغا",
        "remove it, or use another character", "احذفه أو استعمل حرفا آخر",
        code = u32::from(*character),
    ),
    UnclosedMark { mark: &'static str } => (
        "`{mark}` is opened and not closed, so it is printed as it stands, in the blank too", "العلامة `{mark}` مفتوحة وغير مغلقة، فتطبع هي وما بعدها في ورقة التلميذ أيضا",
        "close it in the same paragraph: `{mark}words{mark}`", "أغلقها في الفقرة نفسها: `{mark}كلمات{mark}`",
    ),
    NearGap { words: String } => (
        "`{words}` is not in a gap, so the blank shows it", "ليس `{words}` داخل فراغ، فيظهر في ورقة التلميذ",
        "a gap has two underscores on each side, touching its words; for a plain line to write on, type five or more, between spaces",
        "للفراغ شرطتان سفليتان من كل جهة ملتصقتان بكلماته، وللسطر الفارغ اكتب خمس شرطات أو أكثر بين مسافتين",
    ),
    GapInFormula { words: String } => (
        "a formula has no gaps, so the blank shows `{words}`", "لا فراغات في القانون، فيظهر `{words}` في ورقة التلميذ",
        "for a formula that the pupil completes, use `lesson`", "إن أردت قانونا يكمله التلميذ فاستعمل `lesson`",
    ),
    NoAnswer => (
        "this question has no answer, so its room in the key stays empty", "لا جواب لهذا السؤال، فيبقى مكانه فارغا في التصحيح",
        "add `answer:` under it", "أضف `answer:` تحته",
    ),
    RaggedRow { cells: usize, expected: usize } => (
        "the first row has {expected} cells, and this one has {cells}", "عدد خانات هذا الصف {cells}، وعددها في الصف الأول {expected}",
        "separate cells with `|`, and keep a `|` for each empty one", "افصل الخانات بالعلامة `|`، واترك علامة لكل خانة فارغة",
    ),
    UnknownWord { key: String } => (
        "the style has no word `{key}`", "لا توجد في النمط عبارة اسمها `{key}`",
        "`templates/styles/dz.yaml` lists the words, such as `tolerance`, `hole` and `max-clearance`", "أسماء العبارات في الملف `templates/styles/dz.yaml`، ومنها `tolerance` و`hole` و`max-clearance`",
    ),
    UnknownPlaceholder { name: String, known: Names } => (
        "`{{{name}}}` has no meaning in this word", "لا معنى لـ `{{{name}}}` في هذه العبارة",
        "it can name a plain term or one of its own values, such as {known}", "تقبل العبارة اسم مصطلح بسيط أو إحدى قيمها الخاصة، مثل {known}",
    ),
    MarksForSteps { marks: usize, steps: usize } => (
        "{marks} marks are given, but the number of steps in this question is {steps}", "عدد العلامات المكتوبة {marks}، وعدد خطوات هذا السؤال {steps}",
        "give one mark for each step, or one number for the whole question, with no space in it", "اكتب علامة لكل خطوة، أو عددا واحدا للسؤال كله دون فراغ فيه",
    ),
    TotalDiffers { declared: Decimal, sum: Decimal } => (
        "the total is given as {declared}, but the points add up to {sum}", "المجموع المكتوب {declared}، لكن مجموع النقاط {sum}",
        "correct one or the other; the sheet prints {sum}", "صحح أحدهما، فالمطبوع في الورقة هو {sum}",
    ),
});

causes!(ChoiceFault {
    NotAChoice { answer: String, count: usize } => (
        "`{answer}` does not name one of the choices", "الجواب `{answer}` لا يعين اختيارا واحدا",
        "copy the right choice exactly, or replace `answer` by `right` with its position, from 1 to {count}", "انسخ الاختيار الصحيح كما هو، أو اكتب `right` مكان `answer` ومعه رقمه من 1 إلى {count}",
    ),
    PositionOrValue { position: usize, taken: String, values: Names } => (
        "`{position}` may be a position or a value; as a position, it marks `{taken}`", "قد يكون `{position}` رقم الاختيار وقد يكون قيمته، وقد اعتبر رقما فصار الجواب `{taken}`",
        "for that position, write `right: {position}`; for the value, write {values}", "إن قصدت الرقم فاكتب `right: {position}`، وإن قصدت القيمة فاكتب {values}",
    ),
    DrawnPosition { position: usize } => (
        "no choice has the value {position}, so it is taken as a position", "لا يوجد اختيار قيمته {position}، فاعتبر رقما للاختيار",
        "for a position, write `right` in place of `answer`", "إن قصدت الرقم فاكتب `right` مكان `answer`",
    ),
    Equal { first: usize, second: usize } => (
        "choices {first} and {second} are equal, and so are right or wrong together", "الاختياران {first} و{second} متساويان، فهما صحيحان معا أو خاطئان معا",
        "change one of them; if they vary, keep them apart with `require`", "غير أحدهما، وإن كانا متغيرين فاشترط اختلافهما تحت `require`",
    ),
    OnlyOne => (
        "this list has one choice only", "في هذه القائمة اختيار واحد",
        "a comma between digits parts nothing: put a space after each comma that should", "الفاصلة بين رقمين لا تفصل، فاترك فراغا بعد كل فاصلة بين اختيارين",
    ),
});
