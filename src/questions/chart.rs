//! `chart`: a figure of the course, drawn from the engine's own numbers.

use rust_decimal::Decimal;
use serde_json::{Value, json};

use super::{Asked, Kind, Setting, Solved};
use crate::drawing::charts::{CHARTS, Chart, Draw};
use crate::engine::principal::USES;
use crate::reader::Reader;
use crate::sheet::{Data, Formula, Prose, data};

pub const KIND: Kind = Kind { name: "chart", keys: &["gaps", "caption"], brief: &[], read };

const PRINCIPAL_FITS: &str = "principal-fits";
const HOLES: [&str; 5] = ["H6", "H7", "H8", "H9", "H11"];

struct Named {
    name: &'static str,
    /// The table of principal fits is set as a table.
    draw: Option<Draw>,
    gaps: bool,
    caption: Option<Prose>,
}

pub fn names() -> Vec<String> {
    CHARTS.iter().map(|(name, _)| *name).chain([PRINCIPAL_FITS]).map(str::to_owned).collect()
}

fn read(reader: &mut Reader, asked: &Asked) -> Option<Box<dyn Solved>> {
    let gaps = reader.optional(asked.fields, "gaps", Reader::flag).unwrap_or(false);
    let caption = reader.optional(asked.fields, "caption", Reader::prose);
    let charts = CHARTS.iter().map(|(name, draw)| (*name, (*name, Some(*draw))));
    let (name, draw) =
        reader.choice(asked.value, &charts.chain([(PRINCIPAL_FITS, (PRINCIPAL_FITS, None))]).collect::<Vec<_>>())?;
    Some(Box::new(Named { name, draw, gaps, caption }))
}

/// A row for each shaft letter, under its use, with the shaft's grades for each hole.
fn principal_fits() -> Data {
    let uses = USES.iter().map(|own| {
        let mut letters: Vec<&str> = own.fits().map(|fit| fit.shaft.letter()).collect();
        letters.dedup();
        let row = |letter: &str| {
            let cell = |hole: &str| {
                let fits = own.fits().filter(|fit| fit.shaft.letter() == letter && fit.hole.to_string() == hole);
                let grades = fits.map(|fit| Formula::new().number(Decimal::from(fit.shaft.grade())));
                grades.reduce(|first, second| first.operator("/").then(second))
            };
            data! { letter: Formula::new().text(letter), grades: Data::list(HOLES.map(cell)) }
        };
        data! { name: Data::word(format!("use-{}", own.name)), rows: Data::list(letters.into_iter().map(row)) }
    });
    data! { holes: Data::list(HOLES.map(|hole| Formula::new().text(hole))), uses: Data::list(uses) }
}

impl Solved for Named {
    fn answer(&self) -> Value {
        json!({ "name": self.name })
    }

    fn view(&self, setting: &Setting) -> Data {
        data! {
            drawing: self.draw.map(|draw| Chart::make(draw, setting.style, self.gaps).fitted(setting.width, setting.height / 2.0)),
            principal: self.draw.is_none().then(principal_fits),
            gaps: self.gaps,
            caption: self.caption.clone(),
        }
    }

    fn is_task(&self) -> bool {
        false
    }

    fn has_answers(&self) -> bool {
        self.gaps
    }
}
