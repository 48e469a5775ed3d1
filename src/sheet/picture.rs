//! Images from a teacher's files.

use std::sync::Arc;

use rust_decimal::Decimal;

use super::{Point, Prose, Rect};
use crate::engine::assembly::PartNumber;

/// An image that is known to decode. Sizes are in its own pixels, once it stands upright.
#[derive(Debug, Clone)]
pub struct Picture {
    /// The name under which the Typst source finds it.
    pub file: String,
    pub bytes: Arc<[u8]>,
    /// The page of a PDF, from 1.
    pub page: usize,
    pub width: f64,
    pub height: f64,
    /// The part that `bytes` hold.
    pub held: Rect,
    /// The part that is printed.
    pub crop: Rect,
}

/// A picture at its size on the page.
#[derive(Debug, Clone)]
pub struct Figure {
    pub picture: Picture,
    /// As printed, in millimetres.
    pub width: f64,
    /// Whether the teacher has set that width, so that it is kept.
    pub is_sized: bool,
    pub caption: Option<Prose>,
}

/// A point on a face of a scanned assembly, and the parts that meet there.
#[derive(Debug, Clone)]
pub struct MarkedFace {
    /// In pixels.
    pub at: Point,
    /// Along the axis: `x`, or `-y` when upright.
    pub position: Decimal,
    pub parts: Vec<PartNumber>,
}

/// A teacher's own assembly drawing.
#[derive(Debug, Clone)]
pub struct Scan {
    pub picture: Picture,
    pub is_upright: bool,
    pub faces: Vec<MarkedFace>,
}
