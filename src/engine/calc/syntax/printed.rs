//! The operands of a formula that is only printed.

use super::{Expression, Joint, Parsed, Parser};

impl Parser<'_> {
    /// In print, `/` stacks only the two operands beside it.
    pub(super) fn printed_factor(&mut self, depth: usize) -> Parsed {
        if let Some(sign) = self.cursor.peek().filter(|sign| "=≈≤≥±".contains(*sign)) {
            self.cursor.take(sign.len_utf8());
            return Ok(Expression::Sign(sign));
        }
        let top = self.scripted(depth)?;
        Ok(if self.cursor.eat("/") { top.joined(Joint::Over, self.scripted(depth)?) } else { top })
    }

    fn scripted(&mut self, depth: usize) -> Parsed {
        let mut base = self.printed_operand(depth)?;
        if !self.cursor.is_spaced() && self.cursor.eat("_") {
            base = Expression::Index(base.into(), self.printed_operand(depth)?.into());
        }
        if !self.cursor.is_spaced() && self.cursor.eat("^") {
            base = base.raised(self.printed_operand(depth)?);
        }
        Ok(base)
    }

    /// Numbers stay as they are typed, and so are words like any other.
    fn printed_operand(&mut self, depth: usize) -> Parsed {
        let (rest, may_nest) = (self.cursor.rest(), depth < self.dialect.deepest());
        let Some(first) = rest.chars().next() else { return Ok(Expression::Product(Vec::new())) };
        if first.is_alphanumeric() {
            let is_mark =
                |at: usize, c: char| ".,".contains(c) && rest[at + 1..].starts_with(|c: char| c.is_ascii_digit());
            let end = rest.char_indices().find(|(at, c)| !self.dialect.in_name(*c) && !is_mark(*at, *c));
            return Ok(Expression::name(self.cursor.take(end.map_or(rest.len(), |(at, _)| at))));
        }
        self.cursor.take(first.len_utf8());
        match first {
            '√' if may_nest => Ok(Expression::Root(2, self.printed_operand(depth + 1)?.into())),
            '(' if may_nest => self.bracketed(")", depth),
            sign => Ok(Expression::Sign(sign)),
        }
    }
}
