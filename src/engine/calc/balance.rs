//! Chooses the units in which a law is worked.

use std::f64::consts::{PI, TAU};
use std::sync::LazyLock;

use rust_decimal::Decimal;

use super::measure::{Carried, Measure, Measuring, is_nil};
use super::{CalcError, Expression, Law, Unit, symbol};

/// What a value may be brought to, with the more usual first. Each kind has one unit of metres, newtons and seconds.
static USUAL: LazyLock<Vec<Unit>> = LazyLock::new(|| {
    const UNITS: &str = "mm m mm² m² mm³ m³ mm⁴ m⁴ N N.m N.mm N/mm² Pa N/mm N/m W s min m/s m/min mm/min m/s² kg kg/m³ kg.m² \
        m³/s mm³/min tr tr/min tr/s mm/tr m/tr ° rad rad/s °/s rad/s² °C V A";
    [Unit::default()].into_iter().chain(UNITS.split(' ').map(Unit::of)).collect()
});
/// The same, for an angle on each unit of length. A result is never given one unasked, since it may be a plain inverse length.
static TWISTS: LazyLock<[Unit; 2]> = LazyLock::new(|| ["rad/mm", "rad/m"].map(Unit::of));
/// More different units than this in one law are not tried in every way.
const MOST_UNITS: usize = 6;

/// Names, each with the unit that it is brought to.
type Conversions = Vec<(String, Unit)>;

/// How the units of a law are found.
#[derive(Debug, Clone, Default)]
pub enum Units {
    /// Values are converted so that they work out.
    #[default]
    Balanced,
    /// These names are brought to these units, and the law is worked as it stands.
    Stated(Vec<(String, Unit)>),
    /// The units of all names of one of the program's own laws.
    Own(Vec<(String, Unit)>),
}

/// The unit of each name while a law is worked.
pub struct Balance {
    pub units: Vec<(String, Unit)>,
    /// That in which the result is wanted.
    pub wanted: Unit,
    /// Whether a stated law seems to lack a change of units.
    pub is_doubtful: bool,
}

impl Balance {
    /// That of one name.
    pub fn unit(&self, name: &str) -> Unit {
        unit_among(&self.units, name).cloned().unwrap_or_default()
    }
}

fn unit_among<'u>(units: &'u [(String, Unit)], name: &str) -> Option<&'u Unit> {
    units
        .iter()
        .find(|(own, _)| own == name)
        .or_else(|| units.iter().find(|(own, _)| symbol::same(own, name)))
        .map(|(_, unit)| unit)
}

/// Whether both sides of a law have one dimension in these units.
pub fn has_one_dimension(law: &Law, units: &[(String, Unit)]) -> bool {
    Balancing { law, known: Vec::new(), unknown: "", wanted: None }.sides(units, &Measure::physical).is_some()
}

/// Whether all come from one unit each of length, force and time. Others may balance, but only by luck.
fn is_coherent(units: &[&Unit]) -> bool {
    let fits = |bases: [f64; 3]| {
        units.iter().all(|unit| {
            is_nil(
                unit.measure.scale
                    - bases.iter().zip(unit.measure.physical).map(|(base, power)| base * power).sum::<f64>(),
            )
        })
    };
    let minute = 60_f64.log10();
    [-3.0, 0.0, -2.0, 3.0].into_iter().any(|length| {
        [0.0, 1.0, 3.0]
            .into_iter()
            .any(|force| [0.0, minute, 2.0 * minute].into_iter().any(|time| fits([length, force, time])))
    })
}

/// The units of a law's values, and what is known of its result's.
pub struct Balancing<'b> {
    pub law: &'b Law,
    pub known: Vec<(String, Unit)>,
    pub unknown: &'b str,
    pub wanted: Option<&'b Unit>,
}

