//! `tamrin serve`

use std::path::PathBuf;

use clap::Args;

use super::Console;
use super::options::Sources;
use crate::fault::Fault;
use crate::studio::Studio;

/// Open the studio: write exercises in forms, in the browser
#[derive(Args)]
#[command(after_help = "Example:\n  tamrin serve my-exercises")]
#[command(mut_arg("root", |root| root.hide(true).value_parser(|_: &str| Err::<PathBuf, _>("the studio's root is its DIR"))))]
pub struct Serve {
    /// The folder of your documents; it is made if it is not there
    #[arg(default_value = ".", value_name = "DIR")]
    folder: PathBuf,

    /// The port; 0 picks a free one [default: 8286, or else a free one]
    #[arg(long)]
    port: Option<u16>,

    /// Print the address, and do not open a browser
    #[arg(long)]
    no_open: bool,

    #[command(flatten)]
    reading: Sources,
}

impl Serve {
    pub fn run(self, console: &Console) -> Result<(), Fault> {
        let studio = Studio::open(&self.folder, self.port, self.reading.workshop()?)?;
        console.print(&format!("{}\n", studio.address()));
        console.note(
            "the studio is open; press Ctrl-C or close this window to stop it",
            "المرسم مفتوح. اضغط Ctrl-C أو أغلق هذه النافذة لإيقافه",
        );
        console.note_interrupts(("the studio has stopped", "توقف المرسم"));
        if !self.no_open {
            // The address is printed, so a machine without a browser loses nothing.
            let _ = open::that_detached(studio.address());
        }
        studio.serve()
    }
}
