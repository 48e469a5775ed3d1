//! What all the documents of one run share: the root folder, templates, fonts and date.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use walkdir::WalkDir;

use super::WorkshopFault;
use super::timings::Timings;
use crate::fault::{Fault, Place};
use crate::input::{self, FileFault};
use crate::limits;
use crate::print::render::{Overrides, Templates};
use crate::print::typeset::{self, Typesetter};

/// What every document of one run is built with.
#[derive(Default)]
pub struct Workshop {
    /// The folder that includes and images may not leave; by default, each document's own.
    pub root: Option<PathBuf>,
    /// The date of the PDFs, in seconds since 1970.
    pub date: Option<i64>,
    pub timings: Timings,
    pub(super) templates: Templates,
    pub(super) typesetter: Arc<Typesetter>,
    /// The template and font files that were read.
    pub(super) inputs: Vec<PathBuf>,
}

impl Workshop {
    /// Reads a school's templates and fonts.
    pub fn new(root: Option<PathBuf>, templates: Option<&Path>, font_folders: &[PathBuf]) -> Result<Self, Fault> {
        // The fonts are read meanwhile.
        typeset::warm_up();
        let (mut workshop, mut added) = (Self { root, ..Self::default() }, None);
        if let Some(folder) = templates {
            let mut overrides = Overrides::new();
            for (path, bytes) in workshop.read_folder(folder, &["jinja", "typ", "yaml"], limits::DOCUMENT_MEGABYTES)? {
                overrides.insert(input::name_under(folder, &path), input::decode(&path, &bytes)?);
            }
            workshop.templates = Templates::new(overrides);
        }
        for folder in font_folders {
            for (path, bytes) in workshop.read_folder(folder, &["ttf", "otf", "ttc", "otc"], limits::IMAGE_MEGABYTES)? {
                let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
                added
                    .get_or_insert_with(Typesetter::default)
                    .fonts
                    .add(name, bytes)
                    .ok_or_else(|| Fault::error(&*path, WorkshopFault::BrokenFont))?;
            }
        }
        Ok(Self { typesetter: added.map_or(workshop.typesetter, Arc::new), ..workshop })
    }

    /// The files under a folder that have one of the `endings`.
    fn read_folder(
        &mut self,
        folder: &Path,
        endings: &[&str],
        megabytes: u64,
    ) -> Result<Vec<(PathBuf, Vec<u8>)>, Fault> {
        let failed = |cause: FileFault| Fault::error(Place::CommandLine, cause);
        let mut files = Vec::new();
        for entry in WalkDir::new(folder).sort_by_file_name() {
            let path = entry
                .map_err(|error| failed(FileFault::reading(folder.display().to_string(), &error.into())))?
                .into_path();
            if path.extension().is_some_and(|own| endings.iter().any(|ending| own.eq_ignore_ascii_case(ending)))
                && !path.is_dir()
            {
                self.inputs.push(path.clone());
                files.push((path.clone(), input::read_bytes(&path, megabytes).map_err(failed)?));
            }
        }
        Ok(files)
    }
}
