//! Variable-accesses (6.5).

use crate::analysis::checking::Check;
use crate::analysis::walk::Access;
use crate::c::build::{braces, name, zeroes};
use crate::c::{self, Name, Noted};
use crate::lower::Lowerer;
use crate::lower::declare::Mode;
use crate::lower::knowledge::Fact;
use crate::lower::names::Entity;
use crate::lower::sanitizer::Watch;
use crate::program::{
    Expr, ExprKind, FieldId, Layout, TypeId, TypeKind, VarId, Variable, VariableKind,
};
use crate::runtime::Runtime;

#[derive(Clone)]
pub struct Place<'p> {
    /// An lvalue. For an array or a string, it may instead be the address of the first element.
    pub expr: c::Expr,
    pub ty: TypeId,
    pub alignment: Alignment,
    /// That of the array or record of which it is a direct component.
    pub layout: Layout,
    pub is_const: bool,
    /// Another variable may share some of its bytes.
    pub is_overlaid: bool,
    pub watch: Watch<'p>,
}

/// Whether C can take the address of a place as that of its type.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Alignment {
    Natural,
    /// It is inside a struct that has no padding.
    Packed,
    /// Its bytes belong to a variable of another type.
    Punned,
}

impl<'p> Place<'p> {
    pub fn new(expr: c::Expr, ty: TypeId) -> Place<'p> {
        let (alignment, layout) = (Alignment::Natural, Layout::Natural);
        Place {
            expr,
            ty,
            alignment,
            layout,
            is_const: false,
            is_overlaid: false,
            watch: Watch::default(),
        }
    }
}

