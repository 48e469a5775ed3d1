//! Decodes a teacher's image as Typst will, so that a bad one is a fault at its own line.

use std::collections::BTreeMap;
use std::sync::Arc;

use comemo::Track;
use typst::World;
use typst::foundations::Bytes;
use typst::visualize::{ExchangeFormat, ImageFormat, RasterFormat, RasterImage, SvgImage, VectorFormat};

use super::fonts::Fonts;
use super::world::Sandbox;
use crate::fault::FileFault;
use crate::limits;
use crate::sheet::{Picture, Rect};

/// Where `--typst` puts images, beside the sources.
const FOLDER: &str = "tamrin-images";

pub fn open(path: &str, bytes: Vec<u8>, page: usize, fonts: &Fonts) -> Result<Picture, FileFault> {
    let broken = || FileFault::BrokenImage { path: path.to_owned() };
    let no_page = |pages: usize| FileFault::NoSuchPage { path: path.to_owned(), pages };
    let bytes: Arc<[u8]> = bytes.into();
    let data = Bytes::new(bytes.clone());
    let (extension, width, height) = match ImageFormat::detect(&bytes).ok_or_else(broken)? {
        ImageFormat::Vector(VectorFormat::Pdf) => {
            let pdf = hayro_syntax::Pdf::new(Arc::new(data)).map_err(|_| broken())?;
            let (width, height) =
                pdf.pages().get(page - 1).ok_or_else(|| no_page(pdf.pages().len()))?.render_dimensions();
            ("pdf", width.into(), height.into())
        }
        _ if page != 1 => return Err(no_page(1)),
        ImageFormat::Vector(VectorFormat::Svg) => {
            let world = Sandbox::new(String::new(), &BTreeMap::new(), fonts);
            let image =
                SvgImage::with_fonts_images(data, (&world as &dyn World).track(), &[], None).map_err(|_| broken())?;
            ("svg", image.width(), image.height())
        }
        ImageFormat::Raster(RasterFormat::Exchange(format)) => {
            // The header tells the size before any memory is spent on it.
            let size = imagesize::blob_size(&bytes).map_err(|_| broken())?;
            if (size.width as u64).saturating_mul(size.height as u64) > limits::IMAGE_MEGAPIXELS * 1_000_000 {
                return Err(FileFault::ImageTooLarge { path: path.to_owned(), megapixels: limits::IMAGE_MEGAPIXELS });
            }
            let image = RasterImage::plain(data, format).map_err(|_| broken())?;
            let extension = match format {
                ExchangeFormat::Png => "png",
                ExchangeFormat::Jpg => "jpg",
                ExchangeFormat::Gif => "gif",
                ExchangeFormat::Webp => "webp",
            };
            (extension, image.width().into(), image.height().into())
        }
        ImageFormat::Raster(_) => return Err(broken()),
    };
    if !(width > 0.0 && height > 0.0) {
        return Err(broken());
    }
    let file = format!("{FOLDER}/{:032x}.{extension}", typst::utils::hash128(&bytes));
    Ok(Picture { file, bytes, page, width, height, crop: Rect::new((0.0, 0.0), (width, height)) })
}
