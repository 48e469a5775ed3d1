//! `given`: named values with their units.

use super::{CalculationFault, Known, Ledger};
use crate::engine::calc::{Amount, CalcError, Dialect, Expression, Unit, symbol};
use crate::engine::notation::Dimension;
use crate::engine::size::Bounds;
use crate::fault::Names;
use crate::input::{Entry, Form, Key, Node, Reader, Reported, StructureFault, typed};
use crate::kinds::{Fields, Setting, Solved};
use crate::sheet::{Answer, Data, Formula, Prose, data};

/// `given`, which an exercise or a question may have.
pub const GIVEN: Key =
    Key::node("given", Form::Map(&Form::Value), "المعطيات", "Values by name, with their units; ? marks the unknown.");

/// Whether a value is `?`, and so is left to find.
pub fn is_sought(node: &Node) -> bool {
    matches!(node.text().map(str::trim), Some("?" | "؟"))
}

/// A value as it is typed: a number with its unit, or the name of one that is known.
#[derive(Debug, Clone)]
pub struct Datum {
    pub amount: Amount,
    /// The earlier result that it stands for.
    pub result: Option<String>,
}

impl Datum {
    /// A value of any kind.
    pub fn read(reader: &mut Reader, node: &Node, ledger: &Ledger) -> Option<Self> {
        let text = typed::symbolic(reader.text(node)?);
        if let Ok(Expression::Name(name)) = Dialect::Calculation.parse(&text) {
            match ledger.amount(&name).or_else(|| Some(Known { value: ledger.spare(&name)?.0, is_result: false })) {
                Some(Known { value, is_result }) => {
                    if ledger.amount(&name).is_none() {
                        ledger.note_printed(&name, node);
                    }
                    return Some(Self { amount: value, result: is_result.then_some(name) });
                }
                None if Amount::parse(&typed::technical(&text)).is_ok() => {}
                None => {
                    return ledger.lack(
                        reader,
                        node,
                        CalculationFault::NotKnown { name, known: Names::of(ledger.names()) },
                    );
                }
            }
        }
        let amount = reader.check(node, Amount::parse(&typed::technical(&text)))?;
        if matches!(amount.shown(), Expression::Number(number) if number.scale() == 3 && number.is_integer() && !number.is_zero())
            && !node.is_drawn
        {
            reader.warn(node, CalculationFault::MaybeThousands { read: amount.decimal().normalize() });
        }
        Some(Self { amount, result: None })
    }

    /// One of the kind of `unit`, which a bare number is taken to be in.
    pub fn read_in(reader: &mut Reader, node: &Node, ledger: &Ledger, unit: &str) -> Option<Self> {
        let (value, unit) = (Self::read(reader, node, ledger)?, Unit::of(unit));
        let amount = value.amount.or_in(&unit);
        if amount.unit.is_convertible(&unit) {
            return Some(Self { amount, ..value });
        }
        if unit.to_string().starts_with('N')
            && amount.unit.is_convertible(&Unit::of(&unit.to_string().replacen('N', "kg", 1)))
        {
            return reader.fail(node, CalculationFault::MassForForce { typed: amount.unit.to_string() });
        }
        reader.fail(node, CalculationFault::WrongUnit { typed: amount.unit.to_string(), expected: unit.to_string() })
    }

    /// As `read_in`, and above zero.
    pub fn read_positive(reader: &mut Reader, node: &Node, ledger: &Ledger, unit: &str) -> Option<Self> {
        let value = Self::read_in(reader, node, ledger, unit)?;
        reader.require_positive(node, value.amount.decimal()).map(|_| value)
    }

    /// The positive value of a key that may be left out, in the key's own unit if it is bare.
    pub fn of_key(reader: &mut Reader, fields: &Fields, key: &Key, ledger: &Ledger) -> Result<Option<Self>, Reported> {
        let read = |node: &Node| Self::read_positive(reader, node, ledger, key.declared.unit.unwrap_or_default());
        fields.get(key).map(read).map(|datum| datum.ok_or(Reported)).transpose()
    }

    /// For a place where the blank can only print its value: warns if that is an earlier answer.
    pub fn warn_if_result(&self, reader: &mut Reader, node: &Node) {
        if let Some(name) = &self.result {
            reader.warn(node, CalculationFault::ResultShown { name: name.clone() });
        }
    }

    /// Refuses one that is no count.
    pub fn require_whole(&self, reader: &mut Reader, node: &Node) -> Option<()> {
        const MOST: usize = 2000;
        let is_count = self.amount.value().whole().is_some_and(|count| count <= MOST as i64)
            && self.amount.unit.is_same(&Unit::default());
        is_count.then_some(()).or_else(|| {
            reader
                .fail(node, StructureFault::NotWhole { text: self.amount.decimal().to_string(), least: 1, most: MOST })
        })
    }

    /// What the blank says of it under this `name`.
    pub fn stated(&self, name: &str) -> Data {
        match &self.result {
            None => Formula::valued(name, &self.amount).into(),
            Some(result) => found_earlier(name, result),
        }
    }
}

/// What the blank says of a `name` that has the value of an earlier `result`.
pub fn found_earlier(name: &str, result: &str) -> Data {
    let own = Formula::quantity(name);
    Data::word("found-earlier")
        .with("name", if symbol::same(name, result) { own } else { own.equals().then(Formula::quantity(result)) })
}

impl From<Amount> for Datum {
    fn from(amount: Amount) -> Self {
        Self { amount, result: None }
    }
}

enum Meant {
    Value(Box<Datum>),
    Size(Dimension),
    /// `?`, which may have a unit.
    Asked(Option<Unit>),
}

