//! Who uses each variable, routine and label, and how.

use std::collections::BTreeSet;

use rustc_hash::{FxHashMap, FxHashSet};

use super::walk::{self, Access, Part};
use crate::program::{
    Body, Call, Callee, Declaration, DeclarationKind, Expr, ExprKind, For, Initializer, LabelId,
    Method, ModuleKind, Procedure, Program, RoutineId, RoutineKind, Stmt, StmtKind, TypeId,
    TypeKind, VarId, VariableKind, WithId,
};

pub struct Usage<'p> {
    pub program: &'p Program,
    variables: Vec<VariableUse>,
    routines: Vec<RoutineUse>,
    with_records: FxHashMap<WithId, &'p Expr>,
    /// Labels that a goto in their own block names.
    pub local_targets: FxHashSet<LabelId>,
    /// Records that `new` makes with variant tags.
    pub made_with_tags: FxHashSet<TypeId>,
    /// The program uses `mark` or `release`.
    pub releases_heap: bool,
}

#[derive(Clone, Copy, Default)]
pub struct VariableUse {
    /// A routine other than its owner uses it.
    pub is_nonlocal: bool,
    pub is_written: bool,
    /// It, or a part of it, can be reached under another name.
    pub is_referenced: bool,
    /// It, or a part of it, can be reached through a pointer or as another type.
    pub escapes: bool,

    pub controls_loop: bool,
    /// A for-statement in a routine other than its owner controls it.
    pub controls_foreign_loop: bool,
    /// It is used elsewhere than inside a for-statement that it controls.
    pub used_outside_loops: bool,
}

#[derive(Clone, Default)]
pub struct RoutineUse {
    /// The routines that it calls or takes as values.
    pub mentions: BTreeSet<RoutineId>,
    pub calls_indirectly: bool,
    /// It is taken as a value, or is a virtual method.
    pub is_called_indirectly: bool,
    /// The enclosing routines whose variables or labels it uses.
    pub reaches: BTreeSet<RoutineId>,
    /// Its labels that inner routines jump to.
    pub nonlocal_targets: BTreeSet<LabelId>,
    /// An inner routine leaves it, by UCSD's `exit`.
    pub is_exited_from_inside: bool,
}

impl RoutineUse {
    pub fn is_jumped_to(&self) -> bool {
        self.is_exited_from_inside || !self.nonlocal_targets.is_empty()
    }
}

/// The variable that a variable-access is a part of.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Root {
    Variable(VarId),
    Heap,
    Buffer,
    /// The expression is a value.
    #[default]
    None,
}

impl<'p> Usage<'p> {
    pub fn of(program: &'p Program) -> Usage<'p> {
        let mut usage = Usage {
            program,
            variables: vec![VariableUse::default(); program.variables.len()],
            routines: vec![RoutineUse::default(); program.routines.len()],
            with_records: FxHashMap::default(),
            local_targets: FxHashSet::default(),
            made_with_tags: FxHashSet::default(),
            releases_heap: false,
        };
        for (routine, block) in walk::blocks(program) {
            let mut scan = Scan {
                usage: &mut usage,
                routine,
                loop_variables: Vec::new(),
            };
            block
                .declarations
                .iter()
                .for_each(|declaration| scan.declaration(declaration));
            block
                .statements
                .iter()
                .for_each(|stmt| scan.part(Part::Stmt(stmt)));
        }
        for (routine, uses) in program.routines.iter().zip(&mut usage.routines) {
            // C code may call back any routine whose address it has been given.
            uses.calls_indirectly |= matches!(routine.body, Body::External { .. })
                && program[routine.module].kind != ModuleKind::Library;
            uses.is_called_indirectly |= matches!(
                routine.kind,
                RoutineKind::Method(Method { slot: Some(_), .. })
            );
        }
        usage.open_interface();
        usage
    }

    /// A unit that is translated alone may be used in any way by a program that is not at hand.
    fn open_interface(&mut self) {
        let Some(module) = self.program.order.last().map(|&id| &self.program[id]) else {
            return;
        };
        let Body::Block(block) = &self.program[module.body].body else {
            return;
        };
        for declaration in &block.declarations[..module.interface_length] {
            match &declaration.kind {
                DeclarationKind::Forward(id) => {
                    self.routines[id.0 as usize].is_called_indirectly = true
                }
                DeclarationKind::Variables(ids) => {
                    for id in ids {
                        let uses = &mut self.variables[id.0 as usize];
                        (uses.is_nonlocal, uses.is_referenced, uses.escapes) = (true, true, true);
                    }
                }
                _ => {}
            }
        }
    }

    pub fn variable(&self, id: VarId) -> VariableUse {
        self.variables[id.0 as usize]
    }

    pub fn routine(&self, id: RoutineId) -> &RoutineUse {
        &self.routines[id.0 as usize]
    }

    pub fn with_record(&self, id: WithId) -> &'p Expr {
        self.with_records[&id]
    }

