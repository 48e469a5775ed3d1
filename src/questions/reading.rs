//! `reading`: an instrument is drawn, and the pupil reads it.

use rust_decimal::Decimal;
use serde_json::{Value, json};

use super::{Asked, Kind, Setting, Solved, Step, answers};
use crate::drawing::instruments;
use crate::engine::instrument::{Instrument, Reading, Scale};
use crate::engine::number::tidy;
use crate::fault::SizeFault;
use crate::reader::Reader;
use crate::sheet::{Data, Formula, Row, data};

pub const KIND: Kind =
    Kind { name: "reading", keys: &["value", "resolution", "zero-error"], brief: &[("mm", "value")], read };

struct Shown {
    name: &'static str,
    reading: Reading,
    /// What the instrument shows when it is closed.
    zero_error: Option<Decimal>,
}

fn read(reader: &mut Reader, asked: &Asked) -> Option<Box<dyn Solved>> {
    let fields = asked.fields;
    let named = reader.choice(asked.value, &Instrument::NAMES.map(|named| (named.0, named)));
    let node = reader.required(fields, "value");
    let shown = node.and_then(|node| reader.number(node));
    let resolution = fields.get("resolution").map_or(Some(None), |node| reader.number(node).map(Some));
    let zero_error = reader.optional(fields, "zero-error", Reader::number).filter(|error| !error.is_zero());
    let (name, instrument) = named?;
    let scale = reader.check(fields.get("resolution").unwrap_or(asked.value), Scale::new(instrument, resolution?))?;
    let reading = reader.check(node?, scale.read(shown?))?;
    if let Some((node, error)) = fields.get("zero-error").zip(zero_error) {
        reader.check(node, scale.on_a_line(error))?;
        if reading.shown < error {
            return reader.fail(node, SizeFault::NotPositive { value: reading.shown - error });
        }
    }
    Some(Box::new(Shown { name, reading, zero_error }))
}

impl Shown {
    fn value(&self) -> Decimal {
        self.zero_error.map_or(self.reading.shown, |error| tidy(self.reading.shown - error))
    }

    fn has_fine_scale(&self) -> bool {
        self.reading.scale.instrument != Instrument::Rule
    }
}

impl Solved for Shown {
    fn answer(&self) -> Value {
        json!({ "main": answers::number(self.reading.main), "division": self.reading.division.to_string(), "value": answers::number(self.value()) })
    }

    fn view(&self, setting: &Setting) -> Data {
        let Reading { scale, shown, main, division } = self.reading;
        let fine = Decimal::from(division) * scale.resolution;
        let mut rows = Vec::new();
        let mut sum = Formula::new();
        if self.has_fine_scale() {
            rows.push(Row::formula(Formula::new().number(main).mm()).labelled(format!("{}-main", self.name)));
            let product = Formula::new()
                .number(division.into())
                .operator("×")
                .number(scale.resolution)
                .equals()
                .number(fine)
                .mm();
            rows.push(Row::formula(product).labelled(format!("{}-fine", self.name)));
        }
        if self.has_fine_scale() || division > 0 {
            sum = sum.number(main).operator("+").number(fine).equals();
        }
        rows.push(Row::formula(sum.number(shown).mm()).labelled("reading"));
        rows.extend(self.zero_error.map(|error| {
            Row::formula(Formula::new().number(shown).minus().deviation(error).equals().number(self.value()).mm())
                .labelled("corrected-reading")
        }));
        let drawing = instruments::draw(&self.reading, setting.width).fitted(setting.width, setting.height);
        data! {
            instrument: self.name,
            resolution: Formula::new().number(scale.resolution).mm(),
            zero_error: self.zero_error.map(|error| Formula::new().deviation(error).mm()),
            beside: scale.instrument == Instrument::Dial,
            drawing: drawing,
            rows: rows,
        }
    }

    fn steps(&self) -> Vec<Step> {
        let scales = ["main", "fine"]
            .into_iter()
            .filter(|_| self.has_fine_scale())
            .map(|scale| format!("{}-{scale}", self.name));
        let results = ["reading".to_owned()].into_iter().chain(self.zero_error.map(|_| "corrected-reading".to_owned()));
        scales.chain(results).map(|word| Step::new(&word, 1)).collect()
    }
}
