//! `tamrin licences`

use clap::Args;

use super::Console;
use crate::fault::Fault;

/// Print the licences of the program, and of the fonts and crates inside it
#[derive(Args)]
#[command(visible_alias = "licenses", after_help = "Example:\n  tamrin licences > licences.txt")]
pub struct Licences {}

impl Licences {
    pub fn run(self, console: &Console) -> Result<(), Fault> {
        let parts = [
            ("tamrin", include_str!("../../LICENSE")),
            ("Its fonts", include_str!("../../fonts/OFL.txt")),
            // `scripts/licences` writes this.
            ("Its crates", include_str!("licences.txt")),
        ];
        parts.iter().for_each(|(title, text)| console.print(&format!("######## {title} ########\n\n{text}\n")));
        Ok(())
    }
}
