//! Lets YAML read what a teacher plainly meant: tabs, a colon in a sentence, a leading `**`, a decimal comma in braces.
//!
//! A sign that YAML would take for its own is swapped for a stand-in, one character for one, so
//! that lines and columns stay as they were typed. `restore` swaps them back.

use std::borrow::Cow;
use std::collections::HashSet;

use super::typed::is_arabic_letter;

/// The stand-in for an ASCII sign is this far above it, among the private characters.
const STAND_INS: u32 = 0xF_0000;
/// Keys whose value is a sentence, and those that also take a list of sentences.
const SENTENCES: [&str; 11] =
    ["title", "text", "question", "lesson", "heading", "caption", "label", "name", "purpose", "subtitle", "note"];
const SENTENCE_LISTS: [&str; 3] = ["answer", "choices", "table"];

pub fn is_stand_in(c: char) -> bool {
    (STAND_INS..STAND_INS + 0x80).contains(&u32::from(c))
}

fn stand_in(sign: char) -> char {
    char::from_u32(STAND_INS + u32::from(sign)).unwrap_or(sign)
}

pub fn restore(text: &str) -> Cow<'_, str> {
    let original = |c: char| if is_stand_in(c) { char::from((u32::from(c) - STAND_INS) as u8) } else { c };
    if text.contains(is_stand_in) { text.chars().map(original).collect() } else { text.into() }
}

/// What an earlier line has left open.
#[derive(Clone, Copy)]
enum Open {
    Nothing,
    /// A `|` or `>` text, or a plain one that may run on: it holds the lines that are indented further than this.
    Block(usize),
    Plain(usize),
    Quote(char),
    Brackets(usize),
}

struct Mender<'t> {
    anchors: HashSet<&'t str>,
    open: Open,
    /// The column of the key whose list of sentences is being read.
    sentence_list: Option<usize>,
    mended: String,
}

pub fn mend(text: &str) -> String {
    // Where every indented line starts with a tab, a tab can only be one level.
    let indented = || {
        text.lines()
            .filter(|line| line.starts_with([' ', '\t']) && !line.trim().is_empty() && !line.trim().starts_with('#'))
    };
    let tabs_are_levels = indented().all(|line| line.starts_with('\t'));
    let mut mender = Mender {
        anchors: text.split('&').skip(1).map(name_at).collect(),
        open: Open::Nothing,
        sentence_list: None,
        mended: String::new(),
    };
    for line in text.split_inclusive('\n') {
        let content = line.trim_start_matches([' ', '\t']);
        let indent = &line[..line.len() - content.len()];
        let is_idle = content.trim().is_empty() || content.starts_with('#');
        let indent = if tabs_are_levels || is_idle { indent.replace('\t', "  ") } else { indent.to_owned() };
        mender.mended.push_str(&indent);
        mender.line(indent.len(), content);
    }
    mender.mended
}

/// The name of an anchor or of an alias.
fn name_at(text: &str) -> &str {
    &text[..text.find(|c: char| !c.is_ascii_alphanumeric() && !"-_".contains(c)).unwrap_or(text.len())]
}

/// Where a quoted text that is already open ends, after its quote.
fn closing(text: &str, quote: char) -> Option<usize> {
    let mut chars = text.char_indices().peekable();
    while let Some((at, c)) = chars.next() {
        match c {
            '\\' if quote == '"' => _ = chars.next(),
            '\'' if quote == '\'' && chars.next_if(|(_, next)| *next == '\'').is_some() => {}
            _ if c == quote => return Some(at + 1),
            _ => {}
        }
    }
    None
}

fn is_spent(rest: &str) -> bool {
    rest.trim().is_empty() || (rest.starts_with([' ', '\t']) && rest.trim_start().starts_with('#'))
}

/// A short name before a colon. A Latin one is a key even with no space after the colon.
fn split_key(text: &str) -> Option<(&str, &str)> {
    let (key, value) = text.split_once(':')?;
    let is_word = key.starts_with(char::is_alphanumeric)
        && key.trim_end().chars().all(|c| c.is_alphanumeric() || "-_".contains(c));
    let is_spaced = value.is_empty() || value.starts_with(char::is_whitespace);
    let is_tight = key.starts_with(|c: char| c.is_ascii_alphabetic()) && !value.starts_with(['/', '\\']);
    ((is_word || key == "<<") && (is_spaced || is_tight)).then_some((key, value))
}

