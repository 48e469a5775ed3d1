//! The arithmetic of `${d + 10}` and the comparisons of `require`. All of it is exact.

use std::cmp::Ordering;
use std::collections::HashMap;

use rust_decimal::Decimal;

use super::VariantFault;
use crate::engine::number::{self, Cursor};
use crate::fault::Names;
use crate::input::typed;
use crate::limits;

/// The value of a variable in one draw.
#[derive(Debug, Clone)]
pub struct Binding {
    value: Scalar,
    places: Places,
    /// Whether another draw could give it the other sign.
    pub is_signed: bool,
}

#[derive(Debug, Clone)]
enum Scalar {
    Number(Decimal),
    Text(String),
}

/// The least number of decimal places that a value is spelt with.
#[derive(Debug, Clone, Copy, Default)]
pub struct Places {
    pub printed: u32,
    pub in_notation: u32,
}

impl Binding {
    /// A choice, as it is typed.
    pub fn text(text: &str) -> Self {
        Self { value: Scalar::Text(text.to_owned()), places: Places::default(), is_signed: false }
    }

    pub fn of_range(number: Decimal, places: Places, is_signed: bool) -> Self {
        Self { value: Scalar::Number(number), places, is_signed }
    }

    /// Says whether another draw could give it the other sign.
    pub fn signed(self, is_signed: bool) -> Self {
        Self { is_signed, ..self }
    }

    /// Its value, if it reads as a number.
    pub fn number(&self) -> Option<Decimal> {
        match &self.value {
            Scalar::Number(number) => Some(*number),
            Scalar::Text(text) => number::parse(&typed::millimetres(text)).ok(),
        }
    }
}

/// The values of all variables in one draw.
pub struct Bindings {
    values: HashMap<String, Binding>,
    decimal_mark: String,
    /// Whether notation gets the signs that it needs round a value of either sign.
    pub(super) spells_signs: bool,
}

pub(super) fn in_name(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

impl Bindings {
    /// With no variable yet.
    pub fn new(decimal_mark: &str, spells_signs: bool) -> Self {
        Self { values: HashMap::new(), decimal_mark: decimal_mark.to_owned(), spells_signs }
    }

    /// Whether a text can name a variable.
    pub fn is_name(text: &str) -> bool {
        text.starts_with(char::is_alphabetic) && text.chars().all(in_name)
    }

    /// Gives a variable its value.
    pub fn set(&mut self, name: &str, binding: Binding) {
        self.values.insert(name.to_owned(), binding);
    }

    pub(super) fn get(&self, name: &str) -> Result<&Binding, VariantFault> {
        self.values.get(&typed::technical(name)).ok_or_else(|| {
            let mut known = Names::of(self.values.keys());
            known.0.sort();
            VariantFault::UnknownVariable { name: name.to_owned(), known }
        })
    }

    /// The value of a variable, as notation.
    pub fn spelt(&self, name: &str) -> Option<String> {
        self.get(name).ok().map(|binding| self.spell(binding, false))
    }

    pub(super) fn spell(&self, binding: &Binding, is_printed: bool) -> String {
        match &binding.value {
            Scalar::Number(number) => {
                let least = if is_printed { binding.places.printed } else { binding.places.in_notation };
                let mut number = number.normalize();
                number.rescale(number.scale().max(least));
                number.to_string().replace('.', &self.decimal_mark)
            }
            Scalar::Text(text) => text.clone(),
        }
    }

    pub(super) fn evaluate(&self, text: &str) -> Result<Binding, VariantFault> {
        let technical = typed::technical(text).replace('$', "");
        let mut reading = Evaluation { cursor: Cursor::new(&technical), bindings: self, text };
        let value = reading.sum(0)?;
        if reading.cursor.at_end() { Ok(value) } else { Err(reading.bad()) }
    }
}

/// Whether a condition such as `d < e <= 2*d` or `shaft != g6` is true.
pub fn holds(text: &str, bindings: &Bindings) -> Result<bool, VariantFault> {
    use Ordering::{Equal, Greater, Less};
    let relations: [(&str, &[Ordering]); 10] = [
        ("<=", &[Less, Equal]),
        ("≤", &[Less, Equal]),
        (">=", &[Greater, Equal]),
        ("≥", &[Greater, Equal]),
        ("!=", &[Less, Greater]),
        ("≠", &[Less, Greater]),
        ("==", &[Equal]),
        ("=", &[Equal]),
        ("<", &[Less]),
        (">", &[Greater]),
    ];
    let technical = typed::technical(text).replace("${", "(").replace('}', ")").replace('$', "");
    let mut reading = Evaluation { cursor: Cursor::new(&technical), bindings, text };
    let (mut left, mut verdict) = (reading.sum(0)?, None);
    while let Some((_, accepted)) = relations.iter().find(|(sign, _)| reading.cursor.eat(sign)) {
        // A choice that is no number is compared with a bare word.
        let word = reading.cursor.rest();
        let (order, right) = if left.number().is_none() && accepted.contains(&Less) == accepted.contains(&Greater) {
            let right = bindings.get(word).map_or(word.to_owned(), |binding| bindings.spell(binding, false));
            reading.cursor.eat(word);
            (typed::technical(&bindings.spell(&left, false)).cmp(&typed::technical(&right)), Binding::text(&right))
        } else {
            let right = reading.sum(0)?;
            (reading.number(&left)?.cmp(&reading.number(&right)?), right)
        };
        (left, verdict) = (right, Some(verdict.unwrap_or(true) && accepted.contains(&order)));
    }
    verdict.filter(|_| reading.cursor.at_end()).ok_or_else(|| reading.bad())
}

fn plain(number: Decimal) -> Binding {
    Binding::of_range(number, Places::default(), false)
}

struct Evaluation<'r> {
    cursor: Cursor<'r>,
    bindings: &'r Bindings,
    text: &'r str,
}

