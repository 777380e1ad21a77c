//! Guesses whether text is Pascal, with errors or not, and whether a program, a unit or a piece.
//!
//! The translator cannot say, because it refuses pieces and the dialects that it does not know.

/// Words that start a source, and with which no C file starts.
const OPENING_WORDS: &str = "program unit library module uses interface implementation label \
    type var procedure function constructor destructor overlay segment begin";

/// The openers and closers of comments and strings. Some compilers had C's preprocessor.
const SKIPPED: [(&str, &str); 7] = [
    ("{", "}"),
    ("(*", "*)"),
    ("/*", "*/"),
    ("//", "\n"),
    ("#", "\n"),
    ("'", "'"),
    ("\"", "\""),
];

pub fn is_pascal(bytes: &[u8]) -> bool {
    // A macro in C may go on over several lines.
    let text = plain_ascii(bytes).replace("\\\n", " ");
    let text = text.trim_start();
    if text.starts_with("{$") || text.starts_with("(*") {
        return true;
    }
    let tokens = tokens(text);
    match tokens[..] {
        // A comment alone, unless it is JSON.
        [] => text.starts_with('{') && !text.contains("\":"),
        ["enum" | "struct" | "union", ..] => false,
        [.., "end", "."] | ["const", _, "=" | ":", ..] => true,
        // Declarations without their keyword, or statements.
        [_, ";"] | [_, "=" | ":" | "," | "(" | ";", .., ";"] => true,
        [.., ";" | "end"] if tokens.contains(&":=") => true,
        [first, ..] => OPENING_WORDS.split(' ').any(|word| word == first),
    }
}

/// What a file of Pascal seems to be.
#[derive(PartialEq)]
pub enum Role {
    Program,
    /// With its name in lower case.
    Unit(String),
    /// It has only the start or only the end of a program. So has a program without a heading or
    /// with an error, and so may an include file.
    Unsure,
    /// It has neither.
    Piece,
}

pub fn role(bytes: &[u8]) -> Role {
    let text = plain_ascii(bytes);
    let tokens = tokens(text.trim_start());
    let has_end = || tokens.windows(2).any(|it| it == ["end", "."]);
    match tokens[..] {
        ["unit", name, ";" | ".", ..] => Role::Unit(name.to_owned()),
        ["program", ..] if has_end() => Role::Program,
        ["program" | "unit" | "library" | "module" | "uses", ..] => Role::Unsure,
        _ if has_end() => Role::Unsure,
        _ => Role::Piece,
    }
}

/// Leaving out all else makes UTF-16 and every code page alike.
fn plain_ascii(bytes: &[u8]) -> String {
    let is_plain = |byte: &&u8| byte.is_ascii_graphic() || byte.is_ascii_whitespace();
    let characters = bytes.iter().filter(is_plain).map(|&byte| match byte {
        b'\r' => '\n',
        _ => char::from(byte.to_ascii_lowercase()),
    });
    characters.collect()
}

/// Words and symbols, without comments and strings.
fn tokens(mut text: &str) -> Vec<&str> {
    let mut tokens = Vec::new();
    while !text.is_empty() {
        if let Some((opener, closer)) = SKIPPED.iter().find(|(it, _)| text.starts_with(it)) {
            let inside = &text[opener.len()..];
            // A stray quote must not hide the lines after it.
            let end = match opener == closer {
                true => inside.find(|it| it == '\n' || closer.starts_with(it)),
                false => inside.find(closer),
            };
            text = end.map_or("", |end| &inside[end + closer.len()..]);
        } else {
            let is_in_word = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
            let word = text.bytes().take_while(is_in_word).count();
            let symbol = if text.starts_with(":=") { 2 } else { 1 };
            let (token, rest) = text.split_at(word.max(symbol));
            tokens.push(token);
            text = rest;
        }
        text = text.trim_start();
    }
    tokens
}
