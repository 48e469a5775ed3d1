//! The exercises that are built into the binary.

use std::path::Path;

use crate::embedded;
use crate::input::{self, Form, Node, Offer};

/// One file of the library.
#[derive(Clone)]
pub struct Sample {
    /// Under `exercises`, with `/`.
    pub path: String,
    pub bytes: &'static [u8],
}

/// Worksheets and lessons first, then each folder.
pub fn all() -> Vec<Sample> {
    embedded::exercises().into_iter().map(|(path, bytes)| Sample { path, bytes }).collect()
}

/// By its path without `.yaml`, or by its last name alone.
pub fn find(name: &str) -> Option<Sample> {
    let all = all();
    all.iter()
        .find(|exercise| exercise.name() == name)
        .or_else(|| all.iter().find(|exercise| exercise.short_name() == name))
        .cloned()
}

/// The names that `assembly` takes.
pub fn mechanisms() -> Vec<Offer> {
    let offer = |exercise: &Sample| Offer {
        name: exercise.short_name().to_owned(),
        title: exercise.title().unwrap_or_default(),
    };
    all().iter().filter(|exercise| exercise.path.starts_with("mechanisms/")).map(offer).collect()
}

/// The `title` at the top of a document.
pub fn title_of(bytes: &[u8], document: Form) -> Option<String> {
    Some(input::parse(Path::new(""), bytes, document, &mut Vec::new()).ok()?.get("title")?.text()?.to_owned())
}

impl Sample {
    /// Its path without `.yaml`.
    pub fn name(&self) -> &str {
        self.path.trim_end_matches(".yaml")
    }

    /// Its name without its folder.
    pub fn short_name(&self) -> &str {
        self.name().rsplit('/').next().unwrap_or_default()
    }

    /// The `title` at its top.
    pub fn title(&self) -> Option<String> {
        title_of(self.bytes, Form::Value)
    }

    /// The files that it includes. Only documents at the top of the library have any, so their paths hold beside a copy too.
    pub fn includes(&self) -> Vec<Self> {
        let tree = input::parse(Path::new(""), self.bytes, Form::Value, &mut Vec::new()).ok();
        let exercises = tree.as_ref().and_then(|tree| tree.get("exercises")).map_or(&[][..], Node::items);
        exercises
            .iter()
            .filter_map(|exercise| find(exercise.get("include")?.text()?.trim_end_matches(".yaml")))
            .collect()
    }
}
