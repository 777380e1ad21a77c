//! Pascal's types as C's (6.4). A type is declared when it is first needed, which for the domain
//! of a pointer can be before its definition.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Entity;
use super::FileWriter;
use crate::analysis::Interval;
use crate::c::build::{declaration, declarator, field, int, structure};
use crate::c::{self, Name, Noted};
use crate::lower::comments::{noted, remark};
use crate::program::{
    ConstId, FieldId, IntegerType, Precision, Record, RoutineId, Type, TypeId, TypeKind, Variant,
};

#[derive(Default)]
pub struct Types {
    /// What to call the next type that has no name.
    pub hint: String,
    /// The program's own types and routines that C has seen.
    pub declared: FxHashSet<Entity>,
    /// What the preludes of a project's headers declare.
    pub in_headers: FxHashSet<Name>,
    /// Types whose declarations are being made.
    pub(super) unfinished: Vec<TypeId>,
    /// For each pointer domain, whether C cannot spell a pointer to it.
    pub(super) is_circular: FxHashMap<TypeId, bool>,
    pub(super) fields: FxHashMap<FieldId, Name>,
    pub(super) arms: FxHashMap<*const Variant, Name>,
    /// The closure types, by the C types of their code.
    pub(super) closures: Vec<(c::Type, Name)>,
    pub(super) exported: FxHashSet<RoutineId>,
}

pub fn integer_type(integer: IntegerType) -> c::Type {
    c::Type::Builtin(match (integer.bits, integer.signed) {
        (8, true) => "int8_t",
        (8, false) => "uint8_t",
        (16, true) => "int16_t",
        (16, false) => "uint16_t",
        (32, true) => "int32_t",
        (32, false) => "uint32_t",
        (_, true) => "int64_t",
        (_, false) => "uint64_t",
    })
}

/// The longest Pascal that is repeated in a comment beside its C type.
const LONGEST_REMARK: u32 = 48;

impl<'p> FileWriter<'p> {
    pub fn c_type(&mut self, ty: TypeId) -> c::Type {
        let is_named = self.is_named(ty);
        if self.survey.runtime_records.contains(&ty) {
            return c::Type::Typedef(self.runtime_record_name(ty));
        }
        if self.is_blank_record(ty) {
            return self.blank_type();
        }
        if !is_named
            && !matches!(
                self.program[ty].kind,
                TypeKind::Record(_) | TypeKind::Enum(_)
            )
        {
            return self.spelled_out(ty);
        }
        self.declare_type(ty);
        match self.program[ty].kind {
            // A procedural field may mention its own object, whose typedef comes only at the end.
            TypeKind::Record(_) if self.types.unfinished.contains(&ty) => self.struct_ahead(ty),
            _ if is_named => c::Type::Typedef(self.name_of(Entity::Type(ty))),
            TypeKind::Enum(_) if !self.program.is_c_enum(ty) => self.spelled_out(ty),
            TypeKind::Enum(_) => c::Type::Enum(self.name_of(Entity::Type(ty))),
            _ => c::Type::Struct(self.name_of(Entity::Type(ty))),
        }
    }

    /// The struct of a record, declared for the types that are written before its definition.
    fn struct_ahead(&mut self, ty: TypeId) -> c::Type {
        let tag = self.name_of(Entity::Type(ty));
        if self.types.unfinished.last() != Some(&ty)
            && self.output.is_first_use(Entity::OfType(ty, "ahead"))
        {
            let line = format!("struct {tag};");
            self.output.items.push(c::Item::Directive(line).into());
        }
        c::Type::Struct(tag)
    }

    /// Whether `ty` has neither a name nor fields, as the types that cannot be translated do.
    pub(super) fn is_blank_record(&self, ty: TypeId) -> bool {
        self.program[ty].definition.is_none()
            && matches!(&self.program[ty].kind, TypeKind::Record(Record { fields, object: None, .. }) if fields.fixed.is_empty() && fields.variants.is_none())
    }

    fn blank_type(&mut self) -> c::Type {
        let tag = self.fixed_name(Entity::BlankType, || "p2c_blank".into());
        if self.output.is_first_use(Entity::BlankType) {
            let members = vec![field(&Name::word("empty"), c::Type::Builtin("char"))];
            self.in_prelude(&tag, |this| this.output.declare(structure(&tag, members)));
        }
        c::Type::Struct(tag)
    }

    /// The type of something called `owner`, which lends its name to a type that has none.
    pub fn c_type_of(&mut self, owner: &str, ty: TypeId) -> c::Type {
        self.types.hint = format!("{owner}_type");
        self.c_type(ty)
    }

