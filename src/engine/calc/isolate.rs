//! Brings the unknown of a law to stand alone.

use super::{CalcError, Expression, Function, Joint, Law, Real};

/// Gathering an unknown that stands in many places gives no line that a pupil could follow.
const MOST_NODES: usize = 200;
const HIGHEST_DEGREE: usize = 12;
const MOST_SOLUTIONS: usize = 16;

impl Law {
    /// Each way of writing the unknown in terms of the other names.
    pub fn isolate(&self, unknown: &str) -> Result<Vec<Expression>, CalcError> {
        let candidates = match (self.left.holds(unknown), self.right.holds(unknown)) {
            (true, false) => peel(&self.left, self.right.clone(), unknown),
            (false, true) => peel(&self.right, self.left.clone(), unknown),
            _ => gather(&self.left, &self.right, unknown),
        };
        candidates.ok_or_else(|| CalcError::NotIsolable(unknown.to_owned()))
    }

    /// The one of those that solves it with these values, and its value. Of several, it is the only positive one.
    pub(super) fn solution(
        &self,
        unknown: &str,
        candidates: Vec<Expression>,
        pi: Real,
        of: &dyn Fn(&str) -> Option<Real>,
    ) -> Result<(Expression, Real), CalcError> {
        // Squaring and cancelling can bring in values that the law itself does not take.
        let checked = |candidate: Expression| {
            let value = candidate.value(pi, of)?;
            let of = |name: &str| if name == unknown { Some(value) } else { of(name) };
            let is_alone = [&self.left, &self.right].contains(&&candidate);
            let holds = is_alone || self.left.value(pi, &of)?.agrees(self.right.value(pi, &of)?);
            if holds { Ok((candidate, value)) } else { Err(CalcError::NoSolution) }
        };
        let (mut solutions, mut first_error): (Vec<(Expression, Real)>, _) = (Vec::new(), None);
        for outcome in candidates.into_iter().map(checked) {
            match outcome {
                Ok(found) if solutions.iter().all(|(_, value)| !value.agrees(found.1)) => solutions.push(found),
                Ok(_) => {}
                Err(error) => first_error = first_error.or(Some(error)),
            }
        }
        if solutions.iter().any(|(_, value)| value.is_positive()) {
            solutions.retain(|(_, value)| value.is_positive());
        }
        match &solutions[..] {
            [] => Err(first_error.unwrap_or(CalcError::NoSolution)),
            [_] => Ok(solutions.remove(0)),
            [(_, one), (_, other), ..] => Err(CalcError::TwoSolutions {
                name: unknown.to_owned(),
                values: [*one.min(other), *one.max(other)].map(|value| value.significant(6)),
            }),
        }
    }
}

/// Undoes what is done to the unknown in `side`, from the outside in.
fn peel(side: &Expression, other: Expression, unknown: &str) -> Option<Vec<Expression>> {
    if side.parts().iter().filter(|part| part.holds(unknown)).count() > 1 {
        return gather(side, &other, unknown);
    }
    let (inner, values): (&Expression, Vec<Expression>) = match side {
        Expression::Name(_) => return Some(vec![other]),
        Expression::Brackets(inner) | Expression::Degrees(inner) => (inner, vec![other]),
        Expression::Sum(terms) => {
            let (is_added, term) = terms.iter().find(|(_, term)| term.holds(unknown))?;
            let rest = Expression::gathered(terms.iter().filter(|(_, term)| !term.holds(unknown)).cloned().collect());
            (term, vec![if *is_added { other.minus(rest) } else { rest.minus(other) }])
        }
        Expression::Product(factors) => {
            let (joint, factor) = factors.iter().find(|(_, factor)| factor.holds(unknown))?;
            let rest =
                Expression::Product(factors.iter().filter(|(_, factor)| !factor.holds(unknown)).cloned().collect());
            (factor, vec![if *joint == Joint::Over { rest.over(other) } else { other.over(rest) }])
        }
        Expression::Power(base, power) if base.holds(unknown) => (base, unraised(other, power)),
        Expression::Power(base, power) => {
            let ln = |inner: Expression| Expression::Call(Function::Ln, inner.into());
            (power, vec![ln(other).over(ln((**base).clone()))])
        }
        Expression::Root(degree, under) => (under, vec![other.raised(Expression::whole((*degree).into()))]),
        Expression::Call(function, argument) => match function.inverse() {
            Some(inverse) => (argument, vec![Expression::Call(inverse, other.into())]),
            None => (argument, vec![Expression::whole(10).raised(other)]),
        },
        _ => return None,
    };
    let mut solutions = Vec::new();
    for value in values {
        solutions.extend(peel(inner, value, unknown)?);
    }
    Some(solutions).filter(|solutions| solutions.len() <= MOST_SOLUTIONS)
}

/// Every base that gives `value` at this power.
fn unraised(value: Expression, power: &Expression) -> Vec<Expression> {
    match power.constant().and_then(Real::fraction) {
        Some((1, 1)) => vec![value],
        Some((degree, 1)) if (-(HIGHEST_DEGREE as i64)..0).contains(&degree) => {
            unraised(Expression::whole(1).over(value), &Expression::whole(-degree))
        }
        Some((degree @ 2..=12, 1)) => {
            let root = Expression::Root(degree as u32, value.into());
            if degree % 2 == 0 { vec![root.clone(), root.negated()] } else { vec![root] }
        }
        _ => vec![value.raised(Expression::whole(1).over(power.clone()))],
    }
}

