//! The chain of calls, for reports and for runaway recursion.

use crate::lower::prelude::*;

impl Lowerer<'_> {
    pub(in crate::lower) fn start_sanitizer(&mut self) {
        if self.tracks_calls() {
            let largest = int(self.survey.largest_activation.min(i32::MAX as u64).into());
            self.emit(call(
                Runtime::StartChecks,
                [text(&self.main_module().name), largest],
            ));
        }
    }

    pub(in crate::lower) fn note_entry(&mut self) {
        if !self.tracks_calls() {
            return;
        }
        let id = self.body.routine;
        let entry = call(Runtime::Enter, [text(&self.program[id].definition.name)]);
        if self.facts.usage.routine(id).is_jumped_to() && !self.facts.usage.is_module_body(id) {
            let depth = self.frame(id).member(&self.local_name(id, "depth"));
            self.emit(depth.assign(entry));
        } else {
            self.emit(entry);
        }
    }

    /// 6.7.3: a function's result must be defined when it ends.
    pub(in crate::lower) fn note_exit(&mut self, span: Span) {
        if !self.tracks_calls() {
            return;
        }
        let routine = &self.program[self.body.routine];
        if let Some(result) = routine
            .result
            .filter(|&id| self.is_tracked(id) && self.has_data(self.program[id].ty))
        {
            let place = self.variable(result);
            let arguments = [
                self.address(place.clone()),
                self.byte_size(place.ty),
                text(&routine.definition.name),
            ];
            self.emit_check(Runtime::CheckResult, arguments, span);
        }
        self.emit(call(Runtime::Leave, []));
    }

    pub(in crate::lower) fn note_call(&mut self, invocation: &Call) {
        if self.tracks_calls() && !self.calls_external(invocation) {
            self.emit_check(Runtime::Calling, [], invocation.span);
        }
    }

    /// A goto out of inner routines has ended their activations.
    pub(in crate::lower) fn note_restart(&mut self) {
        let id = self.body.routine;
        if self.tracks_calls() {
            let depth = match self.program[self.program[id].module].kind {
                _ if !self.facts.usage.is_module_body(id) => {
                    self.frame(id).member(&self.local_name(id, "depth"))
                }
                kind => int(i128::from(kind != ModuleKind::Program)),
            };
            self.emit(call(Runtime::ReturnTo, [depth]));
        }
    }

    /// A goto to here may have left with-statements and calls.
    pub(in crate::lower) fn note_label(&mut self) {
        if self.is_strict() {
            self.emit(call(Runtime::KeepHolds, [int(self.body.holds as i128)]));
        }
    }
}
