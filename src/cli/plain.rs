//! Answers as plain text, from the same values as the JSON.

use serde_json::Value;

pub fn questions(answers: &Value) -> String {
    let questions = answers["questions"].as_array().into_iter().flatten().zip(1..);
    let copy =
        ["code", "name"].into_iter().filter_map(|field| Some(format!("{field}: {}\n", answers[field].as_str()?)));
    copy.chain(
        questions.map(|(answer, number)| format!("{number}. {}\n{}", inline(&answer["kind"]), fields(answer, "   "))),
    )
    .collect()
}

/// One answer, as a look-up prints it.
pub fn entry(answer: &Value, json: bool) -> String {
    if json { format!("{answer:#}\n") } else { fields(answer, "") }
}

/// A line for each field, and for each item of a list of sizes or rows.
fn fields(answer: &Value, indent: &str) -> String {
    let mut text = String::new();
    for (name, value) in answer.as_object().into_iter().flatten().filter(|(name, _)| *name != "kind") {
        let lines = match value {
            Value::Null => Vec::new(),
            Value::Array(items) if items.iter().all(Value::is_object) => items.iter().map(inline).collect(),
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

fn inline(value: &Value) -> String {
    match value {
        Value::Null => "not stated".to_owned(),
        Value::Bool(true) => "yes".to_owned(),
        Value::Bool(false) => "no".to_owned(),
        Value::Number(number) => number.to_string(),
        Value::String(text) => text.replace('\n', " / "),
        Value::Array(items) => items.iter().map(inline).collect::<Vec<_>>().join(", "),
        Value::Object(fields) => {
            // An element without a percentage is still in the material.
            let hides_nulls = fields.contains_key("tolerance") || fields.contains_key("Rm");
            let stated = fields.iter().filter(|(_, value)| !(hides_nulls && value.is_null())).map(|(name, value)| {
                let text = inline(value);
                let needs_plus = matches!(name.as_str(), "upper" | "lower") && !text.starts_with('-') && text != "0";
                format!("{name} {}{text}", if needs_plus { "+" } else { "" })
            });
            stated.collect::<Vec<_>>().join(", ")
        }
    }
}
