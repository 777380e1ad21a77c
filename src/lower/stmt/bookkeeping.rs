//! The steps that keep the chain of calls and the states of variables up to date.

use super::StepWriter;
use crate::c;
use crate::c::build::{call, int, text};
use crate::program::VarId;
use crate::runtime::Runtime;
use crate::steps::Bookkeeping;

impl StepWriter<'_, '_> {
    pub fn bookkeeping(&mut self, note: Bookkeeping) {
        match note {
            Bookkeeping::StartChecks => {
                let largest = int(self
                    .facts
                    .survey
                    .largest_activation
                    .min(i32::MAX as u64)
                    .into());
                let program = text(&self.values.file.main_module().name);
                self.values
                    .emit(call(Runtime::StartChecks, [program, largest]));
            }
            Bookkeeping::Enter => self.enter_chain(),
            Bookkeeping::Exit => self.values.emit(call(Runtime::Leave, [])),
            Bookkeeping::Restart => self.cut_chain(),
            Bookkeeping::Undefine(id) => {
                let place = self.values.variable(id);
                let arguments = self.values.extent(&place);
                self.values.emit(call(Runtime::Undefine, arguments));
            }
            Bookkeeping::Define(id) => {
                let place = self.values.variable(id);
                self.values
                    .note_store(&place, self.program[id].definition.span);
            }
            Bookkeeping::CheckResult(id) => self.check_result(id),
            Bookkeeping::LetGo(holds) => {
                self.values.emit(call(Runtime::LetGo, [int(holds as i128)]))
            }
            Bookkeeping::KeepHolds(holds) => self
                .values
                .emit(call(Runtime::KeepHolds, [int(holds as i128)])),
        }
    }

    fn enter_chain(&mut self) {
        let id = self.values.file.routine;
        let entry = call(Runtime::Enter, [text(&self.program[id].definition.name)]);
        if self.facts.usage.routine(id).is_jumped_to() && !self.facts.usage.is_module_body(id) {
            let depth = self.kept_depth();
            self.values.emit(depth.assign(entry));
        } else {
            self.values.emit(entry);
        }
    }

    fn cut_chain(&mut self) {
        let id = self.values.file.routine;
        let depth = match self.facts.usage.is_module_body(id) {
            true => int(i128::from(!self.program.is_main_program(id))),
            false => self.kept_depth(),
        };
        self.values.emit(call(Runtime::ReturnTo, [depth]));
    }

    fn kept_depth(&mut self) -> c::Expr {
        let id = self.values.file.routine;
        self.values
            .frame(id)
            .member(&self.values.file.local_name(id, "depth"))
    }

    fn check_result(&mut self, result: VarId) {
        let place = self.values.variable(result);
        let [address, size] = self.values.extent(&place);
        let routine = text(&self.program[self.values.file.routine].definition.name);
        self.values.emit_check(
            Runtime::CheckResult,
            [address, size, routine],
            self.values.origin(),
        );
    }
}
