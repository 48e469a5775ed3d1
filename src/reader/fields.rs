//! The keys of a map: known, given once, and found in any letter case.

use std::collections::HashMap;

use super::Reader;
use crate::fault::{Names, StructureFault};
use crate::source::{Entry, Node, typed};

pub struct Fields<'n> {
    pub node: &'n Node,
    entries: Vec<(String, &'n Entry)>,
}

impl<'n> Fields<'n> {
    pub fn entry(&self, key: &str) -> Option<&'n Entry> {
        self.entries.iter().find(|(name, _)| name == key).map(|(_, entry)| *entry)
    }

    pub fn get(&self, key: &str) -> Option<&'n Node> {
        self.entry(key).map(|entry| &entry.value)
    }

    pub fn has(&self, key: &str) -> bool {
        self.entry(key).is_some()
    }

    /// The keys in the order written.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &'n Entry)> {
        self.entries.iter().map(|(name, entry)| (name.as_str(), *entry))
    }
}

/// The candidate that `name` is most likely a slip for.
pub fn nearest<'c>(name: &str, candidates: impl IntoIterator<Item = &'c str>) -> Option<&'c str> {
    let name: String = name.chars().take(60).collect();
    let distances = candidates.into_iter().map(|candidate| (strsim::damerau_levenshtein(&name, candidate), candidate));
    let (distance, candidate) = distances.min_by_key(|(distance, _)| *distance)?;
    (distance <= candidate.chars().count().div_ceil(3)).then_some(candidate)
}

impl Reader<'_> {
    /// A map whose keys are the teacher's own names, brought to one form by `name_of`.
    pub fn named<'n>(&mut self, node: &'n Node, name_of: fn(&str) -> String) -> Option<Fields<'n>> {
        if node.is_empty() {
            return self.fail(node, StructureFault::NoValue);
        }
        if !node.is_map() {
            return self.fail(node, StructureFault::ExpectedKeys);
        }
        self.refuse_decimal_commas(node.entries().iter().map(|entry| &entry.value))?;
        let mut seen: HashMap<String, &Entry> = HashMap::new();
        let mut entries = Vec::new();
        for entry in node.entries() {
            let Some(name) = self.text(&entry.key).map(name_of) else { continue };
            if let Some(first) = seen.get(&name) {
                self.error(&entry.key, StructureFault::DuplicateKey { key: name, line: first.key.span.line_number() });
            } else {
                seen.insert(name.clone(), entry);
                entries.push((name, entry));
            }
        }
        Some(Fields { node, entries })
    }

    /// A map that may hold the `known` keys and no others.
    pub fn fields<'n>(&mut self, node: &'n Node, known: &[&str]) -> Option<Fields<'n>> {
        let fields = self.named(node, typed::keyword)?;
        self.refuse_unknown(&fields, known);
        Some(fields)
    }

    pub fn refuse_unknown(&mut self, fields: &Fields, known: &[&str]) {
        for (name, entry) in fields.iter().filter(|(name, _)| !known.contains(name)) {
            let key = entry.name().to_owned();
            let cause = match nearest(name, known.iter().copied()) {
                Some(nearest) => StructureFault::UnknownKey { key, nearest: nearest.to_owned() },
                None => StructureFault::ForeignKey { key, known: Names::of(known) },
            };
            self.error(&entry.key, cause);
        }
    }

    /// Reports each of `keys` that stands beside `other`.
    pub fn refuse_beside(&mut self, fields: &Fields, other: &str, keys: &[&str]) {
        for (name, entry) in fields.iter().filter(|(name, _)| keys.contains(name)) {
            self.error(&entry.key, StructureFault::KeysClash { key: name.to_owned(), other: other.to_owned() });
        }
    }

    pub fn required<'n>(&mut self, fields: &Fields<'n>, key: &str) -> Option<&'n Node> {
        fields.get(key).or_else(|| self.fail(fields.node, StructureFault::MissingKey { key: key.to_owned() }))
    }

    /// The value of a key that may be left out. A faulty value is reported, and counts as left out.
    pub fn optional<'n, T>(
        &mut self,
        fields: &Fields<'n>,
        key: &str,
        read: impl FnOnce(&mut Self, &'n Node) -> Option<T>,
    ) -> Option<T> {
        read(self, fields.get(key)?)
    }

    pub fn option<T: Copy>(&mut self, fields: &Fields, key: &str, choices: &[(&str, T)]) -> Option<T> {
        self.choice(fields.get(key)?, choices)
    }
}
