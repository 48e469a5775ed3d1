//! Wording for numbers, sizes, ISO classes and fits.

use rust_decimal::Decimal;

use super::Names;
use crate::engine::fit::FitError;
use crate::engine::iso::{ClassError, Feature, LARGEST_SIZE};
use crate::engine::notation::SizeError;
use crate::engine::number::{MAX_DECIMALS, MAX_WHOLE_DIGITS, NumberError};
use crate::engine::quantities::QuantityError;

wording!(NumberError {
    Self::NotANumber(text) => (
        "`{text}` is not a number", "`{text}` ليس عددا",
        "write digits, with a comma or a point: `1,5`", "اكتب أرقاما بفاصلة أو بنقطة: `1,5`",
    ),
    Self::TooLong(text) => (
        "`{text}` has too many digits", "أرقام العدد `{text}` أكثر من المسموح",
        "a number has at most {MAX_WHOLE_DIGITS} digits before its decimal mark and {MAX_DECIMALS} after it",
        "يقبل العدد {MAX_WHOLE_DIGITS} أرقام على الأكثر قبل الفاصلة و{MAX_DECIMALS} بعدها",
    ),
});

wording!(SizeError {
    Self::Number(error) => error,
    Self::Class(error) => error,
    Self::Unreadable(text) => (
        "`{text}` is not a size", "تعذرت قراءة البعد `{text}`",
        "write a size such as `28 +0,4/-0,2`, `56 ±0,1`, `40 N7` or `7,3..8,6`; every deviation but 0 needs its sign",
        "اكتبه مثل `28 +0,4/-0,2` أو `56 ±0,1` أو `40 N7` أو `7,3..8,6`، واكتب إشارة كل انحراف غير الصفر",
    ),
    Self::NoNominal(text) => (
        "`{text}` has no nominal size", "البعد الاسمي ناقص في `{text}`",
        "put the nominal size before `{text}`", "اكتب البعد الاسمي قبل `{text}`",
    ),
    Self::OneDeviation { completed } => (
        "this size has one deviation, and needs two", "لهذا البعد انحراف واحد، ويلزمه انحرافان",
        "if the other is zero, write `{completed}`", "إن كان الآخر صفرا فاكتب `{completed}`",
    ),
    Self::CrossedDeviations { swapped } => (
        "the upper deviation is below the lower one", "الانحراف الأقصى أصغر من الانحراف الأدنى",
        "one of the two signs may be wrong; if both are right, the upper deviation comes first: `{swapped}`", "قد تكون إحدى الإشارتين خاطئة، وإن صحتا فالانحراف الأقصى يكتب أولا: `{swapped}`",
    ),
    Self::CrossedLimits { first, second } => (
        "the smallest size, {first}, is above the largest, {second}", "البعد الأدنى {first} أكبر من البعد الأقصى {second}",
        "if both numbers are right, the smaller comes first: `{second}..{first}`", "إن صح العددان فاكتب الأصغر أولا: `{second}..{first}`",
    ),
    Self::OneSided(text) => (
        "`{text}` has one limit, and this size needs both", "في `{text}` حد واحد، ويلزم هذا البعد حدان",
        "only the condition of a chain may be one-sided", "لا يقبل الحد الواحد إلا في شرط سلسلة الأبعاد",
    ),
});

