//! Wording for shapes, faces and the search for a chain.

use rust_decimal::Decimal;

use super::Names;
use crate::engine::assembly::{
    AssemblyError, Element, LARGEST_COORDINATE, MOST_OUTLINE_POINTS, PartNumber, PathError, ShapeError,
};

wording!(ShapeError {
    Self::Number(error) => error,
    Self::Unreadable(text) => (
        "`{text}` is not a shape", "تعذرت قراءة الشكل `{text}`",
        "write `10..52 d18` (a cylinder), `14..50 d18..50` (a ring), `0..40 y0..12` (a flat part) or `outline 14 9; 50 9; 50 25`",
        "اكتب `10..52 d18` للأسطوانة، أو `14..50 d18..50` للحلقة، أو `0..40 y0..12` للقطعة المستوية، أو `outline 14 9; 50 9; 50 25`",
    ),
    Self::UnknownElement(word) => (
        "no shape is called `{word}`", "لا يوجد شكل اسمه `{word}`",
        "a shape starts with its positions, with `outline`, or with one of {names}", "يبدأ الشكل بموضعيه أو بكلمة `outline` أو بإحدى الكلمات {names}",
        names = Names::of(Element::NAMES.map(|(name, _)| name)),
    ),
    Self::Empty { from, to } => (
        "nothing lies between {from} and {to}", "لا شيء يقع من {from} إلى {to}",
        "the smaller number comes first, and the two must differ", "يكتب العدد الأصغر أولا، ويجب أن يختلف العددان",
    ),
    Self::OffGrid(value) => (
        "{value} is too large or too fine for a drawing", "العدد {value} أكبر أو أدق مما يقبله الرسم",
        "use at most three decimals, up to {LARGEST_COORDINATE} mm", "استعمل ثلاثة أرقام على الأكثر بعد الفاصلة، ولا تتجاوز {LARGEST_COORDINATE} مم",
    ),
    Self::BadOutline => (
        "this outline crosses itself, or encloses nothing", "هذا المحيط يقطع نفسه أو لا يحصر مساحة",
        "list 3 to {MOST_OUTLINE_POINTS} corners in order round the part; a turned part stays on one side of the axis",
        "اكتب من 3 إلى {MOST_OUTLINE_POINTS} ركن بالترتيب حول القطعة، وارسم القطعة الدورانية في جهة واحدة من المحور",
    ),
    Self::NeedsRing(word) => (
        "a `{word}` needs an inner and an outer diameter", "يحتاج `{word}` إلى قطر داخلي وقطر خارجي",
        "give its own numbers, as in `{word} 10..26 d30..62`", "اكتبه مثل `{word} 10..26 d30..62`",
    ),
    Self::NeedsDiameter(word) => (
        "a `{word}` needs a diameter", "يحتاج `{word}` إلى قطر",
        "give its own numbers, as in `{word} 10..26 d12`", "اكتبه مثل `{word} 10..26 d12`",
    ),
    Self::NeedsFlat(word) => (
        "a `{word}` is placed by its distances from the axis", "يحدد موضع `{word}` ببعديه عن المحور",
        "give its own numbers, as in `{word} 30..50 y7..13`", "اكتبه مثل `{word} 30..50 y7..13`",
    ),
});

wording!(AssemblyError {
    Self::Overlap { first, second, from, to } => (
        "parts {first} and {second} overlap, from position {from} to {to}", "القطعتان {first} و{second} متداخلتان من الموضع {from} إلى {to}",
        "check their positions and diameters; a part with a bore is a ring, as in `d18..50`", "راجع المواضع والأقطار، فالقطعة المثقوبة تكتب حلقة مثل `d18..50`",
    ),
    Self::NotOneGap { first, second, gaps } => (
        "parts {first} and {second} face each other across {count} gaps, not one", "عدد الفراغات بين القطعتين {first} و{second} هو {count}، والمطلوب فراغ واحد",
        "name the two faces by their positions, as in {examples}", "سم الوجهين بموضعيهما، مثل {examples}",
        count = gaps.len(),
        examples = match gaps.is_empty() {
            true => Names::of([format!("{first}@… to {second}@…")]),
            false => Names::of(gaps.iter().map(|gap| format!("{}@{} to {}@{}", gap.origin.part, gap.origin.position, gap.end.part, gap.end.position))),
        },
    ),
});

