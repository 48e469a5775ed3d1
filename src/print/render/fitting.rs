//! How tightly a document is set.

use std::collections::BTreeMap;

/// Spacing, type and drawings as shares of their usual size, and the pitch of the dotted lines in millimetres.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Tightness {
    pub space: f64,
    pitch: f64,
    type_size: f64,
    drawings: f64,
}

impl Tightness {
    /// From the usual setting down to the floors, which still leave room to write.
    pub const LEVELS: [Self; 5] = [
        Self { space: 1.0, pitch: 8.0, type_size: 1.0, drawings: 1.0 },
        Self { space: 0.75, pitch: 7.6, type_size: 1.0, drawings: 0.95 },
        Self { space: 0.55, pitch: 7.3, type_size: 1.0, drawings: 0.88 },
        Self { space: 0.45, pitch: 7.0, type_size: 11.0 / 12.0, drawings: 0.8 },
        Self { space: 0.35, pitch: 6.5, type_size: 10.5 / 12.0, drawings: SMALLEST },
    ];
    /// That of a correction booklet, in which nobody writes.
    pub const CORRECTION: Self = Self { space: 0.35, pitch: 0.0, type_size: 10.0 / 12.0, drawings: 1.0 };
    /// So many levels may be taken unasked, to save a nearly empty page.
    pub const MILD: usize = 4;

    /// The least share of its usual length that a document can come to.
    pub fn at_best(self) -> f64 {
        self.drawings.min(self.pitch / 8.0) * self.type_size * (0.8 + 0.2 * self.space)
    }

    /// The share of its size that a drawing may still give to avoid a break.
    pub fn drawing_give(self) -> f64 {
        // The labels of a correction's drawings stay as large as its text.
        (1.0 - SMALLEST / self.drawings).min(if self == Self::CORRECTION { 0.12 } else { 0.25 })
    }

    /// The same, of the space between blocks.
    pub fn space_give(self) -> f64 {
        (1.0 - Self::LEVELS[4].space / self.space).min(0.55)
    }
}

/// No drawing is printed smaller than this.
const SMALLEST: f64 = 0.7;

/// All that is decided to make a document fill its pages.
#[derive(Debug, Clone, PartialEq)]
pub struct Fitting {
    pub tightness: Tightness,
    /// The share that single drawings keep, by their places in the document.
    pub scales: BTreeMap<usize, f64>,
    /// The same, of the spacing of single headings and questions.
    pub spaces: BTreeMap<usize, f64>,
}

impl Default for Fitting {
    fn default() -> Self {
        Tightness::LEVELS[0].into()
    }
}

impl From<Tightness> for Fitting {
    fn from(tightness: Tightness) -> Self {
        Self { tightness, scales: BTreeMap::new(), spaces: BTreeMap::new() }
    }
}

impl Fitting {
    pub(super) fn scale(&self, drawing: usize) -> f64 {
        self.tightness.drawings * self.scales.get(&drawing).unwrap_or(&1.0)
    }

    pub(super) fn spacing(&self, place: usize) -> String {
        self.spaces.get(&place).map_or("1".to_owned(), |share| format!("{share:.3}"))
    }

    /// It stands before any template, so that a school's own can use the built-in helpers.
    pub(super) fn preamble(&self) -> String {
        let Tightness { space, pitch, type_size, .. } = self.tightness;

        let is_least = self.tightness == Tightness::CORRECTION;
        // A table's cells lose height as the dotted lines do.
        let cells = if is_least { 0.4 } else { 1.0 - (8.0 - pitch) / 4.0 };
        format!(
            "#let tightness = (space: {space}, pitch: {pitch}mm, cells: {cells:.2}, type: {type_size:.4}, is-least: {is_least})\n"
        )
    }
}