wording!(ClassError {
    Self::Unreadable(text) => (
        "`{text}` is not a tolerance class", "`{text}` ليس صنف سماح",
        "write a letter and a grade: `H7` for a hole, `g6` for a shaft", "اكتب حرفا ودرجة: `H7` للجوف و`g6` للعمود",
    ),
    Self::UnknownLetter(letters) => (
        "ISO 286 has no letter `{letters}`", "لا يوجد الحرف `{letters}` في ISO 286",
        "the letters run from `a` to `zc`, without `i`, `l`, `o`, `q` and `w`", "الحروف من `a` إلى `zc`، وليس منها `i` و`l` و`o` و`q` و`w`",
    ),
    Self::MixedCase(letters) => (
        "`{letters}` mixes capital and small letters", "في `{letters}` حرف كبير وحرف صغير معا",
        "write `{hole}` for a hole, or `{shaft}` for a shaft", "اكتب `{hole}` للجوف أو `{shaft}` للعمود",
        hole = letters.to_uppercase(), shaft = letters.to_lowercase(),
    ),
    Self::UnknownGrade(digits) => (
        "ISO 286 has no grade `{digits}`", "لا توجد الدرجة `{digits}` في ISO 286",
        "the grades are 01, 0, and 1 to 18", "الدرجات هي 01 و0 ومن 1 إلى 18",
    ),
    Self::NoSuchJ(class) => (
        "`{class}` does not exist at any size", "الصنف `{class}` غير معرف عند أي بعد",
        "there are `j5` to `j8` and `J6` to `J8`; `js` and `JS` have every grade", "المعرف منه `j5` إلى `j8` و`J6` إلى `J8`، أما `js` و`JS` فلهما كل الدرجات",
    ),
    Self::UndefinedAt { class, size, exists } => (
        "`{class}` does not exist at {size} mm", "الصنف `{class}` غير معرف عند البعد {size} مم",
        "it exists for sizes over {over} and up to {upto} mm", "هو معرف للأبعاد التي تزيد على {over} ولا تتجاوز {upto} مم",
        over = exists.over, upto = exists.upto,
    ),
});

wording!(QuantityError {
    Self::TooFew { more, open } => (
        "these values are too few to fix the size: {open} cannot be found", "هذه القيم لا تكفي لتحديد البعد: يتعذر حساب {open}",
        "give {more} more of those that are missing", "أضف من القيم الناقصة ما عدده {more}",
        open = Names::of(open.iter().map(|quantity| quantity.name())),
    ),
    Self::Disagrees { quantity, given, computed, from } => (
        "`{quantity}` is {given}, which disagrees with {from}: they give {computed}", "قيمة `{quantity}` هي {given}، وهذا يخالف {from} التي تعطي {computed}",
        "correct the wrong value, or leave `{quantity}` out", "صحح القيمة الخاطئة أو احذف `{quantity}`",
        quantity = quantity.name(), from = Names::of(from.iter().map(|quantity| quantity.name())),
    ),
    Self::Crossed { max, min } => (
        "these values put the largest size, {max}, below the smallest, {min}", "هذه القيم تجعل البعد الأقصى {max} أصغر من البعد الأدنى {min}",
        "check the signs, and that `upper` is above `lower`", "راجع الإشارات، وتأكد أن `upper` أكبر من `lower`",
    ),
});

wording!(FitError {
    Self::Number(error) => error,
    Self::Class(error) => error,
    Self::Unreadable(text) => (
        "`{text}` is not a fit", "تعذرت قراءة التوافق `{text}`",
        "write the size, the hole's class, then the shaft's, as in `20 H7/g6`", "اكتب البعد ثم صنف الجوف ثم صنف العمود، مثل `20 H7/g6`",
    ),
    Self::NoNominal(text) => (
        "the fit `{text}` has no size", "البعد الاسمي ناقص في التوافق `{text}`",
        "put the nominal size first, as in `20 H7/g6`", "اكتب البعد الاسمي أولا، مثل `20 H7/g6`",
    ),
    Self::WrongCase { class, wanted: Feature::Hole } => (
        "`{class}` is a shaft's class, where the hole's should stand", "`{class}` صنف عمود، وهذا موضع صنف الجوف",
        "if it is the hole's, it takes a capital letter: `{right}`; if it is the shaft's, move it there", "إن كان للجوف فاكتبه بحرف كبير: `{right}`، وإن كان للعمود فانقله إلى موضعه",
        right = class.to_string().to_uppercase(),
    ),
    Self::WrongCase { class, wanted: Feature::Shaft } => (
        "`{class}` is a hole's class, where the shaft's should stand", "`{class}` صنف جوف، وهذا موضع صنف العمود",
        "if it is the shaft's, it takes a small letter: `{right}`; if it is the hole's, move it there", "إن كان للعمود فاكتبه بحرف صغير: `{right}`، وإن كان للجوف فانقله إلى موضعه",
        right = class.to_string().to_lowercase(),
    ),
    Self::ShaftFirst { hole, shaft } => (
        "the shaft's class stands before the hole's", "صنف العمود مكتوب قبل صنف الجوف",
        "if the order is the slip, write `{hole}/{shaft}`; if the letter case is, write `{first}/{second}`",
        "إن كان الخطأ في الترتيب فاكتب `{hole}/{shaft}`، وإن كان في الحرف الكبير والصغير فاكتب `{first}/{second}`",
        first = shaft.to_string().to_uppercase(), second = hole.to_string().to_lowercase(),
    ),
});

