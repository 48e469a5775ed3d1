//! Shares a question's points among its steps, exactly.

use rust_decimal::Decimal;
use rust_decimal::prelude::ToPrimitive;

/// A share for each weight, in the coarsest usual unit that leaves no step without one. They add up to `points`.
pub fn share(points: Decimal, weights: &[usize]) -> Option<Vec<Decimal>> {
    let total: usize = weights.iter().sum();
    let units = [100, 50, 25, 10, 5, 1].map(|hundredths| Decimal::new(hundredths, 2));
    let counts = || {
        units
            .into_iter()
            .filter(|unit| (points % unit).is_zero())
            .filter_map(|unit| Some((unit, (points / unit).to_usize()?)))
    };
    let is_even = |(unit, count): &(Decimal, usize)| *unit >= Decimal::new(1, 1) && count % total == 0;
    let (unit, count) = counts().find(is_even).or_else(|| counts().find(|(_, count)| *count >= total))?;
    let mut shares: Vec<usize> = weights.iter().map(|weight| count * weight / total).collect();
    // What is left goes to the steps that were rounded down the most, the later ones first.
    let mut order: Vec<usize> = (0..weights.len()).collect();
    order.sort_by_key(|step| std::cmp::Reverse((count * weights[*step] % total, *step)));
    let left = count - shares.iter().sum::<usize>();
    order.into_iter().take(left).for_each(|step| shares[step] += 1);
    Some(shares.into_iter().map(|share| (unit * Decimal::from(share)).normalize()).collect())
}
