//! Reads text files as people save them, and writes them back the same way.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use ll1_core::encoding::{Encoding, decode};
use tempfile::NamedTempFile;

use crate::failure::{Failure, Outcome};

/// The largest grammar file, in MiB. The compiler's limits come long before it.
pub const MAX_GRAMMAR_MIB: u64 = 8;

pub struct TextFile {
    pub path: PathBuf,
    /// Without its byte-order mark. Line ends are as they were.
    pub text: String,
    encoding: Encoding,
}

impl TextFile {
    pub fn read(path: &Path, max_mib: u64) -> Outcome<Self> {
        let file = File::open(path).map_err(|error| fault(path, &error))?;
        Self::read_from(file, path, max_mib)
    }

    /// `path` is what messages call it.
    pub fn read_from(reader: impl Read, path: &Path, max_mib: u64) -> Outcome<Self> {
        let (mut bytes, max_bytes) = (Vec::new(), max_mib << 20);
        let length = reader
            .take(max_bytes + 1)
            .read_to_end(&mut bytes)
            .map_err(|error| fault(path, &error))?;
        if length as u64 > max_bytes {
            return Err(Failure::Fault(format!(
                "{}: it is larger than {max_mib} MiB",
                path.display()
            )));
        }
        let text = decode(&bytes)
            .map_err(|error| Failure::Fault(format!("{}:{error}", path.display())))?;
        Ok(Self { path: path.to_owned(), text, encoding: Encoding::detect(&bytes).0 })
    }

    pub fn name(&self) -> String {
        self.path.display().to_string()
    }

    /// The same file with another text, which is not saved yet.
    pub fn with_text(&self, text: String) -> Self {
        Self { path: self.path.clone(), text, encoding: self.encoding }
    }

    /// Writes it whole or not at all.
    pub fn save(&self) -> Outcome {
        replace(&self.path, &self.encoding.encode(&self.text))
            .map_err(|error| Failure::Fault(format!("cannot write {}: {error}", self.name())))
    }
}

/// Fills a new file beside the old one, and only then puts it in its place. A link keeps pointing there.
fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let path = path.canonicalize()?;
    let metadata = fs::metadata(&path)?;
    if !metadata.is_file() {
        return Err(io::Error::other("it is not a regular file"));
    }
    if metadata.permissions().readonly() {
        return Err(io::Error::other("it is read-only"));
    }
    let mut new = NamedTempFile::new_in(path.parent().unwrap_or(&path))?;
    new.write_all(bytes)?;
    new.as_file().set_permissions(metadata.permissions())?;
    new.as_file().sync_all()?;
    new.persist(&path)?;
    Ok(())
}

fn fault(path: &Path, error: &io::Error) -> Failure {
    Failure::Fault(format!("{}: {error}", path.display()))
}
