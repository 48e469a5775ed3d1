//! `geometric`: tolerance frames, and the table that reads them.

mod frame;

use rust_decimal::Decimal;

use super::{Asked, Credit, Kind, Setting, Solved};
use crate::engine::geometric::Geometrical;
use crate::engine::number;
use crate::fault::{Names, causes};
use crate::input::{Form, Key, Keyword, Node, Reader, keys, keywords, typed};
use crate::limits;
use crate::sheet::{Answer, Data, Formula, answer, data};

pub const KIND: Kind =
    Kind { keys: keys![GEOMETRIC], example: "geometric: [coaxiality Ø0.02 A, cylindricity 0.04]", read };

const GEOMETRIC: Key = Key::node(
    "geometric",
    Form::Either(&[Form::List(&Form::Worded(Geometrical::offers)), Form::Value]),
    "السماحات الهندسية",
    "Frames, each a name, a tolerance and any datums: coaxiality Ø0,02 A.",
)
.shown();

keywords!(Geometrical {
    Straightness = "straightness" | "rectitude" | "استقامة" | "⏤" => "استقامة",
    Flatness = "flatness" | "planéité" | "استواء" | "⏥" => "استواء",
    Roundness = "roundness" | "circularity" | "circularité" | "دائرية" | "○" => "دائرية",
    Cylindricity = "cylindricity" | "cylindricité" | "أسطوانية" | "⌭" => "أسطوانية",
    LineProfile = "line-profile" | "profile-of-a-line" | "شكل خط" | "⌒" => "شكل خط",
    SurfaceProfile = "surface-profile" | "profile-of-a-surface" | "شكل سطح" | "⌓" => "شكل سطح",
    Parallelism = "parallelism" | "parallélisme" | "توازي" | "تواز" | "∥" | "//" => "تواز",
    Perpendicularity = "perpendicularity" | "perpendicularité" | "تعامد" | "⟂" | "⊥" => "تعامد",
    Angularity = "angularity" | "inclinaison" | "ميل" | "∠" => "ميل",
    Position = "position" | "localisation" | "تموضع" | "⌖" => "تموضع",
    Coaxiality = "coaxiality" | "concentricity" | "coaxialité" | "concentricité" | "تمحور" | "تحاورية" | "◎" => "تمحور",
    Symmetry = "symmetry" | "symétrie" | "تناظر" | "⌯" => "تناظر",
    RunOut = "run-out" | "runout" | "circular-run-out" | "battement" | "battement simple" | "خفقان" | "↗" => "خفقان",
    TotalRunOut = "total-run-out" | "total-runout" | "battement total" | "خفقان كلي" | "⌰" => "خفقان كلي",
});

const MOST_DATUMS: usize = 3;
const COLUMNS: [&str; 4] = ["geometric-name", "geometric-family", "geometric-zone", "geometric-datum"];

pub struct ToleranceFrame {
    limited: Geometrical,
    zone: Decimal,
    is_cylindrical: bool,
    datums: Vec<String>,
}

fn read_frame(reader: &mut Reader, node: &Node) -> Option<ToleranceFrame> {
    let text = typed::millimetres(reader.text(node)?).replace('|', " ").replace("Ø ", "Ø");
    let not_a_frame = || GeometricFault::NotAFrame { text: text.clone() };
    let (name, rest) =
        text.split_at(reader.check(node, text.find(|c: char| c.is_ascii_digit() || c == 'Ø').ok_or_else(not_a_frame))?);
    let limited = Geometrical::spelt(name.trim()).or_else(|| {
        reader.fail(
            node,
            GeometricFault::UnknownTolerance {
                name: name.trim().to_owned(),
                names: Names::of(Geometrical::all().map(Geometrical::keyword)),
            },
        )
    })?;
    let mut words = rest.split_whitespace();
    let zone = words.next()?;
    let datums: Vec<String> = words.map(str::to_owned).collect();
    let is_datum = |datum: &String| {
        datum.len() <= 3
            && datum.split('-').all(|letter| letter.len() == 1 && letter.bytes().all(|c| c.is_ascii_uppercase()))
    };
    if datums.len() > MOST_DATUMS || !datums.iter().all(is_datum) {
        return reader.fail(node, not_a_frame());
    }
    let size = reader.check(node, number::parse(zone.trim_start_matches('Ø')))?;
    let frame = ToleranceFrame {
        limited,
        zone: reader.require_positive(node, size)?,
        is_cylindrical: zone.starts_with('Ø'),
        datums,
    };
    let name = limited.keyword();
    match limited.takes_datum() {
        Some(false) if !frame.datums.is_empty() => reader.fail(node, GeometricFault::FormWithDatum { name }),
        Some(true) if frame.datums.is_empty() => reader.fail(node, GeometricFault::NoDatum { name }),
        _ if frame.is_cylindrical && !limited.can_be_cylindrical() => {
            reader.fail(node, GeometricFault::NoCylinder { name })
        }
        _ => Some(frame),
    }
}

