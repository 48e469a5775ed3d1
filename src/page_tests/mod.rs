//! Tests on the laid-out pages. They live in the crate so that Typst's frames need not be public.

mod any_text;
mod booklets;
mod chain_layout;
mod marks;
mod reading_order;
mod saved_again;
mod sides;

use std::path::{Path, PathBuf};

use self::marks::Sheet;
use crate::build::{self, Loaded};
use crate::document::Document;
use crate::fault::Language;
use crate::render::{self, Side};
use crate::sheet::{Data, Drawing};
use crate::typeset::Pages;

fn whole(loaded: Loaded) -> Document {
    let faults: String = loaded.faults.iter().map(|fault| fault.report(Language::En)).collect();
    loaded.document.unwrap_or_else(|| panic!("{faults}"))
}

fn document(yaml: &str) -> Document {
    whole(build::load_with(Path::new("test.yaml"), None, |_| Ok(yaml.as_bytes().to_vec())))
}

/// The blank and the key.
fn sheets(document: &Document) -> [Sheet; 2] {
    let rendered = render::render(document, false).unwrap();
    Side::BOTH.map(|side| Sheet::of(&Pages::compile(rendered.source(side), &rendered.images).unwrap()))
}

fn drawings(document: &Document) -> Vec<Drawing> {
    fn gather(data: Data) -> Vec<Drawing> {
        match data {
            Data::Drawing(drawing) => vec![drawing],
            Data::List(items) => items.into_iter().flat_map(gather).collect(),
            Data::Map(fields) => fields.into_iter().flat_map(|(_, field)| gather(field)).collect(),
            _ => Vec::new(),
        }
    }
    gather(document.view())
}

fn shipped() -> Vec<PathBuf> {
    let (jobs, _) = build::plan(&[Path::new(env!("CARGO_MANIFEST_DIR")).join("exercises")], None);
    jobs.into_iter().map(|job| job.source).collect()
}
