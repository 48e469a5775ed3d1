//! `chain`: a dimension chain, solved for its condition or for one link, or checked.

mod sizes;
mod working;

use serde_json::{Value, json};

use self::sizes::Sizes;
use super::{Asked, Kind, Setting, Solved, answers};
use crate::engine::chain::Solution;
use crate::engine::equation::Equation;
use crate::engine::size::Bounds;
use crate::fault::ChainFault;
use crate::reader::Reader;
use crate::sheet::{Data, Formula, Row, data};
use crate::source::{Node, typed};

pub const KIND: Kind = Kind { name: "chain", keys: &["sizes", "ask"], read };

const PARTS: [&str; 2] = ["equation", "result"];

struct SolvedChain {
    equation: Equation,
    sizes: Option<Sizes>,
    ask: Vec<&'static str>,
}

fn read(reader: &mut Reader, asked: &Asked) -> Option<Box<dyn Solved>> {
    let ask = reader.optional(asked.fields, "ask", |reader, node| reader.asked(node, &PARTS));
    let equation = read_equation(reader, asked.value);
    let sizes = match asked.fields.entry("sizes") {
        Some(entry) => Some(Sizes::read(reader, entry, equation.as_ref())?),
        None => None,
    };
    Some(Box::new(SolvedChain { equation: equation?, sizes, ask: ask.unwrap_or(vec!["result"]) }))
}

fn read_equation(reader: &mut Reader, node: &Node) -> Option<Equation> {
    let text = typed::technical(reader.text(node)?);
    let equation = reader.check(node, Equation::parse(&text))?;
    reader.printable(node)?;
    // The worst case differs with the name that is taken as the condition.
    let is_condition = |name: &str| name.starts_with('J');
    if let Some(link) =
        equation.links.iter().find(|link| is_condition(&link.operand) && !is_condition(&equation.condition))
    {
        reader.warn(
            node,
            ChainFault::ConditionOnTheRight { taken: equation.condition.clone(), name: link.operand.clone() },
        );
    }
    Some(equation)
}

impl SolvedChain {
    fn asks(&self, part: &str) -> bool {
        self.ask.contains(&part)
    }

    fn solution(&self) -> Option<&Solution> {
        self.sizes.as_ref().map(|sizes| &sizes.solution)
    }

    fn unknown(&self) -> Option<&str> {
        match self.solution()? {
            Solution::Condition(_) => Some(&self.equation.condition),
            Solution::Link(link, _) => Some(&link.operand),
            Solution::Check { .. } => None,
        }
    }
}

impl Solved for SolvedChain {
    fn answer(&self) -> Value {
        let names = |added: bool| -> Vec<&str> {
            self.equation
                .links
                .iter()
                .filter(|link| link.is_added() == added)
                .map(|link| link.operand.as_str())
                .collect()
        };
        let result = self.solution().map(|solution| match solution {
            Solution::Condition(size) | Solution::Check { actual: size, .. } => Bounds::Both(*size),
            Solution::Link(_, bounds) => *bounds,
        });
        let mut answer = json!({
            "condition": self.equation.condition,
            "plus": names(true),
            "minus": names(false),
            "unknown": self.unknown(),
            "result": result.as_ref().map(answers::bounds),
        });
        if let Some(Solution::Check { actual, required }) = self.solution() {
            answer["holds"] = required.contains(actual).into();
        }
        answer
    }

    fn view(&self, _: &Setting) -> Data {
        let name = |name: &str| Formula::new().name(name, None);
        let equation = working::equation(&self.equation, None);
        let mut rows = Vec::new();
        if self.asks("equation") {
            rows.push(Row::formula(equation.clone()).labelled("condition-equation"));
        }
        if self.asks("result") {
            rows.extend(match &self.sizes {
                Some(sizes) => working::rows(&sizes.chain, &sizes.solution),
                None => working::limit_equations(&self.equation),
            });
        }
        let task = match self.solution() {
            None => "limits",
            Some(Solution::Condition(_)) => "condition",
            Some(Solution::Link(_, Bounds::Both(_))) => "link",
            Some(Solution::Link(..)) => "link-limit",
            Some(Solution::Check { .. }) => "check",
        };
        data! {
            ask: self.ask.clone(),
            task: task,
            condition: name(&self.equation.condition),
            unknown: self.unknown().map(name),
            equation: (!self.asks("equation")).then_some(equation),
            given: Data::list(self.sizes.iter().flat_map(|sizes| sizes.given.clone())),
            rows: rows,
        }
    }
}
