//! The passes over steps: Pascal in, and the printed steps of its routine `p` out.

mod expand;
mod own;
mod prune;
mod sanitize;
mod sequence;
mod tail;
mod verify;

use super::run;
use crate::analysis::{Facts, analyse};
use crate::options::{Checks, Dialect};
use crate::program::RoutineId;
use crate::refine::refine;
use crate::steps::{Routine, print};
use crate::{MemoryFiles, Options};

/// How a source is translated.
#[derive(Clone, Copy)]
struct Setting(Dialect, Checks);

const ISO: Setting = Setting(Dialect::Iso, Checks::Standard);
const ISO_UNCHECKED: Setting = Setting(Dialect::Iso, Checks::None);
const ISO_FULL: Setting = Setting(Dialect::Iso, Checks::Full);
const TURBO: Setting = Setting(Dialect::Turbo, Checks::Standard);
const TURBO_FULL: Setting = Setting(Dialect::Turbo, Checks::Full);

impl Setting {
    /// What `look` makes of the routine `p` among `declarations`, as `expand` leaves it.
    fn inspect<T>(self, declarations: &str, look: impl Fn(Routine, &Facts) -> T) -> T {
        let Setting(dialect, checks) = self;
        let source = format!("program t(output); {declarations} begin end.");
        let options = Options {
            dialect: Some(dialect),
            checks,
            ..Options::default()
        };
        let translation = run(
            "t.pas".as_ref(),
            source.as_bytes(),
            &options,
            &MemoryFiles::default(),
            |program, origin| {
                let facts = analyse(program, origin.sources, checks);
                let mut routines = (0..program.routines.len() as u32).map(RoutineId);
                let id = routines.find(|&id| &*program[id].definition.name == "p");
                look(crate::expand::expand(&facts, id.unwrap()), &facts)
            },
        );
        let Some(output) = translation.output else {
            panic!("{:?}", translation.diagnostics)
        };
        output
    }

    /// The lines of the steps, before any pass of `refine`.
    fn expanded(self, declarations: &str) -> Vec<String> {
        self.inspect(declarations, |routine, facts| lines(&routine, facts))
    }

    /// The same, after all of them.
    fn refined(self, declarations: &str) -> Vec<String> {
        self.inspect(declarations, |mut routine, facts| {
            refine(&mut routine, facts);
            lines(&routine, facts)
        })
    }
}

/// Without the two lines that every routine has, and without the marks of `tail`.
fn lines(routine: &Routine, facts: &Facts) -> Vec<String> {
    let text = print(routine, facts.usage.program).replace(" (last)", "");
    let lines = text
        .lines()
        .filter(|it| !["open frame", "return"].contains(it));
    lines.map(String::from).collect()
}
