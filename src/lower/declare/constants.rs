//! Named constants (6.3): an enumerator where C allows one, and otherwise a macro.

use super::Entity;
use super::FileWriter;
use super::Mentions;
use super::SetShape;
use crate::analysis::Interval;
use crate::c::build::{braces, declaration, declarator, name, text};
use crate::c::{self, Name, Noted};
use crate::lower::comments::noted;
use crate::lower::expr::OperandWriter;
use crate::program::{ConstId, Declaration, DeclarationKind, Expr, RoutineId, TypeId, Value};
use crate::span::Span;
use crate::steps;

impl<'p> FileWriter<'p> {
    /// A use of a named constant.
    pub fn constant_name(&mut self, id: ConstId) -> c::Expr {
        let constant = &self.program[id];
        if constant.definition.owner.is_none() {
            return self.constant_definition(&constant.expr);
        }
        let own_name = self.name_of(Entity::Constant(id));
        if constant.is_enum_member {
            self.declare_type(self.program.canonical(constant.expr.ty));
        } else if self.is_from_library(&constant.definition)
            && self.output.is_first_use(Entity::Constant(id))
        {
            self.in_prelude(&own_name, |this| {
                let item = match this.enumerator_or_macro(id) {
                    Ok(member) => c::Item::Declaration(enumeration(member)),
                    Err(define) => *define,
                };
                this.output.items.push(item.into());
            });
            merge_last_groups(&mut self.output.prelude);
        }
        name(&own_name)
    }

    pub(super) fn declare_constant(&mut self, id: ConstId, span: Span) {
        let mut notes = self.comments.above(span.start);
        let declared = self.enumerator_or_macro(id);
        self.comments.finish(&mut notes, span);
        let items = &mut self.output.items;
        match (declared, items.last_mut()) {
            (Err(define), _) => items.push(noted(*define, notes, None)),
            (
                Ok(member),
                Some(Noted {
                    node: c::Item::Declaration(last),
                    notes: outer,
                    ..
                }),
            ) if is_constant_group(last, &notes) => {
                join(last, outer, noted(member, notes, None));
            }
            (Ok(member), _) => items.push(noted(
                c::Item::Declaration(enumeration(member)),
                notes,
                None,
            )),
        }
    }

    /// Declares a constant inside its routine's function.
    pub(super) fn declare_local_constant(&mut self, id: ConstId, span: Span, block: &mut c::Block) {
        let mut notes = self.comments.above(span.start);
        let member = self.enumerator(id);
        self.comments.finish(&mut notes, span);
        match block.last_mut() {
            Some(Noted {
                node: c::Stmt::Declaration(last),
                notes: outer,
                ..
            }) if is_constant_group(last, &notes) => {
                join(last, outer, noted(member, notes, None));
            }
            _ => block.push(noted(
                c::Stmt::Declaration(enumeration(member)),
                notes,
                None,
            )),
        }
    }

    pub fn local_constants(&self, routine: RoutineId) -> Vec<ConstId> {
        if !self.survey.keeps_constants(routine) {
            return Vec::new();
        }
        let constant = |declaration: &Declaration| match declaration.kind {
            DeclarationKind::Constant(id) => Some(id),
            _ => None,
        };
        self.program
            .block_of(routine)
            .declarations
            .iter()
            .filter_map(constant)
            .collect()
    }

    fn enumerator(&mut self, id: ConstId) -> c::Enumerator {
        let value = self.constant_value(&self.program[id].expr);
        c::Enumerator {
            name: self.name_of(Entity::Constant(id)),
            value: Some(value),
        }
    }

    fn enumerator_or_macro(&mut self, id: ConstId) -> Result<c::Enumerator, Box<c::Item>> {
        if self.program.is_enumerator(id) {
            return Ok(self.enumerator(id));
        }
        let value = self.constant_definition(&self.program[id].expr);
        let mentions = Mentions::in_expr(&value);
        self.names
            .in_macros
            .extend(mentions.names.keys().map(Name::to_string));
        Err(Box::new(c::Item::Define {
            name: self.name_of(Entity::Constant(id)),
            value,
        }))
    }

