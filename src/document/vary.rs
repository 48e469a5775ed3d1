//! Reads a part of a document that has `vary`, with the values of the variant in hand.

use std::hash::{DefaultHasher, Hash, Hasher};

use crate::fault::{Fault, StructureFault, VariantFault};
use crate::reader::{Fields, Key, Reader};
use crate::source::variants::{self, Attempt, Bindings, Values, Variables};
use crate::source::{Form, Node, Value, typed};

pub const VARY: Key = Key::node(
    "vary",
    Form::Map(&Form::Either(&[Form::Any, Form::List(&Form::Any)])),
    "المتغيرات",
    "Variables for class sets, such as 18..50 step 2 or g6 | k6.",
);
pub const REQUIRE: Key = Key::node(
    "require",
    Form::Either(&[Form::List(&Form::Value), Form::Value]),
    "شروط المتغيرات",
    "Comparisons that every variant must satisfy.",
);

fn read_variables(reader: &mut Reader, node: &Node) -> Option<Variables> {
    let named = reader.named(node, typed::technical)?;
    let variables = reader.each(named.iter(), |reader, (name, entry)| {
        if !Bindings::is_name(name) {
            return reader.fail(&entry.key, VariantFault::BadName { name: name.to_owned() });
        }
        let values = if entry.value.is_list() {
            let items = reader.list(&entry.value)?;
            Values::Choices(reader.each(items, |reader, item| reader.text(item).map(str::to_owned))?)
        } else {
            let text = reader.text(&entry.value)?;
            reader.check(&entry.value, Values::parse(&entry.value, text))?
        };
        Some((name.to_owned(), values))
    });
    variables.map(Variables)
}

fn fingerprint(node: &Node, hasher: &mut DefaultHasher) {
    match &node.value {
        Value::Text(text) => text.hash(hasher),
        Value::List(items) => items.iter().for_each(|item| fingerprint(item, hasher)),
        Value::Map(entries) => entries.iter().for_each(|entry| fingerprint(&entry.value, hasher)),
    }
}

/// Calls `read` on the fields, once their variables have values. It may be called on trial first, any number of times.
pub fn varied<T>(
    reader: &mut Reader,
    fields: &Fields,
    mut read: impl FnMut(&mut Reader, &Fields) -> Option<T>,
) -> Option<T> {
    let Some(vary) = fields.entry(&VARY) else {
        if fields.has(&REQUIRE) {
            reader.required(fields, &VARY);
        }
        return read(reader, fields);
    };
    // The draws are away only while an outer `vary` is trying its own.
    let Some(mut draws) = reader.draws.take() else {
        return reader.fail(&vary.key, StructureFault::KeysClash { key: "vary".to_owned(), other: "vary".to_owned() });
    };
    let mut chosen = || {
        let conditions = fields.get(&REQUIRE).map_or(Some(&[][..]), |node| reader.one_or_more(node))?;
        let conditions = reader.each(conditions, |reader, node| Some((node, reader.text(node)?)));
        let (variables, conditions) = (read_variables(reader, &vary.value)?, conditions?);
        let size = reader.check(&vary.value, variables.combinations().ok_or(VariantFault::TooManyCombinations))?;
        let own = fields
            .iter()
            .filter(|(name, _)| ![VARY.name(), REQUIRE.name()].contains(name))
            .map(|(_, entry)| entry.clone());
        let template = Node::new(fields.node.span.clone(), Value::Map(own.collect()));
        let mark = reader.style.decimal_mark.clone();

        let instance = |combination: u64| -> Result<Option<Node>, Fault> {
            let bindings = variables.bind(combination, &mark)?;
            for (node, text) in &conditions {
                if !variants::holds(text, &bindings).map_err(|cause| Fault::error(&node.span, cause))? {
                    return Ok(None);
                }
            }
            variants::substitute(&template, &bindings).map(Some)
        };
        let mut read_tree = |reader: &mut Reader, tree: &Node| {
            reader.named(tree, typed::keyword).and_then(|fields| read(reader, &fields))
        };
        // The faults of the first draw that fails stand for those of all.
        let mut example: Vec<Fault> = Vec::new();
        let drawn = draws.next(size, |combination| {
            let (verdict, faults) = match instance(combination) {
                Ok(None) => (Attempt::Refused, Vec::new()),
                Err(fault) if fault.is::<VariantFault>(|cause| matches!(cause, VariantFault::NotExact { .. })) => {
                    (Attempt::Refused, vec![fault])
                }
                Err(fault) => (Attempt::Hopeless, vec![fault]),
                Ok(Some(tree)) => match reader.on_trial(|reader| read_tree(reader, &tree)) {
                    faults if faults.iter().any(|fault| fault.is::<StructureFault>(StructureFault::is_of_keys)) => {
                        (Attempt::Hopeless, faults)
                    }
                    faults if faults.iter().any(Fault::is_error) => (Attempt::Unsolved, faults),
                    _ => {
                        let mut hasher = DefaultHasher::new();
                        fingerprint(&tree, &mut hasher);
                        (Attempt::Passed(hasher.finish()), Vec::new())
                    }
                },
            };
            if example.is_empty() || matches!(verdict, Attempt::Hopeless) {
                example = faults;
            }
            verdict
        });
        match drawn {
            Ok(combination) => read_tree(reader, &instance(combination).ok()??),
            Err(exhausted) => {
                if exhausted.tried > 1 || example.is_empty() {
                    reader.error(&vary.key, VariantFault::NoDraw { tried: exhausted.tried });
                }
                reader.faults.extend(example);
                None
            }
        }
    };
    let result = chosen();
    reader.draws = Some(draws);
    result
}
