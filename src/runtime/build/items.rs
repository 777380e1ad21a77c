//! Splits a C file into items, and finds the names that each defines and mentions.

use std::collections::BTreeSet;

use crate::callables::Arity;
use crate::tokens::{Kind, Token, tokenize};

/// One top-level declaration, function, `#define`, `#include` or conditional block.
#[derive(Default)]
pub struct Item {
    pub comment: String,
    /// The item as a single file needs it: definitions made `static`, prototypes left out.
    pub code: String,
    /// Macros, types and enumerators.
    pub declares: Vec<String>,
    /// Functions and variables, each with a declaration that may precede its definition.
    pub defines: Vec<(String, String)>,
    /// The names of prototypes and `extern` variables.
    pub promises: Vec<String>,
    /// A prototype as a single file needs it.
    pub prototype: Option<String>,
    /// The comment that ends its last line.
    pub remark: String,
    /// Functions, whether promised or defined, and function-like macros.
    pub callables: Vec<(String, Arity)>,
    /// Each `#include`'s operand, with its quotes or angle brackets.
    pub includes: Vec<String>,
    pub mentions: BTreeSet<String>,
}

pub fn split(text: &str) -> Vec<Item> {
    let tokens = tokenize(text);
    let mut rest = without_guard(&tokens);
    let mut items = Vec::new();
    let mut comment = "";
    while let Some(first) = rest.first() {
        if first.kind == Kind::Comment {
            comment = if text[first.end()..].starts_with("\n\n") {
                ""
            } else {
                first.text
            };
            rest = &rest[1..];
            continue;
        }
        let (own, after) = rest.split_at(item_length(rest, text));
        let mut item = Item {
            comment: std::mem::take(&mut comment).to_owned(),
            ..Item::default()
        };
        item.read(own, text);
        if let Some(last) = own.last().filter(|last| last.kind == Kind::Comment) {
            last.text.clone_into(&mut item.remark);
        }
        items.push(item);
        rest = after;
    }
    items
}

fn without_guard<'t, 'a>(tokens: &'t [Token<'a>]) -> &'t [Token<'a>] {
    let is_guard = |t: &Token| t.text.starts_with("#ifndef P2C_") && t.text.ends_with("_H");
    let guard = tokens.iter().position(is_guard);
    let end = tokens
        .iter()
        .rposition(|token| token.directive_name() == "endif");
    guard
        .zip(end)
        .map_or(tokens, |(guard, end)| &tokens[guard + 2..end])
}

/// How many tokens the first item has, with a comment that ends its last line.
fn item_length(tokens: &[Token], text: &str) -> usize {
    let length = match tokens[0].kind {
        Kind::Directive => block_length(tokens),
        _ => declaration_length(tokens),
    };
    let is_trailing = |next: &Token| {
        next.kind == Kind::Comment && !text[tokens[length - 1].end()..next.start].contains('\n')
    };
    length + usize::from(tokens.get(length).is_some_and(is_trailing))
}

fn block_length(tokens: &[Token]) -> usize {
    let mut depth = 0;
    let last = tokens.iter().position(|token| {
        match token.directive_name() {
            "if" | "ifdef" | "ifndef" => depth += 1,
            "endif" => depth -= 1,
            _ => {}
        }
        depth == 0
    });
    last.expect("conditional blocks end") + 1
}

/// A declaration ends at a semicolon outside braces, and a function with its body.
fn declaration_length(tokens: &[Token]) -> usize {
    let body = tokens
        .iter()
        .position(|token| matches!(token.text, "{" | ";" | "="));
    let is_function = body.is_some_and(|i| tokens[i].text == "{" && tokens[i - 1].text == ")");
    let mut depth = 0;
    let last = tokens.iter().position(|token| {
        depth += i32::from(token.text == "{") - i32::from(token.text == "}");
        depth == 0 && token.text == if is_function { "}" } else { ";" }
    });
    last.unwrap_or_else(|| panic!("unbalanced braces after `{}`", tokens[0].text)) + 1
}

impl Item {
    fn read(&mut self, tokens: &[Token], text: &str) {
        let mut copied = tokens[0].start;
        let mut rest = tokens;
        while let Some(first) = rest.first() {
            let is_code = !matches!(first.kind, Kind::Comment | Kind::Directive);
            let (part, after) = rest.split_at(if is_code { declaration_length(rest) } else { 1 });
            let end = part[part.len() - 1].end();
            self.code += &text[copied..first.start];
            if is_code {
                self.read_declaration(part, text);
            } else {
                self.read_directive(first);
                self.code += first.text;
            }
            (copied, rest) = (end, after);
        }
    }

    fn read_directive(&mut self, token: &Token) {
        let parts = token.directive();
        match token.directive_name() {
            "include" => {
                let operand = token.text[1..][parts[1].start..].split_whitespace().next();
                self.includes.extend(operand.map(str::to_owned));
            }
            "define" => {
                self.declares.push(parts[1].text.to_owned());
                let opens_parameters =
                    |next: &Token| next.text == "(" && next.start == parts[1].end();
                if parts.get(2).is_some_and(opens_parameters) {
                    self.add_callable(&parts[1..]);
                }
                self.mention(&parts[2..]);
            }
            _ => self.mention(&parts),
        }
    }

