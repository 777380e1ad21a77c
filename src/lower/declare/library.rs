//! A unit that is translated without a program, for C to call.

use super::FileWriter;
use crate::c::build::{boolean, call, declaration, declarator, int, name};
use crate::c::{self, Noted};
use crate::program::{Definition, Module, ModuleKind};
use crate::runtime::Runtime;

impl FileWriter<'_> {
    pub(super) fn is_library(&self) -> bool {
        self.main_module().kind == ModuleKind::Unit
    }

    /// What a unit's start does before its own statements. Each unit has its own guard and starts
    /// those that it uses, so that two libraries can have one in common.
    pub(super) fn library_start(&mut self, unit: &Module) -> c::Block {
        let is_started = self.local_name(unit.body, "is_started");
        let mut actions = vec![
            name(&is_started).assign(boolean(true)),
            call(Runtime::StartTurboLibrary, []),
        ];
        actions.extend(self.debugging_start());
        actions.extend(self.own_table_links(unit));
        for &used in unit.interface_uses.iter().chain(&unit.implementation_uses) {
            let used = &self.program[used];
            let own = (used.kind != ModuleKind::Library).then_some(used.body);
            if let Some(start) = own.or_else(|| self.program.startup_routine(used)) {
                actions.push(name(&self.callable_name(start)).call([]));
            }
        }
        let flag = declarator(&is_started, c::Type::BOOL, None);
        let mut guard = Noted::from(c::Stmt::If {
            arms: vec![(name(&is_started), vec![c::Stmt::Return(None).into()]).into()],
            otherwise: None,
        });
        guard.notes_mut().blank_before = true;
        let flag = c::Stmt::Declaration(declaration(c::Storage::Static, vec![flag]));
        let actions = actions.into_iter().map(|it| c::Stmt::Expr(it).into());
        [flag.into(), guard].into_iter().chain(actions).collect()
    }

    /// Tells the runtime which table of methods each number stands for.
    fn own_table_links(&mut self, unit: &Module) -> Vec<c::Expr> {
        let program = self.program;
        let is_own = |definition: &Definition| definition.owner == Some(unit.body);
        let types = program.type_ids();
        let own = types.filter(|&ty| program[ty].definition.as_ref().is_some_and(is_own));
        own.filter_map(|ty| {
            let number = int((*program.memory.table_links.get(&ty)?).into());
            Some(call(Runtime::LinkTable, [number, self.table_address(ty)]))
        })
        .collect()
    }
}
