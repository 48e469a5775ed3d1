//! The templates and the library that are built into the binary.

use include_dir::{Dir, include_dir};

static TEMPLATES: Dir = include_dir!("$TAMRIN_ROOT/templates");
static EXERCISES: Dir = include_dir!("$TAMRIN_ROOT/exercises");

/// A built-in template, by its path under `templates`.
pub fn template(path: &str) -> Option<&'static str> {
    TEMPLATES.get_file(path)?.contents_utf8()
}

/// A file of the library, by its path under `exercises`.
pub fn exercise(path: &str) -> Option<&'static [u8]> {
    Some(EXERCISES.get_file(path)?.contents())
}

/// The names that `assembly` takes.
pub fn mechanisms() -> Vec<&'static str> {
    let files = EXERCISES.get_dir("mechanisms").into_iter().flat_map(Dir::files);
    files.filter_map(|file| file.path().file_stem()?.to_str()).collect()
}

/// Every file under a folder, by its path with `/`.
fn files(folder: &'static Dir) -> Vec<(String, &'static [u8])> {
    let own = folder.files().map(|file| (file.path().to_string_lossy().replace('\\', "/"), file.contents()));
    own.chain(folder.dirs().flat_map(files)).collect()
}

pub fn templates() -> Vec<(String, &'static [u8])> {
    files(&TEMPLATES)
}
