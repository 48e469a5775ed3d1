//! The calls of the studio's page. They are private to it, and change with it.

use std::path::{Path, PathBuf};
use std::sync::{MutexGuard, PoisonError};

use serde_json::{Value, json};

use super::Studio;
use super::guard::Call;
use super::reply::{Reply, first_worded, worded};
use super::shelf::Shelf;
use crate::fault::{Fault, Place};
use crate::input::{self, FileFault, library, schema};
use crate::limits;
use crate::print::render::Side;
use crate::print::typeset::Pages;
use crate::workshop::{Copies, Edition, Loaded, Output, Products};

const PICTURE_DOTS_PER_INCH: f64 = 45.0;

type Answer = Result<Reply, Reply>;

fn text<'v>(request: &'v Value, field: &str) -> Result<&'v str, Reply> {
    request[field].as_str().ok_or(Reply::status(400))
}

impl Studio {
    fn shelf(&self) -> MutexGuard<'_, Shelf> {
        self.shelf.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(super) fn api(&self, call: &Call) -> Answer {
        let query = |name: &str| call.query.get(name).map(String::as_str).ok_or(Reply::status(400));
        let Some(body) = &call.body else {
            return match call.route.as_str() {
                "api/home" => Ok(self.home()),
                "api/schema" => Ok(Reply::json(&schema::schema(&crate::document::TOP))),
                "api/picture" => self.picture(query("name")?),
                "api/file" => self
                    .documents
                    .read(query("path")?)
                    .map(|(text, version)| Reply::json(&json!({ "text": text, "version": version }))),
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
                json!({ "text": input::rewrite(field("text")?, &request["tree"], crate::document::FORM).ok_or(Reply::status(400))? })
            }
            "api/save" => json!({ "version": self.documents.save(field("path")?, field("text")?, field("version")?)? }),
            "api/save-copy" => json!({ "path": self.documents.save_copy(field("path")?, field("text")?)? }),
            "api/preview" => self.preview(&request)?,
            "api/scan" => self.scan(&request)?,
            "api/export" => self.export(&request)?,
            _ => return Err(Reply::status(404)),
        }))
    }

    fn home(&self) -> Reply {
        let documents: Vec<Value> =
            self.documents.list().into_iter().map(|(path, title)| json!({ "path": path, "title": title })).collect();
        let library: Vec<Value> = library::all()
            .iter()
            .map(|exercise| json!({ "name": exercise.name(), "title": exercise.title() }))
            .collect();
        Reply::json(
            &json!({ "folder": self.documents.root.display().to_string(), "documents": documents, "library": library }),
        )
    }

    /// The first page of a library exercise's key; for a booklet, that of its first include.
    fn picture(&self, name: &str) -> Answer {
        if let Some(png) = self.shelf().pictures.get(name) {
            return Ok(Reply::file(".png", png.clone()));
        }
        let exercise = library::find(name).ok_or(Reply::status(404))?;
        let shown = exercise.includes().into_iter().next().unwrap_or(exercise);
        let loaded = self
            .workshop
            .load_with(&self.documents.path(&shown.path)?, &Copies::default(), |_| Ok(shown.bytes.to_vec()));
        let laid = self.workshop.lay_out(loaded.documents.first().ok_or(Reply::status(404))?, &Edition::PAIR[1..])?;
        let png = laid[0].0.png(0, PICTURE_DOTS_PER_INCH).map_err(|cause| Fault::error(Place::CommandLine, cause))?;
        self.shelf().pictures.insert(name.to_owned(), png.clone());
        Ok(Reply::file(".png", png))
    }

    /// The document as the page has it, saved or not.
    fn load(&self, request: &Value, copies: &Copies) -> Result<(PathBuf, Loaded), Reply> {
        let (path, text) = (self.documents.path(text(request, "path")?)?, text(request, "text")?);
        let too_large = FileFault::TooLarge { path: path.display().to_string(), megabytes: limits::DOCUMENT_MEGABYTES };
        let loaded = self.workshop.load_with(&path, copies, |_| {
            if text.len() as u64 > limits::DOCUMENT_MEGABYTES << 20 { Err(too_large) } else { Ok(text.into()) }
        });
        Ok((path, loaded))
    }

    fn preview(&self, request: &Value) -> Result<Value, Reply> {
        let (path, Loaded { documents, mut faults, tree, .. }) = self.load(request, &Copies::default())?;
        let laid = documents.first().and_then(|document| {
            self.workshop.lay_out(document, &Edition::PAIR).map_err(|fault| faults.push(fault)).ok()
        });
        let names = |(pages, _)| {
            let names = Pages::names(&pages);
            self.shelf().keep_preview(names.clone(), pages);
            names
        };
        let located = |fault: &Fault| {
            let mut value = worded(fault);
            if let Place::Text(span) = &fault.place
                && span.source.path == path
            {
                (value["file"], value["field"]) =
                    (Value::Null, tree.as_ref().map(|tree| tree.path_to(span.range.start)).into());
            }
            value
        };
        Ok(json!({
            "tree": tree.as_ref().and_then(|tree| tree.to_json()).filter(Value::is_object),
            "faults": faults.iter().take(100).map(located).collect::<Vec<_>>(),
            "pages": laid.map(|laid| laid.into_iter().map(names).collect::<Vec<_>>()),
        }))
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
        let pupils = request["names"]
            .as_str()
            .filter(|names| !names.trim().is_empty())
            .map(|names| (Path::new("القسم"), names.as_bytes()));
        let count = request["copies"]
            .as_u64()
            .filter(|_| pupils.is_none())
            .map(|count| (count as usize).clamp(1, limits::COPIES));
        let copies = Copies::new(request["seed"].as_u64(), count, pupils)?;
        let (path, loaded) = self.load(request, &copies)?;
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
        Ok(
            json!({ "files": files.collect::<Vec<_>>(), "faults": first_worded(&[copies.class.remarks, loaded.faults].concat()) }),
        )
    }
}
