//! The command's dealings with the system: files, the C compiler, the program and signals.

mod compiler;
mod depfile;
mod input;
#[cfg_attr(not(unix), path = "interrupts_elsewhere.rs")]
mod interrupts;
mod memory;
mod output;
mod parallel;
mod pascal_text;
#[cfg(unix)]
mod processes;
mod project;
mod protection;
mod recording;
mod walk;
mod workspace;

pub use compiler::Compiler;
pub use depfile::Depfile;
pub use input::Source;
pub use memory::{on_own_stack, say_when_out_of_memory};
pub use output::{Kind, print, write_text};
pub use parallel::map_in_parallel;
pub use pascal_text::{Role, role};
pub use project::{RECORD, write_project};
pub use protection::refuse_to_overwrite;
pub use recording::RecordingLoader;
pub use walk::{Walk, real_path};
pub use workspace::{Workspace, executable_name};

use std::io;
use std::path::Path;

pub const TROUBLE_STATUS: u8 = 2;

/// Why the command does not end with status 0.
pub enum Failure {
    /// All has been said already.
    Status(u8),
    /// Wrong usage, or trouble with a file or the C compiler.
    Trouble(String),
}

impl Failure {
    pub fn trouble(message: impl Into<String>) -> Failure {
        Failure::Trouble(message.into())
    }

    /// For `map_err`: "cannot write `a.c`: No space left on device".
    fn cannot(action: &str, path: &Path) -> impl Fn(io::Error) -> Failure {
        move |error| {
            let path = path.display();
            Failure::trouble(format!("cannot {action} `{path}`: {}", cause(&error)))
        }
    }
}

/// The system's words for an error, without its number or the name of a temporary file.
fn cause(error: &io::Error) -> String {
    let text = error.to_string();
    text.split(" (os error").next().unwrap_or(&text).to_owned()
}
