//! Variable-accesses (6.5), with their checks and where their bytes lie.

use super::Expander;
use super::far::check_reach;
use crate::analysis::Root;
use crate::analysis::checking::Check as Switch;
use crate::analysis::walk::Access;
use crate::program::{Expr, ExprKind, FILE_SIZE, FieldId, TypeId, TypeKind, VarId, VariableKind};
use crate::runtime::Runtime;
use crate::span::Span;
use crate::steps::build::{flag, literal, node, runtime, store, temporary, then};
use crate::steps::{Alignment, Check, Constant, Kind, Naming, Place, Site, Touch, Value};

impl Expander<'_, '_> {
    /// Finds a variable. Any other expression is evaluated into a temporary.
    pub(super) fn place(&mut self, expr: &Expr, access: Access) -> Value {
        let (ty, span) = (self.program.stored(expr.ty), expr.span);
        match &expr.kind {
            _ if expr.value.is_some() => self.made(expr),
            &ExprKind::Variable(id) => {
                let variable = self.variable(id, access, span);
                let is_shared_with_c = ty != expr.ty && !self.program.is_far(variable.ty);
                variable.typed(if is_shared_with_c { expr.ty } else { ty }, span)
            }
            ExprKind::WithRecord(id) => self.withs[id].clone().typed(ty, span),
            ExprKind::Index { array, index } => self.element(array, index, expr, access),
            ExprKind::Field { record, field } => {
                let record = self.place(record, access);
                self.field(record, *field, span)
            }
            ExprKind::Deref(pointer) => self.referent(pointer, expr, access),
            ExprKind::Buffer(file) => self.buffer_variable(file, expr, access),
            ExprKind::Reinterpret(variable) => {
                self.view(variable, None, ty, access).typed(ty, span)
            }
            ExprKind::Convert(object) if self.program.as_record(ty).is_some() => {
                (self.place(object, access)).giving(Kind::Place(Place::Ancestor), ty, span)
            }
            ExprKind::Convert(array) if self.is_same_sequence(array, ty) => {
                (self.place(array, access)).giving(Kind::Place(Place::Alike), ty, span)
            }
            _ => self.made(expr),
        }
    }

    fn made(&mut self, expr: &Expr) -> Value {
        let value = match (&expr.kind, self.program.kind(expr.ty)) {
            (ExprKind::Array(elements), _) => return self.listed_array(elements, expr),
            (_, TypeKind::String { .. }) => self.string(expr),
            (ExprKind::Call(_), _) => self.fetched(expr),
            _ if self.program.is_sequence(expr.ty) => self.character_array(expr),
            // What could not be translated has a blank record for its type.
            (_, TypeKind::Record(_)) => literal(Constant::Nil, expr.ty, expr.span),
            _ => self.value(expr),
        };
        node(Kind::Place(Place::Made), [value], expr.ty, expr.span)
    }

    /// A temporary array that has these elements.
    fn listed_array(&mut self, elements: &[Expr], whole: &Expr) -> Value {
        let [binding, array] = self.named(temporary("items", whole.ty, whole.span));
        let mut actions = vec![binding];
        for (element, position) in elements.iter().zip(0..) {
            let (ty, span) = (self.program.stored(element.ty), element.span);
            let index = literal(Constant::Ordinal(position), self.program.integer, span);
            let kind = Kind::Place(Place::Element { is_trusted: true });
            let mut target = node(kind, [array.clone(), index], ty, span);
            target.site.layout = self.program.inner_layout(whole.ty);
            actions.push(store(target, self.assigned(element, ty), span));
        }
        then(actions, array)
    }

    /// Binds an operand that needs no temporary.
    pub(super) fn named(&mut self, operand: Value) -> [Value; 2] {
        operand.bind(self.new_binding(), "", Naming::Never, Access::Write)
    }

    pub(super) fn variable(&mut self, id: VarId, access: Access, span: Span) -> Value {
        let ty = self.program[id].ty;
        if let VariableKind::Absolute(target) = &self.program[id].kind {
            return self.view(target, Some(id), ty, access);
        }
        let alignment = match self.facts.is_viewed(id) {
            true => Alignment::of_view(self.program, ty),
            false => Alignment::Natural,
        };
        Value {
            site: Site {
                root: Root::Variable(id),
                alignment,
                layout: self.program.variable_layout(id),
                is_overlaid: false,
            },
            ..node(Kind::Place(Place::Variable(id)), [], ty, span)
        }
    }

