//! Wording for keys and values that are not what the format asks for.

use super::Names;

causes!(StructureFault {
    UnknownKey { key: String, nearest: String } => (
        "unknown key `{key}`", "المفتاح `{key}` غير معروف",
        "did you mean `{nearest}`?", "هل تقصد `{nearest}`؟",
    ),
    ForeignKey { key: String, known: Names } => (
        "unknown key `{key}`", "المفتاح `{key}` غير معروف",
        "check its indentation; the keys here are {known}", "راجع الفراغات في أول السطر، فالمفاتيح المقبولة هنا هي {known}",
    ),
    DuplicateKey { key: String, line: usize } => (
        "`{key}` is given twice", "`{key}` مكتوب مرتين",
        "it stands on line {line} too: remove one, or start a new item with `- `", "هو مكتوب في السطر {line} أيضا، فاحذف أحدهما أو ابدأ عنصرا جديدا بـ `- `",
    ),
    MissingKey { key: String } => (
        "`{key}` is missing here", "المفتاح `{key}` ناقص هنا",
        "add a line `{key}:` with its value", "أضف سطرا فيه `{key}:` وقيمته",
    ),
    KeysClash { key: String, other: String } => (
        "`{key}` cannot stand together with `{other}`", "لا يجتمع `{key}` مع `{other}`",
        "remove one of the two, or check their indentation", "احذف أحدهما أو راجع الفراغات في أول السطرين",
    ),
    UnknownChoice { value: String, choices: Names } => (
        "`{value}` is not one of the choices here", "القيمة `{value}` غير مقبولة هنا",
        "choose from {choices}", "اختر من {choices}",
    ),
    NoValue => (
        "a value is missing here", "القيمة ناقصة هنا",
        "write it after the colon, or indented on the lines below", "اكتبها بعد النقطتين، أو في الأسطر التالية بعد فراغات",
    ),
    ExpectedText => (
        "one value is expected here, not a list or keys", "المنتظر هنا قيمة واحدة، لا قائمة ولا مفاتيح",
        "give one value; a text with a colon or brackets in it goes in quotes", "اكتب قيمة واحدة، وضع النص الذي فيه نقطتان أو أقواس بين علامتي اقتباس",
    ),
    ExpectedList => (
        "a list is expected here", "المنتظر هنا قائمة",
        "start each item on a line of its own with `- `, a hyphen and a space", "ابدأ كل عنصر في سطر مستقل بـ `- `، أي شرطة يليها فراغ",
    ),
    ExpectedKeys => (
        "`key: value` is expected here", "المنتظر هنا مفتاح وقيمته على الشكل `key: value`",
        "put a space after the colon, and each key on a line of its own", "اترك فراغا بعد النقطتين، واكتب كل مفتاح في سطر مستقل",
    ),
    NotWhole { text: String, least: usize, most: usize } => (
        "`{text}` is not a whole number from {least} to {most}", "`{text}` ليس عددا صحيحا من {least} إلى {most}",
        "write a number in that range", "اكتب عددا ضمن هذا المجال",
    ),
    TooMany { most: usize } => (
        "there are more than {most} items here", "عدد العناصر هنا يزيد على {most}",
        "split them into smaller groups", "قسمها إلى مجموعات أصغر",
    ),
    TooLong { most: usize } => (
        "this text has more than {most} characters", "يزيد هذا النص على {most} حرف",
        "split it among several questions", "وزعه على عدة أسئلة",
    ),
    NoKind { kinds: Names } => (
        "this question does not say what kind it is", "نوع هذا السؤال غير مذكور",
        "start it with one of {kinds}", "ابدأه بأحد المفاتيح {kinds}",
    ),
    TwoKinds { first: String, second: String } => (
        "this question is both a `{first}` and a `{second}`", "هذا السؤال من نوعين معا: `{first}` و`{second}`",
        "start a new question with `- {second}:`", "ابدأ سؤالا جديدا بـ `- {second}:`",
    ),
    NoQuestions => (
        "there are no questions here", "لا توجد أسئلة هنا",
        "write `questions:`, and under it a line such as `- fit: 20 H7/g6`", "اكتب `questions:` وتحتها سطرا مثل `- fit: 20 H7/g6`",
    ),
    UnknownFormat { format: String } => (
        "this file is in format {format}, and this program reads format 1", "هذا الملف بالصيغة {format}، والبرنامج يقرأ الصيغة 1",
        "install a newer tamrin", "ثبت إصدارا أحدث من البرنامج",
    ),
});

impl StructureFault {
    /// Whether it lies in the keys of a file, which no value of a variable can mend.
    pub fn is_of_keys(&self) -> bool {
        !matches!(
            self,
            Self::UnknownChoice { .. }
                | Self::NotWhole { .. }
                | Self::TooMany { .. }
                | Self::TooLong { .. }
                | Self::MissingKey { .. }
        )
    }
}
