//! What the studio keeps beside the documents, in the hidden folder `.tamrin`: drafts, the bin and the school's header.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use serde_json::{Map, Value, json};

use super::folder::{Documents, moved, version};
use super::reply::Reply;
use crate::document::FORM;
use crate::input::{self, library};
use crate::limits;
use crate::workshop::{self, Output};

/// The keys of a header that are the same on all of a teacher's sheets.
const SCHOOL: [&str; 5] = ["school", "class", "subject", "year", "logo"];

fn header_of(text: &str) -> Option<Value> {
    input::parse(Path::new(""), text.as_bytes(), FORM, &mut Vec::new()).ok()?.get("header")?.to_json()
}

impl Documents {
    fn kept(&self, name: &str) -> Result<PathBuf, Reply> {
        self.beside(&self.root.join("_"), &format!(".tamrin/{name}"))
    }

    fn recall(&self, path: &Path) -> Option<Value> {
        // JSON's escapes can double a text.
        serde_json::from_slice(&input::read_bytes(path, 3 * limits::DOCUMENT_MEGABYTES).ok()?).ok()
    }

    /// Whether it could be written. It is not flushed, since this follows every keystroke.
    fn note(&self, path: PathBuf, value: &Value) -> bool {
        workshop::write_all(&[Output { path, bytes: value.to_string().into_bytes() }], &HashSet::new()).is_ok()
    }

    fn draft_path(&self, name: &str) -> Result<PathBuf, Reply> {
        self.kept(&format!("drafts/{}.json", version(self.name(&self.path(name)?).as_bytes())))
    }

    /// A document's unsaved `text`, and the `version` of the file that it was made from.
    pub fn draft(&self, name: &str) -> Option<Value> {
        self.recall(&self.draft_path(name).ok()?)
            .filter(|draft| draft["text"].is_string() && draft["version"].is_string())
    }

    /// Keeps a text that differs from its file, and tells whether it is now safe on the disk.
    pub fn keep_draft(&self, name: &str, text: &str, version: &str) -> Result<bool, Reply> {
        if self.read(name).is_ok_and(|(saved, _)| saved == text) {
            return self.drop_draft(name).map(|()| true);
        }
        let is_small = text.len() as u64 <= limits::DOCUMENT_MEGABYTES << 20;
        Ok(is_small && self.note(self.draft_path(name)?, &json!({ "path": name, "text": text, "version": version })))
    }

    pub fn drop_draft(&self, name: &str) -> Result<(), Reply> {
        // Most documents have none.
        let _ = fs::remove_file(self.draft_path(name)?);
        Ok(())
    }

    pub fn move_draft(&self, from: &str, to: &str) -> Result<(), Reply> {
        let (from, to) = (self.draft_path(from)?, self.draft_path(to)?);
        Ok(if from.exists() { moved(&from, &to) } else { Ok(()) }?)
    }

    /// Notes the lines of the school's header that an edit has changed.
    pub fn remember_school(&self, before: &str, tree: &Value) -> Result<(), Reply> {
        let (path, old) = (self.kept("header.json")?, header_of(before).unwrap_or_default());
        let changed: Vec<&str> = SCHOOL.into_iter().filter(|key| old[key] != tree["header"][key]).collect();
        if !changed.is_empty() {
            let mut school = self.school();
            for key in changed {
                match tree["header"][key].as_str() {
                    Some(line) => school.insert(key.to_owned(), line.into()),
                    None => school.shift_remove(key),
                };
            }
            self.note(path, &school.into());
        }
        Ok(())
    }

    fn school(&self) -> Map<String, Value> {
        let kept = self.kept("header.json").ok().and_then(|path| self.recall(&path));
        kept.and_then(|school| school.as_object().cloned()).unwrap_or_default()
    }

    /// A new document's text with the school's header. Only one at the top of the folder can reach the logo.
    pub fn with_school(&self, text: &str, is_at_top: bool) -> String {
        let has_logo = |logo: &Value| is_at_top && logo.as_str().is_some_and(|logo| self.root.join(logo).is_file());
        let headed = || {
            let mut tree = input::editable(text, FORM)?;
            let lines = self.school().into_iter().filter(|(key, line)| key != "logo" || has_logo(line));
            let mut header = tree["header"].as_object().cloned().unwrap_or_default();
            header.extend(Some(lines.collect::<Vec<_>>()).filter(|lines| !lines.is_empty())?);
            let keys = tree.as_object_mut()?;
            keys.shift_remove("header");
            keys.shift_insert(keys.len().min(1), "header".to_owned(), header.into());
            input::rewrite(text, &tree, FORM)
        };
        headed().unwrap_or_else(|| text.to_owned())
    }

    /// The folder in the bin of one deleted document.
    fn binned(&self, number: u64) -> Result<PathBuf, Reply> {
        self.kept(&format!("bin/{number}"))
    }

    fn bin_numbers(&self) -> Vec<u64> {
        let entries = self.kept("bin").ok().and_then(|bin| fs::read_dir(bin).ok()).into_iter().flatten().flatten();
        let mut numbers: Vec<u64> = entries.filter_map(|entry| entry.file_name().to_str()?.parse().ok()).collect();
        numbers.sort_unstable_by(|one, other| other.cmp(one));
        numbers
    }

    /// Where a deleted document is, and the name that it had.
    fn in_bin(&self, number: u64) -> Option<(PathBuf, String)> {
        let folder = self.binned(number).ok()?;
        let job = workshop::plan(std::slice::from_ref(&folder), None).0.into_iter().next()?;
        let name = input::name_under(&folder, &job.source);
        Some((self.path(&self.name(&job.source)).ok()?, name))
    }

    /// What the bin holds, the latest first.
    pub fn bin(&self) -> Vec<Value> {
        let listed = |number: u64| {
            let (path, name) = self.in_bin(number)?;
            Some(json!({ "number": number, "path": name, "title": library::title_of(&self.bytes(&path).ok()?, FORM) }))
        };
        self.bin_numbers().into_iter().take(200).filter_map(listed).collect()
    }

    /// Moves a document and its draft into the bin, and gives its number there.
    pub fn discard(&self, name: &str) -> Result<u64, Reply> {
        let _writing = self.writing.lock();
        let (from, number) = (self.path(name)?, self.bin_numbers().first().map_or(1, |last| last.saturating_add(1)));
        let to = self
            .binned(number)?
            .join(self.name(&input::real_path(from.parent().unwrap_or(&self.root))))
            .join(from.file_name().unwrap_or_default());
        moved(&from, &to)?;
        self.move_draft(name, &self.name(&to)).map(|()| number)
    }

    /// Takes a document out of the bin, under its old name or the next that is free.
    pub fn restore(&self, number: u64) -> Result<String, Reply> {
        let (path, name) = self.in_bin(number).ok_or(Reply::status(404))?;
        let restored = self.add_beside(&name, &self.bytes(&path)?)?;
        self.move_draft(&self.name(&path), &restored)?;
        // If this fails, the bin only keeps a spare copy.
        let _ = fs::remove_file(&path)
            .map(|()| path.ancestors().skip(1).take(name.split('/').count()).try_for_each(fs::remove_dir));
        Ok(restored)
    }
}