    /// The type in a form that a macro can put in front of a name.
    pub fn prefix_type(&mut self, ty: TypeId) -> c::Type {
        fn is_prefix(ty: &c::Type) -> bool {
            match ty {
                c::Type::Pointer(inner) | c::Type::Const(inner) => is_prefix(inner),
                ty => !matches!(ty, c::Type::Array(..) | c::Type::Function { .. }),
            }
        }
        let spelled = self.c_type(ty);
        if is_prefix(&spelled) {
            return spelled;
        }
        let alias = self.type_part(ty, "view");
        if self.output.is_first_use(Entity::OfType(ty, "view")) {
            self.output.declare(declaration(
                c::Storage::Typedef,
                vec![declarator(&alias, spelled, None)],
            ));
        }
        c::Type::Typedef(alias)
    }

    /// Writes the declaration of a named type, a record or an enumeration, unless C has seen it.
    pub fn declare_type(&mut self, ty: TypeId) {
        let definition = self.program[ty].definition.as_ref();
        let entity = Entity::Type(ty);
        if definition.is_some_and(|definition| self.is_from_library(definition)) {
            if self.output.is_first_use(entity) {
                let subject = self.name_of(entity);
                self.in_prelude(&subject, |this| this.write_type(ty));
            }
        } else if self.types.declared.insert(entity) {
            self.write_type(ty);
        }
    }

    fn write_type(&mut self, ty: TypeId) {
        let own_name = self.name_of(Entity::Type(ty));
        let Type { kind, span, .. } = &self.program[ty];
        let floor = std::mem::replace(&mut self.comments.floor, span.start);
        self.types.unfinished.push(ty);
        match kind {
            TypeKind::Record(record) => self.define_record(ty, record, &own_name),
            TypeKind::Enum(members) => self.define_enumeration(ty, members, &own_name),
            _ => self.define_typedef(ty, &own_name),
        }
        self.types.unfinished.retain(|&other| other != ty);
        if let TypeKind::Record(Record {
            object: Some(object),
            ..
        }) = kind
        {
            self.declare_methods(ty, object);
        }
        self.comments.floor = floor;
    }

    fn define_typedef(&mut self, ty: TypeId, own_name: &Name) {
        self.types.hint = format!("{own_name}_part");
        let spelled = self.spelled_out(ty);
        let typedef = declaration(
            c::Storage::Typedef,
            vec![declarator(own_name, spelled, None)],
        );
        let notes = c::Notes {
            trailing: Vec::from_iter(self.lost_in_translation(ty)),
            ..c::Notes::default()
        };
        self.output
            .items
            .push(noted(c::Item::Declaration(typedef), notes, None));
    }

    /// The Pascal of a type whose C does not show its bounds or its components.
    fn lost_in_translation(&self, ty: TypeId) -> Option<c::Comment> {
        let Type { kind, span, .. } = &self.program[ty];
        let is_lost = matches!(
            kind,
            TypeKind::Subrange { .. } | TypeKind::Set { .. } | TypeKind::File { .. }
        ) || matches!(kind, TypeKind::Alias(it) if Some(*it) == self.program.memory.far);
        let text = (is_lost && span.end - span.start <= LONGEST_REMARK)
            .then(|| self.sources.text(*span))?;
        (!text.contains(['\n', '{', '*'])).then(|| remark(text))
    }

    /// In Turbo Pascal, the type is an integer, since it must have the size that it had there.
    fn define_enumeration(&mut self, ty: TypeId, members: &[ConstId], own_name: &Name) {
        let mut enumerators = Vec::new();
        for &id in members {
            let span = self.program[id].definition.span;
            let mut notes = self.comments.above(span.start);
            notes.trailing = self.comments.after(span.end);
            // Where the members have a comment each, the one after the `)` is the last member's.
            if Some(&id) == members.last()
                && enumerators
                    .last()
                    .is_some_and(|it: &Noted<_>| it.notes.is_some())
            {
                notes
                    .trailing
                    .extend(self.comments.after(self.program[ty].span.end));
            }
            let member = c::Enumerator {
                name: self.name_of(Entity::Constant(id)),
                value: None,
            };
            enumerators.push(noted(member, notes, None));
        }
        let (is_named, is_integer) = (self.is_named(ty), !self.program.is_c_enum(ty));
        let tag = (!is_named && !is_integer).then(|| own_name.clone());
        let specifier = c::Specifier::Enum {
            tag,
            members: enumerators,
        };
        self.define_tagged(specifier, (is_named && !is_integer).then_some(own_name));
        if is_named && is_integer {
            self.define_typedef(ty, own_name);
        }
    }

