//! Variable-accesses (6.5).

use super::{Binding, OperandWriter};
use crate::c::build::{boolean, call, int, name, zeroes};
use crate::c::{self, Name};
use crate::lower::declare::{Entity, Mode};
use crate::program::{FieldId, Layout, TypeId, TypeKind, VarId, VariantPart};
use crate::runtime::Runtime;
use crate::steps::{self, Alignment, Buffer, Check, Kind, PointerOp, TextOp, Value};

#[derive(Clone)]
pub struct Place<'p> {
    /// An lvalue. For an array or a string, it may instead be the address of the first element.
    pub expr: c::Expr,
    pub ty: TypeId,
    pub alignment: Alignment,
    /// It says which form a scalar has.
    pub layout: Layout,
    pub is_const: bool,
    /// The kind, as the runtime names it, and the address of each thing that it stands on.
    pub anchors: Vec<(&'static str, c::Expr)>,
    /// For a tag field: its variant part, the record's type, and the struct that holds both.
    pub tag_of: Option<(&'p VariantPart, TypeId, Box<c::Expr>)>,
}

impl<'p> Place<'p> {
    pub fn new(expr: c::Expr, ty: TypeId) -> Place<'p> {
        Place {
            expr,
            ty,
            alignment: Alignment::Natural,
            layout: Layout::Natural,
            is_const: false,
            anchors: Vec::new(),
            tag_of: None,
        }
    }
}

