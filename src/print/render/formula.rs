//! Numbers and formulas. Each operand that could turn its neighbours round is a box of its own.

use rust_decimal::Decimal;

use super::speller::Speller;
use super::syntax::{sequence, string};
use crate::document::Digits;
use crate::engine::size::Limit;
use crate::sheet::{Formula, Token, is_arabic_letter};

/// A stretch of a formula that stays on one line.
#[derive(Default)]
struct Segment {
    pieces: Vec<String>,
    text: String,
}

impl Segment {
    fn push(&mut self, piece: String) {
        self.flush();
        self.pieces.push(piece);
    }

    fn flush(&mut self) {
        if !self.text.is_empty() {
            self.pieces.push(string(&std::mem::take(&mut self.text)));
        }
    }

    /// A sign that starts its operand stands close to it.
    fn operator(&mut self, sign: &str) {
        let is_leading = (self.pieces.is_empty() && self.text.is_empty()) || self.text.ends_with(['(', ' ', '\u{A0}']);
        self.text.push_str(&if is_leading { sign.to_owned() } else { format!(" {sign}\u{A0}") });
    }

    fn finish(mut self) -> String {
        self.flush();
        sequence(self.pieces)
    }

    /// A letter with its index, which an Arabic letter carries on its left.
    fn indexed(&mut self, base: &str, index: &str) {
        if base.contains(is_arabic_letter) {
            self.push(format!("arabic-name({}, {})", string(base), string(index)));
            return;
        }
        self.text.push_str(base);
        if !index.is_empty() {
            self.push(format!("low({})", string(index)));
        }
    }
}

impl Speller {
    fn digits(&self, text: &str) -> String {
        let eastern = |c: char| c.to_digit(10).and_then(|digit| char::from_u32('٠' as u32 + digit)).unwrap_or(c);
        if self.digits == Digits::Eastern { text.chars().map(eastern).collect() } else { text.to_owned() }
    }

    /// A number's sign and its digits.
    fn number(&self, value: Decimal, signed: bool) -> (&'static str, String) {
        let mark = if self.digits == Digits::Eastern { "٫" } else { &self.style.decimal_mark };
        let sign = match value {
            _ if value < Decimal::ZERO => "−",
            _ if signed && !value.is_zero() => "+",
            _ => "",
        };
        (sign, self.digits(&value.abs().to_string()).replace('.', mark))
    }

    fn name(&self, name: &str, limit: Option<Limit>, segment: &mut Segment) {
        let (base, index) = name
            .split_once('_')
            .unwrap_or(name.split_at(name.find(|c: char| c.is_ascii_digit()).unwrap_or(name.len())));
        let script = if base.contains(is_arabic_letter) { "arabic" } else { "latin" };
        let limit = limit.and_then(|limit| {
            self.style.word(&format!("{script}-{}", if limit == Limit::Max { "max" } else { "min" }))
        });
        segment.indexed(base, format!("{} {}", self.digits(index), limit.unwrap_or_default()).trim());
    }

    /// A formula as one box.
    pub fn formula(&self, formula: &Formula) -> String {
        match formula.0.split_first() {
            Some((Token::FromRight, tokens)) => format!("tech-from-right({})", self.mirrored(tokens).join(", ")),
            // A line of several statements breaks between them first.
            _ if formula.0.contains(&Token::Relation(";")) => {
                let statements: Vec<&[Token]> = formula.0.split(|token| *token == Token::Relation(";")).collect();
                let boxed = |(place, tokens): (usize, &&[Token])| {
                    let end = if place + 1 < statements.len() { "\u{A0};\u{A0}" } else { "" };
                    format!("({},).map(box).join(\" \")", self.segments(&Formula(tokens.to_vec()).text(end)).join(", "))
                };
                format!("tech({})", statements.iter().enumerate().map(boxed).collect::<Vec<_>>().join(", "))
            }
            _ => format!("tech({})", self.segments(formula).join(", ")),
        }
    }

