//! Photos and scans: only the crop, and none of a camera's notes.

use std::io::Cursor;

use image::codecs::jpeg::JpegEncoder;
use image::{DynamicImage, ImageReader};
use typst::foundations::Bytes;
use typst::visualize::{ExchangeFormat, RasterImage};

use super::Replacement;

const QUALITY: u8 = 92;
const START_OF_SCAN: u8 = 0xDA;
const END_OF_IMAGE: u8 = 0xD9;

/// From the header alone. The decoder takes headers that a quick look does not, but refuses huge ones.
pub fn dimensions(bytes: &[u8]) -> Option<(u32, u32)> {
    let decoded = ImageReader::new(Cursor::new(bytes))
        .with_guessed_format()
        .ok()
        .and_then(|reader| reader.into_dimensions().ok());
    decoded.or_else(|| {
        imagesize::blob_size(bytes).ok().and_then(|size| size.width.try_into().ok().zip(size.height.try_into().ok()))
    })
}

/// `Some(None)` if the file may go in as it is: Typst writes out only the pixels of all but a JPEG.
#[comemo::memoize]
pub(super) fn visible(data: Bytes, format: ExchangeFormat, crop: Option<[u32; 4]>) -> Option<Option<Replacement>> {
    if format != ExchangeFormat::Jpg && crop.is_none() {
        return Some(None);
    }
    let image = RasterImage::plain(data.clone(), format).ok()?;
    let is_as_stored = crop.is_none() && image.exif_rotation().is_none_or(|turn| turn == 1);
    let bare = is_as_stored.then(|| without_notes(&data)).flatten();
    if let Some(bare) = bare.filter(|bare| RasterImage::plain(Bytes::new(bare.clone()), format).is_ok()) {
        return Some(Some(Replacement { bytes: bare.into(), extension: "jpg" }));
    }
    let [left, top, right, bottom] = crop.unwrap_or([0, 0, image.width(), image.height()]);
    let pixels = image.dynamic().crop_imm(left, top, right - left, bottom - top);
    if format == ExchangeFormat::Jpg { jpeg(pixels) } else { Replacement::png(pixels) }.map(Some)
}

fn jpeg(pixels: DynamicImage) -> Option<Replacement> {
    let mut bytes = Vec::new();
    pixels.write_with_encoder(JpegEncoder::new_with_quality(&mut bytes, QUALITY)).ok()?;
    Some(Replacement { bytes: bytes.into(), extension: "jpg" })
}

/// The same pixels, less comments, thumbnails, positions and whatever follows the image. What tells its colours stays.
fn without_notes(file: &[u8]) -> Option<Vec<u8>> {
    let (start, mut rest) = file.split_at_checked(2)?;
    let mut bare = start.to_vec();
    loop {
        let fill = rest.iter().take_while(|byte| **byte == 0xFF).count();
        rest = &rest[fill.checked_sub(1)?..];
        let marker = *rest.get(1)?;
        if marker == END_OF_IMAGE {
            bare.extend(&rest[..2]);
            return Some(bare);
        }
        let mut length = 2 + usize::from(u16::from_be_bytes([*rest.get(2)?, *rest.get(3)?]));
        if marker == START_OF_SCAN {
            length += rest
                .get(length..)?
                .windows(2)
                .position(|pair| pair[0] == 0xFF && !matches!(pair[1], 0 | 0xD0..=0xD7))?;
        }
        let (segment, after) = rest.split_at_checked(length)?;
        let is_kept = match marker {
            0xE2 => segment.get(4..)?.starts_with(b"ICC_PROFILE"),
            0xEE => segment.get(4..)?.starts_with(b"Adobe"),
            _ => !matches!(marker, 0xE0..=0xEF | 0xFE),
        };
        bare.extend(if is_kept { segment } else { &[] });
        rest = after;
    }
}
