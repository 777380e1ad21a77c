//! Just enough of Rust's syntax to tell what a file imports and implements.

use crate::rust_source::RustFile;
use std::collections::BTreeSet;

type Segments = Vec<String>;

impl RustFile {
    fn module(&self) -> Segments {
        let parts = self.path.trim_end_matches(".rs").split('/').skip(1);
        let parts = parts.filter(|part| !matches!(*part, "mod" | "lib" | "main"));
        ["crate"]
            .into_iter()
            .chain(parts)
            .map(str::to_owned)
            .collect()
    }

    fn token(&self, at: usize) -> &str {
        self.tokens.get(at).map_or("", String::as_str)
    }

    fn declares_module(&self, name: &str) -> bool {
        self.tokens.windows(2).any(|pair| pair == ["mod", name])
    }

    /// The paths into this crate, imported or written in place, each spelled from `crate`.
    pub fn paths(&self) -> Vec<Segments> {
        let mut paths = Vec::new();
        let mut module = self.module();
        let mut braces_open_module = Vec::new();
        let mut at = 0;
        while at < self.tokens.len() {
            let word = self.token(at);
            let is_path = self.token(at + 1) == "::";
            if is_path && (matches!(word, "crate" | "super" | "self") || self.declares_module(word))
            {
                self.read_tree(&mut at, module.clone(), &mut paths);
                continue;
            }
            if word == "{" {
                let opens_module = self.token(at.wrapping_sub(2)) == "mod";
                module.extend(opens_module.then(|| self.tokens[at - 1].clone()));
                braces_open_module.push(opens_module);
            } else if word == "}" && braces_open_module.pop() == Some(true) {
                module.pop();
            }
            at += 1;
        }
        paths
    }

    /// Reads `a::b` or `a::{b, c::*}`, which goes on from `path`.
    fn read_tree(&self, at: &mut usize, mut path: Segments, paths: &mut Vec<Segments>) {
        let word = self.token(*at);
        *at += 1;
        match word {
            "{" => {
                while self.token(*at) != "}" {
                    match self.token(*at) {
                        "," => *at += 1,
                        "as" => *at += 2,
                        _ => self.read_tree(at, path.clone(), paths),
                    }
                }
                *at += 1;
                return;
            }
            "crate" => path.truncate(1),
            "super" => path.truncate(path.len() - 1),
            "self" => {}
            name => path.push(name.to_owned()),
        }
        if self.token(*at) == "::" {
            *at += 1;
            self.read_tree(at, path, paths);
        } else {
            paths.push(path);
        }
    }

    /// The members of an enum do not count. Nor do the file's own items, which its inline tests
    /// import, or those of its child modules, which a `mod.rs` passes on.
    pub fn glob_imports_a_module(&self) -> bool {
        let own = self.module();
        self.paths().iter().any(|path| match &path[..] {
            [parent @ .., name, star] if star == "*" && !name.starts_with(char::is_uppercase) => {
                parent != own && path[..path.len() - 1] != own
            }
            _ => false,
        })
    }

    /// The types that have an `impl` block here.
    pub fn implemented_types(&self) -> BTreeSet<&str> {
        let starts_item =
            |at: usize| matches!(self.token(at.wrapping_sub(1)), "" | ";" | "]" | "{" | "}");
        let blocks =
            (0..self.tokens.len()).filter(|&at| self.token(at) == "impl" && starts_item(at));
        blocks.filter_map(|at| self.implemented_type(at)).collect()
    }

    /// The last word of the heading that is outside angle brackets.
    fn implemented_type(&self, start: usize) -> Option<&str> {
        let words = self.tokens[start..].iter().map(String::as_str);
        let mut depth = 0;
        let outside = words
            .take_while(|word| !matches!(*word, "{" | "where"))
            .filter(|&word| {
                depth += i32::from(word == "<") - i32::from(word == ">");
                depth == 0 && word.starts_with(char::is_alphabetic)
            });
        outside.last()
    }
}
