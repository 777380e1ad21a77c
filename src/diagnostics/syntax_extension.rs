//! The extensions that leave no trace in the syntax tree, and their refusal.

use super::{Report, Severity};
use crate::Dialect;
use crate::span::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extension {
    Underscore,
    Dollar,
    NumberWithRadix,
    UnseparatedNumber,
    RealWithoutFraction,
    EmptyString,
    CharacterCode,
    LineComment,
    IncludeLine,
    SignAfterOperator,
    SelectorOnValue,
    OutParameter,
    RoutineNames,
}

impl Extension {
    /// Adds the first use of an extension that the dialect does not have to `refused`.
    pub fn note_use(self, dialect: Dialect, span: Span, refused: &mut Vec<(Extension, Span)>) {
        if !self.is_in(dialect) && refused.iter().all(|earlier| earlier.0 != self) {
            refused.push((self, span));
        }
    }

    pub fn refused_at(self, span: Span, dialect: Dialect) -> Report {
        let (what, clause) = self.describe();
        let message = match dialect {
            Dialect::Iso => format!("{what} is an extension; ISO 7185 does not have it"),
            _ => format!("{what} is an extension that only the Turbo dialect has"),
        };
        let wider = if self.is_in(Dialect::Classic) {
            "classic"
        } else {
            "turbo"
        };
        let mut report = Report::new(Severity::Error, "E0220", span, message);
        report.clause = (dialect == Dialect::Iso).then_some(clause);
        report.help = Some(format!("`--dialect {wider}` accepts it"));
        report
    }

    fn is_in(self, dialect: Dialect) -> bool {
        use Extension::*;
        match dialect {
            Dialect::Iso => false,
            Dialect::Classic => !matches!(
                self,
                CharacterCode | LineComment | SelectorOnValue | OutParameter
            ),
            Dialect::Turbo | Dialect::Turbo3 => true,
        }
    }

    /// Its name, and the clause that rules it out.
    fn describe(self) -> (&'static str, &'static str) {
        match self {
            Extension::Underscore => ("`_` in an identifier", "6.1.3"),
            Extension::Dollar => ("`$` in an identifier", "6.1.3"),
            Extension::NumberWithRadix => ("an octal or hexadecimal number", "6.1.5"),
            Extension::UnseparatedNumber => (
                "a word straight after a number, with no separator,",
                "6.1.8",
            ),
            Extension::RealWithoutFraction => {
                ("a real number with no digit after its point", "6.1.5")
            }
            Extension::EmptyString => ("the empty string", "6.1.7"),
            Extension::CharacterCode => ("a character code with `#`", "6.1.7"),
            Extension::LineComment => ("a `//` comment", "6.1.8"),
            Extension::IncludeLine => ("an include directive", "6.1.8"),
            Extension::SignAfterOperator => ("a sign straight after an operator", "6.7.1"),
            Extension::SelectorOnValue => ("selecting from a literal or from parentheses", "6.5.1"),
            Extension::RoutineNames => {
                ("a list of names after `procedure` or `function`", "6.6.3.1")
            }
            Extension::OutParameter => ("an `out` parameter", "6.6.3.1"),
        }
    }
}
