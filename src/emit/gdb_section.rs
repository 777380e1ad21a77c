//! The C that puts the script for gdb into an executable.

use super::{literal, render};
use crate::runtime::gdb::SCRIPT;
use askama::Template;

/// C99 promises string literals of 4,095 characters, and a line grows by its escapes.
const LINES_IN_A_LITERAL: usize = 25;

#[derive(Template)]
#[template(path = "gdb_section.c.j2")]
struct SectionTemplate {
    /// Runs of C literals, each with one line of assembler.
    runs: Vec<Vec<String>>,
}

pub fn gdb_section() -> String {
    // The 4 says that the name of a script in Python follows, and then its text.
    let opening = [".byte 4".to_owned(), ascii("p2c-pascal.py")];
    let lines = opening.into_iter().chain(SCRIPT.lines().map(ascii));
    let lines = lines.chain([".byte 0".to_owned()]).map(|line| {
        let mut quoted = String::new();
        literal::string(&mut quoted, format!("{line}\n").as_bytes());
        quoted
    });
    let lines: Vec<_> = lines.collect();
    let runs = lines.chunks(LINES_IN_A_LITERAL).map(<[_]>::to_vec);
    render(SectionTemplate {
        runs: runs.collect(),
    })
}

fn ascii(line: &str) -> String {
    let escaped = line.replace('\\', r"\\").replace('"', r#"\""#);
    format!(r#".ascii "{escaped}\n""#)
}