impl Evaluation<'_> {
    fn bad(&self) -> VariantFault {
        VariantFault::BadExpression { text: self.text.to_owned() }
    }

    fn number(&self, binding: &Binding) -> Result<Decimal, VariantFault> {
        binding.number().ok_or_else(|| self.bad())
    }

    fn exact(&self, result: Option<Decimal>) -> Result<Binding, VariantFault> {
        let fits =
            |value: &Decimal| value.normalize().scale() <= 12 && value.abs() < Decimal::from(1_000_000_000_000_u64);
        result.filter(fits).map(plain).ok_or_else(|| VariantFault::NotExact { text: self.text.to_owned() })
    }

    fn sum(&mut self, depth: usize) -> Result<Binding, VariantFault> {
        let mut left = self.product(depth)?;
        while let Some(sign) = self.cursor.sign() {
            let right = self.product(depth)?;
            // A corrected reading is still a reading, and keeps its last zero.
            let places = if left.places.printed > right.places.printed { left.places } else { right.places };
            let is_signed = left.is_signed || right.is_signed || sign < Decimal::ZERO;
            left =
                Binding { places, is_signed, ..self.exact(Some(self.number(&left)? + sign * self.number(&right)?))? };
        }
        Ok(left)
    }

    fn product(&mut self, depth: usize) -> Result<Binding, VariantFault> {
        type Operation = fn(Decimal, Decimal) -> Option<Decimal>;
        let operations: [(&str, Operation); 3] =
            [("*", Decimal::checked_mul), ("/", Decimal::checked_div), ("%", Decimal::checked_rem)];
        let mut left = self.operand(depth)?;
        while let Some((_, operation)) = operations.iter().find(|(sign, _)| self.cursor.eat(sign)) {
            let right = self.operand(depth)?;
            left = self
                .exact(operation(self.number(&left)?, self.number(&right)?))?
                .signed(left.is_signed || right.is_signed);
        }
        Ok(left)
    }

    fn operand(&mut self, depth: usize) -> Result<Binding, VariantFault> {
        if depth > limits::NESTING {
            Err(self.bad())
        } else if let Some(sign) = self.cursor.sign() {
            let inner = self.operand(depth + 1)?;
            Ok(Binding { value: Scalar::Number(sign * self.number(&inner)?), ..inner })
        } else if self.cursor.eat("(") {
            let inner = self.sum(depth + 1)?;
            if self.cursor.eat(")") { Ok(inner) } else { Err(self.bad()) }
        } else if self.cursor.peek().is_some_and(char::is_alphabetic) {
            self.bindings.get(self.cursor.take_while(in_name)).cloned()
        } else {
            self.cursor.unsigned().ok().flatten().map(plain).ok_or_else(|| self.bad())
        }
    }
}
