//! `tamrin schema` and `tamrin completions`: the program described to editors and shells.

use clap::{Args, CommandFactory};

use super::{Console, Invocation};
use crate::fault::Fault;

/// Print the JSON Schema of a document, for editors
#[derive(Args)]
#[command(after_help = "Example:\n  tamrin schema > tamrin.schema.json")]
pub struct Schema {}

impl Schema {
    pub fn run(self, console: &Console) -> Result<(), Fault> {
        console.print(&format!("{:#}\n", crate::input::schema::schema(&crate::document::TOP)));
        Ok(())
    }
}

/// Print the completion script of a shell
#[derive(Args)]
#[command(after_help = "Example:\n  tamrin completions bash > ~/.local/share/bash-completion/completions/tamrin")]
pub struct Completions {
    /// The shell
    shell: clap_complete::Shell,
}

impl Completions {
    pub fn run(self, console: &Console) -> Result<(), Fault> {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut Invocation::command(), "tamrin", &mut script);
        console.print(&String::from_utf8_lossy(&script));
        Ok(())
    }
}
