//! Flags that several commands share.

use std::path::PathBuf;

use clap::Args;

use super::Console;
use crate::fault::Fault;
use crate::limits;
use crate::workshop::{Code, Copies, Workshop};

/// How documents are read.
#[derive(Args)]
pub struct Sources {
    /// The folder that includes and images may not leave [default: the document's own]
    #[arg(long, value_name = "DIR")]
    pub root: Option<PathBuf>,

    /// A folder whose templates replace the built-in ones of the same name
    #[arg(long, value_name = "DIR")]
    pub templates: Option<PathBuf>,

    /// A folder of more fonts; may be given several times
    #[arg(long, value_name = "DIR")]
    pub font_path: Vec<PathBuf>,

    /// The date of the PDFs, in seconds since 1970 [default: none]
    #[arg(long, env = "SOURCE_DATE_EPOCH", value_name = "SECONDS", hide_short_help = true, value_parser = seconds)]
    date: Option<Seconds>,
}

/// An empty variable counts as none.
#[derive(Clone, Copy)]
struct Seconds(Option<i64>);

fn seconds(text: &str) -> Result<Seconds, std::num::ParseIntError> {
    (!text.is_empty()).then(|| text.parse()).transpose().map(Seconds)
}

impl Sources {
    pub fn workshop(&self) -> Result<Workshop, Fault> {
        let mut workshop = Workshop::new(self.root.clone(), self.templates.as_deref(), &self.font_path)?;
        workshop.date = self.date.and_then(|Seconds(seconds)| seconds);
        Ok(workshop)
    }
}

/// Which copies are made.
#[derive(Args)]
pub struct Variants {
    /// Make a class set of N copies
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=limits::COPIES as i64))]
    variants: Option<u16>,

    /// Another seed gives other copies [default: 1]
    #[arg(long, value_name = "S")]
    seed: Option<u64>,

    /// Make a class set with a copy for each name of this text or CSV file
    #[arg(long = "class", value_name = "FILE")]
    pub class_list: Option<PathBuf>,

    /// Make one copy of a class set again, from the code at its foot
    #[arg(long, conflicts_with_all = ["variants", "seed"])]
    code: Option<Code>,
}

impl Variants {
    /// Says how the class list was read, if there is one.
    pub fn copies(&self, console: &Console) -> Result<Copies, Fault> {
        let copies =
            Copies::from_call(self.seed, self.variants.map(usize::from), self.class_list.as_deref(), self.code)?;
        console.report(&copies.class.remarks);
        Ok(copies)
    }
}
