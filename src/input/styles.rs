//! The built-in styles, read once from `templates/styles`.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::{Arc, LazyLock};

use crate::embedded;
use crate::engine::quantities::Working;
use crate::input::{self, Form, Node};
use crate::sheet::Style;

static DZ: LazyLock<Style> = LazyLock::new(|| Style::load("dz", BTreeMap::new()));
static IQ: LazyLock<Style> = LazyLock::new(|| Style::load("iq", (*DZ.words).clone()));

impl Style {
    /// The Algerian style.
    pub fn dz() -> Self {
        DZ.clone()
    }

    /// The Iraqi style.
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
            is_sagging_positive: setting("bending-signs") == "sagging",
            fit_order: setting("fit-order").split_whitespace().map(str::to_owned).collect(),
            words: Arc::new(words),
        }
    }
}
