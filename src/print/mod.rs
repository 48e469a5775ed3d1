//! A solved document to Typst source, through minijinja, and that source to pages.

mod faults;
pub mod render;
pub mod typeset;

pub use faults::PrintFault;
