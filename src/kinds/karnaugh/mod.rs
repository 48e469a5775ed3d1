//! `karnaugh`: a truth table, its map, a least equation and its logic diagram.

mod circuit;
mod map;

use super::{Asked, Credit, Kind, Setting, Solved};
use crate::engine::logic::{Product, TruthTable};
use crate::fault::causes;
use crate::input::{Form, Key, Node, Reader, keys, typed};
use crate::sheet::{Answer, Data, Formula, Row, Token, answer, data};

pub const KIND: Kind =
    Kind { keys: keys![KARNAUGH, INPUTS, ONES, ANY], example: "{karnaugh: V, inputs: a b c, ones: 011 101 111}", read };

const KARNAUGH: Key<String> =
    Key::new("karnaugh", Form::Value, "جدول كارنو", "The name of the output.", read_name).labelled("المخرج").shown();
const INPUTS: Key = Key::node("inputs", Form::VALUES, "المداخل", "Two to four names.").shown();
const ONES: Key =
    Key::node("ones", Form::VALUES, "حالات التشغيل", "The combinations that give 1, first input first: 101 111.")
        .shown();
const ANY: Key = Key::node("any", Form::VALUES, "الحالات غير المؤثرة", "The combinations that do not matter.");

const LONGEST_NAME: usize = 4;

pub struct Logic {
    output: String,
    inputs: Vec<String>,
    table: TruthTable,
    /// Each least sum; the first is the one that is drawn.
    sums: Vec<Vec<Product>>,
}

fn read_name(reader: &mut Reader, node: &Node) -> Option<String> {
    let name = typed::symbolic(reader.text(node)?);
    let is_name = name.starts_with(char::is_alphabetic)
        && name.chars().all(|c| c.is_alphanumeric() || "+-".contains(c))
        && name.chars().count() <= LONGEST_NAME;
    if is_name {
        reader.printable(node).map(|()| name)
    } else {
        reader.fail(node, KarnaughFault::NotAVariable { name })
    }
}

fn read_combinations(reader: &mut Reader, node: &Node, inputs: usize, taken: &[u32]) -> Option<Vec<u32>> {
    let words = reader.words(node)?;
    let mut seen = taken.to_vec();
    reader.each(&words, |reader, word| {
        let text = typed::technical(word.text()?);
        match u32::from_str_radix(&text, 2).ok().filter(|_| text.len() == inputs && !text.starts_with('+')) {
            Some(combination) if seen.contains(&combination) => reader.fail(word, KarnaughFault::ListedTwice { text }),
            Some(combination) => Some(combination).inspect(|own| seen.push(*own)),
            None => reader.fail(word, KarnaughFault::NotACombination { text, inputs }),
        }
    })
}

fn read(reader: &mut Reader, asked: &Asked) -> Option<Box<dyn Solved>> {
    let output = reader.required(asked.fields, &KARNAUGH);
    let list = reader.required_node(asked.fields, &INPUTS)?;
    let names = reader.words(list)?;
    let (output, inputs) = output.zip(reader.each(&names, read_name))?;
    let is_repeated = inputs.iter().enumerate().any(|(place, name)| inputs[..place].contains(name) || *name == output);
    if is_repeated || !(2..=4).contains(&inputs.len()) {
        return reader.fail(list, KarnaughFault::NotTwoToFour);
    }
    let ones = reader
        .required_node(asked.fields, &ONES)
        .and_then(|node| read_combinations(reader, node, inputs.len(), &[]))?;
    let any =
        asked.fields.get(&ANY).map_or(Some(Vec::new()), |node| read_combinations(reader, node, inputs.len(), &ones))?;
    let table = TruthTable { inputs: inputs.len() as u32, ones, any };
    Some(Box::new(Logic { output, inputs, sums: table.least_sums(), table }))
}

fn variable(name: &str) -> Formula {
    Formula::new().text(name.replace('-', "−"))
}

