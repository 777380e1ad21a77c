//! Tests whose sources are made on the spot: odd bytes, huge sizes, and tables of small slips.

mod directives;
mod forms;
mod limits;
mod oddities;
mod other_dialects;
mod recovery;
mod slips;
mod text;

use p2c::{Diagnostic, MemoryFiles, Options, Severity, Translation};
use std::path::Path;
use std::process::Command;

/// Translates `main.pas`, which has the `others` beside it.
fn translate_with(
    source: impl AsRef<[u8]>,
    others: &[(&str, &str)],
    options: &Options,
) -> Translation<String> {
    let mut files = MemoryFiles::default();
    files.insert("main.pas", source.as_ref());
    for (name, text) in others {
        files.insert(name, *text);
    }
    p2c::translate(Path::new("main.pas"), source.as_ref(), options, &files)
}

fn translate(source: impl AsRef<[u8]>) -> Translation<String> {
    translate_with(source, &[], &Options::default())
}

#[track_caller]
fn accepted(translation: Translation<String>) -> String {
    match translation.output {
        Some(c) => c,
        None => panic!("refused: {}", first_error(translation)),
    }
}

#[track_caller]
fn first_error(translation: Translation<String>) -> Diagnostic {
    let mut diagnostics = translation.diagnostics.into_iter();
    let error = diagnostics.find(|diagnostic| diagnostic.severity == Severity::Error);
    error.expect("an error")
}

/// What the translated program prints.
#[track_caller]
fn output_of(translation: Translation<String>) -> Vec<u8> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("main.c"), accepted(translation)).unwrap();
    let mut cc = Command::new("cc");
    cc.args("-std=c99 -pedantic -Wall -Wextra -Werror main.c -o main -lm".split(' '));
    succeed(cc.current_dir(&folder));
    succeed(&mut Command::new(folder.path().join("main")))
}

/// The command's standard output.
#[track_caller]
fn succeed(command: &mut Command) -> Vec<u8> {
    let output = command.output().unwrap();
    let complaint = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{command:?}: {complaint:.2000}");
    output.stdout
}

/// A program whose statements start on line 4.
fn with_statements(statements: &str) -> String {
    format!("program t(output);\nvar a, b: integer;\nbegin\n{statements}\nend.\n")
}

/// A program whose declarations start on line 2.
fn with_declarations(declarations: &str) -> String {
    format!("program t(output);\n{declarations}\nbegin\nend.\n")
}
