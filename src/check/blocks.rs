//! The blocks that enclose the text being checked.

use crate::program::{LabelId, Method, Program, RoutineId};
use crate::syntax::ast::LabelKey;
use rustc_hash::FxHashMap;

#[derive(Default)]
pub struct Blocks {
    /// The innermost last.
    pub open: Vec<OpenBlock>,
}

pub struct OpenBlock {
    pub routine: RoutineId,
    pub labels: FxHashMap<LabelKey, LabelId>,
}

impl OpenBlock {
    pub fn new(routine: RoutineId) -> OpenBlock {
        OpenBlock {
            routine,
            labels: FxHashMap::default(),
        }
    }
}

impl Blocks {
    pub fn innermost(&mut self) -> &mut OpenBlock {
        self.open.last_mut().expect("a block is open")
    }

    /// The routine or module body whose block is the current one.
    pub fn routine(&self) -> RoutineId {
        self.open.last().expect("a block is open").routine
    }

    /// The routines whose blocks are open, the innermost first.
    pub fn routines(&self) -> impl Iterator<Item = RoutineId> {
        self.open.iter().rev().map(|block| block.routine)
    }

    /// Whether the routine's block is, or encloses, the current one.
    pub fn is_inside(&self, routine: RoutineId) -> bool {
        self.routines().any(|open| open == routine)
    }

    /// The method whose body is, or encloses, the current block.
    pub fn enclosing_method<'p>(&self, program: &'p Program) -> Option<&'p Method> {
        self.routines().find_map(|routine| program.method(routine))
    }
}
