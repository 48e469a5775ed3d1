//! The names of a class, from a text file or from a CSV file as Excel saves it.

use std::path::Path;

use super::{Node, Value, decode};
use crate::fault::{Fault, VariantFault};

/// A heading is made only of these words, and has one of the first list. Whole words count, since باسم and قاسم are names.
const NAMING: [&str; 18] = [
    "الاسم",
    "الإسم",
    "اسم",
    "إسم",
    "اللقب",
    "لقب",
    "واللقب",
    "والاسم",
    "والإسم",
    "الأسماء",
    "name",
    "names",
    "surname",
    "nom",
    "noms",
    "prénom",
    "prenom",
    "prénoms",
];
const BESIDE: [&str; 22] = [
    "و",
    "الكامل",
    "الثلاثي",
    "الرباعي",
    "التلميذ",
    "الطالب",
    "الطالبة",
    "الأب",
    "الجد",
    "first",
    "last",
    "full",
    "family",
    "given",
    "student",
    "pupil",
    "et",
    "de",
    "l",
    "élève",
    "famille",
    "complet",
];

fn is_heading(cell: &str) -> bool {
    let lower = cell.to_lowercase().replace('\u{640}', "");
    let words = || lower.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
    words().any(|word| NAMING.contains(&word)) && words().all(|word| NAMING.contains(&word) || BESIDE.contains(&word))
}

/// Each pupil's name, placed at its line. Under a row of headings, only the columns of names count,
/// and titles above that row are passed over. Without one, every cell that has letters and no digit does.
pub fn names(path: &Path, bytes: &[u8]) -> Result<Vec<Node>, Fault> {
    let source = decode(path, bytes)?;
    let declared = source.text.strip_prefix("sep=").and_then(|rest| rest.bytes().next());
    let lines_with = |separator: &u8| source.text.lines().filter(|line| line.as_bytes().contains(separator)).count();
    let separator = declared.or([b',', b';', b'\t'].into_iter().max_by_key(lines_with)).unwrap_or(b',');
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .trim(csv::Trim::All)
        .from_reader(source.text.as_bytes());
    let rows: Vec<csv::StringRecord> = reader.records().flatten().skip(usize::from(declared.is_some())).collect();

    let heading = rows.iter().position(|row| row.iter().any(is_heading));
    let is_name = |column: usize, cell: &str| match heading {
        Some(row) => rows[row].get(column).is_some_and(is_heading) && !is_heading(cell),
        None => !cell.contains(char::is_numeric),
    };
    let name = |row: &csv::StringRecord| {
        // A typed list numbers its lines in the same cell: `1- name`.
        let cells = row.iter().map(|cell| cell.trim_start_matches(|c: char| c.is_numeric() || ".-) ".contains(c)));
        let cells = cells.enumerate().filter(|(column, cell)| {
            cell.contains(char::is_alphabetic) && (is_name(*column, cell) || row.len() == 1 && heading.is_none())
        });
        let name = cells.flat_map(|(_, cell)| cell.split_whitespace()).collect::<Vec<_>>().join(" ");
        let at = row.position().map_or(0, |position| position.byte() as usize);
        let at = source.text.len() - source.text[at..].trim_start_matches('\n').len();
        let line = source.span(at..at + source.text[at..].find('\n').unwrap_or(source.text.len() - at));
        (!name.is_empty()).then_some(Node::new(line, Value::Text(name)))
    };
    let names: Vec<Node> = rows[heading.map_or(0, |row| row + 1)..].iter().filter_map(name).collect();
    if names.is_empty() { Err(Fault::error(path, VariantFault::NoPupils)) } else { Ok(names) }
}
