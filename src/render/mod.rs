//! A solved document becomes Typst source, through minijinja.
//!
//! Whatever a template prints with `{{ }}` comes out as a Typst value, never as markup, so a
//! teacher's text cannot run. This is the one place that escapes text and spells numbers.

mod drawing;
mod formula;
mod prose;
mod runs;
mod speller;
mod syntax;

use std::collections::BTreeMap;
use std::sync::{Arc, LazyLock};

use minijinja::syntax::SyntaxConfig;
use minijinja::value::{Kwargs, Value};
use minijinja::{Environment, Error, ErrorKind, UndefinedBehavior};

use self::speller::Speller;
use crate::document::Document;
use crate::embedded;
use crate::fault::FileFault;

#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Side {
    /// The pupils' sheet
    Blank,
    /// The same sheet with its answers
    Key,
}

impl Side {
    pub const BOTH: [Self; 2] = [Self::Blank, Self::Key];

    pub fn name(self) -> &'static str {
        match self {
            Self::Blank => "blank",
            Self::Key => "key",
        }
    }
}

/// The Typst source of a document, and the images that it names.
pub struct Rendered {
    body: String,
    pub images: BTreeMap<String, Arc<[u8]>>,
}

impl Rendered {
    /// The two sides differ in one line, so the key is the blank plus ink.
    pub fn source(&self, side: Side) -> String {
        format!("#let side = \"{}\"\n{}", side.name(), self.body)
    }
}

static TEMPLATES: LazyLock<Environment<'static>> = LazyLock::new(|| {
    let mut environment = Environment::new();
    environment.set_undefined_behavior(UndefinedBehavior::Strict);
    environment.set_debug(true);
    if let Ok(syntax) =
        SyntaxConfig::builder().trim_blocks(true).lstrip_blocks(true).keep_trailing_newline(true).build()
    {
        environment.set_syntax(syntax);
    }
    environment.set_loader(|name| Ok(embedded::template(name).map(str::to_owned)));
    environment.set_formatter(|output, _, value| Ok(output.write_str(&syntax::value(value))?));
    // The helpers are plain Typst, whose `{#` a template would take for a comment.
    environment.add_function("verbatim", |name: &str| {
        let text = embedded::template(name).ok_or_else(|| Error::new(ErrorKind::TemplateNotFound, name.to_owned()))?;
        Ok::<_, Error>(Value::from_safe_string(text.to_owned()))
    });
    environment
});

/// A `study` copy is the blank with its answers gathered at the end.
pub fn render(document: &Document, study: bool) -> Result<Rendered, FileFault> {
    let speller = Arc::new(Speller::new(document.style.clone(), document.page.digits));
    let say = {
        let speller = speller.clone();
        Value::from_function(move |key: &str, values: Kwargs| {
            let word = speller.word(key, &|name| {
                values.peek::<Value>(name).ok().filter(|value| !value.is_undefined()).map(|value| syntax::value(&value))
            });
            word.map(Value::from_safe_string).ok_or_else(|| {
                Error::new(ErrorKind::UndefinedError, format!("no word `{key}`, or a value of it is missing"))
            })
        })
    };
    let style = document.style.clone();
    let plain = Value::from_function(move |key: &str| style.plain(key));
    let context = Value::from_pairs([
        ("document", speller.value(&document.view())),
        ("study", study.into()),
        ("say", say),
        ("plain", plain),
    ]);
    let body = TEMPLATES.get_template("document.typ.jinja").and_then(|template| template.render(context));
    let body = body.map_err(|error| FileFault::Template { reason: error.to_string() })?;
    Ok(Rendered { body, images: speller.images() })
}
