//! The steps: what each routine does, in order, between the checked AST and the C tree.
//!
//! They keep Pascal's structured statements, so that the C can. No dialect and no switch is left in
//! them: each way out of a block names its target, and what must happen on the way is a guard.
//! Their operands are still checked expressions.

mod bookkeeping;
mod print;
mod verify;
mod visit;

pub use bookkeeping::Bookkeeping;
pub use print::print;
pub use verify::verify;

use rustc_hash::FxHashMap;

use crate::analysis::Effects;
use crate::analysis::walk::Access;
use crate::program::{
    BinaryOp, Call, Expr, LabelId, Member, Procedure, RoutineId, VarId, WithId, WriteItem,
};
use crate::span::Span;

/// Every routine that has a block.
pub type Routines<'p> = FxHashMap<RoutineId, Routine<'p>>;

/// One activation of a routine or of a module's body (6.2.3).
pub struct Routine<'p> {
    pub id: RoutineId,
    /// What readies the activation. Nothing in it leaves.
    pub entry: Block<'p>,
    /// It ends with a [`StepKind::Leave`] of the routine.
    pub body: Block<'p>,
    pub restartable: Option<Restartable<'p>>,
}

/// The statements of a routine that inner routines jump into, which start again at each such jump.
pub struct Restartable<'p> {
    /// Runs at each start, before the jump to the label.
    pub restart: Block<'p>,
    pub body: Block<'p>,
}

pub type Block<'p> = Vec<Step<'p>>;

pub struct Step<'p> {
    pub kind: StepKind<'p>,
    /// Empty at offset zero for a step that has no place but that of what surrounds it.
    pub span: Span,
    /// It is a statement of the source, and so has comments and ends the life of temporaries.
    pub is_written: bool,
}

