//! Wording for equations and dimension chains.

use rust_decimal::Decimal;

use super::Names;
use crate::engine::chain::ChainError;
use crate::engine::equation::{EquationError, MAX_EQUATION_CHARS, MAX_NESTING};

wording!(EquationError {
    Self::Number(error) => error,
    Self::NoEqualsSign(text) => (
        "`{text}` is not an equation", "`{text}` ليس معادلة",
        "write the condition and its links: `JA = A1 - A2`", "اكتب الشرط وحلقاته: `JA = A1 - A2`",
    ),
    Self::NoCondition => (
        "neither side of this equation is a single name", "ليس في أي من طرفي المعادلة اسم منفرد",
        "put the condition alone on one side: `JA = A1 - A2`", "اكتب الشرط وحده في طرف: `JA = A1 - A2`",
    ),
    Self::Unfinished => (
        "the equation ends too soon", "المعادلة غير مكتملة",
        "a name must follow the last sign", "يجب أن يأتي اسم بعد الإشارة الأخيرة",
    ),
    Self::Unexpected(rest) => (
        "the equation cannot be read from `{rest}` on", "تعذرت قراءة المعادلة ابتداء من `{rest}`",
        "join the links with `+` and `-`; a name is a letter, then its number, with no space: `A1`, `خ2`",
        "صل الحلقات بإشارتي `+` و`-`، واكتب الاسم حرفا يليه رقمه دون فراغ: `A1` أو `خ2`",
    ),
    Self::UnclosedBracket => (
        "a bracket of this equation is never closed", "في المعادلة قوس غير مغلق",
        "add the closing bracket", "أضف قوس الإغلاق",
    ),
    Self::NotLinear => (
        "a link can be multiplied or divided only by a number", "لا تضرب الحلقة ولا تقسم إلا على عدد",
        "write `2*A3` or `A2/2`", "اكتب مثل `2*A3` أو `A2/2`",
    ),
    Self::BadCoefficient => (
        "a coefficient of this equation is zero, too large or too fine", "في المعادلة معامل معدوم أو كبير جدا أو دقيق جدا",
        "use simple numbers, as in `2*A3` or `A2/2`", "استعمل أعدادا بسيطة مثل `2*A3` أو `A2/2`",
    ),
    Self::ConditionAmongLinks(name) => (
        "`{name}` stands on both sides of the equation", "`{name}` مكتوب في طرفي المعادلة",
        "give each link a name of its own, such as `{name}1`", "أعط كل حلقة اسما خاصا بها، مثل `{name}1`",
    ),
    Self::Cancels(name) => (
        "`{name}` is added and subtracted, so it cancels out", "الحلقة `{name}` مجموعة ومطروحة معا فتنعدم",
        "check the numbers of the links", "راجع أرقام الحلقات",
    ),
    Self::NoLinks => (
        "this equation has no links", "ليس في المعادلة أي حلقة",
        "name the links in the equation, and give their values under `sizes`", "اكتب أسماء الحلقات في المعادلة وقيمها تحت `sizes`",
    ),
    Self::TooLong => (
        "this equation is too long or too deeply nested", "المعادلة طويلة جدا أو أقواسها كثيرة التداخل",
        "an equation has at most {MAX_EQUATION_CHARS} characters and {MAX_NESTING} levels of brackets", "لا تزيد المعادلة على {MAX_EQUATION_CHARS} حرف و{MAX_NESTING} مستوى من الأقواس",
    ),
});

wording!(ChainError {
    Self::SeveralUnknowns(names) => (
        "a chain can have one unknown, but {names} have no size", "تقبل السلسلة مجهولا واحدا، لكن لا قيمة لكل من {names}",
        "give all of them but one under `sizes`", "اكتب قيمها تحت `sizes` إلا واحدا",
        names = Names::of(names),
    ),
    Self::NoToleranceLeft { unknown, allowed, used } => (
        "no tolerance is left for `{unknown}`: the condition allows {allowed} mm and the other links use {used} mm, which is {excess} mm too much",
        "لم يبق سماح للحلقة `{unknown}`: يسمح الشرط بـ {allowed} مم وتستهلك الحلقات الأخرى {used} مم، أي بزيادة {excess} مم",
        "widen the condition, or tighten the other links, by more than {excess} mm", "وسع الشرط أو ضيق الحلقات الأخرى بأكثر من {excess} مم",
        excess = (used - allowed).normalize(),
    ),
    Self::NotExact(name) => (
        "`{name}` does not come out as an exact decimal", "قيمة `{name}` ليست عددا عشريا منتهيا",
        "nothing is rounded: choose sizes that divide exactly", "لا تقرب النتائج، فاختر أبعادا تقبل القسمة تماما",
    ),
    Self::NegativeLink { unknown, value } => (
        "`{unknown}` comes out as {value} mm, and a part cannot have a negative size", "قيمة `{unknown}` تساوي {value} مم، وبعد القطعة لا يكون سالبا",
        "check the signs in the equation, and the sizes", "راجع إشارات المعادلة والأبعاد المعطاة",
    ),
});

causes!(ChainFault {
    UnusedSize { name: String, names: Names } => (
        "`{name}` is given but is not in the chain", "البعد `{name}` معطى لكنه ليس في السلسلة",
        "the chain has {names}", "في السلسلة {names}",
    ),
    MisspeltName { name: String, meant: String } => (
        "`{name}` is not in the chain, and `{meant}` has no size", "`{name}` ليس في السلسلة، و`{meant}` بلا قيمة",
        "if they are the same, write `{meant}`", "إن كانا بعدا واحدا فاكتب `{meant}`",
    ),
    ConditionOnTheRight { taken: String, name: String } => (
        "`{taken}` is taken as the condition, though `{name}` is named like one", "اعتبر `{taken}` هو الشرط، مع أن `{name}` اسم شرط",
        "write the equation as `{name} = …`, even when a link is the unknown", "اكتب المعادلة على الشكل `{name} = …` ولو كان المجهول حلقة",
    ),
    NegativeCondition { name: String, value: Decimal } => (
        "the condition `{name}` goes down to {value} mm", "تنزل قيمة الشرط `{name}` إلى {value} مم",
        "a negative condition means that parts interfere: check the signs and sizes", "الشرط السالب يعني تداخل القطع، فراجع الإشارات والأبعاد",
    ),
    OnStrictBound { name: String, value: Decimal } => (
        "`{name}` reaches {value} exactly, and the key counts a limit as allowed, though the bound leaves it out", "يبلغ `{name}` القيمة {value} تماما، والتصحيح يعد الحد مقبولا مع أن الشرط يستثنيه",
        "write `≤` or `≥` if the limit is allowed; if not, move the bound a little", "اكتب `≤` أو `≥` إن كان الحد مقبولا، وإلا فغير الحد قليلا",
    ),
    ExactLink { name: String } => (
        "the other links use all of the condition's tolerance, so `{name}` gets a tolerance of 0", "تستهلك الحلقات الأخرى كل سماح الشرط، فيبقى للحلقة `{name}` سماح معدوم",
        "no part can be made exactly: widen the condition or tighten a link", "لا تصنع قطعة دون سماح، فوسع الشرط أو ضيق إحدى الحلقات",
    ),
});
