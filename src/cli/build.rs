//! `tamrin build`

use std::path::PathBuf;
use std::time::Instant;

use clap::Args;

use super::Console;
use super::options::{Sources, Variants};
use crate::fault::Fault;
use crate::print::render::Side;
use crate::workshop::{Event, Order, Products};

/// Write NAME.blank.pdf and NAME.key.pdf for each document
#[derive(Args)]
#[command(
    after_help = "Examples:\n  tamrin build exercises -o build\n  tamrin build drill.yaml --variants 40 --two-sided"
)]
pub struct Build {
    /// Documents, or folders that stand for every document under them
    #[arg(required = true, value_name = "PATH")]
    pub paths: Vec<PathBuf>,

    /// Write into this folder, mirroring the tree of a folder [default: beside each document]
    #[arg(short, long, value_name = "DIR")]
    output: Option<PathBuf>,

    /// Write only one of the two
    #[arg(long, value_enum, value_name = "SIDE")]
    only: Option<Side>,

    /// Also write NAME.study.pdf: the blank, with the answers gathered at the end
    #[arg(long)]
    study: bool,

    /// Also write NAME.correction.pdf: the answers and their marks, with no room to write
    #[arg(long)]
    correction: bool,

    /// Also write each page as an image, NAME.blank-1.png and so on
    #[arg(long)]
    png: bool,

    /// Also write the Typst sources, with their fonts and images
    #[arg(long)]
    typst: bool,

    #[command(flatten)]
    pub variants: Variants,

    /// Give each copy an even number of pages, for printing on both sides
    #[arg(long, visible_alias = "duplex")]
    two_sided: bool,

    /// Write Make rules for every file that was read
    #[arg(long, value_name = "FILE")]
    deps: Option<PathBuf>,

    /// Print the time that each phase took
    #[arg(long)]
    timings: bool,

    #[command(flatten)]
    pub reading: Sources,
}

impl Build {
    pub fn run(self, console: &Console) -> Result<(), Fault> {
        console.note_interrupts((
            "stopped: every PDF is whole; build again to finish",
            "توقف البناء، وملفات PDF كلها سليمة. أعد البناء لإكماله",
        ));
        self.build(console, |_| true).map(drop)
    }

    /// Builds the documents that are `wanted`, and gives each with the files that it reads.
    pub fn build(
        &self,
        console: &Console,
        wanted: impl Fn(&PathBuf) -> bool,
    ) -> Result<Vec<(PathBuf, Vec<PathBuf>)>, Fault> {
        let start = Instant::now();
        let (workshop, copies) = (self.reading.workshop()?, self.variants.copies(console)?);
        let products = Products {
            sides: self.only.map_or(Side::BOTH.to_vec(), |side| vec![side]),
            study: self.study,
            correction: self.correction,
            png: self.png,
            typst: self.typst,
            two_sided: self.two_sided,
            marking_sheet: copies.is_set,
        };
        let order =
            Order { paths: self.paths.clone(), out: self.output.clone(), copies, products, deps: self.deps.clone() };
        let outcome = workshop.build(&order, wanted, &|event| match event {
            Event::Faults(faults) => console.report(faults),
            Event::Starting(copies) => console.start_progress(copies),
            Event::LaidOut => console.progress.inc(1),
            Event::Wrote(paths) => console.print_paths(paths),
        });
        console.progress.finish_and_clear();
        console.summarise(outcome.documents, outcome.failed);
        for (phase, time) in workshop.timings.phases().chain([("elapsed", start.elapsed())]).filter(|_| self.timings) {
            let line = format!("{phase:<15}{:>10.1} ms", time.as_secs_f64() * 1000.0);
            console.note(&line, &line);
        }
        Ok(outcome.inputs)
    }
}
