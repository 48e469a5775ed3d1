//! Wording for files that are not readable YAML, in a teacher's terms.

use super::Fixed;

causes!(SyntaxFault {
    NotText => (
        "this file is not plain text", "هذا الملف ليس نصا عاديا",
        "save it from Notepad, with the encoding UTF-8", "احفظه من المفكرة بالترميز UTF-8",
    ),
    BrokenEncoding => (
        "this line holds bytes that are not text in the encoding of the rest of the file", "في هذا السطر رموز لا توافق ترميز بقية الملف",
        "type the marked character again, and save the file as UTF-8", "أعد كتابة الحرف المشار إليه، واحفظ الملف بالترميز UTF-8",
    ),
    Tab => (
        "this line is indented with a tab, and others with spaces", "يبدأ هذا السطر بمفتاح الجدولة Tab، وغيره بفراغات",
        "use spaces instead, as many as bring it into line with the keys that it belongs with", "استعمل الفراغات بدلا منه، حتى يحاذي المفاتيح التي يتبعها",
    ),
    NeedsQuotes { fixed: Fixed } => (
        "this value has a colon, a quote or a leading sign that YAML takes for its own", "في هذه القيمة نقطتان أو علامة لها معنى خاص في YAML",
        "a second key needs a line of its own; if all this is one value, put it in quotes{fixed}", "يكتب المفتاح الثاني في سطر مستقل، وإن كان هذا كله قيمة واحدة فضعها بين علامتي اقتباس{fixed}",
    ),
    DecimalComma { parted: Fixed, pointed: Fixed } => (
        "in a list of numbers, a comma between digits may part two of them or be a decimal mark", "قد تفصل الفاصلة بين عددين في هذه القائمة، وقد تكون فاصلة عشرية",
        "if every comma parts two numbers, put a space after each{parted}; for a decimal mark, write a point here{pointed}",
        "إن كانت كل فاصلة تفصل بين عددين فاترك بعدها فراغا{parted}، وإن كانت عشرية فاكتب مكانها نقطة{pointed}",
    ),
    CutByHash { fixed: Fixed } => (
        "`#` starts a comment, so the rest of this line is left out", "العلامة `#` تبدأ تعليقا، فلا يطبع باقي هذا السطر",
        "to print it, put the value in quotes{fixed}", "لطباعته ضع القيمة بين علامتي اقتباس{fixed}",
    ),
    Unclosed => (
        "a quote or bracket opened here is never closed", "علامة اقتباس أو قوس فتح هنا ولم يغلق",
        "close it where the value ends", "أغلقه عند نهاية القيمة",
    ),
    Misaligned => (
        "this line does not line up with the lines above it", "هذا السطر غير محاذ للأسطر التي قبله",
        "keys of one question start in the same column, and each needs a colon and a space after it", "تبدأ مفاتيح السؤال الواحد في العمود نفسه، وبعد كل مفتاح نقطتان وفراغ",
    ),
    SeveralDocuments => (
        "`---` starts a second document in this file", "العلامة `---` تبدأ وثيقة ثانية في هذا الملف",
        "remove this line, or put the rest in a file of its own", "احذف هذا السطر أو انقل ما بعده إلى ملف مستقل",
    ),
    TooDeep { most: usize } => (
        "lists and keys are nested more than {most} deep", "تداخل القوائم والمفاتيح يزيد على {most} مستوى",
        "check for brackets that are opened again and again", "ابحث عن أقواس تفتح مرارا دون إغلاق",
    ),
    TooManyValues => (
        "with its aliases written out, this file is too large", "يصبح هذا الملف كبيرا جدا بعد نسخ ما تحيل إليه علامات `*`",
        "use fewer `*name` aliases inside one another", "قلل من الإحالات `*name` المتداخلة",
    ),
});
