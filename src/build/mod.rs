//! The one path from a file to its PDFs, which every command takes.

mod output;
mod plan;
mod proof;

use std::path::{Path, PathBuf};

use rayon::prelude::*;

pub use output::{Output, stop_between_writes, write_all};
pub use plan::{Job, plan};

pub use proof::proof;

use crate::document::Document;
use crate::drawing::scan::Scan;
use crate::fault::{Fault, FileFault, Place};
use crate::reader::Reader;
use crate::render::{self, Rendered, Side};
use crate::source::Folder;
use crate::typeset::{self, Pages, Typesetter};

/// Where `--typst` puts the fonts, beside the sources.
const FONT_FOLDER: &str = "tamrin-fonts";

/// A document as far as it could be read.
pub struct Loaded {
    /// Present only if no fault is an error.
    pub document: Option<Document>,
    pub faults: Vec<Fault>,
    pub inputs: Vec<PathBuf>,
    pub scans: Vec<Scan>,
}

/// Reads and solves the file at `path`. Its includes and images may not leave `root`.
pub fn load(path: &Path, root: Option<&Path>) -> Loaded {
    load_with(path, root, |reader| reader.bytes(path))
}

/// As `load`, with the file's bytes from `read`.
pub fn load_with(
    path: &Path,
    root: Option<&Path>,
    read: impl FnOnce(&mut Reader) -> Result<Vec<u8>, FileFault>,
) -> Loaded {
    let failed = |cause: FileFault| Loaded {
        document: None,
        faults: vec![Fault::error(Place::CommandLine, cause)],
        inputs: vec![path.to_owned()],
        scans: Vec::new(),
    };
    let mut reader = match Folder::new(root.or(path.parent()).unwrap_or(Path::new(""))) {
        Ok(folder) => Reader::new(folder, &Typesetter),
        Err(cause) => return failed(cause),
    };
    let bytes = match read(&mut reader) {
        Ok(bytes) => bytes,
        Err(cause) => return failed(cause),
    };
    let document = reader.tree(path, &bytes).and_then(|tree| Document::read(&mut reader, &tree));
    let Reader { mut faults, inputs, scans, .. } = reader;
    // Keys are read in the program's order; the teacher reads the file from the top.
    faults.sort_by_cached_key(|fault| match &fault.place {
        Place::Text(span) => (inputs.iter().position(|input| *input == span.source.path), span.range.start),
        _ => (None, 0),
    });
    faults.dedup_by_key(|fault| format!("{fault:?}"));
    Loaded { document: document.filter(|_| !faults.iter().any(Fault::is_error)), faults, inputs, scans }
}

/// What a build makes of each document.
#[derive(Debug, Clone)]
pub struct Products {
    pub sides: Vec<Side>,
    pub study: bool,
    pub png: bool,
    pub typst: bool,
}

/// Every file of one document, in memory. `stem` is their path without `.blank.pdf`.
pub fn produce(document: &Document, stem: &Path, products: &Products) -> Result<Vec<Output>, FileFault> {
    let rendered = render::render(document, false)?;
    let study = products.study.then(|| render::render(document, true)).transpose()?;
    let copies = products
        .sides
        .iter()
        .map(|side| (side.name(), &rendered, *side))
        .chain(study.iter().map(|study| ("study", study, Side::Blank)));
    let sides: Vec<Result<Vec<Output>, FileFault>> = copies
        .collect::<Vec<_>>()
        .into_par_iter()
        .map(|(name, rendered, side)| produce_side(name, rendered, side, stem, products))
        .collect();
    typeset::release_memory();
    let mut outputs: Vec<Output> = sides.into_iter().collect::<Result<Vec<_>, _>>()?.into_iter().flatten().collect();
    if products.typst {
        let beside = |name: &str, bytes: &[u8]| Output { path: stem.with_file_name(name), bytes: bytes.to_vec() };
        outputs.extend(rendered.images.iter().map(|(name, bytes)| beside(name, bytes)));
        outputs.extend(typeset::FONT_FILES.iter().map(|(name, bytes)| beside(&format!("{FONT_FOLDER}/{name}"), bytes)));
    }
    Ok(outputs)
}

fn produce_side(
    name: &str,
    rendered: &Rendered,
    side: Side,
    stem: &Path,
    products: &Products,
) -> Result<Vec<Output>, FileFault> {
    let output = |ending: &str, bytes: Vec<u8>| Output { path: named(stem, &format!("{name}{ending}")), bytes };
    let pages = Pages::compile(rendered.source(side), &rendered.images)?;
    let mut outputs = vec![output(".pdf", pages.pdf()?)];
    if products.png {
        outputs.extend(pages.pngs()?.into_iter().zip(1..).map(|(png, number)| output(&format!("-{number}.png"), png)));
    }
    if products.typst {
        let usage = format!("// typst compile --ignore-system-fonts --font-path {FONT_FOLDER} FILE\n");
        outputs.push(output(".typ", (usage + &rendered.source(side)).into_bytes()));
    }
    Ok(outputs)
}

/// `stem.ending`, whatever dots the stem has of its own.
fn named(stem: &Path, ending: &str) -> PathBuf {
    let mut name = stem.as_os_str().to_owned();
    name.push(format!(".{ending}"));
    name.into()
}
