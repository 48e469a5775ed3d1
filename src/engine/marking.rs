//! Shares a question's points among its steps, exactly.

use rust_decimal::Decimal;
use rust_decimal::prelude::ToPrimitive;

/// In hundredths of a point, the more usual first.
const UNITS: [i64; 4] = [25, 10, 5, 1];

/// A share for each weight, in the first usual unit that leaves no step without one. They add up to `points`.
pub fn share(points: Decimal, weights: &[usize]) -> Option<Vec<Decimal>> {
    let count_of =
        |unit: Decimal| (points / unit).to_usize().filter(|count| (points % unit).is_zero() && *count >= weights.len());
    let (unit, count) = UNITS
        .into_iter()
        .map(|hundredths| Decimal::new(hundredths, 2))
        .find_map(|unit| Some((unit, count_of(unit)?)))?;
    let total: usize = weights.iter().sum();
    let mut shares: Vec<usize> = weights.iter().map(|weight| (count * weight / total).max(1)).collect();
    // How far a step is below its exact share. Ties go to the later step, which is nearer the result.
    let lack = |shares: &[usize], step: usize| (count * weights[step]) as i64 - (shares[step] * total) as i64;
    while shares.iter().sum::<usize>() > count {
        let richest = (0..shares.len()).filter(|step| shares[*step] > 1).min_by_key(|step| lack(&shares, *step))?;
        shares[richest] -= 1;
    }
    while shares.iter().sum::<usize>() < count {
        // Like steps get like marks, where what is left is enough for all of them.
        let left = count - shares.iter().sum::<usize>();
        let alike = |step: usize| {
            (0..shares.len()).filter(|other| (weights[*other], shares[*other]) == (weights[step], shares[step])).count()
        };
        let poorest = (0..shares.len())
            .max_by_key(|step| (alike(*step) <= left && lack(&shares, *step) > 0, lack(&shares, *step)))?;
        shares[poorest] += 1;
    }
    Some(shares.into_iter().map(|share| (unit * Decimal::from(share)).normalize()).collect())
}

/// The same for steps that each have a `(weight, count)` of like items, such as the cells of a table. A step's items get
/// equal marks of 0,1 or more; where that cannot be, it has one mark for all.
pub fn share_counted(points: Decimal, steps: &[(usize, usize)]) -> Option<Vec<Vec<Decimal>>> {
    let least = Decimal::new(1, 1);
    let wholes = |steps: &[(usize, usize)]| steps.iter().map(|(weight, count)| weight * count).collect::<Vec<_>>();
    let all_items = || {
        let mut marks =
            share(points, &steps.iter().flat_map(|(weight, count)| vec![*weight; *count]).collect::<Vec<_>>())?
                .into_iter();
        let marks: Vec<Vec<Decimal>> = steps.iter().map(|(_, count)| marks.by_ref().take(*count).collect()).collect();
        Some(marks).filter(|marks| {
            marks.iter().all(|own| own.len() == 1 || own.iter().all(|mark| *mark == own[0] && *mark >= least))
        })
    };
    let first_items = |unit: Decimal| {
        let ((weight, count), rest) =
            steps.split_first().filter(|((_, count), rest)| *count > 2 && !rest.is_empty())?;
        let due = points * Decimal::from(*weight) / Decimal::from(wholes(steps).iter().sum::<usize>());
        let each = ((due / unit).floor().max(Decimal::ONE) * unit).normalize();
        let left = Some(points - each * Decimal::from(*count))
            .filter(|left| *left >= unit * Decimal::from(rest.len()) && (unit == least || (left % unit).is_zero()))?;
        Some(
            [vec![each; *count]]
                .into_iter()
                .chain(share(left, &wholes(rest))?.into_iter().map(|mark| vec![mark]))
                .collect(),
        )
    };
    let whole_steps = || Some(share(points, &wholes(steps))?.into_iter().map(|mark| vec![mark]).collect());
    all_items().or_else(|| first_items(Decimal::new(25, 2))).or_else(|| first_items(least)).or_else(whole_steps)
}

#[cfg(test)]
mod tests {
    use super::{share, share_counted};

    #[test]
    fn like_items_get_like_marks() {
        for (points, steps, expected) in [
            ("2.1", &[(2, 3), (3, 3), (1, 3), (1, 3)][..], "0.2 0.2 0.2|0.3 0.3 0.3|0.1 0.1 0.1|0.1 0.1 0.1"),
            ("0.8", &[(1, 2), (1, 2)], "0.2 0.2|0.2 0.2"),
            ("1", &[(1, 5), (1, 3)], "0.1 0.1 0.1 0.1 0.1|0.5"),
            ("1", &[(1, 2), (1, 2), (1, 2)], "0.1 0.1|0.2 0.2|0.2 0.2"),
            ("0.5", &[(1, 9), (1, 4)], "0.25|0.25"),
        ] {
            let marks = share_counted(points.parse().unwrap(), steps).unwrap();
            let marks: Vec<String> =
                marks.iter().map(|own| own.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ")).collect();
            assert_eq!(marks.join("|"), expected, "{points}");
        }
    }

    #[test]
    fn marks_are_quarters_where_the_total_allows_and_else_tenths() {
        for (points, weights, expected) in [
            ("4", &[2, 2, 1][..], "1.5 1.5 1"),
            ("2", &[1, 1, 1], "0.5 0.75 0.75"),
            ("0.75", &[4, 1, 1], "0.25 0.25 0.25"),
            ("0.5", &[1, 1, 1], "0.1 0.2 0.2"),
            ("0.6", &[4, 1], "0.5 0.1"),
            ("0.3", &[4, 1, 1], "0.1 0.1 0.1"),
            ("0.25", &[1, 1], "0.1 0.15"),
        ] {
            let shares: Vec<String> =
                share(points.parse().unwrap(), weights).unwrap().iter().map(ToString::to_string).collect();
            assert_eq!(shares.join(" "), expected, "{points}");
        }
    }
}
