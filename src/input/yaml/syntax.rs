//! YAML's traps, found and put in a teacher's terms, with the line put right.

use std::sync::Arc;

use super::SyntaxFault;
use super::mend::Mended;
use crate::fault::{Fault, Fixed, Source, Span};
use crate::input::{Node, Value};
use crate::limits;
use crate::sheet::is_arabic_letter;

/// A longer line is not repeated in a hint, where it would be cut short.
const LONGEST_HINT: usize = 150;

/// Turns the parser's complaint at offset `at` into one of our own faults.
pub fn explain(mended: &Mended, at: usize, complaint: &str) -> Fault {
    let source = &mended.yaml;
    let point = |at: usize| mended.span(at..source.text.ceil_char_boundary(at + 1));
    if complaint.contains("more than one document") {
        return Fault::error(&second_document(&point(at).source), SyntaxFault::SeveralDocuments);
    }
    if complaint.contains("repetition limit") {
        return Fault::error(&point(at), SyntaxFault::TooManyValues);
    }
    let here = point(at);
    if source.span(at..at).line().trim_start_matches([' ', '-']).starts_with('\t') {
        return Fault::error(&here, SyntaxFault::Tab);
    }
    // The parser names the start of what it was reading as "…, while … at line L column C".
    let opened = complaint.rsplit_once(", while ").and_then(|(_, context)| {
        let (line, column) = context.rsplit_once(" at line ")?.1.split_once(" column ")?;
        Some(point(source.offset(line.parse().ok()?, column.parse().ok()?)))
    });
    let opened = opened.unwrap_or_else(|| here.clone());
    let unfinished =
        complaint.contains("quoted scalar") && !complaint.contains("escape") || complaint.contains("a flow ");
    if unfinished && opened.line_number() != here.line_number() {
        return Fault::error(&opened, SyntaxFault::Unclosed);
    }
    if complaint.contains("simple key") {
        return Fault::error(&opened, SyntaxFault::Misaligned);
    }
    let value = value_start(here.line());
    if value > 0 && here.before().len() >= value || complaint.contains("cannot start any token") {
        return Fault::error(&here, SyntaxFault::NeedsQuotes { fixed: quoted_line(here.line()) });
    }
    Fault::error(&here, SyntaxFault::Misaligned)
}

fn second_document(source: &Arc<Source>) -> Span {
    let (mut at, mut started) = (0, false);
    for line in source.text.split_inclusive('\n') {
        if started && (line.starts_with("---") || line.starts_with("...")) {
            break;
        }
        started |= !line.trim().is_empty() && !line.starts_with(['#', '%']);
        at += line.len();
    }
    source.span(at..at + 3)
}

/// Where the value of a line begins: after its list marks and its key.
fn value_start(line: &str) -> usize {
    let mut rest = line.trim_start();
    while let Some(item) = rest.strip_prefix("- ") {
        rest = item.trim_start();
    }
    let key =
        rest.split_once(": ").filter(|(key, _)| key.chars().all(|c| c.is_ascii_alphanumeric() || " -_".contains(c)));
    line.len() - key.map_or(rest, |(_, value)| value.trim_start()).len()
}

fn short(line: String) -> Fixed {
    Fixed(Some(line).filter(|line| line.chars().count() <= LONGEST_HINT))
}

/// The line with its value in quotes and its comment outside them. Inside brackets, the value's ends are not known.
fn quoted_line(line: &str) -> Fixed {
    let (head, value) = line.split_at(value_start(line));
    let is_comment = |at: &usize| !value[at + 2..].trim_start().starts_with(char::is_numeric);
    let (value, comment) =
        value.split_at(value.match_indices(" # ").map(|(at, _)| at).find(is_comment).unwrap_or(value.len()));
    if head.trim().is_empty() || value.starts_with(['[', '{', '&', '"', '\'']) {
        return Fixed(None);
    }
    short(format!("{}'{}'{comment}", head.trim_start(), value.trim_end().replace('\'', "''")))
}

/// The fault for a number in a list of bare numbers that has a comma and a digit straight after it.
pub fn decimal_comma(node: &Node) -> Option<Fault> {
    let ends_in_digit = node.text()?.ends_with(char::is_numeric);
    let cut = ends_in_digit && node.span.after().strip_prefix(',')?.starts_with(char::is_numeric);
    cut.then(|| {
        let (before, line) = (node.span.before(), node.span.line());
        let rest = &line[before.rfind('[').unwrap_or(0)..];
        let list = rest.split_inclusive([']', '#']).next().unwrap_or_default().trim_end_matches('#').trim();
        let parted = short(list.split(',').map(str::trim).collect::<Vec<_>>().join(", "));
        // Only spaces after some of the commas suggest that the others are decimal marks.
        let items: Vec<&str> = list.split(", ").collect();
        let has_decimals = items.len() > 1 && items.iter().all(|item| item.matches([',', '.']).count() < 2);
        let pointed = items.iter().map(|item| item.replace(',', ".")).collect::<Vec<_>>().join(", ");
        Fault::error(
            &node.span,
            SyntaxFault::DecimalComma { parted, pointed: if has_decimals { short(pointed) } else { Fixed(None) } },
        )
    })
}

/// Warns of each unquoted value that ` #3` cuts short. A comment has a space after its `#`, then words.
pub fn warn_of_cut_values(node: &Node, warnings: &mut Vec<Fault>) {
    match &node.value {
        Value::List(items) => items.iter().for_each(|item| warn_of_cut_values(item, warnings)),
        Value::Map(entries) => entries.iter().for_each(|entry| warn_of_cut_values(&entry.value, warnings)),
        Value::Text(text) => {
            let after = node.span.after();
            let Some(comment) = after.trim_start_matches([' ', '\t']).strip_prefix('#') else { return };
            let is_sentence = text.contains(is_arabic_letter) || text.is_empty();
            let numbered =
                is_sentence && after.starts_with(" #") && comment.trim_start_matches(' ').starts_with(char::is_numeric);
            if numbered || comment.starts_with(|c: char| !c.is_whitespace() && c != '#') {
                let at = node.span.source.text.len() - comment.len() - 1;
                let hash = node.span.source.span(at..at + 1);
                let is_whole = hash.line_number() == node.span.line_number();
                let fixed = if is_whole { quoted_line(hash.line()) } else { Fixed(None) };
                warnings.push(Fault::warning(&hash, SyntaxFault::CutByHash { fixed }));
            }
        }
    }
}

/// The parser takes quadratic time over nested brackets, before any depth can be counted.
pub fn refuse_deep_brackets(source: &Arc<Source>) -> Result<(), Fault> {
    // Prose may leave a bracket open, so this bound is far looser than the real one.
    const OPEN_BRACKETS: usize = 1000;
    let mut open = 0_usize;
    for (at, byte) in source.text.bytes().enumerate() {
        match byte {
            b'[' | b'{' if open == OPEN_BRACKETS => {
                return Err(Fault::error(&source.span(at..at + 1), SyntaxFault::TooDeep { most: limits::NESTING }));
            }
            b'[' | b'{' => open += 1,
            b']' | b'}' => open = open.saturating_sub(1),
            _ => {}
        }
    }
    Ok(())
}
