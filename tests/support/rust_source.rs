//! The files of `src/`, as tokens.

use std::fs;
use std::path::Path;

pub struct RustFile {
    /// Such as `src/check/mod.rs`.
    pub path: String,
    /// Words, literals, `::`, `->` and single characters, with no comments.
    pub tokens: Vec<String>,
}

/// The files of the library and the command. The build script is a crate of its own.
pub fn rust_files() -> Vec<RustFile> {
    let mut files = Vec::new();
    let mut pending = vec!["src".to_owned()];
    while let Some(path) = pending.pop() {
        if path.ends_with(".rs") {
            let tokens = tokenize(&fs::read_to_string(&path).expect("a readable file"));
            files.push(RustFile { path, tokens });
        } else if Path::new(&path).is_dir() && path != "src/runtime/build" {
            let entries = fs::read_dir(&path).expect("a readable folder").flatten();
            pending.extend(entries.map(|it| format!("{path}/{}", it.file_name().display())));
        }
    }
    files
}

impl RustFile {
    pub fn top_module(&self) -> &str {
        self.path.split(['/', '.']).nth(1).expect("a file in src")
    }
}

fn tokenize(text: &str) -> Vec<String> {
    let mut tokens = Vec::new();
    let mut rest = text.trim_start();
    while !rest.is_empty() {
        let (token, after) = rest.split_at(token_length(rest));
        if !token.starts_with("//") && !token.starts_with("/*") {
            tokens.push(token.to_owned());
        }
        rest = after.trim_start();
    }
    tokens
}

fn token_length(text: &str) -> usize {
    let through = |from: usize, end: &str| {
        text[from..]
            .find(end)
            .map_or(text.len(), |at| from + at + end.len())
    };
    let word = text.find(|c: char| !c.is_alphanumeric() && c != '_');
    let word = word.unwrap_or(text.len());
    let after_hashes = text[word..].trim_start_matches('#');
    if matches!(&text[..word], "r" | "br") && after_hashes.starts_with('"') {
        let quote = text.len() - after_hashes.len();
        return through(quote + 1, &format!("\"{}", &text[word..quote]));
    }
    let mut characters = text.chars();
    match [(); 3].map(|()| characters.next().unwrap_or(' ')) {
        _ if word > 0 => word,
        ['/', '/', _] => through(2, "\n"),
        ['/', '*', _] => through(2, "*/"),
        [':', ':', _] | ['-', '>', _] => 2,
        ['\'', '\\', _] => through(3, "'"),
        ['\'', character, '\''] => character.len_utf8() + 2,
        ['"', ..] => string_length(text.as_bytes()),
        [first, ..] => first.len_utf8(),
    }
}

fn string_length(text: &[u8]) -> usize {
    let mut at = 1;
    while text[at] != b'"' {
        at += if text[at] == b'\\' { 2 } else { 1 };
    }
    at + 1
}
