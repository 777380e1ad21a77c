//! Facts about the checked AST: captures, side effects, value ranges and non-local gotos.

mod assignment;
mod calls;
pub mod checking;
mod declarations;
mod effects;
mod failure;
mod interval;
mod io_result;
mod loops;
mod nesting;
mod overlays;
mod passing;
mod recursion;
mod result_twin;
mod side_effects;
mod structure;
mod survey;
mod usage;
pub mod walk;

pub use effects::Effects;
pub use interval::Interval;
pub use loops::Loops;
pub use nesting::Nesting;
pub use overlays::copy_warnings;
pub use recursion::recurses_on_every_path;
pub use side_effects::SideEffects;
pub use survey::{Survey, is_output};
pub use usage::{Root, Usage, is_virtual};

use crate::options::Checks;
use crate::program::{Program, VarId};
use crate::source::SourceMap;
use checking::Checking;

pub struct Facts<'p> {
    pub usage: Usage<'p>,
    pub nesting: Nesting,
    pub effects: SideEffects<'p>,
    pub assignment: assignment::Assignment,
    pub loops: Loops,
    pub overlays: overlays::Overlays,
    pub survey: Survey,
    pub checking: Checking<'p>,
}

pub fn analyse<'p>(program: &'p Program, sources: &'p SourceMap, level: Checks) -> Facts<'p> {
    let usage = Usage::of(program);
    let sanitizer = program.rules.sanitizer;
    let checking = Checking {
        level,
        sanitizer,
        sources,
    };
    let effects = SideEffects::of(&usage, failure::Failures::of(&usage, checking));
    let assignment = assignment::Assignment::of(&usage, &effects);
    let loops = Loops::of(&usage, &effects);
    let overlays = overlays::Overlays::of(&usage, &effects);
    let nesting = Nesting::of(&usage, &loops);
    Facts {
        survey: Survey::of(&usage, sources),
        checking,
        usage,
        nesting,
        effects,
        assignment,
        loops,
        overlays,
    }
}

impl Facts<'_> {
    /// Whether each of the variable's loops can have a variable of its own instead.
    pub fn lives_only_in_loops(&self, id: VarId) -> bool {
        self.loops.lives_only_in_loops(&self.usage, id) && !self.usage.program.is_in_interface(id)
    }
}
