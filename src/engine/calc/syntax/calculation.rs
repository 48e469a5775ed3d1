//! The operands of a law, in the ways that teachers type them.

use rust_decimal::Decimal;

use super::{Dialect, Expression, Joint, Parsed, Parser, SyntaxError};
use crate::engine::calc::Function;

/// The digits that a number in a law may have, on each side of its mark.
const DIGITS: usize = 12;

/// The names that take two part numbers wherever they stand, as in `r1-2`. After any other, as in `Z1-2`, the dash subtracts.
const RATIOS: [&str; 4] = ["r", "i", "η", "eta"];
/// Those that take them where nothing else is written.
pub(super) const OF_PAIRS: [&str; 4] = ["a", "m", "k", "R"];

#[derive(Clone, Copy)]
enum Prefix {
    Root(u32),
    Call(Function),
}

const PREFIXES: [(&[&str], Prefix); 12] = [
    (&["√", "sqrt", "racine", "جذر"], Prefix::Root(2)),
    (&["∛", "cbrt"], Prefix::Root(3)),
    (&["∜"], Prefix::Root(4)),
    (&["sin", "جا"], Prefix::Call(Function::Sin)),
    (&["cos", "جتا"], Prefix::Call(Function::Cos)),
    (&["tan", "tg", "ظا"], Prefix::Call(Function::Tan)),
    (&["arcsin", "asin"], Prefix::Call(Function::Arcsin)),
    (&["arccos", "acos"], Prefix::Call(Function::Arccos)),
    (&["arctan", "arctg", "atan"], Prefix::Call(Function::Arctan)),
    (&["ln"], Prefix::Call(Function::Ln)),
    (&["log"], Prefix::Call(Function::Log)),
    (&["exp"], Prefix::Call(Function::Exp)),
];

/// The value of `²` and its like.
pub fn raised_digit(c: char) -> Option<i64> {
    "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().position(|digit| digit == c).map(|digit| digit as i64)
}

fn is_arabic(c: char) -> bool {
    ('\u{620}'..='\u{6D3}').contains(&c) && c.is_alphabetic()
}

fn starts_operand(c: char) -> bool {
    c.is_alphabetic() || "([√∛∜".contains(c)
}

fn prefix_named(word: &str) -> Option<Prefix> {
    // `Ln` and `Tg` are as likely to be a length and a time.
    let word = if word.len() > 2 { word.to_lowercase() } else { word.to_owned() };
    PREFIXES.iter().find(|(names, _)| names.contains(&word.as_str())).map(|(_, prefix)| *prefix)
}

