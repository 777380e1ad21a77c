//! The `var` parameters whose arguments C may not reach through a pointer of their own type,
//! because they are unaligned or share their bytes, and for which a copy would not do.

use rustc_hash::FxHashSet;

use super::side_effects::SideEffects;
use super::usage::{Root, Usage, is_virtual};
use super::walk::{self, Access, Part};
use crate::diagnostics::{Report, passed_as_copy};
use crate::program::{
    Body, Call, Callee, Expr, ExprKind, Layout, Passing, Program, Record, TypeId, TypeKind, VarId,
    VariableKind,
};

#[derive(Default)]
pub struct Overlays(FxHashSet<VarId>);

impl Overlays {
    pub fn of(usage: &Usage, effects: &SideEffects) -> Overlays {
        let mut overlays = Overlays::default();
        // Passing such a parameter on can make another one.
        let mut known = None;
        while usage.program.rules.arguments_may_overlay && known != Some(overlays.0.len()) {
            known = Some(overlays.0.len());
            usage
                .calls_by_reference
                .iter()
                .for_each(|call| overlays.note_call(usage, effects, call));
        }
        overlays
    }

    pub fn contains(&self, parameter: VarId) -> bool {
        self.0.contains(&parameter)
    }

    fn note_call(&mut self, usage: &Usage, effects: &SideEffects, call: &Call) {
        let program = usage.program;
        let (Callee::Routine(callee) | Callee::Method { method: callee, .. }) = call.callee else {
            return;
        };
        if is_virtual(program, call) || !matches!(program[callee].body, Body::Block(_)) {
            return;
        }
        let pairs = program[callee]
            .parameters
            .iter()
            .copied()
            .zip(&call.arguments);
        let references: Vec<_> = pairs
            .filter(|&(parameter, _)| walk::passing(&program[parameter]) == Passing::Var)
            .collect();
        for &(parameter, argument) in references
            .iter()
            .filter(|(parameter, _)| has_view(program, program[*parameter].ty))
        {
            let others = || {
                references
                    .iter()
                    .filter(|(id, it)| *id != parameter && usage.root(it) == usage.root(argument))
                    .map(|(_, it)| *it)
            };
            let is_other_view = |other: &Expr| {
                program.canonical(other.ty) != program.canonical(argument.ty)
                    && [other, argument]
                        .iter()
                        .any(|it| self.is_irregular(usage, it, true))
            };
            let is_watched = || {
                others().next().is_some()
                    || usage.variable(parameter).escapes
                    || is_seen_during(usage, effects, call, argument)
            };
            if others().any(is_other_view)
                || self.is_irregular(usage, argument, false) && is_watched()
            {
                self.0.insert(parameter);
            }
        }
    }

    /// Whether an access goes through a cast, a record without padding or, if they count, a variant.
    fn is_irregular(&self, usage: &Usage, access: &Expr, counts_variants: bool) -> bool {
        let program = usage.program;
        match &access.kind {
            ExprKind::Field { record, field } => {
                counts_variants && !program[*field].variant_path.is_empty()
                    || layout(program.kind(program[*field].record)) != Layout::Natural
                    || self.is_irregular(usage, record, counts_variants)
            }
            ExprKind::Index { array, .. } => self.is_irregular(usage, array, counts_variants),
            ExprKind::WithRecord(id) => {
                self.is_irregular(usage, usage.with_record(*id), counts_variants)
            }
            ExprKind::Variable(id) => {
                self.contains(*id) || matches!(program[*id].kind, VariableKind::Absolute(_))
            }
            ExprKind::Deref(_) => {
                !program.is_structured(access.ty)
                    && usage.punned_domains.contains(&program.canonical(access.ty))
            }
            kind => matches!(kind, ExprKind::Reinterpret(_)),
        }
    }
}

/// Whether a type is one that needs alignment, and has a size.
fn has_view(program: &Program, ty: TypeId) -> bool {
    program.align_of(ty) > 1
        && !program.holds_files(ty)
        && !matches!(program.kind(ty), TypeKind::Conformant { .. })
}

/// Whether the callee could tell that it was given a copy of `argument`.
fn is_seen_during(usage: &Usage, effects: &SideEffects, call: &Call, argument: &Expr) -> bool {
    let during = effects.gather(usage, Part::Call(call));
    during.interferes(&effects.using(usage, usage.root(argument), Access::Update))
}

/// A component in Turbo Pascal's own bytes can only be passed as a copy, even where that shows.
pub fn copy_warnings(program: &Program) -> Vec<Report> {
    if program
        .types
        .iter()
        .all(|ty| layout(&ty.kind) == Layout::Natural)
    {
        return Vec::new();
    }
    let usage = Usage::of(program);
    let effects = SideEffects::of(&usage);
    let is_image = |argument: &Expr| {
        let container = match &argument.kind {
            ExprKind::Field { field, .. } => program[*field].record,
            ExprKind::Index { array, .. } => array.ty,
            _ => return false,
        };
        program
            .component_extent(argument.ty, layout(program.kind(container)))
            .size
            != program.size_of(argument.ty)
    };
    let mut warnings = Vec::new();
    for call in &usage.calls_by_reference {
        for (argument, (passing, ty)) in call
            .arguments
            .iter()
            .zip(walk::formals(program, &call.callee))
        {
            let is_shared = matches!(usage.root(argument), Root::Variable(id) if usage.variable(id).is_nonlocal);
            let is_copied = walk::argument_access(program, passing, ty) == Access::Reference
                && is_image(argument);
            if is_copied
                && is_shared
                && effects
                    .gather(&usage, Part::Call(call))
                    .names(&effects.using(&usage, usage.root(argument), Access::Read))
            {
                warnings.push(passed_as_copy(argument.span));
            }
        }
    }
    warnings
}

fn layout(kind: &TypeKind) -> Layout {
    match kind {
        TypeKind::Record(Record { layout, .. }) | TypeKind::Array { layout, .. } => *layout,
        _ => Layout::Natural,
    }
}
