//! `roughness`: of a cut, of a measured profile, or of a sine.

mod cutting;
mod profile;
mod sine;

use rust_decimal::Decimal;
use serde_json::Value;

use super::{Asked, Kind, Solved, answers};
use crate::reader::Reader;
use crate::sheet::Formula;
use crate::source::{Node, typed};

pub const KIND: Kind = Kind {
    name: "roughness",
    keys: &["feed", "nose-radius", "ratio", "ra", "diameter", "teeth", "direction", "heights", "amplitude", "ask"],
    brief: &[
        ("Ri", "ideal"),
        ("Ra", "Ra"),
        ("Rq", "Rq"),
        ("Rz", "Rz"),
        ("Hmax", "Hmax"),
        ("f", "feed"),
        ("NR", "nose_radius"),
    ],
    read,
};

const PARAMETERS: [&str; 4] = ["Ra", "Rq", "Rz", "Hmax"];
const MICROMETRES: &[&str] = &["µm", "um"];
/// Significant digits on the page, and in JSON.
const PRINTED_DIGITS: u32 = 4;
const JSON_DIGITS: u32 = 7;

type Read = fn(&mut Reader, &Asked) -> Option<Box<dyn Solved>>;

fn read(reader: &mut Reader, asked: &Asked) -> Option<Box<dyn Solved>> {
    let methods: [(&str, &[&str], Read); 4] = [
        ("turning", &["feed", "nose-radius", "ratio", "ra"], cutting::turning),
        ("milling", &["feed", "diameter", "teeth", "direction", "ratio", "ra"], cutting::milling),
        ("profile", &["heights", "ask"], profile::read),
        ("sine", &["amplitude", "ask"], sine::read),
    ];
    let (name, keys, read) = reader.choice(asked.value, &methods.map(|method| (method.0, method)))?;
    let foreign: Vec<&str> = KIND.keys.iter().copied().filter(|key| !keys.contains(key)).collect();
    reader.refuse_beside(asked.fields, &format!("roughness: {name}"), &foreign);
    read(reader, asked)
}

/// A positive number that may end in one of `units`.
fn read_quantity(reader: &mut Reader, node: &Node, units: &[&str]) -> Option<Decimal> {
    let text = typed::without_unit(reader.text(node)?, units);
    let value = reader.check(node, crate::engine::number::parse(&text))?;
    reader.require_positive(node, value)
}

/// The parameters that `ask` names, in their usual order.
fn read_parameters(reader: &mut Reader, node: &Node) -> Option<Vec<&'static str>> {
    let asked = reader.asked(node, &["ra", "rq", "rz", "hmax"])?;
    Some(PARAMETERS.into_iter().filter(|parameter| asked.contains(&parameter.to_lowercase().as_str())).collect())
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

fn json_number(value: Decimal) -> Value {
    answers::number(rounded(value.round_dp(15), JSON_DIGITS))
}

/// `Ra` as R with a lowered a.
fn symbol(parameter: &str) -> Formula {
    Formula::new().name(&format!("{}_{}", &parameter[..1], &parameter[1..]), None)
}

fn listed(parameters: &[&str]) -> Formula {
    parameters
        .iter()
        .map(|parameter| symbol(parameter))
        .reduce(|list, next| list.text(",\u{A0}").then(next))
        .unwrap_or_default()
}
