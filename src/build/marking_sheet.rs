//! `NAME.answers.csv`: a row for each copy, and a cell for each question.

use serde_json::Value;

use crate::document::Document;
use crate::questions::Question;
use crate::style::Style;

fn spelt(value: &Value, style: &Style) -> String {
    let all = |values: Vec<&Value>| {
        values.into_iter().map(|value| spelt(value, style)).filter(|text| !text.is_empty()).collect::<Vec<_>>()
    };
    match value {
        Value::Null => String::new(),
        Value::Bool(flag) => style.plain(if *flag { "yes" } else { "no" }),
        Value::Number(number) => number.to_string(),
        Value::String(text) if text.parse::<rust_decimal::Decimal>().is_ok() => text.replace('.', &style.decimal_mark),
        Value::String(text) => {
            let is_term = ["clearance", "transition", "interference"].contains(&text.as_str());
            let family = format!("family-{text}");
            if is_term {
                style.plain(text)
            } else if style.word(&family).is_some() {
                style.plain(&family)
            } else {
                text.replace('\n', " / ")
            }
        }
        Value::Array(items) => all(items.iter().collect()).join(" | "),
        Value::Object(fields) if fields.contains_key("max") => {
            format!("[{} … {}]", spelt(&fields["min"], style), spelt(&fields["max"], style))
        }
        Value::Object(fields) if fields.contains_key("fit") => all(vec![&fields["fit"], &fields["type"]]).join(" "),
        Value::Object(fields) => {
            let stated = fields.iter().filter(|(_, value)| !value.is_null());
            stated.map(|(name, value)| format!("{name} {}", spelt(value, style))).collect::<Vec<_>>().join(" | ")
        }
    }
}

fn brief(question: &Question, style: &Style) -> String {
    let answer = question.answer();
    let fields = question
        .brief
        .iter()
        .map(|(label, field)| (label, spelt(&answer[field], style)))
        .filter(|(_, text)| !text.is_empty());
    fields
        .map(|(label, text)| if label.is_empty() { text } else { format!("{label} {text}") })
        .collect::<Vec<_>>()
        .join(" | ")
}

/// Excel runs a cell that starts like a formula; after an apostrophe it is text.
fn as_text(cell: String) -> String {
    if cell.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']) {
        format!("'{cell}")
    } else {
        cell
    }
}

/// UTF-8 with a byte-order mark, which Excel needs for Arabic. Where the decimal mark is a comma, Excel expects semicolons.
pub fn csv(copies: &[Document]) -> Vec<u8> {
    let Some(style) = copies.first().map(|first| &first.style) else { return Vec::new() };
    let mut builder = csv::WriterBuilder::new();
    builder
        .delimiter(if style.decimal_mark == "," { b';' } else { b',' })
        .terminator(csv::Terminator::CRLF)
        .flexible(true);
    let mut writer = builder.from_writer("\u{FEFF}".as_bytes().to_vec());
    let headings = copies[0]
        .marked_questions()
        .into_iter()
        .map(|(number, _)| style.plain("marking-question").replace("{number}", &number));
    let mut rows =
        vec![[style.plain("copy-code"), style.plain("pupil-name")].into_iter().chain(headings).collect::<Vec<_>>()];
    rows.extend(copies.iter().map(|copy| {
        let who = [copy.code.clone(), copy.pupil.as_ref().map(|name| name.plain(true))].map(Option::unwrap_or_default);
        who.into_iter().chain(copy.marked_questions().into_iter().map(|(_, question)| brief(question, style))).collect()
    }));
    // Writing into memory cannot fail.
    rows.into_iter().for_each(|row| _ = writer.write_record(row.into_iter().map(as_text)));
    writer.into_inner().unwrap_or_default()
}
