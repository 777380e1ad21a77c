//! The text of `{$...}` directives, and of the include lines of the classic dialects.

use super::switches::{is_known_switch, switch, switch_list};
use crate::dialect::Mode;

#[derive(Debug, PartialEq, Eq)]
pub(super) enum Directive<'a> {
    /// Letters, each on or off.
    Switches(Vec<(u8, bool)>),
    /// Free Pascal's `{$PUSH}` and `{$POP}`.
    SaveSwitches,
    RestoreSwitches,
    Include(&'a str),
    /// Turbo Pascal 3's `{$Iname}`: an include if there is such a file, and otherwise unknown.
    PossibleInclude(&'a str),
    Define(&'a str),
    /// Apple's `{$SETC name := expression}`.
    Set(&'a str, &'a str),
    Undefine(&'a str),
    If(Condition<'a>),
    ElseIf(Condition<'a>),
    Else,
    EndIf,
    Mode(Mode),
    /// `{$L file}`, with an object file for DOS.
    LinkObject,
    /// It cannot change what the program does, such as `{$M 16384,0,0}`.
    Harmless,
    /// It is not obeyed, and might matter.
    Unknown,
}

impl Directive<'_> {
    /// Whether the program is another one if this is taken for a comment.
    pub fn shapes_program(&self) -> bool {
        use Directive::*;
        match self {
            Mode(mode) => *mode != crate::dialect::Mode::Iso,
            _ => matches!(self, Include(_) | If(_) | ElseIf(_) | Else | EndIf),
        }
    }
}

#[derive(Debug, PartialEq, Eq)]
pub(super) enum Condition<'a> {
    Defined(&'a str, bool),
    Switch(u8, bool),
    /// The text after `$IF` or `$IFC`.
    Expression(&'a str),
}

/// Delphi's and Free Pascal's names for the switches.
const LONG_SWITCHES: &[(&str, u8)] = &[
    ("booleval", b'b'),
    ("extendedsyntax", b'x'),
    ("iochecks", b'i'),
    ("longstrings", b'h'),
    ("openstrings", b'p'),
    ("overflowchecks", b'q'),
    ("rangechecks", b'r'),
    ("typedaddress", b't'),
    ("varstringchecks", b'v'),
];

/// These concern messages, listings, the form of the executable, or syntax that is always accepted.
const HARMLESS: &str = "apptype asmmode assertions calling checkpointer codealign codepage \
    coperators copyright debuginfo definitioninfo description endregion extension externalsym \
    goto hint hints hppemit imagebase implicitexceptions importeddata info inline localsymbols \
    maxfpuregisters maxstacksize memory minstacksize nodefine note notes optimization \
    pointermath referenceinfo region resource screenname smartlink stackchecks stackframes static \
    typeinfo version warn warning warnings weakpackageunit writeableconst";

/// The letters that take an argument, and only arrange memory, overlays, resources or the listing.
const HARMLESS_WITH_ARGUMENT: &str = "cdefgmoprsuw";

/// The directive in the text after `{$`; `None` for a comment that merely starts with `$`.
pub(super) fn parse(text: &str) -> Option<Directive<'_>> {
    if switch(text).is_some() {
        return Some(Directive::Switches(switch_list(text)));
    }
    let word = first_word(text);
    let (key, argument) = (word.to_ascii_lowercase(), text[word.len()..].trim());
    // Turbo Pascal 3 needs no blank before the name of an include.
    let unspaced = text.strip_prefix(['i', 'I']).map(file_name);
    let unspaced = unspaced.filter(|_| word.len() > 1);
    if let Some(name) = unspaced.filter(|name| name.contains('.') && is_dos_name(name)) {
        return Some(Directive::Include(name));
    }
    if let Some(directive) = named(&key, argument) {
        return Some(directive);
    }
    let is_number = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    let is_keyword_of_version_control = text[word.len()..].starts_with([':', '$']);
    Some(match key.split_at_checked(1)? {
        _ if is_keyword_of_version_control => return None,
        ("a" | "z", "1" | "2" | "4" | "8" | "16") => Directive::Unknown,
        ("l", "") if argument.is_empty() || argument.starts_with(',') => Directive::Harmless,
        (letter, rest) if HARMLESS_WITH_ARGUMENT.contains(letter) && is_number(rest) => {
            Directive::Harmless
        }
        (letter, "") if argument.is_empty() && is_known_switch(letter.as_bytes()[0]) => {
            Directive::Harmless
        }
        (digit, _) if is_number(digit) => return None,
        _ if key.bytes().all(|byte| byte.is_ascii_hexdigit()) => return None,
        _ => unspaced.map_or(Directive::Unknown, Directive::PossibleInclude),
    })
}

fn named<'a>(key: &str, argument: &'a str) -> Option<Directive<'a>> {
    let symbol = first_word(argument);
    if let Some(&(_, letter)) = LONG_SWITCHES.iter().find(|row| row.0 == key) {
        let is_on = argument.starts_with('+') || symbol.eq_ignore_ascii_case("on");
        return Some(Directive::Switches(vec![(letter, is_on)]));
    }
    Some(match key {
        "i" | "include" if !argument.is_empty() => Directive::Include(file_name(argument)),
        "l" if is_dos_object(file_name(argument)) => Directive::LinkObject,
        "push" => Directive::SaveSwitches,
        "pop" => Directive::RestoreSwitches,
        "define" => Directive::Define(symbol),
        "setc" => {
            let value = argument[symbol.len()..].trim_start_matches([':', '=', ' ', '\t']);
            Directive::Set(symbol, value)
        }
        "undef" | "undefc" => Directive::Undefine(symbol),
        "ifdef" => Directive::If(Condition::Defined(symbol, true)),
        "ifndef" => Directive::If(Condition::Defined(symbol, false)),
        "ifopt" => Directive::If(match switch(argument) {
            Some((letter, is_on)) => Condition::Switch(letter, is_on),
            None => Condition::Expression(argument),
        }),
        "if" | "ifc" => Directive::If(Condition::Expression(argument)),
        "elseif" | "elifc" => Directive::ElseIf(Condition::Expression(argument)),
        "else" | "elsec" => Directive::Else,
        "endif" | "ifend" | "endc" => Directive::EndIf,
        "mode" => mode(symbol).map_or(Directive::Unknown, Directive::Mode),
        _ if HARMLESS.split(' ').any(|name| name == key) => Directive::Harmless,
        _ => return None,
    })
}

/// Whether the text after `{$` is one of Apple's conditionals, which no comment resembles.
pub(super) fn is_apples(text: &str) -> bool {
    let words = ["setc", "undefc", "ifc", "elifc", "elsec", "endc"];
    words
        .iter()
        .any(|it| it.eq_ignore_ascii_case(first_word(text)))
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

/// Whether it could name a file, and is not the `$Id: name.pas` of a version control system.
fn is_dos_name(name: &str) -> bool {
    !name.contains(['(', '$']) && name.find(':').is_none_or(|colon| colon == 1)
}

fn mode(name: &str) -> Option<Mode> {
    Some(match name.to_ascii_lowercase().as_str() {
        "tp" => Mode::Tp,
        "fpc" | "default" => Mode::Fpc,
        "objfpc" => Mode::ObjFpc,
        "delphi" | "delphiunicode" => Mode::Delphi,
        "iso" | "extendedpascal" => Mode::Iso,
        _ => return None,
    })
}