impl<'p> Lowerer<'p> {
    /// Finds a variable. Any other expression is evaluated into a temporary.
    pub(in crate::lower) fn place(&mut self, expr: &'p Expr, access: Access) -> Place<'p> {
        match &expr.kind {
            _ if expr.value.is_some() => self.materialized(expr),
            ExprKind::Variable(id) => match &self.program[*id].kind {
                VariableKind::Absolute(target) => {
                    self.types.hint = self.program[*id].definition.name.to_string();
                    self.reinterpreted(target, expr.ty, access)
                }
                _ => self.variable(*id),
            },
            ExprKind::WithRecord(id) => self.body.withs[id].clone(),
            ExprKind::Index { array, index } => self.element(array, index, expr, access),
            ExprKind::Field { record, field } => {
                let record = self.place(record, access);
                self.field_of(record, *field, access, expr)
            }
            ExprKind::Deref(pointer) => {
                let referent = self.referent(pointer, expr, access);
                if referent.expr.is_deep() {
                    self.pinned("referent", referent)
                } else {
                    referent
                }
            }
            ExprKind::Buffer(file) => self.buffer_variable(file, expr, access),
            ExprKind::Reinterpret(variable) => self.reinterpreted(variable, expr.ty, access),
            ExprKind::Convert(object) if self.program.as_record(expr.ty).is_some() => {
                let object = self.place(object, access);
                self.ancestor_part(object, expr.ty)
            }
            ExprKind::Convert(array) if self.is_same_sequence(array, expr.ty) => Place {
                ty: expr.ty,
                ..self.place(array, access)
            },
            _ => self.materialized(expr),
        }
    }

    /// A structured value that is used as a whole.
    pub(in crate::lower) fn whole(&mut self, expr: &'p Expr) -> Place<'p> {
        let place = self.place(expr, Access::Read);
        self.use_whole(place, expr)
    }

    fn materialized(&mut self, expr: &'p Expr) -> Place<'p> {
        let made = match (&expr.kind, self.program.kind(expr.ty)) {
            (ExprKind::Array(elements), _) => return self.listed_array(elements, expr.ty),
            (_, TypeKind::String { .. }) => {
                return Place {
                    is_const: true,
                    ..Place::new(self.string(expr), expr.ty)
                };
            }
            (ExprKind::Call(call), _) => {
                let result = self.function_call(call, None);
                let mut place = match self.facts.is_returned_by_address(expr.ty) {
                    true => self.at_address(result, expr.ty),
                    false => {
                        let ty = self.c_type(expr.ty);
                        Place::new(self.keep(&self.result_hint(call), ty, result), expr.ty)
                    }
                };
                place.watch.is_tracked =
                    self.is_strict() && self.facts.is_returned_by_address(expr.ty);
                return place;
            }
            _ if self.program.is_sequence(expr.ty) => return self.character_array(expr),
            (_, TypeKind::Record(_)) => zeroes(),
            _ => self.value(expr),
        };
        let ty = self.c_type(expr.ty);
        Place::new(self.keep("operand", ty, made), expr.ty)
    }

    pub(in crate::lower) fn variable(&mut self, id: VarId) -> Place<'p> {
        let id = self.survey.twin_of(id);
        let Variable { ty, kind, .. } = &self.program[id];
        if let Some((_, counter)) = self
            .body
            .counters
            .iter()
            .rfind(|(variable, _)| *variable == id)
        {
            return Place::new(counter.expr.clone(), *ty);
        }
        if let VariableKind::Absolute(target) = kind {
            return self.reinterpreted(target, *ty, Access::Update);
        }
        let own_name = self.name_of(Entity::Variable(id));
        let stored = self.beside_variable(id, &own_name);
        let mut place = match self.variable_mode(id) {
            Mode::Value => Place::new(stored, *ty),
            _ if self.facts.overlays.contains(id) && !self.is_strict() => self.viewed(stored, *ty),
            Mode::Address { is_const } => Place {
                is_const,
                ..self.at_address(stored, *ty)
            },
        };
        place.watch.is_tracked = self.is_tracked(id);
        place
    }

    /// The C variable `name`, which lives wherever the variable `id` does.
    pub(in crate::lower) fn beside_variable(&mut self, id: VarId, own_name: &Name) -> c::Expr {
        match self
            .facts
            .usage
            .activation(id)
            .filter(|_| self.facts.nesting.is_in_frame(id))
        {
            Some(owner) => self.frame(owner).member(own_name),
            None => name(own_name),
        }
    }

    /// The variable whose address, of the type that `address_type` gives, is `address`.
    pub(in crate::lower) fn at_address(&self, address: c::Expr, ty: TypeId) -> Place<'p> {
        Place::new(
            if self.program.is_sequence(ty) {
                address
            } else {
                address.pointee()
            },
            ty,
        )
    }

    /// The address of a place, which is a `void *` unless its alignment is natural.
    pub(in crate::lower) fn address(&self, place: Place) -> c::Expr {
        let is_typed =
            place.alignment == Alignment::Natural || self.program.align_of(place.ty) == 1;
        let is_array =
            self.program.is_sequence(place.ty) || self.image_size(place.ty, place.layout).is_some();
        match place.expr {
            c::Expr::Call(function, mut arguments)
                if *function == c::Expr::from(Runtime::AsMacro) =>
            {
                arguments.remove(1).cast(c::Type::VOID.pointer())
            }
            expr => {
                let address = if is_array { expr } else { expr.address() };
                match place.alignment {
                    _ if is_typed => address,
                    // gcc warns of any cast of the address of a part of `P2C_AS`.
                    Alignment::Punned => c::Expr::Compound(
                        Box::new(c::Type::VOID.pointer()),
                        Box::new(braces([address])),
                    ),
                    _ => address.cast(c::Type::VOID.pointer()),
                }
            }
        }
    }

    /// The address of a place, for a C variable of type `address_type(ty, is_const)`.
    pub(in crate::lower) fn address_as(
        &mut self,
        place: Place,
        ty: TypeId,
        is_const: bool,
    ) -> c::Expr {
        let loses_const = place.is_const && !(is_const && self.can_be_const(ty));
        let address = self.address(place);
        if loses_const {
            address.cast(self.address_type(ty, false))
        } else {
            address
        }
    }

    /// The same place, found now, in a form that can be written several times.
    pub(in crate::lower) fn pinned(&mut self, hint: &str, place: Place<'p>) -> Place<'p> {
        let address = self.address(place.clone());
        let found = if self.image_size(place.ty, place.layout).is_some() {
            self.keep(
                hint,
                c::Type::BYTE.constant_if(place.is_const).pointer(),
                address,
            )
        } else if place.alignment == Alignment::Natural {
            let ty = self.address_type(place.ty, place.is_const);
            let address = self.address_as(place.clone(), place.ty, place.is_const);
            let kept = self.keep(hint, ty, address);
            self.at_address(kept, place.ty).expr
        } else {
            let kept = self.keep(
                hint,
                c::Type::VOID.constant_if(place.is_const).pointer(),
                address,
            );
            self.viewed(kept, place.ty).expr
        };
        Place {
            expr: found,
            ..place
        }
    }

    pub(in crate::lower) fn repeatable_place(&mut self, hint: &str, place: Place<'p>) -> Place<'p> {
        if place.expr.is_simple() {
            place
        } else {
            self.pinned(hint, place)
        }
    }

    /// Finds a variable, now if `is_early`.
    pub(in crate::lower) fn place_operand(
        &mut self,
        expr: &'p Expr,
        access: Access,
        is_early: bool,
    ) -> Place<'p> {
        let place = self.place(expr, access);
        if is_early {
            self.pinned("target", place)
        } else {
            place
        }
    }

    /// 6.5.3.3
    pub(in crate::lower) fn field_of(
        &mut self,
        record: Place<'p>,
        id: FieldId,
        access: Access,
        whole: &Expr,
    ) -> Place<'p> {
        let field = &self.program[id];
        let mut record = self.ancestor_part(record, field.record);
        if self.is_strict() && (field.is_tag || !field.variant_path.is_empty()) {
            record = self.enter_variants(record, id, access, whole);
        }
        let layout = self
            .program
            .as_record(field.record)
            .map_or(Layout::Natural, |record| record.layout);
        let packing = if layout == Layout::Natural {
            Alignment::Natural
        } else {
            Alignment::Packed
        };
        Place {
            expr: self
                .field_path(id)
                .iter()
                .fold(record.expr, c::Expr::member),
            ty: field.ty,
            alignment: record.alignment.max(packing),
            layout,
            is_overlaid: record.is_overlaid || !field.variant_path.is_empty(),
            ..record
        }
    }

    /// The part of an object that is of the type `ancestor`.
    pub(in crate::lower) fn ancestor_part(&self, object: Place<'p>, ancestor: TypeId) -> Place<'p> {
        let path = self.ancestor_path(object.ty, ancestor);
        Place {
            expr: path.iter().fold(object.expr, c::Expr::member),
            ty: ancestor,
            ..object
        }
    }

    /// 6.5.4
    fn referent(&mut self, pointer: &'p Expr, whole: &Expr, access: Access) -> Place<'p> {
        if self.uses_handles() {
            return self.tracked_referent(pointer, whole, access);
        }
        let domain = whole.ty;
        let is_untyped = matches!(self.program.kind(domain), TypeKind::Untyped);
        let mut address = if is_untyped {
            self.pointer(pointer)
        } else {
            self.typed_pointer(pointer, domain)
        };
        // Turbo Pascal programs take addresses through nil, to find offsets or to move no bytes.
        let is_followed =
            !(is_untyped || self.rules().addresses_through_nil && access == Access::Escape);
        if is_followed
            && self.checks(Check::Other, whole.span)
            && (self.has_quarantine() || !self.is_known_not_nil(pointer))
        {
            address = self.not_nil(address, pointer, domain);
        }
        let is_scalar = !self.program.is_structured(domain);
        let is_punned = self
            .facts
            .usage
            .punned_domains
            .contains(&self.program.canonical(domain));
        let mut place = if is_punned && is_scalar {
            self.viewed(address, domain)
        } else {
            self.at_address(address, domain)
        };
        place.is_overlaid = is_punned;
        place.watch.is_tracked = self.is_strict();
        place
    }

    fn not_nil(&mut self, address: c::Expr, pointer: &'p Expr, domain: TypeId) -> c::Expr {
        let span = pointer.span;
        let (function, label) = if self.has_quarantine() {
            (Runtime::NotFreed, Some(self.quoted(span)))
        } else {
            (Runtime::NotNil, None)
        };
        if address.is_simple() && !self.body.is_inside_expression {
            let check = self.check(function, [address.clone()].into_iter().chain(label), span);
            if !matches!(self.body.block.last(), Some(Noted { node: c::Stmt::Expr(last), .. }) if *last == check)
            {
                self.emit(check);
            }
            // Only a statement is sure to run before the other operands.
            self.learn(pointer, Fact::NotNil);
            return address;
        }
        self.check(function, [address].into_iter().chain(label), span)
            .cast(self.address_type(domain, false))
    }

    /// The value in a place whose type is simple, a set or a pointer.
    pub(in crate::lower) fn load(&mut self, place: Place<'p>, source: &Expr) -> c::Expr {
        if self.image_size(place.ty, place.layout).is_some() {
            return self.load_image(place);
        }
        if place.watch.is_tracked {
            self.defined_value(place, source.span)
        } else {
            place.expr
        }
    }
}
