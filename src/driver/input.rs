//! Reads the main source file.

use super::Failure;
use std::ffi::OsString;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

/// What stands for a file name in messages about standard input.
pub const STDIN_NAME: &str = "<stdin>";

pub struct Source {
    pub path: PathBuf,
    pub bytes: Vec<u8>,
}

impl Source {
    /// `-` is standard input.
    pub fn from_argument(path: &Path) -> Result<Source, Failure> {
        match path == Path::new("-") {
            true => Source::from_stdin(),
            false => Source::from_file(path),
        }
    }

    /// The file may be a pipe, as in `p2c <(tangle ...)`.
    pub fn from_file(path: &Path) -> Result<Source, Failure> {
        if path.is_dir() {
            let path = path.display();
            let message = format!("`{path}` is a folder; name a Pascal file in it");
            return Err(Failure::trouble(message));
        }
        let file = File::open(path).map_err(Failure::cannot("read", path))?;
        Source::read(path, file)
    }

    pub fn from_stdin() -> Result<Source, Failure> {
        Source::read(Path::new(STDIN_NAME), io::stdin().lock())
    }

    fn read(path: &Path, reader: impl Read) -> Result<Source, Failure> {
        let mut bytes = Vec::new();
        let enough_to_refuse = p2c::MAX_SOURCE_BYTES as u64 + 1;
        let result = reader.take(enough_to_refuse).read_to_end(&mut bytes);
        result.map_err(Failure::cannot("read", path))?;
        let path = path.to_owned();
        Ok(Source { path, bytes })
    }

    /// The name for an executable made from this source.
    pub fn stem(&self) -> OsString {
        let stem = self.path.file_stem().filter(|&stem| stem != STDIN_NAME);
        let stem = stem.filter(|&stem| stem != "." && stem != "..");
        stem.unwrap_or("a.out".as_ref()).to_owned()
    }
}
