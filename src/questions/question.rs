//! `question`: a written question with the teacher's own answer, or a choice among several.

use serde_json::{Value, json};

use super::{Asked, Kind, Setting, Solved};
use crate::fault::ContentFault;
use crate::reader::{Key, Reader, keys};
use crate::sheet::{Data, Prose, Row, data};
use crate::source::{Form, Node, typed};

pub const KIND: Kind = Kind {
    keys: keys![QUESTION, ANSWER, CHOICES],
    example: "{question: ما وظيفة الشرط؟, answer: تفادي الاحتكاك.}",
    brief: &[("", "answer")],
    read,
};

const QUESTION: Key<Prose> = Key::prose("question", "سؤال كتابي", "The prompt.").shown();
const ANSWER: Key = Key::node(
    "answer",
    Form::Either(&[Form::Prose, Form::List(&Form::Line)]),
    "الجواب",
    "The answer, or the right choices.",
)
.shown();
const CHOICES: Key = Key::node("choices", Form::List(&Form::Line), "الاختيارات", "The choices.");

struct Written {
    prompt: Prose,
    /// One text, or the items of a list.
    answers: Vec<Prose>,
    /// Each choice, with whether it is right.
    choices: Vec<(Prose, bool)>,
}

fn read(reader: &mut Reader, asked: &Asked) -> Option<Box<dyn Solved>> {
    let prompt = reader.required(asked.fields, &QUESTION);
    let answer = asked.fields.get(&ANSWER);
    let nodes = answer.map_or(Some(&[][..]), |node| reader.one_or_more(node));
    let choices = asked.fields.get(&CHOICES).map_or(Some(Vec::new()), |node| {
        let nodes = reader.list(node)?;
        reader.each(nodes, Reader::prose)
    });
    let (prompt, nodes, choices) = (prompt?, nodes?, choices?);
    if answer.is_none() && prompt.gaps().is_empty() {
        reader.warn(asked.value, ContentFault::NoAnswer);
    }
    if choices.is_empty() {
        return Some(Box::new(Written { prompt, answers: reader.each(nodes, Reader::prose)?, choices: Vec::new() }));
    }
    let right = reader.each(nodes, |reader, node| chosen(reader, node, &choices))?;
    let answers = right.iter().map(|index| choices[*index].clone()).collect();
    let choices = choices.into_iter().enumerate().map(|(index, choice)| (choice, right.contains(&index))).collect();
    Some(Box::new(Written { prompt, answers, choices }))
}

/// The choice that an answer names: by its text or, failing that, by its number.
fn chosen(reader: &mut Reader, node: &Node, choices: &[Prose]) -> Option<usize> {
    let answer = reader.prose(node)?.plain(true);
    let plain = typed::technical(&answer);
    let by_text = choices.iter().position(|choice| typed::technical(&choice.plain(true)) == plain);
    // Among choices that are numbers themselves, `2` is a slip rather than the second one.
    let numeric = choices.iter().any(|choice| choice.plain(true).chars().all(char::is_numeric));
    let by_number = || plain.parse::<usize>().ok()?.checked_sub(1).filter(|index| *index < choices.len() && !numeric);
    by_text
        .or_else(by_number)
        .or_else(|| reader.fail(node, ContentFault::AnswerNotAChoice { answer, count: choices.len() }))
}

impl Solved for Written {
    fn answer(&self) -> Value {
        let answers: Vec<String> =
            self.answers.iter().map(|answer| answer.plain(true)).chain(self.prompt.gaps()).collect();
        json!({ "answer": (!answers.is_empty()).then(|| answers.join("\n")) })
    }

    fn view(&self, setting: &Setting) -> Data {
        // Short choices share a line; a letter is about 2 mm wide.
        let longest = self.choices.iter().map(|(choice, _)| choice.plain(true).chars().count()).max().unwrap_or(0);
        let fitting = (setting.width / (2.0 * longest as f64 + 16.0)) as usize;
        let mut paragraphs = self.answers.iter().flat_map(|answer| answer.paragraphs.clone()).collect::<Vec<_>>();
        paragraphs.iter_mut().for_each(|paragraph| paragraph.is_item |= self.answers.len() > 1);
        let rows =
            paragraphs.into_iter().map(|paragraph| Row::text(Prose { paragraphs: vec![paragraph], unclosed: None }));
        let choices = self.choices.iter().map(|(choice, right)| data! { value: choice.clone(), right: *right });
        data! {
            prompt: self.prompt.clone(),
            rows: Data::list(rows.filter(|_| self.choices.is_empty())),
            choices: Data::list(choices),
            across: if fitting >= self.choices.len() { self.choices.len() } else { fitting.clamp(1, 2) },
            needs_lines: self.choices.is_empty() && (!self.answers.is_empty() || self.prompt.gaps().is_empty()),
        }
    }
}
