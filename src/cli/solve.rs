//! `tamrin solve`

use std::path::PathBuf;

use clap::Args;

use super::options::{Sources, Variants};
use super::{Console, plain};
use crate::document::Document;
use crate::fault::Fault;
use crate::sheet::{Answer, answer};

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
    variants: Variants,

    #[command(flatten)]
    reading: Sources,
}

impl Solve {
    pub fn run(self, console: &Console) -> Result<(), Fault> {
        let copies = self.variants.copies(console)?;
        let loaded = self.reading.workshop()?.load(&self.file, &copies);
        console.report(&loaded.faults);
        let answers: Vec<Answer> = loaded.documents.iter().map(Document::answers).collect();
        match answers.first() {
            None => {}
            Some(_) if self.json && copies.is_set => {
                console.print(&plain::entry(&answer! { "variants": answers }, true))
            }
            Some(only) if self.json => console.print(&plain::entry(only, true)),
            Some(_) => console.print(&answers.iter().map(plain::questions).collect::<Vec<_>>().join("\n")),
        }
        Ok(())
    }
}
