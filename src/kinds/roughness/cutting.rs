//! Roughness in turning and milling, forwards from the cut or backwards from a wanted Ra.

use rust_decimal::Decimal;

use super::faults::RoughnessFault;
use super::{MICROMETRES, json_number, printed, read_quantity, symbol};
use crate::engine::roughness::{self, Cut};
use crate::fault::Names;
use crate::input::{Form, Key, Reader, Reported, keywords};
use crate::kinds::{Asked, Credit, Setting, Solved};
use crate::sheet::{Answer, Data, Formula, LengthUnit, Row, Token, answer, data};

const FEED_UNITS: &[&str] = &["mm/rev", "mm/tr", "mm/tooth", "mm/dent", "mm", "ملم", "مم"];

pub const FEED: Key<Decimal> =
    Key::new("feed", Form::Value, "التغذية", "Per turn, or per tooth.", |reader, node| {
        read_quantity(reader, node, FEED_UNITS)
    })
    .unit("mm");
pub const NOSE_RADIUS: Key<Decimal> =
    Key::new("nose-radius", Form::Value, "نصف قطر رأس الأداة", "Of the tool.", |reader, node| {
        read_quantity(reader, node, FEED_UNITS)
    })
    .unit("mm");
pub const RATIO: Key<Decimal> = Key::new(
    "ratio",
    Form::Value,
    "نسبة الحقيقية إلى المثالية",
    "Actual over ideal roughness.",
    |reader, node| read_quantity(reader, node, &[]),
);
pub const RA: Key<Decimal> =
    Key::new("Ra", Form::Value, "الخشونة المطلوبة", "To work backwards from.", |reader, node| {
        read_quantity(reader, node, MICROMETRES)
    })
    .unit("µm");
pub const DIAMETER: Key<Decimal> = Key::positive("diameter", "قطر الفريزة", "Of the cutter.").unit("mm");
pub const TEETH: Key<usize> = Key::whole::<1, 500>("teeth", "عدد الأسنان", "Of the cutter.");
pub const DIRECTION: Key<Direction> = Key::one_of("direction", "اتجاه التفريز", "Up or down milling.");

keywords!(pub enum Direction { Up = "up" => "للأعلى", Down = "down" => "للأسفل" });

#[derive(Clone, Copy, PartialEq)]
enum Unknown {
    Roughness,
    Feed,
    NoseRadius,
}

struct Machined {
    cut: Cut,
    feed: Decimal,
    /// Actual over ideal roughness.
    ratio: Option<Decimal>,
    ideal: Decimal,
    unknown: Unknown,
}

pub fn turning(reader: &mut Reader, asked: &Asked) -> Option<Box<dyn Solved>> {
    let cut =
        reader.given(asked.fields, &NOSE_RADIUS).map(|radius| radius.map(|nose_radius| Cut::Turning { nose_radius }));
    solve(reader, asked, cut, &[FEED.name(), NOSE_RADIUS.name(), RA.name()])
}

pub fn milling(reader: &mut Reader, asked: &Asked) -> Option<Box<dyn Solved>> {
    let fields = asked.fields;
    let cut = match (
        reader.required(fields, &DIAMETER),
        reader.required(fields, &TEETH),
        reader.required(fields, &DIRECTION),
    ) {
        (Some(diameter), Some(teeth), Some(direction)) => {
            Ok(Some(Cut::Milling { diameter, teeth: teeth.into(), up: direction == Direction::Up }))
        }
        _ => Err(Reported),
    };
    solve(reader, asked, cut, &[FEED.name(), RA.name()])
}

fn solve(
    reader: &mut Reader,
    asked: &Asked,
    cut: Result<Option<Cut>, Reported>,
    keys: &[&str],
) -> Option<Box<dyn Solved>> {
    let [feed, ratio, wanted] = [FEED, RATIO, RA].map(|key| reader.given(asked.fields, &key));
    let ratio = ratio.ok()?;
    let at = asked.fields.get(&FEED).unwrap_or(asked.value);
    let (cut, feed, ideal, unknown) =
        match (cut.ok()?, feed.ok()?, wanted.ok()?.map(|wanted| wanted / ratio.unwrap_or(Decimal::ONE))) {
            (Some(cut), Some(feed), None) => (cut, feed, reader.check(at, cut.ideal(feed))?, Unknown::Roughness),
            (Some(cut), None, Some(ideal)) => (cut, reader.check(at, cut.feed(ideal))?, ideal, Unknown::Feed),
            (None, Some(feed), Some(ideal)) => (
                Cut::Turning { nose_radius: reader.check(at, roughness::nose_radius(feed, ideal))? },
                feed,
                ideal,
                Unknown::NoseRadius,
            ),
            _ => return reader.fail(asked.value, RoughnessFault::NotOneUnknown { keys: Names::of(keys) }),
        };
    Some(Box::new(Machined { cut, feed, ratio, ideal, unknown }))
}

