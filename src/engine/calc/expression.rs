//! The one tree of chains, variants, printed formulas and laws.

use rust_decimal::Decimal;

/// Arithmetic, as it is written.
#[derive(Debug, Clone, PartialEq)]
pub enum Expression {
    Number(Decimal),
    Pi,
    Name(String),
    /// Each term, with whether it is added.
    Sum(Vec<(bool, Self)>),
    /// Each factor, with what joins it to those before it. The first is joined by `Times`.
    Product(Vec<(Joint, Self)>),
    Power(Box<Self>, Box<Self>),
    /// With its degree.
    Root(u32, Box<Self>),
    Call(Function, Box<Self>),
    Degrees(Box<Self>),
    Brackets(Box<Self>),
    /// Any other character of a formula that is only printed.
    Sign(char),
    /// In such a formula, a base and what is lowered after it.
    Index(Box<Self>, Box<Self>),
}

/// What stands between two factors.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Joint {
    Times,
    Over,
    Remainder,
    /// Nothing, in a formula that is only printed.
    Touching,
    /// A space, in such a formula.
    Spaced,
}

/// A function of one value. Angles are in degrees.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Function {
    Sin,
    Cos,
    Tan,
    Arcsin,
    Arccos,
    Arctan,
    Ln,
    Log,
    Exp,
}

impl Function {
    /// As it is printed, unless the style has another word.
    pub fn name(self) -> &'static str {
        match self {
            Self::Sin => "sin",
            Self::Cos => "cos",
            Self::Tan => "tan",
            Self::Arcsin => "arcsin",
            Self::Arccos => "arccos",
            Self::Arctan => "arctan",
            Self::Ln => "ln",
            Self::Log => "log",
            Self::Exp => "exp",
        }
    }
}

impl Expression {
    /// A name.
    pub fn name(name: &str) -> Self {
        Self::Name(name.to_owned())
    }

    /// A whole number.
    pub fn whole(number: i64) -> Self {
        Self::Number(number.into())
    }

    /// The terms added up; one that is added stands for itself.
    pub fn sum(mut terms: Vec<(bool, Self)>) -> Self {
        match terms[..] {
            [] => Self::whole(0),
            [(true, _)] => terms.remove(0).1,
            _ => Self::Sum(terms),
        }
    }

    /// The factors joined; one stands for itself.
    pub fn product(mut factors: Vec<(Joint, Self)>) -> Self {
        if factors.len() == 1 { factors.remove(0).1 } else { Self::Product(factors) }
    }

    /// This expression and another, joined as they stand.
    pub fn joined(self, joint: Joint, other: Self) -> Self {
        Self::Product(vec![(Joint::Times, self), (joint, other)])
    }

    /// This expression to a power.
    pub fn raised(self, power: Self) -> Self {
        Self::Power(self.into(), power.into())
    }

    /// Without the brackets round the whole of it.
    pub fn unbracketed(&self) -> &Self {
        if let Self::Brackets(inner) = self { inner.unbracketed() } else { self }
    }
}
