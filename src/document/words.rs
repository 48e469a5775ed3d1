//! A document's own `words`, laid over those of its style.

use std::sync::Arc;

use crate::fault::{ContentFault, Names, StructureFault};
use crate::reader::{Reader, nearest};
use crate::source::{Node, typed};
use crate::style::placeholders;

fn names(word: &str) -> impl Iterator<Item = &str> {
    placeholders(word).filter_map(|(_, name)| name)
}

pub fn overlay(reader: &mut Reader, node: &Node) -> Option<()> {
    let fields = reader.named(node, typed::keyword)?;
    let original = reader.style.clone();
    let changes = reader.each(fields.iter(), |reader, (key, entry)| {
        if original.word(key).is_none() {
            let (key, known) = (key.to_owned(), original.words.keys().map(String::as_str));
            return match nearest(&key, known) {
                Some(nearest) => {
                    reader.fail(&entry.key, StructureFault::UnknownKey { key, nearest: nearest.to_owned() })
                }
                None => reader.fail(&entry.key, ContentFault::UnknownWord { key }),
            };
        }
        reader.printable(&entry.value)?;
        Some((key, &entry.value, reader.text(&entry.value)?))
    })?;
    Arc::make_mut(&mut reader.style.words)
        .extend(changes.iter().map(|(key, _, word)| ((*key).to_owned(), (*word).to_owned())));

    for (key, node, word) in changes {
        let own: Vec<&str> = names(original.word(key)?).filter(|name| original.word(name).is_none()).collect();
        // Only a word without placeholders can be quoted, so words never quote one another in a ring.
        let is_term = |name: &str| reader.style.word(name).is_some_and(|word| names(word).next().is_none());
        if let Some(name) = names(word).find(|name| !own.contains(name) && !is_term(name)) {
            reader.error(
                node,
                ContentFault::UnknownPlaceholder {
                    name: name.to_owned(),
                    known: Names::of(own.iter().chain(&["tolerance"]).map(|name| format!("{{{name}}}"))),
                },
            );
        }
    }
    Some(())
}
