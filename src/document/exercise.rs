//! Exercises, written in place or included from other files.

use std::path::PathBuf;
use std::sync::Arc;

use rust_decimal::Decimal;

use super::{sum_of, top_fields, total, vary};
use crate::assembly::Mechanism;
use crate::fault::{FileFault, StructureFault};
use crate::limits;
use crate::questions::{Question, Scene};
use crate::reader::{Fields, Reader};
use crate::sheet::{Figure, Prose};
use crate::source::{self, Node};

pub const KEYS: [&str; 10] =
    ["title", "english", "number", "year", "topic", "text", "figure", "assembly", "points", "questions"];

#[derive(Default)]
pub struct Exercise {
    pub title: Option<Prose>,
    pub english: Option<Prose>,
    pub number: Option<usize>,
    pub year: Option<Prose>,
    pub topic: Option<Prose>,
    pub text: Option<Prose>,
    pub figure: Option<Figure>,
    /// An assembly that no question draws.
    pub assembly: Option<Arc<Mechanism>>,
    pub points: Option<Decimal>,
    pub questions: Vec<Question>,
}

/// Follows `include`, and counts what it brings in.
pub struct Includes {
    /// The files being read, outermost first, each as written and by its real path.
    open: Vec<(PathBuf, PathBuf)>,
}

impl From<&Node> for Includes {
    fn from(tree: &Node) -> Self {
        let path = &tree.span.source.path;
        Self { open: vec![(path.clone(), source::real_path(path))] }
    }
}

impl Includes {
    /// The exercises of a file, from its top keys.
    pub fn exercises(&mut self, reader: &mut Reader, fields: &Fields) -> Option<Vec<Exercise>> {
        let Some(list) = fields.get("exercises") else { return Some(vec![self.exercise(reader, fields)?]) };
        let of_one: Vec<&str> = KEYS.into_iter().filter(|key| !super::KEYS.contains(key)).collect();
        reader.refuse_beside(fields, "exercises", &of_one);
        let nodes = reader.list(list)?;
        let groups = reader.each(nodes, |reader, node| {
            let fields = reader.fields(node, &[&KEYS[..], &vary::KEYS, &["include"]].concat())?;
            vary::varied(reader, &fields, |reader, fields| match fields.get("include") {
                Some(file) => {
                    reader.refuse_beside(fields, "include", &KEYS);
                    self.include(reader, file)
                }
                None => Some(vec![self.exercise(reader, fields)?]),
            })
        })?;
        Some(groups.into_iter().flatten().collect())
    }

    fn exercise(&mut self, reader: &mut Reader, fields: &Fields) -> Option<Exercise> {
        let [title, english, year, topic, text] =
            ["title", "english", "year", "topic", "text"].map(|key| reader.optional(fields, key, Reader::prose));
        let number = reader.optional(fields, "number", |reader, node| reader.whole(node, 1..=limits::QUESTIONS));
        let figure = reader.optional(fields, "figure", Reader::figure);
        let scene = Scene::new(fields.get("assembly").map(|node| Mechanism::read(reader, node)));
        let list = fields.get("questions").filter(|list| !list.is_empty());
        let list =
            list.or_else(|| reader.fail(fields.get("questions").unwrap_or(fields.node), StructureFault::NoQuestions))?;
        let nodes = reader.list(list)?;
        reader.count(list, nodes.len())?;
        let questions = reader.each(nodes, |reader, node| Question::read(reader, node, &scene))?;
        let points = total(
            reader,
            fields,
            sum_of(questions.iter().map(|question| question.points.as_ref().map(|points| points.total))),
        );
        Some(Exercise {
            title,
            english,
            number,
            year,
            topic,
            text,
            figure,
            assembly: scene.undrawn(),
            points,
            questions,
        })
    }

    fn include(&mut self, reader: &mut Reader, node: &Node) -> Option<Vec<Exercise>> {
        reader.count(node, 1)?;
        let path = reader.path(node)?;
        let real = source::real_path(&path);
        if let Some(start) = self.open.iter().position(|(_, open)| *open == real) {
            let files = self.open[start..].iter().map(|(written, _)| written).chain([&path]);
            let files = files.map(|file| file.display().to_string()).collect::<Vec<_>>().join(" → ");
            return reader.fail(node, FileFault::Cycle { files });
        }
        if self.open.len() > limits::INCLUDE_DEPTH {
            return reader.fail(node, FileFault::IncludesTooDeep { most: limits::INCLUDE_DEPTH });
        }
        let tree = reader.named_tree(node, &path)?;
        let fields = top_fields(reader, &tree)?;
        self.open.push((path, real));
        let exercises = vary::varied(reader, &fields, |reader, fields| self.exercises(reader, fields));
        self.open.pop();
        exercises
    }
}
