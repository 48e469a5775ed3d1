//! What a fault is, and how it is shown. Each room words its own faults, beside the code that raises them.

mod place;
mod report;
mod words;

pub use place::{Source, Span};
pub use words::{Fixed, Names, in_arabic};
pub(crate) use words::{causes, wording};

use std::any::Any;
use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default, clap::ValueEnum)]
pub enum Language {
    #[default]
    En,
    Ar,
}

pub struct Wording {
    pub message: String,
    pub hint: String,
}

pub trait Cause: Any + fmt::Debug + Send + Sync {
    fn wording(&self, language: Language) -> Wording;
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Severity {
    Error,
    Warning,
    /// How something was read, where nothing is doubtful.
    Note,
}

#[derive(Debug, Clone)]
pub enum Place {
    Text(Span),
    File(PathBuf),
    CommandLine,
}

impl From<&Span> for Place {
    fn from(span: &Span) -> Self {
        Self::Text(span.clone())
    }
}

impl From<&Path> for Place {
    fn from(path: &Path) -> Self {
        Self::File(path.to_owned())
    }
}

#[derive(Debug, Clone)]
pub struct Fault {
    pub severity: Severity,
    pub place: Place,
    pub cause: Arc<dyn Cause>,
}

impl Fault {
    pub fn error(place: impl Into<Place>, cause: impl Cause) -> Self {
        Self { severity: Severity::Error, place: place.into(), cause: Arc::new(cause) }
    }

    pub fn warning(place: impl Into<Place>, cause: impl Cause) -> Self {
        Self { severity: Severity::Warning, ..Self::error(place, cause) }
    }

    pub fn note(place: impl Into<Place>, cause: impl Cause) -> Self {
        Self { severity: Severity::Note, ..Self::error(place, cause) }
    }

    /// Whether its cause is a `C` that passes `test`.
    pub fn is<C: Cause>(&self, test: impl FnOnce(&C) -> bool) -> bool {
        (&*self.cause as &dyn Any).downcast_ref().is_some_and(test)
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}