    /// Writes a struct or an enumeration, perhaps inside a typedef.
    pub(super) fn define_tagged(&mut self, specifier: c::Specifier, typedef: Option<&Name>) {
        let declared = match typedef {
            Some(name) => declaration(
                c::Storage::Typedef,
                vec![declarator(name, c::Type::Defined, None)],
            ),
            None => declaration(c::Storage::Plain, Vec::new()),
        };
        self.output.declare(c::Declaration {
            specifier,
            ..declared
        });
    }

    pub(super) fn is_named(&self, ty: TypeId) -> bool {
        self.program[ty]
            .definition
            .as_ref()
            .is_some_and(|definition| definition.owner.is_some())
    }

    /// The C type, without using the type's own name.
    #[deny(clippy::wildcard_enum_match_arm)]
    fn spelled_out(&mut self, ty: TypeId) -> c::Type {
        let program = self.program;
        match &program[ty].kind {
            _ if Some(ty) == program.memory.far => {
                c::Type::Builtin(match program.has_first_format() {
                    true => "uintptr_t",
                    false => "p2c_far",
                })
            }
            TypeKind::Alias(target) => self.c_type(*target),
            TypeKind::Boolean => c::Type::BOOL,
            TypeKind::Char | TypeKind::Untyped | TypeKind::Invalid => c::Type::BYTE,
            TypeKind::Subrange { host, .. }
                if !matches!(program.kind(program.host(ty)), TypeKind::Integer(_)) =>
            {
                self.c_type(*host)
            }
            TypeKind::Integer(_) | TypeKind::Enum(_) | TypeKind::Subrange { .. } => {
                program.storage(ty).map_or(c::Type::INT32, integer_type)
            }
            TypeKind::Real(Precision::Single) => c::Type::Builtin("float"),
            TypeKind::Real(Precision::Real | Precision::Double) => c::Type::Builtin("double"),
            TypeKind::Real(Precision::Extended | Precision::Comp) => {
                c::Type::Builtin("long double")
            }
            TypeKind::Array {
                index,
                element,
                layout,
                ..
            } => {
                let length = self.element_count(*index);
                self.component_type(*element, *layout).array(length)
            }
            TypeKind::CharString(length) => c::Type::BYTE.array(int((*length).into())),
            TypeKind::Conformant { .. } => self.address_type(ty, false),
            TypeKind::String {
                capacity: 255,
                written: None,
            } => c::Type::Builtin("p2c_string"),
            TypeKind::String { .. } => self
                .string_byte()
                .array(self.declared_capacity(ty).binary(c::BinaryOp::Add, int(1))),
            TypeKind::Record(_) => self.c_type(ty),
            TypeKind::Set { .. } => self.set_type(ty),
            TypeKind::Text | TypeKind::File { .. } => c::Type::Builtin("p2c_file"),
            TypeKind::Pointer(Some(domain)) if !self.is_circular(*domain) => {
                self.reference_type(*domain, false)
            }
            TypeKind::Pointer(_) => c::Type::VOID.pointer(),
            TypeKind::Routine(signature) => self.routine_type(signature),
        }
    }

    pub fn declared_capacity(&mut self, string: TypeId) -> c::Expr {
        match self.program.kind(string) {
            TypeKind::String {
                written: Some(written),
                ..
            } => self.constant_value(written),
            TypeKind::String { capacity, .. } => int((*capacity).into()),
            _ => int(255),
        }
    }

    /// The bounds of an ordinal type, by name where they have names.
    pub fn type_bounds(&mut self, ty: TypeId) -> [c::Expr; 2] {
        match self.program.kind(ty) {
            TypeKind::Subrange { low, high, .. } => {
                [self.constant_value(low), self.constant_value(high)]
            }
            TypeKind::Enum(members) if !members.is_empty() => {
                [members[0], members[members.len() - 1]].map(|id| self.constant_name(id))
            }
            _ => {
                let Interval { low, high } = self.program.interval(ty);
                [int(low), int(high)]
            }
        }
    }

    /// The number of values of an index type.
    pub fn element_count(&mut self, index: TypeId) -> c::Expr {
        let (bounds, [low, high]) = (self.program.interval(index), self.type_bounds(index));
        let is_literal =
            |bound: &c::Expr| matches!(bound, c::Expr::Char(_)) || bound.as_truth().is_some();
        match self.program.kind(index) {
            _ if is_literal(&high) => int(bounds.count()),
            TypeKind::Enum(_) => high.offset(1),
            _ if is_literal(&low) => high.offset(1 - bounds.low),
            _ => high.minus(low).offset(1),
        }
    }

    fn runtime_record_name(&mut self, ty: TypeId) -> Name {
        let written = self.program[ty]
            .definition
            .as_ref()
            .map_or("", |definition| &definition.name);
        self.runtime_names.insert(format!("p2c_{written}"));
        self.fixed_name(Entity::Type(ty), || format!("p2c_{written}"))
    }
}
