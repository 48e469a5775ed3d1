//! A formula that a teacher types on one line: `R_i = f^2 / (32 × NR)`. Any text is one; nothing is computed.

use std::iter::Peekable;
use std::str::Chars;

use super::{Formula, Token};

/// Deeper brackets are set as plain text.
const DEEPEST: usize = 8;

impl Formula {
    /// `/` stacks a fraction, `^` raises, `_` lowers, and `√` or `sqrt` takes a root.
    pub fn typed(text: &str) -> Self {
        sequence(&mut text.replace("sqrt", "√").chars().peekable(), 0)
    }

    /// Without the brackets that only told where a numerator or an exponent ends.
    fn unbracketed(mut self) -> Self {
        let is = |token: Option<&Token>, bracket: &str| matches!(token, Some(Token::Text(text)) if text == bracket);
        if is(self.0.first(), "(") && is(self.0.last(), ")") {
            self.0.pop();
            self.0.remove(0);
        }
        self
    }
}

fn skip_spaces(chars: &mut Peekable<Chars>) -> bool {
    std::iter::from_fn(|| chars.next_if(|c| c.is_whitespace())).count() > 0
}

fn sequence(chars: &mut Peekable<Chars>, depth: usize) -> Formula {
    let mut formula = Formula::new();
    loop {
        let spaced = skip_spaces(chars);
        let signs = [
            ('=', "="),
            ('≈', "≈"),
            ('≤', "≤"),
            ('≥', "≥"),
            ('+', "+"),
            ('-', "−"),
            ('−', "−"),
            ('±', "±"),
            ('*', "×"),
            ('×', "×"),
        ];
        match chars.peek().map(|next| (*next, signs.iter().find(|(sign, _)| sign == next))) {
            None => return formula,
            Some((')', _)) if depth > 0 => return formula,
            Some((_, Some((sign, set)))) => {
                chars.next();
                formula = if "=≈≤≥".contains(*sign) && depth == 0 {
                    formula.relation(set)
                } else {
                    formula.operator(set)
                };
            }
            Some(_) => {
                if spaced && !matches!(formula.0.last(), None | Some(Token::Operator(_) | Token::Relation(_))) {
                    formula = formula.text("\u{A0}");
                }
                let mut operand = scripted(chars, depth);
                let mut ahead = chars.clone();
                skip_spaces(&mut ahead);
                if ahead.next() == Some('/') {
                    *chars = ahead;
                    skip_spaces(chars);
                    operand = Formula::new()
                        .token(Token::Fraction(operand.unbracketed(), scripted(chars, depth).unbracketed()));
                }
                formula = formula.then(operand);
            }
        }
    }
}

/// An atom with its index and exponent. On `∫`, these are its limits.
fn scripted(chars: &mut Peekable<Chars>, depth: usize) -> Formula {
    let base = atom(chars, depth);
    let [index, power] = ['_', '^'].map(|mark| chars.next_if_eq(&mark).map(|_| atom(chars, depth).unbracketed()));
    if base == Formula::new().text("∫") {
        return Formula::new().token(Token::Integral(index.unwrap_or_default(), power.unwrap_or_default()));
    }
    Formula([base.0, index.map(Token::Index).into_iter().chain(power.map(Token::Power)).collect()].concat())
}

fn atom(chars: &mut Peekable<Chars>, depth: usize) -> Formula {
    let in_word = |chars: &mut Peekable<Chars>| {
        let before_digit = chars.clone().nth(1).is_some_and(|c| c.is_ascii_digit());
        chars.next_if(|c| c.is_alphanumeric() || (matches!(c, '.' | ',') && before_digit))
    };
    match chars.next() {
        None => Formula::new(),
        Some('√') if depth < DEEPEST => Formula::new().token(Token::Root(atom(chars, depth + 1).unbracketed())),
        Some('(') if depth < DEEPEST => {
            let inner = Formula::new().text("(").then(sequence(chars, depth + 1));
            if chars.next().is_some() { inner.text(")") } else { inner }
        }
        Some(first) if first.is_alphanumeric() => {
            Formula::new().text([first].into_iter().chain(std::iter::from_fn(|| in_word(chars))).collect::<String>())
        }
        Some(sign) => Formula::new().text(sign),
    }
}
