//! The steps that keep the chain of calls and the holds of with-statements up to date.

use crate::c;
use crate::c::build::{call, int, text};
use crate::lower::Lowerer;
use crate::program::{Call, VarId};
use crate::runtime::Runtime;
use crate::steps::Bookkeeping;

impl Lowerer<'_> {
    pub(in crate::lower) fn bookkeeping(&mut self, note: &Bookkeeping) {
        match *note {
            Bookkeeping::StartChecks => {
                let largest = int(self.survey.largest_activation.min(i32::MAX as u64).into());
                let program = text(&self.main_module().name);
                self.emit(call(Runtime::StartChecks, [program, largest]));
            }
            Bookkeeping::Enter => self.enter_chain(),
            Bookkeeping::Exit => self.emit(call(Runtime::Leave, [])),
            Bookkeeping::Restart => self.cut_chain(),
            Bookkeeping::Track(id) => self.start_tracking(id),
            Bookkeeping::Undefine(id) => self.undefine_variable(id),
            Bookkeeping::CheckResult(id) => self.check_result(id),
            Bookkeeping::Hold(id) => {
                let anchors = self.body.with_anchors[&id].clone();
                self.hold(&anchors, self.origin());
            }
            Bookkeeping::LetGo(id) => self.let_go(self.body.with_anchors[&id].len()),
            Bookkeeping::KeepHolds(ref ids) => {
                let holds: usize = ids.iter().map(|id| self.body.with_anchors[id].len()).sum();
                self.emit(call(Runtime::KeepHolds, [int(holds as i128)]));
            }
        }
    }

    fn enter_chain(&mut self) {
        let id = self.body.routine;
        let entry = call(Runtime::Enter, [text(&self.program[id].definition.name)]);
        if self.facts.usage.routine(id).is_jumped_to() && !self.facts.usage.is_module_body(id) {
            let depth = self.kept_depth();
            self.emit(depth.assign(entry));
        } else {
            self.emit(entry);
        }
    }

    fn cut_chain(&mut self) {
        let id = self.body.routine;
        let depth = match self.facts.usage.is_module_body(id) {
            true => int(i128::from(!self.program.is_main_program(id))),
            false => self.kept_depth(),
        };
        self.emit(call(Runtime::ReturnTo, [depth]));
    }

    fn kept_depth(&mut self) -> c::Expr {
        let id = self.body.routine;
        self.frame(id).member(&self.local_name(id, "depth"))
    }

    fn check_result(&mut self, result: VarId) {
        if self.is_tracked(result) && self.has_data(self.program[result].ty) {
            let place = self.variable(result);
            let arguments = [
                self.address(place.clone()),
                self.byte_size(place.ty),
                text(&self.program[self.body.routine].definition.name),
            ];
            self.emit_check(Runtime::CheckResult, arguments, self.origin());
        }
    }

    pub(in crate::lower) fn note_call(&mut self, invocation: &Call) {
        if self.facts.checking.is_full() && !self.calls_external(invocation) {
            self.emit_check(Runtime::Calling, [], invocation.span);
        }
    }
}
