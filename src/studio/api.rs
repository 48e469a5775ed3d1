//! The calls of the studio's page. They are private to it, and change with it.

use std::path::Path;
use std::sync::{MutexGuard, PoisonError};

use serde_json::{Value, json};

use super::Studio;
use super::guard::Call;
use super::reply::{Reply, first_worded};
use super::shelf::Shelf;
use crate::fault::Fault;
use crate::input::{self, library, schema};
use crate::limits;
use crate::print::render::Side;
use crate::workshop::{Copies, Output, Products, marking_rows};

type Answer = Result<Reply, Reply>;

/// A field that a request must have.
pub fn text<'v>(request: &'v Value, field: &str) -> Result<&'v str, Reply> {
    request[field].as_str().ok_or(Reply::status(400))
}

fn listed(exercise: &library::Sample) -> Value {
    json!({ "name": exercise.name(), "tree": input::editable(&String::from_utf8_lossy(exercise.bytes), crate::document::FORM) })
}

/// The class set that a request describes: by its `names`, or else its number of `copies`.
pub fn copies(request: &Value) -> Result<Copies, Fault> {
    let names = request["names"].as_str().filter(|names| !names.trim().is_empty());
    let count =
        request["copies"].as_u64().filter(|_| names.is_none()).map(|count| (count as usize).clamp(1, limits::COPIES));
    Copies::new(request["seed"].as_u64(), count, names.map(|names| (Path::new("القسم"), names.as_bytes())))
}

impl Studio {
    pub(super) fn shelf(&self) -> MutexGuard<'_, Shelf> {
        self.shelf.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(super) fn api(&self, call: &Call) -> Answer {
        let query = |name: &str| call.query.get(name).map(String::as_str).ok_or(Reply::status(400));
        let Some(body) = &call.body else {
            return match call.route.as_str() {
                "api/alive" => Ok(Reply::status(200)),
                "api/library" => Ok(Reply::json(&library::all().iter().map(listed).collect())),
                "api/home" => Ok(self.home()),
                "api/schema" => Ok(Reply::json(&schema::schema(&crate::document::TOP))),
                "api/picture" => self.picture(query("name")?),
                "api/file" => {
                    let (path, (text, version)) = (query("path")?, self.documents.read(query("path")?)?);
                    Ok(Reply::json(&json!({ "text": text, "version": version, "draft": self.documents.draft(path) })))
                }
                "api/page" => {
                    let (pages, index) = self.shelf().page(query("name")?).ok_or(Reply::status(404))?;
                    Ok(Reply::file(".svg", pages.svg(index).into_bytes()))
                }
                "api/download" => {
                    let number = query("number")?.parse().map_err(|_| Reply::status(400))?;
                    self.shelf()
                        .download(number)
                        .map(|(name, bytes)| Reply::file(name, bytes.to_vec()))
                        .ok_or(Reply::status(404))
                }
                _ => Err(Reply::status(404)),
            };
        };
        match call.route.as_str() {
            "api/upload" => return self.upload(query("path")?, query("name")?, body),
            "api/class-list" => {
                let class = input::Class::read(Path::new(query("name")?), body)?;
                let names: Vec<_> = class.pupils.iter().map(|name| name.text()).collect();
                return Ok(Reply::json(&json!({ "names": names, "faults": first_worded(&class.remarks) })));
            }
            _ => {}
        }
        let request: Value = serde_json::from_slice(body).map_err(|_| Reply::status(400))?;
        let field = |name: &str| text(&request, name);
        Ok(Reply::json(&match call.route.as_str() {
            "api/start" => {
                json!({ "path": self.documents.start(request["name"].as_str().and_then(library::find).as_ref())? })
            }
            "api/rewrite" => {
                let text = input::rewrite(field("text")?, &request["tree"], crate::document::FORM)
                    .ok_or(Reply::status(400))?;
                let is_kept = self.documents.keep_draft(field("path")?, &text, field("version")?)?;
                self.documents.remember_school(field("text")?, &request["tree"])?;
                json!({ "text": text, "isKept": is_kept })
            }
            "api/draft" => {
                let is_kept = self.documents.keep_draft(field("path")?, field("text")?, field("version")?)?;
                json!({ "isKept": is_kept, "tree": input::editable(field("text")?, crate::document::FORM) })
            }
            "api/save" => {
                let version = self.documents.save(field("path")?, field("text")?, field("version")?)?;
                self.documents.drop_draft(field("path")?)?;
                json!({ "version": version })
            }
            "api/save-copy" => {
                let path = self.documents.add_beside(field("path")?, field("text")?.as_bytes())?;
                self.documents.drop_draft(field("path")?)?;
                json!({ "path": path })
            }
            "api/duplicate" => json!({ "path": self.documents.duplicate(field("path")?)? }),
            "api/rename" => json!({ "path": self.documents.rename(field("path")?, field("name")?)? }),
            "api/discard" => json!({ "number": self.documents.discard(field("path")?)? }),
            "api/restore" => {
                json!({ "path": self.documents.restore(request["number"].as_u64().ok_or(Reply::status(400))?)? })
            }
            "api/try" => self.try_out(&request)?,
            "api/glimpse" => self.glimpse(&request)?,
            "api/preview" => self.preview(&request)?,
            "api/scan" => self.scan(&request)?,
            "api/export" => self.export(&request)?,
            _ => return Err(Reply::status(404)),
        }))
    }

