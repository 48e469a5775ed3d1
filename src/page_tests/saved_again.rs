//! The shipped exercises, as Notepad would save them again, give the same answers and the same pages.

use encoding_rs::{WINDOWS_1252, WINDOWS_1256};

use super::{shipped, whole};
use crate::print::render::{Fitting, Layout, Side, Templates};

/// A code page lacks some characters; a teacher who uses one types these in their place.
fn typeable(text: &str) -> String {
    let plain = |c: char| match c {
        '①'..='⑳' => format!("({})", c as u32 - '①' as u32 + 1),
        _ if WINDOWS_1256.encode(&c.to_string()).2 => {
            [('Ø', ""), ('−', "-")].iter().find(|(own, _)| *own == c).map_or("x", |(_, plain)| plain).to_owned()
        }
        _ => c.to_string(),
    };
    text.chars().map(plain).collect()
}

#[test]
fn every_encoding_and_line_end_gives_the_same_source() {
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    for (index, path) in shipped().into_iter().enumerate() {
        let made = |bytes: Vec<u8>| {
            let document = whole(super::load_bytes(&path, bytes));
            (
                document.answers(),
                Templates::default().render(&document, Layout::Sheet, &Fitting::default()).unwrap().source(Side::Key),
            )
        };
        let text = std::fs::read_to_string(&path).unwrap();
        let clean = made(text.clone().into_bytes());
        let ends = ["\r\n", "\r", "\n"].into_iter().cycle().skip(index);
        type Saver<'a> = &'a dyn Fn(&str) -> Vec<u8>;
        let savers: [Saver; 5] = [
            &|text| text.as_bytes().to_vec(),
            &|text| format!("\u{FEFF}{text}").into_bytes(),
            &|text| utf16(&format!("\u{FEFF}{text}"), u16::to_le_bytes),
            &|text| utf16(&format!("\u{FEFF}{text}"), u16::to_be_bytes),
            &|text| utf16(text, u16::to_le_bytes),
        ];
        for (save, end) in savers.into_iter().zip(ends) {
            assert!(made(save(&text.replace('\n', end))) == clean, "{path:?}");
        }
        let text = typeable(&text);
        assert!(made(WINDOWS_1256.encode(&text.replace('\n', "\r\n")).0.into()) == made(text.into_bytes()), "{path:?}");
    }
}

/// No shipped exercise fits Windows-1252, which has no Arabic.
#[test]
fn a_french_file_is_the_same_in_its_code_page() {
    let text = "title: Contrôle n° 1\r\nquestions:\r\n  - fit: Ø20 H7/g6\r\n  - size: 56 ±0,1\r\n";
    let made = |bytes: Vec<u8>| {
        Templates::default()
            .render(&whole(super::load_bytes("a.yaml".as_ref(), bytes)), Layout::Sheet, &Fitting::default())
            .unwrap()
            .source(Side::Key)
    };
    assert!(made(WINDOWS_1252.encode(text).0.into()) == made(text.into()));
}