fn squared(formula: Formula) -> Formula {
    formula.token(Token::Power(Formula::new().number(Decimal::TWO)))
}

impl Machined {
    fn actual(&self) -> Decimal {
        self.ideal * self.ratio.unwrap_or(Decimal::ONE)
    }

    /// The right-hand side for the unknown, with each quantity written by `put`, from its symbol and value.
    fn side(&self, put: &dyn Fn(Formula, &str, Decimal) -> Formula) -> Formula {
        let new = Formula::new;
        let height = |formula: Formula| put(formula, "R_i", printed(self.ideal / Decimal::ONE_THOUSAND).0);
        let thirty_two = || new().number(32.into()).operator("×");
        let feed_squared = |formula: Formula| squared(put(formula, "f", self.feed));
        match (self.cut, self.unknown) {
            (Cut::Turning { nose_radius }, Unknown::Roughness) => {
                feed_squared(new()).operator("/").text("(").then(put(thirty_two(), "NR", nose_radius)).text(")")
            }
            (Cut::Turning { nose_radius }, Unknown::Feed) => {
                new().token(Token::Root(height(put(thirty_two(), "NR", nose_radius).operator("×"))))
            }
            (_, Unknown::NoseRadius) => {
                feed_squared(new()).operator("/").text("(").then(height(thirty_two())).text(")")
            }
            (Cut::Milling { diameter, teeth, up }, Unknown::Roughness) => {
                let top = feed_squared(new().number(Decimal::new(125, 3)).operator("×")).operator("/").text("(");
                let radius = put(top, "D", diameter).operator("/").number(Decimal::TWO).plus_or_minus(up);
                put(put(radius, "f", self.feed).operator("×"), "Z", teeth).operator("/").text("π)")
            }
            (Cut::Milling { diameter, teeth, up }, Unknown::Feed) => {
                let sweep = |formula: Formula| put(height(formula).operator("×"), "Z", teeth).operator("/").text("π");
                let under =
                    put(height(squared(sweep(new().text("(")).text(")")).operator("+")).operator("×"), "D", diameter)
                        .operator("/")
                        .number(4.into());
                sweep(new().number(4.into()).operator("×").text("(").token(Token::Root(under)).plus_or_minus(up))
                    .text(")")
            }
        }
    }

    fn rows(&self) -> Vec<Row> {
        let micrometres = |formula: Formula, value: Decimal| formula.comes_to(value).unit(LengthUnit::Micrometre);
        let in_symbols = self.side(&|formula, name, _| formula.name(name, None));
        let in_numbers = self.side(&|formula, _, value| formula.number(value));
        let (ideal, is_exact) = printed(self.ideal);
        let ratio = || Formula::new().name("r_ai", None);
        if self.unknown == Unknown::Roughness {
            let result = symbol("Ri")
                .equals()
                .then(in_numbers)
                .comes_to(self.ideal / Decimal::ONE_THOUSAND)
                .mm()
                .equals()
                .number(ideal)
                .unit(LengthUnit::Micrometre);
            let actual = self.ratio.map(|value| {
                let product = symbol("Ra")
                    .equals()
                    .then(ratio())
                    .operator("×")
                    .then(symbol("Ri"))
                    .about(is_exact)
                    .number(value)
                    .operator("×")
                    .number(ideal);
                Row::formula(micrometres(product, self.actual())).labelled("actual-roughness")
            });
            return [
                Row::formula(symbol("Ri").equals().then(in_symbols)).labelled("ideal-roughness"),
                Row::formula(result),
            ]
            .into_iter()
            .chain(actual)
            .collect();
        }
        let from_wanted = match self.ratio {
            Some(value) => symbol("Ra")
                .operator("/")
                .then(ratio())
                .equals()
                .number(printed(self.actual()).0)
                .operator("/")
                .number(value),
            None => symbol("Ra"),
        };
        let height = micrometres(symbol("Ri").equals().then(from_wanted), self.ideal)
            .equals()
            .number(printed(self.ideal / Decimal::ONE_THOUSAND).0)
            .mm();
        let (word, name, value, unit) = match self.cut {
            Cut::Turning { nose_radius } if self.unknown == Unknown::NoseRadius => {
                ("nose-radius", "NR", nose_radius, "mm")
            }
            _ => ("feed", "f", self.feed, self.feed_unit()),
        };
        let name = || Formula::new().name(name, None);
        vec![
            Row::formula(height).labelled("ideal-roughness"),
            Row::formula(name().equals().then(in_symbols)).labelled(word),
            Row::formula(name().about(is_exact).then(in_numbers).comes_to(value).text(format!("\u{A0}{unit}"))),
        ]
    }