impl Logic {
    /// What a cell holds.
    fn state(&self, combination: u32) -> Formula {
        match () {
            _ if self.table.any.contains(&combination) => Formula::new().text("X"),
            _ => Formula::new().number(u32::from(self.table.ones.contains(&combination)).into()),
        }
    }

    fn term(&self, product: Product) -> Formula {
        let letter = |(name, wanted): (&String, Option<bool>)| {
            wanted.map(
                |wanted| if wanted { variable(name) } else { Formula::new().token(Token::Negated(variable(name))) },
            )
        };
        let letters = self.inputs.iter().zip(product.literals(self.table.inputs)).filter_map(letter);
        letters.reduce(|term, next| term.text("·").then(next)).unwrap_or(Formula::new().number(1.into()))
    }

    fn equation(&self, sum: &[Product]) -> Formula {
        variable(&self.output).equals().then(
            sum.iter()
                .map(|product| self.term(*product))
                .reduce(|sum, term| sum.operator("+").then(term))
                .unwrap_or_default(),
        )
    }

    fn patterns(&self, sum: &[Product]) -> Vec<String> {
        sum.iter().map(|product| product.pattern(self.table.inputs)).collect()
    }
}

impl Solved for Logic {
    fn answer(&self) -> Answer {
        answer! { "terms": self.patterns(&self.sums[0]), "others": Answer::list(self.sums[1..].iter().map(|sum| self.patterns(sum))) }
    }

    fn brief(&self) -> Answer {
        self.answer().labelled(&[("", "terms")])
    }

    fn view(&self, setting: &Setting) -> Data {
        let others = self.sums.get(1).map(|other| {
            let word = if self.sums.len() == 2 { "karnaugh-other" } else { "karnaugh-others" };
            Row::text(Data::word(word).with("equation", self.equation(other)))
        });
        let equation = Row::result(self.equation(&self.sums[0])).labelled("karnaugh-equation");
        data! {
            prompt: Data::word("karnaugh-prompt").with("name", variable(&self.output)),
            truth: (!setting.is_correction).then(|| map::truth_table(self)),
            map: map::draw(self),
            circuit: circuit::draw(self).fitted(setting.width - 4.0, setting.height),
            rows: Data::list([equation].into_iter().chain(others)),
        }
    }

    fn credits(&self) -> Vec<Credit> {
        [("karnaugh-map", 2), ("karnaugh-groups", 1), ("karnaugh-equation", 1), ("karnaugh-circuit", 2)]
            .map(|(word, weight)| Credit::new(word, weight))
            .into()
    }
}

causes! {
    /// What can be wrong with a truth table.
    KarnaughFault;
    NotAVariable { name: String } => {
        english: "`{name}` cannot name an input or an output",
        arabic: "لا يصلح `{name}` اسما لمدخل أو مخرج",
        hint: "a name starts with a letter, and has at most {LONGEST_NAME} characters: `a`, `m1`, `V+`",
        arabic_hint: "يبدأ الاسم بحرف، ولا تزيد رموزه على {LONGEST_NAME}: `a` أو `m1` أو `V+`",
    },
    NotTwoToFour => {
        english: "a map has two to four inputs, each with a name of its own",
        arabic: "لجدول كارنو من مدخلين إلى أربعة، لكل منها اسم خاص به",
        hint: "list them with spaces between: `inputs: a b c`",
        arabic_hint: "اكتبها وبينها فراغات: `inputs: a b c`",
    },
    NotACombination { text: String, inputs: usize } => {
        english: "`{text}` is not a combination of {inputs} inputs",
        arabic: "`{text}` ليس حالة لمداخل عددها {inputs}",
        hint: "write a 0 or a 1 for each input, the first input first, and a space between combinations",
        arabic_hint: "اكتب 0 أو 1 لكل مدخل ابتداء من الأول، وافصل بين الحالات بفراغ",
    },
    ListedTwice { text: String } => {
        english: "`{text}` is listed twice",
        arabic: "الحالة `{text}` مكتوبة مرتين",
        hint: "a combination stands once, under `ones` or under `any`",
        arabic_hint: "تكتب الحالة مرة واحدة، في `ones` أو في `any`",
    },
}
