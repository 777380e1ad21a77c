//! Writes the conclusions into the checked AST.

use rustc_hash::FxHashSet;

use super::graph::{Cause, Fact, Reference, Target};
use super::pointers::target_of;
use super::uses::Survey;
use super::{images, initial};
use crate::diagnostics::semantic::{Kind, Untranslatable};
use crate::diagnostics::{Report, Severity};
use crate::options::Options;
use crate::program::{
    Body, DeclarationKind, IntegerType, Kin, Layout, Memory, Precision, Program, Role, RoutineId,
    TypeId, TypeKind, VarId, VariableKind,
};
use crate::span::Span;

pub struct Decision {
    memory: Memory,
    changed: FxHashSet<TypeId>,
    far: Vec<TypeId>,
    obstacles: Vec<Cause>,
}

impl Survey<'_> {
    pub fn into_decision(self, changed: FxHashSet<TypeId>) -> Decision {
        let (program, graph) = (self.program, &self.graph);
        let is_turbo = program.rules.keeps_turbo_layouts;
        let mut memory = Memory {
            takes_segments: self.takes_segments,
            writes_characters: self.writes_characters,
            drives_text: self.drives_text,
            ..Memory::default()
        };
        for fact in graph.facts() {
            match fact {
                Fact::Bytes(Kin::Type(ty)) if program.is_structured(ty) => {
                    _ = memory.visible.insert(ty)
                }
                Fact::Viewed(Reference::Parameter(id)) => _ = memory.viewed_parameters.insert(id),
                Fact::Viewed(Reference::Domain(kin)) => _ = memory.viewed_domains.insert(kin),
                _ => {}
            }
        }
        let is_image = |&ty: &TypeId| {
            is_turbo && program.has_image(ty) && graph.holds(Fact::Bytes(program.kin(ty)))
        };
        memory.images = program
            .type_ids()
            .filter(is_image)
            .map(|it| program.kin(it))
            .collect();
        let addressed = self.addressed.iter().copied();
        memory.image_variables = addressed.filter(|&id| is_image(&program[id].ty)).collect();
        let is_far = |target: Target| is_turbo && graph.holds(Fact::Far(target));
        let far = program
            .type_ids()
            .filter(|&it| target_of(program, it).is_some_and(is_far));
        let mut obstacles = self.obstacles;
        for (ty, span) in self.addressed_externals {
            let words = "the address of a pointer that C defines, where pointers have four bytes,";
            let is_short =
                target_of(program, ty).is_some_and(is_far) && !program.has_first_format();
            obstacles.extend(is_short.then_some(Cause { words, span }));
        }
        Decision {
            memory,
            changed,
            far: far.collect(),
            obstacles,
        }
    }
}

pub fn apply(program: &mut Program, decision: Decision, options: &Options) -> Vec<Report> {
    let mut obstacles = decision.obstacles;
    program.memory = decision.memory;
    if !program.rules.keeps_turbo_layouts {
        return Vec::new();
    }
    for ty in program
        .type_ids()
        .filter(|it| decision.changed.contains(it))
    {
        pack(program, ty);
    }
    program.rules.rounds_reals |=
        program.rules.has_one_real_precision && keeps_short_reals(program);
    images::settle(program, &mut obstacles);
    images::transfer_booleans_as_bytes(program);
    if !decision.far.is_empty() || program.memory.takes_segments {
        make_far(program, &decision.far);
        initial::assign_far_constants(program);
    }
    if !decision.changed.is_empty() || !decision.far.is_empty() {
        program.measure_again();
    }
    let report = |obstacle: Cause| {
        let mut report = Untranslatable(obstacle.words.into()).at(obstacle.span);
        if options.allow_unsupported {
            report = report.advise("it does not have Turbo Pascal's effect");
            report.severity = Severity::Warning;
        }
        report
    };
    obstacles.into_iter().map(report).collect()
}

