//! A value with its unit, as it was typed or found.

use rust_decimal::Decimal;

use super::digits::{Rounded, Rounding};
use super::{CalcError, Dialect, Expression, Joint, Real, Unit};
use crate::engine::number::Cursor;

/// The powers of ten between which a value can be printed in full.
const RANGE: std::ops::RangeInclusive<i32> = -15..=17;

/// What stands for π in an exercise.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Pi(pub(super) Option<Expression>);

impl Pi {
    /// `π` itself, or a number near it such as `3,14` or `22/7`.
    pub fn parse(text: &str) -> Option<Self> {
        let written = Dialect::Calculation.parse(text).ok()?;
        let is_near = (Real::from(3)..=Decimal::new(32, 1).into()).contains(&written.constant()?);
        is_near.then(|| Self(Some(written).filter(|written| *written != Expression::Pi)))
    }

    /// What is written in its place, unless it is the true π.
    pub fn stated(&self) -> Option<&Expression> {
        self.0.as_ref()
    }

    pub(super) fn value(&self) -> Real {
        self.stated().and_then(Expression::constant).unwrap_or(Real::pi())
    }

    /// The π of each of the `Ways`.
    pub(super) fn ways(&self) -> Ways {
        let other = if self.0.is_some() { Real::pi() } else { Decimal::new(314, 2).into() };
        std::array::from_fn(|way| if way & OTHER_PI == 0 { self.value() } else { other })
    }
}

/// A value as the key works it, and then as a pupil may. The bits of a place tell in what that way differs.
pub type Ways = [Real; WAYS];
pub const WAYS: usize = 8;
const OTHER_PI: usize = 1;
/// Going on from results as they are printed.
pub const AS_PRINTED: usize = 2;
/// Going on from rounded data as they are typed, where the key has made them true.
const AS_TYPED: usize = 4;

/// A value with its unit.
#[derive(Debug, Clone)]
pub struct Amount {
    pub(super) ways: Ways,
    pub unit: Unit,
    /// All of it, if that can be written.
    pub(super) exact: Option<Expression>,
    pub(super) printed: Rounded,
}

/// Refuses a value that is too large or too small to print.
pub fn printable(value: Real) -> Result<Real, CalcError> {
    if RANGE.contains(&value.bounded()?.magnitude()) { Ok(value) } else { Err(CalcError::OutOfRange) }
}

impl Amount {
    /// A number that keeps its closing zeros.
    pub fn new(number: Decimal, unit: Unit) -> Self {
        Self {
            ways: [number.into(); WAYS],
            unit,
            exact: Some(Expression::Number(number)),
            printed: Rounded { number, is_exact: true },
        }
    }

    /// A value that is substituted as it is written, such as a fraction or a sum.
    pub fn written(expression: Expression, unit: Unit) -> Result<Self, CalcError> {
        let value = printable(expression.value(Real::pi(), &|_| None)?)?;
        Ok(match expression {
            Expression::Number(number) => Self::new(number, unit),
            _ => Self { ways: [value; WAYS], unit, exact: Some(expression), printed: Rounding::default().apply(value) },
        })
    }

    /// A value that was worked out elsewhere.
    pub fn worked(value: Real, unit: Unit, rounding: Rounding) -> Self {
        let printed = rounding.apply(value);
        Self {
            ways: [value; WAYS],
            unit,
            exact: printed.is_exact.then_some(Expression::Number(printed.number)),
            printed,
        }
    }

    /// A whole number.
    pub fn count(count: i64) -> Self {
        Self::new(count.into(), Unit::default())
    }

    /// Half of the last place that is typed, if it is one number with decimals or an angle with minutes.
    pub fn half_place(&self) -> Option<f64> {
        match &self.exact {
            Some(angle @ Expression::Sum(_)) => {
                angle.sexagesimal().map(|parts| 0.5 / 60_f64.powi(parts.len() as i32 - 1))
            }
            Some(Expression::Number(number)) => {
                Some(0.5 / 10_f64.powi(number.scale() as i32)).filter(|_| number.scale() > 0)
            }
            _ => None,
        }
    }

    /// Reads `1,5 kW`, `-20°`, `26°34'`, `1/4`, `200 000` or `2.10^5 N/mm2`.
    pub fn parse(text: &str) -> Result<Self, CalcError> {
        let text = without_thousands(text.trim_start_matches(['Ø', ' ']));
        let not_a_value = || CalcError::NotAValue(text.clone());
        let mut cursor = Cursor::new(&text);
        let is_negative = cursor.sign() == Some(Decimal::NEGATIVE_ONE);
        if let Ok(Expression::Degrees(angle)) = Dialect::Calculation.parse(cursor.rest())
            && angle.sexagesimal().is_some()
        {
            return Self::written(Expression::sum(vec![(!is_negative, *angle)]), Unit::of("°"));
        }
        let (number, unit) = cursor.rest().split_at(number_length(cursor.rest()));
        let unit = unit.trim();
        if number.is_empty() || unit.starts_with(|c: char| !c.is_alphabetic() && !"°%/".contains(c)) {
            return Err(not_a_value());
        }
        let number = match Dialect::Calculation.parse(number).map_err(|_| not_a_value())? {
            Expression::Number(number) if is_negative => Expression::Number(Decimal::ZERO - number),
            number => Expression::sum(vec![(!is_negative, number)]),
        };
        Self::written(number, Unit::parse(unit)?)
    }

