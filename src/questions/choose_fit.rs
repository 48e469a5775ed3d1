//! `choose-fit`: a table of diameters, with the fit and the type of each.

use rust_decimal::Decimal;
use serde_json::{Value, json};

use super::{Asked, Kind, Setting, Solved, Step};
use crate::engine::fit::{Classes, Designation, Fit, FitType};
use crate::engine::principal::{self, USES};
use crate::engine::size::{Limit, Size};
use crate::fault::{FitFault, StructureFault};
use crate::reader::{Fields, Reader};
use crate::sheet::{Data, Formula, Prose, data};
use crate::source::Node;

pub const KIND: Kind = Kind { name: "choose-fit", keys: &["ask"], brief: &[("", "rows")], read };

/// Other names for the uses, each with the use's own.
const ALSO_CALLED: [(&str, &str); 5] = [
    ("sliding", "turning"),
    ("lubricated", "turning"),
    ("precise", "guiding"),
    ("by-hand", "hand"),
    ("press", "pressed"),
];

struct Choices {
    rows: Vec<Choice>,
    ask: Vec<&'static str>,
}

struct Choice {
    label: Prose,
    size: Option<Decimal>,
    reason: Reason,
    classes: Classes,
    fit_type: FitType,
}

enum Reason {
    Given,
    Use(&'static str),
    Clearance(Size, Box<Fit>),
}

fn read(reader: &mut Reader, asked: &Asked) -> Option<Box<dyn Solved>> {
    let ask = reader
        .optional(asked.fields, "ask", |reader, node| reader.asked(node, &["fit", "type"]))
        .unwrap_or(vec!["fit", "type"]);
    let nodes = reader.one_or_more(asked.value)?;
    Some(Box::new(Choices { rows: reader.each(nodes, read_row)?, ask }))
}

fn read_row(reader: &mut Reader, node: &Node) -> Option<Choice> {
    let fields = reader.fields(node, &["label", "use", "fit", "size", "clearance", "type"])?;
    let label = reader.required(&fields, "label").and_then(|node| reader.prose(node));
    let typed = reader.option(&fields, "type", &FitType::ALL.map(|fit_type| (fit_type.name(), fit_type)));
    let mut size = fields.get("size").map_or(Some(None), |node| {
        let text = reader.technical(node)?;
        reader.positive(&node.piece(text.trim_start_matches('Ø'))).map(Some)
    })?;
    let (reason, classes) = find(reader, &fields, &mut size)?;
    let at = fields.get("fit").or(fields.get("size")).unwrap_or(node);
    let computed = match size {
        Some(size) => reader.check(at, classes.at(size, reader.js))?.fit_type(),
        None => match principal::usual_type(classes, reader.js) {
            Err(_) if typed.is_some() => typed?,
            found => reader.check(at, found)?,
        },
    };
    if let Some(typed) = typed.filter(|typed| *typed != computed) {
        reader.warn(
            fields.get("type")?,
            FitFault::TypeDisagrees { fit: classes.to_string(), typed: typed.name(), computed: computed.name() },
        );
    }
    Some(Choice { label: label?, size, reason, classes, fit_type: typed.unwrap_or(computed) })
}

/// The fit of a row, by whichever of its three keys is there. A fit may bring its own size.
fn find(reader: &mut Reader, fields: &Fields, size: &mut Option<Decimal>) -> Option<(Reason, Classes)> {
    if let Some(node) = fields.get("fit") {
        reader.refuse_beside(fields, "fit", &["use", "clearance"]);
        let text = reader.technical(node)?;
        let designation = reader.check(node, Designation::parse(&text))?;
        if designation.nominal.zip(*size).is_some_and(|(own, size)| own != size) {
            return reader.fail(fields.get("size")?, StructureFault::KeysClash { key: "size".to_owned(), other: text });
        }
        *size = size.or(designation.nominal);
        Some((Reason::Given, designation.classes))
    } else if let Some(node) = fields.get("use") {
        reader.refuse_beside(fields, "use", &["clearance"]);
        let names: Vec<(&str, &str)> = USES.iter().map(|own| (own.name, own.name)).chain(ALSO_CALLED).collect();
        let name = reader.choice(node, &names)?;
        let chosen = USES.iter().find(|own| own.name == name)?;
        Some((Reason::Use(chosen.name), chosen.usual()?))
    } else if let Some(node) = fields.get("clearance") {
        let (min, max) = reader.range(node)?;
        reader.required(fields, "size")?;
        let wanted = Size::between(min, max)?;
        let (classes, fit) = reader.check(node, principal::choose((*size)?, &wanted, reader.js))?;
        Some((Reason::Clearance(wanted, Box::new(fit)), classes))
    } else {
        reader.fail(fields.node, FitFault::NoWayToChoose)
    }
}

impl Solved for Choices {
    fn answer(&self) -> Value {
        let rows = self.rows.iter().map(|row| json!({ "label": row.label.plain(true), "fit": row.classes.to_string(), "type": row.fit_type.name() }));
        json!({ "rows": rows.collect::<Vec<_>>() })
    }

    fn view(&self, _: &Setting) -> Data {
        let between =
            |min: Decimal, max: Decimal| Formula::new().deviation(min).text("\u{A0}…\u{A0}").deviation(max).mm();
        let row = |row: &Choice| {
            let (need, achieved) = match &row.reason {
                Reason::Given => (Data::None, None),
                Reason::Use(name) => (Data::word(format!("use-{name}")), None),
                Reason::Clearance(wanted, fit) => (
                    Data::word("wanted-clearance").with("range", between(wanted.min(), wanted.max())),
                    Some(between(fit.clearance(Limit::Min), fit.clearance(Limit::Max))),
                ),
            };
            data! {
                label: row.label.clone(),
                size: row.size.map(|size| Formula::new().text("Ø").number(size)),
                need: need,
                fit: Formula::new().text(row.classes),
                achieved: achieved,
                fit_type: Data::word(row.fit_type.name()),
            }
        };
        data! {
            ask: self.ask.clone(),
            has_sizes: self.rows.iter().any(|row| row.size.is_some()),
            has_needs: self.rows.iter().any(|row| !matches!(row.reason, Reason::Given)),
            rows: Data::list(self.rows.iter().map(row)),
        }
    }

    fn outcomes(&self) -> Vec<(&'static str, bool)> {
        FitType::ALL.map(|own| (own.name(), self.rows.iter().any(|row| row.fit_type == own))).into()
    }

    fn steps(&self) -> Vec<Step> {
        self.ask.iter().map(|part| Step::new(&format!("step-{part}s"), self.rows.len())).collect()
    }
}
