//! Wording for material designations and the choice of a fit.

use crate::engine::material::MaterialError;
use crate::engine::principal::ChoiceError;

wording!(MaterialError {
    Self::Number(error) => error,
    Self::Unreadable(text) => (
        "`{text}` is not a designation that this program knows", "لا يعرف البرنامج التعيين `{text}`",
        "it reads forms such as `S235`, `C45`, `35CrMo4`, `X5CrNi18-10`, `HS6-5-2`, `EN-GJL-250` and `CuSn9P`; letter case counts",
        "يقرأ البرنامج أشكالا مثل `S235` و`C45` و`35CrMo4` و`X5CrNi18-10` و`HS6-5-2` و`EN-GJL-250` و`CuSn9P`، ويفرق بين الحرف الكبير والصغير",
    ),
    Self::OldName { name, modern: Some(modern) } => (
        "`{name}` is an old French designation, which follows other rules", "`{name}` تعيين فرنسي قديم، وقواعده مختلفة",
        "its modern form is `{modern}`", "تعيينه الحديث `{modern}`",
    ),
    Self::OldName { name, modern: None } => (
        "`{name}` is an old French designation, which follows other rules", "`{name}` تعيين فرنسي قديم، وقواعده مختلفة",
        "look up its modern EN form, and write that", "ابحث عن تعيينه الحديث وفق EN واكتبه",
    ),
    Self::TurnedRound(order) => (
        "this designation seems turned round, as a right-to-left editor leaves it", "يبدو هذا التعيين مقلوب الترتيب، كما يتركه محرر يكتب من اليمين",
        "from left to right it would be `{order}`", "ترتيبه من اليسار إلى اليمين `{order}`",
    ),
    Self::Disagree(first, second) => (
        "`{first}` and `{second}` are not the number and the symbols of one material", "ليس `{first}` و`{second}` رقم مادة واحدة ورموزها",
        "check both against the catalogue, or keep only one", "راجعهما في الدليل، أو اكتف بأحدهما",
    ),
    Self::UnknownSymbol(symbol) => (
        "`{symbol}` has no meaning at this place of a designation", "لا معنى لـ `{symbol}` في هذا الموضع من التعيين",
        "check the spelling; a chemical symbol is a capital, then a small letter, as in `Cr`", "راجع الكتابة، فالرمز الكيميائي حرف كبير يليه حرف صغير مثل `Cr`",
    ),
    Self::Incomplete(last) => (
        "the designation stops too soon, after `{last}`", "التعيين غير مكتمل بعد `{last}`",
        "a number or an addition must follow, as in `S235`, `35CrMo4` or `CuSn9`", "يجب أن يأتي بعده عدد أو عنصر مضاف، مثل `S235` أو `35CrMo4` أو `CuSn9`",
    ),
    Self::Implausible(number) => (
        "no material has {number} at this place of its designation", "لا توجد مادة في تعيينها العدد {number} في هذا الموضع",
        "if these are two numbers, put a hyphen between them, as in `18-10`", "إن كانا عددين فافصل بينهما بشرطة، مثل `18-10`",
    ),
    Self::TooManyNumbers => (
        "this designation has more numbers than elements", "الأعداد في هذا التعيين أكثر من العناصر",
        "each number belongs to one element, in order: `13CrMo4-5`", "كل عدد يخص عنصرا واحدا، بالترتيب: `13CrMo4-5`",
    ),
    Self::Repeated(element) => (
        "`{element}` stands twice in this designation", "العنصر `{element}` مكتوب مرتين في هذا التعيين",
        "check the symbols", "راجع الرموز",
    ),
});

wording!(ChoiceError {
    Self::NoneInside { nearest, min, max } => (
        "no principal fit stays inside this range of clearance", "لا يوجد توافق رئيسي يبقى خلوصه ضمن هذا المجال",
        "the nearest is `{nearest}`, with `{min}..{max}`: widen the range", "أقربها `{nearest}` وخلوصه `{min}..{max}`، فوسع المجال",
    ),
    Self::NoFitAtSize(size) => (
        "ISO 286 has no fits at {size} mm", "لا توجد توافقات في ISO 286 عند البعد {size} مم",
        "check the size", "راجع البعد",
    ),
    Self::TypeNeedsSize(classes) => (
        "the type of `{classes}` depends on its size", "يختلف نوع التوافق `{classes}` باختلاف البعد",
        "add `size:` to this row", "أضف `size:` إلى هذا الصف",
    ),
});

causes!(FitFault {
    NoWayToChoose => (
        "this row does not say how its fit is found", "لا يذكر هذا الصف كيف يحدد توافقه",
        "give `fit`, or `use`, or `size` with `clearance`", "اكتب `fit`، أو `use`، أو `size` مع `clearance`",
    ),
    TypeDisagrees { fit: String, typed: &'static str, computed: &'static str } => (
        "by its limits, `{fit}` is of type `{computed}`, not `{typed}`", "نوع `{fit}` حسب حدوده هو `{computed}` لا `{typed}`",
        "the key prints `{typed}`; remove `type` to print what the numbers say", "يطبع التصحيح `{typed}`، فاحذف `type` ليطبع ما تعطيه الأعداد",
    ),
});
