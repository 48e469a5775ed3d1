//! `tamrin new`

use std::path::{Path, PathBuf};

use clap::Args;

use super::Console;
use crate::fault::{Fault, Place};
use crate::input::library;
use crate::workshop::{WorkshopFault, is_document, starter, write_new};

/// Write a commented starter, or a copy of an exercise or mechanism of the library
#[derive(Args)]
#[command(after_help = "Examples:\n  tamrin new my-sheet.yaml\n  tamrin new --list\n  tamrin new idler-pulley")]
pub struct New {
    /// A name from --list to copy, or a file name ending in .yaml for the starter
    #[arg(default_value = "sheet.yaml")]
    name: String,

    /// The file name of the copy [default: its name in the library]
    file: Option<PathBuf>,

    /// Write into this folder; files that are already there are never replaced
    #[arg(short, long, value_name = "DIR")]
    output: Option<PathBuf>,

    /// List the library, and write nothing
    #[arg(long)]
    list: bool,
}

impl New {
    pub fn run(self, console: &Console) -> Result<(), Fault> {
        if self.list {
            let line = |exercise: &library::Sample| {
                format!("{:<32}{}\n", exercise.name(), exercise.title().unwrap_or_default())
            };
            console.print(&library::all().iter().map(line).collect::<String>());
            return Ok(());
        }
        let unknown = || Fault::error(Place::CommandLine, WorkshopFault::NotInLibrary { name: self.name.clone() });
        let is_starter = is_document(Path::new(&self.name)) && self.file.is_none();
        let from = if is_starter {
            None
        } else {
            Some(library::find(self.name.trim_end_matches(".yaml")).ok_or_else(unknown)?)
        };
        let own_name = from.as_ref().map_or(self.name.clone(), |exercise| format!("{}.yaml", exercise.short_name()));
        let outputs =
            starter(&self.output.unwrap_or_default().join(self.file.unwrap_or(own_name.into())), from.as_ref());
        write_new(&outputs)?;
        console.print_paths(outputs.iter().map(|output| &output.path));
        Ok(())
    }
}
