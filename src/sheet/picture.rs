//! Images from a teacher's files.

use std::sync::Arc;

use super::{Prose, Rect};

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

#[derive(Debug, Clone)]
pub struct Figure {
    pub picture: Picture,
    /// As printed, in millimetres.
    pub width: f64,
    pub caption: Option<Prose>,
}