    /// What the name of a constant stands for.
    fn constant_definition(&mut self, constant: &Expr) -> c::Expr {
        self.spell_constant(constant, |writer, value| match &value.constant {
            &Some(Value::Ordinal(number)) if !Interval::INT32.contains(number) => {
                writer.literal_ordinal(value, number).expr
            }
            Some(Value::Real(_) | Value::Extended(_)) => writer.constant_real(value),
            Some(Value::String(_)) if !writer.is_pointer(value) => writer.c_string(value),
            Some(Value::Set(_)) => writer.set(value, SetShape::of_value(value)),
            _ => writer.value(value),
        })
    }

    /// A constant expression of C, of an ordinal or a pointer type.
    pub fn constant_value(&mut self, constant: &Expr) -> c::Expr {
        self.spell_constant(constant, |writer, value| writer.value(value))
    }

    /// Spells a constant of a declaration as an operand, which needs no function around it.
    pub fn spell_constant<T>(
        &mut self,
        constant: &Expr,
        spell: impl FnOnce(&mut OperandWriter, &steps::Value) -> T,
    ) -> T {
        let value = self.supply.constant(constant, self.routine);
        spell(&mut OperandWriter::new(self), &value)
    }

    /// A static array for a string that is too long for a literal, or may be changed.
    pub fn string_variable(&mut self, bytes: &[u8], span: Span, is_const: bool) -> c::Expr {
        let entity = Entity::LongString(span.start);
        let array = self.file_scope_name(entity, |this| {
            format!("text_of_line_{}", this.sources.line(span.start))
        });
        if self.output.is_first_use(entity) {
            let letters = match bytes.len() <= crate::limits::LONGEST_C_LITERAL {
                true => c::Expr::String(bytes.into()),
                false => braces(bytes.iter().chain(&[0]).map(|&byte| c::Expr::Char(byte))),
            };
            let ty = c::Type::Array(Box::new(c::Type::BYTE.constant_if(is_const)), None);
            let declared = declaration(
                c::Storage::Static,
                vec![declarator(&array, ty, Some(letters))],
            );
            self.in_prelude(&array, |this| this.output.declare(declared));
        }
        name(&array)
    }

    /// An array of the names of an enumeration's members.
    pub fn member_names(&mut self, ty: TypeId, members: &[ConstId]) -> c::Expr {
        let ty = self.program.host(ty);
        let array = self.type_part(ty, "names");
        if self.output.is_first_use(Entity::OfType(ty, "names")) {
            let names = braces(
                members
                    .iter()
                    .map(|&id| text(&self.program[id].definition.name)),
            );
            let array_type = c::Type::Array(
                Box::new(c::Type::Builtin("char").constant().pointer().constant()),
                None,
            );
            self.output.declare(declaration(
                c::Storage::Static,
                vec![declarator(&array, array_type, Some(names))],
            ));
        }
        name(&array)
    }
}

fn enumeration(member: c::Enumerator) -> c::Declaration {
    let members = vec![member.into()];
    let specifier = c::Specifier::Enum { tag: None, members };
    c::Declaration {
        specifier,
        ..declaration(c::Storage::Plain, Vec::new())
    }
}

/// Whether the next constant, with these notes, belongs in `last`.
fn is_constant_group(last: &c::Declaration, notes: &c::Notes) -> bool {
    !notes.blank_before
        && matches!(&last.specifier, c::Specifier::Enum { members, .. }
            if members.first().is_some_and(|member| member.node.value.is_some()))
}

/// A comment beside an `enum` of one constant moves to that constant.
fn join(
    group: &mut c::Declaration,
    outer: &mut Option<Box<c::Notes>>,
    member: Noted<c::Enumerator>,
) {
    if let c::Specifier::Enum { members, .. } = &mut group.specifier {
        if let Some(outer) = outer.as_mut().filter(|outer| !outer.trailing.is_empty()) {
            members[0].notes_mut().trailing = std::mem::take(&mut outer.trailing);
        }
        members.push(member);
    }
}

/// Joins a library's constant, which is declared on its first use, to those before it.
fn merge_last_groups(items: &mut Vec<Noted<c::Item>>) {
    if let [
        ..,
        Noted {
            node: c::Item::Declaration(earlier),
            notes,
            ..
        },
        Noted {
            node: c::Item::Declaration(last),
            ..
        },
    ] = &mut items[..]
        && is_constant_group(earlier, &c::Notes::default())
        && let c::Specifier::Enum { members, .. } = &mut last.specifier
    {
        members
            .drain(..)
            .for_each(|member| join(earlier, notes, member));
        items.pop();
    }
}
