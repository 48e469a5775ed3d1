//! `NAME.answers.csv` and `NAME.answers.xlsx`: a row for each copy, and a cell for each question.

use rust_xlsxwriter::{DocProperties, ExcelDateTime, Format, FormatAlign, Workbook, XlsxError};

use crate::document::Document;
use crate::print::PrintFault;
use crate::sheet::{Answer, Style, is_arabic_letter};

/// All that a cell of Excel holds, and the widest that a column is made, in pixels.
const LONGEST_CELL: usize = 32_767;
const WIDEST_COLUMN: u32 = 420;

fn spelt(answer: &Answer, style: &Style) -> String {
    let joined = |parts: Vec<String>, between: &str| {
        parts.into_iter().filter(|text| !text.is_empty()).collect::<Vec<_>>().join(between)
    };
    let all = |items: &[Answer]| items.iter().map(|item| spelt(item, style)).collect();
    match answer {
        Answer::None | Answer::Unstated => String::new(),
        Answer::Flag(flag) => style.plain(if *flag { "yes" } else { "no" }),
        Answer::Number(number) | Answer::Deviation(number) => number.to_string().replace('.', &style.decimal_mark),
        Answer::Text(text) => text.replace('\n', " / "),
        Answer::Term { word, .. } => style.plain(word),
        Answer::Limits(_) => format!("[{} … {}]", spelt(answer.field("min"), style), spelt(answer.field("max"), style)),
        Answer::Phrase(items) => joined(all(items), " "),
        Answer::List(items) => joined(all(items), " | "),
        Answer::Fields(fields) => {
            let stated =
                fields.iter().map(|(label, value)| (label, spelt(value, style))).filter(|(_, text)| !text.is_empty());
            joined(stated.map(|(label, text)| joined(vec![label.clone(), text], " ")).collect(), " | ")
        }
    }
}

/// Excel runs a cell that starts like a formula; after an apostrophe it is text.
fn as_text(cell: String) -> String {
    if cell.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']) {
        format!("'{cell}")
    } else {
        cell
    }
}

/// A row of headings, then one for each copy.
pub fn rows(copies: &[Document]) -> Vec<Vec<String>> {
    let Some(first) = copies.first() else { return Vec::new() };
    let style = &first.style;
    let headings = first
        .marked_questions()
        .into_iter()
        .map(|(number, _)| style.plain("marking-question").replace("{number}", &number));
    let mut rows =
        vec![[style.plain("copy-code"), style.plain("pupil-name")].into_iter().chain(headings).collect::<Vec<_>>()];
    rows.extend(copies.iter().map(|copy| {
        let who = [copy.code.clone(), copy.pupil.as_ref().map(|name| name.plain(true))].map(Option::unwrap_or_default);
        who.into_iter()
            .chain(copy.marked_questions().into_iter().map(|(_, question)| spelt(&question.solved.brief(), style)))
            .collect()
    }));
    rows
}

/// Every cell is text, so that Excel takes neither `55E9` for a number nor `1/50` for a date.
pub fn xlsx(copies: &[Document]) -> Result<Vec<u8>, PrintFault> {
    let write = || -> Result<Vec<u8>, XlsxError> {
        let mut book = Workbook::new();
        // A fixed date gives the same bytes on every run.
        book.set_properties(&DocProperties::new().set_creation_datetime(&ExcelDateTime::from_ymd(2000, 1, 1)?));
        let sheet = book.add_worksheet().set_right_to_left(true).set_freeze_panes(1, 2)?;
        let text = Format::new().set_num_format("@").set_align(FormatAlign::Right);
        let heading = text.clone().set_bold();
        for (row, cells) in (0..).zip(rows(copies)) {
            for (column, cell) in (0..).zip(cells) {
                // Left to the sheet's direction, `-0,013` would show as `0,013-`.
                let is_arabic = cell.chars().find(|c| c.is_alphabetic()).is_some_and(is_arabic_letter);
                let format = if row == 0 { &heading } else { &text }.clone().set_reading_direction(if is_arabic {
                    2
                } else {
                    1
                });
                sheet.write_string_with_format(
                    row,
                    column,
                    cell.chars().take(LONGEST_CELL).collect::<String>(),
                    &format,
                )?;
            }
        }
        sheet.set_autofit_max_width(WIDEST_COLUMN).autofit();
        book.save_to_buffer()
    };
    write().map_err(|error| PrintFault::Template { reason: error.to_string() })
}

/// UTF-8 with a byte-order mark, which Excel needs for Arabic. Where the decimal mark is a comma, semicolons part the cells.
pub fn csv(copies: &[Document]) -> Vec<u8> {
    let Some(style) = copies.first().map(|first| &first.style) else { return Vec::new() };
    let mut builder = csv::WriterBuilder::new();
    builder
        .delimiter(if style.decimal_mark == "," { b';' } else { b',' })
        .terminator(csv::Terminator::CRLF)
        .flexible(true);
    let mut writer = builder.from_writer("\u{FEFF}".as_bytes().to_vec());

    // Writing into memory cannot fail.
    rows(copies).into_iter().for_each(|row| _ = writer.write_record(row.into_iter().map(as_text)));
    writer.into_inner().unwrap_or_default()
}
