//! A source in parts that Typst can reuse from one layout, copy or edit to the next.
//!
//! Typst caches by content and by place in the source. So the helpers and each question are files
//! of their own, and their syntax has no places: an error is traced in the whole source instead.

use std::ops::Range;

use typst::syntax::{FileId, RootedPath, Source, SyntaxKind, SyntaxNode, VirtualPath, VirtualRoot};

use super::helpers::Needed;
use super::syntax::parsed;

/// How the built-in templates start what follows the helpers, and each heading or question.
const AFTER_HELPERS: &str = "\n#show";
const PART: &str = "\n#spaced(";
const IMPORT: &str = "#import \"helpers\": *";

fn file(name: &str) -> Option<FileId> {
    Some(RootedPath::new(VirtualRoot::Project, VirtualPath::new(name).ok()?).intern())
}

fn source_of(id: FileId, nodes: Vec<SyntaxNode>) -> Source {
    Source::with_root(id, String::new(), SyntaxNode::inner(SyntaxKind::Markup, nodes))
}

#[comemo::memoize]
fn placeless(id: FileId, pieces: &[&str]) -> Source {
    let nodes = pieces.iter().flat_map(|piece| parsed(piece).children().cloned().collect::<Vec<_>>());
    source_of(id, nodes.collect())
}

#[comemo::memoize]
fn helpers_file(id: FileId, needed: &Needed) -> Source {
    source_of(id, needed.nodes())
}

/// The files of one source.
pub struct Parted<'t> {
    helpers: Source,
    /// What is set before the first heading or question.
    front: &'t str,
    parts: Vec<&'t str>,
}

impl<'t> Parted<'t> {
    /// Cuts what the built-in templates have made. A teacher's text cannot mislead this, since its line ends are escaped.
    pub fn new(text: &'t str) -> Option<Self> {
        let (helpers, rest) = text.split_at(text.find(AFTER_HELPERS)?);
        let cuts: Vec<usize> = rest.match_indices(PART).map(|(at, _)| at).chain([rest.len()]).collect();
        let front = &rest[..cuts[0]];
        let parts: Vec<&str> = cuts.windows(2).map(|pair| &rest[pair[0]..pair[1]]).collect();
        let needed = Needed::by(&[&[front], &parts[..]].concat(), helpers);
        Some(Self { helpers: helpers_file(file("helpers")?, &needed), front, parts })
    }

    /// How many headings and questions it has.
    pub fn count(&self) -> usize {
        self.parts.len()
    }

    /// The file that brings in the parts at these places, after as many forced page breaks as stand before them.
    pub fn main(&self, places: Range<usize>) -> Option<Source> {
        let breaks = self.parts[..places.start].iter().filter(|part| part.contains("\n#pagebreak")).count();
        let breaks = "\n#v(1pt)#pagebreak(weak: true)".repeat(breaks);
        let includes: String = places.map(|place| format!("\n#include \"{place}\"")).collect();
        Some(placeless(file("main.typ")?, &[IMPORT, self.front, &(breaks + &includes)]))
    }

    /// Any other of its files.
    pub fn source(&self, id: FileId) -> Option<Source> {
        Some(match id.get().vpath().get_without_slash() {
            "helpers" => self.helpers.clone(),
            place => placeless(id, &[IMPORT, self.parts.get(place.parse::<usize>().ok()?)?]),
        })
    }
}
