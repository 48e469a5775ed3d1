//! `tamrin solve`

use std::path::PathBuf;

use clap::Args;
use serde_json::{Value, json};

use super::options::{Sources, Variants};
use super::{Console, plain};
use crate::document::Document;
use crate::fault::Fault;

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
        let answers: Vec<Value> = loaded.documents.iter().map(Document::answers).collect();
        match answers.first() {
            None => {}
            Some(_) if self.json && copies.is_set => console.print(&format!("{:#}\n", json!({ "variants": answers }))),
            Some(only) if self.json => console.print(&format!("{only:#}\n")),
            Some(_) => console.print(&answers.iter().map(plain::questions).collect::<Vec<_>>().join("\n")),
        }
        Ok(())
    }
}
