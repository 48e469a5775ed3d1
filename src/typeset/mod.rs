//! Typst, in process: source to pages, and pages to PDF and PNG. It reads nothing from the disk.

mod fonts;
mod images;
mod world;

use std::collections::BTreeMap;
use std::sync::Arc;

use typst::diag::SourceDiagnostic;
use typst_layout::PagedDocument;
use typst_pdf::PdfOptions;
use typst_render::RenderOptions;

pub use fonts::FILES as FONT_FILES;

use self::world::Sandbox;
use crate::fault::FileFault;
use crate::reader::Press;
use crate::sheet::Picture;

const PNG_DOTS_PER_INCH: f64 = 144.0;

pub struct Typesetter;

impl Press for Typesetter {
    fn has_glyph(&self, character: char) -> bool {
        fonts::has_glyph(character)
    }

    fn open(&self, path: &str, bytes: Vec<u8>, page: usize) -> Result<Picture, FileFault> {
        images::open(path, bytes, page)
    }
}

pub struct Pages(PagedDocument);

fn failure(reason: impl ToString) -> FileFault {
    FileFault::Template { reason: reason.to_string() }
}

fn first_of(errors: &[SourceDiagnostic]) -> FileFault {
    failure(errors.first().map_or("", |error| error.message.as_str()))
}

impl Pages {
    pub fn compile(source: String, images: &BTreeMap<String, Arc<[u8]>>) -> Result<Self, FileFault> {
        typst::compile(&Sandbox::new(source, images)).output.map(Self).map_err(|errors| first_of(&errors))
    }

    pub fn pdf(&self) -> Result<Vec<u8>, FileFault> {
        // Tags describe hidden answers too, such as how many cells and paragraphs they have.
        typst_pdf::pdf(&self.0, &PdfOptions { tagged: false, ..PdfOptions::default() })
            .map_err(|errors| first_of(&errors))
    }

    pub fn pngs(&self) -> Result<Vec<Vec<u8>>, FileFault> {
        let options = RenderOptions { pixel_per_pt: (PNG_DOTS_PER_INCH / 72.0).into(), ..RenderOptions::default() };
        self.0.pages().iter().map(|page| typst_render::render(page, &options).encode_png().map_err(failure)).collect()
    }

    #[cfg(test)]
    pub fn laid_out(&self) -> &PagedDocument {
        &self.0
    }
}

/// Typst keeps what it has computed for ever, unless it is told to let go between documents.
pub fn release_memory() {
    comemo::evict(1);
}
