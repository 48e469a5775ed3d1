//! SVG drawings, whose text a PDF would hold wherever it lies.

use image::RgbaImage;
use resvg::tiny_skia::{Color, Pixmap, Transform};
use resvg::usvg::{Group, Node, Rect};
use typst::visualize::SvgImage;

use super::{LONGER_SIDE, Replacement};
use crate::input::PictureFault;

/// Whether a group may hold more than it shows: a photo, or text that is clipped, covered or off the `canvas`.
fn hides(group: &Group, canvas: Rect, is_clipped: bool, texts: &mut Vec<Rect>) -> bool {
    let is_clipped =
        is_clipped || group.clip_path().is_some() || group.mask().is_some() || group.opacity().get() == 0.0;
    let holds = |outer: Rect, inner: Rect| {
        let (x, y) = (inner.x() + inner.width() / 2.0, inner.y() + inner.height() / 2.0);
        (outer.left()..outer.right()).contains(&x) && (outer.top()..outer.bottom()).contains(&y)
    };
    group.children().iter().any(|node| match node {
        Node::Group(inner) => hides(inner, canvas, is_clipped, texts),
        Node::Image(_) => true,
        Node::Text(text) => {
            texts.push(text.abs_bounding_box());
            is_clipped || !holds(canvas, text.abs_bounding_box())
        }
        Node::Path(path) => path.fill().is_some() && texts.iter().any(|text| holds(path.abs_bounding_box(), *text)),
    })
}

#[comemo::memoize]
pub(super) fn visible(image: &SvgImage, crop: Option<[u32; 4]>) -> Option<(Option<Replacement>, Vec<PictureFault>)> {
    let has_html = image.data().windows(13).any(|bytes| bytes == b"foreignObject");
    let doubts = has_html.then_some(PictureFault::HtmlLabels).into_iter().collect();
    let tree = image.tree();
    let canvas = tree.size().to_rect(0.0, 0.0)?;
    let shown = match crop {
        Some([left, top, right, bottom]) => Rect::from_ltrb(left as f32, top as f32, right as f32, bottom as f32)?,
        None if hides(tree.root(), canvas, false, &mut Vec::new()) => canvas,
        None => return Some((None, doubts)),
    };
    let scale = LONGER_SIDE as f32 / shown.width().max(shown.height());
    let [width, height] = [shown.width(), shown.height()].map(|side| (side * scale).round().max(1.0) as u32);
    let mut pixmap = Pixmap::new(width, height)?;
    pixmap.fill(Color::WHITE);
    resvg::render(
        tree,
        Transform::from_scale(scale, scale).pre_translate(-shown.x(), -shown.y()),
        &mut pixmap.as_mut(),
    );
    Some((Some(Replacement::png(RgbaImage::from_raw(width, height, pixmap.take())?.into())?), doubts))
}