pub enum StepKind<'p> {
    Assign {
        target: &'p Expr,
        value: &'p Expr,
        /// The routine does nothing more after it.
        is_last: bool,
    },
    Update {
        target: &'p Expr,
        op: BinaryOp,
        operand: &'p Expr,
    },
    Call(&'p Call),
    Discard(&'p Expr),
    Builtin(Box<Builtin<'p>>),
    /// Stops the program if the last file operation has failed.
    CheckIo,
    /// Stops the program at a construct that could not be translated.
    Stop(&'p str),

    /// The steps that one statement consists of.
    Group(Block<'p>),
    /// From `begin` to `end`.
    Compound(Block<'p>),
    If {
        arms: Vec<IfArm<'p>>,
        otherwise: Option<Box<Otherwise<'p>>>,
    },
    Case(Box<Case<'p>>),
    Loop(Box<Loop<'p>>),
    With(Box<With<'p>>),
    Label(LabelId),
    Guard(Box<Guard<'p>>),
    Leave(Target),
    /// Runs [`Routine::restartable`] until it ends without a jump.
    RunRestartable,

    Entry(Entry),
    /// Closes or frees the last so many things that the activation owns.
    Release(usize),
    Bookkeeping(Bookkeeping),
}

/// A required procedure (6.6.5), or one of their kin in the other dialects.
pub struct Builtin<'p> {
    pub operation: Operation<'p>,
    pub changes: Effects,
    pub span: Span,
}

pub enum Operation<'p> {
    Read {
        file: &'p Expr,
        targets: &'p [Expr],
        line: bool,
    },
    Write {
        file: &'p Expr,
        items: &'p [WriteItem],
        line: bool,
        /// The file is an `output` that nothing can have closed or moved.
        is_plain: bool,
    },
    Str {
        item: &'p WriteItem,
        target: &'p Expr,
    },
    New {
        pointer: &'p Expr,
        tags: &'p [Expr],
        constructor: Option<&'p Call>,
    },
    Dispose {
        pointer: &'p Expr,
        tags: &'p [Expr],
        destructor: Option<&'p Call>,
    },
    Procedure(Procedure, &'p [Expr]),
}

/// What a structured statement controls.
pub struct Branch<'p> {
    pub steps: Block<'p>,
    pub span: Span,
}

pub struct IfArm<'p> {
    pub condition: &'p Expr,
    pub body: Branch<'p>,
}

pub struct Otherwise<'p> {
    pub keyword: Span,
    pub body: Branch<'p>,
}

pub struct Case<'p> {
    pub selector: &'p Expr,
    pub arms: Vec<CaseArm<'p>>,
    pub unmatched: Unmatched<'p>,
}

pub struct CaseArm<'p> {
    pub labels: &'p [Member],
    pub body: Branch<'p>,
}

/// What happens if no label matches.
pub enum Unmatched<'p> {
    Skip,
    /// 6.8.3.5
    Fail,
    Run(Otherwise<'p>),
}

/// Numbers the loops of one routine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LoopId(pub u32);

pub struct Loop<'p> {
    pub id: LoopId,
    pub kind: LoopKind<'p>,
    pub body: Branch<'p>,
    /// All that it may do, with its condition or its bounds.
    pub changes: Effects,
    pub has_labels: bool,
    /// A [`Target::Continue`] names it.
    pub is_continued: bool,
}

pub enum LoopKind<'p> {
    While(&'p Expr),
    Until(&'p Expr),
    Count(Count<'p>),
}

/// 6.8.3.9
pub struct Count<'p> {
    pub variable: VarId,
    pub first: &'p Expr,
    pub last: &'p Expr,
    pub downward: bool,
    pub limits: Limits,
    /// Each of the variable's loops may have a variable of its own instead.
    pub is_own: bool,
    /// Nothing looks at the variable but this loop's own statements.
    pub is_hidden: bool,
    /// Nothing would notice if the variable went one past the final value.
    pub may_overshoot: bool,
    /// The body may change the variable, or a goto may come into it.
    pub is_disturbed: bool,
    pub is_entered_by_goto: bool,
}

/// How the initial and final values are held to the type of the control-variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limits {
    /// Each is converted, as in an assignment.
    Converted,
    /// Both are checked, if the body is going to run.
    Checked,
    Trusted,
}

/// Finds a variable once, for its body to use (6.8.3.10).
pub struct With<'p> {
    pub id: WithId,
    pub record: &'p Expr,
    /// [`Access::Escape`] if a pointer on the way may be `nil`.
    pub access: Access,
    /// The body may change which variable the access denotes.
    pub is_moved: bool,
    /// A goto may come into the body, and the record can be named again at each use.
    pub is_named_afresh: bool,
    pub body: Block<'p>,
}

/// `cleanup` runs on every way out of `body`, and does not leave.
pub struct Guard<'p> {
    pub body: Block<'p>,
    pub cleanup: Block<'p>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    Break(LoopId),
    Continue(LoopId),
    /// One in the same routine.
    Label(LabelId),
    /// Only a constructor can end without success.
    Routine {
        is_success: bool,
    },
    /// A label of an enclosing routine, or else its end. The runtime does the clean-up of the
    /// activations in between.
    Outer(RoutineId, Option<LabelId>),
    /// The end of the program, from inside a routine.
    Program,
}

/// What readies an activation (6.2.3.2, 6.10).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Entry {
    /// Starts the runtime.
    StartProgram,
    /// Binds the program parameters to the command line.
    BindFiles,
    StartUnits,
    /// Makes room for the copies of parameters, and for what inner routines use.
    OpenFrame,
    /// Gives a value parameter that came by address a copy of its own.
    CopyParameter(VarId),
    /// Makes a string result empty.
    EmptyString(VarId),
    /// From here on the variable exists.
    Declare(VarId),
    /// Has the files in the variable closed when the activation ends.
    OwnFiles(VarId),
}

impl<'p> Step<'p> {
    /// A step that the source only implies.
    pub fn implied(kind: StepKind<'p>) -> Step<'p> {
        Step::implied_at(kind, Span::default())
    }

    pub fn implied_at(kind: StepKind<'p>, span: Span) -> Step<'p> {
        Step {
            kind,
            span,
            is_written: false,
        }
    }

    /// Turns it into a group of itself and then `next`.
    pub fn follow_with(&mut self, next: StepKind<'p>) {
        let first = std::mem::replace(&mut self.kind, StepKind::Group(Vec::new()));
        let steps = vec![Step::implied_at(first, self.span), Step::implied(next)];
        self.kind = StepKind::Group(steps);
    }
}

impl<'p> Routine<'p> {
    /// Has `cleanup` run whenever the routine ends, after the clean-up that it has already.
    pub fn guard(&mut self, cleanup: Block<'p>) {
        if let Some(end) = self.body.pop() {
            let body = std::mem::take(&mut self.body);
            let guard = StepKind::Guard(Box::new(Guard { body, cleanup }));
            self.body = vec![Step::implied_at(guard, end.span), end];
        }
    }
}
