//! `tamrin build`

use std::collections::HashSet;
use std::path::PathBuf;

use clap::Args;

use super::{Console, Reading};
use crate::build::{self, Job, Loaded, Products};
use crate::fault::Fault;
use crate::render::Side;
use crate::source::real_path;

/// Write NAME.blank.pdf and NAME.key.pdf for each document
#[derive(Args)]
#[command(after_help = "Example:\n  tamrin build exercises -o build")]
pub struct Build {
    /// Documents, or folders that stand for every document under them
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,

    /// Write into this folder, mirroring the tree of a folder [default: beside each document]
    #[arg(short, long, value_name = "DIR")]
    output: Option<PathBuf>,

    /// Write only one of the two
    #[arg(long, value_enum, value_name = "SIDE")]
    only: Option<Side>,

    /// Also write NAME.study.pdf: the blank, with the answers gathered at the end
    #[arg(long)]
    study: bool,

    /// Also write each page as an image, NAME.blank-1.png and so on
    #[arg(long)]
    png: bool,

    /// Also write the Typst sources, with their fonts and images
    #[arg(long)]
    typst: bool,

    #[command(flatten)]
    reading: Reading,
}

impl Build {
    pub fn run(self, console: &Console) {
        console.note_interrupts();
        let products = Products {
            sides: self.only.map_or(Side::BOTH.to_vec(), |side| vec![side]),
            study: self.study,
            png: self.png,
            typst: self.typst,
        };
        let (mut jobs, faults) = build::plan(&self.paths, self.output.as_deref());
        let documents = jobs.len();
        console.report(&[faults, Job::refuse_clashes(&mut jobs)].concat());

        // All are read before any is written, since one document's output may be another's image.
        let loaded: Vec<Loaded> =
            jobs.iter().map(|job| build::load(&job.source, self.reading.root.as_deref())).collect();
        let inputs: HashSet<PathBuf> =
            loaded.iter().flat_map(|loaded| &loaded.inputs).map(|path| real_path(path)).collect();
        let mut built = 0;
        for (job, loaded) in jobs.iter().zip(loaded) {
            console.report(&loaded.faults);
            let Some(document) = loaded.document else { continue };
            let outputs =
                build::produce(&document, &job.stem, &products).map_err(|cause| Fault::error(&*job.source, cause));
            match outputs.and_then(|outputs| build::write_all(&outputs, &inputs).map(|()| outputs)) {
                Ok(outputs) => {
                    let pdfs = outputs.iter().filter(|output| {
                        output.path.parent() == job.stem.parent() && output.path.extension() == Some("pdf".as_ref())
                    });
                    console.print(&pdfs.map(|output| format!("{}\n", output.path.display())).collect::<String>());
                    built += 1;
                }
                Err(fault) => console.report(&[fault]),
            }
        }
        console.summarise(documents, documents - built);
    }
}
