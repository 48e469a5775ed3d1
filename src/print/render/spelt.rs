//! Typst code, with what the line round it needs to know of it.

use std::fmt;
use std::sync::Arc;

use minijinja::value::{Object, ObjectRepr, Value};

use super::syntax;

/// Content in Typst's syntax.
#[derive(Debug, Clone)]
pub enum Spelt {
    /// It flows with the text round it.
    Flowing(String),
    /// A box, before and after which a line could break.
    Boxed(String),
    /// A gap, word by word.
    Gap(Vec<String>),
}

impl Spelt {
    /// The code alone.
    pub fn code(self) -> String {
        match self {
            Self::Flowing(code) | Self::Boxed(code) => code,
            Self::Gap(words) => format!("gap({})", words.join(", ")),
        }
    }

    /// With the signs that cling to it on each side, as string literals. `None` where they need no holding.
    pub fn between(&self, before: &str, after: &str) -> Option<String> {
        match self {
            Self::Flowing(_) => None,
            Self::Boxed(code) => Some(format!("joined({before}, {code}, {after})")),
            Self::Gap(words) => Some(format!("gap(before: {before}, after: {after}, {})", words.join(", "))),
        }
    }

    /// As a template holds it.
    pub fn into_value(self) -> Value {
        match self {
            Self::Flowing(code) => Value::from_safe_string(code),
            held => Value::from_object(held),
        }
    }

    /// Any value that a template hands back.
    pub fn of(value: &Value) -> Self {
        value.downcast_object_ref::<Self>().cloned().unwrap_or_else(|| Self::Flowing(syntax::value(value)))
    }
}

impl Object for Spelt {
    fn repr(self: &Arc<Self>) -> ObjectRepr {
        ObjectRepr::Plain
    }

    fn render(self: &Arc<Self>, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&Self::clone(self).code())
    }
}
