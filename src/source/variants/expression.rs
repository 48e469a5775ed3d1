//! The arithmetic of `${d + 10}` and the comparisons of `require`. All of it is exact.

use std::cmp::Ordering;
use std::collections::HashMap;

use rust_decimal::Decimal;

use crate::engine::number::{self, Cursor};
use crate::fault::{Names, VariantFault};
use crate::limits;
use crate::source::typed;

#[derive(Debug, Clone, PartialEq)]
pub enum Binding {
    Number(Decimal),
    Text(String),
}

pub struct Bindings {
    values: HashMap<String, Binding>,
    decimal_mark: String,
}

fn in_name(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

impl Bindings {
    pub fn new(decimal_mark: &str) -> Self {
        Self { values: HashMap::new(), decimal_mark: decimal_mark.to_owned() }
    }

    pub fn is_name(text: &str) -> bool {
        text.starts_with(char::is_alphabetic) && text.chars().all(in_name)
    }

    pub fn set(&mut self, name: &str, binding: Binding) {
        self.values.insert(name.to_owned(), binding);
    }

    fn get(&self, name: &str) -> Result<&Binding, VariantFault> {
        self.values.get(&typed::technical(name)).ok_or_else(|| {
            let mut known = Names::of(self.values.keys());
            known.0.sort();
            VariantFault::UnknownVariable { name: name.to_owned(), known }
        })
    }

    fn spell(&self, binding: &Binding) -> String {
        match binding {
            Binding::Number(number) => number.normalize().to_string().replace('.', &self.decimal_mark),
            Binding::Text(text) => text.clone(),
        }
    }

    /// An error comes with the piece of `text` that caused it.
    pub fn fill<'t>(&self, text: &'t str) -> Result<String, (&'t str, VariantFault)> {
        let (mut filled, mut rest) = (String::new(), text);
        while let Some((before, after)) = rest.split_once('$').filter(|_| filled.len() <= 4 * limits::TEXT) {
            filled.push_str(before);
            let (length, binding) = if let Some(inner) = after.strip_prefix('{') {
                let (expression, _) =
                    inner.split_once('}').ok_or((after, VariantFault::BadExpression { text: format!("${after}") }))?;
                (expression.len() + 2, self.evaluate(expression))
            } else if after.starts_with(char::is_alphabetic) {
                let name = &after[..after.find(|c| !in_name(c)).unwrap_or(after.len())];
                (name.len(), self.get(name).cloned())
            } else {
                (usize::from(after.starts_with('$')), Ok(Binding::Text("$".to_owned())))
            };
            filled.push_str(&self.spell(&binding.map_err(|cause| (&after[..length], cause))?));
            rest = &after[length..];
        }
        Ok(filled + rest)
    }

    fn evaluate(&self, text: &str) -> Result<Binding, VariantFault> {
        let technical = typed::technical(text).replace('$', "");
        let mut reading = Reading { cursor: Cursor::new(&technical), bindings: self, text };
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
    let mut reading = Reading { cursor: Cursor::new(&technical), bindings, text };
    let (mut left, mut verdict) = (reading.sum(0)?, None);
    while let Some((_, accepted)) = relations.iter().find(|(sign, _)| reading.cursor.eat(sign)) {
        // A choice that is no number is compared with a bare word.
        let word = reading.cursor.rest();
        let (order, right) = if as_number(&left).is_none() && accepted.contains(&Less) == accepted.contains(&Greater) {
            let right = bindings.get(word).map_or(word.to_owned(), |binding| bindings.spell(binding));
            reading.cursor.eat(word);
            (typed::technical(&bindings.spell(&left)).cmp(&typed::technical(&right)), Binding::Text(right))
        } else {
            let right = reading.sum(0)?;
            (reading.number(&left)?.cmp(&reading.number(&right)?), right)
        };
        (left, verdict) = (right, Some(verdict.unwrap_or(true) && accepted.contains(&order)));
    }
    verdict.filter(|_| reading.cursor.at_end()).ok_or_else(|| reading.bad())
}

fn as_number(binding: &Binding) -> Option<Decimal> {
    match binding {
        Binding::Number(number) => Some(*number),
        Binding::Text(text) => number::parse(&typed::millimetres(text)).ok(),
    }
}

struct Reading<'r> {
    cursor: Cursor<'r>,
    bindings: &'r Bindings,
    text: &'r str,
}

impl Reading<'_> {
    fn bad(&self) -> VariantFault {
        VariantFault::BadExpression { text: self.text.to_owned() }
    }

    fn number(&self, binding: &Binding) -> Result<Decimal, VariantFault> {
        as_number(binding).ok_or_else(|| self.bad())
    }

    fn exact(&self, result: Option<Decimal>) -> Result<Binding, VariantFault> {
        let fits =
            |value: &Decimal| value.normalize().scale() <= 12 && value.abs() < Decimal::from(1_000_000_000_000_u64);
        result.filter(fits).map(Binding::Number).ok_or_else(|| VariantFault::NotExact { text: self.text.to_owned() })
    }

    fn sum(&mut self, depth: usize) -> Result<Binding, VariantFault> {
        let mut left = self.product(depth)?;
        while let Some(sign) = self.cursor.sign() {
            let right = self.product(depth)?;
            left = self.exact(Some(self.number(&left)? + sign * self.number(&right)?))?;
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
            left = self.exact(operation(self.number(&left)?, self.number(&right)?))?;
        }
        Ok(left)
    }

    fn operand(&mut self, depth: usize) -> Result<Binding, VariantFault> {
        if depth > limits::NESTING {
            Err(self.bad())
        } else if let Some(sign) = self.cursor.sign() {
            let inner = self.operand(depth + 1)?;
            Ok(Binding::Number(sign * self.number(&inner)?))
        } else if self.cursor.eat("(") {
            let inner = self.sum(depth + 1)?;
            if self.cursor.eat(")") { Ok(inner) } else { Err(self.bad()) }
        } else if self.cursor.peek().is_some_and(char::is_alphabetic) {
            self.bindings.get(self.cursor.take_while(in_name)).cloned()
        } else {
            self.cursor.unsigned().ok().flatten().map(Binding::Number).ok_or_else(|| self.bad())
        }
    }
}
