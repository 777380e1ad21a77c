//! What the command prints on standard error, and the exit status that goes with it.

use super::arguments::{ErrorFormat, Reporting};
use crate::driver::{Failure, TROUBLE_STATUS};
use anstream::AutoStream;
use clap::ColorChoice;
use p2c::{Diagnostic, Severity};
use std::io::{self, Write};

pub const SOURCE_ERRORS: Failure = Failure::Status(1);

impl Reporting {
    /// Prints diagnostics, and fails if any of them counts as an error.
    pub fn diagnostics(&self, diagnostics: Vec<Diagnostic>) -> Result<(), Failure> {
        let color = self.uses_color();
        let mut has_errors = false;
        for mut diagnostic in diagnostics {
            if self.deny_warnings && diagnostic.severity == Severity::Warning {
                diagnostic.severity = Severity::Error;
            }
            let is_error = diagnostic.severity == Severity::Error;
            has_errors |= is_error;
            if is_error || !self.no_warnings {
                print(&match self.error_format {
                    ErrorFormat::Human => diagnostic.to_human(color) + "\n",
                    ErrorFormat::Short => diagnostic.to_string(),
                    ErrorFormat::Json => diagnostic.to_json(),
                });
            }
        }
        if has_errors {
            Err(SOURCE_ERRORS)
        } else {
            Ok(())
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
        // The message may quote a file name, which can hold anything.
        let message = message.replace(char::is_control, "\u{FFFD}");
        match self.error_format {
            ErrorFormat::Json => {
                serde_json::json!({ "severity": "error", "message": message }).to_string()
            }
            _ => format!("p2c: error: {message}"),
        }
    }

    fn uses_color(&self) -> bool {
        match self.color {
            ColorChoice::Always => true,
            ColorChoice::Never => false,
            ColorChoice::Auto => AutoStream::choice(&io::stderr()) != anstream::ColorChoice::Never,
        }
    }
}

/// Prints a line. There is nowhere to report a failure to do so.
pub fn print(line: &str) {
    let mut stderr = AutoStream::always(io::stderr());
    let _ = stderr.write_all(format!("{line}\n").as_bytes());
}
