//! Faults are typed values. They get their words here, in English and Arabic.

use std::any::Any;
use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::input::Span;

/// Gives each pattern of an error its message and hint: English, Arabic, English, Arabic.
macro_rules! wording {
    ($error:ty { $($pattern:pat => $words:tt),* $(,)? }) => {
        impl $crate::fault::Cause for $error {
            fn wording(&self, language: $crate::fault::Language) -> $crate::fault::Wording {
                match self {
                    $($pattern => wording!(@words language $words),)*
                }
            }
        }
    };
    (@words $language:ident ($english:literal, $arabic:literal, $hint:literal, $arabic_hint:literal $(, $name:ident = $value:expr)* $(,)?)) => {{
        $(let $name = $value;)*
        let (message, hint) = match $language {
            $crate::fault::Language::En => (format!($english), format!($hint)),
            $crate::fault::Language::Ar => (format!($arabic), format!($arabic_hint)),
        };
        $crate::fault::Wording { message, hint }
    }};
    (@words $language:ident $inner:ident) => {
        $crate::fault::Cause::wording($inner, $language)
    };
}

/// Declares an error type together with its wording.
macro_rules! causes {
    ($(#[$doc:meta])* $error:ident { $($variant:ident $({ $($field:ident: $type:ty),* })? => $words:tt),* $(,)? }) => {
        $(#[$doc])*
        #[derive(Debug, Clone, PartialEq)]
        pub enum $error {
            $($variant $({ $($field: $type),* })?,)*
        }
        wording!($error { $(Self::$variant $({ $($field),* })? => $words),* });
    };
}

mod assemblies;
mod chains;
mod content;
mod files;
mod materials;
mod metrology;
mod report;
mod sizes;
mod structure;
mod syntax;
mod variants;

pub use assemblies::AssemblyFault;
pub use chains::ChainFault;
pub use content::{ChoiceFault, ContentFault};
pub use files::{FileFault, PictureFault};
pub use materials::FitFault;
pub use metrology::MetrologyFault;
pub use sizes::SizeFault;
pub use structure::StructureFault;
pub use syntax::SyntaxFault;
pub use variants::{ClassFault, VariantFault};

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

/// Names in a message, each in backquotes.
#[derive(Debug, Clone, PartialEq)]
pub struct Names(pub Vec<String>);

impl Names {
    pub fn of<T: ToString>(names: impl IntoIterator<Item = T>) -> Self {
        Self(names.into_iter().map(|name| name.to_string()).collect())
    }
}

impl fmt::Display for Names {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.iter().map(|name| format!("`{name}`")).collect::<Vec<_>>().join(", "))
    }
}

/// A line put right, after a colon, where it can be given without a guess.
#[derive(Debug, Clone, PartialEq)]
pub struct Fixed(pub Option<String>);

impl fmt::Display for Fixed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.as_ref().map_or(Ok(()), |line| write!(f, ": {line}"))
    }
}
