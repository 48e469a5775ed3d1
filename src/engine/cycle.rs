//! The cycle of an automated system: its steps, and the sensors that end them.

/// What a step does.
#[derive(Debug, Clone, PartialEq)]
pub enum Action {
    /// A cylinder's rod goes out or comes in.
    Stroke {
        cylinder: String,
        is_out: bool,
    },
    /// `Mt=1` or `Mt=0`.
    Switch {
        name: String,
        is_on: bool,
    },
    Other(String),
}

/// A step, and all that must be true to leave it.
#[derive(Debug, Clone, PartialEq)]
pub struct CycleStep {
    pub actions: Vec<Action>,
    pub until: Vec<String>,
}

/// Why a text is no step.
#[derive(Debug, Clone, PartialEq)]
pub enum CycleError {
    /// Nothing tells when this action ends.
    NoEnd(String),
    NoCondition,
    BothWays(String),
}

/// Why a cycle cannot run as it is written.
#[derive(Debug, Clone, PartialEq)]
pub enum CycleDoubt {
    /// This order is given again, with no stroke back between.
    Twice(String),
    /// This cylinder does not end where it started.
    NotBack(String),
}

impl Action {
    fn parse(word: &str) -> Self {
        // A right-to-left keyboard leaves the sign before its letter.
        let stroke =
            |sign: char| word.strip_suffix(sign).or(word.strip_prefix(sign)).filter(|name| sensor_of(name).is_some());
        match (stroke('+'), stroke('-'), word.split_once('=')) {
            (Some(name), ..) | (_, Some(name), _) => {
                Self::Stroke { cylinder: name.to_owned(), is_out: word.contains('+') }
            }
            (.., Some((name, state @ ("0" | "1")))) if !name.is_empty() => {
                Self::Switch { name: name.to_owned(), is_on: state == "1" }
            }
            _ => Self::Other(word.to_owned()),
        }
    }

    /// As it is written in the chart.
    pub fn order(&self) -> String {
        match self {
            Self::Stroke { cylinder, is_out } => format!("{cylinder}{}", if *is_out { '+' } else { '-' }),
            Self::Switch { name, is_on } => format!("{name}={}", u8::from(*is_on)),
            Self::Other(text) => text.clone(),
        }
    }

    /// The sensor that it ends on by itself.
    pub fn sensor(&self) -> Option<String> {
        let Self::Stroke { cylinder, is_out } = self else { return None };
        Some(format!("{}{}", sensor_of(cylinder)?, u8::from(*is_out)))
    }
}

/// The letter of a cylinder's sensors: `a` for `A` and for `V1`.
fn sensor_of(cylinder: &str) -> Option<char> {
    match cylinder.as_bytes() {
        [letter] if letter.is_ascii_uppercase() => Some(letter.to_ascii_lowercase().into()),
        [b'V', digit @ b'1'..=b'9'] => Some((digit - b'1' + b'a').into()),
        _ => None,
    }
}

/// Words apart, but for those of a phrase in another script, and those round `=`.
fn terms(text: &str) -> Vec<String> {
    let is_phrase = |word: &str| word.starts_with(|c: char| c.is_alphabetic() && !c.is_ascii());
    let mut terms: Vec<String> = Vec::new();
    for word in text.replace(" =", "=").replace("= ", "=").split_whitespace() {
        match terms.last_mut() {
            Some(last) if matches!(word, "+" | "-") && sensor_of(last).is_some() => last.push_str(word),
            Some(last) if is_phrase(last) && matches!(Action::parse(word), Action::Other(_)) => {
                last.extend([" ", word])
            }
            _ => terms.push(word.to_owned()),
        }
    }
    terms
}

/// The parts of `Dcy.p`, which must all be true. One with `+` in it is an either-or, and stays whole.
pub fn conditions(text: &str) -> Vec<String> {
    if text.contains('+') {
        return vec![text.trim().to_owned()];
    }
    let chars: Vec<char> = text.chars().collect();
    // A point between digits is a decimal mark, unless the first of them ends a name.
    let is_decimal = |at: usize| {
        let start = chars[..at].iter().rposition(|c| !c.is_ascii_digit()).map_or(0, |last| last + 1);
        start < at
            && chars.get(at + 1).is_some_and(char::is_ascii_digit)
            && !chars[..start].last().is_some_and(|c| c.is_alphabetic())
    };
    let apart: String = chars
        .iter()
        .enumerate()
        .map(|(at, c)| if "*&".contains(*c) || (".,".contains(*c) && !is_decimal(at)) { '\n' } else { *c })
        .collect();
    apart.lines().flat_map(terms).collect()
}

impl CycleStep {
    /// From its actions, and what follows its `until` if it has one.
    pub fn parse(actions: &str, until: Option<&str>) -> Result<Self, CycleError> {
        let actions: Vec<Action> = actions.split(", ").flat_map(terms).map(|word| Action::parse(&word)).collect();
        let undone = |action: &&Action| matches!(action, Action::Stroke { cylinder, is_out: true } if actions.contains(&Action::Stroke { cylinder: cylinder.clone(), is_out: false }));
        if let Some(Action::Stroke { cylinder, .. }) = actions.iter().find(undone) {
            return Err(CycleError::BothWays(cylinder.clone()));
        }
        let until = until.map_or_else(
            || Ok(actions.iter().filter_map(Action::sensor).collect()),
            |text| Some(conditions(text)).filter(|all| !all.is_empty()).ok_or(CycleError::NoCondition),
        )?;
        match actions.first() {
            Some(action) if until.is_empty() => Err(CycleError::NoEnd(action.order())),
            None if until.is_empty() => Err(CycleError::NoCondition),
            _ => Ok(Self { actions, until }),
        }
    }
}

/// What keeps a cycle from running, each with the place of its step.
pub fn doubts(steps: &[CycleStep]) -> Vec<(usize, CycleDoubt)> {
    let strokes =
        steps.iter().enumerate().flat_map(|(place, step)| step.actions.iter().map(move |action| (place, action)));
    let strokes: Vec<(usize, &str, bool, &Action)> = strokes
        .filter_map(|(place, action)| {
            if let Action::Stroke { cylinder, is_out } = action {
                Some((place, cylinder.as_str(), *is_out, action))
            } else {
                None
            }
        })
        .collect();
    let doubt = |(rank, (place, cylinder, is_out, action)): (usize, &(usize, &str, bool, &Action))| {
        let own = |stroke: &&(usize, &str, bool, &Action)| stroke.1 == *cylinder;
        let is_last = !strokes[rank + 1..].iter().any(|stroke| own(&stroke));
        match strokes[..rank].iter().rfind(own) {
            Some(before) if before.2 == *is_out => Some((*place, CycleDoubt::Twice(action.order()))),
            _ if is_last && strokes.iter().find(own)?.2 == *is_out => {
                Some((*place, CycleDoubt::NotBack((*cylinder).to_owned())))
            }
            _ => None,
        }
    };
    strokes.iter().enumerate().filter_map(doubt).collect()
}
