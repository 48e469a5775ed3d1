//! Writing files so that a failure leaves the earlier ones whole.

use std::collections::HashSet;
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use tempfile::TempPath;

use super::WorkshopFault;
use crate::fault::Fault;
use crate::input::real_path;

/// A file that is ready to be written.
pub struct Output {
    pub path: PathBuf,
    pub bytes: Vec<u8>,
}

const PREFIX: &str = ".tamrin-";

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
    if let Some(output) = outputs.iter().find(|output| inputs.contains(&real_path(&output.path))) {
        return Err(Fault::error(&*output.path, WorkshopFault::OutputIsInput));
    }
    replace(outputs, Worth::Remade, |from, to| fs::rename(from, to))
}

/// As `write_all`, for a teacher's own work: it is on the disk before it takes the place of the earlier file.
pub fn save(outputs: &[Output]) -> Result<(), Fault> {
    replace(outputs, Worth::Irreplaceable, |from, to| fs::rename(from, to))
}

/// Whether a file is flushed. That takes time, which a PDF that can be built again is not worth.
#[derive(Clone, Copy, PartialEq)]
enum Worth {
    Remade,
    Irreplaceable,
}

/// All the files change, or none does. On Windows, a viewer can let a file be opened for writing and still stop its `rename`.
fn replace(outputs: &[Output], worth: Worth, rename: impl Fn(&Path, &Path) -> io::Result<()>) -> Result<(), Fault> {
    let failed = |output: &Output, error: io::Error| Fault::error(&*output.path, WorkshopFault::writing(&error));
    let _writing = WRITING.lock();
    let staged = outputs.iter().map(|output| {
        let both = || Ok((stage(output, worth)?, if outputs.len() > 1 { spare(&output.path)? } else { None }));
        both().map_err(|error| failed(output, error))
    });
    let staged: Vec<(TempPath, Option<TempPath>)> = staged.collect::<Result<_, _>>()?;
    for (done, (output, (file, _))) in outputs.iter().zip(&staged).enumerate() {
        if let Err(error) = rename(file, &output.path) {
            for (output, (_, earlier)) in outputs.iter().zip(&staged).take(done) {
                // If even this fails, no file is better than a new blank beside an old key.
                if earlier.as_ref().is_none_or(|earlier| rename(earlier, &output.path).is_err()) {
                    let _ = fs::remove_file(&output.path);
                }
            }
            return Err(failed(output, error));
        }
    }
    // The new names are flushed with their folder, where the system can open one.
    for output in outputs.iter().filter(|_| worth == Worth::Irreplaceable) {
        let _ = fs::File::open(folder_of(&output.path)).and_then(|folder| folder.sync_all());
    }
    Ok(())
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// The file at `path` under a second name, if it is there. A USB stick has no links, and gets a copy.
fn spare(path: &Path) -> io::Result<Option<TempPath>> {
    let keep = |name: &Path| match fs::hard_link(path, name) {
        Err(error) if error.kind() != io::ErrorKind::AlreadyExists => fs::copy(path, name).map(drop),
        linked => linked,
    };
    path.exists()
        .then(|| Ok(tempfile::Builder::new().prefix(PREFIX).make_in(folder_of(path), keep)?.into_temp_path()))
        .transpose()
}

/// As `save`, if none of the files is there yet.
pub fn write_new(outputs: &[Output]) -> Result<(), Fault> {
    match outputs.iter().find(|output| output.path.symlink_metadata().is_ok()) {
        Some(output) => Err(Fault::error(&*output.path, WorkshopFault::Exists)),
        None => save(outputs),
    }
}

fn stage(output: &Output, worth: Worth) -> io::Result<TempPath> {
    let folder = folder_of(&output.path);
    fs::create_dir_all(folder)?;
    // A rename would replace a read-only file.
    if output.path.exists() {
        fs::OpenOptions::new().write(true).open(&output.path)?;
    }
    let mut builder = tempfile::Builder::new();
    builder.prefix(PREFIX);
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    let mut file = builder.tempfile_in(folder)?;
    file.write_all(&output.bytes)?;
    if worth == Worth::Irreplaceable {
        file.as_file().sync_all()?;
    }
    Ok(file.into_temp_path())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_key_that_cannot_be_renamed_leaves_the_old_pair_and_nothing_else() {
        let folder = tempfile::tempdir().unwrap();
        let outputs = ["a.blank.pdf", "a.blank-1.png", "a.key.pdf"]
            .map(|name| Output { path: folder.path().join(name), bytes: b"new".into() });
        [0, 2].iter().for_each(|at| fs::write(&outputs[*at].path, "old").unwrap());
        let held_open = |from: &Path, to: &Path| {
            if to.ends_with("a.key.pdf") { Err(io::ErrorKind::PermissionDenied.into()) } else { fs::rename(from, to) }
        };
        assert!(replace(&outputs, Worth::Remade, held_open).is_err());
        let left: Vec<Vec<u8>> =
            fs::read_dir(&folder).unwrap().map(|file| fs::read(file.unwrap().path()).unwrap()).collect();
        assert_eq!(left, [b"old"; 2]);
    }
}
