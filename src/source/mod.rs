//! Bytes to text, and text to a tree that remembers positions. Nothing is solved here.

mod class_list;
mod decode;
mod files;
mod form;
mod mend;
mod rewrite;
mod syntax;
mod tree;
pub mod typed;
pub mod variants;
mod yaml;

pub use class_list::Class;
pub use decode::{as_typed, decode};
pub use files::{Allowance, Folder, as_named, name_under, read_bytes, real_path};
pub use form::{Declaration, Form, Group, KindForm, Offer};
pub use rewrite::rewrite;
pub use syntax::decimal_comma;
pub use tree::{Entry, Node, Source, Span, Value};

use std::path::Path;

use crate::fault::Fault;

/// The tree of a document. Doubts that do not stop the reading are added to `warnings`.
pub fn parse(path: &Path, bytes: &[u8], form: Form, warnings: &mut Vec<Fault>) -> Result<Node, Fault> {
    let source = decode(path, bytes)?;
    syntax::refuse_deep_brackets(&source)?;
    let tree = yaml::parse(&mend::mend(&source, form))?;
    syntax::warn_of_cut_values(&tree, warnings);
    Ok(tree)
}
