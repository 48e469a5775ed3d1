//! One step of working: the rule, the unknown isolated, the substitution and the result.

use rust_decimal::Decimal;

use super::amount::{AS_PRINTED, WAYS, Ways, fraction, printable};
use super::balance::Balancing;
use super::digits::{Rounded, digit_count};
use super::{Amount, CalcError, Expression, Law, Pi, Real, Rounding, Unit, Units};

/// The most places that a substituted value gains to make its line true.
const MOST_EXTRA_PLACES: u32 = 16;
/// The largest half of a fraction that is still easier to use than its decimals.
const LARGEST_HALF: i64 = 100_000;

/// What follows `=` or `≈` in a line.
#[derive(Debug, Clone)]
pub struct Member {
    /// Whether it equals the member before it exactly.
    pub is_exact: bool,
    pub expression: Expression,
    pub unit: Unit,
}

/// A name, and what it comes to.
#[derive(Debug, Clone)]
pub struct Line {
    pub name: String,
    pub members: Vec<Member>,
}

/// A law to solve for one of its names.
pub struct Problem<'p> {
    pub law: &'p Law,
    pub unknown: &'p str,
    /// The value of each other name.
    pub known: &'p dyn Fn(&str) -> Option<Amount>,
    /// That of the result, unless it follows from the others.
    pub unit: Option<Unit>,
    pub units: Units,
    pub rounding: Rounding,
    pub pi: &'p Pi,
}

/// A law, solved.
#[derive(Debug, Clone)]
pub struct Step {
    pub law: Law,
    /// The values that are brought to other units first.
    pub conversions: Vec<Line>,
    /// The unknown in terms of the other names.
    pub isolated: Expression,
    /// From the substitution to the result.
    pub line: Line,
    pub result: Amount,
    /// What a pupil may find with the other π, or from results or data as printed, where that differs.
    pub accepted: Option<[Decimal; 2]>,
    /// Whether π stands in the law, or in a change of turns into radians.
    pub has_pi: bool,
    /// Whether the law seems to lack a change of units.
    pub is_doubtful: bool,
    /// Whether its result is taken in place of what its line comes to, and is not just that rounded.
    pub is_taken: bool,
}

/// A known value, in the unit in which the law is worked.
struct Operand {
    name: String,
    typed: Amount,
    worked: Amount,
}

fn number(rounded: Rounded, unit: &Unit) -> Member {
    Member { is_exact: rounded.is_exact, expression: Expression::Number(rounded.number), unit: unit.clone() }
}

/// `value` from so many `places` on, with the digits that it needs to come to `converted` when multiplied by `factor`.
fn source_of(converted: Rounded, value: Real, places: u32, factor: Real) -> Rounded {
    let mut longer = (places..=places + MOST_EXTRA_PLACES).map(|places| Rounded::to(value, places));
    longer
        .find(|source| converted.is_borne_out_by(Real::from(source.number) * factor))
        .unwrap_or(Rounded::to(value, places + MOST_EXTRA_PLACES))
}

fn turns_by_pi(from: &Unit, to: &Unit) -> bool {
    !from.factor_to(to, 3.into()).agrees(from.factor_to(to, 4.into()))
}

impl Operand {
    fn new(name: &str, typed: Amount, unit: Unit, pi: &Pi) -> Result<Self, CalcError> {
        let typed = typed.or_in(&unit);
        let factors = pi.ways().map(|pi| typed.unit.factor_to(&unit, pi));
        if factors[0].agrees(1.into()) {
            return Ok(Self { name: name.to_owned(), worked: Amount { unit, ..typed.clone() }, typed });
        }
        let ways: Ways = std::array::from_fn(|way| typed.ways[way] * factors[way]);
        let value = printable(ways[0])?;
        let digits = digit_count(typed.printed.number);
        let is_short = typed.is_exact() && digit_count(value.settled()) <= digits + 8;
        let printed =
            Rounded::to(value, if is_short { value.settled().scale() } else { value.places_for(digits.max(4)) });
        let exact = printed.is_exact.then_some(Expression::Number(printed.number));
        Ok(Self { name: name.to_owned(), typed, worked: Amount { ways, unit, exact, printed } })
    }

    fn rounded(&self, extra: u32) -> Rounded {
        Rounded::to(self.worked.value(), self.worked.printed.number.scale() + extra)
    }

    fn is_exact(&self, extra: u32) -> bool {
        self.worked.is_exact() || self.rounded(extra).is_exact
    }

    fn substituted(&self, extra: u32) -> Expression {
        let value = self.worked.exact.clone().unwrap_or_else(|| Expression::Number(self.rounded(extra).number));
        if self.worked.unit.is_degree() { Expression::Degrees(value.into()) } else { value }
    }

