//! `grafcet`: the level 2 chart of a cycle, and the cycle told in words.

mod chart;

use super::{Asked, Credit, Kind, Setting, Solved, diagram};
use crate::engine::cycle::{self, Action, CycleDoubt, CycleError, CycleStep};
use crate::fault::{causes, wording};
use crate::input::{Form, Key, Node, Reader, keys, typed};
use crate::sheet::{Answer, Data, Drawing, Prose, answer, data};

pub const KIND: Kind = Kind { keys: keys![GRAFCET, START, SHOW], example: "grafcet: A+; B+; B-; A-", read };

const GRAFCET: Key = Key::node(
    "grafcet",
    Form::Either(&[Form::Value, Form::List(&Form::Value)]),
    "المخطط الوظيفي GRAFCET",
    "The steps, with semicolons between: Mt=1 until s; Mt=0 A+; A-.",
)
.shown();
const START: Key =
    Key::node("start", Form::Value, "شرط الانطلاق", "What starts the cycle; Dcy unless it is given.").shown();
const SHOW: Key =
    Key::node("show", Form::VALUES, "يظهر للتلميذ", "What the blank keeps: actions, transitions, or steps by number.");

const MOST_STEPS: usize = 14;
const MOST_IN_A_STEP: usize = 5;
const UNTIL: [&str; 4] = ["until", "jusqu'à", "حتى", "jusqua"];

/// A step, and whether the blank keeps its actions and its transition.
pub struct Charted {
    step: CycleStep,
    shown: [bool; 2],
}

struct Grafcet {
    steps: Vec<Charted>,
    chart: Drawing,
}

fn read_step(reader: &mut Reader, node: &Node) -> Option<CycleStep> {
    reader.printable(node)?;
    let text = typed::symbolic(reader.text(node)?);
    let words: Vec<&str> = text.split(' ').collect();
    let at = words.iter().position(|word| UNTIL.contains(&word.to_lowercase().as_str()));
    let step = reader.check(
        node,
        CycleStep::parse(
            &words[..at.unwrap_or(words.len())].join(" "),
            at.map(|at| words[at + 1..].join(" ")).as_deref(),
        ),
    )?;
    reader.at_most(node, step.actions.len().max(step.until.len()), MOST_IN_A_STEP).map(|()| step)
}

fn read_shown(reader: &mut Reader, node: &Node, steps: &mut [Charted]) -> Option<()> {
    let words = reader.words(node)?;
    let last = steps.len() - 1;
    let kept = reader.each(&words, |reader, word| match typed::keyword(word.text()?).as_str() {
        "actions" => Some((0..=last, [true, false])),
        "transitions" => Some((0..=last, [false, true])),
        text => match text.parse().ok().filter(|number| *number <= last) {
            Some(number) => Some((number..=number, [true, true])),
            None => reader.fail(word, GrafcetFault::NotShown { text: text.to_owned(), last }),
        },
    })?;
    for (numbers, [actions, transition]) in kept {
        steps[numbers].iter_mut().for_each(|step| step.shown = [step.shown[0] || actions, step.shown[1] || transition]);
    }
    Some(())
}

fn read(reader: &mut Reader, asked: &Asked) -> Option<Box<dyn Solved>> {
    let start = match asked.fields.get(&START) {
        Some(node) => reader
            .printable(node)
            .and(reader.text(node))
            .and_then(|text| reader.check(node, CycleStep::parse("", Some(&typed::symbolic(text))))),
        None => Some(CycleStep { actions: Vec::new(), until: vec!["Dcy".to_owned()] }),
    };
    let nodes = reader.items(asked.value)?;
    reader.at_most(asked.value, nodes.len(), MOST_STEPS)?;
    let steps = reader.each(&nodes, read_step)?;
    cycle::doubts(&steps).into_iter().for_each(|(place, doubt)| reader.warn(&nodes[place], doubt));
    let mut steps: Vec<Charted> =
        [start?].into_iter().chain(steps).map(|step| Charted { step, shown: [false; 2] }).collect();
    asked.fields.get(&SHOW).map_or(Some(()), |node| read_shown(reader, node, &mut steps))?;
    let chart = chart::draw(&steps);
    diagram::require_fit(reader, asked.value, &chart)?;
    Some(Box::new(Grafcet { steps, chart }))
}

fn name(text: &str) -> Prose {
    Prose::literal(text)
}

/// Phrases joined by "and".
fn both(phrases: impl Iterator<Item = Data>) -> Data {
    phrases
        .reduce(|first, second| Data::word("cycle-and").with("first", first).with("second", second))
        .unwrap_or_default()
}

fn told(action: &Action) -> Data {
    match action {
        Action::Stroke { cylinder, is_out } => {
            Data::word(if *is_out { "cycle-out" } else { "cycle-in" }).with("name", name(cylinder))
        }
        Action::Switch { name: own, is_on } => {
            let (what, way) =
                (if own.starts_with('M') { "motor" } else { "device" }, if *is_on { "on" } else { "off" });
            Data::word(format!("cycle-{what}-{way}")).with("name", name(own))
        }
        Action::Other(text) => Data::word("cycle-other").with("name", name(text)),
    }
}

