//! Finds what each expression, statement and routine reads and changes. Whether it can fail is
//! known only once its checks are steps.

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use super::effects::{
    Effects, HEAP, LASTING, OUTSIDE, REFERABLE, SHARED_WORDS, Storage, THROUGH_PARAMETER,
};
use super::usage::{Root, Usage, is_virtual};
use super::walk::{self, Access, Part};
use crate::program::{
    Body, Call, Callee, Expr, ExprKind, Function, Passing, Procedure, RoutineId, Stmt, StmtKind,
    TypeKind, VarId, VariableKind,
};

pub struct SideEffects {
    /// An exit procedure may look at variables after a run-time error.
    are_failures_observed: bool,
    /// Each variable's position among the shared ones, or among all.
    bits: Vec<u32>,
    /// What a call does, beyond its `var` arguments. The last entry is any indirect call.
    routines: Vec<Effects>,
    is_recursive: Vec<bool>,
    /// Keeps long chains of operators and nests of loops linear.
    operations: RefCell<FxHashMap<*const Expr, Effects>>,
    loops: RefCell<FxHashMap<*const Stmt, Effects>>,
}

impl SideEffects {
    pub fn of(usage: &Usage) -> SideEffects {
        let program = usage.program;
        let exit_procedure = program.known.exit_procedure.map(|id| usage.variable(id));
        let mut shared_count = 0;
        let bit = |index: u32| {
            let is_shared = usage.variable(VarId(index)).is_nonlocal;
            shared_count += u32::from(is_shared);
            if is_shared { shared_count } else { index }
        };
        let mut effects = SideEffects {
            are_failures_observed: exit_procedure
                .is_some_and(|uses| uses.is_written || uses.is_referenced),
            bits: (0..program.variables.len() as u32).map(bit).collect(),
            routines: Vec::new(),
            is_recursive: vec![false; program.routines.len() + 1],
            operations: RefCell::default(),
            loops: RefCell::default(),
        };
        let routines = (0..program.routines.len() as u32).map(RoutineId);
        let mut own: Vec<_> = routines.map(|id| effects.own_effects(usage, id)).collect();
        own.push(Effects::default());
        effects.routines = own;
        effects.spread_to_callers(&super::calls::graph(usage));
        effects
    }

    /// What marks storage that only an exit procedure could see after an error.
    fn if_observed(&self) -> u8 {
        if self.are_failures_observed {
            LASTING
        } else {
            0
        }
    }

    /// The effects of changing what lies outside the program: a file, or the library's state.
    pub fn on_outside(&self) -> Effects {
        self.touching(OUTSIDE)
    }

    /// The effects of ending a variable on the heap.
    pub fn on_heap(&self) -> Effects {
        self.touching(HEAP)
    }

    fn touching(&self, kinds: u8) -> Effects {
        let mut effects = Effects::default();
        effects.note(
            &Storage::of_kinds(kinds | self.if_observed()),
            Access::Update,
        );
        effects
    }

    pub fn is_recursive(&self, routine: RoutineId) -> bool {
        self.is_recursive[routine.0 as usize]
    }

    pub fn expression(&self, usage: &Usage, expr: &Expr, access: Access) -> Effects {
        self.gather(usage, Part::Expr(expr, access))
    }

    pub fn statement(&self, usage: &Usage, stmt: &Stmt) -> Effects {
        self.gather(usage, Part::Stmt(stmt))
    }

    /// The effects of using the storage at `root`, apart from finding it.
    pub fn using(&self, usage: &Usage, root: Root, access: Access) -> Effects {
        let mut effects = Effects::default();
        effects.note(&self.storage(usage, root), access);
        effects
    }

    /// What the callee does once its arguments are evaluated.
    pub fn during_call(&self, usage: &Usage, call: &Call) -> Effects {
        let mut effects = self.gather(usage, Part::Call(call));
        walk::call_parts(usage.program, call, &mut |part| {
            if let Part::Expr(argument, access @ (Access::Reference | Access::Escape)) = part {
                effects.add(&self.using(usage, usage.root(argument), access));
            }
        });
        effects
    }

    pub fn gather(&self, usage: &Usage, part: Part) -> Effects {
        let mut walker = Gather {
            facts: self,
            usage,
            summary_of: None,
            found: Effects::default(),
        };
        walker.part(part);
        walker.found
    }

