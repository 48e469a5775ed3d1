//! Answers as plain text.

use crate::engine::number::with_sign;
use crate::sheet::Answer;

/// The answers of one copy.
pub fn questions(copy: &Answer) -> String {
    let mut text = String::new();
    for (name, value) in copy.entries() {
        match value {
            Answer::List(answers) => {
                let numbered = answers.iter().zip(1..);
                text.extend(numbered.map(|(answer, number)| {
                    format!("{number}. {}\n{}", inline(answer.field("kind")), fields(answer, "   "))
                }));
            }
            _ => text += &format!("{name}: {}\n", inline(value)),
        }
    }
    text
}

/// One answer, as a look-up prints it.
pub fn entry(answer: &Answer, json: bool) -> String {
    if json { format!("{:#}\n", answer.to_json()) } else { fields(answer, "") }
}

/// A line for each field, and for each item of a list of sizes or rows.
fn fields(answer: &Answer, indent: &str) -> String {
    let mut text = String::new();
    for (name, value) in answer.entries().iter().filter(|(name, _)| name != "kind") {
        let lines = match value {
            Answer::List(items) if items.iter().all(|item| !item.entries().is_empty()) => {
                items.iter().map(inline).collect()
            }
            _ => vec![inline(value)],
        };
        text.extend(
            lines
                .iter()
                .filter(|line| !line.is_empty())
                .map(|line| format!("{indent}{}: {line}\n", name.replace('_', " "))),
        );
    }
    text
}

fn inline(answer: &Answer) -> String {
    match answer {
        Answer::None => String::new(),
        Answer::Unstated => "not stated".to_owned(),
        Answer::Flag(flag) => if *flag { "yes" } else { "no" }.to_owned(),
        Answer::Number(number) => number.to_string(),
        Answer::Deviation(number) => with_sign(*number),
        Answer::Text(text) => text.replace('\n', " / "),
        Answer::Term { name, .. } => (*name).to_owned(),
        Answer::List(items) | Answer::Phrase(items) => items.iter().map(inline).collect::<Vec<_>>().join(", "),
        Answer::Fields(fields) | Answer::Limits(fields) => {
            let stated = fields.iter().filter(|(_, value)| !matches!(value, Answer::None));
            stated.map(|(name, value)| format!("{name} {}", inline(value))).collect::<Vec<_>>().join(", ")
        }
    }
}