    /// Its value, unrounded.
    pub fn value(&self) -> Real {
        self.ways[0]
    }

    /// Its value in another unit of the same kind.
    pub fn value_in(&self, unit: &Unit) -> Real {
        self.value() * self.unit.factor_to(unit, Real::pi())
    }

    /// Whether the two are one quantity, in whatever units.
    pub fn equals(&self, other: &Self) -> bool {
        self.unit.is_convertible(&other.unit) && self.value_in(&other.unit).agrees(other.value())
    }

    /// As it is stated: in full if it can be, and otherwise rounded.
    pub fn shown(&self) -> Expression {
        self.exact.clone().unwrap_or(Expression::Number(self.printed.number))
    }

    /// Whether `shown` is all of it.
    pub fn is_exact(&self) -> bool {
        self.exact.is_some()
    }

    /// In decimals, as far as they are printed.
    pub fn decimal(&self) -> Decimal {
        self.printed.number
    }

    /// As a datum, of which a pupil has only what is printed.
    pub fn restated(&self) -> Self {
        let printed = if self.is_exact() { self.value() } else { self.decimal().into() };
        Self {
            ways: std::array::from_fn(|way| if way & AS_PRINTED == 0 { self.value() } else { printed }),
            ..self.clone()
        }
    }

    /// With the value that a pupil has for it from rounded data.
    pub(super) fn typed_as(mut self, typed: Real) -> Self {
        self.ways[AS_TYPED..].fill(typed);
        self
    }

    /// Whether rounded data, taken as they are typed, give another value.
    pub fn rests_on_rounded_data(&self) -> bool {
        !self.ways[AS_TYPED].agrees(self.value())
    }

    /// With the other sign.
    pub fn negated(&self) -> Self {
        let number = Decimal::ZERO - self.printed.number;
        let exact = self
            .exact
            .clone()
            .map(|exact| if self.printed.is_exact { Expression::Number(number) } else { exact.negated() });
        Self {
            ways: self.ways.map(|way| -way),
            unit: self.unit.clone(),
            exact,
            printed: Rounded { number, ..self.printed },
        }
    }

    /// In `unit`, if it is now in one that is spelt `typed`.
    pub fn respelt(&self, typed: &str, unit: &Unit) -> Self {
        Self { unit: if self.unit.to_string() == typed { unit } else { &self.unit }.clone(), ..self.clone() }
    }

    /// With a unit, if it has none.
    pub fn or_in(self, unit: &Unit) -> Self {
        if self.unit.is_bare() { Self { unit: unit.clone(), ..self } } else { self }
    }
}

/// `1 500 000` as one number.
fn without_thousands(text: &str) -> String {
    let mut joined = String::new();
    for word in text.split(' ') {
        let is_group = word.bytes().take_while(u8::is_ascii_digit).count() == 3;
        let is_whole_so_far = joined.trim_start_matches(['-', '+']).bytes().all(|c| c.is_ascii_digit());
        joined.extend([if joined.is_empty() || (is_group && is_whole_so_far) { "" } else { " " }, word]);
    }
    joined
}

/// How much of a value is its number: up to the last digit before its unit starts.
fn number_length(text: &str) -> usize {
    let starts_unit = |at: usize, c: char| {
        let is_before_digit =
            text[at + c.len_utf8()..].trim_start_matches([' ', '-', '+']).starts_with(|c: char| c.is_ascii_digit());
        !(c.is_numeric()
            || ",. ^*/".contains(c)
            || ("eExX".contains(c) && is_before_digit)
            || is_sign_of_power(text, at, c))
    };
    let end = text.char_indices().find(|(at, c)| starts_unit(*at, *c)).map_or(text.len(), |(at, _)| at);
    text[..end].trim_end_matches(|c: char| !c.is_numeric()).len()
}

fn is_sign_of_power(text: &str, at: usize, c: char) -> bool {
    let is_raised = |rest: &str| rest.starts_with(|c: char| c.is_numeric() && !c.is_ascii_digit());
    "+-".contains(c) && (text[..at].ends_with(['^', 'e', 'E']) || is_raised(&text[at + 1..]))
}

/// A fraction of two whole numbers.
pub fn fraction((top, bottom): (i64, i64)) -> Expression {
    let fraction = Expression::whole(top.abs()).joined(Joint::Over, Expression::whole(bottom));
    if bottom == 1 { Expression::whole(top) } else { Expression::sum(vec![(top >= 0, fraction)]) }
}
