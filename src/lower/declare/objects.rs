//! Turbo Pascal's objects. A descendant holds its parent as `base`. The first type of a family
//! with virtual methods points to a table of them, and tables nest in the same way.

use rustc_hash::FxHashSet;

use super::Entity;
use super::FileWriter;
use crate::c::build::{declarator, field, int, name, size_of, structure};
use crate::c::{self, Name, Noted};
use crate::lower::comments;
use crate::program::{Object, RoutineId, RoutineKind, TypeId};

impl<'p> FileWriter<'p> {
    pub(super) fn method_table_member(&mut self, ty: TypeId) -> Option<Noted<c::Member>> {
        (self.program.table_root(ty) == Some(ty)).then(|| {
            let member = match self.link_number(ty) {
                Some(_) => c::Type::Builtin("uint16_t"),
                None => self.table_type(ty).constant().pointer(),
            };
            field(&Name::word("methods"), member)
        })
    }

    /// Writes the prototypes of an object's methods, and its table.
    pub(super) fn declare_methods(&mut self, ty: TypeId, object: &'p Object) {
        let whole = self.program[ty].span;
        let starts = object
            .methods
            .iter()
            .map(|&id| self.program[id].definition.span.start.min(whole.end));
        let ends: Vec<u32> = starts.clone().skip(1).chain([whole.end]).collect();
        for ((&method, start), end) in object.methods.iter().zip(starts).zip(ends) {
            let (mut notes, first) = (self.comments.above(start), self.output.items.len());
            self.declare_routine(method);
            notes.trailing = self.comments.beside_code(end);
            comments::attach_from(&mut self.output.items, first, notes, c::Item::Empty);
        }
        if self.table_owners(ty).first() == Some(&ty) {
            self.define_table_type(ty);
        }
        if object.has_method_table {
            self.define_table(ty);
        }
    }

    fn define_table_type(&mut self, ty: TypeId) {
        let mut members = vec![match self.table_owners(ty).get(1) {
            Some(&inherited) => field(&Name::word("base"), self.table_type(inherited)),
            None => field(&Name::word("size"), c::Type::SIZE),
        }];
        for slot in self.new_slots(ty) {
            let code = self.prototype(slot).ty.pointer();
            members.push(field(&self.slot_name(slot), code));
        }
        let tag = self.type_part(ty, "methods");
        self.output.declare(structure(&tag, members));
    }

    fn define_table(&mut self, ty: TypeId) {
        let owners = self.table_owners(ty);
        let path = |depth: usize, member: Name| {
            bases(depth).into_iter().chain([member]).collect::<Vec<_>>()
        };
        let mut entries = vec![(
            path(owners.len() - 1, Name::word("size")),
            match self.program.has_turbo_size(ty) {
                true => size_of(self.c_type(ty)),
                false => int(self.program.turbo_size(ty).into()),
            },
        )];
        for (depth, &owner) in owners.iter().enumerate().rev() {
            for slot in self.new_slots(owner) {
                let method = self.overrider(ty, slot);
                entries.push((
                    path(depth, self.slot_name(slot)),
                    name(&self.name_of(Entity::Routine(method))),
                ));
            }
        }
        let (table, table_type) = (
            self.type_part(ty, "table"),
            self.table_type(owners[0]).constant(),
        );
        self.define_variables(vec![declarator(
            &table,
            table_type,
            Some(c::Expr::Braces(entries)),
        )]);
    }

    /// The address of the table of `ty`, as its objects hold it.
    pub fn table_address(&mut self, ty: TypeId) -> c::Expr {
        let ty = self.program.canonical(ty);
        self.declare_type(ty);
        let depth = self.table_owners(ty).len().saturating_sub(1);
        bases(depth)
            .iter()
            .fold(name(&self.type_part(ty, "table")), c::Expr::member)
            .address()
    }

    fn link_number(&self, ty: TypeId) -> Option<u16> {
        let links = &self.program.memory.table_links;
        links.get(&self.program.canonical(ty)).copied()
    }

    /// What the objects of type `ty` hold: the address of their table, or its number.
    pub fn table_link(&mut self, ty: TypeId) -> c::Expr {
        match self.link_number(ty) {
            Some(number) => int(number.into()),
            None => self.table_address(ty),
        }
    }

    /// The address of the table that an object of type `ty` with this link has.
    pub fn linked_table(&mut self, link: c::Expr, ty: TypeId) -> c::Expr {
        match self.link_number(ty).and(self.program.table_root(ty)) {
            Some(root) => {
                let table = c::Expr::Builtin("p2c_tables").index(link);
                table.cast(self.table_type(root).constant().pointer())
            }
            None => link,
        }
    }

    /// The members that lead from an object of type `ty` to the address of its table.
    pub fn table_path(&self, ty: TypeId) -> Option<Vec<Name>> {
        let mut path = self.ancestor_path(ty, self.program.table_root(ty)?);
        path.push(Name::word("methods"));
        Some(path)
    }

    /// The members that lead from an object of type `ty` to its part of type `ancestor`.
    pub fn ancestor_path(&self, ty: TypeId, ancestor: TypeId) -> Vec<Name> {
        let ancestor = self.program.canonical(ancestor);
        bases(
            self.program
                .lineage(ty)
                .position(|it| it == ancestor)
                .unwrap_or_default(),
        )
    }

    /// The function in `table` that stands for the virtual method `slot`.
    pub fn table_entry(&mut self, table: c::Expr, slot: RoutineId) -> c::Expr {
        let table = match &self.program[slot].kind {
            RoutineKind::Method(method)
                if self.program.table_root(method.object) != Some(method.object) =>
            {
                table.cast(self.table_type(method.object).constant().pointer())
            }
            _ => table,
        };
        table.pointee().member(&self.slot_name(slot))
    }

    fn table_type(&mut self, owner: TypeId) -> c::Type {
        c::Type::Struct(self.type_part(owner, "methods"))
    }

    /// The types in the lineage of `ty` that have a table type of their own, nearest first.
    fn table_owners(&self, ty: TypeId) -> Vec<TypeId> {
        let root = self.program.table_root(ty);
        self.program
            .lineage(ty)
            .filter(|&it| Some(it) == root || !self.new_slots(it).is_empty())
            .collect()
    }

    fn new_slots(&self, ty: TypeId) -> Vec<RoutineId> {
        self.methods(ty)
            .filter(|&method| self.slot(method) == Some(method))
            .collect()
    }

    fn overrider(&self, ty: TypeId, slot: RoutineId) -> RoutineId {
        let mut methods = self.program.lineage(ty).flat_map(|ty| self.methods(ty));
        methods
            .find(|&method| self.slot(method) == Some(slot))
            .unwrap_or(slot)
    }

    fn methods(&self, ty: TypeId) -> impl Iterator<Item = RoutineId> + use<'p> {
        self.program
            .as_object(ty)
            .into_iter()
            .flat_map(|object| object.methods.iter().copied())
    }

    pub fn slot(&self, routine: RoutineId) -> Option<RoutineId> {
        self.program.method(routine)?.slot
    }

    fn slot_name(&self, slot: RoutineId) -> Name {
        let taken = FxHashSet::from_iter(["base".into(), "size".into()]);
        Name::new(self.inner_spelling(&self.program[slot].definition.name, true, &taken))
    }
}

fn bases(count: usize) -> Vec<Name> {
    vec![Name::word("base"); count]
}
