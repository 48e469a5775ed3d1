//! The document that `tamrin proof` prints.

use super::exercise::Exercise;
use super::{Document, Header, Page};
use crate::kinds::assembly::overlay::Scan;
use crate::kinds::{Question, Setting, Solved};
use crate::sheet::{Answer, Data, Style, data};

/// Room for the line of instructions above the image.
const INSTRUCTIONS: f64 = 30.0;

impl Solved for Scan {
    fn answer(&self) -> Answer {
        Answer::None
    }

    fn view(&self, setting: &Setting) -> Data {
        data! { drawing: self.proof(setting.width, setting.height - INSTRUCTIONS).fitted(setting.width, setting.height) }
    }

    fn is_task(&self) -> bool {
        false
    }
}

impl Document {
    pub fn proof(scans: &[Scan]) -> Self {
        let questions = scans.iter().map(|scan| Question::unasked("proof", Box::new(scan.clone()))).collect();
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
