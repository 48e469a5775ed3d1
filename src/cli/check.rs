//! `tamrin check`

use std::path::PathBuf;

use clap::Args;

use super::{Console, Reading};
use crate::build;

/// Report every fault in the documents, and write nothing
#[derive(Args)]
#[command(after_help = "Example:\n  tamrin check sheet.yaml --lang ar")]
pub struct Check {
    /// Documents, or folders that stand for every document under them
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,

    #[command(flatten)]
    reading: Reading,
}

impl Check {
    pub fn run(self, console: &Console) {
        let (jobs, faults) = build::plan(&self.paths, None);
        console.report(&faults);
        let mut failed = 0;
        for job in &jobs {
            let loaded = build::load(&job.source, self.reading.root.as_deref());
            console.report(&loaded.faults);
            failed += usize::from(loaded.document.is_none());
        }
        console.summarise(jobs.len(), failed);
    }
}