    fn view(&mut self, variable: &Expr, alias: Option<VarId>, ty: TypeId, access: Access) -> Value {
        let is_heap = self.facts.usage.root(variable) == Root::Heap;
        let original = self.place(variable, if is_heap { access } else { Access::Escape });
        let original = match self.program.opens_file(variable.ty, ty) {
            true => self.file_record(original, ty),
            false => original,
        };
        let mut view = original.giving(Kind::Place(Place::View(alias)), ty, variable.span);
        if self.program.canonical(view.first().ty) != self.program.canonical(ty) {
            view.site = Site {
                alignment: Alignment::of_view(self.program, ty),
                layout: self.program.addressed_layout(ty),
                is_overlaid: true,
                ..view.site
            };
        }
        view
    }

    /// The first byte of the record that the runtime keeps beside a file.
    fn file_record(&self, file: Value, ty: TypeId) -> Value {
        let (program, span) = (self.program, file.span);
        let is_text = match program.kind(file.ty) {
            TypeKind::Untyped => program.turbo_size(ty) > FILE_SIZE,
            kind => matches!(kind, TypeKind::Text),
        };
        let operands = [file.address(Access::Locate), flag(is_text)];
        let record = runtime(Runtime::FileRecord, Touch::InspectsFile, operands);
        self.block_at(
            record.typed(program.required.pointer, span),
            program.required.char,
        )
    }

    /// 6.5.3.2
    fn element(&mut self, array: &Expr, index: &Expr, whole: &Expr, access: Access) -> Value {
        let ty = self.program.stored(whole.ty);
        if self.program.pointer_domain(array.ty).is_some() {
            let operands = [self.pointer(array), self.ordinal(index)];
            let element = node(Kind::Place(Place::Offset), operands, ty, whole.span);
            return self.behind_pointer(element, whole.ty);
        }
        let (outer, mut position) = (self.place(array, access), self.ordinal(index));
        if self.checks_index(array.ty, &position) {
            let (array, is_ahead) = (array.ty, false);
            position.wrap(Kind::Check(Check::Index { array, is_ahead }));
        }
        let is_trusted = !self.wraps_ordinals();
        let kind = Kind::Place(Place::Element { is_trusted });
        let mut element = outer.selecting(kind, position, ty, whole.span);
        element.site.layout = self.program.inner_layout(array.ty);
        element
    }

    fn checks_index(&self, array: TypeId, index: &Value) -> bool {
        if self.program.is_conformant(array) {
            return self.checks(Switch::Range, index.span);
        }
        // Turbo Pascal programs declare one element, and allocate as many as they need.
        let is_stretched = self.rules.short_arrays_stretch
            && self.program.certain_indices(array).count() == 1
            && !self
                .facts
                .checking
                .is_switched_on(Switch::Range, index.span);
        !is_stretched && self.checks_range(index, index.span)
    }

    /// 6.5.3.3
    pub(super) fn field(&self, record: Value, id: FieldId, span: Span) -> Value {
        let field = &self.program[id];
        let layout = self.program.inner_layout(field.record);
        let mut place = record.giving(Kind::Place(Place::Field(id)), field.ty, span);
        place.site.alignment = place.site.alignment.within(layout);
        place.site.layout = layout;
        place.site.is_overlaid |= !field.variant_path.is_empty();
        let mut parts = self.program.variants_around(id).into_iter();
        if parts.any(|(part, _)| self.program.is_overlay(part)) && !self.facts.checking.is_strict()
        {
            place.site.alignment = place.site.alignment.max(Alignment::Shared);
        }
        place
    }

    /// 6.5.4. The sanitizer checks a handle.
    fn referent(&mut self, pointer: &Expr, whole: &Expr, access: Access) -> Value {
        let (program, facts, domain) = (self.program, self.facts, whole.ty);
        let mut address = self.pointer(pointer);
        // Turbo Pascal programs take addresses through nil, to find offsets or to move no bytes.
        let is_followed = !(matches!(program.kind(domain), TypeKind::Untyped)
            || self.rules.addresses_through_nil && access == Access::Escape);
        if is_followed && self.checks(Switch::Other, whole.span) && !facts.uses_handles() {
            let (is_reached, is_ahead) = (check_reach(&mut address, whole.span), false);
            match facts.has_quarantine() {
                true => address.wrap(Kind::Check(Check::NotFreed { is_ahead })),
                false if is_reached => {}
                false => address.wrap(Kind::Check(Check::NotNil { is_ahead })),
            }
        }
        let ty = program.stored(domain);
        self.behind_pointer(
            node(Kind::Place(Place::Referent), [address], ty, whole.span),
            domain,
        )
    }

    /// Says where a variable lies that is found by a pointer to a `domain`.
    pub(super) fn behind_pointer(&self, mut place: Value, domain: TypeId) -> Value {
        let is_viewed = self.program.is_viewed_domain(domain) && !self.facts.uses_handles();
        place.site = Site {
            root: Root::Heap,
            alignment: match is_viewed {
                true => Alignment::of_view(self.program, place.ty),
                false => Alignment::Natural,
            },
            layout: self.program.addressed_layout(domain),
            is_overlaid: is_viewed,
        };
        place
    }
}
