//! Expressions, units, laws, and the steps that solve them.

mod algebra;
mod balance;
mod expression;
mod isolate;
mod law;
mod measure;
mod real;
pub mod symbol;
mod syntax;
mod unit;

pub use balance::Units;
pub use expression::{Expression, Function, Joint};
pub use law::{CalcError, Law};
pub use real::Real;
pub use syntax::{Dialect, SyntaxError};
pub use unit::Unit;
