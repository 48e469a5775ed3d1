//! What makes a document a booklet: its cover, contents, resource page and numbering.

use crate::input::{Fields, Form, Group, Key, Node, Reader, keys, keywords};
use crate::sheet::Prose;

/// How exercises and questions are numbered.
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

keywords!(Numbering { Exercises = "exercises" => "تمارين", Bac = "bac" => "بكالوريا", Sections = "sections" => "أقسام درس" });

pub const COVER: Key<Cover> =
    Key::new("cover", Form::Either(&[Form::Flag, Form::Keys(&COVER_KEYS)]), "الغلاف", "A cover page.", Cover::read);
pub const CONTENTS: Key<bool> = Key::flag("contents", "الفهرس", "A table of contents.");
pub const RESOURCES: Key<bool> = Key::flag("resources", "ملف الموارد", "Gathers the ISO excerpts on one page.");
pub const NUMBERING: Key<Numbering> = Key::one_of("numbering", "الترقيم", "How exercises and questions are numbered.");

const COVER_KEYS: Group = Group { name: "cover", keys: keys![SUBTITLE, NOTE] };
const SUBTITLE: Key<Prose> = Key::line("subtitle", "العنوان الفرعي", "A line under the title.").shown();
const NOTE: Key<Prose> = Key::prose("note", "ملاحظة", "A note at the foot of the cover.").shown();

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
    /// Reads its keys from those of a document.
    pub fn read(reader: &mut Reader, fields: &Fields) -> Self {
        Self {
            cover: reader.optional(fields, &COVER),
            contents: reader.optional(fields, &CONTENTS).unwrap_or(false),
            resources: reader.optional(fields, &RESOURCES).unwrap_or(false),
            numbering: reader.optional(fields, &NUMBERING).unwrap_or_default(),
        }
    }
}

impl Cover {
    fn read(reader: &mut Reader, node: &Node) -> Option<Self> {
        if !node.is_map() {
            return reader.flag(node)?.then(Self::default);
        }
        let fields = reader.fields(node, COVER_KEYS.keys)?;
        Some(Self { subtitle: reader.optional(&fields, &SUBTITLE), note: reader.optional(&fields, &NOTE) })
    }
}
