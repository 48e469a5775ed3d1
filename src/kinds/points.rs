//! A question's points, and the marking scheme that shares them among its steps.

use rust_decimal::Decimal;

use super::KindFault;
use crate::engine::marking;
use crate::input::{Node, Reader};
use crate::sheet::Data;

/// A part of an answer that earns marks.
#[derive(Clone)]
pub struct Credit {
    /// What the rows that earn it call it.
    pub id: String,
    pub name: Data,
    /// How many things the pupil must get right in it.
    weight: usize,
    /// How many like items it has, each of that weight.
    count: usize,
}

impl Credit {
    /// One that the style's `word` names.
    pub fn new(word: &str, weight: usize) -> Self {
        Self::named(word, Data::word(word), weight)
    }

    /// One with a name of its own.
    pub fn named(id: &str, name: Data, weight: usize) -> Self {
        Self { id: id.to_owned(), name, weight, count: 1 }
    }

    /// The same, for so many like items.
    pub fn times(self, count: usize) -> Self {
        Self { count, ..self }
    }

    /// Whether it is one of several like items.
    pub fn is_counted(&self) -> bool {
        self.count > 1
    }

    /// A step for each gap, or one for all where so long a list would be no help.
    pub fn for_gaps(count: usize) -> Vec<Self> {
        let step =
            |number: usize| Self::named("step-gap", Data::word("step-gap").with("number", Decimal::from(number)), 1);
        if count <= 8 { (1..=count).map(step).collect() } else { vec![Self::new("step-gaps", 1).times(count)] }
    }
}

pub struct Points {
    pub total: Decimal,
    /// A mark for each step, or for each of its like items. Empty for a question of one step.
    pub scheme: Vec<(Credit, Decimal)>,
}

impl Points {
    /// `points` is the total, or a mark for each step.
    pub fn read(reader: &mut Reader, node: &Node, steps: Option<Vec<Credit>>) -> Option<Self> {
        let marks = reader.numbers(node, &["ن", "pts", "pt"])?;
        let marks = reader.each(marks, |reader, mark| reader.require_positive(node, mark))?;
        let steps = steps?;
        let total = marks.iter().sum::<Decimal>().normalize();
        let items: usize = steps.iter().map(|step| step.count).sum();
        let shares: Vec<Vec<Decimal>> = match marks.len() {
            1 if items < 2 => Vec::new(),
            1 => marking::share_counted(total, &steps.iter().map(|step| (step.weight, step.count)).collect::<Vec<_>>())
                .unwrap_or_default(),
            count if count == steps.len() => marks.into_iter().map(|mark| vec![mark]).collect(),
            count => return reader.fail(node, KindFault::MarksForSteps { marks: count, steps: steps.len().max(1) }),
        };
        let each = |(step, marks): (Credit, Vec<Decimal>)| {
            let step = step.times(marks.len());
            marks.into_iter().map(move |mark| (step.clone(), mark))
        };
        Some(Self { total, scheme: steps.into_iter().zip(shares).flat_map(each).collect() })
    }
}
