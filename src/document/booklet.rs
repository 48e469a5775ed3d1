//! What makes a document a booklet: its cover, contents, resource page and numbering.

use crate::reader::{Fields, Reader};
use crate::sheet::Prose;
use crate::source::Node;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub enum Numbering {
    /// التمرين الأول, and questions 1, 2, 3.
    #[default]
    Exercises,
    /// As that, with the second question of section 5 as 2.5: read from the right, the section comes first.
    Bac,
    /// Numbered titles, for a lesson.
    Sections,
}

#[derive(Default)]
pub struct Booklet {
    pub cover: Option<Cover>,
    pub contents: bool,
    pub resources: bool,
    pub numbering: Numbering,
}

#[derive(Default)]
pub struct Cover {
    pub subtitle: Option<Prose>,
    pub note: Option<Prose>,
}

impl Booklet {
    pub fn read(reader: &mut Reader, fields: &Fields) -> Self {
        let numberings =
            [("exercises", Numbering::Exercises), ("bac", Numbering::Bac), ("sections", Numbering::Sections)];
        Self {
            cover: reader.optional(fields, "cover", Cover::read),
            contents: reader.optional(fields, "contents", Reader::flag).unwrap_or(false),
            resources: reader.optional(fields, "resources", Reader::flag).unwrap_or(false),
            numbering: reader.option(fields, "numbering", &numberings).unwrap_or_default(),
        }
    }
}

impl Cover {
    fn read(reader: &mut Reader, node: &Node) -> Option<Self> {
        if !node.is_map() {
            return reader.flag(node)?.then(Self::default);
        }
        let fields = reader.fields(node, &["subtitle", "note"])?;
        Some(Self {
            subtitle: reader.optional(&fields, "subtitle", Reader::prose),
            note: reader.optional(&fields, "note", Reader::prose),
        })
    }
}
