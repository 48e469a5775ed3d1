//! Expressions, units, laws, and the steps that solve them.

mod expression;
mod syntax;

pub use expression::{Expression, Function, Joint};
pub use syntax::{Dialect, SyntaxError};
