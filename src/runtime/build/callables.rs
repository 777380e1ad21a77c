//! Prints the enum `Runtime`: the functions and function-like macros of the runtime's headers.

use std::collections::BTreeMap;

use crate::tokens::Token;

/// How many arguments a call has.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Arity {
    fixed: usize,
    is_variadic: bool,
}

impl Arity {
    /// Reads the parameter list with which `tokens` start.
    pub fn of(tokens: &[Token]) -> Self {
        let mut depth = 0;
        let mut outermost = Vec::new();
        for token in tokens {
            depth += i32::from(token.text == "(") - i32::from(token.text == ")");
            match depth {
                0 => break,
                1 => outermost.push(token.text),
                _ => {}
            }
        }
        let parameters = outermost[1..].split(|&text| text == ",");
        Self {
            fixed: parameters
                .filter(|words| !matches!(words, [] | ["void"] | [".", ..]))
                .count(),
            is_variadic: outermost.contains(&"."),
        }
    }
}

pub fn to_rust<'a>(callables: impl Iterator<Item = &'a (String, Arity)>) -> String {
    let mut arities = BTreeMap::new();
    for (name, arity) in callables {
        let first = *arities.entry(name).or_insert(arity);
        assert!(first == arity, "the parameters of `{name}` vary");
    }
    let (mut members, mut names, mut counts) = (String::new(), String::new(), String::new());
    for (name, Arity { fixed, is_variadic }) in arities {
        let member = member_name(name);
        let or_more = if *is_variadic { ".." } else { "" };
        members += &format!("{member},\n");
        names += &format!("Self::{member} => {name:?},\n");
        counts += &format!("Self::{member} => matches!(count, {fixed}{or_more}),\n");
    }
    format!(
        "#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]\n\
         pub enum Runtime {{\n{members}}}\n\
         impl Runtime {{\n\
         pub const fn name(self) -> &'static str {{ match self {{\n{names}}} }}\n\
         pub fn takes(self, count: usize) -> bool {{ match self {{\n{counts}}} }}\n\
         }}\n"
    )
}

fn member_name(name: &str) -> String {
    let capitalized = |word: &str| word[..1].to_uppercase() + &word[1..].to_lowercase();
    let words: String = name.split('_').skip(1).map(capitalized).collect();
    let is_macro = name.starts_with("P2C_");
    words + if is_macro { "Macro" } else { "" }
}
