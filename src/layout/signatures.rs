//! A routine whose address has gone through a `Pointer` can be called as one of any other type.

use rustc_hash::FxHashMap;

use super::graph::{Fact, Reference, Target};
use super::uses::Survey;
use crate::analysis::walk;
use crate::program::{Callee, Passing, TypeId, TypeKind};
use crate::span::Span;

/// A parameter, or the result.
type Slot = (Passing, TypeId);

impl Survey<'_> {
    /// What one signature passes in some position, each other of its length may receive there.
    pub fn mix_signatures(&mut self) {
        let Some(span) = self.code_cast else {
            return;
        };
        let program = self.program;
        let of_types = program.type_ids().filter_map(|ty| match &program[ty].kind {
            TypeKind::Routine(signature) => {
                let formals = signature.parameters.iter().map(|it| (it.passing, it.ty));
                Some((formals.collect::<Vec<_>>(), signature.result))
            }
            _ => None,
        });
        let of_routines = std::mem::take(&mut self.passed_routines).into_iter();
        let of_routines = of_routines.map(|id| {
            let result = program[id].result.map(|it| program[it].ty);
            (walk::formals(program, &Callee::Routine(id)), result)
        });
        let mut callers = FxHashMap::default();
        let signatures = (of_types.map(|it| (it, true))).chain(of_routines.map(|it| (it, false)));
        for ((mut slots, result), is_type) in signatures {
            slots.extend(result.map(|ty| (Passing::Value, ty)));
            let shape = (slots.len(), result.is_some());
            for (position, slot) in slots.into_iter().enumerate() {
                match callers.get(&(shape, position)) {
                    _ if self.slot_target(slot).is_none() => {}
                    Some(&first) => self.mix([first, slot], span),
                    None if is_type => _ = callers.insert((shape, position), slot),
                    None => {}
                }
            }
        }
    }

    fn slot_target(&self, (passing, ty): Slot) -> Option<Target> {
        match self.program.kind(ty) {
            TypeKind::Untyped => Some(Target::Untyped),
            _ if passing == Passing::Var => Some(Target::Variable(self.program.kin(ty))),
            _ => self.target_of(ty),
        }
    }

    fn mix(&mut self, slots: [Slot; 2], span: Span) {
        let program = self.program;
        let [Some(one), Some(other)] = slots.map(|it| self.slot_target(it)) else {
            return;
        };
        if one == other {
            return;
        }
        self.convert(one, other, span);
        self.convert(other, one, span);
        for (_, ty) in slots.into_iter().filter(|it| it.0 != Passing::Value) {
            let (words, any) = ("a routine is cast", Reference::Callback(program.kin(ty)));
            for fact in [Fact::Viewed(any), Fact::Overrun(any), Fact::Raw] {
                self.see(fact, words, span);
            }
        }
    }
}
