//! `tamrin solve`

use std::path::PathBuf;

use clap::Args;

use super::{Console, Reading, plain};
use crate::build;

/// Print the answers of a document
#[derive(Args)]
#[command(after_help = "Example:\n  tamrin solve sheet.yaml --json")]
pub struct Solve {
    /// The document
    file: PathBuf,

    /// Print JSON, for other programs
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    reading: Reading,
}

impl Solve {
    pub fn run(self, console: &Console) {
        let loaded = build::load(&self.file, self.reading.root.as_deref());
        console.report(&loaded.faults);
        if let Some(answers) = loaded.document.map(|document| document.answers()) {
            console.print(&if self.json { format!("{answers:#}\n") } else { plain::questions(&answers) });
        }
    }
}
