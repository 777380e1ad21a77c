//! Errors in finding and reading the sources, and the limits on them: codes E01xx.

use super::{Report, Severity};
use crate::limits::{
    MAX_INCLUDE_DEPTH, MAX_INCLUDES, MAX_NESTING, MAX_OPERATORS, MAX_SOURCE_BYTES, MAX_TOKENS,
    MAX_UNITS, MAX_VARIANT_NESTING,
};
use crate::span::Span;
use std::io;
use std::path::PathBuf;

const MISSING_INCLUDE: &str = "E0106";
const PAST_LIMIT: &str = "E0120";
const IGNORED_DIRECTIVE: &str = "W0101";

#[derive(Debug)]
pub enum SourceError {
    Empty,
    /// What the file is instead.
    NotText(&'static str),
    UnknownEncoding(String),
    Unreadable(PathBuf, io::Error),
    UnclosedComment {
        opener: &'static str,
    },
    MissingInclude(String),
    IncludesItself(String),
    UnmatchedConditional,
    UnclosedConditional,
    UnknownCondition,
    // These five are only warnings.
    IgnoredDirective,
    /// A directive, or an option of a configuration file.
    NotObeyed(String),
    IsoMode,
    SkippedMode,
    ShortStrings,
    /// The names along the circle, with the first one again at the end.
    CircularUnits(Vec<String>),
    WrongUnit {
        wanted: String,
        found: String,
        heading: Span,
    },
    TooLarge,
    TooManyTokens,
    TooDeep,
    TooManyOperators,
    VariantsTooDeep,
    IncludesTooDeep,
    TooManyIncludes,
    TooManyUnits,
    TooManySyntaxErrors,
}

impl Report {
    /// Then the source is refused in every dialect.
    pub fn is_past_limit(&self) -> bool {
        self.code == PAST_LIMIT
    }

    pub fn is_missing_include(&self) -> bool {
        self.code == MISSING_INCLUDE
    }

    /// Then the reading has left out an include, or taken both branches of a conditional.
    pub fn is_ignored_directive(&self) -> bool {
        self.code == IGNORED_DIRECTIVE
    }
}

impl SourceError {
    pub fn at(self, span: Span) -> Report {
        let (code, message) = self.describe();
        let severity = match code.starts_with('W') {
            true => Severity::Warning,
            false => Severity::Error,
        };
        let mut report = Report::new(severity, code, span, message);
        report.help = self.help().map(str::to_owned);
        if let SourceError::WrongUnit { heading, .. } = self {
            report
                .related
                .push((heading, "the unit has its name here".to_owned()));
        }
        report
    }

    fn describe(&self) -> (&'static str, String) {
        use SourceError::*;
        let past_limit = |what: String| (PAST_LIMIT, format!("{what}, which is p2c's limit"));
        match self {
            Empty => (
                "E0101",
                "the file is empty, or has only comments: it holds no program or unit".into(),
            ),
            NotText(kind) => ("E0102", format!("this is {kind}, not Pascal source text")),
            UnknownEncoding(name) => (
                "E0103",
                format!("unknown encoding `{}`", name.escape_debug()),
            ),
            Unreadable(path, cause) => {
                let path = path.to_string_lossy().replace(char::is_control, "?");
                ("E0104", format!("cannot read `{path}`: {cause}"))
            }
            UnclosedComment { .. } => ("E0105", "this comment is never closed".into()),
            MissingInclude(name) => (
                MISSING_INCLUDE,
                format!(
                    "cannot find the include file {}",
                    super::syntax::quoted(name)
                ),
            ),
            IncludesItself(name) => (
                "E0107",
                format!("{} includes itself", super::syntax::quoted(name)),
            ),
            UnmatchedConditional => (
                "E0108",
                "this directive has no open `{$IFDEF}` to belong to".into(),
            ),
            UnclosedConditional => ("E0109", "this conditional has no `{$ENDIF}`".into()),
            UnknownCondition => ("E0110", "cannot evaluate this condition".into()),
            IgnoredDirective => (
                IGNORED_DIRECTIVE,
                "this directive is only a comment in the classic dialect".into(),
            ),
            NotObeyed(what) => (
                "W0102",
                format!("`{what}` is not obeyed, and may change what the program does"),
            ),
            IsoMode => (
                "W0102",
                "this is read as Turbo Pascal, whatever its `{$mode}` says".into(),
            ),
            SkippedMode => (
                "W0102",
                "this `{$mode}` is skipped, so `Integer` has 16 bits; `-D FPC` obeys it".into(),
            ),
            ShortStrings => (
                "W0103",
                "long strings are not translated: a `string` holds at most 255 characters".into(),
            ),
            CircularUnits(circle) => (
                "E0111",
                format!("circular unit reference: {}", circle.join(" uses ")),
            ),
            WrongUnit { wanted, found, .. } => (
                "E0112",
                format!("the file for the unit `{wanted}` holds the unit `{found}`"),
            ),
            TooLarge => past_limit(format!(
                "the source is larger than {} MiB",
                MAX_SOURCE_BYTES >> 20
            )),
            TooManyTokens => past_limit(format!("the source has more than {MAX_TOKENS} tokens")),
            TooDeep => past_limit(format!("this is nested more than {MAX_NESTING} deep")),
            TooManyOperators => past_limit(format!(
                "this expression has more than {MAX_OPERATORS} operators"
            )),
            VariantsTooDeep => past_limit(format!(
                "variant parts are nested more than {MAX_VARIANT_NESTING} deep"
            )),
            IncludesTooDeep => past_limit(format!(
                "includes are nested more than {MAX_INCLUDE_DEPTH} deep"
            )),
            TooManyIncludes => past_limit(format!("there are more than {MAX_INCLUDES} includes")),
            TooManyUnits => past_limit(format!("more than {MAX_UNITS} units are used")),
            TooManySyntaxErrors => (
                PAST_LIMIT,
                "there are too many syntax errors, so the rest of this file is not read".into(),
            ),
        }
    }

    fn help(&self) -> Option<&'static str> {
        use SourceError::*;
        Some(match self {
            NotText(_) => {
                "name the file with the program's text; an editor can save it as plain text"
            }
            UnknownEncoding(_) => {
                "name a DOS or Windows code page, such as cp437, cp850, cp866 or cp1252"
            }
            UnclosedComment { opener: "{" } => "end it with `}`",
            UnclosedComment { .. } => "end it with `*)`",
            MissingInclude(_) => "put it beside the source, or name its folder with `-I`",
            UnknownCondition => {
                "it may have `defined(NAME)`, numbers, operators, and symbols that `{$SETC}` has set"
            }
            IgnoredDirective => "`--dialect turbo` obeys it",
            CircularUnits(_) => "move one of these `uses` from the interface to the implementation",
            _ => return None,
        })
    }
}
