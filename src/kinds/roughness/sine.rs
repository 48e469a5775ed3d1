//! The parameters of a sine profile, in numbers or as multiples of its amplitude.

use rust_decimal::Decimal;

use super::{ASK, MICROMETRES, Parameter, json_number, listed, plot, read_quantity, symbol};
use crate::engine::roughness::of_sine;
use crate::input::{Form, Key, Keyword, Reader};
use crate::kinds::{Asked, Credit, Setting, Solved};
use crate::sheet::{Answer, Data, Formula, LengthUnit, Row, Token, answer, data};

pub const AMPLITUDE: Key =
    Key::node("amplitude", Form::Value, "السعة", "The height of the sine above its mean line.").unit("µm");

struct Sine {
    amplitude: Option<Decimal>,
    ask: Vec<Parameter>,
}

/// A question on a sine.
pub fn read(reader: &mut Reader, asked: &Asked) -> Option<Box<dyn Solved>> {
    let ask = reader.optional(asked.fields, &ASK).unwrap_or(Parameter::all().collect());
    let amplitude = match asked
        .fields
        .get(&AMPLITUDE)
        .filter(|node| !node.is_empty() && !matches!(node.text(), Some("a" | "none")))
    {
        Some(node) => Some(read_quantity(reader, node, MICROMETRES)?),
        None => None,
    };
    Some(Box::new(Sine { amplitude, ask }))
}

impl Sine {
    fn row(&self, parameter: Parameter, factor: Decimal) -> Row {
        let new = Formula::new;
        let two = || new().number(Decimal::TWO);
        let over_half_wave = || {
            new()
                .text("(")
                .number(Decimal::ONE)
                .text("/π)\u{A0}")
                .token(Token::Integral(new().number(Decimal::ZERO), new().text("π")))
        };
        let definition = match parameter {
            Parameter::Ra => over_half_wave().text("a\u{A0}sin\u{A0}θ\u{A0}dθ"),
            Parameter::Rq => new().token(Token::Root(
                over_half_wave()
                    .text("a")
                    .token(Token::Power(two()))
                    .text("\u{A0}sin")
                    .token(Token::Power(two()))
                    .text("θ\u{A0}dθ"),
            )),
            Parameter::Rz => new().number(5.into()).operator("×").then(two()).text("a").operator("/").number(5.into()),
            _ => new().text("a").operator("+").text("a"),
        };
        let closed = |amplitude: Formula| match parameter {
            Parameter::Ra => two().operator("×").then(amplitude).operator("/").text("π"),
            Parameter::Rq => amplitude.operator("/").token(Token::Root(two())),
            _ => two().operator("×").then(amplitude),
        };
        let symbolic = symbol(parameter.keyword()).equals().then(definition).equals().then(closed(new().text("a")));
        let formula = match self.amplitude {
            Some(amplitude) => symbolic
                .equals()
                .then(closed(new().number(amplitude)))
                .comes_to(amplitude * factor)
                .unit(LengthUnit::Micrometre),
            None if factor.is_integer() => symbolic,
            None => symbolic.about(false).number(factor.round_dp(3)).text("\u{A0}a"),
        };
        Row::formula(formula).labelled(parameter.word())
    }
}

impl Solved for Sine {
    fn answer(&self) -> Answer {
        let times = |amplitude: Option<Decimal>| {
            let value = |factor: Decimal| amplitude.map(|amplitude| json_number(amplitude * factor));
            Answer::fields(Parameter::all().map(Parameter::keyword).zip(of_sine().map(value)))
        };
        times(self.amplitude).and(answer! { "per_amplitude": times(Some(Decimal::ONE)) })
    }

    fn brief(&self) -> Answer {
        super::brief(&self.answer())
    }

    fn view(&self, setting: &Setting) -> Data {
        let rows = Parameter::all().zip(of_sine()).filter(|(parameter, _)| self.ask.contains(parameter));
        let given = self.amplitude.map(|amplitude| data! { term: Data::word("amplitude"), value: Formula::new().text("a").equals().number(amplitude).unit(LengthUnit::Micrometre) });
        data! {
            prompt: Data::word("roughness-of-sine").with("parameters", listed(&self.ask)),
            given: Data::list(given),
            drawing: plot::sine().fitted(setting.width, setting.height),
            tables: Data::List(Vec::new()),
            rows: Data::list(rows.map(|(parameter, factor)| self.row(parameter, factor))),
        }
    }

    fn credits(&self) -> Vec<Credit> {
        self.ask.iter().map(|parameter| Credit::new(&parameter.word(), 1)).collect()
    }
}