    pub fn is_module_body(&self, routine: RoutineId) -> bool {
        matches!(self.program[routine].kind, RoutineKind::ModuleBody)
    }

    /// The routine whose activations each have their own `variable` (6.2.3.2), if any.
    pub fn activation(&self, variable: VarId) -> Option<RoutineId> {
        let variable = &self.program[variable];
        match variable.kind {
            VariableKind::Initialized(_) | VariableKind::External(_) => None,
            _ => variable
                .definition
                .owner
                .filter(|&owner| !self.is_module_body(owner)),
        }
    }

    pub fn root_of_variable(&self, id: VarId) -> Root {
        match &self.program[id].kind {
            VariableKind::Absolute(target) => self.root(target),
            _ => Root::Variable(id),
        }
    }

    pub fn root(&self, expr: &Expr) -> Root {
        match &expr.kind {
            ExprKind::Variable(id) => self.root_of_variable(*id),
            ExprKind::Index { array, .. } => match self.program.kind(array.ty) {
                TypeKind::Pointer(_) => Root::Heap,
                _ => self.root(array),
            },
            ExprKind::Field { record: whole, .. } | ExprKind::Reinterpret(whole) => {
                self.root(whole)
            }
            ExprKind::WithRecord(id) => self.root(self.with_record(*id)),
            ExprKind::Deref(_) => Root::Heap,
            ExprKind::Buffer(_) => Root::Buffer,
            _ => Root::None,
        }
    }

    /// Whether `label` stands before nothing but the program's `end`: going there is halting.
    pub fn ends_program(&self, label: LabelId) -> bool {
        let Some(owner) = self.program[label].definition.owner else {
            return false;
        };
        let routine = &self.program[owner];
        let Body::Block(block) = &routine.body else {
            return false;
        };
        let last = block
            .statements
            .iter()
            .rfind(|stmt| !matches!(stmt.kind, StmtKind::Empty));
        self.is_module_body(owner)
            && self.program[routine.module].kind == ModuleKind::Program
            && matches!(last.map(|stmt| &stmt.kind), Some(StmtKind::Labeled(id, inner))
                if *id == label && matches!(inner.kind, StmtKind::Empty))
    }
}

struct Scan<'u, 'p> {
    usage: &'u mut Usage<'p>,
    routine: RoutineId,
    loop_variables: Vec<VarId>,
}

