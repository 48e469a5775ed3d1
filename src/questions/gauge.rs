//! `gauge`: the go and no-go sizes for a hole or a shaft, and which parts pass.

use rust_decimal::Decimal;
use serde_json::{Value, json};

use super::{Asked, Kind, Setting, Solved, Step, answers};
use crate::drawing::gauges::{self, Form};
use crate::engine::gauge::Gauge;
use crate::engine::iso::Feature;
use crate::engine::notation::Dimension;
use crate::engine::quantities::{self, Quantity, Working};
use crate::engine::size::{Limit, Size};
use crate::fault::{MetrologyFault, StructureFault};
use crate::reader::Reader;
use crate::sheet::{Data, Formula, Row, data};
use crate::source::Node;

pub const KIND: Kind = Kind {
    name: "gauge",
    keys: &["for", "type", "tolerance", "wear", "parts"],
    brief: &[("GO", "go"), ("NO GO", "no_go"), ("", "accepted")],
    read,
};

const FEATURES: [(&str, Feature); 2] = [("hole", Feature::Hole), ("shaft", Feature::Shaft)];
const FORMS: [(&str, Form, Feature); 3] =
    [("plug", Form::Plug, Feature::Hole), ("snap", Form::Snap, Feature::Shaft), ("ring", Form::Ring, Feature::Shaft)];

struct Gauged {
    dimension: Dimension,
    gauge: Gauge,
    form: (&'static str, Form),
    /// Gauge tolerance and wear, as percentages.
    percents: [Decimal; 2],
    parts: Vec<Decimal>,
}

fn read_percent(reader: &mut Reader, node: &Node) -> Option<Decimal> {
    let text = reader.text(node).map(crate::source::typed::technical)?;
    let value = reader.number(&node.piece(text.trim_matches(['%', ' '])))?;
    // `0,1` is far more likely a tenth, or millimetres, than a thousandth.
    let is_doubtful = !text.contains('%') && value > Decimal::ZERO && value < Decimal::ONE;
    if value < Decimal::ZERO || is_doubtful || text.ends_with("mm") {
        reader.fail(node, MetrologyFault::BadPercent { value })
    } else {
        Some(value)
    }
}

fn read(reader: &mut Reader, asked: &Asked) -> Option<Box<dyn Solved>> {
    let fields = asked.fields;
    let percents = ["tolerance", "wear"].map(|key| reader.optional(fields, key, read_percent).unwrap_or_default());
    let parts = reader.optional(fields, "parts", |reader, node| {
        let sizes = reader.numbers(node, &["mm", "ملم", "مم"])?;
        reader.each(sizes, |reader, size| reader.require_positive(node, size))
    });
    let stated = reader.option(fields, "for", &FEATURES);
    let form = reader.option(fields, "type", &FORMS.map(|form| (form.0, form)));
    let dimension = reader.dimension(asked.value, None)?;

    let known = dimension.class.map(|class| class.feature()).or(stated).or(form.map(|(.., feature)| feature));
    let feature = known.or_else(|| {
        if fields.has("for") {
            None
        } else {
            reader.fail(asked.value, StructureFault::MissingKey { key: "for".to_owned() })
        }
    })?;
    for (key, _) in [("for", stated), ("type", form.map(|(.., own)| own))]
        .into_iter()
        .filter(|(_, own)| own.is_some_and(|own| own != feature))
    {
        let node = fields.get(key)?;
        reader.error(node, MetrologyFault::WrongFeature { word: node.text()?.to_owned() });
    }
    let (name, form, _) = form.or(FORMS.into_iter().find(|(.., own)| *own == feature))?;
    let at = fields.get("tolerance").or(fields.get("wear")).unwrap_or(asked.value);
    let gauge = reader.check(at, Gauge::new(dimension.size, feature, percents[0], percents[1]))?;
    Some(Box::new(Gauged { dimension, gauge, form: (name, form), percents, parts: parts.unwrap_or_default() }))
}

impl Gauged {
    fn feature(&self) -> &'static str {
        if self.gauge.feature == Feature::Hole { "hole" } else { "shaft" }
    }

