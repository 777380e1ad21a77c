//! Variable-accesses (6.5), with their checks and where their bytes lie.

use super::Expander;
use crate::analysis::Root;
use crate::analysis::checking::Check as Switch;
use crate::analysis::walk::Access;
use crate::program::{Expr, ExprKind, FieldId, Layout, TypeId, TypeKind, VarId, VariableKind};
use crate::span::Span;
use crate::steps::build::{literal, node, store, temporary, then};
use crate::steps::{Alignment, Check, Constant, Kind, Naming, Place, Site, Value};

impl Expander<'_, '_> {
    /// Finds a variable. Any other expression is evaluated into a temporary.
    pub(super) fn place(&mut self, expr: &Expr, access: Access) -> Value {
        let (ty, span) = (expr.ty, expr.span);
        match &expr.kind {
            _ if expr.value.is_some() => self.made(expr),
            &ExprKind::Variable(id) => self.variable(id, access, span).typed(ty, span),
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
            let (ty, span) = (element.ty, element.span);
            let index = literal(Constant::Ordinal(position), self.program.integer, span);
            let kind = Kind::Place(Place::Element { is_trusted: true });
            let target = node(kind, [array.clone(), index], ty, span);
            actions.push(store(target, self.assigned(element), span));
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
                ..Site::default()
            },
            ..node(Kind::Place(Place::Variable(id)), [], ty, span)
        }
    }

    fn view(&mut self, variable: &Expr, alias: Option<VarId>, ty: TypeId, access: Access) -> Value {
        let is_heap = self.facts.usage.root(variable) == Root::Heap;
        let original = self.place(variable, if is_heap { access } else { Access::Escape });
        let mut view = original.giving(Kind::Place(Place::View(alias)), ty, variable.span);
        if self.program.canonical(variable.ty) != self.program.canonical(ty) {
            view.site = Site {
                alignment: Alignment::of_view(self.program, ty),
                layout: Layout::Natural,
                is_overlaid: true,
                ..view.site
            };
        }
        view
    }

    /// 6.5.3.2
    fn element(&mut self, array: &Expr, index: &Expr, whole: &Expr, access: Access) -> Value {
        if self.program.pointer_domain(array.ty).is_some() {
            let operands = [self.pointer(array), self.ordinal(index)];
            return on_heap(node(
                Kind::Place(Place::Offset),
                operands,
                whole.ty,
                whole.span,
            ));
        }
        let (outer, mut position) = (self.place(array, access), self.ordinal(index));
        if self.checks_index(array.ty, &position) {
            let (array, is_ahead) = (array.ty, false);
            position.wrap(Kind::Check(Check::Index { array, is_ahead }));
        }
        let is_trusted = !self.wraps_ordinals();
        let kind = Kind::Place(Place::Element { is_trusted });
        let mut element = outer.selecting(kind, position, whole.ty, whole.span);
        element.site.layout = match *self.program.kind(array.ty) {
            TypeKind::Array { layout, .. } => layout,
            _ => Layout::Natural,
        };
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
        let owner = self.program.as_record(field.record);
        let layout = owner.map_or(Layout::Natural, |record| record.layout);
        let mut place = record.giving(Kind::Place(Place::Field(id)), field.ty, span);
        place.site.alignment = place.site.alignment.within(layout);
        place.site.layout = layout;
        place.site.is_overlaid |= !field.variant_path.is_empty();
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
            let is_ahead = false;
            address.wrap(Kind::Check(match facts.has_quarantine() {
                true => Check::NotFreed { is_ahead },
                false => Check::NotNil { is_ahead },
            }));
        }
        let is_punned = (facts.usage.punned_domains).contains(&program.canonical(domain))
            && !facts.uses_handles();
        let is_viewed = is_punned && !program.is_structured(domain);
        let kind = Kind::Place(Place::Referent { is_viewed });
        let mut referent = on_heap(node(kind, [address], domain, whole.span));
        referent.site.is_overlaid = is_punned;
        if is_viewed {
            referent.site.alignment = Alignment::of_view(program, domain);
        }
        referent
    }
}

pub fn on_heap(mut place: Value) -> Value {
    place.site.root = Root::Heap;
    place
}
