//! The equation of a dimension chain: `JA = A1 - (A2 + 2*A3)/2`.

use num_rational::Ratio;
use num_traits::{CheckedAdd, CheckedMul, One, Signed, Zero};
use rust_decimal::Decimal;

use super::number::{Cursor, NumberError};

pub const MAX_EQUATION_CHARS: usize = 1000;
pub const MAX_NESTING: usize = 20;
/// Bounds both halves of a coefficient, so that sums stay within a `Decimal`.
const MAX_COEFFICIENT: i64 = 10_000;

/// What a term is multiplied by.
pub type Coefficient = Ratio<i64>;

/// A right-hand side, as written.
#[derive(Debug, Clone, PartialEq)]
pub enum Expression {
    Name(String),
    Constant(Decimal),
    /// Each term, with whether it is added.
    Sum(Vec<(bool, Expression)>),
    Brackets(Box<Expression>),
    Times(Decimal, Box<Expression>),
    Over(Box<Expression>, Decimal),
}

impl Expression {
    /// `A + B - (C + D)`: the added terms, then the subtracted ones together.
    pub fn grouped(added: Vec<Self>, mut subtracted: Vec<Self>) -> Self {
        let all_added =
            |terms: Vec<Self>| -> Vec<(bool, Self)> { terms.into_iter().map(|term| (true, term)).collect() };
        let mut terms = all_added(added);
        if subtracted.len() > 1 {
            terms.push((false, Self::Brackets(Box::new(Self::Sum(all_added(subtracted))))));
        } else {
            terms.extend(subtracted.pop().map(|term| (false, term)));
        }
        Self::Sum(terms)
    }

    /// This expression times the absolute value of `coefficient`.
    pub fn scaled(self, coefficient: Coefficient) -> Self {
        let (times, over) = (coefficient.numer().abs(), *coefficient.denom());
        let operand = match self {
            Self::Sum(ref terms) if (times, over) != (1, 1) && !matches!(terms[..], [(true, _)]) => {
                Self::Brackets(Box::new(self))
            }
            other => other,
        };
        let operand = if times == 1 { operand } else { Self::Times(times.into(), Box::new(operand)) };
        if over == 1 { operand } else { Self::Over(Box::new(operand), over.into()) }
    }
}

/// A named size or a plain number, with the coefficient that it has once brackets are opened.
#[derive(Debug, Clone, PartialEq)]
pub struct Term<T> {
    pub operand: T,
    pub coefficient: Coefficient,
}

impl<T> Term<T> {
    /// Whether its coefficient is positive.
    pub fn is_added(&self) -> bool {
        self.coefficient.is_positive()
    }
}

/// A link by its name.
pub type LinkTerm = Term<String>;

/// A condition as a sum of links.
#[derive(Debug, Clone, PartialEq)]
pub struct Equation {
    pub condition: String,
    pub expression: Expression,
    /// Each name once, in the order written.
    pub links: Vec<LinkTerm>,
    pub constants: Vec<Term<Decimal>>,
}

/// Why a text is no equation of a chain.
#[derive(Debug, Clone, PartialEq)]
pub enum EquationError {
    Number(NumberError),
    NoEqualsSign(String),
    NoCondition,
    Unfinished,
    /// Reading stopped before this text.
    Unexpected(String),
    UnclosedBracket,
    NotLinear,
    BadCoefficient,
    ConditionAmongLinks(String),
    Cancels(String),
    NoLinks,
    TooLong,
}

impl From<NumberError> for EquationError {
    fn from(error: NumberError) -> Self {
        Self::Number(error)
    }
}

impl Equation {
    /// Reads an equation with its condition alone on one side.
    pub fn parse(text: &str) -> Result<Self, EquationError> {
        if text.chars().count() > MAX_EQUATION_CHARS {
            return Err(EquationError::TooLong);
        }
        let (left, right) = text.split_once('=').ok_or_else(|| EquationError::NoEqualsSign(text.to_owned()))?;
        let (condition, links) = [(left.trim(), right), (right.trim(), left)]
            .into_iter()
            .find(|(side, _)| is_name(side))
            .ok_or(EquationError::NoCondition)?;
        let mut cursor = Cursor::new(links);
        let expression = sum(&mut cursor, 0)?;
        if !cursor.at_end() {
            return Err(unexpected(&cursor));
        }
        Self::new(condition.to_owned(), expression)
    }

    /// Opens the brackets of `expression`.
    pub fn new(condition: String, expression: Expression) -> Result<Self, EquationError> {
        let mut equation = Self { condition, expression: expression.clone(), links: Vec::new(), constants: Vec::new() };
        equation.gather(&expression, Coefficient::one())?;
        if let Some(link) = equation.links.iter().find(|link| link.coefficient.is_zero()) {
            return Err(EquationError::Cancels(link.operand.clone()));
        }
        if equation.link(&equation.condition).is_some() {
            return Err(EquationError::ConditionAmongLinks(equation.condition));
        }
        if equation.links.is_empty() {
            return Err(EquationError::NoLinks);
        }
        bounded(equation.checked_denominator().map(Coefficient::from))?;
        Ok(equation)
    }

    /// The term of that name.
    pub fn link(&self, name: &str) -> Option<&LinkTerm> {
        self.links.iter().find(|link| link.operand == name)
    }

    /// The condition, then the links.
    pub fn names(&self) -> impl Iterator<Item = &str> + Clone {
        [self.condition.as_str()].into_iter().chain(self.links.iter().map(|link| link.operand.as_str()))
    }

    /// The least number that makes every coefficient whole.
    pub fn denominator(&self) -> i64 {
        self.checked_denominator().unwrap_or(1)
    }

