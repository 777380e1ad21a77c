//! What a translation with `#line` adds for a debugger. Strings and sets keep their C types, under
//! names from which `runtime-c/gdb/pascal.py` learns how to print them.

use super::{Entity, FileWriter};
use crate::c;
use crate::c::build::{call, declaration, declarator, name, text};
use crate::program::{ConstId, TypeId, TypeKind};
use crate::runtime::Runtime;

/// Members beyond what C99 promises for a string literal are printed as numbers.
const LONGEST_LIST: usize = 4095;

/// How the bits of a set are stored.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SetStorage {
    /// It has Turbo Pascal's bytes.
    pub is_image: bool,
    /// The member that the first bit stands for.
    pub first: i128,
    pub bytes: u64,
}

impl FileWriter<'_> {
    /// The call that makes run-time errors stop in a debugger.
    pub(super) fn debugging_start(&self) -> Option<c::Expr> {
        (self.options.line_directives).then(|| call(Runtime::DebugErrors, []))
    }

    /// The component of a string with a length byte.
    pub(super) fn string_byte(&self) -> c::Type {
        match self.options.line_directives {
            true => c::Type::Builtin("p2c_string_byte"),
            false => c::Type::BYTE,
        }
    }

    /// `plain`, by a name such as `p2c_set_0_to_255_of_char` if a debugger is to print it.
    pub(super) fn described_set(
        &mut self,
        set: TypeId,
        storage: SetStorage,
        plain: c::Type,
    ) -> c::Type {
        let program = self.program;
        let host = match *program.kind(set) {
            TypeKind::Set {
                base: Some(base), ..
            } if self.options.line_directives => program.canonical(program.host(base)),
            _ => return plain,
        };
        let (element, enumeration) = match program.kind(host) {
            TypeKind::Char => ("char", None),
            TypeKind::Boolean => ("boolean", None),
            TypeKind::Enum(members) => ("enum", Some(members)),
            _ => ("integer", None),
        };
        let entity = Entity::DescribedSet(storage, element, enumeration.map(|_| host));
        let element = match enumeration {
            Some(members) => self.describe_members(host, members),
            None => element.to_owned(),
        };
        let own_name = self.fixed_name(entity, || {
            let kind = if storage.is_image { "bytes" } else { "set" };
            let (first, last) = (
                storage.first,
                storage.first + 8 * i128::from(storage.bytes) - 1,
            );
            format!("p2c_{kind}_{first}_to_{last}_of_{element}").replace('-', "minus")
        });
        if self.output.is_first_use(entity) {
            let typedef = declaration(
                c::Storage::Typedef,
                vec![declarator(&own_name, plain, None)],
            );
            self.in_prelude(&own_name, |this| this.output.declare(typedef));
        }
        c::Type::Typedef(own_name)
    }

    /// Lists the names of an enumeration's members, and gives the word for it in the names of sets.
    fn describe_members(&mut self, enumeration: TypeId, members: &[ConstId]) -> String {
        let element = format!("enum_{}", self.name_of(Entity::Type(enumeration)));
        let entity = Entity::OfType(enumeration, "names for gdb");
        let list_name = self.fixed_name(entity, || format!("p2c_members_of_{element}"));
        if self.output.is_first_use(entity) {
            let mut list = String::new();
            for spelling in members.iter().map(|&it| &self.program[it].definition.name) {
                if list.len() + spelling.len() >= LONGEST_LIST {
                    break;
                }
                list = list + spelling + " ";
            }
            let definition =
                c::Item::Macro(call(Runtime::MembersMacro, [name(&list_name), text(&list)]));
            self.in_prelude(&list_name, |this| this.output.items.push(definition.into()));
        }
        element
    }
}
