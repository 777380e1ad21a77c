//! Writes the files that an output was made from, as a rule for make.

use super::Failure;
use super::output::{self, Kind, through_links};
use super::protection::refuse_to_overwrite_any_source;
use std::path::{Path, PathBuf};

/// What follows the target. No source has a first line that ends so.
const AFTER_TARGET: &[u8] = b": \\\n";

pub struct Depfile {
    path: PathBuf,
    text: Vec<u8>,
}

impl Depfile {
    /// `inputs` has the main source first. Those that are not files, such as pipes, are left out.
    pub fn new(path: &Path, target: &Path, inputs: &[PathBuf]) -> Result<Depfile, Failure> {
        refuse_to_overwrite_any_source(path, inputs)?;
        let files = inputs.iter().enumerate().filter(|(_, it)| it.is_file());
        let (mut prerequisites, mut empty_rules) = (Vec::new(), Vec::new());
        for (index, file) in files {
            prerequisites.push([b" ", &*escaped(file, Side::Prerequisite)?].concat());
            // Without a rule, make would stop at a file that has been deleted.
            if index > 0 {
                empty_rules.extend([b"\n", &*escaped(file, Side::Target)?, b":\n"].concat());
            }
        }
        let text = [
            &escaped(target, Side::Target)?,
            AFTER_TARGET,
            &prerequisites.join(&b" \\\n"[..]),
            b"\n",
            &empty_rules,
        ];
        let depfile = Depfile {
            path: path.to_owned(),
            text: text.concat(),
        };
        depfile.refuse_to_be(target)?;
        Ok(depfile)
    }

    /// Fails if it would take the place of another output.
    pub fn refuse_to_be(&self, output: &Path) -> Result<(), Failure> {
        let is_device = output.exists() && !output.is_file();
        match !is_device && resolved(&self.path) == resolved(output) {
            true => Err(Failure::trouble(format!(
                "`{}` is an output already; name another file for `--depfile`",
                self.path.display()
            ))),
            false => Ok(()),
        }
    }

    pub fn write(&self) -> Result<(), Failure> {
        match self.path == Path::new("-") {
            true => output::print(&self.text),
            false => output::write(&self.path, &self.text, Kind::Text),
        }
    }
}

/// Whether p2c wrote it. A rule for a target such as `program` could pass for Pascal.
pub fn is_depfile(text: &[u8]) -> bool {
    let mut lines = text.split_inclusive(|&byte| byte == b'\n');
    lines.next().is_some_and(|it| it.ends_with(AFTER_TARGET))
}

/// The one name of a file that need not exist yet, in folders that need not either.
fn resolved(path: &Path) -> PathBuf {
    let path = Path::new(".").join(through_links(path));
    let mut existing = path.ancestors().filter_map(|ancestor| {
        let rest = path.strip_prefix(ancestor).ok()?;
        Some(ancestor.canonicalize().ok()?.join(rest))
    });
    existing.next().unwrap_or(path.clone())
}

#[derive(Clone, Copy, PartialEq)]
enum Side {
    Target,
    Prerequisite,
}

/// Wildcards stay as they are: make takes one that matches nothing for a name, and CMake would
/// not remove a backslash before it.
fn escaped(path: &Path, side: Side) -> Result<Vec<u8>, Failure> {
    let mut name = path.as_os_str().as_encoded_bytes().to_owned();
    if cfg!(windows) {
        (name.iter_mut().filter(|it| **it == b'\\')).for_each(|it| *it = b'/');
    }
    let is_archive_member = name.ends_with(b")") && name.contains(&b'(');
    if name.iter().any(u8::is_ascii_control) || name.ends_with(b"\\") || is_archive_member {
        return Err(Failure::trouble(format!(
            "make has no way to spell `{}`; rename it, or leave out `--depfile`",
            path.display()
        )));
    }
    let mut text = Vec::new();
    for (index, &byte) in name.iter().enumerate() {
        match (byte, side) {
            (b'$', _) => text.extend(b"$$"),
            // No backslash keeps it from making an assignment of the line.
            (b'=', _) => text.extend(b"$(strip =)"),
            (b':', _) if cfg!(windows) && index == 1 => text.push(byte),
            (b' ' | b'#' | b':', _) | (b'%', Side::Target) | (b'|', Side::Prerequisite) => {
                push_quoted(&mut text, byte);
            }
            // make looks for it twice, and each time removes one level of backslashes.
            (b';', _) => {
                push_quoted(&mut text, byte);
                text.pop();
                push_quoted(&mut text, byte);
            }
            _ => text.push(byte),
        }
    }
    // `&:` would be the mark of a group of targets.
    if side == Side::Target && text.ends_with(b"&") {
        text.push(b' ');
    }
    Ok(text)
}

/// Backslashes are plain characters, except right before a special one.
fn push_quoted(text: &mut Vec<u8>, special: u8) {
    let backslashes = text.iter().rev().take_while(|&&it| it == b'\\').count();
    text.extend(std::iter::repeat_n(b'\\', backslashes + 1));
    text.push(special);
}
