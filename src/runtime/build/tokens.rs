//! Just enough of C's lexical structure to find where items end and which names they mention.

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Word,
    Comment,
    /// A whole preprocessor line, with its continuations.
    Directive,
    Other,
}

#[derive(Clone, Copy)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub start: usize,
}

impl<'a> Token<'a> {
    pub fn end(&self) -> usize {
        self.start + self.text.len()
    }

    /// The tokens of a directive after its `#`; none for any other token.
    pub fn directive(&self) -> Vec<Token<'a>> {
        match self.kind {
            Kind::Directive => scan(&self.text[1..], false),
            _ => Vec::new(),
        }
    }

    /// `define` for `#define`, and so on; empty for any other token.
    pub fn directive_name(&self) -> &'a str {
        self.directive().first().map_or("", |name| name.text)
    }
}

pub fn tokenize(text: &str) -> Vec<Token<'_>> {
    scan(text, true)
}

fn scan(text: &str, directives: bool) -> Vec<Token<'_>> {
    let is_word = |c: char| c.is_ascii_alphanumeric() || c == '_';
    let mut tokens = Vec::new();
    let mut rest = text.trim_start();
    while let Some(first) = rest.chars().next() {
        let (kind, length) = match first {
            '/' if rest.starts_with("/*") => {
                (Kind::Comment, rest.find("*/").expect("comments end") + 2)
            }
            '/' if rest.starts_with("//") => (Kind::Comment, unescaped(rest, '\n')),
            '#' if directives => (Kind::Directive, unescaped(rest, '\n')),
            '"' | '\'' => (Kind::Other, unescaped(&rest[1..], first) + 2),
            _ if is_word(first) => (Kind::Word, rest.find(|c| !is_word(c)).unwrap_or(rest.len())),
            _ => (Kind::Other, first.len_utf8()),
        };
        tokens.push(Token {
            kind,
            text: &rest[..length],
            start: text.len() - rest.len(),
        });
        rest = rest[length..].trim_start();
    }
    tokens
}

/// The offset of the first `wanted` that no backslash escapes, or else the length.
fn unescaped(text: &str, wanted: char) -> usize {
    let mut characters = text.char_indices();
    while let Some((offset, character)) = characters.next() {
        if character == wanted {
            return offset;
        }
        if character == '\\' {
            characters.next();
        }
    }
    text.len()
}
