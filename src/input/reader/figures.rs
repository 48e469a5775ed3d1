//! Images: `figure: FILE`, or a map with `file`, `page`, `crop`, `width` and `caption`.

use std::collections::HashMap;
use std::path::PathBuf;

use rust_decimal::Decimal;
use rust_decimal::prelude::ToPrimitive;

use super::{Fields, Key, Reader, keys};
use crate::engine::number::Cursor;
use crate::input::{self, FileFault, Form, Group, Node, PictureFault};
use crate::limits;
use crate::sheet::{Figure, Picture, Prose, Rect};

/// A figure without a `width` fits this height, and prints no coarser than a screen shows it.
const USUAL_HEIGHT: f64 = 75.0;
const MILLIMETRES_PER_PIXEL: f64 = 25.4 / 96.0;
/// The share of the column's width that a figure's height may reach, so that it fits any page.
const TALLEST: f64 = 1.0;

/// An image, alone or with its own keys.
pub const FIGURE: Key<Figure> =
    Key::new("figure", Form::Either(&[Form::File, Form::Keys(&KEYS)]), "الصورة", "An image.", Reader::figure);
const KEYS: Group = Group { name: "figure", keys: keys![FILE, CAPTION, WIDTH, PAGE, CROP] };
const FILE: Key = Key::node("file", Form::File, "الملف", "A PNG, JPEG, SVG or PDF file.").shown();
const CAPTION: Key<Prose> = Key::line("caption", "التعليق", "A numbered caption.").shown();
const WIDTH: Key<Decimal> = Key::positive("width", "العرض", "Its width on the page.").unit("mm").shown();
/// The page of a PDF that is shown.
pub const PAGE: Key<usize> = Key::whole::<1, 100_000>("page", "الصفحة", "The page of a PDF.");
/// The part of an image that is shown.
pub const CROP: Key = Key::node("crop", Form::Value, "القص", "left..right top..bottom, in pixels.");

/// The crops that have been made, by file, page and the bits of their corners.
pub(super) type Crops = HashMap<(String, usize, Vec<u64>), Option<(Picture, Vec<PictureFault>)>>;

/// What the typesetter can print, asked while a fault can still name its line.
pub trait Press: Send + Sync {
    fn has_glyph(&self, character: char) -> bool;

    /// The families that `--font-path` brings.
    fn added_families(&self) -> Vec<String>;

    /// Decodes an image; `path` is for the fault.
    fn open(&self, path: &str, bytes: Vec<u8>, page: usize) -> Result<Picture, FileFault>;

    /// The picture with no more in its file than its crop shows, and what could not be honoured.
    fn visible(&self, picture: Picture) -> Option<(Picture, Vec<PictureFault>)>;
}

impl Reader {
    /// An image at its width on the page.
    pub fn figure(&mut self, node: &Node) -> Option<Figure> {
        let (picture, width, caption) = if node.is_map() {
            let fields = self.fields(node, KEYS.keys)?;
            let width = self.optional(&fields, &WIDTH).and_then(|width| width.to_f64());
            let caption = self.optional(&fields, &CAPTION);
            let file = self.required_node(&fields, &FILE)?;
            (self.picture(file, Some(&fields))?, width, caption)
        } else {
            (self.picture(node, None)?, None, None)
        };
        let aspect = picture.crop.width() / picture.crop.height();
        let usual = (picture.crop.width() * MILLIMETRES_PER_PIXEL).min(USUAL_HEIGHT * aspect);
        let is_sized = width.is_some();
        let width = width.unwrap_or(usual).min(self.width).min(TALLEST * self.width * aspect);
        Some(Figure { picture, width, is_sized, caption })
    }

    fn open(&mut self, path: PathBuf, page: usize) -> Result<Picture, FileFault> {
        let key = (path, page);
        if let Some(known) = self.pictures.get(&key) {
            return Ok(known.clone());
        }
        self.inputs.push(key.0.clone());
        let bytes = self.images_left.spend(|| input::read_bytes(&key.0, limits::IMAGE_MEGABYTES))?;
        let picture = self.press.open(&key.0.display().to_string(), bytes, page)?;
        Ok(self.pictures.entry(key).or_insert(picture).clone())
    }

    /// The image that `file` names, at the `page` and `crop` of `options`.
    pub fn picture(&mut self, file: &Node, options: Option<&Fields>) -> Option<Picture> {
        let page = options.map_or(Ok(None), |fields| self.given(fields, &PAGE)).ok()?.unwrap_or(1);
        let path = self.path(file)?;
        let opened = self.open(path.clone(), page);
        let at = options
            .and_then(|fields| fields.get(&PAGE))
            .filter(|_| matches!(opened, Err(FileFault::NoSuchPage { .. })))
            .unwrap_or(file);
        let mut picture = self.check(at, opened)?;
        if let Some(node) = options.and_then(|fields| fields.get(&CROP)) {
            let crop = crop(&self.technical(node)?)
                .filter(|crop| crop.right <= picture.width.ceil() && crop.bottom <= picture.height.ceil());
            let (width, height) = (picture.width.ceil() as u32, picture.height.ceil() as u32);
            picture.crop = self.check(node, crop.ok_or(FileFault::BadCrop { width, height }))?;
        }
        let key = (
            picture.file.clone(),
            page,
            picture.crop.corners().iter().flat_map(|at| [at.x, at.y]).map(f64::to_bits).collect(),
        );
        let shown = self.shown.entry(key).or_insert_with(|| self.press.visible(picture)).clone();
        let (picture, doubts) =
            self.check(file, shown.ok_or(FileFault::BrokenImage { path: path.display().to_string() }))?;
        doubts.into_iter().for_each(|doubt| self.warn(file, doubt));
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
