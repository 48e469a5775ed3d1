//! A style is data in `templates/styles`: its terms, its decimal mark and its order of working.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::{Arc, LazyLock};

use crate::embedded;
use crate::engine::quantities::Working;
use crate::input::{self, Form, Node};

#[derive(Debug, Clone)]
pub struct Style {
    pub decimal_mark: String,
    pub working: Working,
    /// Whether a negative clearance is stated as a positive interference.
    pub states_interference: bool,
    /// The parts of a fit, in the order in which they are worked.
    pub fit_order: Vec<String>,
    pub words: Arc<BTreeMap<String, String>>,
}

static DZ: LazyLock<Style> = LazyLock::new(|| Style::load("dz", BTreeMap::new()));
static IQ: LazyLock<Style> = LazyLock::new(|| Style::load("iq", (*DZ.words).clone()));

impl Style {
    pub fn dz() -> Self {
        DZ.clone()
    }

    pub fn iq() -> Self {
        IQ.clone()
    }

    /// The style's file, with its words laid over `words`.
    fn load(name: &str, mut words: BTreeMap<String, String>) -> Self {
        let path = format!("styles/{name}.yaml");
        let text = embedded::template(&path).unwrap_or_default();
        let tree = input::parse(Path::new(&path), text.as_bytes(), Form::Value, &mut Vec::new())
            .expect("a built-in style is valid YAML");
        let setting = |key: &str| tree.get(key).and_then(Node::text).unwrap_or_default();
        for entry in tree.get("words").map(Node::entries).unwrap_or_default() {
            words.insert(entry.name().to_owned(), entry.value.text().unwrap_or_default().to_owned());
        }
        Self {
            decimal_mark: setting("decimal-mark").to_owned(),
            working: if setting("working") == "limits" { Working::Limits } else { Working::Deviations },
            states_interference: setting("interference") == "positive",
            fit_order: setting("fit-order").split_whitespace().map(str::to_owned).collect(),
            words: Arc::new(words),
        }
    }

    /// A word as plain text, with the terms that it quotes filled in.
    pub fn plain(&self, key: &str) -> String {
        let filled = |name: &str| if self.words.contains_key(name) { self.plain(name) } else { format!("{{{name}}}") };
        placeholders(self.word(key).unwrap_or(key))
            .map(|(text, name)| text.to_owned() + &name.map(filled).unwrap_or_default())
            .collect()
    }

    pub fn word(&self, key: &str) -> Option<&str> {
        self.words.get(key).map(String::as_str)
    }
}

/// A word cut into its text and its `{placeholders}`: each pair is some text, then a name.
pub fn placeholders(mut word: &str) -> impl Iterator<Item = (&str, Option<&str>)> {
    std::iter::from_fn(move || {
        let text = Some(word).filter(|word| !word.is_empty())?;
        let found = text.split_once('{').and_then(|(before, rest)| Some((before, rest.split_once('}')?)));
        let (before, name, rest) = found.map_or((text, None, ""), |(before, (name, rest))| (before, Some(name), rest));
        word = rest;
        Some((before, name))
    })
}