    /// One gauge: from the work's `limit`, inwards by the wear allowance and then by its own tolerance.
    fn gauge_rows(&self, word: &str, size: &Size, limit: Limit, wear: Decimal) -> Vec<Row> {
        let Gauge { work, feature, tolerance, .. } = self.gauge;
        let inwards = limit == Limit::Min;
        let quantity = if inwards { Quantity::Min } else { Quantity::Max };
        let mut start = super::size::symbol(quantity, Some(feature));
        if !wear.is_zero() {
            start = start
                .plus_or_minus(inwards)
                .symbol("wear")
                .equals()
                .number(work.limit(limit))
                .plus_or_minus(inwards)
                .number(wear);
        }
        let mut rows =
            vec![Row::formula(start.equals().number(size.limit(limit)).mm()).labelled(format!("{word}-size"))];
        if !tolerance.is_zero() {
            let end = Formula::new()
                .number(size.limit(limit))
                .plus_or_minus(inwards)
                .number(tolerance)
                .equals()
                .number(size.limit(limit.opposite()));
            rows.push(Row::formula(end.mm()).labelled("other-limit"));
        }
        rows
    }

    fn rows(&self) -> Vec<Row> {
        let Gauge { work, feature, tolerance, wear, go, no_go } = self.gauge;
        let known: &[Quantity] = if work.nominal().is_some() {
            &[Quantity::Nominal, Quantity::Upper, Quantity::Lower]
        } else {
            &[Quantity::Max, Quantity::Min]
        };
        let steps = quantities::steps(known, Working::Limits);
        let needed = steps.iter().filter(|step| step.result != Quantity::Tolerance || !(tolerance + wear).is_zero());
        let mut rows: Vec<Row> = needed
            .map(|step| Row::formula(super::size::working(step, &work, Some(feature))).labelled(step.result.name()))
            .collect();
        for ((word, value), percent) in [("gauge-tolerance", tolerance), ("wear", wear)]
            .into_iter()
            .zip(self.percents)
            .filter(|(_, percent)| !percent.is_zero())
        {
            let share = Formula::new()
                .symbol(word)
                .equals()
                .number(percent)
                .text("\u{A0}%")
                .operator("×")
                .number(work.tolerance());
            rows.push(Row::formula(share.equals().number(value).mm()).labelled(word));
        }
        let limit = Gauge::go_limit(feature);
        rows.extend(self.gauge_rows("go", &go, limit, wear));
        rows.extend(self.gauge_rows("no-go", &no_go, limit.opposite(), Decimal::ZERO));
        rows.extend(self.parts.iter().map(|part| {
            let verdict = match self.gauge.broken_limit(*part) {
                None => "accepted".to_owned(),
                Some(broken) => {
                    format!("rejected-{}-{}", self.feature(), if broken == Limit::Max { "large" } else { "small" })
                }
            };
            Row::text(Data::word(verdict)).headed(Formula::new().number(*part).mm())
        }));
        rows
    }
}

impl Solved for Gauged {
    fn answer(&self) -> Value {
        let limits = |size: &Size| json!({ "min": answers::number(size.min()), "max": answers::number(size.max()) });
        let accepted: Vec<bool> = self.parts.iter().map(|part| self.gauge.broken_limit(*part).is_none()).collect();
        json!({ "go": limits(&self.gauge.go), "no_go": limits(&self.gauge.no_go), "accepted": accepted })
    }

    fn view(&self, setting: &Setting) -> Data {
        let percents =
            ["gauge-tolerance", "wear"].into_iter().zip(self.percents).filter(|(_, percent)| !percent.is_zero());
        let percents = percents.map(
            |(word, percent)| data! { term: Data::word(word), value: Formula::new().number(percent).text("\u{A0}%") },
        );
        let room = if setting.width < 150.0 { setting.width } else { setting.width / 2.0 - 3.0 };
        data! {
            form: self.form.0,
            feature: Data::word(self.feature()),
            size: Formula::new().spelt_out(&self.dimension),
            percents: Data::list(percents),
            has_parts: !self.parts.is_empty(),
            tool: gauges::tool(&self.gauge, self.form.1, setting.style).fitted(room, setting.height),
            zones: gauges::zones(&self.gauge, setting.style).fitted(room, setting.height),
            rows: self.rows(),
        }
    }

    fn outcomes(&self) -> Vec<(&'static str, bool)> {
        let any = |accepted: bool| self.parts.iter().any(|part| self.gauge.broken_limit(*part).is_none() == accepted);
        vec![("accepted", any(true)), ("rejected", any(false))]
    }

    fn steps(&self) -> Vec<Step> {
        let parts = (!self.parts.is_empty()).then(|| Step::new("step-parts", self.parts.len().min(4)));
        [Step::new("go-size", 2), Step::new("no-go-size", 2)].into_iter().chain(parts).collect()
    }
}
