//! Text that will be printed.

use super::Reader;
use crate::fault::{ContentFault, Fault};
use crate::input::Node;
use crate::sheet::{Doubt, Prose};

impl Reader {
    pub fn prose(&mut self, node: &Node) -> Option<Prose> {
        let (prose, doubt) = Prose::parse(self.text(node)?);
        match doubt {
            Some(Doubt::Unclosed(mark)) => self.warn(&node.piece(mark), ContentFault::UnclosedMark { mark }),
            Some(Doubt::NearGap(words)) => self.warn(&node.piece(&words), ContentFault::NearGap { words }),
            None => {}
        }
        self.printable(node).map(|()| prose)
    }

    /// Typst prints an empty box for a character that no font has, and says nothing.
    pub fn printable(&mut self, node: &Node) -> Option<()> {
        if !node.is_drawn && node.text().is_some_and(|text| text.contains('$')) {
            self.loose.push(node.clone());
        }
        let silent = |c: char| c.is_whitespace() || matches!(c, '\u{200C}' | '\u{200D}');
        let mut characters = node.text().unwrap_or_default().chars();
        let Some(character) = characters.find(|c| !silent(*c) && !self.press.has_glyph(*c)) else { return Some(()) };
        self.faults
            .push(Fault::error(&node.span.narrowed(&character.to_string()), ContentFault::NoGlyph { character }));
        None
    }
}
