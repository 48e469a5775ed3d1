//! Paper, columns, font and digits.

use crate::reader::{Fields, Reader};
use crate::source::typed;

/// Width and height in millimetres.
const PAPERS: &[(&str, (f64, f64))] =
    &[("a4", (210.0, 297.0)), ("a5", (148.0, 210.0)), ("a3", (297.0, 420.0)), ("letter", (215.9, 279.4))];
const FONTS: &[(&str, &str)] = &[("naskh", "Noto Naskh Arabic"), ("amiri", "Amiri")];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Digits {
    Western,
    Eastern,
}

#[derive(Debug, Clone)]
pub struct Page {
    pub width: f64,
    pub height: f64,
    pub columns: usize,
    pub font: String,
    pub digits: Digits,
}

impl Default for Page {
    fn default() -> Self {
        let (width, height) = PAPERS[0].1;
        Self { width, height, columns: 1, font: FONTS[0].1.to_owned(), digits: Digits::Western }
    }
}

impl Page {
    pub const MARGIN: f64 = 15.0;
    pub const TOP: f64 = 19.0;
    pub const BOTTOM: f64 = 16.0;
    pub const GUTTER: f64 = 8.0;

    pub fn read(reader: &mut Reader, fields: &Fields) -> Self {
        let (width, height) = reader.option(fields, "paper", PAPERS).unwrap_or(PAPERS[0].1);
        // Two columns on A5 would be too narrow for a line of working.
        let most_columns = if width < PAPERS[0].1.0 { 1 } else { 2 };
        let digits = reader.option(fields, "digits", &[("western", Digits::Western), ("eastern", Digits::Eastern)]);
        let added: Vec<(String, String)> =
            reader.added_families().into_iter().map(|family| (typed::keyword(&family), family)).collect();
        let fonts: Vec<(&str, &str)> =
            FONTS.iter().copied().chain(added.iter().map(|(name, family)| (name.as_str(), family.as_str()))).collect();
        let font = reader.option(fields, "font", &fonts);
        Self {
            width,
            height,
            columns: reader
                .optional(fields, "columns", |reader, node| reader.whole(node, 1..=most_columns))
                .unwrap_or(1),
            font: font.unwrap_or(FONTS[0].1).to_owned(),
            digits: digits.unwrap_or(Digits::Western),
        }
    }

    pub fn column_height(&self) -> f64 {
        self.height - Self::TOP - Self::BOTTOM
    }

    pub fn column_width(&self) -> f64 {
        let columns = self.columns as f64;
        (self.width - 2.0 * Self::MARGIN - Self::GUTTER * (columns - 1.0)) / columns
    }
}
