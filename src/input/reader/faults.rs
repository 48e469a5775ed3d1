//! The words of the faults of keys and values, in English and Arabic.

use super::Names;
use crate::fault::causes;

causes! {
    /// What can be wrong with keys and values that are not what the format asks for.
    StructureFault;
    UnknownKey { key: String, nearest: String } => {
        english: "unknown key `{key}`",
        arabic: "المفتاح `{key}` غير معروف",
        hint: "did you mean `{nearest}`?",
        arabic_hint: "هل تقصد `{nearest}`؟",
    },
    ForeignKey { key: String, known: Names } => {
        english: "unknown key `{key}`",
        arabic: "المفتاح `{key}` غير معروف",
        hint: "check its indentation; the keys here are {known}",
        arabic_hint: "راجع الفراغات في أول السطر، فالمفاتيح المقبولة هنا هي {known}",
    },
    DuplicateKey { key: String, line: usize } => {
        english: "`{key}` is given twice",
        arabic: "`{key}` مكتوب مرتين",
        hint: "it stands on line {line} too: remove one, or start a new item with `- `",
        arabic_hint: "هو مكتوب في السطر {line} أيضا، فاحذف أحدهما أو ابدأ عنصرا جديدا بـ `- `",
    },
    MissingKey { key: String } => {
        english: "`{key}` is missing here",
        arabic: "المفتاح `{key}` ناقص هنا",
        hint: "add a line `{key}:` with its value",
        arabic_hint: "أضف سطرا فيه `{key}:` وقيمته",
    },
    KeysClash { key: String, other: String } => {
        english: "`{key}` cannot stand together with `{other}`",
        arabic: "لا يجتمع `{key}` مع `{other}`",
        hint: "remove one of the two, or check their indentation",
        arabic_hint: "احذف أحدهما أو راجع الفراغات في أول السطرين",
    },
    UnknownChoice { value: String, choices: Names } => {
        english: "`{value}` is not one of the choices here",
        arabic: "القيمة `{value}` غير مقبولة هنا",
        hint: "choose from {choices}",
        arabic_hint: "اختر من {choices}",
    },
    NoValue => {
        english: "a value is missing here",
        arabic: "القيمة ناقصة هنا",
        hint: "write it after the colon, or indented on the lines below",
        arabic_hint: "اكتبها بعد النقطتين، أو في الأسطر التالية بعد فراغات",
    },
    ExpectedText => {
        english: "one value is expected here, not a list or keys",
        arabic: "المنتظر هنا قيمة واحدة، لا قائمة ولا مفاتيح",
        hint: "give one value; a text with a colon or brackets in it goes in quotes",
        arabic_hint: "اكتب قيمة واحدة، وضع النص الذي فيه نقطتان أو أقواس بين علامتي اقتباس",
    },
    ExpectedList => {
        english: "a list is expected here",
        arabic: "المنتظر هنا قائمة",
        hint: "start each item on a line of its own with `- `, a hyphen and a space",
        arabic_hint: "ابدأ كل عنصر في سطر مستقل بـ `- `، أي شرطة يليها فراغ",
    },
    ExpectedKeys => {
        english: "`key: value` is expected here",
        arabic: "المنتظر هنا مفتاح وقيمته على الشكل `key: value`",
        hint: "put a space after the colon, and each key on a line of its own",
        arabic_hint: "اترك فراغا بعد النقطتين، واكتب كل مفتاح في سطر مستقل",
    },
    NotWhole { text: String, least: usize, most: usize } => {
        english: "`{text}` is not a whole number from {least} to {most}",
        arabic: "`{text}` ليس عددا صحيحا من {least} إلى {most}",
        hint: "write a number in that range",
        arabic_hint: "اكتب عددا ضمن هذا المجال",
    },
    TooMany { most: usize } => {
        english: "there are more than {most} items here",
        arabic: "عدد العناصر هنا يزيد على {most}",
        hint: "split them into smaller groups",
        arabic_hint: "قسمها إلى مجموعات أصغر",
    },
    TooLong { most: usize } => {
        english: "this text has more than {most} characters",
        arabic: "يزيد هذا النص على {most} حرف",
        hint: "split it among several questions",
        arabic_hint: "وزعه على عدة أسئلة",
    },
    NoKind { kinds: Names } => {
        english: "this question does not say what kind it is",
        arabic: "نوع هذا السؤال غير مذكور",
        hint: "start it with one of {kinds}",
        arabic_hint: "ابدأه بأحد المفاتيح {kinds}",
    },
    TwoKinds { first: String, second: String } => {
        english: "this question is both a `{first}` and a `{second}`",
        arabic: "هذا السؤال من نوعين معا: `{first}` و`{second}`",
        hint: "start a new question with `- {second}:`",
        arabic_hint: "ابدأ سؤالا جديدا بـ `- {second}:`",
    },
    NoQuestions => {
        english: "there are no questions here",
        arabic: "لا توجد أسئلة هنا",
        hint: "write `questions:`, and under it a line such as `- fit: 20 H7/g6`",
        arabic_hint: "اكتب `questions:` وتحتها سطرا مثل `- fit: 20 H7/g6`",
    },
    UnknownFormat { format: String } => {
        english: "this file is in format {format}, and this program reads format 1",
        arabic: "هذا الملف بالصيغة {format}، والبرنامج يقرأ الصيغة 1",
        hint: "install a newer tamrin",
        arabic_hint: "ثبت إصدارا أحدث من البرنامج",
    },
}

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
