//! Bytes to text, for the encodings that Notepad and Word save.

use std::path::Path;
use std::sync::Arc;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252, WINDOWS_1256};

use super::{Source, typed};
use crate::fault::{Fault, SyntaxFault};

pub fn decode(path: &Path, bytes: &[u8]) -> Result<Arc<Source>, Fault> {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (guess(bytes), 0));
    let (text, damaged) = encoding.decode_without_bom_handling(&bytes[mark..]);
    if text.contains('\0') || text.starts_with("{\\rtf") {
        return Err(Fault::error(path, SyntaxFault::NotText));
    }
    let source = Source::new(path, typed::visible(&text));
    match source.text.find(char::REPLACEMENT_CHARACTER).filter(|_| damaged) {
        Some(at) => Err(Fault::error(&source.span(at..at + 3), SyntaxFault::BrokenEncoding)),
        None => Ok(source),
    }
}

/// The encoding of a file that has no byte-order mark.
fn guess(bytes: &[u8]) -> &'static Encoding {
    // Keys are Latin, so UTF-16 has a zero in one half of many units.
    let zeros = |half: usize| bytes.iter().skip(half).step_by(2).filter(|byte| **byte == 0).count();
    match (zeros(0), zeros(1)) {
        (even, odd) if odd > 4 * even => return UTF_16LE,
        (even, odd) if even > 4 * odd => return UTF_16BE,
        _ => {}
    }
    // A code page seldom makes a valid sequence by chance; a few bad bytes among many good ones are damage.
    let (good, bad) = bytes.utf8_chunks().fold((0, 0), |(good, bad), chunk| {
        (good + chunk.valid().chars().filter(|c| !c.is_ascii()).count(), bad + chunk.invalid().len())
    });
    if good >= bad {
        return UTF_8;
    }
    // Arabic letters come in runs, while `é` and `Ø` stand alone among Latin letters and digits.
    let arabic = WINDOWS_1256.decode_without_bom_handling(bytes).0;
    let mut words = arabic.split(|c: char| !typed::is_arabic_letter(c));
    if words.any(|word| word.chars().nth(1).is_some()) || has_arabic_names(&arabic) {
        WINDOWS_1256
    } else {
        WINDOWS_1252
    }
}

/// Whether lone Arabic letters are names such as `خ1`, or the Arabic comma is in use.
/// `ط` shares its byte with `Ø`, so it proves nothing.
fn has_arabic_names(text: &str) -> bool {
    let chars: Vec<char> = text.chars().collect();
    chars.windows(3).any(|window| {
        let alone = !window[0].is_ascii_alphabetic() && !window[2].is_ascii_alphabetic();
        alone && (window[1] == '،' || (typed::is_arabic_letter(window[1]) && !matches!(window[1], 'ط' | '\u{652}')))
    })
}