    fn checked_denominator(&self) -> Option<i64> {
        let mut all = self.links.iter().map(|l| l.coefficient).chain(self.constants.iter().map(|c| c.coefficient));
        all.try_fold(1_i64, |common, c| i64::checked_mul(common, *Ratio::new(common, *c.denom()).denom()))
    }

    /// The link `name` in terms of the condition and the other links.
    pub fn solved_for(&self, unknown: &LinkTerm) -> Expression {
        let (mut added, mut subtracted) = (Vec::new(), Vec::new());
        let condition = Expression::Name(self.condition.clone());
        if unknown.is_added() { &mut added } else { &mut subtracted }.push(condition);
        let links = self.links.iter().filter(|link| *link != unknown);
        let links = links.map(|link| (Expression::Name(link.operand.clone()), link.coefficient));
        let constants = self.constants.iter().map(|term| (Expression::Constant(term.operand), term.coefficient));
        for (operand, coefficient) in links.chain(constants) {
            let same_side = coefficient.is_positive() == unknown.is_added();
            if same_side { &mut subtracted } else { &mut added }.push(operand.scaled(coefficient));
        }
        Expression::grouped(added, subtracted).scaled(unknown.coefficient.recip())
    }

    fn gather(&mut self, expression: &Expression, coefficient: Coefficient) -> Result<(), EquationError> {
        let times = |factor: Coefficient| bounded(coefficient.checked_mul(&factor));
        match expression {
            Expression::Name(name) => match self.links.iter_mut().find(|link| link.operand == *name) {
                Some(link) => link.coefficient = bounded(link.coefficient.checked_add(&coefficient))?,
                None => self.links.push(Term { operand: name.clone(), coefficient }),
            },
            Expression::Constant(value) => self.constants.push(Term { operand: *value, coefficient }),
            Expression::Sum(terms) => {
                for (added, term) in terms {
                    self.gather(term, if *added { coefficient } else { -coefficient })?;
                }
            }
            Expression::Brackets(inner) => self.gather(inner, coefficient)?,
            Expression::Times(factor, inner) => self.gather(inner, times(ratio(*factor)?)?)?,
            Expression::Over(inner, divisor) => self.gather(inner, times(ratio(*divisor)?.recip())?)?,
        }
        Ok(())
    }
}

/// Whether a text can name a link or a condition.
pub fn is_name(text: &str) -> bool {
    text.starts_with(char::is_alphabetic) && text.chars().all(in_name)
}

fn in_name(c: char) -> bool {
    c.is_alphanumeric() || matches!(c, '_' | '\'')
}

fn ratio(factor: Decimal) -> Result<Coefficient, EquationError> {
    let mantissa = i64::try_from(factor.mantissa()).ok().filter(|mantissa| *mantissa != 0);
    bounded(mantissa.map(|mantissa| Ratio::new(mantissa, 10_i64.pow(factor.scale()))))
}

fn bounded(coefficient: Option<Coefficient>) -> Result<Coefficient, EquationError> {
    coefficient.filter(|c| c.numer().abs().max(*c.denom()) <= MAX_COEFFICIENT).ok_or(EquationError::BadCoefficient)
}

fn unexpected(cursor: &Cursor) -> EquationError {
    if cursor.at_end() {
        EquationError::Unfinished
    } else {
        EquationError::Unexpected(cursor.rest().trim_end().to_owned())
    }
}

fn sum(cursor: &mut Cursor, depth: usize) -> Result<Expression, EquationError> {
    if depth > MAX_NESTING {
        return Err(EquationError::TooLong);
    }
    let mut terms = Vec::new();
    let mut sign = cursor.sign().or(Some(Decimal::ONE));
    while let Some(factor) = sign {
        terms.push((factor == Decimal::ONE, product(cursor, depth)?));
        sign = cursor.sign();
    }
    Ok(Expression::Sum(terms))
}

fn product(cursor: &mut Cursor, depth: usize) -> Result<Expression, EquationError> {
    let mut left = operand(cursor, depth)?;
    for _ in 0..MAX_NESTING {
        // Only a Latin name may follow its coefficient directly: before an Arabic
        // letter, a digit is more likely an index typed on the wrong side.
        let implied = matches!(left, Expression::Constant(_))
            && cursor.peek().is_some_and(|c| c == '(' || c.is_ascii_alphabetic());
        left = if cursor.eat("/") {
            match operand(cursor, depth)? {
                Expression::Constant(divisor) => Expression::Over(Box::new(left), divisor),
                _ => return Err(EquationError::NotLinear),
            }
        } else if cursor.eat("*") || implied {
            match (left, operand(cursor, depth)?) {
                (Expression::Constant(factor), other) | (other, Expression::Constant(factor)) => {
                    Expression::Times(factor, Box::new(other))
                }
                _ => return Err(EquationError::NotLinear),
            }
        } else {
            return Ok(left);
        };
    }
    Err(EquationError::TooLong)
}

fn operand(cursor: &mut Cursor, depth: usize) -> Result<Expression, EquationError> {
    for (open, close) in [("(", ")"), ("[", "]")] {
        if cursor.eat(open) {
            let inner = sum(cursor, depth + 1)?;
            return match cursor.eat(close) {
                true => Ok(Expression::Brackets(Box::new(inner))),
                false if cursor.at_end() => Err(EquationError::UnclosedBracket),
                false => Err(unexpected(cursor)),
            };
        }
    }
    match cursor.unsigned()? {
        Some(number) => Ok(Expression::Constant(number)),
        None if cursor.peek().is_some_and(char::is_alphabetic) => {
            Ok(Expression::Name(cursor.take_while(in_name).to_owned()))
        }
        None => Err(unexpected(cursor)),
    }
}
