//! Ra, Rq, Rz and Hmax of measured heights.

use rust_decimal::Decimal;

use super::{ASK, MICROMETRES, Parameter, json_number, plot, printed, symbol};
use crate::engine::roughness::{Profile, RZ_POINTS};
use crate::input::{Form, Key, Keyword, Reader};
use crate::kinds::{Asked, Credit, Setting, Solved};
use crate::limits;
use crate::sheet::{Answer, Data, Formula, LengthUnit, Row, Token, answer, data};

pub const HEIGHTS: Key<Vec<Decimal>> = Key::new(
    "heights",
    Form::VALUES,
    "الارتفاعات",
    "Evenly spaced heights, with spaces between.",
    |reader, node| reader.numbers(node, MICROMETRES),
)
.unit("µm");

/// The width of a column of the table of heights.
const COLUMN: f64 = 14.0;

struct Measured {
    profile: Profile,
    ask: Vec<Parameter>,
}

/// A question on measured heights.
pub fn read(reader: &mut Reader, asked: &Asked) -> Option<Box<dyn Solved>> {
    let ask = reader.optional(asked.fields, &ASK);
    let (node, heights) = (asked.fields.place(&HEIGHTS), reader.required(asked.fields, &HEIGHTS)?);
    reader.at_most(node, heights.len(), limits::HEIGHTS)?;
    let profile = reader.check(node, Profile::new(heights))?;
    match (profile.rz(), &ask) {
        (Err(error), Some(ask)) if ask.contains(&Parameter::Rz) => return reader.fail(node, error),
        (Err(error), None) => reader.warn(node, error),
        _ => {}
    }
    let ask = ask.unwrap_or_else(|| {
        Parameter::all().filter(|parameter| *parameter != Parameter::Rz || profile.rz().is_ok()).collect()
    });
    // Ten heights are usually the ten points themselves.
    if let Err(error) = profile.peaks_and_valleys()
        && ask.contains(&Parameter::Rz)
        && profile.heights().len() != 2 * RZ_POINTS
    {
        reader.warn(node, error);
    }
    Some(Box::new(Measured { profile, ask }))
}

impl Measured {
    fn needs_mean(&self) -> bool {
        self.ask.contains(&Parameter::Ra) || self.ask.contains(&Parameter::Rq)
    }

    fn row(&self, parameter: Parameter) -> Row {
        let (profile, new) = (&self.profile, Formula::new);
        let over_count =
            |start: Formula, sum: Decimal| start.number(printed(sum).0).operator("/").number(profile.count());
        let heights = |places: &[usize]| {
            places.iter().skip(1).fold(new().number(profile.heights()[places[0]]), |sum, index| {
                sum.operator("+").number(profile.heights()[*index])
            })
        };
        let start = symbol(parameter.keyword()).equals();
        let (working, value) = match parameter {
            Parameter::Ra => (
                over_count(
                    start.text("Σ|y|").operator("/").text("n").about(printed(profile.sum_of_distances()).1),
                    profile.sum_of_distances(),
                ),
                profile.ra(),
            ),
            Parameter::Rq => {
                let rule = new().text("Σy").token(Token::Power(new().number(Decimal::TWO))).operator("/").text("n");
                let rule = start.token(Token::Root(rule)).about(printed(profile.sum_of_squares()).1);
                (rule.token(Token::Root(over_count(new(), profile.sum_of_squares()))), profile.rq())
            }
            Parameter::Rz => {
                let [high, low] = profile.ten_points().map(|places| heights(&places));
                let rule = start.text("(Σa").minus().text("Σb)").operator("/").number(RZ_POINTS.into()).equals();
                (
                    rule.text("[(")
                        .then(high)
                        .text(")")
                        .minus()
                        .text("(")
                        .then(low)
                        .text(")]")
                        .operator("/")
                        .number(RZ_POINTS.into()),
                    profile.rz().unwrap_or_default(),
                )
            }
            _ => {
                let [high, low] = profile.extremes(1).map(|places| profile.heights()[places[0]]);
                (
                    start.name("z_max", None).minus().name("z_min", None).equals().number(high).minus().number(low),
                    profile.hmax(),
                )
            }
        };
        Row::formula(working.comes_to(value).unit(LengthUnit::Micrometre)).labelled(parameter.word())
    }
}

impl Solved for Measured {
    fn answer(&self) -> Answer {
        let profile = &self.profile;
        answer! { "Ra": json_number(profile.ra()), "Rq": json_number(profile.rq()), "Rz": profile.rz().ok().map(json_number), "Hmax": json_number(profile.hmax()) }
    }

    fn brief(&self) -> Answer {
        super::brief(&self.answer())
    }

    fn view(&self, setting: &Setting) -> Data {
        let profile = &self.profile;
        let mean = Formula::new()
            .text("m")
            .equals()
            .text("Σz")
            .operator("/")
            .text("n")
            .equals()
            .number(profile.sum())
            .operator("/")
            .number(profile.count());
        let mean = Row::formula(mean.comes_to(profile.mean()).unit(LengthUnit::Micrometre)).labelled("mean-line");
        let rows =
            self.needs_mean().then_some(mean).into_iter().chain(self.ask.iter().map(|parameter| self.row(*parameter)));

        let is_exact = printed(profile.mean()).1;
        let decimals = profile.heights().iter().map(Decimal::scale).max().unwrap_or(0) + 2;
        let columns = profile.heights().iter().zip(profile.deviations());
        let columns: Vec<Data> = columns.map(|(z, y)| data! { z: *z, y: Formula::new().deviation(if is_exact { y } else { y.round_dp(decimals) }.normalize()) }).collect();
        let most = (((setting.width - 24.0) / COLUMN) as usize).max(1);
        let tables = columns.chunks(columns.len().div_ceil(columns.len().div_ceil(most))).map(|columns| {
            let about_mean = Formula::new().text("y").about(is_exact).text("z").minus().text("m");
            data! { columns: columns.to_vec(), about_mean: self.needs_mean().then_some(about_mean) }
        });
        let used = if self.ask.contains(&Parameter::Rz) {
            profile.ten_points()
        } else {
            profile.extremes(usize::from(self.ask.contains(&Parameter::Hmax)))
        }
        .concat();
        data! {
            prompt: Data::word("roughness-of-profile").with("parameters", super::listed(&self.ask)),
            given: Data::List(Vec::new()),
            drawing: plot::measured(profile, &used, setting.width).fitted(setting.width, setting.height),
            tables: Data::list(tables),
            rows: Data::list(rows),
        }
    }

    fn credits(&self) -> Vec<Credit> {
        let mean = self.needs_mean().then(|| Credit::new("mean-line", 1));
        mean.into_iter().chain(self.ask.iter().map(|parameter| Credit::new(&parameter.word(), 1))).collect()
    }
}