impl<'p> Scan<'_, 'p> {
    fn declaration(&mut self, declaration: &'p Declaration) {
        let DeclarationKind::Variables(variables) = &declaration.kind else {
            return;
        };
        for &variable in variables {
            if let VariableKind::Initialized(initializer) = &self.usage.program[variable].kind {
                self.initializer(initializer);
            }
        }
    }

    fn initializer(&mut self, initializer: &'p Initializer) {
        match initializer {
            Initializer::Value(value) => self.expression(value, Access::Read),
            Initializer::Array(elements) => elements.iter().for_each(|e| self.initializer(e)),
            Initializer::Record(fields) => fields.iter().for_each(|(_, f)| self.initializer(f)),
        }
    }

    fn part(&mut self, part: Part<'p>) {
        match part {
            Part::Expr(expr, access) => self.expression(expr, access),
            Part::Stmt(stmt) => self.statement(stmt),
            Part::Call(call) => self.call(call),
        }
    }

    fn call(&mut self, call: &'p Call) {
        match call.callee {
            Callee::Routine(callee) => self.mention(callee),
            Callee::Indirect(_) => self.uses(self.routine).calls_indirectly = true,
            Callee::Method { method, .. } => {
                self.mention(method);
                self.uses(self.routine).calls_indirectly |= is_virtual(self.usage.program, call);
            }
        }
    }

    #[deny(clippy::wildcard_enum_match_arm)]
    fn statement(&mut self, stmt: &'p Stmt) {
        let program = self.usage.program;
        match &stmt.kind {
            StmtKind::For(looping) => return self.for_statement(looping),
            StmtKind::With { id, record, .. } => drop(self.usage.with_records.insert(*id, record)),
            StmtKind::Goto(label) => self.goto(*label),
            StmtKind::Exit(routine) if *routine != self.routine => {
                self.uses(*routine).is_exited_from_inside = true;
                self.reach(*routine);
            }
            StmtKind::New { pointer, tags, .. } if !tags.is_empty() => {
                self.usage.made_with_tags.extend(
                    program
                        .pointer_domain(pointer.ty)
                        .map(|it| program.canonical(it)),
                );
            }
            StmtKind::Procedure(Procedure::Mark | Procedure::Release, _) => {
                self.usage.releases_heap = true;
            }
            StmtKind::Empty
            | StmtKind::Labeled(..)
            | StmtKind::Compound(_)
            | StmtKind::Assign { .. }
            | StmtKind::Update { .. }
            | StmtKind::Call(_)
            | StmtKind::Discard(_)
            | StmtKind::If { .. }
            | StmtKind::Case { .. }
            | StmtKind::While { .. }
            | StmtKind::Repeat { .. }
            | StmtKind::Break
            | StmtKind::Continue
            | StmtKind::Exit(_)
            | StmtKind::Fail
            | StmtKind::Read { .. }
            | StmtKind::Write { .. }
            | StmtKind::Str { .. }
            | StmtKind::New { .. }
            | StmtKind::Dispose { .. }
            | StmtKind::Procedure(..)
            | StmtKind::Unsupported { .. } => {}
        }
        self.uses(self.routine).calls_indirectly |= walk::may_call_driver(program, stmt);
        walk::statement_parts(program, stmt, &mut |part| self.part(part));
    }

    fn for_statement(&mut self, looping: &'p For) {
        self.expression(&looping.first, Access::Read);
        self.expression(&looping.last, Access::Read);
        self.loop_variables.push(looping.variable);
        self.variable(looping.variable, Access::Write);
        let is_foreign =
            self.usage.program[looping.variable].definition.owner != Some(self.routine);
        let uses = &mut self.usage.variables[looping.variable.0 as usize];
        uses.controls_loop = true;
        uses.controls_foreign_loop |= is_foreign;
        self.statement(&looping.body);
        self.loop_variables.pop();
    }

    fn goto(&mut self, label: LabelId) {
        match self.usage.program[label].definition.owner {
            Some(owner) if owner != self.routine => {
                if !self.usage.ends_program(label) {
                    self.uses(owner).nonlocal_targets.insert(label);
                    self.reach(owner);
                }
            }
            _ => drop(self.usage.local_targets.insert(label)),
        }
    }

    fn expression(&mut self, expr: &'p Expr, access: Access) {
        let program = self.usage.program;
        match &expr.kind {
            ExprKind::Variable(id) => self.variable(*id, access),
            ExprKind::WithRecord(_) => {
                if let Root::Variable(id) = self.usage.root(expr) {
                    self.variable(id, access);
                }
            }
            ExprKind::Routine(routine) => {
                self.mention(*routine);
                self.uses(*routine).is_called_indirectly = true;
            }
            _ => {}
        }
        walk::expression_parts(program, expr, access, &mut |part| self.part(part));
    }

    fn variable(&mut self, id: VarId, access: Access) {
        let variable = &self.usage.program[id];
        let in_loop = self.loop_variables.contains(&id);
        let uses = &mut self.usage.variables[id.0 as usize];
        uses.is_written |= access.may_write();
        uses.is_referenced |= matches!(access, Access::Reference | Access::Escape);
        uses.escapes |= access == Access::Escape;
        uses.used_outside_loops |= !in_loop;
        if let VariableKind::Absolute(target) = &variable.kind {
            return self.expression(target, Access::Escape);
        }
        if let Some(owner) = variable
            .definition
            .owner
            .filter(|&owner| owner != self.routine)
        {
            uses.is_nonlocal = true;
            if self.usage.activation(id).is_some() {
                self.reach(owner);
                self.bounds_of(variable.ty);
            }
        }
    }

    /// A conformant array is of no use without its bounds.
    fn bounds_of(&mut self, ty: TypeId) {
        if let TypeKind::Conformant {
            low, high, element, ..
        } = self.usage.program.kind(ty)
        {
            low.iter()
                .chain([high])
                .for_each(|&bound| self.variable(bound, Access::Read));
            self.bounds_of(*element);
        }
    }

    fn reach(&mut self, outer: RoutineId) {
        if !self.usage.is_module_body(outer) {
            self.uses(self.routine).reaches.insert(outer);
        }
    }

    fn mention(&mut self, routine: RoutineId) {
        self.uses(self.routine).mentions.insert(routine);
    }

    fn uses(&mut self, routine: RoutineId) -> &mut RoutineUse {
        &mut self.usage.routines[routine.0 as usize]
    }
}

/// Whether the call goes through the object's method table.
pub fn is_virtual(program: &Program, call: &Call) -> bool {
    matches!(call.callee, Callee::Method { method, qualified: false, .. }
        if matches!(program[method].kind, RoutineKind::Method(Method { slot: Some(_), .. })))
}
