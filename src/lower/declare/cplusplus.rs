//! What a header needs so that C++ reads it as C does.

use std::collections::BTreeSet;

use super::FileWriter;
use crate::c::{self, Name};
use crate::program::Definition;
use crate::runtime::is_cplusplus_word;

/// The runtime's macro that is `::` in C++, and nothing in C.
const OUTER: &str = "P2C_OUTER";

impl FileWriter<'_> {
    /// The Pascal names that have got `_` behind them only for the sake of C++.
    pub(super) fn words_of_cplusplus(&self) -> Vec<String> {
        if !self.is_library() || self.options.prefix.is_some() {
            return Vec::new();
        }
        let program = self.program;
        let definitions = (program.routines.iter().map(|it| &it.definition))
            .chain(program.variables.iter().map(|it| &it.definition))
            .chain(program.constants.iter().map(|it| &it.definition))
            .chain(program.type_ids().flat_map(|it| &program[it].definition));
        let is_global = |it: &&Definition| {
            it.owner
                .is_some_and(|it| self.facts.usage.is_module_body(it))
        };
        let names = definitions.filter(is_global).map(|it| &*it.name);
        let names: BTreeSet<_> = names
            .chain(program.fields.iter().map(|it| &*it.name))
            .collect();
        let is_respelled =
            |name: &&&str| is_cplusplus_word(name) && !names.contains(&*format!("{name}_"));
        names
            .iter()
            .filter(is_respelled)
            .map(|it| it.to_string())
            .collect()
    }

    /// In C++ a member hides a type of its name, throughout its struct.
    pub(super) fn reveal_hidden_types(&mut self, header: &mut c::File) {
        for item in &mut header.items {
            if let c::Item::Declaration(declaration) = &mut item.node
                && reveal_in_members(declaration, &BTreeSet::new())
            {
                self.runtime_names.insert(OUTER.into());
            }
        }
    }
}

/// Tells whether it has changed anything. `outer` are the members of the enclosing structs.
fn reveal_in_members(declaration: &mut c::Declaration, outer: &BTreeSet<String>) -> bool {
    let c::Specifier::Struct { members, .. } = &mut declaration.specifier else {
        return false;
    };
    let fields = members.iter_mut().filter_map(|it| match &mut it.node {
        c::Member::Field(field) => Some(field),
        c::Member::Empty => None,
    });
    let fields: Vec<_> = fields.collect();
    let declarators = fields.iter().flat_map(|it| &it.declarators);
    let mut hiding = outer.clone();
    hiding.extend(declarators.map(|it| it.name.to_string()));
    let mut has_changed = false;
    for field in fields {
        has_changed |= reveal_in_members(field, &hiding);
        for declarator in &mut field.declarators {
            has_changed |= reveal(&mut declarator.ty, &hiding);
        }
    }
    has_changed
}

fn reveal(ty: &mut c::Type, hiding: &BTreeSet<String>) -> bool {
    match ty {
        c::Type::Typedef(name) if hiding.contains(&*name.spelling()) => {
            *name = Name::word(format!("{OUTER} {name}"));
            true
        }
        c::Type::Const(inner) | c::Type::Pointer(inner) | c::Type::Array(inner, _) => {
            reveal(inner, hiding)
        }
        c::Type::Function { result, parameters } => {
            let mut has_changed = reveal(result, hiding);
            for (_, parameter) in parameters {
                has_changed |= reveal(parameter, hiding);
            }
            has_changed
        }
        _ => false,
    }
}
