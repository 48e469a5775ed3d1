//! The JSON Schema of a document, from `keys.yaml`. Titles are in Arabic, for the studio's forms.

use std::path::Path;

use serde_json::{Map, Value, json};

use crate::{library, questions, source};

/// Other readers of YAML give a number or a boolean where `tamrin` sees text.
const SCALAR: [&str; 4] = ["string", "number", "boolean", "null"];

struct Keys {
    labels: Value,
}

fn words(text: &str) -> Vec<String> {
    let expanded = |word: &str| match word {
        "MECHANISMS" => library::mechanisms(),
        "CHARTS" => questions::chart_names(),
        _ => vec![word.to_owned()],
    };
    text.split(' ').flat_map(expanded).collect()
}

impl Keys {
    fn choices(&self, text: &str) -> Value {
        let names = words(text);
        let label = |name: &String| {
            self.labels[name]
                .as_str()
                .map(str::to_owned)
                .or_else(|| library::find(name)?.title())
                .unwrap_or(name.clone())
        };
        let numbers = names.iter().filter_map(|name| name.parse::<u64>().ok()).map(Value::from);
        let values: Vec<Value> = names.iter().map(|name| name.as_str().into()).chain(numbers).collect();
        let options: Vec<Value> = names.iter().map(|name| json!([name, label(name)])).collect();
        json!({ "x-input": "select", "x-options": options, "anyOf": [{ "enum": values }, { "type": "string", "pattern": "\\$" }] })
    }

    /// `list of` and `map of` take all that follows them, so they come last among alternatives; or first, to be the usual form.
    fn of_type(&self, text: &str) -> Value {
        let inner = |prefix: &str| text.strip_prefix(prefix);
        let is_outer = |(first, rest): &(&str, &str)| {
            !first.contains(" of ") || first.starts_with("one of") || first.strip_prefix("list of ") == Some(rest)
        };
        if let Some((first, rest)) = text.split_once(" or ").filter(is_outer) {
            let rest = self.of_type(rest);
            let others =
                rest["anyOf"].as_array().filter(|_| rest["x-input"] == "either").cloned().unwrap_or(vec![rest]);
            return json!({ "x-input": "either", "anyOf": ([vec![self.of_type(first)], others].concat()) });
        }
        if let Some(item) = inner("list of ") {
            json!({ "x-input": "list", "type": "array", "items": self.of_type(item) })
        } else if let Some(item) = inner("map of ") {
            json!({ "x-input": "map", "type": "object", "additionalProperties": self.of_type(item) })
        } else if let Some(names) = inner("one of ") {
            self.choices(names)
        } else if let Some(names) = inner("some of ") {
            let one = self.choices(names);
            json!({ "x-input": "checks", "x-options": one["x-options"], "type": ["array", "string"], "items": one })
        } else if ["prose", "line", "value", "flag", "file"].contains(&text) {
            json!({ "x-input": text, "type": SCALAR })
        } else {
            json!({ "$ref": format!("#/$defs/{text}") })
        }
    }

    fn object(&self, groups: &[&Value]) -> Value {
        let mut properties = Map::new();
        for (key, row) in
            groups.iter().filter_map(|group| group.as_object()).flatten().filter(|(key, _)| *key != "example")
        {
            let mut property = self.of_type(row[0].as_str().unwrap_or_default());
            (property["title"], property["description"]) = (row[1].clone(), row[2].clone());
            property["x-always"] = key.starts_with('*').into();
            properties.entry(key.trim_start_matches('*')).or_insert(property);
        }
        json!({ "x-input": "object", "type": "object", "properties": properties, "additionalProperties": false })
    }
}

pub fn schema() -> Value {
    let tree = source::parse(Path::new("keys.yaml"), include_bytes!("keys.yaml"), &mut Vec::new());
    let file = tree.ok().and_then(|tree| tree.to_json()).unwrap_or_default();
    let keys = Keys { labels: file["labels"].clone() };
    let groups = file["groups"].as_object().into_iter().flatten().filter(|(name, _)| *name != "document");
    let mut definitions: Map<String, Value> =
        groups.map(|(name, group)| (name.clone(), keys.object(&[group]))).collect();
    let kinds = file["kinds"].as_array().into_iter().flatten().map(|kind| {
        let mut object = keys.object(&[kind, &file["shared"]]);
        let name = object["properties"]
            .as_object()
            .and_then(|properties| properties.keys().next().cloned())
            .unwrap_or_default();
        object["title"] = object["properties"][&name]["title"].clone();
        (object["required"], object["examples"]) = (json!([name]), json!([kind["example"]]));
        object
    });
    definitions.insert("question".to_owned(), json!({ "x-input": "kinds", "oneOf": kinds.collect::<Vec<_>>() }));

    let mut schema = keys.object(&[&file["groups"]["document"], &file["groups"]["exercise"]]);
    schema["properties"].as_object_mut().map(|properties| properties.shift_remove("include"));
    schema["$schema"] = "https://json-schema.org/draft/2020-12/schema".into();
    schema["title"] = "A tamrin document".into();
    schema["oneOf"] = json!([{ "required": ["questions"] }, { "required": ["exercises"] }]);
    schema["$defs"] = definitions.into();
    schema
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use serde_json::Value;

    #[test]
    fn the_schema_has_the_keys_that_the_program_reads() {
        let keys = |object: &Value| {
            object["properties"].as_object().unwrap().keys().map(|key| key.to_lowercase()).collect::<BTreeSet<_>>()
        };
        let set = |keys: Vec<&str>| keys.into_iter().map(str::to_owned).collect::<BTreeSet<_>>();
        let schema = super::schema();
        let kinds: BTreeSet<_> = schema["$defs"]["question"]["oneOf"].as_array().unwrap().iter().map(keys).collect();
        assert_eq!(kinds, crate::questions::keys_of_kinds().into_iter().map(set).collect());
        assert!(!schema.to_string().contains(r#""title":null"#));
        assert_eq!(keys(&schema), set(crate::document::top_keys()));
        assert_eq!(keys(&schema["$defs"]["assembly"]), set(crate::assembly::KEYS.to_vec()));
    }
}
