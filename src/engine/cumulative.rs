//! Successive sizes, dimensioned one after another or all from one baseline.

use rust_decimal::Decimal;

use super::number::tidy;
use super::size::Size;

/// The distance from the first face to the end of each step. Chained, the deviations add up;
/// from a baseline, each distance keeps those of its own step. `None` if a step has no nominal size.
pub fn distances(steps: &[Size], chained: bool) -> Option<Vec<Size>> {
    let (mut nominal, mut upper, mut lower) = (Decimal::ZERO, Decimal::ZERO, Decimal::ZERO);
    let distance = |step: &Size| {
        let own = step.deviations()?;
        (upper, lower) =
            if chained { (tidy(upper + own.upper), tidy(lower + own.lower)) } else { (own.upper, own.lower) };
        nominal = tidy(nominal + step.nominal()?);
        Size::new(nominal, upper, lower)
    };
    steps.iter().map(distance).collect()
}
