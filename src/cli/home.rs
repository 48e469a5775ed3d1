//! The folder that a double click opens.

use std::path::PathBuf;

const NAME: &str = "tamrin";

/// `tamrin` in the teacher's Documents, wherever the system keeps them.
pub fn folder() -> Option<PathBuf> {
    choose(std::env::home_dir(), dirs::document_dir())
}

/// The first release took Documents to be under `home`, where OneDrive leaves none. A folder that it made there holds the teacher's work.
fn choose(home: Option<PathBuf>, documents: Option<PathBuf>) -> Option<PathBuf> {
    let earlier = home.map(|home| home.join("Documents").join(NAME));
    earlier.clone().filter(|folder| folder.is_dir()).or(documents.map(|documents| documents.join(NAME))).or(earlier)
}

#[cfg(test)]
mod tests {
    #[test]
    fn redirected_documents_are_used_unless_an_earlier_folder_is_there() {
        let home = tempfile::tempdir().unwrap();
        let chosen = || super::choose(Some(home.path().into()), Some(home.path().join("OneDrive/المستندات"))).unwrap();
        assert_eq!(chosen(), home.path().join("OneDrive/المستندات/tamrin"));
        std::fs::create_dir_all(home.path().join("Documents/tamrin")).unwrap();
        assert_eq!(chosen(), home.path().join("Documents/tamrin"));
    }
}