    fn read_declaration(&mut self, tokens: &[Token], text: &str) {
        let source = &text[tokens[0].start..tokens[tokens.len() - 1].end()];
        let head_length = tokens
            .iter()
            .position(|token| matches!(token.text, "{" | ";" | "="));
        let (head, tail) = tokens.split_at(head_length.expect("declarations end"));
        let has = |word| head.iter().any(|token| token.text == word);
        let names = declared_names(tokens);
        self.declares.extend(tags_and_enumerators(tokens));
        if let Some(name) = function_name(head).filter(|_| !has("typedef")) {
            self.add_callable(&head[name..]);
        }

        if has("typedef") || names.is_empty() {
            self.declares.extend(names);
            self.mention(&without_tag_pointers(tokens));
            self.code += source;
        } else if has("extern") || (tail[0].text == ";" && function_name(head).is_some()) {
            self.promises.extend(names);
            self.prototype = (!has("extern") && !has("static")).then(|| made_static(source));
        } else {
            let head_length = text[tokens[0].start..tail[0].start].trim_end().len();
            let (heading, body) = source.split_at(head_length);
            let mut heading = if has("static") {
                heading.to_owned()
            } else {
                made_static(heading)
            };
            // Variables that are declared together are sliced together, needed or not.
            if names.len() > 1 {
                heading = heading.replacen("static", "static P2C_UNUSED", 1);
                self.mentions.insert("P2C_UNUSED".to_owned());
            }
            self.defines
                .extend(names.into_iter().map(|name| (name, format!("{heading};"))));
            self.mention(tokens);
            self.code += &(heading + body);
        }
    }

    /// `tokens` start with a name and its parameters.
    fn add_callable(&mut self, tokens: &[Token]) {
        self.callables
            .push((tokens[0].text.to_owned(), Arity::of(&tokens[1..])));
    }

    /// Notes every word but the names of members.
    fn mention(&mut self, tokens: &[Token]) {
        for (i, token) in tokens.iter().enumerate() {
            let before = |n| i.checked_sub(n).map_or("", |j| tokens[j].text);
            let is_member = before(1) == "." || (before(2), before(1)) == ("-", ">");
            if token.kind == Kind::Word && !is_member {
                self.mentions.insert(token.text.to_owned());
            }
            self.mention(&token.directive());
        }
    }
}

/// The words of a declaration.
pub fn words(declaration: &str) -> impl Iterator<Item = &str> {
    let tokens = tokenize(declaration).into_iter();
    tokens.filter_map(|token| (token.kind == Kind::Word).then_some(token.text))
}

/// The heading with `static` before it, and its continuation lines still aligned.
fn made_static(heading: &str) -> String {
    format!("static {}", heading.replace('\n', "\n       "))
}

fn is_runtime_name(word: &str) -> bool {
    word.starts_with("p2c_") || word.starts_with("P2C_") || matches!(word, "input" | "output")
}

/// Where the name stands, if this is the head of a function.
fn function_name(head: &[Token]) -> Option<usize> {
    let parenthesis = head.iter().position(|token| token.text == "(")?;
    let name = parenthesis - 1;
    (head[parenthesis + 1].text != "*" && is_runtime_name(head[name].text)).then_some(name)
}

/// The names of a declaration's declarators: `a` in `T *a[2] = ...`, `T a(...)` and `T (*a)(...)`.
fn declared_names(tokens: &[Token]) -> Vec<String> {
    let mut names = Vec::new();
    let mut depth = 0;
    let mut in_initializer = false;
    for (i, pair) in tokens.windows(2).enumerate() {
        let (word, next) = (pair[0].text, pair[1].text);
        match word {
            "(" | "[" | "{" => depth += 1,
            ")" | "]" | "}" => depth -= 1,
            "=" | "," if depth == 0 => in_initializer = word == "=",
            _ => {}
        }
        let before = |n| i.checked_sub(n).map_or("", |j| tokens[j].text);
        let is_plain = depth == 0
            && (matches!(next, ";" | "," | "=" | "[") || next == "(" && tokens[i + 2].text != "*");
        let is_pointer = depth == 1 && (before(2), before(1)) == ("(", "*") && names.is_empty();
        if (is_plain || is_pointer)
            && !in_initializer
            && is_runtime_name(word)
            && !is_tag(before(1))
        {
            names.push(word.to_owned());
        }
    }
    names
}

fn is_tag(keyword: &str) -> bool {
    matches!(keyword, "struct" | "union" | "enum")
}

fn tags_and_enumerators(tokens: &[Token]) -> Vec<String> {
    let words = tokens.iter().filter(|token| token.kind != Kind::Comment);
    let words: Vec<_> = words.map(|token| token.text).collect();
    let mut names = Vec::new();
    let mut in_enumeration = false;
    for window in words.windows(3) {
        in_enumeration = window[0] == "enum" || in_enumeration && !matches!(window[0], "}" | ";");
        let defines_tag = is_tag(window[0]) && window[2] == "{";
        let is_enumerator = in_enumeration && matches!(window[0], "{" | ",");
        if (defines_tag || is_enumerator) && is_runtime_name(window[1]) {
            names.push(window[1].to_owned());
        }
    }
    names
}

/// A type needs no definition of a `struct` that it only points to.
fn without_tag_pointers<'a>(tokens: &[Token<'a>]) -> Vec<Token<'a>> {
    let is_pointed_to = |i: usize| i > 0 && is_tag(tokens[i - 1].text) && tokens[i + 1].text == "*";
    (0..tokens.len())
        .filter(|&i| !is_pointed_to(i))
        .map(|i| tokens[i])
        .collect()
}
