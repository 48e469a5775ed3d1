//! What stands above the title: the school, the class and the line for a pupil's name.

use crate::input::{Form, Group, Key, Node, Reader, keys};
use crate::sheet::{Data, Figure, Picture, Prose};

/// The room for a school's logo, in millimetres.
const LOGO_WIDTH: f64 = 30.0;
const LOGO_HEIGHT: f64 = 17.0;

pub const HEADER: Key<Header> =
    Key::new("header", Form::Keys(&KEYS), "رأس الورقة", "What stands above the title.", Header::read);

const KEYS: Group =
    Group { name: "header", keys: keys![LINES[0], LINES[1], LINES[2], LINES[3], LINES[4], LOGO, NAME_LINE] };
const LINES: [Key<Prose>; 5] = [
    Key::line("school", "المؤسسة", "The school.").shown(),
    Key::line("class", "القسم", "The class.").shown(),
    Key::line("subject", "المادة", "The subject.").shown(),
    Key::line("duration", "المدة", "The time allowed.").shown(),
    Key::line("year", "السنة الدراسية", "The school year."),
];
const LOGO: Key<Picture> =
    Key::new("logo", Form::File, "الشعار", "The school's logo.", |reader, node| reader.picture(node, None));
const NAME_LINE: Key<bool> = Key::flag("name-line", "سطر الاسم", "A line for the pupil's name.");

pub struct Header {
    /// In the order of `LINES`.
    lines: [Option<Prose>; 5],
    logo: Option<Picture>,
    name_line: bool,
}

impl Header {
    /// With no school, class or logo.
    pub fn bare(name_line: bool) -> Self {
        Self { lines: Default::default(), logo: None, name_line }
    }

    fn read(reader: &mut Reader, node: &Node) -> Option<Self> {
        let fields = reader.fields(node, KEYS.keys)?;
        Some(Self {
            lines: LINES.map(|key| reader.optional(&fields, &key)),
            logo: reader.optional(&fields, &LOGO),
            name_line: reader.optional(&fields, &NAME_LINE).unwrap_or(true),
        })
    }

    /// As the template receives it.
    pub fn view(&self) -> Data {
        let logo = self.logo.clone().map(|picture| {
            let width = LOGO_WIDTH.min(LOGO_HEIGHT * picture.width / picture.height);
            Figure::plain(picture, width, true)
        });
        let lines = LINES.map(|key| key.name()).into_iter().zip(self.lines.clone().map(Data::from));
        Data::Map(lines.chain([("logo", logo.into()), ("name_line", self.name_line.into())]).collect())
    }
}