    fn own_effects(&self, usage: &Usage, id: RoutineId) -> Effects {
        let mut walker = Gather {
            facts: self,
            usage,
            summary_of: Some(id),
            found: Effects::default(),
        };
        let routine = &usage.program[id];
        match &routine.body {
            Body::Block(block) => block
                .statements
                .iter()
                .for_each(|s| walker.part(Part::Stmt(s))),
            Body::External { is_pure, .. } => {
                let access = if *is_pure {
                    Access::Read
                } else {
                    Access::Update
                };
                let takes_pointer = routine.parameters.iter().any(|&parameter| {
                    matches!(
                        usage.program.kind(usage.program[parameter].ty),
                        TypeKind::Pointer(_)
                    )
                });
                let heap = if takes_pointer { HEAP | REFERABLE } else { 0 };
                walker
                    .found
                    .note(&Storage::of_kinds(OUTSIDE | LASTING | heap), access);
            }
        }
        walker.found
    }

    fn spread_to_callers(&mut self, callees: &[Vec<usize>]) {
        for group in super::calls::cycles_callees_first(callees) {
            let mut effects = Effects::default();
            for &routine in &group {
                effects.add(&self.routines[routine]);
                callees[routine]
                    .iter()
                    .for_each(|&callee| effects.add(&self.routines[callee]));
            }
            for &routine in &group {
                self.routines[routine] = effects;
                self.is_recursive[routine] = group.len() > 1 || callees[routine].contains(&routine);
            }
        }
    }

    fn storage(&self, usage: &Usage, root: Root) -> Storage {
        let mut storage = self.bare_storage(usage, root);
        let is_private = storage.kinds == 0 && storage.private != 0 || root == Root::None;
        if !is_private {
            storage.kinds |= self.if_observed();
        }
        storage
    }

    fn bare_storage(&self, usage: &Usage, root: Root) -> Storage {
        let id = match root {
            Root::Variable(id) => id,
            Root::Heap => return Storage::of_kinds(HEAP | REFERABLE),
            Root::Buffer => return Storage::of_kinds(OUTSIDE | REFERABLE),
            Root::None => return Storage::default(),
        };
        let (uses, bit) = (usage.variable(id), self.bits[id.0 as usize] as usize);
        let mut storage = Storage::of_kinds(match usage.program[id].kind {
            VariableKind::Parameter(Passing::Var) => THROUGH_PARAMETER | REFERABLE,
            VariableKind::External(_) => OUTSIDE | REFERABLE,
            _ if uses.escapes => HEAP | REFERABLE,
            _ if uses.is_referenced => REFERABLE,
            _ => 0,
        });
        if uses.is_nonlocal || usage.activation(id).is_none() && is_typed_constant(usage, id) {
            storage.shared[bit / 64 % SHARED_WORDS] = 1 << (bit % 64);
        } else {
            storage.private = 1 << (bit % 64);
        }
        storage
    }
}

fn is_typed_constant(usage: &Usage, id: VarId) -> bool {
    matches!(usage.program[id].kind, VariableKind::Initialized(_))
}

struct Gather<'a> {
    facts: &'a SideEffects,
    usage: &'a Usage<'a>,
    /// Set while summing up this routine: its own variables and its calls are left out.
    summary_of: Option<RoutineId>,
    found: Effects,
}

