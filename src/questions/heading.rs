//! `heading`: the title of a section inside an exercise.

use serde_json::{Value, json};

use super::{Asked, Kind, Setting, Solved};
use crate::reader::Reader;
use crate::sheet::{Data, Prose, data};

pub const KIND: Kind = Kind { name: "heading", keys: &["english"], brief: &[], read };

struct Heading {
    title: Prose,
    english: Option<Prose>,
}

fn read(reader: &mut Reader, asked: &Asked) -> Option<Box<dyn Solved>> {
    let english = reader.optional(asked.fields, "english", Reader::prose);
    Some(Box::new(Heading { title: reader.prose(asked.value)?, english }))
}

impl Solved for Heading {
    fn answer(&self) -> Value {
        json!({})
    }

    fn view(&self, _: &Setting) -> Data {
        data! { title: self.title.clone(), plain: self.title.plain(false).as_str(), english: self.english.clone() }
    }

    fn is_task(&self) -> bool {
        false
    }
}
