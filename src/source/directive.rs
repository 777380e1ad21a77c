//! The text of `{$...}` directives, and of the include lines of the classic dialects.

use super::Mode;

#[derive(Debug, PartialEq, Eq)]
pub(super) enum Directive<'a> {
    /// Letters, each on or off.
    Switches(Vec<(u8, bool)>),
    Include(&'a str),
    Define(&'a str),
    Undefine(&'a str),
    If(Condition<'a>),
    ElseIf(Condition<'a>),
    Else,
    EndIf,
    Mode(Mode),
    /// `{$L file}`, with an object file for DOS.
    LinkObject,
    /// It has no meaning for the translation, such as `{$M 16384,0,0}`.
    Ignored,
}

impl Directive<'_> {
    /// Whether it is an include, or a part of a conditional.
    pub fn chooses_text(&self) -> bool {
        use Directive::*;
        matches!(self, Include(_) | If(_) | ElseIf(_) | Else | EndIf)
    }
}

#[derive(Debug, PartialEq, Eq)]
pub(super) enum Condition<'a> {
    Defined(&'a str, bool),
    Switch(u8, bool),
    /// The text after `$IF`.
    Expression(&'a str),
}

/// The directive in the text after `{$`; `None` for a comment that merely starts with `$`.
pub(super) fn parse(text: &str) -> Option<Directive<'_>> {
    let word = first_word(text);
    let argument = text[word.len()..].trim();
    let symbol = first_word(argument);
    let long_switch = |letter| {
        let is_on = argument.starts_with('+') || symbol.eq_ignore_ascii_case("on");
        Directive::Switches(vec![(letter, is_on)])
    };
    Some(match word.to_ascii_lowercase().as_str() {
        _ if switch(text).is_some() => Directive::Switches(switch_list(text)),
        "i" | "include" if !argument.is_empty() => Directive::Include(file_name(argument)),
        "l" if is_dos_object(file_name(argument)) => Directive::LinkObject,
        "define" => Directive::Define(symbol),
        "undef" => Directive::Undefine(symbol),
        "ifdef" => Directive::If(Condition::Defined(symbol, true)),
        "ifndef" => Directive::If(Condition::Defined(symbol, false)),
        "ifopt" => Directive::If(match switch(argument) {
            Some((letter, is_on)) => Condition::Switch(letter, is_on),
            None => Condition::Expression(argument),
        }),
        "if" => Directive::If(Condition::Expression(argument)),
        "elseif" => Directive::ElseIf(Condition::Expression(argument)),
        "else" => Directive::Else,
        "endif" | "ifend" => Directive::EndIf,
        "mode" => mode(symbol).map_or(Directive::Ignored, Directive::Mode),
        "rangechecks" => long_switch(b'r'),
        "overflowchecks" => long_switch(b'q'),
        "iochecks" => long_switch(b'i'),
        "booleval" => long_switch(b'b'),
        "varstringchecks" => long_switch(b'v'),
        "extendedsyntax" => long_switch(b'x'),
        "apptype" | "codepage" | "goto" | "hints" | "notes" | "warnings" => Directive::Ignored,
        _ if is_unspaced_include(text.trim_end()) => Directive::Include(text[1..].trim_end()),
        _ if word.len() == 1 => Directive::Ignored,
        _ => return None,
    })
}

/// The file that a line such as `#include "defs.h"` or `%INCLUDE 'defs.pas/NOLIST'` names, and
/// the length of the directive.
pub(super) fn include_line(line: &[u8]) -> Option<(&[u8], usize)> {
    let (word, rest) = line[1..]
        .trim_ascii_start()
        .split_at_checked("include".len())?;
    if !word.eq_ignore_ascii_case(b"include") {
        return None;
    }
    let (name, rest) = match rest.trim_ascii_start() {
        [opener @ (b'"' | b'\'' | b'<'), rest @ ..] => {
            let closer = if *opener == b'<' { b'>' } else { *opener };
            let length = memchr::memchr(closer, rest)?;
            (&rest[..length], &rest[length + 1..])
        }
        rest => rest.split_at(rest.iter().take_while(|&&c| c > b' ' && c != b';').count()),
    };
    let listing_option = [&b"/list"[..], b"/nolist"].into_iter().find_map(|option| {
        let (name, end) = name.split_at(name.len().checked_sub(option.len())?);
        (line[0] == b'%' && end.eq_ignore_ascii_case(option)).then_some(name)
    });
    let rest = rest.strip_prefix(b";").unwrap_or(rest);
    Some((listing_option.unwrap_or(name), line.len() - rest.len()))
}

pub(super) fn first_word(text: &str) -> &str {
    let end = text.find(|c: char| !c.is_ascii_alphanumeric() && c != '_');
    &text[..end.unwrap_or(text.len())]
}

fn switch(text: &str) -> Option<(u8, bool)> {
    match *text.as_bytes() {
        [letter, sign @ (b'+' | b'-'), ..] if letter.is_ascii_alphabetic() => {
            Some((letter, sign == b'+'))
        }
        _ => None,
    }
}

/// `R+,I-`; whatever follows the list is a remark.
fn switch_list(text: &str) -> Vec<(u8, bool)> {
    let mut switches = Vec::new();
    for item in text.split(',').map(str::trim) {
        switches.extend(switch(item));
        if item.contains(char::is_whitespace) {
            break;
        }
    }
    switches
}

fn file_name(argument: &str) -> &str {
    match argument.strip_prefix(['\'', '"']) {
        Some(quoted) => quoted.split(['\'', '"']).next(),
        None => argument.split_whitespace().next(),
    }
    .unwrap_or(argument)
}

fn is_dos_object(name: &str) -> bool {
    let extension = name.rsplit_once('.').map(|parts| parts.1);
    !name.is_empty() && extension.is_none_or(|it| it.eq_ignore_ascii_case("obj"))
}

/// Turbo Pascal 3 needs no blank: `{$Igraph.p}`.
fn is_unspaced_include(text: &str) -> bool {
    text.starts_with(['i', 'I']) && text.contains('.') && !text.contains(char::is_whitespace)
}

fn mode(name: &str) -> Option<Mode> {
    Some(match name.to_ascii_lowercase().as_str() {
        "tp" => Mode::Tp,
        "fpc" | "default" => Mode::Fpc,
        "objfpc" => Mode::ObjFpc,
        "delphi" => Mode::Delphi,
        "iso" => Mode::Iso,
        _ => return None,
    })
}
