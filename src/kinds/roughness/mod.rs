//! `roughness`: of a cut, of a measured profile, or of a sine.

mod cutting;
mod faults;
mod plot;
mod profile;
mod sine;

use rust_decimal::Decimal;

use self::cutting::{DIAMETER, DIRECTION, FEED, NOSE_RADIUS, RA, RATIO, TEETH};
use self::profile::HEIGHTS;
use self::sine::AMPLITUDE;
use super::{Asked, Kind, Solved};
use crate::input::{Declaration, Key, Keyword, Node, Reader, keys, keywords, typed};
use crate::sheet::{Answer, Formula};

pub const KIND: Kind = Kind {
    keys: keys![ROUGHNESS, FEED, NOSE_RADIUS, RATIO, RA, DIAMETER, TEETH, DIRECTION, HEIGHTS, AMPLITUDE, ASK],
    example: "{roughness: turning, feed: 0,25, nose-radius: 1,2}",
    read,
};

const ROUGHNESS: Key<Method> = Key::one_of("roughness", "خشونة", "What the roughness is worked from.").shown();
const ASK: Key<Vec<Parameter>> = Key::ask();

keywords!(enum Method {
    Turning = "turning" => "خراطة",
    Milling = "milling" => "تفريز",
    Profile = "profile" => "ارتفاعات مقيسة",
    Sine = "sine" => "دالة جيبية",
});
keywords!(enum Parameter { Ra = "Ra" => "Ra", Rq = "Rq" => "Rq", Rz = "Rz" => "Rz", Hmax = "Hmax" => "Hmax" });

const MICROMETRES: &[&str] = &["µm", "um"];
/// Significant digits on the page, and in JSON.
const PRINTED_DIGITS: u32 = 4;
const JSON_DIGITS: u32 = 7;

type Read = fn(&mut Reader, &Asked) -> Option<Box<dyn Solved>>;

fn read(reader: &mut Reader, asked: &Asked) -> Option<Box<dyn Solved>> {
    let method = reader.required(asked.fields, &ROUGHNESS)?;
    let (own, read): (&[Declaration], Read) = match method {
        Method::Turning => (keys![FEED, NOSE_RADIUS, RATIO, RA], cutting::turning),
        Method::Milling => (keys![FEED, DIAMETER, TEETH, DIRECTION, RATIO, RA], cutting::milling),
        Method::Profile => (keys![HEIGHTS, ASK], profile::read),
        Method::Sine => (keys![AMPLITUDE, ASK], sine::read),
    };
    let foreign: Vec<Declaration> =
        KIND.keys[1..].iter().copied().filter(|key| !own.iter().any(|own| own.name == key.name)).collect();
    reader.refuse_beside(asked.fields, &format!("roughness: {}", method.keyword()), &foreign);
    read(reader, asked)
}

/// A positive number that may end in one of `units`.
fn read_quantity(reader: &mut Reader, node: &Node, units: &[&str]) -> Option<Decimal> {
    let text = typed::without_unit(reader.text(node)?, units);
    let value = reader.check(node, crate::engine::number::parse(&text))?;
    reader.require_positive(node, value)
}

impl Parameter {
    /// The word that names it.
    fn word(self) -> String {
        format!("parameter-{}", self.keyword().to_lowercase())
    }
}

fn rounded(value: Decimal, digits: u32) -> Decimal {
    let whole_digits = value.abs().trunc().to_string().len() as u32;
    value
        .round_sf_with_strategy(digits.max(whole_digits), rust_decimal::RoundingStrategy::MidpointAwayFromZero)
        .unwrap_or(value)
        .normalize()
}

/// The value as the page prints it, and whether that is all of it.
fn printed(value: Decimal) -> (Decimal, bool) {
    // A root or a third leaves noise some twenty digits down, even where the true value is short.
    let settled = value.round_dp(15).normalize();
    if rounded(settled, PRINTED_DIGITS + 2) == settled {
        (settled, true)
    } else {
        (rounded(settled, PRINTED_DIGITS), false)
    }
}

impl Formula {
    /// `=`, or `≈` where what follows has been rounded.
    fn about(self, is_exact: bool) -> Self {
        self.relation(if is_exact { "=" } else { "≈" })
    }

    fn comes_to(self, value: Decimal) -> Self {
        let (value, is_exact) = printed(value);
        self.about(is_exact).number(value)
    }
}

fn json_number(value: Decimal) -> Answer {
    rounded(value.round_dp(15), JSON_DIGITS).into()
}

/// `Ra` as R with a lowered a.
fn symbol(parameter: &str) -> Formula {
    Formula::new().name(&format!("{}_{}", &parameter[..1], &parameter[1..]), None)
}

fn listed(parameters: &[Parameter]) -> Formula {
    parameters
        .iter()
        .map(|parameter| symbol(parameter.keyword()))
        .reduce(|list, next| list.text(",\u{A0}").then(next))
        .unwrap_or_default()
}

/// What a marking sheet shows of any of the methods.
fn brief(answer: &Answer) -> Answer {
    answer.labelled(&[
        ("Ri", "ideal"),
        ("Ra", "Ra"),
        ("Rq", "Rq"),
        ("Rz", "Rz"),
        ("Hmax", "Hmax"),
        ("f", "feed"),
        ("NR", "nose_radius"),
    ])
}
