//! What follows from the way in which types are made of one another.

use rustc_hash::{FxHashMap, FxHashSet};

use super::graph::{Fact, Graph, Reference, Target};
use super::pointers::{seen_through_pointer, target_of};
use super::uses::Survey;
use crate::options::{Layouts, Options};
use crate::program::{FieldList, Kin, Program, Record, TypeId, TypeKind, Variable};
use crate::span::Span;

impl Survey<'_> {
    pub fn draw_conclusions(&mut self, options: &Options) {
        let program = self.program;
        for ty in program.type_ids() {
            self.pass_to_parts(ty);
            let (bytes, span) = (Fact::Bytes(program.kin(ty)), program[ty].span);
            if let TypeKind::Record(record) = &program[ty].kind {
                self.overlay_variants(ty, &record.fields);
            }
            if options.layouts == Layouts::Turbo && program.rules.keeps_turbo_layouts {
                self.see(bytes, "`--layout turbo` asks for it", span);
            }
        }
        self.look_into_files();
        self.mix_signatures();
        // The pool can make more pointers visible, but is then raw already.
        for _ in 0..2 {
            self.pool_visible_pointers();
            self.mix_pool();
        }
    }

    /// The conversion of a component keeps its values, but not all of its bytes.
    fn look_into_files(&mut self) {
        let program = self.program;
        let is_own = |it: &&Variable| {
            !it.definition
                .owner
                .is_some_and(|id| program.is_library_routine(id))
        };
        let types = (program.variables.iter().filter(is_own).map(|it| it.ty))
            .chain(program.fields.iter().map(|it| it.ty))
            .filter(|_| program.rules.keeps_turbo_layouts);
        let as_file = |ty: TypeId| match *program.kind(program.stored_element(ty)) {
            TypeKind::File { component } => Some((component, program[ty].span)),
            _ => None,
        };
        let files: Vec<_> = types.filter_map(as_file).collect();
        let mut kins = files.iter().map(|it| it.0.map(|ty| program.kin(ty)));
        let first = kins.next();
        let are_mixed = kins.any(|it| Some(it) != first) && !program.has_first_format();
        let has_spare_bits = |ty| matches!(program.kin(ty), Kin::Boolean(_) | Kin::Set(..));
        let mut with_pointers = None;
        for (component, span) in files.into_iter().filter_map(|it| Some((it.0?, it.1))) {
            let bytes = Fact::Bytes(program.kin(component));
            if program.contains(component, &mut |it| program.table_root(it).is_some()) {
                self.see(bytes, "a file holds the link to its methods", span);
            } else if are_mixed && program.contains(component, &mut |it| has_spare_bits(it)) {
                self.see(
                    bytes,
                    "its file may have been written under another type",
                    span,
                );
            }
            // A pointer has one form in all files.
            if program.contains(component, &mut |it| target_of(program, it).is_some()) {
                self.graph
                    .equate(bytes, *with_pointers.get_or_insert(bytes));
            }
        }
    }

    fn overlay_variants(&mut self, record: TypeId, fields: &FieldList) {
        let (program, Some(part)) = (self.program, &fields.variants) else {
            return;
        };
        if !program.is_overlay(part) {
            let inner = part.variants.iter();
            return inner.for_each(|it| self.overlay_variants(record, &it.fields));
        }
        let (words, span) = ("its variants lie over one another", part.span);
        let fields = part.variants.iter().flat_map(|it| it.fields.all());
        let types: Vec<_> = fields.map(|id| program[id].ty).collect();
        if !program.rules.keeps_turbo_layouts {
            return self.overlay_pointers(&types, span);
        }
        self.see(Fact::Overlaid(program.kin(record)), words, span);
        for kin in types.into_iter().map(|it| program.kin(it)) {
            if matches!(kin, Kin::Type(_)) {
                self.see(Fact::Bytes(kin), words, span);
            }
        }
    }

    /// Where no layout changes, it only matters that a pointer may be read as one of another type.
    fn overlay_pointers(&mut self, types: &[TypeId], span: Span) {
        let (program, mut domains) = (self.program, FxHashSet::default());
        for &ty in types {
            program.contains(ty, &mut |part| {
                domains.extend(program.pointer_domain(part).map(|it| program.kin(it)));
                false
            });
        }
        if domains.len() > 1 {
            for kin in domains {
                self.see(Fact::Viewed(Reference::Domain(kin)), "", span);
            }
        }
    }

    fn pass_to_parts(&mut self, ty: TypeId) {
        let (program, whole) = (self.program, Fact::Bytes(self.program.kin(ty)));
        if program.canonical(ty) != ty {
            return;
        }
        if let Some(target) = self
            .target_of(ty)
            .filter(|_| program.rules.keeps_turbo_layouts)
        {
            self.graph.imply(whole, Fact::Far(target));
            let reached = match target {
                Target::Variable(kin) => seen_through_pointer(kin),
                Target::Untyped => [Fact::Raw, Fact::Mixed],
                Target::Code => return,
            };
            return reached
                .into_iter()
                .for_each(|it| self.graph.imply(whole, it));
        }
        for part in program.direct_components(ty) {
            // The layout of an array or a record says which form its own scalars have.
            if matches!(program.kin(part), Kin::Type(_)) || program.is_conformant(ty) {
                self.graph.imply(whole, Fact::Bytes(program.kin(part)));
            }
        }
    }
}

/// The arrays and records whose bytes are seen, and are not Turbo Pascal's in C's own layout.
pub fn changed_types(program: &Program, graph: &Graph) -> FxHashSet<TypeId> {
    let mut known = FxHashMap::default();
    let is_changed = |&ty: &TypeId| match &program[ty].kind {
        TypeKind::Array { .. } | TypeKind::Record(_)
            if graph.holds(Fact::Bytes(program.kin(ty))) =>
        {
            differs(program, ty, &mut known)
        }
        TypeKind::Record(Record { fields, .. }) if graph.holds(Fact::Overlaid(program.kin(ty))) => {
            let variants = fields.variants.iter().flat_map(|part| &part.variants);
            variants.map(|it| &it.fields).any(|it| {
                let mut types = it.all().into_iter().map(|id| program[id].ty);
                program.has_padding(it) || types.any(|ty| differs(program, ty, &mut known))
            })
        }
        _ => false,
    };
    let types = program
        .type_ids()
        .filter(|_| program.rules.keeps_turbo_layouts);
    let mut changed: FxHashSet<_> = types.filter(is_changed).collect();
    // In format 1, a record had short reals even where the program's other arrays did not.
    let mut pending = Vec::from_iter(changed.iter().copied().filter(|_| !graph.frozen.is_empty()));
    while let Some(ty) = pending.pop() {
        let parts = program
            .direct_components(ty)
            .into_iter()
            .map(|it| program.canonical(it));
        let arrays = parts.filter(|&it| program.is_sequence(it) && program.has_full_reals(it));
        pending.extend(arrays.filter(|&it| changed.insert(it)));
    }
    changed
}

fn differs(program: &Program, ty: TypeId, known: &mut FxHashMap<TypeId, bool>) -> bool {
    let ty = program.canonical(ty);
    if let Some(&answer) = known.get(&ty) {
        return answer;
    }
    // The objects of one family are alike, so that each can hold its ancestor.
    let answer = program.size_of(ty) != program.turbo_size(ty)
        || program.has_image(ty)
        || program.as_object(ty).is_some()
        || (program.direct_components(ty).into_iter()).any(|it| differs(program, it, known));
    known.insert(ty, answer);
    answer
}