impl Parser<'_> {
    /// A point, an `x`, or nothing at all between two factors.
    pub(super) fn unwritten_times(&mut self, before: &[(Joint, Expression)]) -> Result<Option<Joint>, SyntaxError> {
        let rest = self.cursor.rest();
        let after_x = rest
            .strip_prefix(['x', 'X'])
            .filter(|after| after.starts_with(' ') || after.starts_with(|c: char| c.is_ascii_digit() || c == 'π'));
        if after_x
            .is_some_and(|after| after.trim_start().starts_with(|c: char| starts_operand(c) || c.is_ascii_digit()))
        {
            self.cursor.take(1);
            return Ok(Some(Joint::Times));
        }
        if !rest.starts_with(|c| c == '.' || starts_operand(c)) {
            return Ok(None);
        }
        match before.last() {
            // In handwriting, all of `π.D` stands under the bar.
            Some((Joint::Over, _)) => Err(SyntaxError::Ambiguous(rest.trim_end().to_owned())),
            // Before an Arabic letter, a digit is more likely an index typed on the wrong side.
            Some((_, Expression::Number(_))) if !self.cursor.is_spaced() && rest.starts_with(is_arabic) => {
                Err(self.unexpected())
            }
            _ => {
                self.cursor.eat(".");
                Ok(Some(Joint::Times))
            }
        }
    }

    /// An operand with its power.
    pub(super) fn powered(&mut self, depth: usize) -> Parsed {
        if depth > self.dialect.deepest() {
            return Err(SyntaxError::TooDeep);
        }
        if let Some(is_added) = self.sign() {
            return Ok(Expression::sum(vec![(is_added, self.powered(depth + 1)?)]));
        }
        let base = self.base(depth)?;
        Ok(match self.power(depth)? {
            Some(power) => base.raised(power),
            None => base,
        })
    }

    fn power(&mut self, depth: usize) -> Result<Option<Expression>, SyntaxError> {
        if self.cursor.eat("^") || self.cursor.eat("**") {
            return self.powered(depth + 1).map(Some);
        }
        // A raised minus has become a plain one by now.
        let mut ahead = self.cursor;
        let sign = if ahead.eat("-") { -1 } else { 1 };
        let digits: Vec<i64> =
            ahead.take_while(|c| raised_digit(c).is_some()).chars().filter_map(raised_digit).collect();
        if digits.is_empty() {
            return Ok(None);
        }
        self.cursor = ahead;
        Ok(Some(Expression::whole(sign * digits.iter().fold(0_i64, |power, digit| (power * 10 + digit).min(1 << 20)))))
    }

    fn base(&mut self, depth: usize) -> Parsed {
        let rest = self.cursor.rest();
        if let Some((name, length)) = paired_name(rest, &RATIOS) {
            self.cursor.take(length);
            return Ok(Expression::Name(name));
        }
        let word = match rest.chars().next() {
            Some(sign @ ('√' | '∛' | '∜' | 'π')) => &rest[..sign.len_utf8()],
            Some(first) if first.is_alphabetic() => word_of(rest),
            Some('(' | '[') => return self.operand(depth),
            _ => return self.number(depth),
        };
        self.cursor.take(word.len());
        match prefix_named(word) {
            Some(prefix) => self.applied(prefix, depth),
            None if matches!(word, "π" | "pi" | "PI") => Ok(Expression::Pi),
            None => Ok(Expression::name(word)),
        }
    }

    fn number(&mut self, depth: usize) -> Parsed {
        let rest = self.cursor.rest();
        let mut number = self.cursor.unsigned_within(DIGITS, DIGITS)?.ok_or_else(|| self.unexpected())?;
        let typed = &rest[..rest.len() - self.cursor.rest().len()];
        // French books write 2×10⁵ as `2.10^5`.
        if typed.trim_end().ends_with(".10")
            && let Some(power) = self.power(depth)?
        {
            number = number.trunc();
            return Ok(Expression::Number(number).joined(Joint::Times, Expression::Number(Decimal::TEN).raised(power)));
        }
        let mut ahead = self.cursor;
        if !ahead.is_spaced()
            && (ahead.eat("e") || ahead.eat("E"))
            && !ahead.is_spaced()
            && let Ok(Some(power)) = ahead.signed()
        {
            self.cursor = ahead;
            return Ok(Expression::Number(number)
                .joined(Joint::Times, Expression::Number(Decimal::TEN).raised(Expression::Number(power))));
        }
        let is_angle = !self.cursor.rest().starts_with("°C") && self.cursor.eat("°");
        if !is_angle {
            return Ok(Expression::Number(number));
        }
        let mut terms = vec![(true, Expression::Number(number))];
        for (signs, share) in [(&["'"][..], 60), (&["''", "\"", "″"], 3600)] {
            let mut ahead = self.cursor;
            let Ok(Some(part)) = ahead.unsigned() else { break };
            if part >= 60.into() || !signs.iter().any(|sign| ahead.eat(sign)) {
                break;
            }
            self.cursor = ahead;
            terms.push((true, Expression::Number(part).joined(Joint::Over, Expression::whole(share))));
        }
        Ok(Expression::Degrees(Expression::sum(terms).into()))
    }

    /// What follows a root or a function: `(a + b)`, `α`, `²α` or `^-1(x)`.
    fn applied(&mut self, prefix: Prefix, depth: usize) -> Parsed {
        if depth > self.dialect.deepest() {
            return Err(SyntaxError::TooDeep);
        }
        let mut ahead = Parser { cursor: self.cursor, dialect: self.dialect };
        let power =
            if ahead.cursor.eat("^") { ahead.cursor.signed()?.map(Expression::Number) } else { ahead.power(depth)? };
        self.cursor = if power.is_some() { ahead.cursor } else { self.cursor };
        let is_bracketed = self.cursor.peek().is_some_and(|c| c == '(' || c == '[');
        let argument = if is_bracketed { self.operand(depth + 1)? } else { self.powered(depth + 1)? };
        let mut ahead = Parser { cursor: self.cursor, dialect: self.dialect };
        let is_run_on = !self.cursor.is_spaced() && self.cursor.peek().is_some_and(char::is_alphabetic);
        // `sin α/2` and `sin 2α` read either way.
        if !is_bracketed && (is_run_on || (!self.cursor.is_spaced() && ahead.cursor.eat("/"))) {
            return Err(SyntaxError::Ambiguous(self.cursor.rest().trim_end().to_owned()));
        }
        let applied = |prefix: Prefix| match prefix {
            Prefix::Root(degree) => Expression::Root(degree, argument.into()),
            Prefix::Call(function) => Expression::Call(function, argument.into()),
        };
        Ok(match (prefix, power) {
            (Prefix::Call(function), Some(power)) if power == Expression::whole(-1) && function.takes_angle() => {
                applied(function.inverse().map_or(prefix, Prefix::Call))
            }
            (_, Some(power)) => applied(prefix).raised(power),
            (_, None) => applied(prefix),
        })
    }
}

/// The name with two part numbers that `text` starts with, and its length there. Only `letters` take them without brackets.
pub(super) fn paired_name(text: &str, letters: &[&str]) -> Option<(String, usize)> {
    fn digits(text: &str) -> Option<(&str, &str)> {
        Some(text.split_at(text.bytes().take_while(u8::is_ascii_digit).count()))
            .filter(|(digits, _)| !digits.is_empty())
    }
    let (letter, rest) = text.split_at(text.find(|c: char| !c.is_alphabetic())?);
    let rest = rest.strip_prefix('_').unwrap_or(rest);
    let inside = rest.strip_prefix('(');
    let (driver, rest) = digits(inside.unwrap_or(rest))?;
    let (driven, rest) = digits(rest.strip_prefix('-')?)?;
    let rest = match inside {
        Some(_) if Dialect::Calculation.is_name(letter) && prefix_named(letter).is_none() => rest.strip_prefix(')')?,
        None if letters.contains(&letter) && rest.strip_prefix([',', '.']).and_then(digits).is_none() => rest,
        _ => return None,
    };
    Some((format!("{letter}_{driver}-{driven}"), text.len() - rest.len()))
}

/// The name or function that `text` starts with. Arabic words run on into one name.
fn word_of(text: &str) -> &str {
    let end_of =
        |from: usize| text[from..].find(|c| !Dialect::Calculation.in_name(c)).map_or(text.len(), |at| from + at);
    let latin = &text[..text.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(text.len())];
    if prefix_named(latin).is_some() && !text[latin.len()..].starts_with('_') {
        return latin;
    }
    let mut end = end_of(0);
    while text.starts_with(is_arabic)
        && prefix_named(&text[..end]).is_none()
        && text[end..].strip_prefix(' ').is_some_and(|next| next.starts_with(is_arabic))
        && prefix_named(&text[end + 1..end_of(end + 1)]).is_none()
    {
        end = end_of(end + 1);
    }
    &text[..end]
}
