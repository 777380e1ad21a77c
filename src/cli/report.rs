//! What the command prints on standard error, and the exit status that goes with it.

use super::arguments::{ErrorFormat, Reporting};
use crate::driver::{Failure, TROUBLE_STATUS};
use anstream::AutoStream;
use clap::ColorChoice;
use p2c::{Diagnostic, Severity};
use std::cell::Cell;
use std::io::{self, Write};

pub const SOURCE_ERRORS: Failure = Failure::Status(1);

pub struct Reporter {
    pub settings: Reporting,
    uses_color: bool,
    /// The first error that was printed, or else the first diagnostic.
    to_explain: Cell<Option<(Severity, &'static str)>>,
}

impl Reporter {
    pub fn new(settings: Reporting) -> Reporter {
        Reporter {
            uses_color: uses_color(settings.color),
            settings,
            to_explain: Cell::new(None),
        }
    }

    /// Prints diagnostics, and fails if any of them counts as an error.
    pub fn diagnostics(&self, mut diagnostics: Vec<Diagnostic>) -> Result<(), Failure> {
        if self.settings.deny_warnings {
            diagnostics.iter_mut().for_each(deny);
        }
        diagnostics.iter().for_each(|it| self.diagnostic(it));
        match diagnostics.iter().any(|it| it.severity == Severity::Error) {
            true => Err(SOURCE_ERRORS),
            false => Ok(()),
        }
    }

    pub fn diagnostic(&self, diagnostic: &Diagnostic) {
        let is_error = diagnostic.severity == Severity::Error;
        if self.settings.no_warnings && !is_error {
            return;
        }
        print(&match self.settings.error_format {
            ErrorFormat::Human => diagnostic.to_human(self.uses_color) + "\n",
            ErrorFormat::Short => diagnostic.to_string(),
            ErrorFormat::Json => diagnostic.to_json(),
        });
        let earlier = self.to_explain.get();
        if earlier.is_none_or(|(severity, _)| is_error && severity != Severity::Error) {
            (self.to_explain).set(Some((diagnostic.severity, diagnostic.code)));
        }
    }

    /// Call it after the last diagnostic of a run.
    pub fn point_to_explain(&self) {
        if let Some((_, code)) = self.to_explain.take()
            && self.settings.error_format == ErrorFormat::Human
        {
            print(&format!(
                "For a code's cause, an example and the remedy, try `p2c explain {code}`."
            ));
        }
    }

    /// Prints what there is to say about a failure, and gives its exit status.
    pub fn failure(&self, failure: Failure) -> u8 {
        match failure {
            Failure::Status(status) => status,
            Failure::Trouble(message) => {
                print(&self.trouble_line(&message));
                TROUBLE_STATUS
            }
        }
    }

    pub fn trouble_line(&self, message: &str) -> String {
        let message = printable(message);
        match self.settings.error_format {
            ErrorFormat::Json => {
                serde_json::json!({ "severity": "error", "message": message }).to_string()
            }
            _ => format!("p2c: error: {message}"),
        }
    }
}

/// Makes an error of a warning.
pub fn deny(diagnostic: &mut Diagnostic) {
    if diagnostic.severity == Severity::Warning {
        diagnostic.severity = Severity::Error;
    }
}

/// For a file name, which can hold anything.
pub fn printable(text: &str) -> String {
    text.replace(char::is_control, "\u{FFFD}")
}

fn uses_color(choice: ColorChoice) -> bool {
    match choice {
        ColorChoice::Always => true,
        ColorChoice::Never => false,
        ColorChoice::Auto => AutoStream::choice(&io::stderr()) != anstream::ColorChoice::Never,
    }
}

/// Prints a line. There is nowhere to report a failure to do so.
pub fn print(line: &str) {
    let mut stderr = AutoStream::always(io::stderr());
    let _ = stderr.write_all(format!("{line}\n").as_bytes());
}
