//! Holds the C in `tests/snapshots` and in the documentation to what p2c really writes.

mod support;

use libtest_mimic::{Arguments, Failed, Trial};
use std::fs;
use std::path::Path;
use std::process::ExitCode;
use support::{arguments_of, expect, is_blessing, pascal_files, user_code};

const PAGES: [&str; 2] = ["README.md", "docs/porting.md"];

fn main() -> ExitCode {
    let mut trials = Vec::new();
    for source in pascal_files(Path::new("tests/snapshots")) {
        let snapshot = source.with_extension("c");
        trials.push(Trial::test(snapshot.display().to_string(), move || {
            let c = user_code(&source, &unchecked(arguments_of(&source).0))?;
            expect(&snapshot, c.as_bytes(), is_blessing())
        }));
    }
    for page in PAGES {
        let examples = examples(&fs::read_to_string(page).unwrap_or_default());
        if examples.is_empty() {
            trials.push(Trial::test(page, || {
                Err("it shows no Pascal with its C".into())
            }));
        }
        for example in examples {
            let name = format!("{page}:{}", example.line);
            trials.push(Trial::test(name, move || example.check()));
        }
    }
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
}

/// The flags, with `--checks none` unless they name another level.
fn unchecked(mut flags: Vec<String>) -> Vec<String> {
    flags.insert(0, "--checks=none".to_owned());
    flags
}

/// A `pascal` block of a page, and the `c` block that follows it.
struct Example {
    line: usize,
    flags: Vec<String>,
    pascal: String,
    c: String,
}

fn examples(page: &str) -> Vec<Example> {
    let mut examples = Vec::new();
    let (mut pending, mut previous) = (None, "");
    let mut lines = page.lines().zip(1..);
    while let Some((text, line)) = lines.next() {
        if let Some(language) = text.strip_prefix("```") {
            let body = lines.by_ref().take_while(|(text, _)| *text != "```");
            let body: String = body.map(|(text, _)| format!("{text}\n")).collect();
            let flags = previous.strip_prefix("<!-- p2c").unwrap_or_default();
            match (language, pending.take()) {
                ("pascal", _) => pending = Some((line, flags.trim_end_matches("-->"), body)),
                ("c", Some((line, flags, pascal))) => examples.push(Example {
                    line,
                    flags: unchecked(shlex::split(flags).expect("balanced quotes")),
                    pascal,
                    c: body,
                }),
                _ => {}
            }
        }
        previous = text;
    }
    examples
}

impl Example {
    /// Each run of lines between ellipses must be in the real output, in order.
    fn check(&self) -> Result<(), Failed> {
        let folder = tempfile::tempdir()?;
        let source = folder.path().join("prog.pas");
        fs::write(&source, &self.pascal)?;
        let real = user_code(&source, &self.flags)?;
        let real_lines: Vec<_> = real.lines().map(str::trim).collect();
        let shown: Vec<_> = self.c.lines().map(str::trim).collect();
        let runs = shown.split(|&line| line == "..." || line == "/* ... */");
        let mut rest = &real_lines[..];
        for run in runs.filter(|run| !run.is_empty()) {
            let Some(at) = rest.windows(run.len()).position(|lines| lines == run) else {
                return Err(
                    format!("the page has\n{}\n\np2c writes\n{real}", run.join("\n")).into(),
                );
            };
            rest = &rest[at + run.len()..];
        }
        Ok(())
    }
}
