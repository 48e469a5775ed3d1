//! The embedded fonts. System fonts are never read.

use std::sync::LazyLock;

use typst::foundations::Bytes;
use typst::text::Font;
use typst_kit::fonts::FontStore;

macro_rules! embed {
    ($($name:literal),*) => {
        [$(($name, include_bytes!(concat!("../../fonts/", $name)))),*]
    };
}

/// The files of the `fonts` folder, the licence among them.
pub static FILES: [(&str, &[u8]); 8] = embed!(
    "NotoNaskhArabic-Regular.ttf",
    "NotoNaskhArabic-Bold.ttf",
    "LibertinusSerif-Regular.otf",
    "LibertinusSerif-Bold.otf",
    "NotoSansMath-Regular.ttf",
    "Amiri-Regular.ttf",
    "Amiri-Bold.ttf",
    "OFL.txt"
);

static FONTS: LazyLock<Vec<Font>> =
    LazyLock::new(|| FILES.iter().filter_map(|(_, bytes)| Font::new(Bytes::new(*bytes), 0)).collect());

pub static STORE: LazyLock<FontStore> = LazyLock::new(|| {
    let mut store = FontStore::new();
    store.extend(FONTS.iter().map(|font| (font.clone(), font.info().clone())));
    store
});

pub fn has_glyph(character: char) -> bool {
    FONTS.iter().any(|font| font.info().coverage.contains(character.into()))
}
