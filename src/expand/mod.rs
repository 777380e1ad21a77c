//! From the checked AST to steps: says what each statement does under its module's rules and
//! switches.

mod entry;
mod loops;
mod statement;

use crate::analysis::Facts;
use crate::analysis::checking::Check;
use crate::dialect::Rules;
use crate::program::{Block, Program, RoutineId};
use crate::span::Span;
use crate::steps::{LoopId, Restartable, Routine, Step, StepKind, Target};

pub fn expand<'p>(facts: &Facts<'p>, id: RoutineId, block: &'p Block) -> Routine<'p> {
    let program = facts.usage.program;
    let mut expander = Expander {
        program,
        facts,
        routine: id,
        rules: program.rules_of(id),
        open_loops: Vec::new(),
        loop_count: 0,
    };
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
    Routine {
        id,
        entry: entry::entry(facts, id),
        body: vec![first, Step::implied_at(leave, end)],
        restartable,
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
}

struct OpenLoop {
    id: LoopId,
    is_continued: bool,
}

impl Expander<'_, '_> {
    fn checks(&self, check: Check, span: Span) -> bool {
        self.facts.checking.is_on(check, self.rules, span)
    }
}
