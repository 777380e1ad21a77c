//! Writes the files of `--out-dir`, without losing anything that someone has edited.

use super::Failure;
use super::interrupts::Interrupts;
use super::output::{Kind, Staged};
use super::protection::{is_free_for_executable, refuse_to_overwrite, refuse_to_overwrite_input};
use p2c::ProjectFile;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{fs, io};

/// Has a line `CHECKSUM PATH` for each file, as p2c last wrote it.
pub const RECORD: &str = ".p2c-checksums";

/// Writes all files or, if one of them was edited and `force` is off, none.
pub fn write_project(
    folder: &Path,
    mut files: Vec<ProjectFile>,
    sources: &[PathBuf],
    force: bool,
) -> Result<(), Failure> {
    avoid_name_in_use(folder, &mut files);
    let objects = files.iter().filter_map(ProjectFile::object);
    for name in objects.chain([RECORD.to_owned()]) {
        refuse_to_overwrite(&folder.join(name), Kind::Text, sources)?;
    }

    let old_record = fs::read_to_string(folder.join(RECORD)).unwrap_or_default();
    let entries = old_record.lines().filter_map(|line| line.split_once(' '));
    let mut record: BTreeMap<_, _> = entries.map(|(sum, path)| (path, sum.to_owned())).collect();

    let (mut changed, mut edited) = (Vec::new(), Vec::new());
    for file in &files {
        let path = folder.join(&file.path);
        refuse_to_overwrite_input(&path, sources)?;
        let recorded = record.insert(&file.path, checksum(file.text.as_bytes()));
        match read_if_present(&path).map_err(Failure::cannot("replace", &path))? {
            // Leaving it alone spares make the work.
            Some(present) if present == file.text.as_bytes() => {}
            Some(present) if recorded != Some(checksum(&present)) => {
                refuse_to_overwrite(&path, Kind::Text, sources)?;
                edited.push(format!("`{}`", path.display()));
                changed.push((path, file.text.as_str()));
            }
            _ => changed.push((path, file.text.as_str())),
        }
    }
    if !force && !edited.is_empty() {
        return Err(Failure::trouble(format!(
            "nothing was written, to keep what was edited or not written by p2c: {}; \
             name another folder, or overwrite with `--force`",
            edited.join(", ")
        )));
    }
    let lines = record.iter().map(|(path, sum)| format!("{sum} {path}\n"));
    let new_record: String = lines.collect();
    changed.push((folder.join(RECORD), &new_record));
    write_all(&changed)
}

/// Gives the executable another name if the folder has something else under its own, such as a
/// source with no extension.
fn avoid_name_in_use(folder: &Path, files: &mut [ProjectFile]) {
    let Some((makefile, others)) = files.split_last_mut() else {
        return;
    };
    let Some(mut name) = makefile.executable.clone() else {
        return;
    };
    while !is_free_for_executable(&folder.join(&name)) {
        name.push('_');
    }
    *makefile = ProjectFile::makefile(others, Some(&name));
}

fn read_if_present(path: &Path) -> io::Result<Option<Vec<u8>>> {
    match fs::metadata(path) {
        Ok(metadata) if metadata.is_file() => fs::read(path).map(Some),
        Ok(_) => Err(io::Error::other("it is not a regular file")),
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
        Err(error) => Err(error),
    }
}

/// No file takes its place before all are complete.
fn write_all(files: &[(PathBuf, &str)]) -> Result<(), Failure> {
    let mut interrupts = Interrupts::defer()?;
    let mut new_folders = NewFolders::default();
    let mut staged = Vec::new();
    for (path, text) in files {
        new_folders.create_parents(path)?;
        staged.push(Staged::new(path, text.as_bytes(), Kind::Text)?);
    }
    interrupts.check()?;
    staged.into_iter().try_for_each(Staged::commit)
}

/// Folders that were created, outermost first. Dropping it removes those that stayed empty.
#[derive(Default)]
struct NewFolders(Vec<PathBuf>);

impl NewFolders {
    fn create_parents(&mut self, path: &Path) -> Result<(), Failure> {
        let parent = path.parent().filter(|it| !it.as_os_str().is_empty());
        let Some(folder) = parent.filter(|folder| !folder.is_dir()) else {
            return Ok(());
        };
        self.create_parents(folder)?;
        self.0.push(folder.to_owned());
        fs::create_dir_all(folder).map_err(Failure::cannot("create", folder))
    }
}

impl Drop for NewFolders {
    fn drop(&mut self) {
        for folder in self.0.iter().rev() {
            let _ = fs::remove_dir(folder);
        }
    }
}

/// 64-bit FNV-1a. Unlike the standard library's hashes, it is the same in every version.
fn checksum(bytes: &[u8]) -> String {
    let step = |hash: u64, &byte: &u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    format!("{:016x}", bytes.iter().fold(0xcbf2_9ce4_8422_2325, step))
}
