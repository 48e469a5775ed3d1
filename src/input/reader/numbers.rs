//! Numbers and ranges.

use std::ops::RangeInclusive;

use rust_decimal::Decimal;
use rust_decimal::prelude::ToPrimitive;

use super::Reader;
use crate::engine::number::{self, Cursor};
use crate::input::{Node, SizeFault, StructureFault, typed};

impl Reader {
    /// The text of a value in millimetres, ready for the engine's parsers.
    pub fn technical(&mut self, node: &Node) -> Option<String> {
        self.text(node).map(typed::millimetres)
    }

    /// One number of either sign.
    pub fn number(&mut self, node: &Node) -> Option<Decimal> {
        let text = self.technical(node)?;
        self.check(node, number::parse(&text))
    }

    /// Numbers in one text, between spaces or semicolons, or as a list. Each may end in one of `units`.
    pub fn numbers(&mut self, node: &Node, units: &[&str]) -> Option<Vec<Decimal>> {
        let nodes = self.one_or_more(node)?;
        let lists = self.each(nodes, |reader, node| {
            let text = typed::without_unit(reader.text(node)?, units);
            // A comma with a space after it parts two numbers; one between digits is a decimal mark.
            let words: Vec<&str> =
                text.split([' ', ';']).map(|word| word.trim_end_matches(',')).filter(|word| !word.is_empty()).collect();
            reader.each(words, |reader, word| reader.check(&node.piece(word), number::parse(word)))
        })?;
        Some(lists.concat()).filter(|numbers| !numbers.is_empty()).or_else(|| self.fail(node, StructureFault::NoValue))
    }

    /// One number above zero.
    pub fn positive(&mut self, node: &Node) -> Option<Decimal> {
        let value = self.number(node)?;
        self.require_positive(node, value)
    }

    /// Refuses at `node` a value that is not above zero.
    pub fn require_positive(&mut self, node: &Node, value: Decimal) -> Option<Decimal> {
        if value > Decimal::ZERO { Some(value) } else { self.fail(node, SizeFault::NotPositive { value }) }
    }

    /// A whole number among those `allowed`.
    pub fn whole(&mut self, node: &Node, allowed: RangeInclusive<usize>) -> Option<usize> {
        let text = self.technical(node)?;
        let whole = || number::parse(&text).ok().filter(Decimal::is_integer)?.to_usize();
        // A range that is typed as `2,0..4,0` keeps its zeros.
        let number =
            text.parse().ok().or_else(|| whole().filter(|_| node.is_drawn)).filter(|number| allowed.contains(number));
        number.or_else(|| {
            self.fail(node, StructureFault::NotWhole { text, least: *allowed.start(), most: *allowed.end() })
        })
    }

    /// `from..to`, in rising order; one number stands for itself alone.
    pub fn range(&mut self, node: &Node) -> Option<(Decimal, Decimal)> {
        let text = self.technical(node)?;
        if let Ok(alone) = number::parse(&text) {
            return Some((alone, alone));
        }
        let mut cursor = Cursor::new(&text);
        let range = self.check(node, cursor.range())?.filter(|(from, to)| from <= to && cursor.at_end());
        range.or_else(|| self.fail(node, SizeFault::NotARange { text }))
    }
}