impl Balancing<'_> {
    /// The unit of each name.
    pub fn balance(&self, units: &Units) -> Result<Balance, CalcError> {
        match units {
            Units::Balanced => self.balanced(),
            Units::Stated(stated) => self.stated(stated),
            Units::Own(units) => Ok(Balance {
                units: units.clone(),
                wanted: self.wanted.cloned().unwrap_or_default(),
                is_doubtful: false,
            }),
        }
    }

    fn with_result(&self, known: &[(String, Unit)], result: &Unit) -> Vec<(String, Unit)> {
        known.iter().cloned().chain([(self.unknown.to_owned(), result.clone())]).collect()
    }

    fn measuring<T>(units: &[(String, Unit)], seen: &dyn Fn(Measure) -> Measure, work: impl Fn(&Measuring) -> T) -> T {
        let of =
            |name: &str| units.iter().find(|(own, unit)| own == name && !unit.is_bare()).map(|(_, unit)| unit.measure);
        work(&Measuring { of: &of, seen })
    }

    /// The measure of both sides, if they have the same in all that is `seen`.
    fn sides(&self, units: &[(String, Unit)], seen: &dyn Fn(Measure) -> Measure) -> Option<Carried> {
        Self::measuring(units, seen, |measuring| measuring.alike([&self.law.left, &self.law.right].into_iter()))
    }

    /// Whether a sine or its like is taken of this name alone.
    fn is_angle(&self, name: &str) -> bool {
        self.law.nodes().any(|node| matches!(node, Expression::Call(function, angle) if function.takes_angle() && *angle.unbracketed() == Expression::name(name)))
    }

    fn wrong_dimension(units: &[(String, Unit)]) -> CalcError {
        CalcError::WrongDimension(units.iter().map(|(name, unit)| (name.clone(), unit.to_string())).collect())
    }

    /// The units that a value in `unit` may be worked in, starting with its own.
    fn choices(&self, unit: &Unit) -> Vec<Unit> {
        let mut choices = vec![unit.clone()];
        for other in USUAL.iter().chain(&*TWISTS).chain(self.known.iter().map(|(_, unit)| unit)).chain(self.wanted) {
            if other.measure.is_like(unit.measure)
                && !unit.is_bare()
                && !choices.iter().any(|chosen| chosen.is_same(other))
            {
                choices.push(other.clone());
            }
        }
        choices
    }

    fn balanced(&self) -> Result<Balance, CalcError> {
        let is_all_bare = self.known.iter().all(|(_, unit)| unit.is_bare());
        let is_label = |unit: &&Unit| {
            let gives_angle = self.sides(&self.with_result(&self.known, &Unit::of("°")), &|measure| measure).is_some();
            is_all_bare && unit.to_string() != "%" && !gives_angle
        };
        if let Some(label) = self.wanted.filter(is_label) {
            return Ok(Balance {
                units: self.with_result(&self.known, label),
                wanted: label.clone(),
                is_doubtful: false,
            });
        }
        let mut results = match self.wanted {
            Some(wanted) => self.choices(wanted),
            None if self.is_angle(self.unknown) => vec![Unit::of("°"), Unit::default()],
            None => [Unit::default()]
                .iter()
                .chain(self.known.iter().map(|(_, unit)| unit))
                .chain(&*USUAL)
                .cloned()
                .collect(),
        };
        let has_kind = |result: &Unit, seen: fn(Measure) -> Measure| {
            self.sides(&self.with_result(&self.known, result), &seen).is_some()
        };
        results.retain(|result| has_kind(result, Measure::physical));
        if results.is_empty() {
            return Err(Self::wrong_dimension(
                &self.wanted.map_or(self.known.clone(), |wanted| self.with_result(&self.known, wanted)),
            ));
        }
        results.retain(|result| has_kind(result, |measure| Measure { turns: measure.turns, ..measure.physical() }));
        if results.is_empty() {
            return Err(CalcError::NeedsUnitsForTurns);
        }
        let (conversions, units, sides) = self.cheapest(&results).ok_or(CalcError::NoCommonUnits)?;
        let numbers = self.law.numbers();
        let is_plain =
            |number: &Decimal| number.is_integer() && (Decimal::ONE..=Decimal::from(4)).contains(&number.abs());
        if conversions > 0 && (sides.lends_unit || !numbers.iter().all(is_plain)) {
            return Err(CalcError::NeedsUnits);
        }
        let wanted = self.wanted.or(unit_among(&units, self.unknown)).cloned().unwrap_or_default();
        let may_convert = |number: &Decimal| {
            (number % Decimal::TEN).is_zero() || !(Decimal::new(2, 2)..Decimal::ONE_HUNDRED).contains(&number.abs())
        };
        if self.wanted.is_none() && !wanted.is_bare() && !sides.lends_unit && numbers.iter().any(may_convert) {
            return Err(CalcError::NeedsUnit(self.unknown.to_owned()));
        }
        Ok(Balance { units, wanted, is_doubtful: false })
    }

    /// The units that balance the law with the fewest conversions, and then with the most usual units.
    fn cheapest(&self, results: &[Unit]) -> Option<(usize, Conversions, Carried)> {
        let mut groups: Vec<Vec<Unit>> = Vec::new();
        for (_, unit) in &self.known {
            if !groups.iter().any(|choices| choices[0] == *unit) {
                groups.push(self.choices(unit));
            }
        }
        groups.iter_mut().skip(MOST_UNITS).for_each(|choices| choices.truncate(1));
        let mut picks: Vec<Vec<usize>> = vec![Vec::new()];
        for count in groups.iter().map(Vec::len).chain([results.len()]) {
            picks = picks
                .iter()
                .flat_map(|pick| {
                    (0..count.min(if pick.len() < groups.len() { 4 } else { count }))
                        .map(move |next| [&pick[..], &[next]].concat())
                })
                .collect();
        }
        let conversions = |pick: &[usize]| {
            let is_result_converted = self.wanted.is_some_and(|wanted| !wanted.is_same(&results[pick[groups.len()]]));
            pick[..groups.len()].iter().filter(|choice| **choice > 0).count() + usize::from(is_result_converted)
        };
        let chosen = |pick: &[usize]| -> Vec<&Unit> {
            groups
                .iter()
                .map(Vec::as_slice)
                .chain([results])
                .zip(pick)
                .map(|(choices, choice)| &choices[*choice])
                .collect()
        };
        picks.sort_by_cached_key(|pick| {
            (
                conversions(pick) > 0 && !is_coherent(&chosen(pick)),
                conversions(pick),
                pick.iter().sum::<usize>(),
                std::cmp::Reverse(pick.clone()),
            )
        });
        picks.iter().find_map(|pick| {
            let chosen = chosen(pick);
            let worked_in =
                |unit: &Unit| chosen[groups.iter().position(|choices| choices[0] == *unit).unwrap_or(0)].clone();
            let known: Vec<(String, Unit)> =
                self.known.iter().map(|(name, unit)| (name.clone(), worked_in(unit))).collect();
            let units = self.with_result(&known, &results[pick[groups.len()]]);
            let sides = self.sides(&units, &|measure| measure)?;
            Some((conversions(pick), units, sides))
        })
    }

    fn stated(&self, stated: &[(String, Unit)]) -> Result<Balance, CalcError> {
        let worked_in = |name: &str, own: &Unit| match unit_among(stated, name) {
            _ if self.is_angle(name) && own.is_convertible(&Unit::default()) => Ok(Unit::of("°")),
            Some(unit) if own.is_bare() || own.is_convertible(unit) => Ok(unit.clone()),
            Some(unit) => {
                Err(CalcError::NotConvertible { name: name.to_owned(), from: own.to_string(), to: unit.to_string() })
            }
            None => Ok(own.clone()),
        };
        let known: Vec<(String, Unit)> = self
            .known
            .iter()
            .map(|(name, unit)| Ok((name.clone(), worked_in(name, unit)?)))
            .collect::<Result<_, CalcError>>()?;
        let wanted = self.wanted.or(unit_among(stated, self.unknown)).cloned();
        let result = worked_in(self.unknown, &wanted.clone().unwrap_or_default())?;
        let units = self.with_result(&known, &result);
        let is_sound = self.sides(&units, &Measure::physical).is_some();
        // A bare value, or a number such as 9,81, may stand for anything.
        let is_loose =
            known.iter().any(|(_, unit)| unit.is_bare()) || !self.law.numbers().iter().all(Decimal::is_integer);
        match &wanted {
            Some(_) if !is_sound && !is_loose => Err(Self::wrong_dimension(&units)),
            None if !is_sound && !is_loose => Err(CalcError::NeedsUnit(self.unknown.to_owned())),
            _ => Ok(Balance {
                is_doubtful: is_sound && self.lacks_conversion(&units),
                units,
                wanted: wanted.unwrap_or_default(),
            }),
        }
    }

    /// Whether the units are out by a factor that the law's own numbers do not make up for.
    fn lacks_conversion(&self, units: &[(String, Unit)]) -> bool {
        let is_out = |turn: f64, degree: f64| {
            let seen = |measure: Measure| Measure {
                scale: measure.scale + measure.turns * turn.log10() + measure.degrees * degree.log10(),
                ..measure.physical()
            };
            let gap = Self::measuring(units, &seen, |measuring| {
                Some(
                    measuring.measure(&self.law.right)?.measure.times(measuring.measure(&self.law.left)?.measure, -1.0),
                )
            });
            self.sides(units, &seen).is_none()
                && gap.is_none_or(|gap| {
                    !is_nil(gap.scale) && (gap.coefficient - gap.scale).abs() > gap.coefficient.abs() + 1e-9
                })
        };
        [(1.0, 1.0), (TAU, PI / 180.0), (1.0, PI / 180.0), (360.0, 1.0)]
            .into_iter()
            .all(|(turn, degree)| is_out(turn, degree))
    }
}
