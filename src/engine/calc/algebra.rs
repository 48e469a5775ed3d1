//! Builds expressions as a teacher would write them: one fraction bar, numbers first, no needless sign.

use rust_decimal::Decimal;

use super::{Expression, Joint};

impl Expression {
    pub(super) fn is_zero(&self) -> bool {
        matches!(self, Self::Number(number) if number.is_zero())
    }

    fn terms(self, is_added: bool) -> Vec<(bool, Self)> {
        match self {
            Self::Brackets(inner) => inner.terms(is_added),
            Self::Sum(terms) => terms.into_iter().flat_map(|(own, term)| term.terms(own == is_added)).collect(),
            Self::Number(number) if number < Decimal::ZERO => vec![(!is_added, Self::Number(-number))],
            term => vec![(is_added, term)],
        }
    }

    /// The sum of terms, with its numbers gathered and an added term first.
    pub(super) fn gathered(terms: Vec<(bool, Self)>) -> Self {
        let mut kept: Vec<(bool, Self)> = Vec::new();
        for (is_added, term) in terms.into_iter().flat_map(|(is_added, term)| term.terms(is_added)) {
            let signed = |is_added: bool, number: Decimal| if is_added { number } else { -number };
            let number = kept
                .iter_mut()
                .find_map(|(sign, kept)| if let Self::Number(number) = kept { Some((sign, number)) } else { None });
            if let (Self::Number(more), Some((sign, number))) = (&term, number)
                && let Some(sum) = signed(*sign, *number).checked_add(signed(is_added, *more))
            {
                (*sign, *number) = (sum >= Decimal::ZERO, sum.abs().normalize());
            } else if let Some(opposite) = kept.iter().position(|(sign, kept)| *sign != is_added && *kept == term) {
                kept.remove(opposite);
            } else {
                kept.push((is_added, term));
            }
        }
        kept.retain(|(_, term)| !term.is_zero());
        if let Some(first) = kept.iter().position(|(is_added, _)| *is_added) {
            kept[..=first].rotate_right(1);
        }
        Self::sum(kept)
    }

    pub(super) fn plus(self, other: Self) -> Self {
        Self::gathered(vec![(true, self), (true, other)])
    }

    pub(super) fn minus(self, other: Self) -> Self {
        Self::gathered(vec![(true, self), (false, other)])
    }

    pub(super) fn negated(self) -> Self {
        Self::gathered(vec![(false, self)])
    }

    pub(super) fn times(self, other: Self) -> Self {
        Quotient::default().with(self, true).with(other, true).into()
    }

    pub(super) fn over(self, other: Self) -> Self {
        Quotient::default().with(self, true).with(other, false).into()
    }

    pub(super) fn squared(self) -> Self {
        match self {
            Self::Number(_) => self.clone().times(self),
            Self::Sum(mut terms) if terms.len() == 1 => terms.remove(0).1.squared(),
            base => base.raised(Self::whole(2)),
        }
    }
}

/// Factors above and below one bar.
#[derive(Default)]
struct Quotient {
    is_negative: bool,
    top: Vec<Expression>,
    bottom: Vec<Expression>,
}

impl Quotient {
    fn with(mut self, factor: Expression, is_above: bool) -> Self {
        match factor {
            Expression::Brackets(inner) => self.with(*inner, is_above),
            Expression::Product(factors) => factors
                .into_iter()
                .fold(self, |quotient, (joint, factor)| quotient.with(factor, is_above == (joint != Joint::Over))),
            Expression::Sum(terms) if terms.iter().all(|(is_added, _)| !is_added) => {
                self.is_negative = !self.is_negative;
                self.with(Expression::Sum(terms).negated(), is_above)
            }
            factor => {
                let (own, other) =
                    if is_above { (&mut self.top, &mut self.bottom) } else { (&mut self.bottom, &mut self.top) };
                match other.iter().position(|other| *other == factor && !factor.is_zero()) {
                    Some(same) => drop(other.remove(same)),
                    None => own.push(factor),
                }
                self
            }
        }
    }
}

/// Takes the numbers out of `factors`, as far as their product is exact and short.
fn coefficient(factors: &mut Vec<Expression>) -> Decimal {
    let mut product = Decimal::ONE;
    factors.retain(|factor| {
        let Expression::Number(number) = factor else { return true };
        let larger = product
            .checked_mul(*number)
            .filter(|larger| product == Decimal::ONE || larger.mantissa().abs() < 1_000_000_000);
        larger.map(|larger| product = larger.normalize()).is_none()
    });
    product
}

impl From<Quotient> for Expression {
    fn from(Quotient { is_negative, mut top, mut bottom }: Quotient) -> Self {
        let (mut above, mut below) = (coefficient(&mut top), coefficient(&mut bottom));
        if above.is_zero() && !below.is_zero() {
            return Self::whole(0);
        }
        let whole_ratio = |one: Decimal, other: Decimal| {
            one.checked_div(other).filter(|ratio| ratio.is_integer() && one != Decimal::ONE)
        };
        if let Some(ratio) = whole_ratio(above, below) {
            (above, below) = (ratio.normalize(), Decimal::ONE);
        } else if let Some(ratio) = whole_ratio(below, above) {
            (above, below) = (Decimal::ONE, ratio.normalize());
        }
        let row = |number: Decimal, mut factors: Vec<Self>| {
            factors.sort_by_key(|factor| *factor != Self::Pi);
            let number = (number != Decimal::ONE || factors.is_empty()).then_some(Self::Number(number));
            Self::product(number.into_iter().chain(factors).map(|factor| (Joint::Times, factor)).collect())
        };
        let has_bar = below != Decimal::ONE || !bottom.is_empty();
        let quotient = if has_bar { row(above, top).joined(Joint::Over, row(below, bottom)) } else { row(above, top) };
        if is_negative { quotient.negated() } else { quotient }
    }
}