wording!(PathError {
    Self::NoPath { reached, end } => (
        "no chain closes this condition: part {end} is not in contact with {reached}", "لا توجد سلسلة تغلق هذا الشرط: القطعة {end} لا تلامس أيا من {reached}",
        "two parts touch where their faces share a position and overlap; check the positions", "تتلامس قطعتان إذا وقع وجهاهما في موضع واحد وتقابلا، فراجع المواضع",
        reached = Names::of(reached),
    ),
    Self::Ambiguous { first, second } => (
        "two chains are equally short: one through parts {first}, and one through {second}", "توجد سلسلتان بالطول نفسه: واحدة عبر القطع {first}، وأخرى عبر {second}",
        "on the question, name under `through` a part that only the wanted chain has, or leave play at one of the contacts",
        "اكتب في السؤال تحت `through` رقم قطعة لا تدخل إلا في السلسلة المقصودة، أو اترك خلوصا عند أحد التلامسات",
        first = Names::of(first), second = Names::of(second),
    ),
    Self::NotThrough(parts) => (
        "no chain of this condition passes through {parts}", "لا تمر أي سلسلة لهذا الشرط عبر {parts}",
        "a part is in a chain if it touches other parts at two positions", "تدخل القطعة في السلسلة إذا لامست غيرها في موضعين",
        parts = Names::of(parts),
    ),
    Self::NoLinks => (
        "the two faces of this condition are held together, so it has no chain", "وجها هذا الشرط متلامسان، فليس له سلسلة",
        "check the positions of the two faces", "راجع موضعي الوجهين",
    ),
});

causes!(AssemblyFault {
    UnknownMechanism { name: String, known: Names } => (
        "the library has no mechanism `{name}`", "لا توجد في المكتبة آلية اسمها `{name}`",
        "it has {known}", "في المكتبة {known}",
    ),
    NoSuchPart { part: PartNumber, known: Names } => (
        "there is no part {part}", "لا توجد قطعة رقمها {part}",
        "the parts are {known}", "القطع هي {known}",
    ),
    NoSuchFace { part: PartNumber, position: Decimal, known: Names } => (
        "part {part} has no face at {position}", "ليس للقطعة {part} وجه عند الموضع {position}",
        "its faces are at {known}", "وجوهها عند {known}",
    ),
    UnreadableCondition { text: String } => (
        "`{text}` does not name two faces", "لا يسمي `{text}` وجهين",
        "write each as its part, `@` and its position: `2@50 to 4@52`", "اكتب لكل وجه رقم قطعته ثم `@` ثم موضعه: `2@50 to 4@52`",
    ),
    BadName { name: String } => (
        "`{name}` cannot name a condition", "لا يصلح `{name}` اسما لشرط",
        "use up to eight letters and digits, starting with a letter: `JA`, `أ`", "استعمل حتى ثمانية حروف وأرقام أولها حرف: `JA` أو `أ`",
    ),
    NoSuchCondition { name: String, known: Names } => (
        "the assembly has no condition `{name}`", "ليس في التركيب شرط اسمه `{name}`",
        "write an equation, or one of its conditions: {known}", "اكتب معادلة أو أحد شروطه: {known}",
    ),
    NominalDiffers { name: String, typed: Decimal, drawn: Decimal } => (
        "`{name}` is given as {typed}, but the drawing makes it {drawn}", "قيمة `{name}` المكتوبة {typed}، وهي في الرسم {drawn}",
        "the given value is used; leave the nominal size out to take the drawing's", "تستعمل القيمة المكتوبة، فاحذف البعد الاسمي ليؤخذ من الرسم",
    ),
    EquationDiffers { name: String, drawn: String } => (
        "this equation contradicts the assembly, which gives `{name} = {drawn}`", "تخالف هذه المعادلة الرسم التجميعي، فهو يعطي `{name} = {drawn}`",
        "the key follows the equation as typed; to follow the drawing, write `chain: {name}`", "يتبع التصحيح المعادلة المكتوبة، فإن أردت أن يتبع الرسم فاكتب `chain: {name}`",
    ),
    NeedsAssembly { key: &'static str } => (
        "`{key}` is for a chain that is found on an assembly", "يخص `{key}` السلسلة التي تستخرج من رسم تجميعي",
        "remove it, or name a condition of the exercise's `assembly` in place of the equation", "احذفه، أو اكتب مكان المعادلة اسم شرط من شروط `assembly`",
    ),
    NoPurpose { name: String } => (
        "the purpose of `{name}` is asked for, and the assembly does not give it", "وظيفة الشرط `{name}` مطلوبة، وهي غير مذكورة في التركيب",
        "write the condition as a map, with `between` and `purpose`", "اكتب الشرط بالمفتاحين `between` و`purpose`",
    ),
    OutsideImage { width: String, height: String } => (
        "this point is outside the image", "هذه النقطة خارج الصورة",
        "`x` runs over {width} and `y` over {height}; `tamrin proof` prints the image with a grid", "مجال `x` هو {width} ومجال `y` هو {height}، والأمر `tamrin proof` يطبع الصورة مع شبكة",
    ),
    NoScan => (
        "no assembly in this document has an `image`", "ليس في هذه الوثيقة تركيب له صورة `image`",
        "name the image itself: `tamrin proof scan.png`", "اذكر الصورة نفسها: `tamrin proof scan.png`",
    ),
});
