//! Malformed tokens and syntax errors: codes E02xx.

use super::{Report, Severity};
use crate::span::Span;

/// The most characters of the source that a message quotes.
const MAX_QUOTED: usize = 40;

#[derive(Debug)]
pub enum SyntaxError {
    /// `expected` and `found` are phrases, with their quotes.
    Unexpected {
        expected: Vec<&'static str>,
        found: String,
        help: Option<String>,
    },
    MisspeltWord {
        word: &'static str,
        found: String,
    },
    MissingSemicolon {
        next: Span,
    },
    SemicolonBeforeElse {
        keyword: Span,
    },
    EqualsForBecomes,
    BecomesForEquals,
    /// `opener` is the word or the bracket that lacks its `closer`.
    Unclosed {
        closer: &'static str,
        found: String,
        opener: (Span, String),
    },
    MissingFinalDot,
    NoMainProgram,
    /// The block that is the main program ends here, and more follows.
    EndedEarly {
        begin: Option<Span>,
    },
    ChainedComparison {
        connective: Option<Span>,
    },
    ReservedWord(String),
    ListAsOperand,
    UnclosedString,
    DoubleQuotedString,
    TypographicQuote(char),
    StrayCharacter(char),
    NoDigits,
    NoScaleFactor,
    IntegerTooLarge,
    RealTooLarge,
    CharacterCodeTooLarge,
    UnclosedMachineCode {
        closer: &'static str,
    },
    Foreign {
        what: &'static str,
        dialect: &'static str,
    },
}

const UNCLOSED_STRING: &str = "E0210";

impl Report {
    pub fn is_unclosed_string(&self) -> bool {
        self.code == UNCLOSED_STRING
    }
}

impl SyntaxError {
    pub fn at(self, span: Span) -> Report {
        let (code, message) = self.describe();
        let mut report = Report::new(Severity::Error, code, span, message);
        report.clause = self.clause();
        report.help = self.help();
        report.related.extend(self.related());
        report
    }

    fn describe(&self) -> (&'static str, String) {
        use SyntaxError::*;
        match self {
            Unexpected {
                expected, found, ..
            } => ("E0201", expectation(expected, found)),
            MisspeltWord { word, found } => ("E0201", format!("expected `{word}`, found {found}")),
            MissingSemicolon { .. } => ("E0202", "missing `;`".into()),
            SemicolonBeforeElse { .. } => ("E0203", "a `;` cannot stand before `else`".into()),
            EqualsForBecomes => ("E0204", "expected `:=`, found `=`".into()),
            BecomesForEquals => ("E0204", "expected `=`, found `:=`".into()),
            Unclosed { closer, found, .. } => {
                ("E0205", format!("missing `{closer}` before {found}"))
            }
            UnclosedMachineCode { closer } => (
                "E0205",
                format!("missing `{closer}` after this machine code"),
            ),
            MissingFinalDot => ("E0206", "missing `.` after the final `end`".into()),
            NoMainProgram => ("E0206", "the file ends without a main program".into()),
            EndedEarly { .. } => (
                "E0206",
                "this `end` ends the program, but no `.` follows it".into(),
            ),
            ChainedComparison { .. } => (
                "E0207",
                "comparisons cannot be chained without parentheses".into(),
            ),
            ReservedWord(word) => (
                "E0208",
                format!("{word} is a reserved word, and cannot be a name"),
            ),
            ListAsOperand => ("E0209", "a list of values cannot be an operand".into()),
            UnclosedString => (
                UNCLOSED_STRING,
                "this string is not closed on its line".into(),
            ),
            DoubleQuotedString => (
                "E0211",
                "a string needs single quotes, not double quotes".into(),
            ),
            TypographicQuote(quote) => (
                "E0212",
                format!("the typographic quote `{quote}` cannot delimit a string"),
            ),
            StrayCharacter(character) => (
                "E0213",
                format!("unexpected character {}", character_name(*character)),
            ),
            NoDigits => ("E0214", "this number has no digits".into()),
            NoScaleFactor => ("E0214", "the exponent of this number has no digits".into()),
            IntegerTooLarge => (
                "E0214",
                "this number is too large for any integer type".into(),
            ),
            RealTooLarge => ("E0214", "this number is too large for a real".into()),
            CharacterCodeTooLarge => (
                "E0214",
                "a character code cannot be greater than 255".into(),
            ),
            Foreign { what, dialect } => (
                "E0221",
                format!("{what} comes from {dialect}, and p2c cannot translate it"),
            ),
        }
    }

