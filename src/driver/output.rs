//! Writes results so that a file is either complete or untouched.

use super::interrupts::Interrupts;
use super::{Failure, cause};
use same_file::Handle;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use tempfile::TempPath;

/// The most symbolic links that are followed, as in Linux.
const MOST_LINKS: usize = 40;

/// Writes to standard output. A reader that has left, such as `head`, wants no complaint.
pub fn print(bytes: &[u8]) -> Result<(), Failure> {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(bytes).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(Failure::trouble(format!(
            "cannot write to standard output: {}",
            cause(&error)
        ))),
        _ => Ok(()),
    }
}

pub fn is_standard_output(path: &Path) -> bool {
    identity(path).is_some_and(|file| Handle::stdout().is_ok_and(|stdout| stdout == file))
}

/// Opening a pipe to look at it could block, and only a regular file has contents to lose.
pub fn identity(path: &Path) -> Option<Handle> {
    path.is_file().then(|| Handle::from_path(path).ok())?
}

pub fn write_text(path: &Path, text: &str) -> Result<(), Failure> {
    write(path, text.as_bytes(), Kind::Text)
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Text,
    Executable,
}

pub fn write(path: &Path, contents: &[u8], kind: Kind) -> Result<(), Failure> {
    // `-o /dev/stdout >> log` must add to the log.
    if is_standard_output(path) {
        return print(contents);
    }
    // A device or a pipe, such as /dev/null, must not be replaced.
    if fs::metadata(path).is_ok_and(|metadata| !metadata.is_file()) {
        let file = File::options().write(true).open(path);
        return match file.and_then(|mut file| file.write_all(contents)) {
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
            result => result.map_err(Failure::cannot("write", path)),
        };
    }
    let mut interrupts = Interrupts::defer()?;
    let staged = Staged::new(path, contents, kind)?;
    interrupts.check()?;
    staged.commit()
}

/// A complete file beside its destination. Dropping it removes it.
pub struct Staged {
    temporary: TempPath,
    destination: PathBuf,
}

impl Staged {
    pub fn new(path: &Path, contents: &[u8], kind: Kind) -> Result<Staged, Failure> {
        let destination = through_links(path);
        let temporary = stage(&destination, contents, kind);
        Ok(Staged {
            temporary: temporary.map_err(Failure::cannot("write", path))?,
            destination,
        })
    }

    pub fn commit(self) -> Result<(), Failure> {
        let renamed = self.temporary.persist(&self.destination);
        renamed.map_err(|failed| Failure::cannot("write", &self.destination)(failed.error))
    }
}

fn stage(destination: &Path, contents: &[u8], kind: Kind) -> io::Result<TempPath> {
    let existing = fs::metadata(destination).map(|metadata| metadata.permissions());
    let existing = existing.ok().filter(|_| kind == Kind::Text);
    if existing.is_some() {
        // Renaming would get round the protection of a file that the user may not write.
        File::options().write(true).open(destination)?;
    }
    let mut builder = tempfile::Builder::new();
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(match kind {
        Kind::Text => 0o666,
        Kind::Executable => 0o777,
    }));
    let folder = Path::new(".").join(destination.parent().unwrap_or(destination));
    let mut file = builder.prefix(".p2c-").tempfile_in(folder)?;
    if let Some(permissions) = existing {
        file.as_file().set_permissions(permissions)?;
    }
    file.as_file_mut().write_all(contents)?;
    Ok(file.into_temp_path())
}

/// The file that a symbolic link names, whether or not it exists yet.
pub fn through_links(path: &Path) -> PathBuf {
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        let Ok(target) = fs::read_link(&path) else {
            break;
        };
        path.pop();
        path.push(target);
    }
    path
}
