//! From the checked AST to steps: says what each statement does under its module's rules and
//! switches.

mod arguments;
mod arithmetic;
mod assign;
mod call;
mod counts;
mod entry;
mod far;
mod functions;
mod heap;
mod io;
mod loops;
mod ordinal;
mod place;
mod pointer;
mod procedures;
mod real;
mod statement;
mod text;
mod transfer;
mod value;
mod with;

use rustc_hash::FxHashMap;

use crate::analysis::checking::Check as Switch;
use crate::analysis::walk::Access;
use crate::analysis::{Effects, Facts};
use crate::dialect::{IntegerEvaluation, OrdinalModel, Rules};
use crate::program::{Expr, ModuleKind, Program, RoutineId, WithId};
use crate::runtime::Runtime;
use crate::span::Span;
use crate::steps::build::{here, runtime, word};
use crate::steps::{
    BindId, Constant, LoopId, Naming, Restartable, Routine, Step, StepKind, Target, Touch, Value,
};

pub fn expand(facts: &Facts, id: RoutineId) -> Routine {
    let (mut expander, block) = (Expander::new(facts, id), facts.usage.program.block_of(id));
    let statements = StepKind::Compound(expander.statements(&block.statements));
    let statements = Step::implied_at(statements, block.span);
    let (first, restartable) = match facts.usage.routine(id).is_jumped_to() {
        true => {
            let (restart, body) = (Vec::new(), vec![statements]);
            let run = Step::implied(StepKind::RunRestartable);
            (run, Some(Restartable { restart, body }))
        }
        false => (statements, None),
    };
    let end = Span::new(block.span.end.saturating_sub(1), block.span.end);
    let leave = StepKind::Leave(Target::Routine { is_success: true });
    let is_main = expander.program[expander.program[id].module].kind == ModuleKind::Program
        && facts.usage.is_module_body(id);
    let setting = (is_main && expander.feeds_lines()).then(|| {
        let call = runtime(Runtime::CrtKeepColumn, Touch::Library, []);
        Step::implied(StepKind::Do(call))
    });
    Routine {
        id,
        entry: expander.entry(),
        body: Vec::from_iter(
            setting
                .into_iter()
                .chain([first, Step::implied_at(leave, end)]),
        ),
        restartable,
        binding_count: expander.binding_count,
    }
}

/// A constant of a declaration, under the rules of `routine`. Characters become a C string.
pub fn expand_constant(facts: &Facts, routine: RoutineId, constant: &Expr) -> Value {
    let mut expander = Expander::new(facts, routine);
    match &constant.value {
        Some(Constant::String(bytes)) if expander.program.is_sequence(constant.ty) => {
            expander.c_string(constant, bytes)
        }
        _ => expander.value(constant),
    }
}

struct Expander<'f, 'p> {
    program: &'p Program,
    facts: &'f Facts<'p>,
    routine: RoutineId,
    rules: &'p Rules,
    /// The loops around the current statement, the innermost last.
    open_loops: Vec<OpenLoop>,
    loop_count: u32,
    binding_count: u32,
    /// The names of the records of the with-statements so far.
    withs: FxHashMap<WithId, Value>,
}

struct OpenLoop {
    id: LoopId,
    is_continued: bool,
}

impl<'f, 'p> Expander<'f, 'p> {
    fn new(facts: &'f Facts<'p>, routine: RoutineId) -> Self {
        let program = facts.usage.program;
        Expander {
            program,
            facts,
            routine,
            rules: program.rules_of(routine),
            open_loops: Vec::new(),
            loop_count: 0,
            binding_count: 0,
            withs: FxHashMap::default(),
        }
    }

    fn checks(&self, switch: Switch, span: Span) -> bool {
        self.facts.checking.is_on(switch, self.rules, span)
    }

    /// For a routine that reports its own errors at every level.
    fn here_if_checked(&self, span: Span) -> Value {
        match self.facts.checking.names_places() {
            true => here(span),
            false => word("NULL"),
        }
    }

    fn evaluates_wide(&self) -> bool {
        matches!(
            self.rules.integer_evaluation,
            IntegerEvaluation::Wide | IntegerEvaluation::Mixed
        )
    }

    /// Whether an overflow is an error even if nothing checks it.
    fn excludes_overflow(&self) -> bool {
        self.rules.integer_evaluation == IntegerEvaluation::InType
    }

    /// The rules for reals at a place, which depend on `{$N}`.
    fn real_rules_at(&self, span: Span) -> Rules {
        self.facts.checking.real_rules_at(self.rules, span)
    }

    fn wraps_ordinals(&self) -> bool {
        self.facts.rules.ordinals == OrdinalModel::Wrapping
    }

    fn needs_turbo_runtime(&self) -> bool {
        self.facts.has_turbo_files() && !self.facts.survey.only_prints
    }

    fn effects(&self, expr: &Expr, access: Access) -> Effects {
        self.facts
            .effects
            .expression(&self.facts.usage, expr, access)
    }

    fn changes_anything(&self, expr: &Expr) -> bool {
        self.effects(expr, Access::Read).changes_anything()
    }

    fn new_binding(&mut self) -> BindId {
        self.binding_count += 1;
        BindId(self.binding_count - 1)
    }

    /// How to bind a place that is used again after a store to it.
    fn naming_for_store(&self, place: &Value) -> Naming {
        match place.is_moved_by_store(self.facts) {
            true => Naming::Always,
            false => Naming::IfComplex,
        }
    }
}