/// One entry of `given`.
pub struct Given {
    pub name: String,
    pub key: Node,
    meant: Meant,
    /// What it is, in the teacher's words.
    meaning: Option<Prose>,
}

impl Given {
    fn read(reader: &mut Reader, name: &str, entry: &Entry, ledger: &Ledger) -> Option<Self> {
        reader.printable(&entry.key.piece(name))?;
        let name = match Dialect::Calculation.parse(name) {
            Ok(Expression::Name(name)) => name,
            Ok(Expression::Pi) => return reader.fail(&entry.key, CalculationFault::PiAmongGiven),
            _ => return reader.fail(&entry.key, CalculationFault::NotAName { text: name.to_owned() }),
        };
        let text = if entry.value.is_empty() { "?" } else { reader.text(&entry.value)? };
        let (text, meaning) = match text
            .strip_suffix(')')
            .and_then(|text| text.split_once(" ("))
            .filter(|(_, words)| words.contains(crate::sheet::is_arabic_letter))
        {
            Some((text, words)) => (text, Some(reader.prose(&entry.value.piece(words))?)),
            None => (text, None),
        };
        let node = entry.value.piece(text);
        let meant = match text.strip_prefix(['?', '؟']).map(typed::technical) {
            Some(unit) if unit.is_empty() => Meant::Asked(None),
            Some(unit) => Meant::Asked(Some(reader.check(&node, Unit::parse(&unit))?)),
            None if has_tolerance(&typed::symbolic(text)) => Meant::Size(reader.dimension(&node, None)?),
            None => Meant::Value(Datum::read(reader, &node, ledger)?.into()),
        };
        Some(Self { name, key: entry.key.clone(), meant, meaning })
    }

    /// Its value in a formula.
    pub fn amount(&self) -> Option<Amount> {
        match &self.meant {
            Meant::Value(value) => Some(value.amount.clone()),
            Meant::Size(dimension) => Some(Amount::new(dimension.size.nominal()?, Unit::of("mm"))),
            Meant::Asked(_) => None,
        }
    }

    /// Whether `?` marks it as the unknown.
    pub fn is_asked(&self) -> bool {
        matches!(self.meant, Meant::Asked(_))
    }

    /// The unit after its `?`.
    pub fn asked_unit(&self) -> Option<Unit> {
        if let Meant::Asked(unit) = &self.meant { unit.clone() } else { None }
    }

    /// A name that already has a value keeps it for later questions.
    fn pass_on(&self, ledger: &Ledger) {
        match &self.meant {
            _ if ledger.amount(&self.name).is_some() => {}
            Meant::Value(datum) => {
                ledger.set(&self.name, Known { value: datum.amount.clone(), is_result: datum.result.is_some() })
            }
            Meant::Size(dimension) => ledger.set_bounds(&self.name, Bounds::Both(dimension.size), false),
            Meant::Asked(_) => {}
        }
    }

    fn stated(&self) -> Option<Data> {
        let value = match &self.meant {
            Meant::Value(value) => value.stated(&self.name),
            Meant::Size(dimension) => Formula::quantity(&self.name).equals().dimension(dimension).into(),
            Meant::Asked(_) => return None,
        };
        Some(match &self.meaning {
            Some(meaning) => Data::word("given-term").with("term", meaning.clone()).with("value", value),
            None => value,
        })
    }
}

/// `20 ±0,1`, `20 +0,1/0` or `20 H7`, as against `20 mm2`.
fn has_tolerance(text: &str) -> bool {
    let is_class = |word: &str| {
        word.len() <= 4
            && word.starts_with(|c: char| c.is_ascii_alphabetic())
            && word.ends_with(|c: char| c.is_ascii_digit())
    };
    match Amount::parse(text) {
        Err(CalcError::UnknownUnit(unit)) => is_class(&unit),
        Err(CalcError::NotAValue(_)) => {
            text.starts_with(|c: char| c.is_ascii_digit() || c == 'Ø') && text.contains(['±', '+', '-'])
        }
        _ => false,
    }
}

/// The entries of one `given`.
#[derive(Default)]
pub struct Givens(pub Vec<Given>);

impl Givens {
    /// Reads them, and passes them on.
    pub fn read(reader: &mut Reader, node: Option<&Node>, ledger: &Ledger) -> Option<Self> {
        let Some(node) = node else { return Some(Self::default()) };
        let fields = reader.named(node, typed::symbolic).or_else(|| ledger.lose())?;
        reader.at_most(node, fields.iter().count(), crate::limits::GIVEN)?;
        let mut seen: Vec<(&str, &Entry)> = Vec::new();
        let givens = reader.each(fields.iter(), |reader, (name, entry)| {
            if let Some((_, first)) = seen.iter().find(|(other, _)| symbol::same(other, name)) {
                return reader.fail(
                    &entry.key,
                    StructureFault::DuplicateKey { key: name.to_owned(), line: first.key.span.line_number() },
                );
            }
            seen.push((name, entry));
            let given = Given::read(reader, name, entry, ledger);
            given.inspect(|given| given.pass_on(ledger)).or_else(|| ledger.lose())
        });
        givens.map(Self)
    }

    /// The entry of that name, in any spelling.
    pub fn get(&self, name: &str) -> Option<&Given> {
        self.0.iter().find(|given| symbol::same(&given.name, name))
    }

    /// Each as the blank states it.
    pub fn stated(&self) -> Vec<Data> {
        self.0.iter().filter_map(Given::stated).collect()
    }
}

/// The data at the head of an exercise.
pub struct DataLine(pub Vec<Data>);

impl Solved for DataLine {
    fn answer(&self) -> Answer {
        Answer::None
    }

    fn view(&self, _: &Setting) -> Data {
        data! { given: self.0.clone() }
    }

    fn is_task(&self) -> bool {
        false
    }
}
