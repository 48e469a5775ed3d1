//! The teacher's folder. Every path from the page is held inside it.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use super::reply::Reply;
use crate::fault::Fault;
use crate::input::library::{self, Sample};
use crate::input::{self, Folder};
use crate::limits;
use crate::workshop::{self, Output, WorkshopFault};

/// The folder that the studio edits.
pub struct Documents {
    pub root: PathBuf,
    folder: Folder,
    /// Held from looking at a file to writing it.
    writing: Mutex<()>,
}

/// Tells one content of a file from another.
fn version(bytes: &[u8]) -> String {
    format!("{:032x}", typst::utils::hash128(&bytes))
}

impl Documents {
    /// Makes the folder if it is not there.
    pub fn new(root: &Path) -> Result<Self, Fault> {
        fs::create_dir_all(root).map_err(|error| Fault::error(root, WorkshopFault::writing(&error)))?;
        let folder = Folder::new(root).map_err(|cause| Fault::error(root, cause))?;
        Ok(Self { root: input::real_path(root), folder, writing: Mutex::default() })
    }

    /// The file that `written` names in the document at `from`.
    pub fn beside(&self, from: &Path, written: &str) -> Result<PathBuf, Reply> {
        self.folder.resolve(from, written).map_err(|_| Reply::status(403))
    }

    /// A document by its path in the folder; it need not exist yet.
    pub fn path(&self, name: &str) -> Result<PathBuf, Reply> {
        Some(self.beside(&self.root.join("_"), name)?)
            .filter(|path| workshop::is_document(path))
            .ok_or(Reply::status(403))
    }

    fn name(&self, path: &Path) -> String {
        input::name_under(&self.root, path)
    }

    /// Each document with its title.
    pub fn list(&self) -> Vec<(String, Option<String>)> {
        let names =
            workshop::plan(std::slice::from_ref(&self.root), None).0.into_iter().map(|job| self.name(&job.source));
        let titled = |name: String| {
            let bytes = input::read_bytes(&self.path(&name).ok()?, limits::DOCUMENT_MEGABYTES).unwrap_or_default();
            Some((name, library::title_of(&bytes, crate::document::FORM)))
        };
        names.take(1000).filter_map(titled).collect()
    }

    /// Its text as typed, and its version.
    pub fn read(&self, name: &str) -> Result<(String, String), Reply> {
        let path = self.path(name)?;
        let bytes =
            input::read_bytes(&path, limits::DOCUMENT_MEGABYTES).map_err(|cause| Fault::error(&*path, cause))?;
        input::decode(&path, &bytes)?;
        Ok((input::as_typed(&bytes).0.replace("\r\n", "\n").replace('\r', "\n"), version(&bytes)))
    }

    /// Saves in UTF-8, unless the file is no longer at the `known` version. A file from Windows keeps its line ends and byte-order mark.
    pub fn save(&self, name: &str, text: &str, known: &str) -> Result<String, Reply> {
        let path = self.path(name)?;
        let _writing = self.writing.lock();
        let earlier = path
            .exists()
            .then(|| input::read_bytes(&path, limits::DOCUMENT_MEGABYTES))
            .transpose()
            .map_err(|cause| Fault::error(&*path, cause))?;
        if earlier.as_ref().is_some_and(|bytes| version(bytes) != known) {
            return Err(Reply::status(409));
        }
        let earlier = earlier.unwrap_or_default();
        let mark = if encoding_rs::Encoding::for_bom(&earlier).is_some() { "\u{FEFF}" } else { "" };
        let text =
            if input::as_typed(&earlier).0.contains("\r\n") { text.replace('\n', "\r\n") } else { text.to_owned() };
        let bytes = format!("{mark}{text}").into_bytes();
        if bytes.len() as u64 > limits::DOCUMENT_MEGABYTES << 20 {
            return Err(Reply::status(413));
        }
        let saved = version(&bytes);
        workshop::save(&[Output { path: input::real_path(&path), bytes }])?;
        Ok(saved)
    }

    /// Writes new files under the first of `stem`, `stem-2`… that is free, and gives the path of the first.
    fn add(&self, stem: &str, files: impl Fn(&str) -> Result<Vec<Output>, Reply>) -> Result<PathBuf, Reply> {
        let _writing = self.writing.lock();
        for number in 1.. {
            let outputs = files(&if number == 1 { stem.to_owned() } else { format!("{stem}-{number}") })?;
            if outputs.iter().all(|output| output.path.symlink_metadata().is_err()) {
                workshop::write_new(&outputs)?;
                return outputs.into_iter().next().map(|first| first.path).ok_or(Reply::status(400));
            }
        }
        Err(Reply::status(409))
    }

    /// A new document. One with includes gets a folder of its own.
    pub fn start(&self, from: Option<&Sample>) -> Result<String, Reply> {
        let own = from.map_or("sheet", Sample::short_name);
        let has_includes = from.is_some_and(|exercise| !exercise.includes().is_empty());
        let path =
            |stem: &str| self.path(&if has_includes { format!("{stem}/{own}.yaml") } else { format!("{stem}.yaml") });
        self.add(own, |stem| Ok(workshop::starter(&path(stem)?, from))).map(|path| self.name(&path))
    }

    /// The teacher's text under a new name beside `name`.
    pub fn save_copy(&self, name: &str, text: &str) -> Result<String, Reply> {
        let stem = self.name(&self.path(name)?.with_extension(""));
        self.add(&stem, |stem| Ok(vec![Output { path: self.path(&format!("{stem}.yaml"))?, bytes: text.into() }]))
            .map(|path| self.name(&path))
    }

    /// Keeps an image beside a document, and gives the name by which that document finds it.
    pub fn add_image(&self, document: &Path, name: &str, ending: &str, bytes: &[u8]) -> Result<String, Reply> {
        let stem = name.rsplit_once('.').map_or(name, |(stem, _)| stem);
        let stem: String = stem.chars().map(|c| if c.is_alphanumeric() { c } else { '-' }).take(60).collect();
        // The prefix keeps clear of names that Windows reserves, such as `con`.
        let path = self.add(&format!("images/image-{stem}"), |stem| {
            Ok(vec![Output { path: self.beside(document, &format!("{stem}.{ending}"))?, bytes: bytes.to_vec() }])
        })?;
        Ok(format!("images/{}", path.file_name().unwrap_or_default().display()))
    }
}