    fn home(&self) -> Reply {
        let listed = |(path, title): (String, Option<String>)| json!({ "hasDraft": self.documents.draft(&path).is_some(), "path": path, "title": title });
        let documents: Vec<Value> = self.documents.list().into_iter().map(listed).collect();
        Reply::json(
            &json!({ "folder": self.documents.root.display().to_string(), "documents": documents, "bin": self.documents.bin() }),
        )
    }

    fn upload(&self, document: &str, name: &str, bytes: &[u8]) -> Answer {
        let picture = self.workshop.open_image(Path::new(name), bytes.to_vec(), 1)?;
        let ending = picture.file.rsplit('.').next().unwrap_or_default();
        Ok(Reply::json(
            &json!({ "file": self.documents.add_image(&self.documents.path(document)?, name, ending, bytes)? }),
        ))
    }

    /// An image as Typst sees it, upright and with nothing in it that could run, and its size in pixels.
    fn scan(&self, request: &Value) -> Result<Value, Reply> {
        let path = self.documents.beside(&self.documents.path(text(request, "path")?)?, text(request, "image")?)?;
        let bytes = input::read_bytes(&path, limits::IMAGE_MEGABYTES).map_err(|cause| Fault::error(&*path, cause))?;
        let picture = self.workshop.open_image(&path, bytes, request["page"].as_u64().unwrap_or(1).max(1) as usize)?;
        let png = self.workshop.png_of(&picture).map_err(|cause| Fault::error(&*path, cause))?;
        Ok(
            json!({ "number": self.shelf().keep_download(".png".to_owned(), png), "width": picture.width, "height": picture.height }),
        )
    }

    fn export(&self, request: &Value) -> Result<Value, Reply> {
        let copies = copies(request)?;
        let (path, loaded) = self.load(text(request, "path")?, text(request, "text")?, &copies)?;
        if loaded.documents.is_empty() {
            return Err(Reply::refusal(&loaded.faults));
        }
        let wanted = text(request, "edition")?;
        let products = Products {
            sides: Side::BOTH.into_iter().filter(|side| copies.is_set || side.name() == wanted).collect(),
            study: wanted == "study",
            correction: wanted == "correction",
            two_sided: request["twoSided"] == true,
            marking_sheet: copies.is_set,
            ..Products::default()
        };
        let outputs = self.workshop.produce(&loaded.documents, &path.with_extension(""), &products, &|| {})?;
        let is_offered = |output: &Output| output.path.extension().is_some_and(|ending| ending != "csv");
        let files = outputs.into_iter().filter(is_offered).map(|output| {
            let name = output.path.file_name().unwrap_or_default().to_string_lossy().into_owned();
            json!({ "number": self.shelf().keep_download(name.clone(), output.bytes), "name": name })
        });
        Ok(json!({
            "files": files.collect::<Vec<_>>(),
            "marking": copies.is_set.then(|| marking_rows(&loaded.documents)),
            "faults": first_worded(&loaded.faults),
        }))
    }
}
