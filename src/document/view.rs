//! The document as its template receives it.

use rust_decimal::Decimal;

use super::exercise::Exercise;
use super::{Digits, Document, HEADER_LINES, Page};
use crate::drawing::chain::Request;
use crate::questions::{Question, Setting};
use crate::sheet::{Data, Figure, Formula, data};

/// The room for a school's logo, in millimetres.
const LOGO_WIDTH: f64 = 30.0;
const LOGO_HEIGHT: f64 = 17.0;

impl Document {
    pub fn view(&self) -> Data {
        let Page { width, height, columns, ref font, digits } = self.page;
        let setting =
            Setting { style: &self.style, width: self.page.column_width(), height: self.page.column_height() };
        let logo = self.header.logo.clone().map(|picture| Figure {
            width: LOGO_WIDTH.min(LOGO_HEIGHT * picture.width / picture.height),
            picture,
            caption: None,
        });
        let lines = HEADER_LINES.into_iter().zip(self.header.lines.clone().map(Data::from));
        let header = lines.chain([("logo", logo.into()), ("name_line", self.header.name_line.into())]);
        let exercises = self
            .exercises
            .iter()
            .zip(1..)
            .map(|(exercise, number)| exercise_view(exercise, (!self.is_single).then_some(number), &setting));
        data! {
            title: self.title.clone(),
            plain_title: self.title.as_ref().map(|title| title.plain(false)).as_deref(),
            page: data! {
                width: width,
                height: height,
                margin: Page::MARGIN,
                top: Page::TOP,
                bottom: Page::BOTTOM,
                gutter: Page::GUTTER,
                columns: columns,
                column_width: setting.width,
                font: font.as_str(),
                eastern_digits: digits == Digits::Eastern,
            },
            header: Data::Map(header.collect()),
            points: self.points,
            exercises: Data::list(exercises),
        }
    }
}

/// Exercises are counted in words up to the twentieth.
fn heading(number: usize, setting: &Setting) -> Data {
    let ordinal = setting.style.word("ordinals").and_then(|words| words.split('|').nth(number - 1));
    let number: Data = match ordinal {
        Some(word) => crate::sheet::Prose::literal(word.trim()).into(),
        None => Decimal::from(number).into(),
    };
    Data::word("exercise").with("number", number)
}

fn exercise_view(exercise: &Exercise, number: Option<usize>, setting: &Setting) -> Data {
    let mut count = 0_usize;
    let questions = exercise.questions.iter().map(|question| {
        let is_numbered = !question.worked && (question.solved.is_task() || question.points.is_some());
        count += usize::from(is_numbered);
        question_view(question, is_numbered.then(|| Formula::new().number(count.into())), setting)
    });
    data! {
        heading: number.map(|number| heading(number, setting)),
        title: exercise.title.clone(),
        text: exercise.text.clone(),
        figure: exercise.figure.clone(),
        assembly: exercise.assembly.as_ref().map(|mechanism| {
            let conditions = mechanism.conditions.iter().map(|named| (named.name.as_str(), named.condition)).collect();
            mechanism.view(&Request { conditions, ..Request::default() }, setting)
        }),
        points: exercise.points,
        questions: Data::list(questions),
    }
}

fn question_view(question: &Question, number: Option<Formula>, setting: &Setting) -> Data {
    data! {
        kind: question.kind,
        number: number,
        text: question.text.clone(),
        points: question.points,
        lines: question.lines,
        figure: question.figure.clone(),
        worked: question.worked,
        it: question.solved.view(setting),
    }
}
