//! Wording for files that cannot be read, drawn or written.

use std::io;

causes!(FileFault {
    NotFound { path: String } => (
        "`{path}` does not exist", "الملف `{path}` غير موجود",
        "check the name and its ending; a path inside a document starts from that document's folder", "راجع الاسم وامتداده، فالمسار المكتوب في الوثيقة يبدأ من مجلدها",
    ),
    Unreadable { path: String, reason: io::ErrorKind } => (
        "`{path}` cannot be read: {reason}", "تعذرت قراءة `{path}`: {arabic}",
        "check that it is a file, and that you may open it", "تأكد أنه ملف وأن لك حق فتحه",
        arabic = in_arabic(*reason),
    ),
    TooLarge { path: String, megabytes: u64 } => (
        "`{path}` is larger than {megabytes} MB", "حجم `{path}` يزيد على {megabytes} ميغابايت",
        "split a document into several files; save an image at a lower resolution", "قسم الوثيقة إلى عدة ملفات، أو احفظ الصورة بدقة أقل",
    ),
    TooMuch { megabytes: u64 } => (
        "with this file, the document reads more than {megabytes} MB of such files", "يتجاوز مجموع ما تقرؤه الوثيقة من هذه الملفات {megabytes} ميغابايت",
        "split it into several documents", "قسمها إلى عدة وثائق",
    ),
    OutsideRoot { path: String } => (
        "`{path}` is outside the root folder of this document", "الملف `{path}` خارج المجلد الجذر لهذه الوثيقة",
        "copy it beside the document, or name a folder that holds both with `--root`", "انسخه إلى جانب الوثيقة، أو حدد بالخيار `--root` مجلدا يضمهما معا",
    ),
    Cycle { files: String } => (
        "this file includes itself, in a cycle: {files}", "هذا الملف يضم نفسه في حلقة مغلقة: {files}",
        "remove one of these includes", "احذف أحد أسطر `include` هذه",
    ),
    IncludesTooDeep { most: usize } => (
        "includes are nested more than {most} deep", "تداخل الملفات المضمومة يزيد على {most} مستوى",
        "include these files directly from the main document", "ضم هذه الملفات مباشرة من الوثيقة الرئيسية",
    ),
    NoDocuments => (
        "there is no `.yaml` or `.yml` file in this folder", "لا يوجد في هذا المجلد ملف امتداده `.yaml` أو `.yml`",
        "check that Notepad did not add `.txt` to the name", "تأكد أن المفكرة لم تضف `.txt` إلى الاسم",
    ),
    BrokenImage { path: String } => (
        "`{path}` is damaged, or is not a PNG, JPEG, SVG or PDF file", "الملف `{path}` تالف، أو ليس من نوع PNG أو JPEG أو SVG أو PDF",
        "open it and save it again as PNG; an SVG must not link to other files, nor a PDF have a password", "افتحه واحفظه من جديد بصيغة PNG، ولا يقبل ملف SVG يحيل إلى ملفات أخرى ولا ملف PDF بكلمة سر",
    ),
    ImageTooLarge { path: String, megapixels: u64 } => (
        "`{path}` has more than {megapixels} million pixels", "في الصورة `{path}` أكثر من {megapixels} مليون بكسل",
        "scan it at 300 dots per inch, or scale it down", "امسحها بدقة 300 نقطة في البوصة أو صغرها",
    ),
    NoSuchPage { path: String, pages: usize } => (
        "`{path}` has no such page", "هذه الصفحة غير موجودة في `{path}`",
        "its last page is {pages}", "رقم صفحته الأخيرة {pages}",
    ),
    BadCrop { width: u32, height: u32 } => (
        "this crop is not a rectangle inside the image", "هذا القص ليس مستطيلا داخل الصورة",
        "write `left..right top..bottom`, within `0..{width} 0..{height}`", "اكتب مجال العرض ثم مجال الارتفاع، ضمن `0..{width} 0..{height}`",
    ),
    Locked { reason: io::ErrorKind } => (
        "this file cannot be written: {reason}", "تعذرت كتابة هذا الملف: {arabic}",
        "close it if a viewer has it open, or choose a folder that you may write in with `-o`", "أغلقه إن كان مفتوحا في برنامج آخر، أو اختر بالخيار `-o` مجلدا تسمح الكتابة فيه",
        arabic = in_arabic(*reason),
    ),
    DiskFull => (
        "this file cannot be written: the disk is full", "تعذرت كتابة هذا الملف: القرص ممتلئ",
        "free some room and build again; the earlier files are unchanged", "وفر مساحة ثم أعد البناء، فالملفات السابقة لم تتغير",
    ),
    SameOutput { other: String } => (
        "this document and `{other}` would write the same PDFs", "هذه الوثيقة و`{other}` تكتبان ملفات PDF نفسها",
        "rename one of them, or build them into different folders", "غير اسم إحداهما أو ابن كلا منهما في مجلد مختلف",
    ),
    OutputIsInput => (
        "a document reads this file, and the build would replace it", "تقرأ إحدى الوثائق هذا الملف، والبناء سيكتب فوقه",
        "rename it, or build into another folder with `-o`", "غير اسمه أو اختر مجلدا آخر بالخيار `-o`",
    ),
    Exists => (
        "this file is already there, and is never replaced", "هذا الملف موجود، ولا يكتب البرنامج فوقه",
        "choose another name or folder, or move the file away", "اختر اسما أو مجلدا آخر، أو انقل الملف",
    ),
    NotInLibrary { name: String } => (
        "the library has nothing called `{name}`", "لا يوجد في المكتبة شيء اسمه `{name}`",
        "`tamrin new --list` names all that it has; for a starter, write `{name}.yaml`", "يعرض `tamrin new --list` كل ما فيها، ولملف جديد اكتب `{name}.yaml`",
    ),
    PortTaken => (
        "the studio cannot listen on this port", "لا يستطيع المرسم استعمال هذا المنفذ",
        "another program may have it: leave `--port` out", "قد يشغله برنامج آخر، فاحذف `--port`",
    ),
    BrokenFont => (
        "this file is not a font that can be read", "هذا الملف ليس خطا تمكن قراءته",
        "take it out of the folder of `--font-path`", "أخرجه من مجلد `--font-path`",
    ),
    NotForMake => (
        "Make cannot name this file in a rule", "لا يستطيع Make تسمية هذا الملف في قاعدة",
        "rename it without a semicolon, a backslash or a tab", "غير اسمه بحيث يخلو من الفاصلة المنقوطة والشرطة المائلة العكسية والجدولة",
    ),
    Template { reason: String } => (
        "the page could not be set: {reason}", "تعذر تنضيد الصفحة: {reason}",
        "mend the template; with the built-in ones this is a fault of tamrin, so please report it", "أصلح القالب، وإن كانت القوالب هي المدمجة فهذا خلل في البرنامج يرجى التبليغ عنه",
    ),
});