/// The coefficients of the powers of the unknown, from the constant up.
#[derive(Clone, PartialEq)]
struct Polynomial(Vec<Expression>);

impl Polynomial {
    fn one() -> Self {
        Self(vec![Expression::whole(1)])
    }

    fn at(&self, degree: usize) -> Expression {
        self.0.get(degree).cloned().unwrap_or(Expression::whole(0))
    }

    fn plus(&self, other: &Self, is_added: bool) -> Self {
        let sum = |degree: usize| Expression::gathered(vec![(true, self.at(degree)), (is_added, other.at(degree))]);
        Self((0..self.0.len().max(other.0.len())).map(sum).collect())
    }

    fn times(&self, other: &Self) -> Option<Self> {
        let coefficient = |degree: usize| {
            (0..=degree).fold(Expression::whole(0), |sum, own| sum.plus(self.at(own).times(other.at(degree - own))))
        };
        let length = Some(self.0.len() + other.0.len() - 1).filter(|length| *length <= HIGHEST_DEGREE + 1)?;
        Some(Self((0..length).map(coefficient).collect()))
            .filter(|product| product.0.iter().map(|each| each.nodes().len()).sum::<usize>() <= MOST_NODES)
    }
}

/// An expression as one polynomial over another, if it is that.
fn quotient(expression: &Expression, unknown: &str) -> Option<[Polynomial; 2]> {
    let product = |[top, bottom]: [Polynomial; 2], [over, under]: [Polynomial; 2]| {
        Some([top.times(&over)?, bottom.times(&under)?])
    };
    match expression {
        _ if !expression.holds(unknown) => Some([Polynomial(vec![expression.clone()]), Polynomial::one()]),
        Expression::Name(_) => Some([Polynomial(vec![Expression::whole(0), Expression::whole(1)]), Polynomial::one()]),
        Expression::Brackets(inner) => quotient(inner, unknown),
        Expression::Sum(terms) => terms.iter().try_fold(
            [Polynomial(vec![Expression::whole(0)]), Polynomial::one()],
            |[top, bottom], (is_added, term)| {
                let [over, under] = quotient(term, unknown)?;
                match under == bottom {
                    true => Some([top.plus(&over, *is_added), bottom]),
                    false => Some([top.times(&under)?.plus(&over.times(&bottom)?, *is_added), bottom.times(&under)?]),
                }
            },
        ),
        Expression::Product(factors) => {
            factors.iter().try_fold([Polynomial::one(), Polynomial::one()], |so_far, (joint, factor)| match joint {
                Joint::Over if factor.holds(unknown) => {
                    quotient(factor, unknown).and_then(|[top, bottom]| product(so_far, [bottom, top]))
                }
                Joint::Over => product(so_far, quotient(&Expression::whole(1).over(factor.clone()), unknown)?),
                _ => product(so_far, quotient(factor, unknown)?),
            })
        }
        Expression::Power(base, power) => {
            let power = power.constant()?.whole().filter(|power| power.unsigned_abs() <= HIGHEST_DEGREE as u64)?;
            let mut base = quotient(base, unknown)?;
            if power < 0 {
                base.reverse();
            }
            (0..power.abs()).try_fold([Polynomial::one(), Polynomial::one()], |so_far, _| product(so_far, base.clone()))
        }
        _ => None,
    }
}

/// Solves for an unknown that stands more than once, where that comes to one power of it or to a quadratic.
fn gather(left: &Expression, right: &Expression, unknown: &str) -> Option<Vec<Expression>> {
    let [all, _] = quotient(&Expression::Sum(vec![(true, left.clone()), (false, right.clone())]), unknown)?;
    let mut terms: Vec<(usize, Expression)> =
        all.0.into_iter().enumerate().filter(|(_, each)| !each.is_zero()).collect();
    if matches!(terms.last(), Some((_, Expression::Sum(parts))) if parts.iter().all(|(is_added, _)| !is_added)) {
        terms = terms.into_iter().map(|(degree, each)| (degree, each.negated())).collect();
    }
    let whole = |number: usize| Expression::whole(number as i64);
    match &terms[..] {
        [] => None,
        [(0, _)] => Some(Vec::new()),
        [_] => Some(vec![whole(0)]),
        [(low, constant), (high, leading)] => {
            let roots = unraised(constant.clone().negated().over(leading.clone()), &whole(high - low));
            Some(roots.into_iter().chain((*low > 0).then(|| whole(0))).collect())
        }
        [(low, c), (middle, b), (high, a)] if middle - low == 1 && high - low == 2 => {
            let root =
                Expression::Root(2, b.clone().squared().minus(whole(4).times(a.clone()).times(c.clone())).into());
            let solution = |root: Expression| b.clone().negated().plus(root).over(whole(2).times(a.clone()));
            // The last is for values that make the square's coefficient zero.
            Some(vec![solution(root.clone()), solution(root.negated()), c.clone().negated().over(b.clone())])
        }
        _ => None,
    }
}
