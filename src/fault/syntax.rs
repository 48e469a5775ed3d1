//! Wording for files that are not readable YAML, in a teacher's terms.

causes!(SyntaxFault {
    NotText => (
        "this file is not plain text", "هذا الملف ليس نصا عاديا",
        "save it from Notepad, with the encoding UTF-8", "احفظه من المفكرة بالترميز UTF-8",
    ),
    BrokenEncoding => (
        "this line holds bytes that are not text in the encoding of the rest of the file", "في هذا السطر رموز لا توافق ترميز بقية الملف",
        "type the marked character again, and save the file as UTF-8", "أعد كتابة الحرف المشار إليه، واحفظ الملف بالترميز UTF-8",
    ),
    Tab { fixed: String } => (
        "this line is indented with a tab, and others with spaces", "يبدأ هذا السطر بمفتاح الجدولة Tab، وغيره بفراغات",
        "use spaces instead, so that it lines up with its neighbours: `{fixed}`", "استعمل الفراغات بدلا منه، حتى يحاذي ما حوله: `{fixed}`",
    ),
    NeedsQuotes { fixed: String } => (
        "this value has a colon, a quote or a leading sign that YAML takes for its own", "في هذه القيمة نقطتان أو علامة لها معنى خاص في YAML",
        "put the value in quotes: {fixed}", "ضع القيمة بين علامتي اقتباس: {fixed}",
    ),
    DecimalComma { fixed: String } => (
        "inside brackets or braces, a comma ends the value, so this number would be cut in two", "الفاصلة داخل الأقواس تنهي القيمة، فينقسم هذا العدد إلى اثنين",
        "use a decimal point here, and a space after each comma that separates: {fixed}", "استعمل النقطة العشرية هنا، واترك فراغا بعد كل فاصلة تفصل بين قيمتين: {fixed}",
    ),
    CutByHash { fixed: String } => (
        "`#` starts a comment, so the rest of this line is left out", "العلامة `#` تبدأ تعليقا، فلا يطبع باقي هذا السطر",
        "to keep it, put the value in quotes: {fixed}", "لطباعته ضع القيمة بين علامتي اقتباس: {fixed}",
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