fn pack(program: &mut Program, ty: TypeId) {
    if let TypeKind::Array { layout, .. }
    | TypeKind::Record(crate::program::Record { layout, .. }) = &mut program[ty].kind
    {
        *layout = Layout::Turbo;
    }
    if program.table_root(ty).is_some() {
        let number = program.memory.table_links.len() + 1;
        program.memory.table_links.insert(ty, number as u16);
    }
    if program.known.search_record == Some(ty) {
        shorten_search_record(program, ty);
    }
}

/// Gives `SearchRec` the short name that DOS had room for, and the routines that know it.
fn shorten_search_record(program: &mut Program, ty: TypeId) {
    let name = program
        .as_record(ty)
        .and_then(|it| it.fields.fixed.last().copied());
    let (capacity, written) = (crate::program::DOS_NAME_CAPACITY, None);
    let short = program.add_type(TypeKind::String { capacity, written }, Span::default());
    name.into_iter().for_each(|id| program[id].ty = short);
    for routine in &mut program.routines {
        if let Body::External { c_name, role, .. } = &mut routine.body
            && *role == Some(Role::FindsFiles)
        {
            *c_name = format!("{c_name}_short").into();
        }
    }
}

/// Whether a `Real` lies in six bytes anywhere, in memory or in a file.
fn keeps_short_reals(program: &Program) -> bool {
    let is_real = |ty| program.kin(ty) == Kin::Real(Precision::Real);
    program.memory.images.contains(&Kin::Real(Precision::Real))
        || program.type_ids().any(|ty| match program[ty].kind {
            TypeKind::File { component } => {
                component.is_some_and(|it| program.contains(it, &mut |part| is_real(part)))
            }
            _ => {
                program.inner_layout(ty) == Layout::Turbo
                    && program.direct_components(ty).into_iter().any(is_real)
            }
        })
}

/// Gives the variables of these pointer types an integer type. Expressions keep the pointer type,
/// which from here on stands for an address of the host.
fn make_far(program: &mut Program, pointers: &[TypeId]) {
    let bits = if program.has_first_format() { 64 } else { 32 };
    let far = program.add_type(
        TypeKind::Integer(IntegerType::unsigned(bits)),
        Span::default(),
    );
    program.memory.far = Some(far);
    for &pointer in pointers {
        let stored = program.add_type(TypeKind::Alias(far), program[pointer].span);
        program[stored].definition = program[pointer].definition.take();
        program.memory.far_types.insert(pointer, stored);
    }
    let viewed = |&it: &TypeId| program.memory.viewed_domains.contains(&Kin::Type(it));
    if pointers.iter().any(viewed) {
        program.memory.viewed_domains.insert(program.kin(far));
    }
    let far_types = program.memory.far_types.clone();
    let store = |ty: &mut TypeId| *ty = far_types.get(ty).copied().unwrap_or(*ty);
    for id in (0..program.variables.len() as u32).map(VarId) {
        if !is_shared_with_c(program, id) {
            store(&mut program[id].ty);
        }
    }
    program
        .fields
        .iter_mut()
        .for_each(|field| store(&mut field.ty));
    for ty in &mut program.types {
        match &mut ty.kind {
            TypeKind::Array { element, .. } | TypeKind::Conformant { element, .. } => {
                store(element)
            }
            TypeKind::Pointer(inner) | TypeKind::File { component: inner } => {
                inner.iter_mut().for_each(store);
            }
            TypeKind::Routine(signature) => {
                let formals = signature.parameters.iter_mut().map(|it| &mut it.ty);
                formals.chain(&mut signature.result).for_each(store);
            }
            _ => {}
        }
    }
    for routine in &mut program.routines {
        let Body::Block(block) = &mut routine.body else {
            continue;
        };
        for declaration in &mut block.declarations {
            if let DeclarationKind::Type(ty) = &mut declaration.kind {
                store(ty);
            }
        }
    }
}

/// A variable, a parameter or a result that C defines has an address of the host.
fn is_shared_with_c(program: &Program, id: VarId) -> bool {
    let is_external = |owner: RoutineId| matches!(program[owner].body, Body::External { .. });
    matches!(program[id].kind, VariableKind::External(_))
        || program[id].definition.owner.is_some_and(is_external)
}
