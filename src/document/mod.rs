//! A whole document: its page, its header and its exercises, solved.

mod booklet;
mod exercise;
mod numbers;
mod page;
mod proof;
mod vary;
mod view;
mod words;

use rust_decimal::Decimal;
use serde_json::Value;

pub use page::{Digits, Page};

use self::booklet::Booklet;
use self::exercise::{Exercise, Includes};
use crate::engine::iso::JsRule;
use crate::fault::{ContentFault, StructureFault};
use crate::questions::Question;
use crate::reader::{Fields, Reader};
use crate::sheet::{Picture, Prose};
use crate::source::Node;
use crate::style::Style;

/// The keys of a document itself. One with a single exercise takes that exercise's keys too.
const KEYS: [&str; 16] = [
    "format",
    "title",
    "style",
    "header",
    "paper",
    "font",
    "columns",
    "digits",
    "js",
    "words",
    "points",
    "exercises",
    "cover",
    "contents",
    "resources",
    "numbering",
];
const HEADER_LINES: [&str; 5] = ["school", "class", "subject", "duration", "year"];

pub struct Document {
    pub title: Option<Prose>,
    /// For a copy of a class set.
    pub code: Option<String>,
    pub pupil: Option<Prose>,
    pub style: Style,
    pub page: Page,
    js: JsRule,
    header: Header,
    booklet: Booklet,
    exercises: Vec<Exercise>,
    points: Option<Decimal>,
    /// Whether the questions stand at the top of the file, with no heading over them.
    is_single: bool,
}

struct Header {
    /// In the order of `HEADER_LINES`.
    lines: [Option<Prose>; 5],
    logo: Option<Picture>,
    name_line: bool,
}

impl Document {
    /// A document is whole only if the reader has met no error.
    pub fn read(reader: &mut Reader, tree: &Node) -> Option<Self> {
        let fields = top_fields(reader, tree)?;
        let is_iraqi = reader.option(&fields, "style", &[("dz", false), ("iq", true)]).unwrap_or(false);
        reader.style = if is_iraqi { Style::iq() } else { Style::dz() };
        if let Some(source) = reader.school_styles[usize::from(is_iraqi)].clone() {
            words::school_style(reader, &source);
        }
        reader.optional(&fields, "words", words::overlay);
        reader.js =
            reader.option(&fields, "js", &[("exact", JsRule::Exact), ("rounded", JsRule::Rounded)]).unwrap_or_default();
        let page = Page::read(reader, &fields);
        reader.width = page.column_width();

        let header = reader.optional(&fields, "header", Header::read);
        let header = header.unwrap_or_default();
        let booklet = Booklet::read(reader, &fields);
        let mut includes = Includes::from(tree);
        let (title, exercises) = vary::varied(reader, &fields, |reader, fields| {
            Some((reader.optional(fields, "title", Reader::prose), includes.exercises(reader, fields)?))
        })?;
        let is_single = !fields.has("exercises");
        let sum = sum_of(exercises.iter().map(|exercise| exercise.points));
        let points = if is_single { sum } else { total(reader, &fields, sum) };
        Some(Self {
            title,
            code: None,
            pupil: None,
            style: reader.style.clone(),
            page,
            js: reader.js,
            header,
            booklet,
            exercises,
            points,
            is_single,
        })
    }

    pub fn questions(&self) -> impl Iterator<Item = &Question> {
        self.exercises.iter().flat_map(|exercise| &exercise.questions)
    }

    pub fn answers(&self) -> Value {
        let name = self.pupil.as_ref().map(|name| ("name", name.plain(true).into()));
        let questions = ("questions", self.questions().map(Question::answer).collect());
        self.code.clone().map(|code| ("code", Value::from(code))).into_iter().chain(name).chain([questions]).collect()
    }

    /// The questions that a pupil answers, each with its exercise and number as plain text.
    pub fn marked_questions(&self) -> Vec<(String, &Question)> {
        let mut counter = numbers::Counter::new(self.booklet.numbering);
        let mut marked = Vec::new();
        for exercise in &self.exercises {
            counter.exercise(exercise.number, &self.style);
            for question in &exercise.questions {
                let is_numbered = counter.question(question).is_some();
                if !question.worked && !question.brief.is_empty() && question.solved.has_answers() {
                    marked.push((counter.plain(question, is_numbered, self.is_single), question));
                }
            }
        }
        marked
    }
}

pub fn top_keys() -> Vec<&'static str> {
    exercise::KEYS.into_iter().filter(|key| !KEYS.contains(key)).chain(KEYS).chain(vary::KEYS).collect()
}

/// The top keys of a file, be it the document itself or one that it includes.
fn top_fields<'n>(reader: &mut Reader, tree: &'n Node) -> Option<Fields<'n>> {
    if tree.is_empty() || tree.is_list() {
        return reader.fail(tree, StructureFault::NoQuestions);
    }
    let fields = reader.fields(tree, &top_keys())?;
    if let Some(node) = fields.get("format")
        && let Some(format) = reader.technical(node).filter(|format| format != "1")
    {
        return reader.fail(node, StructureFault::UnknownFormat { format });
    }
    Some(fields)
}

/// The sum of the points that are given, if any are.
fn sum_of(points: impl Iterator<Item = Option<Decimal>>) -> Option<Decimal> {
    points.flatten().reduce(|sum, points| sum + points).map(|sum| sum.normalize())
}

/// The total to print: the sum, or what `points` declares where there is nothing to add up.
fn total(reader: &mut Reader, fields: &Fields, sum: Option<Decimal>) -> Option<Decimal> {
    let declared = reader.optional(fields, "points", Reader::positive);
    if let Some((declared, sum)) = declared.zip(sum).filter(|(declared, sum)| declared != sum) {
        reader.warn(fields.get("points")?, ContentFault::TotalDiffers { declared, sum });
    }
    sum.or(declared)
}

impl Default for Header {
    fn default() -> Self {
        Self { lines: Default::default(), logo: None, name_line: true }
    }
}

impl Header {
    fn read(reader: &mut Reader, node: &Node) -> Option<Self> {
        let fields = reader.fields(node, &[&HEADER_LINES[..], &["logo", "name-line"]].concat())?;
        Some(Self {
            lines: HEADER_LINES.map(|key| reader.optional(&fields, key, Reader::prose)),
            logo: reader.optional(&fields, "logo", |reader, node| reader.picture(node, None)),
            name_line: reader.optional(&fields, "name-line", Reader::flag).unwrap_or(true),
        })
    }
}
