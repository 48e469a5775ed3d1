//! `lesson`: prose, with gaps for the pupil to fill.

use serde_json::{Value, json};

use super::{Asked, Kind, Setting, Solved, Step};
use crate::reader::Reader;
use crate::sheet::{Data, Prose, data};

pub const KIND: Kind = Kind { name: "lesson", keys: &[], brief: &[("", "gaps")], read };

struct Lesson(Prose);

fn read(reader: &mut Reader, asked: &Asked) -> Option<Box<dyn Solved>> {
    Some(Box::new(Lesson(reader.prose(asked.value)?)))
}

impl Solved for Lesson {
    fn answer(&self) -> Value {
        json!({ "gaps": self.0.gaps() })
    }

    fn view(&self, _: &Setting) -> Data {
        data! { prose: self.0.clone() }
    }

    fn has_answers(&self) -> bool {
        !self.0.gaps().is_empty()
    }

    fn steps(&self) -> Vec<Step> {
        Step::for_gaps(self.0.gaps().len())
    }

    fn is_task(&self) -> bool {
        false
    }
}