impl<'p> OperandWriter<'_, 'p> {
    pub fn place(&mut self, value: &Value) -> Place<'p> {
        match &value.kind {
            &Kind::Place(kind) => Place {
                alignment: value.site.alignment,
                layout: value.site.layout,
                ..self.found(kind, value)
            },
            Kind::Watch(watch) => self.watched(watch, value),
            Kind::Bind(binding) => self.bind_place(binding, value.first()),
            Kind::Then => {
                let result = self.after_actions(value);
                self.place(result)
            }
            _ => unreachable!("`verify` finds a value that stands where a place must"),
        }
    }

    #[deny(clippy::wildcard_enum_match_arm)]
    fn found(&mut self, kind: steps::Place, whole: &Value) -> Place<'p> {
        use steps::Place as It;
        let ty = whole.ty;
        match kind {
            It::Variable(id) => self.variable(id),
            It::Bound(id) => match &self.body.bindings[&id] {
                Binding::Place(place) => place.clone(),
                Binding::Ordinal(_) | Binding::Other(_) => {
                    unreachable!("a value has a name of another kind")
                }
            },
            It::Element { is_trusted } => self.element(is_trusted, whole),
            It::Offset => {
                let [start, index] = whole.operands();
                let (start, index) = (self.typed_pointer(start, ty), self.ordinal(index).expr);
                match whole.site.alignment {
                    Alignment::Punned => self.viewed(start.plus(index), ty, whole.site.layout),
                    Alignment::Natural | Alignment::Shared | Alignment::Packed => {
                        Place::new(start.index(index), ty)
                    }
                }
            }
            It::Slice => self.slice(whole),
            It::Field(id) => {
                let record = self.place(whole.first());
                self.field_of(record, id)
            }
            It::Referent => match self.referent(whole) {
                referent if referent.expr.is_deep() => {
                    let layout = whole.site.layout;
                    self.pinned("referent", Place { layout, ..referent })
                }
                referent => referent,
            },
            It::Block => {
                let address = self.pointer(whole.first());
                self.at_address(address, ty)
            }
            It::Buffer(buffer, check) => self.buffer_variable(buffer, check, whole),
            It::View(alias) => self.view(alias, whole),
            It::Ancestor => {
                let object = self.place(whole.first());
                self.ancestor_part(object, ty)
            }
            It::Alike => Place {
                ty,
                ..self.place(whole.first())
            },
            It::Made => self.made(whole.first(), ty),
            It::Item { may_be_shared } => self.item(may_be_shared, whole.first(), ty),
            It::Temporary { hint, is_zeroed } => self.temporary(hint, is_zeroed, whole),
            It::Code => Place::new(self.scratch("code", c::Type::INT, 4), ty),
            It::Pinned => {
                let place = self.place(whole.first());
                self.pinned("target", place)
            }
        }
    }

    /// Where a structured value is.
    pub(super) fn whole(&mut self, value: &Value) -> Place<'p> {
        let value = self.after_actions(value);
        match value.kind {
            Kind::Keep => {
                let (source, ty) = (self.whole(value.first()), self.file.c_type(value.ty));
                let copy = self.scratch(&self.hint(value), ty, self.program.size_of(value.ty));
                let copy = Place::new(copy, value.ty);
                self.transfer(copy.clone(), source, Default::default(), value.span);
                copy
            }
            Kind::HeapCopy => {
                let array = self.whole(value.first());
                let array = self.repeatable_place("source", array);
                let ty = self.file.address_type(value.ty, false);
                let arguments = [
                    array.expr.clone(),
                    self.byte_size(array.ty),
                    self.file.at_if_checked(value.span),
                ];
                let copy = Place::new(
                    self.keep("copy", ty, call(Runtime::OwnCopy, arguments)),
                    array.ty,
                );
                if self.facts.marks_bytes() {
                    self.copy_into(copy.clone(), array.expr, false);
                }
                copy
            }
            _ => self.place(value.first()),
        }
    }

    /// A place for a value that has none.
    fn made(&mut self, value: &Value, ty: TypeId) -> Place<'p> {
        let made = match (&value.kind, &value.bare().kind) {
            _ if self.program.is_string(ty) => {
                return Place {
                    is_const: true,
                    ..Place::new(self.string(value), ty)
                };
            }
            (Kind::Keep, _) => return self.whole(value),
            (&Kind::Text(TextOp::Fitted { is_padded }), _) => {
                return self.fitted_array(is_padded, value);
            }
            (_, Kind::Call(_)) if self.facts.is_returned_by_address(ty) => {
                let result = self.fetched(value);
                return self.at_address(result, ty);
            }
            (_, Kind::Call(_)) => {
                let (result, c_type) = (self.fetched(value), self.file.c_type(ty));
                return Place::new(self.keep(&self.hint(value), c_type, result), ty);
            }
            _ if self.program.is_sequence(ty) => return self.literal_array(value, ty),
            _ if self.program.as_record(ty).is_some() => zeroes(),
            _ => self.value(value),
        };
        let c_type = self.file.c_type(ty);
        Place::new(self.keep("operand", c_type, made), ty)
    }

    /// A component on its way to a file.
    fn item(&mut self, may_be_shared: bool, value: &Value, ty: TypeId) -> Place<'p> {
        if self.program.is_structured(ty) && may_be_shared {
            return self.whole(value);
        }
        let (item, c_type) = (self.value(value), self.file.c_type(ty));
        match item {
            string if self.program.is_string(ty) => {
                let item = Place::new(self.scratch("item", c_type, 256), ty);
                self.copy_into(item.clone(), string, false);
                item
            }
            c::Expr::Name(_) | c::Expr::Index(..) | c::Expr::Member(..) if may_be_shared => {
                Place::new(item, ty)
            }
            _ => Place::new(self.keep("item", c_type, item), ty),
        }
    }

    fn temporary(&mut self, hint: &str, is_zeroed: bool, whole: &Value) -> Place<'p> {
        let ty = self.file.component_type(whole.ty, whole.site.layout);
        let temporary = match is_zeroed {
            true => self.keep(
                hint,
                ty.clone(),
                c::Expr::Compound(Box::new(ty), Box::new(zeroes())),
            ),
            false => self.scratch(hint, ty, self.program.size_of(whole.ty)),
        };
        Place::new(temporary, whole.ty)
    }

    pub fn variable(&mut self, id: VarId) -> Place<'p> {
        let id = self.facts.survey.twin_of(id);
        let ty = self.program[id].ty;
        if let Some(counter) = self.counter(id) {
            return Place::new(counter.expr.clone(), ty);
        }
        let own_name = self.file.name_of(Entity::Variable(id));
        let stored = self.beside_variable(id, &own_name);
        match self.file.variable_mode(id) {
            Mode::Value => Place::new(stored, ty),
            _ if self.facts.is_viewed(id) => {
                self.viewed(stored, ty, self.program.variable_layout(id))
            }
            Mode::Address { is_const } => Place {
                is_const,
                ..self.at_address(stored, ty)
            },
        }
    }

    /// The C variable `name`, which lives wherever the variable `id` does.
    pub fn beside_variable(&mut self, id: VarId, own_name: &Name) -> c::Expr {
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
    pub fn at_address(&self, address: c::Expr, ty: TypeId) -> Place<'p> {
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
    pub fn address(&self, place: Place) -> c::Expr {
        let is_typed = place.alignment <= Alignment::Shared || self.program.may_alias(place.ty);
        let is_array = self.program.is_sequence(place.ty);
        match place.expr {
            c::Expr::Call(function, mut arguments)
                if *function == c::Expr::from(Runtime::AsMacro) =>
            {
                arguments.remove(1).cast(c::Type::VOID.pointer())
            }
            expr => {
                let is_view = is_part_of_view(&expr) && !self.program.may_alias(place.ty);
                let address = if is_array { expr } else { expr.address() };
                match (is_view, is_typed) {
                    (true, _) => call(Runtime::Unaligned, [address]),
                    (false, true) => address,
                    (false, false) => address.cast(c::Type::VOID.pointer()),
                }
            }
        }
    }

    /// The address of a place, for a C variable of type `address_type(ty, is_const)`.
    pub fn address_as(&mut self, place: Place, ty: TypeId, is_const: bool) -> c::Expr {
        let loses_const = place.is_const && !(is_const && self.file.can_be_const(ty));
        let address = self.address(place);
        if loses_const {
            address.cast(self.file.address_type(ty, false))
        } else {
            address
        }
    }

    /// The same place, found now, in a form that can be written several times.
    pub fn pinned(&mut self, hint: &str, place: Place<'p>) -> Place<'p> {
        let address = self.address(place.clone());
        let is_plain = place.alignment == Alignment::Natural || self.program.may_alias(place.ty);
        let found = if is_plain {
            let ty = self
                .file
                .address_type_in(place.ty, place.layout, place.is_const);
            let address = self.address_as(place.clone(), place.ty, place.is_const);
            let kept = self.keep(hint, ty, address);
            self.at_address(kept, place.ty).expr
        } else {
            let kept = self.keep(
                hint,
                c::Type::VOID.constant_if(place.is_const).pointer(),
                address,
            );
            self.viewed(kept, place.ty, place.layout).expr
        };
        Place {
            expr: found,
            ..place
        }
    }

    pub fn repeatable_place(&mut self, hint: &str, place: Place<'p>) -> Place<'p> {
        if place.expr.is_simple() {
            place
        } else {
            self.pinned(hint, place)
        }
    }

    fn field_of(&mut self, record: Place<'p>, id: FieldId) -> Place<'p> {
        let (owner, ty) = (self.program[id].record, self.program[id].ty);
        let record = self.ancestor_part(record, owner);
        if let Some(offset) = self.program.void_offset(id) {
            let start = self.address(record).cast(c::Type::BYTE.pointer());
            return self.viewed(start.offset(offset.into()), ty, Layout::Natural);
        }
        let member = (self.file.field_path(id).iter()).fold(record.expr, c::Expr::member);
        Place {
            expr: self.component(member, ty, self.program.inner_layout(owner)),
            ty,
            ..record
        }
    }

    /// The part of an object that is of the type `ancestor`.
    pub fn ancestor_part(&self, object: Place<'p>, ancestor: TypeId) -> Place<'p> {
        let path = self.file.ancestor_path(object.ty, ancestor);
        Place {
            expr: path.iter().fold(object.expr, c::Expr::member),
            ty: ancestor,
            ..object
        }
    }

    fn referent(&mut self, whole: &Value) -> Place<'p> {
        let (pointer, domain) = (whole.first(), whole.ty);
        let address = match pointer.kind {
            Kind::Check(Check::Follow { is_anchor }) => {
                return self.followed(is_anchor, pointer, domain);
            }
            Kind::Check(check @ (Check::NotNil { is_ahead } | Check::NotFreed { is_ahead })) => {
                let address = self.typed_pointer(pointer.first(), domain);
                match is_ahead {
                    true => self.checked_ahead(check, address, pointer),
                    false if matches!(check, Check::NotNil { .. }) && address.is_simple() => self
                        .file
                        .check(Runtime::NotNilMacro, [address], pointer.span),
                    false => self
                        .checked_pointer(check, address, pointer)
                        .cast(self.file.reference_type(domain, false)),
                }
            }
            _ if matches!(self.program.kind(domain), TypeKind::Untyped) => self.pointer(pointer),
            _ => self.typed_pointer(pointer, domain),
        };
        match whole.site.alignment {
            Alignment::Punned => self.viewed(address, domain, whole.site.layout),
            _ => self.at_address(address, domain),
        }
    }

    /// Writes the check as a statement.
    fn checked_ahead(&mut self, check: Check, address: c::Expr, whole: &Value) -> c::Expr {
        let domain = self
            .program
            .pointer_domain(whole.ty)
            .filter(|_| !address.is_simple());
        let address = match domain {
            Some(domain) => {
                let ty = self.file.reference_type(domain, false);
                self.keep("pointer", ty, address)
            }
            None if address.is_simple() => address,
            None => self.keep("pointer", c::Type::VOID.pointer(), address),
        };
        let bare = match address.clone() {
            c::Expr::Cast(_, inner)
                if matches!(whole.first().kind, Kind::Pointer(PointerOp::Cast { .. }))
                    && self.is_pointer(whole.first().first())
                    && matches!(*inner, c::Expr::Name(_) | c::Expr::Member(..)) =>
            {
                *inner
            }
            address => address,
        };
        let check = self.checked_pointer(check, bare, whole);
        self.emit_once(check);
        address
    }

    /// The variable of a handle.
    fn followed(&mut self, is_anchor: bool, pointer: &Value, domain: TypeId) -> Place<'p> {
        let (address, ty) = (self.pointer(pointer), self.file.address_type(domain, false));
        if !is_anchor {
            return self.at_address(address.cast(ty), domain);
        }
        let address = self.keep("referent", ty, address);
        Place {
            anchors: vec![("P2C_HEAP_VARIABLE", address.clone())],
            ..self.at_address(address, domain)
        }
    }

    fn buffer_variable(
        &mut self,
        buffer: Buffer,
        check: Option<Check>,
        whole: &Value,
    ) -> Place<'p> {
        let (mut file, span) = (self.place(whole.first()), whole.span);
        if let Buffer::Tracked { is_anchor, .. } = buffer {
            file = self.repeatable_place("file", file);
            if is_anchor {
                file.anchors
                    .push(("P2C_FILE_BUFFER", self.address(file.clone())));
            }
        }
        let anchors = std::mem::take(&mut file.anchors);
        let size = self
            .facts
            .component(file.ty)
            .map_or(int(0), |it| self.byte_size(it));
        let mut file = self.address(file);
        if let Some(check) = check {
            file = self.located(file, check, span);
        }
        let address = match buffer {
            Buffer::Window => call(Runtime::UcsdAnyBuffer, [file, size]),
            Buffer::Component => call(Runtime::ItemBuffer, [file, size]),
            Buffer::Tracked { is_read, .. } => {
                self.file
                    .check(Runtime::TrackedBuffer, [file, size, boolean(is_read)], span)
            }
            Buffer::Character { is_always_open } => {
                if !is_always_open {
                    file = call(Runtime::WithBuffer, [file, size]);
                }
                return Place::new(call(Runtime::TextBuffer, [file]).pointee(), whole.ty);
            }
        };
        let address = address.cast(self.file.address_type(whole.ty, false));
        Place {
            anchors,
            ..self.at_address(address, whole.ty)
        }
    }
}

fn is_part_of_view(place: &c::Expr) -> bool {
    match place {
        c::Expr::Member(whole, _) | c::Expr::Index(whole, _) => is_part_of_view(whole),
        c::Expr::Call(function, _) => **function == c::Expr::from(Runtime::AsMacro),
        _ => false,
    }
}