    fn feed_unit(&self) -> &'static str {
        if matches!(self.cut, Cut::Turning { .. }) { "mm/rev" } else { "mm/tooth" }
    }

    /// What is given, each as its term and `symbol = value unit`.
    fn given(&self) -> Data {
        let mut given = Vec::new();
        let mut state = |word: &str, name: &str, value: Decimal, unit: &str| {
            let value = Formula::new().name(name, None).equals().number(value).text(if unit.is_empty() {
                String::new()
            } else {
                format!("\u{A0}{unit}")
            });
            given.push(data! { term: Data::word(word), value: value });
        };
        if self.unknown != Unknown::Feed {
            state("feed", "f", self.feed, self.feed_unit());
        }
        match self.cut {
            Cut::Turning { .. } if self.unknown == Unknown::NoseRadius => {}
            Cut::Turning { nose_radius } => state("nose-radius", "NR", nose_radius, "mm"),
            Cut::Milling { diameter, teeth, .. } => {
                state("cutter-diameter", "D", diameter, "mm");
                state("teeth", "Z", teeth, "");
            }
        }
        self.ratio.inspect(|ratio| state("roughness-ratio", "r_ai", *ratio, ""));
        if self.unknown != Unknown::Roughness {
            state("wanted-roughness", "R_a", self.actual().round_dp(15).normalize(), "µm");
        }
        Data::List(given)
    }
}

impl Solved for Machined {
    fn answer(&self) -> Answer {
        let answer = answer! { "ideal": json_number(self.ideal), "Ra": json_number(self.actual()), "feed": json_number(self.feed) };
        match self.cut {
            Cut::Turning { nose_radius } => answer.and(answer! { "nose_radius": json_number(nose_radius) }),
            Cut::Milling { .. } => answer,
        }
    }

    fn brief(&self) -> Answer {
        super::brief(&self.answer())
    }

    fn view(&self, _: &Setting) -> Data {
        let process = match self.cut {
            Cut::Turning { .. } => "turning",
            Cut::Milling { up: true, .. } => "up-milling",
            Cut::Milling { up: false, .. } => "down-milling",
        };
        let task = match self.unknown {
            Unknown::Roughness if self.ratio.is_some() => "actual",
            Unknown::Roughness => "ideal",
            Unknown::Feed => "feed",
            Unknown::NoseRadius => "nose-radius",
        };
        let prompt = Data::word("roughness-of-cut")
            .with("process", Data::word(process))
            .with("task", Data::word(format!("roughness-ask-{task}")));
        data! { prompt: prompt, given: self.given(), drawing: Data::None, tables: Data::List(Vec::new()), rows: self.rows() }
    }

    fn credits(&self) -> Vec<Credit> {
        let last = match self.unknown {
            Unknown::Roughness => self.ratio.map(|_| Credit::new("actual-roughness", 1)),
            Unknown::Feed => Some(Credit::new("feed", 3)),
            Unknown::NoseRadius => Some(Credit::new("nose-radius", 3)),
        };
        [Credit::new("ideal-roughness", if self.unknown == Unknown::Roughness { 3 } else { 1 })]
            .into_iter()
            .chain(last)
            .collect()
    }
}
