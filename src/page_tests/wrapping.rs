//! Working that is longer than a line reads in order, and stays on its lines.

use super::marks::Sheet;
use super::{WORKSHOP, document, sheets};
use crate::workshop::Edition;

const LONG_BEAM: &str = "questions:
  - bending: 120
    supports: 30 100
    loads: [270 N up at 80, 70 N at 20, 5 N/mm from 10 to 110, 9 N/mm from 60 to 80]
    ask: [reactions, shear, moment, diagrams]";

#[test]
fn an_equation_that_wraps_ends_on_its_last_line() {
    let [_, key] = sheets(&document(
        "paper: a5
questions:
  - {bending: 200, supports: 0 200, loads: [100 N at 50, 200 N at 100, 2 N/mm from 0 to 200], ask: reactions}",
    ));
    assert!(key.shows("- F2 × 100 = 0") && !key.shows("F1 × 50 - F2 = 0"));
}

#[test]
fn wrapped_working_neither_overprints_nor_enters_the_footer() {
    for head in ["columns: 2", "paper: a5", "paper: a4"] {
        let [_, key] = sheets(&document(&format!("{head}\n{LONG_BEAM}")));
        for (number, page) in (1..).zip(&key.pages) {
            let digits: Vec<_> =
                page.glyphs.iter().filter(|glyph| glyph.is_bold && glyph.text.contains(char::is_numeric)).collect();
            for (place, digit) in digits.iter().enumerate() {
                assert!(digit.baseline < page.height - 16.0, "{head}, page {number}: {digit:?}");
                let covered = digits[..place]
                    .iter()
                    .find(|other| (other.x - digit.x).abs() < 0.8 && (other.baseline - digit.baseline).abs() < 0.5);
                assert!(covered.is_none(), "{head}, page {number}: {digit:?}");
            }
        }
    }
}

#[test]
fn a_line_does_not_break_inside_short_brackets() {
    let correction = WORKSHOP.lay_out(&document(LONG_BEAM), &[Edition::CORRECTION]).unwrap();
    let [_, narrow] = sheets(&document(&format!("columns: 2\n{LONG_BEAM}")));
    for sheet in [Sheet::of(&correction[0].0), narrow] {
        let lines = || sheet.pages.iter().flat_map(|page| page.lines());
        assert!(lines().any(|line| line.contains("(x")));
        assert_eq!(lines().find(|line| line.trim_end().ends_with("(x")), None);
    }
}
