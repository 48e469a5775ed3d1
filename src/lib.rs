//! Arabic worksheets and corrected keys for mechanical engineering, from a few lines of YAML.
//!
//! The interface of `tamrin` is its command line and its file format, so [`run`] is all that is
//! public. `docs/architecture.md` is the map of the rest.

mod assembly;
mod cli;
mod document;
mod drawing;
mod embedded;
mod engine;
mod fault;
mod input;
mod limits;
#[cfg(test)]
mod page_tests;
mod questions;
mod render;
mod sheet;
mod studio;
mod style;
mod typeset;
mod workshop;

pub use cli::run;