    /// The segments of a formula that runs from right to left. A number, with its deviations and unit, still reads from the left.
    fn mirrored(&self, tokens: &[Token]) -> Vec<String> {
        let inner = |formula: &Formula| sequence(self.mirrored(&formula.0));
        let is_in_value = |one: &Token, next: &Token| match (one, next) {
            (Token::Number { .. }, Token::Stack { .. } | Token::Operator("±")) | (Token::Operator("±"), _) => true,
            (Token::Number { .. } | Token::Stack { .. }, Token::Text(unit)) => unit.starts_with(['\u{A0}', '°']),
            (Token::Text(sign), Token::Number { .. }) => sign == "Ø",
            _ => false,
        };
        let (mut segments, mut segment) = (Vec::new(), Segment::default());
        for (index, unit) in tokens.chunk_by(is_in_value).enumerate() {
            match unit {
                [Token::Relation(sign)] if index == 1 => segment.text.push_str(&format!("\u{A0}{sign}\u{A0}")),
                [Token::Relation(sign)] => {
                    segments.push(std::mem::take(&mut segment).finish());
                    // Unlike `≤` and brackets, an arrow is not turned round by the text's direction.
                    segment.text = format!("{} ", sign.replace('⇒', "⇐").replace(';', "؛"));
                }
                [Token::Operator(sign)] => segment.operator(sign),
                [Token::Text(sign)] if !sign.contains(char::is_alphanumeric) => segment.text.push_str(sign),
                [Token::Power(power)] => segment.push(format!("high({})", inner(power))),
                [Token::Root(under)] => segment.push(format!("root({})", inner(under))),
                [Token::HigherRoot(degree, under)] => segment.push(format!(
                    "box(text(dir: ltr, nth-root({}, text(dir: rtl, {}))))",
                    self.degree(*degree),
                    inner(under)
                )),
                [Token::Tall(held)] => segment.push(format!("tall({})", inner(held))),
                [Token::Framed(result)] => segment.push(format!("framed({})", inner(result))),
                [Token::Fraction(top, bottom)] => {
                    segment.push(format!("fraction({} + depth, {})", inner(top), inner(bottom)))
                }
                _ => segment.push(format!("from-left({})", sequence(self.segments(&Formula(unit.to_vec()))))),
            }
        }
        segments.push(segment.finish());
        segments
    }

    fn degree(&self, degree: u32) -> String {
        format!("box({})", string(&self.digits(&degree.to_string())))
    }

    fn segments(&self, formula: &Formula) -> Vec<String> {
        let inner = |formula: &Formula| sequence(self.segments(formula));
        let (mut segments, mut segment) = (Vec::new(), Segment::default());
        for (index, token) in formula.0.iter().enumerate() {
            match token {
                Token::Number { value, signed } => {
                    let (sign, digits) = self.number(*value, *signed);
                    segment.text.push_str(sign);
                    match self.digits {
                        Digits::Western => segment.text.push_str(&digits),
                        Digits::Eastern => segment.push(format!("box({})", string(&digits))),
                    }
                }
                // A lone name, or `Mf(50)`, stays with what it equals.
                Token::Relation(sign) if index == 1 || (index == 4 && formula.0[3] == Token::Text(")".to_owned())) => {
                    segment.text.push_str(&format!("\u{A0}{sign}\u{A0}"))
                }
                Token::Relation(sign) => {
                    segments.push(std::mem::take(&mut segment).finish());
                    segment.text = format!("{sign} ");
                }
                Token::Operator(sign) => segment.operator(sign),
                Token::Framed(result) => segment.push(format!("framed({})", inner(result))),
                Token::FromRight => {}
                Token::Negated(name) => segment.push(format!("negated({})", inner(name))),
                Token::Text(text) => segment.text.push_str(text),
                Token::Name(name, limit) => self.name(name, *limit, &mut segment),
                Token::Symbol(key) => {
                    let symbol = self.style.word(key).unwrap_or(key);
                    let (base, index) = symbol.split_once('_').unwrap_or((symbol, ""));
                    segment.indexed(base, index);
                }
                Token::Index(index) => segment.push(format!("low({})", inner(index))),
                Token::Power(power) if matches!(formula.0[..index], [.., Token::Tall(_)]) => {
                    segment.push(format!("higher({})", inner(power)))
                }
                Token::Power(power) => segment.push(format!("high({})", inner(power))),
                Token::Root(under) => segment.push(format!("root({})", inner(under))),
                Token::HigherRoot(degree, under) => {
                    segment.push(format!("nth-root({}, {})", self.degree(*degree), inner(under)))
                }
                Token::Tall(held) => segment.push(format!("tall({})", inner(held))),
                Token::Fraction(top, bottom) => segment.push(format!("fraction({}, {})", inner(top), inner(bottom))),
                Token::Integral(from, to) => segment.push(format!("integral({}, {})", inner(from), inner(to))),
                Token::Stack { upper, lower } => {
                    // Figure spaces bring the units of the two deviations into one column.
                    let whole = |value: &Decimal| value.abs().trunc().to_string().len();
                    let [upper, lower] = [upper, lower].map(|value| {
                        let (sign, digits) = self.number(*value, true);
                        let padding = "\u{2007}".repeat(whole(upper).max(whole(lower)) - whole(value));
                        format!("({}, {})", string(sign), string(&(padding + &digits)))
                    });
                    segment.push(format!("deviations({upper}, {lower})"));
                }
            }
        }
        segments.push(segment.finish());
        segments
    }
}