    fn conversion(&self, extra: u32, pi: &Pi) -> Option<Line> {
        let (typed, converted) = (&self.typed, self.rounded(extra));
        let factor =
            Some(typed.unit.factor_to(&self.worked.unit, pi.value())).filter(|factor| !factor.agrees(1.into()))?;
        let source = match &typed.exact {
            Some(exact) => Member { is_exact: true, expression: exact.clone(), unit: typed.unit.clone() },
            None => number(source_of(converted, typed.value(), typed.printed.number.scale(), factor), &typed.unit),
        };
        let is_exact =
            source.expression.constant().is_some_and(|source| (source * factor).agrees(converted.number.into()));
        Some(Line {
            name: self.name.clone(),
            members: vec![source, number(Rounded { is_exact, ..converted }, &self.worked.unit)],
        })
    }
}

impl Problem<'_> {
    /// Solves it, so that every line of the step is true on a calculator.
    pub fn solve(&self) -> Result<Step, CalcError> {
        let names: Vec<&str> = self.law.names().into_iter().filter(|name| *name != self.unknown).collect();
        let known: Vec<(&str, Amount)> = names.iter().filter_map(|name| Some((*name, (self.known)(name)?))).collect();
        if known.len() < names.len() {
            let open = self.law.names().into_iter().filter(|name| known.iter().all(|(own, _)| own != name));
            return Err(CalcError::SeveralUnknowns(open.map(str::to_owned).collect()));
        }
        let candidates = self.law.isolate(self.unknown)?;
        let units = known.iter().map(|(name, amount)| ((*name).to_owned(), amount.unit.clone())).collect();
        let balance = Balancing { law: self.law, known: units, unknown: self.unknown, wanted: self.unit.as_ref() }
            .balance(&self.units)?;
        let operands: Vec<Operand> = known
            .into_iter()
            .map(|(name, amount)| Operand::new(name, amount, balance.unit(name), self.pi))
            .collect::<Result<_, _>>()?;
        let of = |way: usize, name: &str| {
            operands.iter().find(|operand| operand.name == name).map(|operand| operand.worked.ways[way])
        };
        let (isolated, value) = self.law.solution(self.unknown, candidates, self.pi.value(), &|name| of(0, name))?;

        let (worked_in, pis) = (balance.unit(self.unknown), self.pi.ways());
        let wanted = if balance.wanted.is_bare() { worked_in.clone() } else { balance.wanted };
        let mut ways: Ways = [printable(value)?; WAYS];
        for way in 1..WAYS {
            let is_alike = |other: &usize| {
                (!self.law.has_pi() || pis[*other] == pis[way])
                    && operands.iter().all(|operand| operand.worked.ways[*other] == operand.worked.ways[way])
            };
            ways[way] = match (0..way).find(is_alike) {
                Some(other) => ways[other],
                None => isolated.value(pis[way], &|name| of(way, name)).and_then(printable).unwrap_or(value),
            };
        }
        let ways: Ways = std::array::from_fn(|way| ways[way] * worked_in.factor_to(&wanted, pis[way]));
        let (result, accepted) = self.result(ways, wanted)?;

        let factor = worked_in.factor_to(&result.unit, self.pi.value());
        let (target, mut members) = if factor.agrees(1.into()) {
            let as_fraction = result.exact.clone().filter(|exact| !matches!(exact, Expression::Number(_)));
            let as_fraction =
                as_fraction.map(|expression| Member { is_exact: true, expression, unit: Unit::default() });
            (result.printed, as_fraction.into_iter().chain([number(result.printed, &result.unit)]).collect())
        } else {
            let first = source_of(result.printed, value, self.rounding.apply(value).number.scale(), factor);
            let is_exact = (Real::from(first.number) * factor).agrees(result.printed.number.into());
            (first, vec![number(first, &worked_in), number(Rounded { is_exact, ..result.printed }, &result.unit)])
        };

        let is_true = |extra: &u32| {
            self.substituted(&isolated, &operands, *extra).constant().is_some_and(|shown| target.is_borne_out_by(shown))
        };
        let is_whole = operands.iter().all(|operand| operand.worked.is_exact());
        let extra = if is_whole { 0 } else { (0..MOST_EXTRA_PLACES).find(is_true).unwrap_or(MOST_EXTRA_PLACES) };
        let is_exact = operands.iter().all(|operand| operand.is_exact(extra));
        members[0].is_exact &= is_exact;
        let substituted = self.substituted(&isolated, &operands, extra);
        if substituted != members[0].expression && !matches!(isolated, Expression::Name(_)) {
            members.insert(0, Member { is_exact, expression: substituted, unit: Unit::default() });
        }
        Ok(Step {
            law: self.law.clone(),
            conversions: operands.iter().filter_map(|operand| operand.conversion(extra, self.pi)).collect(),
            isolated,
            line: Line { name: self.unknown.to_owned(), members },
            has_pi: self.law.has_pi()
                || turns_by_pi(&worked_in, &result.unit)
                || operands.iter().any(|operand| turns_by_pi(&operand.typed.unit, &operand.worked.unit)),
            is_doubtful: balance.is_doubtful,
            is_taken: false,
            result,
            accepted,
        })
    }

    fn substituted(&self, isolated: &Expression, operands: &[Operand], extra: u32) -> Expression {
        isolated.replaced(&|part| match part {
            Expression::Pi => self.pi.stated().cloned(),
            Expression::Name(name) => {
                operands.iter().find(|operand| operand.name == *name).map(|operand| operand.substituted(extra))
            }
            _ => None,
        })
    }

    /// The result, and the range to accept.
    fn result(&self, ways: Ways, unit: Unit) -> Result<(Amount, Option<[Decimal; 2]>), CalcError> {
        let value = printable(ways[0])?;
        let printed = self.rounding.apply(value);
        let is_ratio = match self.rounding {
            Rounding::Ratio(_) => true,
            Rounding::Places(_) => {
                !matches!(self.units, Units::Own(_)) && unit.is_bare() && !printed.is_exact && !self.law.has_pi()
            }
            Rounding::Digits(_) => false,
        };
        let as_fraction =
            is_ratio.then(|| value.fraction()).flatten().filter(|(top, bottom)| top.abs().max(*bottom) <= LARGEST_HALF);
        let exact = as_fraction.map(fraction).or(printed.is_exact.then_some(Expression::Number(printed.number)));
        let found = ways.map(|way| if way == value { printed } else { self.rounding.apply(way) });
        // The ends have the places of a rounded result, even where one of them happens to be exact.
        let places =
            found.iter().find(|found| !found.is_exact).unwrap_or(&printed).number.scale().max(printed.number.scale());
        let ends = [ways.into_iter().min(), ways.into_iter().max()]
            .map(|end| Rounded::to(end.unwrap_or(value), places.max(self.rounding.places())).number);
        let ways = std::array::from_fn(|way| if way & AS_PRINTED == 0 { ways[way] } else { found[way].number.into() });
        Ok((Amount { ways, unit, exact, printed }, (ends[0] != ends[1]).then_some(ends)))
    }
}

