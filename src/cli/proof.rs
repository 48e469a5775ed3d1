//! `tamrin proof`

use std::path::PathBuf;

use clap::Args;

use super::Console;
use super::options::Sources;
use crate::fault::Fault;

/// Print an image under a grid in pixels, with its faces marked, as NAME.proof.pdf
#[derive(Args)]
#[command(after_help = "Examples:\n  tamrin proof scan.png\n  tamrin proof sheet.yaml")]
pub struct Proof {
    /// An image, or a document whose assemblies have images
    file: PathBuf,

    /// The page, if the image is a PDF
    #[arg(long, default_value = "1")]
    page: std::num::NonZeroUsize,

    /// Write into this folder [default: beside the file]
    #[arg(short, long, value_name = "DIR")]
    output: Option<PathBuf>,

    #[command(flatten)]
    reading: Sources,
}

impl Proof {
    pub fn run(self, console: &Console) -> Result<(), Fault> {
        let (written, faults) = self.reading.workshop()?.proof(&self.file, self.page.get(), self.output.as_deref());
        console.report(&faults);
        console.print_paths(&written);
        Ok(())
    }
}