impl Gather<'_> {
    fn part(&mut self, part: Part) {
        let is_summary = self.summary_of.is_some();
        match part {
            Part::Expr(expr, _) if expr.value.is_some() => {}
            Part::Expr(expr, access) if !is_summary && is_chain(expr) => {
                let facts = self.facts;
                self.remembering(&facts.operations, expr, |this| {
                    this.expression(expr, access)
                });
            }
            Part::Expr(expr, access) => self.expression(expr, access),
            Part::Stmt(stmt) if !is_summary && matches!(stmt.kind, StmtKind::For(_)) => {
                let facts = self.facts;
                self.remembering(&facts.loops, stmt, |this| this.statement(stmt));
            }
            Part::Stmt(stmt) => {
                if !is_summary && walk::may_call_driver(self.usage.program, stmt) {
                    self.found
                        .add(&self.facts.routines[self.facts.routines.len() - 1]);
                }
                self.statement(stmt);
            }
            Part::Call(_) if is_summary => {}
            Part::Call(call) => {
                let indirect = self.facts.routines.len() - 1;
                self.found.add(
                    &self.facts.routines[match call.callee {
                        Callee::Indirect(_) => indirect,
                        _ if is_virtual(self.usage.program, call) => indirect,
                        Callee::Routine(id) | Callee::Method { method: id, .. } => id.0 as usize,
                    }],
                );
            }
        }
    }

    fn remembering<T>(
        &mut self,
        memory: &RefCell<FxHashMap<*const T, Effects>>,
        node: &T,
        visit: impl FnOnce(&mut Self),
    ) {
        let key = std::ptr::from_ref(node);
        let known = memory.borrow().get(&key).copied();
        let effects = known.unwrap_or_else(|| {
            let outer = std::mem::take(&mut self.found);
            visit(self);
            let effects = std::mem::replace(&mut self.found, outer);
            memory.borrow_mut().insert(key, effects);
            effects
        });
        self.found.add(&effects);
    }

    fn expression(&mut self, expr: &Expr, access: Access) {
        match &expr.kind {
            ExprKind::Variable(_)
            | ExprKind::WithRecord(_)
            | ExprKind::Deref(_)
            | ExprKind::Buffer(_) => self.root(self.usage.root(expr), access),
            ExprKind::Index { .. } if self.usage.root(expr) == Root::Heap => {
                self.root(Root::Heap, access);
            }
            ExprKind::Function(function, _) => match function {
                Function::Random | Function::SeekEof | Function::SeekEoln => self.touch(OUTSIDE),
                Function::Eof | Function::Eoln | Function::Erstat | Function::CurPos => {
                    self.root(Root::Buffer, Access::Read);
                }
                _ => {}
            },
            ExprKind::New(_) => self.touch(HEAP),
            _ => {}
        }
        // Taking an address or a view neither reads nor writes by itself.
        let viewed = match expr.kind {
            ExprKind::Address(_) => Some(Access::Locate),
            ExprKind::Reinterpret(_) => Some(access),
            _ => None,
        };
        walk::expression_parts(
            self.usage.program,
            expr,
            access,
            &mut |part| match (part, viewed) {
                (Part::Expr(place, _), Some(access)) => self.part(Part::Expr(place, access)),
                (part, _) => self.part(part),
            },
        );
    }

    #[deny(clippy::wildcard_enum_match_arm)]
    fn statement(&mut self, stmt: &Stmt) {
        match &stmt.kind {
            StmtKind::For(looping) => {
                self.root(self.usage.root_of_variable(looping.variable), Access::Write)
            }
            StmtKind::Goto(label)
                if self.usage.program[*label].definition.owner != self.summary_of =>
            {
                self.leave()
            }
            StmtKind::Exit(routine) if Some(*routine) != self.summary_of => self.leave(),
            StmtKind::Procedure(Procedure::Halt, _) => self.leave(),
            StmtKind::Dispose { .. }
            | StmtKind::Procedure(Procedure::Release | Procedure::FreeMem, _) => {
                self.touch(HEAP | REFERABLE);
            }
            StmtKind::Procedure(
                Procedure::Pack
                | Procedure::Unpack
                | Procedure::Insert
                | Procedure::Delete
                | Procedure::Val,
                _,
            ) => {}
            StmtKind::Read { .. }
            | StmtKind::Write { .. }
            | StmtKind::Procedure(..)
            | StmtKind::Unsupported { .. } => self.touch(OUTSIDE | REFERABLE | LASTING),
            StmtKind::Empty
            | StmtKind::Labeled(..)
            | StmtKind::Compound(_)
            | StmtKind::Assign { .. }
            | StmtKind::Update { .. }
            | StmtKind::Call(_)
            | StmtKind::Discard(_)
            | StmtKind::Goto(_)
            | StmtKind::If { .. }
            | StmtKind::Case { .. }
            | StmtKind::While { .. }
            | StmtKind::Repeat { .. }
            | StmtKind::With { .. }
            | StmtKind::Break
            | StmtKind::Continue
            | StmtKind::Exit(_)
            | StmtKind::Fail
            | StmtKind::Str { .. }
            | StmtKind::New { .. } => {}
        }
        walk::statement_parts(self.usage.program, stmt, &mut |part| self.part(part));
    }

    fn root(&mut self, root: Root, access: Access) {
        let is_own = matches!(root, Root::Variable(id)
            if self.summary_of.is_some() && self.usage.activation(id) == self.summary_of);
        if !is_own {
            self.found
                .note(&self.facts.storage(self.usage, root), access);
        }
    }

    fn leave(&mut self) {
        self.found.may_leave = true;
        self.touch(OUTSIDE | LASTING);
    }

    fn touch(&mut self, kinds: u8) {
        self.found.add(&self.facts.touching(kinds));
    }
}

/// Whether `expr` is deep enough in operators for its effects to be worth remembering.
fn is_chain(expr: &Expr) -> bool {
    let left = |expr| match expr {
        &Expr {
            kind: ExprKind::Binary(_, ref left, _),
            ..
        } => Some(&**left),
        _ => None,
    };
    std::iter::successors(Some(expr), |&expr| left(expr))
        .nth(8)
        .is_some()
}
