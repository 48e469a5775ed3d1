//! A document of things that the program puts on the page by itself.

use super::exercise::Exercise;
use super::{Document, Header, Page};
use crate::kinds::Question;
use crate::sheet::Style;

impl Document {
    /// A page with no header, for `tamrin proof`.
    pub fn bare(questions: Vec<Question>) -> Self {
        Self {
            title: None,
            code: None,
            pupil: None,
            style: Style::dz(),
            page: Page::default(),
            header: Header::bare(false),
            exercises: vec![Exercise { questions, ..Exercise::default() }],
            js: Default::default(),
            booklet: Default::default(),
            points: None,
            is_single: true,
        }
    }
}
