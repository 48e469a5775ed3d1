//! The studio: a local web page over the same files and the same build path as the command line.

mod api;
mod folder;
mod guard;
mod reply;
mod shelf;

use std::net::Ipv4Addr;
use std::path::Path;
use std::sync::Mutex;

use tiny_http::{Request, Server};

use self::folder::Documents;
use self::guard::Guard;
use self::reply::Reply;
use self::shelf::Shelf;
use crate::build::{Workshop, parallel};
use crate::fault::{Fault, FileFault, Place};
use crate::{embedded, typeset};

/// One address from run to run lets the browser keep unsaved work over a restart.
const USUAL_PORT: u16 = 8286;
/// A browser asks for six things at a time, and the gallery's pictures must not hold up an edit.
const WORKERS: usize = 8;

pub struct Studio {
    server: Server,
    guard: Guard,
    workshop: Workshop,
    documents: Documents,
    shelf: Mutex<Shelf>,
}

impl Studio {
    pub fn open(folder: &Path, port: Option<u16>, mut workshop: Workshop) -> Result<Self, Fault> {
        let documents = Documents::new(folder)?;
        workshop.root = Some(documents.root.clone());
        let listen = |port: u16| Server::http((Ipv4Addr::LOCALHOST, port)).ok();
        let server = port.map_or_else(|| listen(USUAL_PORT).or_else(|| listen(0)), listen);
        let guard = server.as_ref().and_then(|server| Guard::new(server.server_addr().to_ip()?.port()));
        let (server, guard) =
            server.zip(guard).ok_or_else(|| Fault::error(Place::CommandLine, FileFault::PortTaken))?;
        Ok(Self { server, guard, workshop, documents, shelf: Mutex::default() })
    }

    pub fn address(&self) -> String {
        self.guard.address()
    }

    /// Answers requests until the process ends.
    pub fn serve(&self) {
        typeset::warm_up();
        std::thread::scope(|scope| {
            for _ in 0..WORKERS {
                let _ = std::thread::Builder::new().stack_size(parallel::STACK).spawn_scoped(scope, || {
                    for mut request in self.server.incoming_requests() {
                        self.answer(&mut request).unwrap_or_else(|refusal| refusal).send(request);
                    }
                });
            }
        });
    }

    fn answer(&self, request: &mut Request) -> Result<Reply, Reply> {
        let call = self.guard.admit(request)?;
        match call.route.as_str() {
            route if route.starts_with("api/") => self.api(&call),
            route if route.starts_with("fonts/") => {
                let font = typeset::FONT_FILES.iter().find(|(name, _)| route.strip_prefix("fonts/") == Some(name));
                font.map(|(name, bytes)| Reply::file(name, bytes.to_vec())).ok_or(Reply::status(404))
            }
            route => {
                let name = if route.is_empty() { "index.html" } else { route };
                embedded::studio_file(name).map(|bytes| Reply::file(name, bytes.to_vec())).ok_or(Reply::status(404))
            }
        }
    }
}
