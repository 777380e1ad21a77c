//! Decides which files an output must not replace.

use super::Failure;
use super::depfile::is_depfile;
use super::input::STDIN_NAME;
use super::output::{Kind, identity, is_standard_output, through_links};
use super::pascal_text::is_pascal;
use same_file::Handle;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

const PASCAL_EXTENSIONS: [&str; 8] = ["pas", "pp", "p", "inc", "dpr", "dpk", "lpr", "text"];
const C_EXTENSIONS: [&str; 2] = ["c", "h"];

/// How ELF, Mach-O (64-bit, 32-bit and universal), Windows and WebAssembly programs start.
const EXECUTABLE_SIGNATURES: [&[u8]; 7] = [
    b"\x7fELF",
    b"\xcf\xfa\xed\xfe",
    b"\xce\xfa\xed\xfe",
    b"\xca\xfe\xba\xbe",
    b"MZ\x90\0",
    b"MZx\0",
    b"\0asm",
];

const C_BANNER: &[u8] = b"/* Translated by p2c ";

/// More than any comment that stands before a program's heading.
const SAMPLE_BYTES: u64 = 1 << 20;

/// Fails if `output` is one of `inputs` under whatever name, or seems to be any other source.
pub fn refuse_to_overwrite(output: &Path, kind: Kind, inputs: &[PathBuf]) -> Result<(), Failure> {
    refuse_to_overwrite_input(output, inputs)?;
    if !output.is_file() || is_standard_output(output) {
        return Ok(());
    }
    let sample = sample(output);
    if is_executable(&sample) || sample.starts_with(C_BANNER) {
        Ok(())
    } else if has_extension(output, &PASCAL_EXTENSIONS)
        || is_pascal(&sample) && !is_depfile(&sample)
    {
        Err(refusal(output, "is a source in Pascal"))
    } else if kind == Kind::Executable && has_extension(output, &C_EXTENSIONS) {
        Err(refusal(output, "is a source in C"))
    } else {
        Ok(())
    }
}

/// For an output that is not C, and so has no business in a C file even if p2c wrote that.
pub fn refuse_to_overwrite_any_source(output: &Path, inputs: &[PathBuf]) -> Result<(), Failure> {
    refuse_to_overwrite(output, Kind::Text, inputs)?;
    match output.is_file() && !is_standard_output(output) && has_extension(output, &C_EXTENSIONS) {
        true => Err(refusal(output, "is a source in C")),
        false => Ok(()),
    }
}

pub fn refuse_to_overwrite_input(output: &Path, inputs: &[PathBuf]) -> Result<(), Failure> {
    let mut inputs = inputs.iter().filter_map(|input| match input.to_str() {
        Some(STDIN_NAME) => Handle::stdin().ok(),
        _ => identity(input),
    });
    match identity(output).is_some_and(|file| inputs.any(|input| input == file)) {
        true => Err(refusal(output, "is a source of this program")),
        false => Ok(()),
    }
}

/// Whether nothing is there, or only an executable.
pub fn is_free_for_executable(path: &Path) -> bool {
    !path.exists() || (path.is_file() && is_executable(&sample(path)))
}

fn refusal(output: &Path, reason: &str) -> Failure {
    Failure::trouble(format!(
        "`{}` {reason} and will not be overwritten; name another output",
        output.display()
    ))
}

/// The start of a regular file. One that cannot be read has only its name to go by.
fn sample(path: &Path) -> Vec<u8> {
    let mut bytes = Vec::new();
    let _ = File::open(path).and_then(|file| file.take(SAMPLE_BYTES).read_to_end(&mut bytes));
    bytes
}

fn is_executable(sample: &[u8]) -> bool {
    (EXECUTABLE_SIGNATURES.iter()).any(|signature| sample.starts_with(signature))
}

/// A link's own name counts, and so does that of the file behind it.
fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    let names = [path, &through_links(path)];
    let mut found = names.into_iter().filter_map(Path::extension);
    found.any(|it| {
        extensions
            .iter()
            .any(|known| it.eq_ignore_ascii_case(known))
    })
}
