//! New documents: the commented starter, or a copy from the library.

use std::path::Path;

use super::Output;
use crate::input::library::Sample;

/// The document at `path`, then the files that it needs beside it.
pub fn starter(path: &Path, from: Option<&Sample>) -> Vec<Output> {
    let document = Output {
        path: path.to_owned(),
        bytes: from.map_or(&include_bytes!("../starter.yaml")[..], |exercise| exercise.bytes).to_vec(),
    };
    let includes = from.into_iter().flat_map(Sample::includes);
    [document]
        .into_iter()
        .chain(includes.map(|file| Output { path: path.with_file_name(&file.path), bytes: file.bytes.to_vec() }))
        .collect()
}
