//! The steps: what each routine does, in order, between the checked AST and the C tree.
//!
//! They keep Pascal's structured statements, so that the C can. No dialect and no switch is left in
//! them: each check, copy and temporary is a node, each way out of a block names its target, and
//! what must happen on the way is a guard.

mod bookkeeping;
pub mod build;
mod effects;
mod operations;
mod place;
mod pointer;
mod print;
mod text_output;
mod value;
mod verify;
mod visit;

pub use bookkeeping::Bookkeeping;
pub use operations::{
    Arithmetic, Check, IntegerOp, OrdinalOp, Overflow, RealOp, Rounding, SetOp, TextOp,
    bitwise_range, shifted_range,
};
pub use place::{Alignment, Buffer, Path, Place, Site, VariantCheck, Variants, Watch};
pub use pointer::PointerOp;
pub use print::print;
pub use text_output::{Form, Piece, Print, Printer, item_operands};
pub use value::{
    Action, BindId, Binding, Call, Callee, Constant, Detail, Kind, Making, Naming, Noting,
    Reference, RuntimeCall, Store, Touch, Value,
};
pub use verify::verify;

use crate::analysis::{Effects, Interval};
use crate::program::{Expr, LabelId, RoutineId, TypeId, VarId};
use crate::runtime::Runtime;
use crate::span::Span;

/// Makes finished steps as they are needed, so that only one routine's take memory at a time.
pub trait Supply {
    fn routine(&self, id: RoutineId) -> Routine;

    /// A constant of a declaration, under the rules of `routine`.
    fn constant(&self, constant: &Expr, routine: RoutineId) -> Value;
}

/// One activation of a routine or of a module's body (6.2.3).
pub struct Routine {
    pub id: RoutineId,
    /// What readies the activation. Nothing in it leaves.
    pub entry: Block,
    /// It ends with a [`StepKind::Leave`] of the routine.
    pub body: Block,
    pub restartable: Option<Restartable>,
    /// The number for the next binding.
    pub binding_count: u32,
}

/// The statements of a routine that inner routines jump into, which start again at each such jump.
pub struct Restartable {
    /// Runs at each start, before the jump to the label.
    pub restart: Block,
    pub body: Block,
}

pub type Block = Vec<Step>;

pub struct Step {
    pub kind: StepKind,
    /// Empty at offset zero for a step that has no place but that of what surrounds it.
    pub span: Span,
    /// It is a statement of the source, and so has comments and ends the life of temporaries.
    pub is_written: bool,
}

pub enum StepKind {
    /// An action, or a call whose result is dropped.
    Do(Value),
    Builtin(Box<Builtin>),
    /// One item of a list, with its own temporaries. It has the comments beside it before `next`.
    Item {
        action: Value,
        next: Option<u32>,
    },
    /// Stops the program if the last file operation has failed.
    CheckIo,
    /// Stops the program at a construct that could not be translated.
    Stop(Box<str>),

    /// The steps that one statement consists of.
    Group(Block),
    /// From `begin` to `end`.
    Compound(Block),
    If {
        arms: Vec<IfArm>,
        otherwise: Option<Box<Otherwise>>,
    },
    Case(Box<Case>),
    Loop(Box<Loop>),
    With(Box<With>),
    Label(LabelId),
    Guard(Box<Guard>),
    Leave(Target),
    /// Runs [`Routine::restartable`] until it ends without a jump.
    RunRestartable,

    Entry(Entry),
    /// Closes or frees the last so many things that the activation owns.
    Release(usize),
    Bookkeeping(Bookkeeping),
}

/// A required procedure (6.6.5), or one of their kin in the other dialects.
pub struct Builtin {
    pub steps: Block,
    pub changes: Effects,
    pub file: Option<FileUse>,
}

/// What a built-in procedure does to its file.
pub struct FileUse {
    /// The file as an argument. Unless it is the one for messages, the first step binds it.
    pub address: Value,
    pub component: Option<TypeId>,
    pub purpose: Purpose,
    pub span: Span,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    /// `has_side_effects` is about what is written.
    Write {
        has_side_effects: bool,
    },
    Put,
    /// It leaves the buffer-variable undefined, as the two above do (6.6.5.2).
    Renew,
    Other,
}

