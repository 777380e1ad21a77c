//! Named constants (6.3): an enumerator where C allows one, and otherwise a macro.

use crate::analysis::Interval;
use crate::c::build::{declaration, name, null};
use crate::c::{self, Name, Noted};
use crate::lower::Lowerer;
use crate::lower::comments::noted;
use crate::lower::names::Entity;
use crate::lower::tidy::Mentions;
use crate::program::{ConstId, Declaration, DeclarationKind, Expr, RoutineId, Value};
use crate::span::Span;

impl<'p> Lowerer<'p> {
    /// A use of a named constant.
    pub(in crate::lower) fn constant_name(&mut self, id: ConstId) -> c::Expr {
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

    pub(in crate::lower) fn local_constants(&self, routine: RoutineId) -> Vec<ConstId> {
        if !self.survey.keeps_constants(routine) {
            return Vec::new();
        }
        let constant = |declaration: &Declaration| match declaration.kind {
            DeclarationKind::Constant(id) => Some(id),
            _ => None,
        };
        self.block_of(routine)
            .declarations
            .iter()
            .filter_map(constant)
            .collect()
    }

    fn enumerator(&mut self, id: ConstId) -> c::Enumerator {
        let value = self.constant_ordinal(&self.program[id].expr);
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
    fn constant_definition(&mut self, expr: &'p Expr) -> c::Expr {
        match &expr.value {
            Some(Value::Ordinal(value)) if !Interval::INT32.contains(*value) => {
                self.literal_ordinal(expr, *value).expr
            }
            Some(Value::Ordinal(_)) => self.constant_ordinal(expr),
            Some(Value::Real(_) | Value::Extended(_)) => self.constant_real(expr),
            Some(Value::String(bytes)) => self.c_string(expr, bytes),
            Some(Value::Set(_)) => self.set(expr, self.natural_shape(expr)),
            Some(Value::Nil) | None => null(),
        }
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
