//! The blocks of the page's own flow, set up so that Typst reuses one wherever it comes to stand.

use std::num::NonZeroU64;

use typst::foundations::{Content, NativeElement, SequenceElem, StyledElem};
use typst::layout::BlockElem;
use typst::syntax::Span;

use super::flow::place_marked;

/// Gives each block of the page's own flow a place, from its question and its rank in that.
/// Typst would know it by its rank in the document, which a rehearsal does not share.
#[derive(Default)]
pub struct Placer {
    question: u64,
    rank: u64,
    /// How many it has met in the questions.
    pub blocks: usize,
    /// The only one of those that is kept, if not all are.
    kept: Option<usize>,
}

impl Placer {
    /// One that leaves out all other blocks of the questions.
    pub fn keeping(block: usize) -> Self {
        Self { kept: Some(block), ..Self::default() }
    }

    /// A document's content, with those places.
    pub fn placed(&mut self, content: &Content) -> Content {
        if let Some(sequence) = content.to_packed::<SequenceElem>().filter(|_| content.label().is_none()) {
            return SequenceElem::new(sequence.children.iter().map(|child| self.placed(child)).collect()).pack();
        }
        if let Some(styled) = content.to_packed::<StyledElem>() {
            return StyledElem::new(self.placed(&styled.child), styled.styles.clone()).pack();
        }
        if let Some(place) = place_marked(content) {
            (self.question, self.rank) = (place as u64, 0);
        }
        if !content.is::<BlockElem>() {
            return content.clone();
        }
        self.rank += 1;
        self.blocks += usize::from(self.question > 0);
        if self.question > 0 && self.kept.is_some_and(|kept| kept + 1 != self.blocks) {
            return Content::empty();
        }
        // The upper bits, which would name a file, stay clear.
        content.clone().spanned(Span::from_raw(NonZeroU64::MIN.saturating_add((self.question << 20) + self.rank)))
    }
}
