//! `vary` and `require`: the variables of an exercise, and their values put into its tree.

mod draws;
mod expression;

use rust_decimal::Decimal;
use rust_decimal::prelude::ToPrimitive;

pub use draws::{Attempt, Draws};
pub use expression::{Binding, Bindings, holds};

use super::tree::{Entry, Node, Value};
use super::typed;
use crate::engine::number::Cursor;
use crate::fault::{Fault, VariantFault};

#[derive(Debug, Clone)]
pub enum Values {
    Range {
        from: Decimal,
        step: Decimal,
        count: u64,
    },
    Choices(Vec<String>),
    /// Text that names earlier variables.
    Derived(Node),
}

impl Values {
    /// `18..50 step 2`, `g6 | k6 | p6`, or `${d + 10}`.
    pub fn parse(node: &Node, text: &str) -> Result<Self, VariantFault> {
        if text.contains('$') && !text.contains('|') {
            return Ok(Self::Derived(node.clone()));
        }
        let technical = typed::millimetres(text).to_ascii_lowercase();
        let bad = || VariantFault::BadValues { text: text.to_owned() };
        let mut cursor = Cursor::new(&technical);
        let Some((from, to)) = cursor.range().map_err(|_| bad())?.filter(|_| !text.contains('|')) else {
            let choices: Vec<String> = text.split('|').map(|choice| choice.trim().to_owned()).collect();
            return if choices.iter().any(|choice| choice.is_empty() || choice.contains('$')) {
                Err(bad())
            } else {
                Ok(Self::Choices(choices))
            };
        };
        let step = match ["step", "pas", "خطوة"].iter().any(|word| cursor.eat(word)) {
            true => cursor.unsigned().ok().flatten().filter(|step| !step.is_zero()).ok_or_else(bad)?,
            false => Decimal::new(1, from.scale().max(to.scale())),
        };
        let count = ((to - from) / step).floor().to_u64().filter(|_| from <= to && cursor.at_end()).ok_or_else(bad)?;
        Ok(Self::Range { from, step, count: count + 1 })
    }

    fn count(&self) -> u64 {
        match self {
            Self::Range { count, .. } => *count,
            Self::Choices(choices) => choices.len() as u64,
            Self::Derived(_) => 1,
        }
    }
}

/// The variables of one `vary`, in the order written.
pub struct Variables(pub Vec<(String, Values)>);

impl Variables {
    /// How many ways there are to choose them all.
    pub fn combinations(&self) -> Option<u64> {
        self.0.iter().try_fold(1_u64, |product, (_, values)| product.checked_mul(values.count()))
    }

    /// The values of combination `number`, which counts through the first variable fastest.
    pub fn bind(&self, mut number: u64, decimal_mark: &str) -> Result<Bindings, Fault> {
        let mut bindings = Bindings::new(decimal_mark);
        for (name, values) in &self.0 {
            let index = number % values.count();
            number /= values.count();
            let binding = match values {
                Values::Range { from, step, .. } => Binding::Number((from + step * Decimal::from(index)).normalize()),
                Values::Choices(choices) => Binding::Text(choices[index as usize].clone()),
                Values::Derived(node) => {
                    Binding::Text(substitute(node, &bindings)?.text().unwrap_or_default().to_owned())
                }
            };
            bindings.set(name, binding);
        }
        Ok(bindings)
    }
}

/// The tree with `$name` and `${expression}` replaced in every value. `$$` is a dollar sign.
pub fn substitute(node: &Node, bindings: &Bindings) -> Result<Node, Fault> {
    let value = match &node.value {
        Value::Text(text) => {
            Value::Text(bindings.fill(text).map_err(|(piece, cause)| Fault::error(&node.span.narrowed(piece), cause))?)
        }
        Value::List(items) => {
            Value::List(items.iter().map(|item| substitute(item, bindings)).collect::<Result<_, _>>()?)
        }
        Value::Map(entries) => {
            let entry =
                |entry: &Entry| Ok(Entry { key: entry.key.clone(), value: substitute(&entry.value, bindings)? });
            Value::Map(entries.iter().map(entry).collect::<Result<_, Fault>>()?)
        }
    };
    Ok(Node { span: node.span.clone(), value, is_drawn: node.text().is_some_and(|text| text.contains('$')) })
}
