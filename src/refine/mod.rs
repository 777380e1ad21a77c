//! Passes from steps to steps. Each takes one routine, and none calls another.

mod gather;
mod own;
mod prune;
mod sanitize;
mod sequence;
mod tail;

pub use prune::prune_constant;

use crate::analysis::Facts;
use crate::steps::{Routine, print, verify};

type Pass = fn(&mut Routine, &Facts);

/// In the order in which they run.
const PASSES: [(&str, Pass); 6] = [
    ("sanitize", sanitize::sanitize),
    ("prune", prune::prune),
    ("gather", gather::gather),
    ("sequence", sequence::sequence),
    ("own", own::own),
    ("tail", tail::mark_last_assignments),
];

/// Runs every pass. A debug build verifies the steps that it is given, and those after each.
pub fn refine(routine: &mut Routine, facts: &Facts) {
    let assert_sound = |routine: &Routine, pass: &str| {
        let listing = || print(routine, facts.usage.program);
        debug_assert_eq!(verify(routine), Ok(()), "after {pass}:\n{}", listing());
    };
    assert_sound(routine, "expand");
    for (name, pass) in PASSES {
        pass(routine, facts);
        assert_sound(routine, name);
    }
}