/// What a structured statement controls.
pub struct Branch {
    pub steps: Block,
    pub span: Span,
}

pub struct IfArm {
    pub condition: Value,
    pub body: Branch,
}

pub struct Otherwise {
    pub keyword: Span,
    pub body: Branch,
}

pub struct Case {
    pub selector: Value,
    pub arms: Vec<CaseArm>,
    pub unmatched: Unmatched,
}

pub struct CaseArm {
    /// Constants, and spans of them.
    pub labels: Vec<Value>,
    pub body: Branch,
}

/// What happens if no label matches.
pub enum Unmatched {
    Skip,
    /// 6.8.3.5
    Fail,
    Run(Otherwise),
}

/// Numbers the loops of one routine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LoopId(pub u32);

pub struct Loop {
    pub id: LoopId,
    pub kind: LoopKind,
    pub body: Branch,
    /// All that it may do, with its condition or its bounds.
    pub changes: Effects,
    pub has_labels: bool,
    /// A [`Target::Continue`] names it.
    pub is_continued: bool,
}

pub enum LoopKind {
    While(Value),
    Until(Value),
    Count(Box<Count>),
}

/// 6.8.3.9
pub struct Count {
    pub variable: VarId,
    /// Where the variable is.
    pub place: Value,
    pub first: Value,
    pub last: Value,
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
    /// The number of turns is fixed at the start, even if the body changes the variable.
    pub counts_turns: bool,
    /// From `prune` on: the variable's values inside the body.
    pub range: Interval,
    /// From `prune` on: those with which a turn can come to its end.
    pub stepped: Interval,
    /// From `sequence` on: the body does not change what the final value reads.
    pub is_last_steady: bool,
    /// The sanitizer hears of each value that the variable is given.
    pub is_noted: bool,
}

/// How the initial and final values are held to the type of the control-variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limits {
    /// Both are checked, if the body is going to run.
    Checked,
    /// They are converted already, or a correct program keeps to the type.
    Trusted,
}

/// Finds a variable once, for its body to use (6.8.3.10).
pub struct With {
    /// It binds the record.
    pub binding: Value,
    pub body: Block,
}

/// `cleanup` runs on every way out of `body`, and does not leave.
pub struct Guard {
    pub body: Block,
    pub cleanup: Block,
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
    /// Starts the runtime, by this function.
    StartProgram(Runtime),
    /// Runs a unit's initialisation.
    StartUnit(RoutineId),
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

impl Step {
    /// A step that the source only implies.
    pub fn implied(kind: StepKind) -> Step {
        Step::implied_at(kind, Span::default())
    }

    pub fn implied_at(kind: StepKind, span: Span) -> Step {
        Step {
            kind,
            span,
            is_written: false,
        }
    }

    /// Turns it into a group of itself and then `next`.
    pub fn follow_with(&mut self, next: StepKind) {
        let first = std::mem::replace(&mut self.kind, StepKind::Group(Vec::new()));
        let steps = vec![Step::implied_at(first, self.span), Step::implied(next)];
        self.kind = StepKind::Group(steps);
    }
}

impl Count {
    /// Whether the body sees the variable only at the values that the loop gives it.
    pub fn is_certain(&self) -> bool {
        self.is_hidden || !self.is_disturbed
    }
}

impl Case {
    /// How many of the values that the selector can have are among the labels.
    pub fn covered(&self) -> i128 {
        let labels = self.arms.iter().flat_map(|arm| &arm.labels);
        let counts = labels.map(|it| it.range.intersection(self.selector.range).count());
        counts.map(|count| count.max(0)).sum()
    }
}

impl Routine {
    /// Has `cleanup` run whenever the routine ends, after the clean-up that it has already.
    pub fn guard(&mut self, cleanup: Block) {
        if let Some(end) = self.body.pop() {
            let body = std::mem::take(&mut self.body);
            let guard = StepKind::Guard(Box::new(Guard { body, cleanup }));
            self.body = vec![Step::implied_at(guard, end.span), end];
        }
    }
}
