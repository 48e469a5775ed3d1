//! The words of the faults of a document, in English and Arabic.

use rust_decimal::Decimal;

use crate::fault::{Names, causes};

causes! {
    /// What can be wrong with a document's words, totals or includes.
    DocumentFault;
    UnknownWord { key: String } => {
        english: "the style has no word `{key}`",
        arabic: "لا توجد في النمط عبارة اسمها `{key}`",
        hint: "`templates/styles/dz.yaml` lists the words, such as `tolerance`, `hole` and `max-clearance`",
        arabic_hint: "أسماء العبارات في الملف `templates/styles/dz.yaml`، ومنها `tolerance` و`hole` و`max-clearance`",
    },
    UnknownPlaceholder { name: String, known: Names } => {
        english: "`{{{name}}}` has no meaning in this word",
        arabic: "لا معنى لـ `{{{name}}}` في هذه العبارة",
        hint: "it can name a plain term or one of its own values, such as {known}",
        arabic_hint: "تقبل العبارة اسم مصطلح بسيط أو إحدى قيمها الخاصة، مثل {known}",
    },
    TotalDiffers { declared: Decimal, sum: Decimal } => {
        english: "the total is given as {declared}, but the points add up to {sum}",
        arabic: "المجموع المكتوب {declared}، لكن مجموع النقاط {sum}",
        hint: "correct one or the other; the sheet prints {sum}",
        arabic_hint: "صحح أحدهما، فالمطبوع في الورقة هو {sum}",
    },
    Cycle { files: String } => {
        english: "this file includes itself, in a cycle: {files}",
        arabic: "هذا الملف يضم نفسه في حلقة مغلقة: {files}",
        hint: "remove one of these includes",
        arabic_hint: "احذف أحد أسطر `include` هذه",
    },
    IncludesTooDeep { most: usize } => {
        english: "includes are nested more than {most} deep",
        arabic: "تداخل الملفات المضمومة يزيد على {most} مستوى",
        hint: "include these files directly from the main document",
        arabic_hint: "ضم هذه الملفات مباشرة من الوثيقة الرئيسية",
    },
}