    fn clause(&self) -> Option<&'static str> {
        use SyntaxError::*;
        Some(match self {
            SemicolonBeforeElse { .. } => "6.8.3.4",
            MissingFinalDot | NoMainProgram | EndedEarly { .. } => "6.10",
            ChainedComparison { .. } => "6.7.1",
            ReservedWord(_) => "6.1.3",
            NoScaleFactor => "6.1.5",
            UnclosedString | DoubleQuotedString => "6.1.7",
            _ => return None,
        })
    }

    fn help(&self) -> Option<String> {
        use SyntaxError::*;
        let help = match self {
            Unexpected { help, .. } => return help.clone(),
            MisspeltWord { word, .. } => return Some(format!("did you mean `{word}`?")),
            Unclosed { closer, .. } => return Some(format!("add the `{closer}` where it belongs")),
            MissingSemicolon { .. } => "add a `;` here",
            SemicolonBeforeElse { .. } => {
                "remove the `;`, which ends the `if`; several statements after `then` need `begin` and `end`"
            }
            EqualsForBecomes => "`:=` assigns, and `=` compares",
            BecomesForEquals => "`=` compares and defines; `:=` is for assignment statements",
            MissingFinalDot => "a program ends with `end.`",
            NoMainProgram => {
                "`begin` and `end.` must follow the last declaration; for an include file, name the program that includes it"
            }
            RealTooLarge => "a constant can be at most 1.797e308, or 1.189e4932 in Turbo Pascal",
            EndedEarly { .. } => "look above for a missing `begin`, or for one `end` too many",
            ChainedComparison {
                connective: Some(_),
            } => "put each comparison in parentheses: `(a < b) and (c < d)`",
            ChainedComparison { connective: None } => "write `a < b < c` as `(a < b) and (b < c)`",
            ReservedWord(_) => "choose another name",
            UnclosedString => {
                "end it with `'`; an apostrophe inside a string is written twice, as in `'don''t'`"
            }
            DoubleQuotedString => "write it as `'text'`",
            TypographicQuote(_) => {
                "a word processor or a web page has changed the quotes: replace them with `'`"
            }
            StrayCharacter(character) => character_help(*character)?,
            _ => return None,
        };
        Some(help.to_owned())
    }

    fn related(self) -> Option<(Span, String)> {
        use SyntaxError::*;
        let (span, text) = match self {
            Unclosed {
                opener: (span, word),
                ..
            } => return Some((span, format!("this {word} is not closed"))),
            MissingSemicolon { next } => (next, "before this"),
            SemicolonBeforeElse { keyword } => (keyword, "this `else` is left without its `if`"),
            EndedEarly { begin } => (begin?, "it closes this"),
            ChainedComparison { connective } => {
                (connective?, "this binds more tightly than a comparison")
            }
            _ => return None,
        };
        Some((span, text.to_owned()))
    }
}

fn expectation(expected: &[&str], found: &str) -> String {
    match expected {
        [] => format!("{found} cannot stand here"),
        [only] => format!("expected {only}, found {found}"),
        [others @ .., last] => format!("expected {} or {last}, found {found}", others.join(", ")),
    }
}

/// Source text in backquotes, cut short if it is long.
pub fn quoted(text: &str) -> String {
    let line = text.lines().next().unwrap_or_default();
    let shown: String = line.chars().take(MAX_QUOTED).collect();
    format!(
        "`{shown}{}`",
        if shown.len() < text.len() { "..." } else { "" }
    )
}

fn character_name(character: char) -> String {
    let code = u32::from(character);
    match character {
        _ if character.is_ascii_graphic() => format!("`{character}`"),
        _ if character.escape_debug().len() == 1 => format!("`{character}` (U+{code:04X})"),
        _ => format!("U+{code:04X}"),
    }
}

fn character_help(character: char) -> Option<&'static str> {
    Some(match character {
        '!' | '~' => "Pascal has `<>` for \"not equal\", and `not`",
        '&' => "Pascal has `and`",
        '|' => "Pascal has `or`",
        '%' => "Pascal has `mod`",
        '#' => "of the C preprocessor's lines, p2c knows only `#include`",
        '}' => "no comment is open here: comments do not nest",
        '`' => "a string is delimited by `'`",
        '–' | '—' | '−' => "a word processor or a web page has changed a `-`",
        '…' => "a word processor or a web page has changed a `..`",
        _ if character.is_alphabetic() => "a name can have only the letters `a` to `z`",
        _ => return None,
    })
}