fn in_arabic(reason: io::ErrorKind) -> &'static str {
    match reason {
        io::ErrorKind::IsADirectory => "هو مجلد",
        io::ErrorKind::NotADirectory | io::ErrorKind::AlreadyExists => "في مساره ملف مكان مجلد",
        io::ErrorKind::PermissionDenied | io::ErrorKind::ReadOnlyFilesystem => "لا إذن بذلك",
        _ => "رفض النظام ذلك",
    }
}

impl FileFault {
    pub fn reading(path: String, error: &io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::NotFound => Self::NotFound { path },
            kind => Self::Unreadable { path, reason: kind },
        }
    }

    pub fn writing(error: &io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::StorageFull | io::ErrorKind::QuotaExceeded | io::ErrorKind::FileTooLarge => Self::DiskFull,
            kind => Self::Locked { reason: kind },
        }
    }
}

causes!(PictureFault {
    Notes => (
        "this page has notes laid over it, which may not print as a viewer shows them", "فوق هذه الصفحة تعليقات قد لا تطبع كما يعرضها قارئ PDF",
        "look at the blank before you hand it out; to be sure, take a screenshot of the page and use that", "انظر في ورقة التلميذ قبل توزيعها، والأضمن أن تأخذ لقطة شاشة للصفحة وتستعملها",
    ),
    HtmlLabels => (
        "this SVG has labels in HTML, which are left out or cut short", "في ملف SVG هذا نصوص بصيغة HTML، فتحذف أو تطبع ناقصة",
        "export the drawing as PNG or PDF; or, in draw.io, turn off Word Wrap and Formatted Text for every label", "صدر الرسم بصيغة PNG أو PDF، أو ألغ في draw.io الخيارين Word Wrap وFormatted Text لكل النصوص",
    ),
});
