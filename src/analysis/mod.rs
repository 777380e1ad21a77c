//! Facts about the checked AST: captures, side effects, value ranges and non-local gotos.

mod assignment;
mod calls;
pub mod checking;
mod declarations;
mod effects;
mod file_layout;
mod interval;
mod io_result;
mod loops;
mod nesting;
pub mod numbers;
mod passing;
mod quiet;
mod ranges;
mod recursion;
mod result_twin;
mod side_effects;
mod structure;
mod survey;
mod tracking;
mod usage;
pub mod walk;

pub use effects::Effects;
pub use interval::Interval;
pub use loops::Loops;
pub use nesting::Nesting;
pub use recursion::recurses_on_every_path;
pub use side_effects::SideEffects;
pub use survey::{Survey, is_output};
pub use tracking::POISON;
pub use usage::{Root, Usage, is_virtual};

use crate::dialect::ProgramRules;
use crate::options::Checks;
use crate::program::{Program, VarId, VariableKind};
use crate::source::SourceMap;
use checking::Checking;

pub struct Facts<'p> {
    pub usage: Usage<'p>,
    pub nesting: Nesting,
    pub effects: SideEffects,
    pub assignment: assignment::Assignment,
    pub loops: Loops,
    pub survey: Survey,
    pub checking: Checking<'p>,
    /// For each routine, whether it can be called ahead of the output that precedes it.
    pub is_quiet: Vec<bool>,
    /// The program's, with what its habits add.
    pub rules: ProgramRules,
}

pub fn analyse<'p>(program: &'p Program, sources: &'p SourceMap, level: Checks) -> Facts<'p> {
    let usage = Usage::of(program);
    let sanitizer = program.rules.sanitizer;
    let checking = Checking {
        level,
        sanitizer,
        sources,
    };
    let effects = SideEffects::of(&usage);
    let assignment = assignment::Assignment::of(&usage, &effects);
    let loops = Loops::of(&usage, &effects);
    let nesting = Nesting::of(&usage, &loops);
    let survey = Survey::of(&usage, sources);
    Facts {
        rules: program.rules.for_habits(survey.habits),
        is_quiet: quiet::quiet_routines(&usage, checking),
        survey,
        checking,
        usage,
        nesting,
        effects,
        assignment,
        loops,
    }
}

impl Facts<'_> {
    /// Whether each of the variable's loops can have a variable of its own instead.
    pub fn lives_only_in_loops(&self, id: VarId) -> bool {
        self.loops.lives_only_in_loops(&self.usage, id) && !self.usage.program.is_in_interface(id)
    }

    /// Whether it is a local variable that lives in the place for its function's result.
    pub fn is_result_twin(&self, id: VarId) -> bool {
        let program = self.usage.program;
        let owner = program[id].definition.owner;
        let result = owner.and_then(|owner| program[owner].result);
        result.is_some_and(|result| result != id && self.survey.twin_of(result) == id)
    }

    /// An `absolute` variable has none, nor has one that its for-statements declare, or that lives
    /// in the place for the result.
    pub fn has_storage(&self, id: VarId) -> bool {
        !matches!(self.usage.program[id].kind, VariableKind::Absolute(_))
            && !self.lives_only_in_loops(id)
            && !self.is_result_twin(id)
    }

    /// Whether a parameter that is an address may stand for bytes of another type.
    pub fn is_viewed(&self, id: VarId) -> bool {
        let program = self.usage.program;
        let (ty, passing) = (program[id].ty, walk::passing(&program[id]));
        let owner = program[id].definition.owner;
        let is_self = owner
            .and_then(|it| program.method(it))
            .is_some_and(|it| it.this == id);
        (program.memory.viewed_parameters.contains(&id) || is_self && program.is_viewed_domain(ty))
            && self.is_passed_by_address(passing, ty)
            && !self.is_copied_on_entry(id)
            && !self.checking.is_strict()
    }
}
