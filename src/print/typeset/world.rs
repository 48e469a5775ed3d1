//! All that Typst can see: one source, its images and the fonts.

use std::collections::BTreeMap;
use std::sync::{Arc, LazyLock};

use typst::diag::{FileError, FileResult};
use typst::foundations::{Bytes, Datetime, Duration};
use typst::syntax::{FileId, Source};
use typst::text::{Font, FontBook};
use typst::utils::LazyHash;
use typst::{Library, LibraryExt, World};

use super::fonts::Fonts;
use super::parts::Parted;

static LIBRARY: LazyLock<LazyHash<Library>> =
    LazyLock::new(|| LazyHash::new(Library::builder().with_inputs(super::natives::inputs()).build()));

/// Builds and hashes Typst's library ahead of its first use.
pub fn warm_up() {
    typst::utils::hash128(&*LIBRARY);
}

pub struct Sandbox<'s> {
    fonts: &'s Fonts,
    main: Source,
    /// The files that `main` may bring in.
    pub parted: Option<&'s Parted<'s>>,
    images: BTreeMap<String, Bytes>,
}

impl<'s> Sandbox<'s> {
    /// For one compilation.
    pub fn new(main: Source, images: &BTreeMap<String, Arc<[u8]>>, fonts: &'s Fonts) -> Self {
        let images = images.iter().map(|(name, bytes)| (name.clone(), Bytes::new(bytes.clone()))).collect();
        Self { fonts, main, parted: None, images }
    }
}

impl World for Sandbox<'_> {
    fn library(&self) -> &LazyHash<Library> {
        &LIBRARY
    }

    fn book(&self) -> &LazyHash<FontBook> {
        self.fonts.store.book()
    }

    fn main(&self) -> FileId {
        self.main.id()
    }

    fn source(&self, id: FileId) -> FileResult<Source> {
        if id == self.main.id() {
            Ok(self.main.clone())
        } else {
            self.parted.and_then(|parted| parted.source(id)).ok_or(FileError::AccessDenied)
        }
    }

    fn file(&self, id: FileId) -> FileResult<Bytes> {
        self.images.get(id.get().vpath().get_without_slash()).cloned().ok_or(FileError::AccessDenied)
    }

    fn font(&self, index: usize) -> Option<Font> {
        self.fonts.store.font(index)
    }

    fn today(&self, _: Option<Duration>) -> Option<Datetime> {
        None
    }
}