impl Mender<'_> {
    fn line(&mut self, indent: usize, line: &str) {
        match self.open {
            Open::Block(_) | Open::Plain(_) if line.trim().is_empty() => return self.mended.push_str(line),
            Open::Block(owner) if indent > owner => return self.mended.push_str(line),
            Open::Plain(owner) if indent > owner => return self.sentence(line, false),
            Open::Quote(quote) => {
                self.open = closing(line, quote).map_or(self.open, |_| Open::Nothing);
                return self.mended.push_str(line);
            }
            Open::Brackets(depth) => return self.brackets(line, depth),
            _ => self.open = Open::Nothing,
        }
        let (mut rest, mut column, mut owner) = (line, indent, indent);
        // Word turns the hyphen of a list into a dash or a bullet.
        while let Some(item) = rest.strip_prefix(['-', '–', '—', '•']).filter(|item| item.starts_with([' ', '\t']))
        {
            let spaces = item.len() - item.trim_start_matches([' ', '\t']).len();
            self.mended.push('-');
            self.mended.extend(std::iter::repeat_n(' ', spaces));
            (rest, owner, column) = (&item[spaces..], column, column + 1 + spaces);
        }
        let is_item = column > indent;
        let is_listed_sentence = is_item && self.sentence_list.is_some_and(|key| indent >= key);
        match split_key(rest).filter(|_| !is_listed_sentence) {
            Some((key, value)) => {
                let name = key.trim().to_ascii_lowercase();
                let spaces = &value[..value.len() - value.trim_start_matches([' ', '\t']).len()];
                self.mended.extend([key, ":", if spaces.is_empty() && !is_spent(value) { " " } else { spaces }]);
                self.sentence_list = (SENTENCE_LISTS.contains(&name.as_str()) && is_spent(value)).then_some(column);
                self.value(&value[spaces.len()..], column, SENTENCES.contains(&name.as_str()), name == "answer");
            }
            None if is_listed_sentence => self.value(rest, owner, false, true),
            None if rest.starts_with(['[', '{']) => self.brackets(rest, 0),
            None if is_item && rest.starts_with(['|', '>', '"', '\'']) && !rest.contains(": ") => {
                self.value(rest, owner, false, false)
            }
            None => self.mended.push_str(rest),
        }
    }

    /// `owner` is the column of its key. An `answer` is a sentence unless it is wholly a list.
    fn value(&mut self, value: &str, owner: usize, is_sentence: bool, may_be_sentence: bool) {
        let mut chars = value.chars();
        let (Some(first), rest) = (chars.next(), chars.as_str()) else { return };
        let after_name = &rest[name_at(rest).len()..];
        let is_yaml = match first {
            '\n' | '#' => true,
            '|' | '>'
                if is_spent(rest.trim_start_matches(['+', '-']))
                    || (first == '|'
                        && is_spent(rest.trim_start_matches(|c: char| c.is_ascii_digit() || "+-".contains(c)))) =>
            {
                self.open = Open::Block(owner);
                true
            }
            '"' | '\'' => match closing(rest, first) {
                Some(end) => is_spent(&rest[end..]),
                None => {
                    self.open = Open::Quote(first);
                    true
                }
            },
            '*' => self.anchors.contains(name_at(rest)) && !name_at(rest).is_empty() && is_spent(after_name),
            '&' if !name_at(rest).is_empty() && after_name.starts_with(char::is_whitespace) => {
                let anchored = after_name.trim_start_matches([' ', '\t']);
                self.mended.push_str(&value[..value.len() - anchored.len()]);
                return if anchored.starts_with('&') {
                    self.mended.push_str(anchored)
                } else {
                    self.value(anchored, owner, is_sentence, may_be_sentence)
                };
            }
            '[' | '{'
                if !is_sentence
                    && (!may_be_sentence
                        || value.trim_end().ends_with([']', '}', ',', '['])
                        || value.contains("] #")) =>
            {
                return self.brackets(value, 0);
            }
            _ => false,
        };
        if is_yaml {
            return self.mended.push_str(value);
        }
        let is_sign = "*&!%@`|>\"'[]{},".contains(first)
            || ("-?:".contains(first) && rest.chars().next().is_none_or(char::is_whitespace));
        self.mended.push(if is_sign { stand_in(first) } else { first });
        self.sentence(rest, is_sentence || may_be_sentence || is_arabic_letter(first));
        self.open = Open::Plain(owner);
    }

    /// A colon after Arabic words is the sentence's own. After a Latin word it may be a misplaced key, which must not be swallowed.
    fn sentence(&mut self, text: &str, mut is_sentence: bool) {
        let (text, comment) = text.split_at(text.find(" #").unwrap_or(text.len()));
        let mut chars = text.chars().peekable();
        while let Some(c) = chars.next() {
            is_sentence |= is_arabic_letter(c);
            let is_colon = c == ':' && chars.peek().is_none_or(|next| next.is_whitespace());
            self.mended.push(if is_colon && is_sentence { stand_in(c) } else { c });
        }
        self.mended.push_str(comment);
    }

    /// A comma between digits is a decimal mark, except in a list of bare numbers, where nobody can tell.
    fn brackets(&mut self, line: &str, mut depth: usize) {
        let (mut at, mut before, mut in_bare_list) = (0, ',', false);
        while let Some(c) = line[at..].chars().next() {
            let rest = &line[at + c.len_utf8()..];
            let mut length = c.len_utf8();
            match c {
                '"' | '\'' if "[{,:".contains(before) => length += closing(rest, c).unwrap_or(rest.len()),
                '#' if line[..at].ends_with(' ') => length += rest.len(),
                // The braces of `${d + 10}` are a variant's own.
                '{' if line[..at].ends_with('$') && rest.contains('}') => {
                    let inner = rest.split('}').next().unwrap_or_default();
                    self.mended.extend(
                        ['{']
                            .into_iter()
                            .chain(inner.chars())
                            .chain(['}'])
                            .map(|c| if "{},".contains(c) { stand_in(c) } else { c }),
                    );
                    (at, before) = (at + inner.len() + 2, '0');
                    continue;
                }
                '[' | '{' => {
                    depth += 1;
                    in_bare_list = c == '['
                        && rest
                            .trim_start_matches(|c: char| c.is_numeric() || ",.+- ".contains(c))
                            .starts_with([']', '\n']);
                }
                ']' | '}' => (depth, in_bare_list) = (depth.saturating_sub(1), false),
                _ => {}
            }
            let is_decimal = c == ','
                && !in_bare_list
                && line[..at].ends_with(char::is_numeric)
                && rest.starts_with(char::is_numeric);
            let is_unknown = c == '?' && before == ':';
            if is_decimal || is_unknown {
                self.mended.push(stand_in(c))
            } else {
                self.mended.push_str(&line[at..at + length])
            }
            before = if c.is_whitespace() {
                before
            } else if is_decimal {
                '0'
            } else {
                c
            };
            at += length;
        }
        self.open = if depth == 0 { Open::Nothing } else { Open::Brackets(depth) };
    }
}