struct Frames(Vec<ToleranceFrame>);

fn read(reader: &mut Reader, asked: &Asked) -> Option<Box<dyn Solved>> {
    let nodes = reader.items(asked.value)?;
    reader.at_most(asked.value, nodes.len(), limits::PARTS)?;
    Some(Box::new(Frames(reader.each(&nodes, read_frame)?)))
}

impl ToleranceFrame {
    fn family(&self) -> &'static str {
        self.limited.family(!self.datums.is_empty())
    }

    fn written_zone(&self) -> Formula {
        Formula::new().diameter_sign(self.is_cylindrical).number(self.zone)
    }
}

impl Solved for Frames {
    fn answer(&self) -> Answer {
        let row = |frame: &ToleranceFrame| answer! { "name": frame.limited.keyword(), "family": frame.family(), "tolerance": frame.zone, "diameter": frame.is_cylindrical, "datums": frame.datums.clone() };
        answer! { "rows": Answer::list(self.0.iter().map(row)) }
    }

    fn view(&self, _: &Setting) -> Data {
        let row = |frame: &ToleranceFrame| {
            let datum = if frame.datums.is_empty() {
                Data::word("geometric-no-datum")
            } else {
                Formula::new().text(frame.datums.join(", ")).into()
            };
            let answers = [
                Data::word(format!("tolerance-of-{}", frame.limited.keyword())),
                Data::word(format!("geometric-family-{}", frame.family())),
                frame.written_zone().into(),
                datum,
            ];
            Data::list(
                [data! { value: frame::draw(frame), ink: false }]
                    .into_iter()
                    .chain(answers.map(|value| data! { value: value, ink: true })),
            )
        };
        data! {
            heads: Data::list(["geometric-frame"].into_iter().chain(COLUMNS).map(Data::word)),
            shares: vec![5_usize, 4, 4, 4],
            rows: Data::list(self.0.iter().map(row)),
        }
    }

    fn credits(&self) -> Vec<Credit> {
        COLUMNS.map(|word| Credit::new(word, 1).times(self.0.len())).into()
    }
}

causes! {
    /// What can be wrong with a tolerance frame.
    GeometricFault;
    NotAFrame { text: String } => {
        english: "`{text}` is not a tolerance frame",
        arabic: "`{text}` ليس مواصفة هندسية",
        hint: "write its name, its tolerance, and up to three datums as capital letters: `coaxiality Ø0,02 A`",
        arabic_hint: "اكتب اسمها ثم مجال السماح ثم حروف مراجعها، وأكثرها ثلاثة: `coaxiality Ø0,02 A`",
    },
    UnknownTolerance { name: String, names: Names } => {
        english: "`{name}` is not a geometric tolerance",
        arabic: "`{name}` ليس من السماحات الهندسية",
        hint: "write one of {names}, or its French or Arabic name",
        arabic_hint: "اكتب واحدا من {names}، أو اسمه بالعربية أو بالفرنسية",
    },
    FormWithDatum { name: &'static str } => {
        english: "`{name}` is a tolerance of form, which has no datum",
        arabic: "`{name}` من سماحات الشكل، وليس لها مرجع",
        hint: "remove the letter, or name a tolerance of orientation or position",
        arabic_hint: "احذف الحرف، أو اختر سماحا للتوجيه أو للوضع",
    },
    NoDatum { name: &'static str } => {
        english: "`{name}` is measured from a datum, and this frame has none",
        arabic: "يقاس `{name}` بالنسبة إلى مرجع، ولم يذكر هنا",
        hint: "add its letter after the tolerance",
        arabic_hint: "أضف حرف المرجع بعد مجال السماح",
    },
    NoCylinder { name: &'static str } => {
        english: "the zone of `{name}` is no cylinder, so it takes no `Ø`",
        arabic: "منطقة سماح `{name}` ليست أسطوانة، فلا تكتب قبلها `Ø`",
        hint: "remove the sign",
        arabic_hint: "احذف العلامة",
    },
}
