//! Images: `figure: FILE`, or a map with `file`, `page`, `crop`, `width` and `caption`.

use std::path::PathBuf;

use rust_decimal::prelude::ToPrimitive;

use super::{Fields, Reader};
use crate::engine::number::Cursor;
use crate::fault::FileFault;
use crate::limits;
use crate::sheet::{Figure, Picture, Rect};
use crate::source::{self, Node};

/// A figure without a `width` fits this height, and prints no coarser than a screen shows it.
const USUAL_HEIGHT: f64 = 75.0;
const MILLIMETRES_PER_PIXEL: f64 = 25.4 / 96.0;
/// The share of the column's width that a figure's height may reach, so that it fits any page.
const TALLEST: f64 = 1.0;

/// What the typesetter can print, asked while a fault can still name its line.
pub trait Press {
    fn has_glyph(&self, character: char) -> bool;

    /// The families that `--font-path` brings.
    fn added_families(&self) -> Vec<String>;

    /// Decodes an image; `path` is for the fault.
    fn open(&self, path: &str, bytes: Vec<u8>, page: usize) -> Result<Picture, FileFault>;
}

impl Reader<'_> {
    pub fn figure(&mut self, node: &Node) -> Option<Figure> {
        let (picture, width, caption) = if node.is_map() {
            let fields = self.fields(node, &["file", "page", "crop", "width", "caption"])?;
            let width = self.optional(&fields, "width", Self::positive).and_then(|width| width.to_f64());
            let caption = self.optional(&fields, "caption", Self::prose);
            let file = self.required(&fields, "file")?;
            (self.picture(file, Some(&fields))?, width, caption)
        } else {
            (self.picture(node, None)?, None, None)
        };
        let aspect = picture.crop.width() / picture.crop.height();
        let usual = (picture.crop.width() * MILLIMETRES_PER_PIXEL).min(USUAL_HEIGHT * aspect);
        let width = width.unwrap_or(usual).min(self.width).min(TALLEST * self.width * aspect);
        Some(Figure { picture, width, caption })
    }

    fn open(&mut self, path: PathBuf, page: usize) -> Result<Picture, FileFault> {
        let key = (path, page);
        if let Some(known) = self.pictures.get(&key) {
            return Ok(known.clone());
        }
        self.inputs.push(key.0.clone());
        let bytes = self.images_left.spend(|| source::read_bytes(&key.0, limits::IMAGE_MEGABYTES))?;
        let picture = self.press.open(&key.0.display().to_string(), bytes, page)?;
        Ok(self.pictures.entry(key).or_insert(picture).clone())
    }

    /// The image that `file` names, at the `page` and `crop` of `options`.
    pub fn picture(&mut self, file: &Node, options: Option<&Fields>) -> Option<Picture> {
        let option = |key: &str| options.and_then(|fields| fields.get(key));
        let page = option("page").map_or(Some(1), |node| self.whole(node, 1..=100_000))?;
        let path = self.path(file)?;
        let opened = self.open(path, page);
        let at = option("page").filter(|_| matches!(opened, Err(FileFault::NoSuchPage { .. }))).unwrap_or(file);
        let mut picture = self.check(at, opened)?;
        if let Some(node) = option("crop") {
            let crop = crop(&self.technical(node)?)
                .filter(|crop| crop.right <= picture.width.ceil() && crop.bottom <= picture.height.ceil());
            let (width, height) = (picture.width.ceil() as u32, picture.height.ceil() as u32);
            picture.crop = self.check(node, crop.ok_or(FileFault::BadCrop { width, height }))?;
        }
        Some(picture)
    }
}

/// `left..right top..bottom`, in pixels.
fn crop(text: &str) -> Option<Rect> {
    let mut cursor = Cursor::new(text);
    let mut range = || {
        let (from, to) = cursor.range().ok()??;
        let _ = cursor.eat(";") || cursor.eat(",");
        Some((from.to_f64()?, to.to_f64()?)).filter(|(from, to)| 0.0 <= *from && from + 1.0 <= *to)
    };
    let ((left, right), (top, bottom)) = (range()?, range()?);
    cursor.at_end().then_some(Rect { left, top, right, bottom })
}
