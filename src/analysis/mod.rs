//! Facts about the checked AST: captures, side effects, value ranges and non-local gotos.

mod assignment;
mod calls;
mod effects;
mod interval;
pub mod io_result;
mod loops;
mod nesting;
mod overlays;
mod recursion;
mod result_twin;
mod structure;
mod usage;
pub mod walk;

pub use effects::{Effects, SideEffects};
pub use interval::Interval;
pub use loops::Loops;
pub use nesting::Nesting;
pub use overlays::copy_warnings;
pub use recursion::recurses_on_every_path;
pub use result_twin::result_twin;
pub use usage::{Root, Usage, is_virtual};

use crate::program::Program;

pub struct Facts<'p> {
    pub usage: Usage<'p>,
    pub nesting: Nesting,
    pub effects: SideEffects,
    pub assignment: assignment::Assignment,
    pub loops: Loops,
    pub overlays: overlays::Overlays,
}

pub fn analyse(program: &Program) -> Facts<'_> {
    let usage = Usage::of(program);
    let effects = SideEffects::of(&usage);
    let assignment = assignment::Assignment::of(&usage, &effects);
    let loops = Loops::of(&usage, &effects);
    let overlays = overlays::Overlays::of(&usage, &effects);
    let nesting = Nesting::of(&usage, &loops);
    Facts {
        usage,
        nesting,
        effects,
        assignment,
        loops,
        overlays,
    }
}