fn awaited(condition: &str) -> Data {
    let is_sensor = condition.len() <= 3
        && condition.starts_with(|c: char| c.is_ascii_alphabetic() && !"tT".contains(c))
        && condition.chars().all(char::is_alphanumeric);
    let word = match () {
        _ if condition.eq_ignore_ascii_case("dcy") => "cycle-start",
        _ if is_sensor => "cycle-sensor",
        _ if condition.starts_with(['t', 'T']) => "cycle-delay",
        _ => "cycle-condition",
    };
    Data::word(word).with("name", name(condition))
}

impl Grafcet {
    fn hidden(&self, what: usize) -> usize {
        self.steps.iter().filter(|own| !own.shown[what] && (what == 1 || !own.step.actions.is_empty())).count()
    }
}

impl Solved for Grafcet {
    fn answer(&self) -> Answer {
        let step = |Charted { step, .. }: &Charted| answer! { "actions": Answer::list(step.actions.iter().map(Action::order)), "until": step.until.clone() };
        answer! { "steps": Answer::list(self.steps.iter().map(step)) }
    }

    fn view(&self, setting: &Setting) -> Data {
        let line = |(place, own): (usize, &Charted)| {
            let word = match self.steps.get(place + 1).map(|next| &next.step.actions) {
                Some(actions) if actions.is_empty() => Data::word("cycle-waits"),
                Some(actions) => Data::word("cycle-line").with("actions", both(actions.iter().map(told))),
                None => Data::word("cycle-ends"),
            };
            word.with("when", both(own.step.until.iter().map(|condition| awaited(condition))))
        };
        data! {
            cycle: Data::list(self.steps.iter().enumerate().filter(|_| !setting.is_correction).map(line)),
            is_narrow: self.chart.width + 75.0 <= setting.width,
            drawing: diagram::printed(self.chart.clone(), setting),
        }
    }

    fn is_task(&self) -> bool {
        self.hidden(0) + self.hidden(1) > 0
    }

    fn credits(&self) -> Vec<Credit> {
        let counted = [("step-actions", self.hidden(0)), ("step-transitions", self.hidden(1))];
        counted
            .into_iter()
            .filter(|(_, count)| *count > 0)
            .map(|(word, count)| Credit::new(word, 1).times(count))
            .collect()
    }
}

wording! {
    CycleError;
    Self::NoEnd(action) => {
        english: "nothing says when `{action}` ends",
        arabic: "لم يذكر متى ينتهي الفعل `{action}`",
        hint: "only a cylinder such as `A+` ends by itself; write `{action} until` and a sensor",
        arabic_hint: "لا ينتهي من نفسه إلا فعل الدافعة مثل `A+`، فاكتب `{action} until` ثم اسم الملتقط",
    },
    Self::NoCondition => {
        english: "a sensor or a condition is missing here",
        arabic: "ينقص هنا ملتقط أو شرط",
        hint: "name it after `until`, as in `Mt=1 until s`",
        arabic_hint: "اكتبه بعد `until`، مثل `Mt=1 until s`",
    },
    Self::BothWays(cylinder) => {
        english: "`{cylinder}` cannot go out and come in during one step",
        arabic: "لا تخرج ساق الدافعة `{cylinder}` وتدخل في مرحلة واحدة",
        hint: "put a semicolon between two steps",
        arabic_hint: "ضع فاصلة منقوطة بين كل مرحلتين",
    },
}

wording! {
    CycleDoubt;
    Self::Twice(order) => {
        english: "`{order}` is ordered again, while its cylinder is still there",
        arabic: "يتكرر الأمر `{order}` والدافعة ما زالت في ذلك الوضع",
        hint: "add the stroke back before it, or check its sign",
        arabic_hint: "أضف قبله الحركة المعاكسة، أو راجع إشارته",
    },
    Self::NotBack(cylinder) => {
        english: "`{cylinder}` does not end where it started, so the cycle cannot run again",
        arabic: "لا تعود الدافعة `{cylinder}` إلى وضعها الأول، فلا تتكرر الدورة",
        hint: "add its stroke back",
        arabic_hint: "أضف حركة رجوعها",
    },
}

causes! {
    /// What can be wrong with what a chart's blank keeps.
    GrafcetFault;
    NotShown { text: String, last: usize } => {
        english: "`{text}` is no part of this chart",
        arabic: "`{text}` ليس من أجزاء هذا المخطط",
        hint: "write `actions`, `transitions`, or the numbers of steps, from 0 to {last}",
        arabic_hint: "اكتب `actions` أو `transitions`، أو أرقام مراحل من 0 إلى {last}",
    },
}
