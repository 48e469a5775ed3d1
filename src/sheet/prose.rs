//! A teacher's text. Its only markup is `__gaps__`, `**bold**`, `- ` items and the balloons ① to ⑳.

pub const GAP: &str = "__";
pub const BOLD: &str = "**";

#[derive(Debug, Clone, PartialEq)]
pub enum Inline {
    Text(String),
    Bold(Vec<Inline>),
    Gap(Vec<Inline>),
    Balloon(u32),
}

#[derive(Debug, Clone, PartialEq)]
pub struct Paragraph {
    pub is_item: bool,
    pub inlines: Vec<Inline>,
}

/// A paragraph for each line of the text.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Prose {
    pub paragraphs: Vec<Paragraph>,
    /// A mark that was opened and never closed, and so stands as text.
    pub unclosed: Option<&'static str>,
}

impl Prose {
    pub fn parse(text: &str) -> Self {
        let mut prose = Self::default();
        for line in text.lines() {
            let line = line.split_whitespace().collect::<Vec<_>>().join(" ");
            let item = ["- ", "• ", "– "].into_iter().find_map(|bullet| line.strip_prefix(bullet));
            // A lone line such as `- 0,013` is a negative number, not a list.
            let item = item.filter(|rest| text.trim().contains('\n') || !rest.starts_with(char::is_numeric));
            if !line.is_empty() {
                let inlines = inlines(item.unwrap_or(&line), &[GAP, BOLD], &mut prose.unclosed);
                prose.paragraphs.push(Paragraph { is_item: item.is_some(), inlines });
            }
        }
        prose
    }

    /// Text in which nothing is markup.
    pub fn literal(text: &str) -> Self {
        Self::of(Inline::Text(text.to_owned()))
    }

    pub fn of(inline: Inline) -> Self {
        Self { paragraphs: vec![Paragraph { is_item: false, inlines: vec![inline] }], unclosed: None }
    }

    /// The text without markup, as the key or the blank reads.
    pub fn plain(&self, with_answers: bool) -> String {
        self.paragraphs
            .iter()
            .map(|paragraph| Inline::plain(&paragraph.inlines, with_answers))
            .collect::<Vec<_>>()
            .join("\n")
    }

    pub fn gaps(&self) -> Vec<String> {
        fn collect(inlines: &[Inline], gaps: &mut Vec<String>) {
            for inline in inlines {
                match inline {
                    Inline::Gap(inner) => gaps.push(Inline::plain(inner, true)),
                    Inline::Bold(inner) => collect(inner, gaps),
                    Inline::Text(_) | Inline::Balloon(_) => {}
                }
            }
        }
        let mut gaps = Vec::new();
        self.paragraphs.iter().for_each(|paragraph| collect(&paragraph.inlines, &mut gaps));
        gaps
    }

    /// What the gap holds, if the text is one gap and nothing else.
    pub fn sole_gap(&self) -> Option<Self> {
        let [Paragraph { is_item: false, inlines }] = &self.paragraphs[..] else { return None };
        let [Inline::Gap(inner)] = &inlines[..] else { return None };
        Some(Self { paragraphs: vec![Paragraph { is_item: false, inlines: inner.clone() }], unclosed: None })
    }
}

impl Inline {
    pub fn plain(inlines: &[Self], with_answers: bool) -> String {
        let plain = |inline: &Self| match inline {
            Self::Text(text) => text.clone(),
            Self::Gap(_) if !with_answers => "…".to_owned(),
            Self::Bold(inner) | Self::Gap(inner) => Self::plain(inner, with_answers),
            Self::Balloon(number) => format!("({number})"),
        };
        inlines.iter().map(plain).collect()
    }
}

/// Where `mark` next stands. A longer run, such as a typed line of underscores, is text.
fn find_mark(text: &str, mark: &str) -> Option<usize> {
    let sign = &mark[..1];
    text.match_indices(mark)
        .map(|(at, _)| at)
        .find(|&at| !text[..at].ends_with(sign) && !text[at + 2..].starts_with(sign))
}

fn inlines(mut text: &str, marks: &[&'static str], unclosed: &mut Option<&'static str>) -> Vec<Inline> {
    let mut parsed = Vec::new();
    // Each mark's next place is kept, as a distance from the end, so that a long line is searched once.
    let place = |text: &str, mark: &'static str| find_mark(text, mark).map(|at| (text.len() - at, mark));
    let mut next: Vec<(usize, &'static str)> = marks.iter().filter_map(|mark| place(text, mark)).collect();
    while let Some(&(left, mark)) = next.iter().max() {
        let (before, inner) = (&text[..text.len() - left], &text[text.len() - left + 2..]);
        let Some(end) = find_mark(inner, mark) else {
            unclosed.get_or_insert(mark);
            next.retain(|(_, other)| *other != mark);
            continue;
        };
        push_text(before, &mut parsed);
        let others: Vec<&'static str> = marks.iter().copied().filter(|other| *other != mark).collect();
        parsed.push(match mark {
            GAP => Inline::Gap(inlines(inner[..end].trim(), &others, unclosed)),
            _ => Inline::Bold(inlines(&inner[..end], &others, unclosed)),
        });
        text = &inner[end + 2..];
        next = next
            .into_iter()
            .filter_map(|(left, mark)| if left > text.len() { place(text, mark) } else { Some((left, mark)) })
            .collect();
    }
    push_text(text, &mut parsed);
    parsed
}

fn push_text(text: &str, parsed: &mut Vec<Inline>) {
    for c in text.chars() {
        match (c, parsed.last_mut()) {
            ('①'..='⑳', _) => parsed.push(Inline::Balloon(c as u32 - '①' as u32 + 1)),
            (_, Some(Inline::Text(last))) => last.push(c),
            _ => parsed.push(Inline::Text(c.to_string())),
        }
    }
}
