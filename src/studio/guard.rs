//! Lets in only the page that this run has opened.
//!
//! The server listens on loopback, but any site in the same browser can call there. So every path
//! starts with this run's token, `Host` must be ours against DNS rebinding, and so must any `Origin`.

use std::collections::HashMap;
use std::io::Read;

use tiny_http::{Method, Request};

use super::reply::Reply;
use crate::limits;

pub struct Guard {
    port: u16,
    token: String,
}

/// A request that has been let in.
pub struct Call {
    /// The path after the token.
    pub route: String,
    pub query: HashMap<String, String>,
    /// `None` for a GET, which never changes anything.
    pub body: Option<Vec<u8>>,
}

impl Guard {
    pub fn new(port: u16) -> Option<Self> {
        let mut secret = [0; 16];
        getrandom::fill(&mut secret).ok()?;
        Some(Self { port, token: format!("{:032x}", u128::from_le_bytes(secret)) })
    }

    pub fn address(&self) -> String {
        format!("http://127.0.0.1:{}/{}/", self.port, self.token)
    }

    /// Compares every byte, so that the time taken tells nothing of the token.
    fn is_token(&self, text: &str) -> bool {
        text.len() == self.token.len()
            && text.bytes().zip(self.token.bytes()).fold(0, |differs, (a, b)| differs | (a ^ b)) == 0
    }

    pub fn admit(&self, request: &mut Request) -> Result<Call, Reply> {
        let header = |name: &'static str| {
            request.headers().iter().find(|header| header.field.equiv(name)).map(|header| header.value.as_str())
        };
        let is_ours =
            |host: &str| ["127.0.0.1", "localhost"].iter().any(|name| host == format!("{name}:{}", self.port));
        let (path, query) = request.url().split_once('?').unwrap_or((request.url(), ""));
        let route =
            path.strip_prefix('/').and_then(|path| path.split_once('/')).filter(|(token, _)| self.is_token(token));
        let is_local = header("Host").is_some_and(is_ours)
            && header("Origin").is_none_or(|origin| origin.strip_prefix("http://").is_some_and(is_ours));
        let (_, route) = route.filter(|_| is_local).ok_or(Reply::status(403))?;
        let (route, query) = (route.to_owned(), form_urlencoded::parse(query.as_bytes()).into_owned().collect());

        let most = limits::IMAGE_MEGABYTES << 20;
        let body = match request.method() {
            Method::Get => None,
            Method::Post if request.body_length().is_some_and(|length| length as u64 > most) => {
                return Err(Reply::status(413));
            }
            Method::Post => {
                let mut body = Vec::new();
                request.as_reader().take(most + 1).read_to_end(&mut body).map_err(|_| Reply::status(400))?;
                Some(Some(body).filter(|body| body.len() as u64 <= most).ok_or(Reply::status(413))?)
            }
            _ => return Err(Reply::status(405)),
        };
        Ok(Call { route, query, body })
    }
}