causes!(SizeFault {
    NotPositive { value: Decimal } => (
        "{value} must be above zero here", "يجب أن تكون القيمة {value} أكبر من الصفر هنا",
        "check the number and its sign", "راجع العدد وإشارته",
    ),
    LooksLikeMicrometres { size: String, millimetres: String } => (
        "the deviations of `{size}` look like micrometres", "يبدو أن انحرافي `{size}` بالميكرومتر",
        "they are read in millimetres; if you mean `{millimetres}`, add `µm` after them", "تقرأ الانحرافات بالمليمتر، فإن كنت تقصد `{millimetres}` فاكتب `µm` بعدها",
    ),
    ClassDiffers { class: String, said: String, right: String } => (
        "`{class}` is typed with `{said}`, but ISO 286 gives it `{right}`", "كتب مع `{class}` البعد `{said}`، وهو في ISO 286 `{right}`",
        "the key follows the class; to use your own deviations, leave the class out", "يتبع التصحيح الصنف، فاحذف الصنف إن أردت الانحرافين المكتوبين",
    ),
    OtherName { name: String } => (
        "these bounds name another size than `{name}`", "في هذين الحدين اسم بعد آخر غير `{name}`",
        "give each size its own bounds, as in `1 ≤ {name} ≤ 2`", "اكتب لكل بعد حديه، مثل `1 ≤ {name} ≤ 2`",
    ),
    ToleranceAboveSize { size: String } => (
        "the tolerance of `{size}` is larger than the size itself", "مجال السماح في `{size}` أكبر من البعد نفسه",
        "check the decimal marks; deviations are in millimetres", "راجع مواضع الفاصلة، فالانحرافات بالمليمتر",
    ),
    NominalsDiffer { hole: Decimal, shaft: Decimal } => (
        "the hole's nominal size is {hole} and the shaft's is {shaft}", "البعد الاسمي للجوف {hole} وللعمود {shaft}",
        "a fit has one nominal size; as it stands, this one is worked from its limits", "للتوافق بعد اسمي واحد، وسيحسب هذا التوافق من حدوده كما كتبت",
    ),
    NeedsNominal { option: String } => (
        "`{option}` needs a nominal size, which this question lacks", "يحتاج `{option}` إلى بعد اسمي، وهو غير معطى في هذا السؤال",
        "write one nominal size with its deviations, as in `20 +0,1/0`", "اكتب بعدا اسميا واحدا مع انحرافيه، مثل `20 +0,1/0`",
    ),
    NoClassForTable => (
        "there is no ISO class here to look up in a table", "لا يوجد هنا صنف ISO يقرأ من الجدول",
        "give a class such as `20 H7`, or remove `deviations: table`", "اكتب صنفا مثل `20 H7` أو احذف `deviations: table`",
    ),
    NotARange { text: String } => (
        "`{text}` is not a range", "`{text}` ليس مجالا",
        "write the smaller number, two points, then the larger: `10..50`", "اكتب العدد الأصغر ثم نقطتين ثم العدد الأكبر: `10..50`",
    ),
    OutsideIso => (
        "ISO 286 has no sizes in this range, or not all of them", "يخرج هذا المجال عن أبعاد ISO 286",
        "its sizes run from over 0 to {LARGEST_SIZE} mm", "أبعادها تزيد على 0 ولا تتجاوز {LARGEST_SIZE} مم",
    ),
});
