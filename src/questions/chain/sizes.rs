//! The `sizes` of a chain, and what follows from them.

use std::collections::BTreeMap;

use rust_decimal::Decimal;

use crate::engine::chain::{Chain, Solution};
use crate::engine::equation::Equation;
use crate::engine::notation::{self, Dimension};
use crate::engine::size::{Bounds, Limit};
use crate::fault::{ChainFault, Names};
use crate::reader::Reader;
use crate::sheet::Formula;
use crate::source::{Entry, Node, typed};

pub struct Sizes {
    pub chain: Chain,
    pub solution: Solution,
    /// Each size as the blank states it.
    pub given: Vec<Formula>,
}

impl Sizes {
    /// Without an equation, the sizes are still read, for their own faults.
    pub fn read(reader: &mut Reader, entry: &Entry, equation: Option<&Equation>) -> Option<Self> {
        let fields = reader.named(&entry.value, typed::technical)?;
        let (mut condition, mut links) = (None, BTreeMap::new());
        let given = reader.each(fields.iter(), |reader, (name, entry)| {
            reader.printable(&entry.key)?;
            let node = &entry.value;
            // `?` or nothing marks the unknown.
            if node.is_empty() || matches!(node.text(), Some("?" | "؟")) {
                return Some(None);
            }
            if equation.is_none_or(|equation| equation.link(name).is_none()) {
                let bounds = read_condition(reader, node)?;
                match equation? {
                    equation if equation.condition == name => condition = Some(bounds),
                    equation => {
                        let mut open = equation.names().filter(|other| !fields.has(other));
                        if let Some(meant) = open.find(|other| looks_alike(other, name)) {
                            return reader.fail(
                                &entry.key,
                                ChainFault::MisspeltName { name: name.to_owned(), meant: meant.to_owned() },
                            );
                        }
                        reader.warn(
                            &entry.key,
                            ChainFault::UnusedSize { name: name.to_owned(), names: Names::of(equation.names()) },
                        );
                    }
                }
                return Some(Some(Formula::statement(name, &bounds)));
            }
            let dimension = reader.dimension(node, None)?;
            links.insert(name.to_owned(), dimension.size);
            Some(Some(match dimension.size.nominal() {
                Some(_) => Formula::new().name(name, None).equals().spelt_out(&dimension),
                None => Formula::statement(name, &Bounds::Both(dimension.size)),
            }))
        })?;

        let chain = Chain { equation: equation?.clone(), condition, links };
        let solution = reader.check(&entry.key, chain.solve())?;
        warn_of_doubts(reader, &entry.key, &chain, &solution);
        Some(Self { chain, solution, given: given.into_iter().flatten().collect() })
    }
}

/// A condition may be one-sided, zero or negative, which no part can be.
fn read_condition(reader: &mut Reader, node: &Node) -> Option<Bounds> {
    let text = reader.technical(node)?;
    match reader.check(node, notation::one_sided(&text))? {
        Some(bounds) => Some(bounds),
        None => {
            reader.check(node, Dimension::parse(&text, None, reader.js)).map(|dimension| Bounds::Both(dimension.size))
        }
    }
}

/// `Ja` for `JA`, `A_1` for `A1`, or `ا1` for `أ1`.
fn looks_alike(a: &str, b: &str) -> bool {
    let skeleton = |name: &str| name.to_lowercase().replace(['_', ' '], "").replace(['أ', 'إ', 'آ'], "ا");
    skeleton(a) == skeleton(b)
}

fn warn_of_doubts(reader: &mut Reader, at: &Node, chain: &Chain, solution: &Solution) {
    let least = match solution {
        Solution::Condition(size) | Solution::Check { actual: size, .. } => Some(size.min()),
        Solution::Link(..) => chain.condition.and_then(|bounds| bounds.limit(Limit::Min).or(bounds.limit(Limit::Max))),
    };
    if let Some(value) = least.filter(|value| *value < Decimal::ZERO) {
        reader.warn(at, ChainFault::NegativeCondition { name: chain.equation.condition.clone(), value });
    }
    let has_tolerance = chain.links.values().any(|size| !size.tolerance().is_zero());
    if let Solution::Link(link, Bounds::Both(size)) = solution
        && size.tolerance().is_zero()
        && has_tolerance
    {
        reader.warn(at, ChainFault::ExactLink { name: link.operand.clone() });
    }
}
