//! `linkages`: the table of kinematic linkages.

mod symbols;

pub use symbols::{sleeve, stops};

use super::{Asked, Credit, Kind, Setting, Solved};
use crate::engine::linkage::Linkage;
use crate::input::{Form, Group, Key, Keyword, Node, Reader, keys, keywords};
use crate::limits;
use crate::sheet::{Answer, Data, Formula, Prose, answer, data};

pub const KIND: Kind = Kind {
    keys: keys![LINKAGES, ASK],
    example: "linkages: [{parts: 2/1, linkage: pivot, means: مدحرجتان}, {parts: 3/2, linkage: fixed, means: خابور وصامولة}]",
    read,
};

const LINKAGES: Key =
    Key::node("linkages", Form::List(&Form::Keys(&ROW)), "جدول الوصلات الحركية", "A row for each pair of parts.")
        .shown();
const ASK: Key<Vec<LinkagePart>> = Key::ask().shown();
const ROW: Group = Group { name: "linkage", keys: keys![PARTS, LINKAGE, MEANS] };
const PARTS: Key<Prose> = Key::line("parts", "القطع", "The two parts, as 5/27.").shown();
const LINKAGE: Key<Linkage> =
    Key::new("linkage", Form::OneOf(Linkage::offers), "الوصلة", "By its English, French or Arabic name.", read_linkage)
        .shown();
const MEANS: Key<Prose> = Key::line("means", "الوسيلة", "What it is made with.").shown();

keywords!(Linkage {
    Fixed = "fixed" | "encastrement" | "fixe" | "complète" | "اندماجية" | "اندماج" => "اندماجية",
    Pivot = "pivot" | "متمحورة" | "محورية" | "متمحورة بالانزلاق" | "متمحورة بالتدحرج" => "متمحورة",
    Slide = "slide" | "glissière" | "انزلاقية" => "انزلاقية",
    Screw = "screw" | "hélicoïdale" | "لولبية" => "لولبية",
    SlidingPivot = "sliding-pivot" | "pivot glissant" | "متمحورة انزلاقية" => "متمحورة انزلاقية",
    Ball = "ball" | "rotule" | "sphérique" | "كروية" => "كروية",
    BallAndPin = "ball-and-pin" | "rotule à doigt" | "sphérique à doigt" | "كروية بإصبع" => "كروية بإصبع",
    Plane = "plane" | "appui plan" | "سند مستوي" | "سند مستو" => "سند مستو",
    Line = "line" | "linéaire rectiligne" | "خطية مستقيمة" => "خطية مستقيمة",
    Ring = "ring" | "linéaire annulaire" | "خطية حلقية" => "خطية حلقية",
    Point = "point" | "ponctuelle" | "نقطية" => "نقطية",
});
keywords!(enum LinkagePart { Name = "name" => "الاسم", Symbol = "symbol" => "الرمز", Freedom = "freedom" => "درجات الحرية", Means = "means" => "الوسيلة" });

struct LinkageRow {
    parts: Prose,
    linkage: Linkage,
    means: Option<Prose>,
}

struct LinkageTable {
    rows: Vec<LinkageRow>,
    ask: Vec<LinkagePart>,
}

/// A name, with or without the word for a linkage before it.
fn read_linkage(reader: &mut Reader, node: &Node) -> Option<Linkage> {
    let text = reader.text(node)?;
    let name = text
        .split_once(' ')
        .filter(|(first, _)| ["وصلة", "الوصلة", "liaison"].contains(&first.to_lowercase().as_str()))
        .map_or(text, |(_, name)| name);
    reader.keyword(&node.piece(name))
}

fn read(reader: &mut Reader, asked: &Asked) -> Option<Box<dyn Solved>> {
    let ask =
        reader.optional(asked.fields, &ASK).unwrap_or(vec![LinkagePart::Name, LinkagePart::Symbol, LinkagePart::Means]);
    let nodes = reader.list(asked.value)?;
    reader.at_most(asked.value, nodes.len(), limits::PARTS)?;
    let rows = reader.each(nodes, |reader, node| {
        let fields = reader.fields(node, ROW.keys)?;
        let means = reader.optional(&fields, &MEANS).map(|means| means.sole_gap().unwrap_or(means));
        let (parts, linkage) = reader.required(&fields, &PARTS).zip(reader.required(&fields, &LINKAGE))?;
        Some(LinkageRow { parts, linkage, means })
    })?;
    Some(Box::new(LinkageTable { rows, ask }))
}

impl LinkageTable {
    fn count(&self, part: LinkagePart) -> usize {
        self.rows.iter().filter(|row| part != LinkagePart::Means || row.means.is_some()).count()
    }

    /// The freedoms would give an asked name away, so they stand only where they are asked.
    fn columns(&self) -> impl Iterator<Item = LinkagePart> {
        LinkagePart::all()
            .filter(|part| self.count(*part) > 0 && (*part != LinkagePart::Freedom || self.ask.contains(part)))
    }
}

fn heading(part: LinkagePart) -> String {
    format!("linkage-column-{}", part.keyword())
}

impl Solved for LinkageTable {
    fn answer(&self) -> Answer {
        let row = |row: &LinkageRow| {
            let (rotations, translations) = row.linkage.freedom();
            let linkage =
                Answer::Term { name: row.linkage.keyword(), word: format!("linkage-{}", row.linkage.keyword()) };
            answer! { "parts": row.parts.plain(true), "linkage": linkage, "rotations": rotations, "translations": translations, "means": row.means.as_ref().map(|means| means.plain(true)) }
        };
        answer! { "rows": Answer::list(self.rows.iter().map(row)) }
    }

    fn view(&self, _: &Setting) -> Data {
        let cell = |row: &LinkageRow, part: LinkagePart| {
            let (is_asked, (rotations, translations)) = (self.ask.contains(&part), row.linkage.freedom());
            let value = match part {
                LinkagePart::Name => Data::word(format!("linkage-{}", row.linkage.keyword())),
                LinkagePart::Symbol => symbols::draw(row.linkage, is_asked).into(),
                LinkagePart::Freedom => {
                    let counts = Formula::new()
                        .number(rotations.into())
                        .text("R")
                        .operator("+")
                        .number(translations.into())
                        .text("T");
                    if row.linkage == Linkage::Screw {
                        Data::word("linkage-tied").with("value", counts)
                    } else {
                        counts.into()
                    }
                }
                LinkagePart::Means => row.means.clone().map_or(Formula::new().text("—").into(), Data::from),
            };
            data! { value: value, ink: is_asked && part != LinkagePart::Symbol && (part != LinkagePart::Means || row.means.is_some()) }
        };
        let row = |row: &LinkageRow| {
            Data::list(
                [data! { value: row.parts.clone(), ink: false }]
                    .into_iter()
                    .chain(self.columns().map(|part| cell(row, part))),
            )
        };
        let share = |part: LinkagePart| if part == LinkagePart::Means { 6_usize } else { 4 };
        data! {
            heads: Data::list([Data::word("linkage-column-parts")].into_iter().chain(self.columns().map(|part| Data::word(heading(part))))),
            shares: Data::list(self.columns().map(share)),
            rows: Data::list(self.rows.iter().map(row)),
        }
    }

    fn credits(&self) -> Vec<Credit> {
        self.columns()
            .filter(|part| self.ask.contains(part))
            .map(|part| Credit::new(&heading(part), 1).times(self.count(part)))
            .collect()
    }
}
