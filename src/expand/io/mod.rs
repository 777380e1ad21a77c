//! Files (6.6.5.2, 6.6.6.5, 6.9). The standard's family and Turbo Pascal each have their own
//! routines in the runtime.

mod format;
mod procedures;
mod read;
mod write;

use super::Expander;
use crate::analysis::checking::Check as Switch;
use crate::analysis::walk::Access;
use crate::analysis::{Effects, Interval, Root};
use crate::program::{Expr, ExprKind, Function, IntegerType, Stmt, VariableKind};
use crate::runtime::Runtime;
use crate::span::Span;
use crate::steps::build::{detail, node, runtime};
use crate::steps::{
    Block, Buffer, Builtin, Check, Detail, FileUse, Kind, Naming, Place, Purpose, Step, StepKind,
    Touch, Value,
};

/// A statement that changes a file, which it finds once and may use in several calls.
struct Transput {
    steps: Block,
    changes: Effects,
    file: FileUse,
    /// No call has told the file yet where the statement is.
    is_unlocated: bool,
}

impl Transput {
    /// A call of the runtime whose first argument is the file.
    fn call(&mut self, function: Runtime, rest: impl IntoIterator<Item = Value>) -> Value {
        let mut file = self.file.address.clone();
        if std::mem::take(&mut self.is_unlocated) {
            file.wrap(Kind::Check(Check::Located));
            file.span = self.file.span;
        }
        let arguments = Vec::from_iter([file].into_iter().chain(rest));
        runtime(function, Touch::ChangesFile, arguments)
    }

    fn add(&mut self, action: Value) {
        self.steps.push(Step::implied(StepKind::Do(action)));
    }

    fn add_call(&mut self, function: Runtime, rest: impl IntoIterator<Item = Value>) {
        let call = self.call(function, rest);
        self.add(call);
    }

    fn add_item(&mut self, action: Value, next: Option<u32>) {
        self.steps
            .push(Step::implied(StepKind::Item { action, next }));
    }
}

impl Expander<'_, '_> {
    /// Finds the file of `stmt`. `can_fail` is false for an `output` that nothing can have closed.
    fn start_transput(
        &mut self,
        stmt: &Stmt,
        file: &Expr,
        purpose: Purpose,
        can_fail: bool,
    ) -> Transput {
        let (facts, changes) = (self.facts, self.changes_of(stmt));
        let mut transput = Transput {
            steps: Vec::new(),
            changes,
            file: FileUse {
                address: detail(Detail::Messages, file.ty),
                component: facts.component(file.ty),
                purpose,
                span: stmt.span,
            },
            is_unlocated: false,
        };
        let naming = match file.kind {
            ExprKind::Variable(id) if Some(id) == self.program.known.messages => return transput,
            ExprKind::Variable(_) => Naming::Never,
            _ if changes.disturbs(&self.effects(file, Access::Locate)) => Naming::Always,
            _ => Naming::IfComplex,
        };
        let place = self.place(file, Access::Write);
        let [found, place] = place.bind(self.new_binding(), "file", naming, Access::Write);
        transput.add(found);
        // What a call does to the file counts as done outside the program.
        transput.file.address = place.address(Access::Locate);
        // The sanitizer says where the statement is when it checks the file.
        transput.is_unlocated = can_fail
            && !facts.has_turbo_files()
            && !facts.checking.is_strict()
            && self.checks(Switch::Other, stmt.span);
        transput
    }

    /// Lets a text device driver do its part, if the program can have any.
    fn add_for_driver(&self, transput: &mut Transput, function: Runtime) {
        if self.program.memory.drives_text && self.facts.is_text(transput.file.address.ty) {
            transput.add_call(function, []);
        }
    }

    fn finish_transput(&self, transput: Transput, can_fail: bool) -> StepKind {
        let span = transput.file.span;
        let builtin = Builtin {
            steps: transput.steps,
            changes: transput.changes,
            file: Some(transput.file),
        };
        let mut step = Step::implied_at(StepKind::Builtin(Box::new(builtin)), span);
        if can_fail && self.facts.checking.stops_on_io(self.rules, span) {
            step.follow_with(StepKind::CheckIo);
        }
        step.kind
    }

    /// The check that tells a file where an expression looks at it.
    fn inspection(&self, span: Span) -> Option<Check> {
        let check = match self.facts.checking.is_strict() {
            true => Check::Inspected,
            false => Check::Located,
        };
        (self.checks(Switch::Other, span) && !self.facts.has_turbo_files()).then_some(check)
    }

    /// 6.6.6.5, and its kin.
    pub(super) fn file_function(&mut self, function: Function, file: &Expr, whole: &Expr) -> Value {
        let (c_function, touch) = match (function, self.facts.has_turbo_files()) {
            (Function::Eof, true) if self.facts.is_text(file.ty) => {
                (Runtime::TpEofText, Touch::InspectsFile)
            }
            (Function::Eof, true) => (Runtime::TpEof, Touch::InspectsFile),
            (Function::Eof, false) => (Runtime::Eof, Touch::InspectsFile),
            (Function::Eoln, true) => (Runtime::TpEoln, Touch::InspectsFile),
            (Function::Eoln, false) => (Runtime::Eoln, Touch::InspectsFile),
            (Function::SeekEof, _) => (Runtime::SeekEof, Touch::ChangesFile),
            (Function::SeekEoln, _) => (Runtime::SeekEoln, Touch::ChangesFile),
            (Function::Erstat, _) => (Runtime::Erstat, Touch::InspectsFile),
            _ => (Runtime::CurPos, Touch::InspectsFile),
        };
        let mut address = self.place(file, Access::Read).address(Access::Read);
        if let Some(check) = self.inspection(whole.span) {
            address = address.giving(Kind::Check(check), file.ty, whole.span);
        }
        let mut call = runtime(c_function, touch, [address]).typed(whole.ty, whole.span);
        call.range = self.program.interval(whole.ty);
        match function {
            Function::Erstat => {
                self.integer_result(call, IntegerType::INT32, Interval::new(0, 0x7FFF))
            }
            Function::CurPos => {
                self.integer_result(call, IntegerType::INT64, self.program.interval(whole.ty))
            }
            _ if self.facts.checking.stops_on_io(self.rules, whole.span) => {
                call.within(Kind::Check(Check::Io))
            }
            _ => call,
        }
    }

    /// 6.5.5
    pub(super) fn buffer_variable(&mut self, file: &Expr, whole: &Expr, access: Access) -> Value {
        let is_always_open = matches!(file.kind, ExprKind::Variable(id)
            if matches!(self.program[id].kind, VariableKind::External(_)));
        let buffer = match self.facts.is_text(file.ty) {
            _ if self.facts.has_turbo_files() => Buffer::Window,
            true => Buffer::Character { is_always_open },
            false => Buffer::Component,
        };
        let kind = Kind::Place(Place::Buffer(buffer, self.inspection(whole.span)));
        let mut place = node(kind, [self.place(file, access)], whole.ty, whole.span);
        place.site.root = Root::Buffer;
        place
    }
}
