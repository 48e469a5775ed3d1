//! The command line: one file per command.

mod build;
mod check;
mod console;
mod fit;
mod material;
mod plain;
mod proof;
mod solve;

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Args, Parser, Subcommand};

use self::console::Console;
use crate::fault::Language;

/// Arabic worksheets and corrected keys for mechanical engineering, from a few lines of YAML
#[derive(Parser)]
#[command(name = "tamrin", version, after_help = "Example:\n  tamrin build sheet.yaml")]
struct Call {
    #[command(subcommand)]
    command: Command,

    /// The language of errors and warnings
    #[arg(long, global = true, value_enum, default_value_t)]
    lang: Language,
}

#[derive(Subcommand)]
enum Command {
    Build(build::Build),
    Check(check::Check),
    Solve(solve::Solve),
    Fit(fit::LookUp),
    Material(material::LookUp),
    Proof(proof::Proof),
}

/// How documents are read, for every command that reads them.
#[derive(Args)]
struct Reading {
    /// The folder that includes and images may not leave [default: the document's own]
    #[arg(long, value_name = "DIR")]
    root: Option<PathBuf>,
}

/// Runs the command line `arguments`, the first of which is the program's name.
///
/// The exit code is 0 on success, 1 for a fault in the input and 2 for a wrong call.
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> ExitCode {
    let call = match Call::try_parse_from(arguments) {
        Ok(call) => call,
        Err(error) => {
            let _ = error.print();
            return ExitCode::from(if error.use_stderr() { 2 } else { 0 });
        }
    };
    let console = Console::new(call.lang);
    match call.command {
        Command::Build(command) => command.run(&console),
        Command::Check(command) => command.run(&console),
        Command::Solve(command) => command.run(&console),
        Command::Proof(command) => command.run(&console),
        Command::Material(command) => command.run(&console),
        Command::Fit(command) => command.run(&console),
    }
    console.exit_code()
}
