//! A document as lists, keys and text, each with its place in the file.

use std::fmt;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

/// The decoded text of one file, with `\n` line ends.
pub struct Source {
    pub path: PathBuf,
    pub text: String,
    line_starts: OnceLock<Vec<usize>>,
}

impl Source {
    pub fn new(path: &Path, text: String) -> Arc<Self> {
        Arc::new(Self { path: path.to_owned(), text, line_starts: OnceLock::new() })
    }

    pub fn span(self: &Arc<Self>, range: Range<usize>) -> Span {
        let start = self.text.floor_char_boundary(range.start);
        Span { source: self.clone(), range: start..self.text.floor_char_boundary(range.end).max(start) }
    }

    fn line_starts(&self) -> &[usize] {
        self.line_starts
            .get_or_init(|| [0].into_iter().chain(self.text.match_indices('\n').map(|(at, _)| at + 1)).collect())
    }

    /// The offset of a line and column, both counted from 1.
    pub fn offset(&self, line: usize, column: usize) -> usize {
        let start = self.line_starts().get(line.saturating_sub(1)).copied().unwrap_or(self.text.len());
        let chars = self.text[start..].chars().take_while(|c| *c != '\n').take(column.saturating_sub(1));
        start + chars.map(char::len_utf8).sum::<usize>()
    }
}

#[derive(Clone)]
pub struct Span {
    pub source: Arc<Source>,
    pub range: Range<usize>,
}

impl Span {
    pub fn text(&self) -> &str {
        &self.source.text[self.range.clone()]
    }

    /// Line and column, both counted from 1.
    pub fn position(&self) -> (usize, usize) {
        (self.line_number(), self.before().chars().count() + 1)
    }

    pub fn line_number(&self) -> usize {
        self.source.line_starts().partition_point(|start| *start <= self.range.start)
    }

    /// What stands before the span on its first line.
    pub fn before(&self) -> &str {
        &self.source.text[self.source.line_starts()[self.line_number() - 1]..self.range.start]
    }

    /// All that follows the span in the file.
    pub fn after(&self) -> &str {
        &self.source.text[self.range.end..]
    }

    /// The whole line on which the span starts.
    pub fn line(&self) -> &str {
        let end = self.source.line_starts().get(self.line_number()).map_or(self.source.text.len(), |next| next - 1);
        &self.source.text[self.range.start - self.before().len()..end]
    }

    /// The first `piece` inside the span, or else the span itself.
    pub fn narrowed(&self, piece: &str) -> Self {
        let found = self.text().find(piece).map(|at| self.range.start + at);
        found.map_or_else(|| self.clone(), |start| self.source.span(start..start + piece.len()))
    }
}

impl fmt::Debug for Span {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}@{}", self.source.path.display(), self.range.start)
    }
}

#[derive(Debug, Clone)]
pub struct Node {
    pub span: Span,
    pub value: Value,
    /// It held a `$` that its `vary` has filled in.
    pub is_drawn: bool,
}

/// Every scalar is text: `55E9` and `1.50` stay as they were typed.
#[derive(Debug, Clone)]
pub enum Value {
    Text(String),
    List(Vec<Node>),
    /// In the order written, duplicates included.
    Map(Vec<Entry>),
}

#[derive(Debug, Clone)]
pub struct Entry {
    pub key: Node,
    pub value: Node,
}

impl Node {
    pub fn new(span: Span, value: Value) -> Self {
        Self { span, value, is_drawn: false }
    }

    pub fn text(&self) -> Option<&str> {
        match &self.value {
            Value::Text(text) => Some(text),
            _ => None,
        }
    }

    pub fn entries(&self) -> &[Entry] {
        match &self.value {
            Value::Map(entries) => entries,
            _ => &[],
        }
    }

    pub fn items(&self) -> &[Node] {
        match &self.value {
            Value::List(items) => items,
            _ => &[],
        }
    }

    pub fn get(&self, key: &str) -> Option<&Node> {
        self.entries()
            .iter()
            .find(|entry| entry.name() == key || super::typed::keyword(entry.name()) == key)
            .map(|entry| &entry.value)
    }

    /// `None` if a key is given twice, since one of the two would be lost.
    pub fn to_json(&self) -> Option<serde_json::Value> {
        match &self.value {
            Value::Text(text) => Some(text.as_str().into()),
            Value::List(items) => items.iter().map(Self::to_json).collect(),
            Value::Map(entries) => {
                let map: serde_json::Map<_, _> = entries
                    .iter()
                    .map(|entry| Some((entry.key.text()?.to_owned(), entry.value.to_json()?)))
                    .collect::<Option<_>>()?;
                (map.len() == entries.len()).then(|| map.into())
            }
        }
    }

    /// The keys and item numbers that lead to what stands at `offset`.
    pub fn path_to(&self, offset: usize) -> Vec<String> {
        let entries = self.entries().iter().map(|entry| (entry.name().to_owned(), &entry.key, &entry.value));
        let items = self.items().iter().enumerate().map(|(index, item)| (index.to_string(), item, item));
        let last = entries
            .chain(items)
            .filter(|(_, start, _)| start.span.range.start <= offset)
            .max_by_key(|(_, start, _)| start.span.range.start);
        last.map_or(Vec::new(), |(step, _, inner)| [vec![step], inner.path_to(offset)].concat())
    }

    pub fn is_map(&self) -> bool {
        matches!(self.value, Value::Map(_))
    }

    pub fn is_list(&self) -> bool {
        matches!(self.value, Value::List(_))
    }

    pub fn is_empty(&self) -> bool {
        match &self.value {
            Value::Text(text) => text.trim().is_empty(),
            Value::List(items) => items.is_empty(),
            Value::Map(entries) => entries.is_empty(),
        }
    }

    /// A part of this text as a value of its own, placed where it stands.
    pub fn piece(&self, text: &str) -> Self {
        Self { span: self.span.narrowed(text), value: Value::Text(text.to_owned()), is_drawn: self.is_drawn }
    }
}

impl Entry {
    pub fn name(&self) -> &str {
        self.key.text().unwrap_or_default()
    }
}