impl Step {
    /// With other names for some of its own.
    pub fn renamed(&self, name_for: &dyn Fn(&str) -> Option<String>) -> Self {
        let line = |line: &Line| Line {
            name: name_for(&line.name).unwrap_or(line.name.clone()),
            members: line.members.clone(),
        };
        let isolated = Law { left: Expression::Pi, right: self.isolated.clone() }.renamed(name_for).right;
        Self {
            law: self.law.renamed(name_for),
            conversions: self.conversions.iter().map(line).collect(),
            isolated,
            line: line(&self.line),
            ..self.clone()
        }
    }

    /// For a step from rounded data: with the true value, such as a whole number of teeth, as its result.
    pub(super) fn made_true(mut self, truth: Real) -> Self {
        let result = Amount::worked(truth, self.result.unit.clone(), Rounding::default());
        let (taken, nearest) = (result.decimal(), self.result.value().rounded(result.decimal().scale()));
        if let Some(last) = self.line.members.last_mut().filter(|_| nearest == taken) {
            *last = number(
                Rounded { number: taken, is_exact: last.is_exact && self.result.value().agrees(truth) },
                &result.unit,
            );
        }
        let is_taken = nearest != taken;
        Self {
            result: if is_taken { result.typed_as(nearest.into()) } else { result },
            accepted: is_taken.then_some([taken.min(nearest), taken.max(nearest)]),
            is_taken,
            ..self
        }
    }

    /// With what a pupil finds for its result from rounded data, which is then accepted.
    pub(super) fn typed_as(self, typed: Real) -> Self {
        let own = self.result.decimal();
        let [least, most] = self.accepted.unwrap_or([own; 2]);
        let other = Rounded::to(typed, own.scale().max(Rounding::default().places())).number;
        let accepted = Some([least.min(other), most.max(other)]).filter(|[least, most]| least != most);
        Self { result: self.result.typed_as(typed), accepted, ..self }
    }

    /// Whether the law had to be turned round to find its unknown.
    pub fn is_rearranged(&self) -> bool {
        ![&self.law.left, &self.law.right].contains(&&Expression::name(&self.line.name))
    }
}
