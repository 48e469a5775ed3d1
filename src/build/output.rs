//! Writing files so that a failure leaves the earlier ones whole.

use std::collections::HashSet;
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use std::sync::Mutex;

use tempfile::TempPath;

use crate::fault::{Fault, FileFault};
use crate::source::real_path;

pub struct Output {
    pub path: PathBuf,
    pub bytes: Vec<u8>,
}

/// Held while a document's files are being written.
static WRITING: Mutex<()> = Mutex::new(());

/// On Ctrl-C, lets the document that is being written finish, so that no blank stands beside an older key.
pub fn stop_between_writes(farewell: impl Fn() + Send + 'static) {
    // This fails only if a handler is already set, which then serves.
    let _ = ctrlc::set_handler(move || {
        let _writing = WRITING.lock();
        farewell();
        std::process::exit(130);
    });
}

/// Writes every file beside its place first, and moves them in only when all are complete.
/// `inputs` holds real paths that must not be replaced.
pub fn write_all(outputs: &[Output], inputs: &HashSet<PathBuf>) -> Result<(), Fault> {
    let failed = |output: &Output, error: io::Error| Fault::error(&*output.path, FileFault::writing(&error));
    if let Some(output) = outputs.iter().find(|output| inputs.contains(&real_path(&output.path))) {
        return Err(Fault::error(&*output.path, FileFault::OutputIsInput));
    }
    let _writing = WRITING.lock();
    let staged = outputs.iter().map(|output| stage(output).map_err(|error| failed(output, error)));
    let staged: Vec<TempPath> = staged.collect::<Result<_, _>>()?;
    for (output, file) in outputs.iter().zip(staged) {
        file.persist(&output.path).map_err(|error| failed(output, error.error))?;
    }
    Ok(())
}

/// As `write_all`, if none of the files is there yet.
pub fn write_new(outputs: &[Output]) -> Result<(), Fault> {
    match outputs.iter().find(|output| output.path.symlink_metadata().is_ok()) {
        Some(output) => Err(Fault::error(&*output.path, FileFault::Exists)),
        None => write_all(outputs, &HashSet::new()),
    }
}

fn stage(output: &Output) -> io::Result<TempPath> {
    let folder = output.path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    fs::create_dir_all(folder)?;
    // A key that a viewer holds open must be found now, or a new blank would stand beside an old key.
    if output.path.exists() {
        fs::OpenOptions::new().write(true).open(&output.path)?;
    }
    let mut builder = tempfile::Builder::new();
    builder.prefix(".tamrin-");
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    let mut file = builder.tempfile_in(folder)?;
    file.write_all(&output.bytes)?;
    Ok(file.into_temp_path())
}
