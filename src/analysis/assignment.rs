//! Which variables may be read before they are assigned, or after a for-statement is done with them.

use rustc_hash::FxHashSet;

use super::side_effects::SideEffects;
use super::usage::{Root, Usage};
use super::walk::{self, Access, Part};
use crate::dialect::ControlVariable;
use crate::program::{Expr, ExprKind, ModuleKind, RoutineId, Stmt, StmtKind, VarId};

#[derive(Default)]
pub struct Assignment {
    read_unassigned: FxHashSet<VarId>,
    read_after_loop: FxHashSet<VarId>,
}

impl Assignment {
    pub fn of(usage: &Usage, effects: &SideEffects) -> Assignment {
        let mut found = Assignment::default();
        for (routine, block) in walk::blocks(usage.program) {
            let mut flow = Flow {
                usage,
                effects,
                routine,
                found: &mut found,
                assigned: FxHashSet::default(),
                trail: Vec::new(),
                finished: FxHashSet::default(),
                shared_counters: Vec::new(),
                watched_counters: Vec::new(),
                is_reachable: true,
                leaves_loop_early: false,
            };
            block
                .statements
                .iter()
                .for_each(|stmt| flow.statement(stmt));
            flow.leave_routine();
        }
        found
    }

    /// Whether some routine may read `variable` where it has not itself assigned the whole of it.
    pub fn may_be_read_unassigned(&self, variable: VarId) -> bool {
        self.read_unassigned.contains(&variable)
    }

    /// Whether the value that a for-statement leaves in `variable` may be read.
    pub fn may_be_read_after_loop(&self, variable: VarId) -> bool {
        self.read_after_loop.contains(&variable)
    }
}

struct Flow<'a> {
    usage: &'a Usage<'a>,
    effects: &'a SideEffects,
    routine: RoutineId,
    found: &'a mut Assignment,
    assigned: FxHashSet<VarId>,
    /// What was added to `assigned`, so that a branch can be undone.
    trail: Vec<VarId>,
    /// The variables of the for-statements that may have run.
    finished: FxHashSet<VarId>,
    /// Assigned variables that a for-statement in another routine may use.
    shared_counters: Vec<VarId>,
    /// The routine's own control-variables that inner routines use.
    watched_counters: Vec<VarId>,
    is_reachable: bool,
    leaves_loop_early: bool,
}

impl Flow<'_> {
    #[deny(clippy::wildcard_enum_match_arm)]
    fn statement(&mut self, stmt: &Stmt) {
        match &stmt.kind {
            StmtKind::Labeled(_, inner) => {
                self.assigned.clear();
                self.is_reachable = true;
                self.statement(inner);
            }
            StmtKind::If { arms, otherwise } => {
                let mut common = None;
                for arm in arms {
                    self.part(Part::Expr(&arm.condition, Access::Read));
                    self.alternative(Some(&arm.body), &mut common);
                }
                self.alternative(otherwise.as_ref().map(|part| &*part.body), &mut common);
                self.join(common);
            }
            StmtKind::Case {
                selector,
                arms,
                otherwise,
            } => {
                self.part(Part::Expr(selector, Access::Read));
                let mut common = None;
                arms.iter()
                    .for_each(|arm| self.alternative(Some(&arm.body), &mut common));
                self.alternative(otherwise.as_ref().map(|part| &*part.body), &mut common);
                self.join(common);
            }
            StmtKind::While { .. } | StmtKind::Repeat { .. } | StmtKind::For(_) => {
                self.looping(stmt)
            }
            StmtKind::Exit(_) => {
                self.leave_routine();
                self.is_reachable = false;
            }
            StmtKind::Break | StmtKind::Continue => {
                self.leaves_loop_early = true;
                self.is_reachable = false;
            }
            StmtKind::Goto(_) | StmtKind::Fail => self.is_reachable = false,
            StmtKind::Empty
            | StmtKind::Compound(_)
            | StmtKind::Assign { .. }
            | StmtKind::Update { .. }
            | StmtKind::Call(_)
            | StmtKind::Discard(_)
            | StmtKind::With { .. }
            | StmtKind::Read { .. }
            | StmtKind::Write { .. }
            | StmtKind::Str { .. }
            | StmtKind::New { .. }
            | StmtKind::Dispose { .. }
            | StmtKind::Procedure(..)
            | StmtKind::Unsupported { .. } => {
                walk::statement_parts(self.usage.program, stmt, &mut |part| self.part(part))
            }
        }
    }

    fn looping(&mut self, stmt: &Stmt) {
        let was_reachable = self.is_reachable;
        let outer_leaves_early = std::mem::take(&mut self.leaves_loop_early);
        if let StmtKind::For(looping) = &stmt.kind {
            self.part(Part::Expr(&looping.first, Access::Read));
            self.part(Part::Expr(&looping.last, Access::Read));
        }
        self.anticipate(stmt);
        let start = self.trail.len();
        match &stmt.kind {
            StmtKind::For(looping) => {
                self.assign(looping.variable);
                self.statement(&looping.body);
                self.undo(start);
                self.assigned.remove(&looping.variable);
            }
            StmtKind::Repeat { body, condition } => {
                body.iter().for_each(|inner| self.statement(inner));
                if self.leaves_loop_early {
                    self.undo(start);
                }
                self.part(Part::Expr(condition, Access::Read));
            }
            _ => {
                walk::statement_parts(self.usage.program, stmt, &mut |part| self.part(part));
                self.undo(start);
            }
        }
        self.is_reachable = was_reachable;
        self.leaves_loop_early = outer_leaves_early;
    }

    /// A later turn of a loop sees what the for-statements inside it have left.
    fn anticipate(&mut self, stmt: &Stmt) {
        walk::each_statement(self.usage.program, stmt, &mut |inner| {
            if let StmtKind::For(looping) = &inner.kind {
                self.assigned.remove(&looping.variable);
                if self.finished.insert(looping.variable)
                    && self.usage.variable(looping.variable).is_nonlocal
                {
                    self.watched_counters.push(looping.variable);
                }
            }
        });
    }

    /// Follows one branch, and keeps in `common` what all branches that end have assigned.
    fn alternative(&mut self, body: Option<&Stmt>, common: &mut Option<FxHashSet<VarId>>) {
        let (start, was_reachable) = (self.trail.len(), self.is_reachable);
        body.into_iter().for_each(|body| self.statement(body));
        if self.is_reachable {
            let kept = self.trail[start..].iter().copied().filter(|variable| {
                self.assigned.contains(variable)
                    && common
                        .as_ref()
                        .is_none_or(|common| common.contains(variable))
            });
            *common = Some(kept.collect());
        }
        self.undo(start);
        self.is_reachable = was_reachable;
    }

    fn join(&mut self, common: Option<FxHashSet<VarId>>) {
        self.is_reachable = common.is_some();
        common
            .into_iter()
            .flatten()
            .for_each(|variable| self.assign(variable));
    }

    fn undo(&mut self, start: usize) {
        for variable in self.trail.drain(start..) {
            self.assigned.remove(&variable);
        }
    }

    fn leave_routine(&mut self) {
        self.usage.program[self.routine]
            .result
            .into_iter()
            .for_each(|result| self.read(result));
    }

    fn part(&mut self, part: Part) {
        match part {
            Part::Stmt(stmt) => self.statement(stmt),
            Part::Expr(expr, access) => self.expression(expr, access),
            Part::Call(_)
                if self.shared_counters.is_empty() && self.watched_counters.is_empty() => {}
            call => {
                let during = self.effects.gather(self.usage, call);
                for &counter in self
                    .watched_counters
                    .iter()
                    .filter(|it| !self.assigned.contains(it))
                {
                    let read =
                        self.effects
                            .using(self.usage, Root::Variable(counter), Access::Read);
                    self.found
                        .read_after_loop
                        .extend(during.observes(&read).then_some(counter));
                }
                for &counter in &self.shared_counters {
                    let read =
                        self.effects
                            .using(self.usage, Root::Variable(counter), Access::Read);
                    if during.disturbs(&read)
                        && self.usage.program.rules_of(self.routine).control_variable
                            == ControlVariable::Ordinary
                    {
                        self.assigned.remove(&counter);
                    }
                }
            }
        }
    }

    fn expression(&mut self, expr: &Expr, access: Access) {
        match (&expr.kind, self.usage.root(expr)) {
            (ExprKind::Variable(id), _) if access == Access::Write => self.assign(*id),
            (ExprKind::Variable(_) | ExprKind::WithRecord(_), Root::Variable(id)) => {
                if access.may_read() {
                    self.read(id);
                }
            }
            (
                ExprKind::Field { record: whole, .. } | ExprKind::Index { array: whole, .. },
                Root::Variable(_),
            ) if access == Access::Write => {
                self.expression(whole, Access::Locate);
                if let ExprKind::Index { index, .. } = &expr.kind {
                    self.expression(index, Access::Read);
                }
            }
            _ => walk::expression_parts(self.usage.program, expr, access, &mut |p| self.part(p)),
        }
    }

    fn assign(&mut self, variable: VarId) {
        if self.assigned.insert(variable) {
            self.trail.push(variable);
            let uses = self.usage.variable(variable);
            if uses.controls_loop && uses.is_nonlocal && !self.shared_counters.contains(&variable) {
                self.shared_counters.push(variable);
            }
        }
    }

    fn read(&mut self, variable: VarId) {
        if self.assigned.contains(&variable) {
            return;
        }
        self.found.read_unassigned.insert(variable);
        let (program, uses) = (self.usage.program, self.usage.variable(variable));
        // A read in an inner routine counts at the owner's calls, if all the loops are the owner's.
        let is_untraceable = uses.controls_foreign_loop
            || !program.labels.is_empty()
            || program[variable].definition.owner.is_some_and(|owner| {
                self.usage.is_module_body(owner)
                    && program[program[owner].module].kind == ModuleKind::Unit
            });
        if uses.controls_loop && (is_untraceable || self.finished.contains(&variable)) {
            self.found.read_after_loop.insert(variable);
        }
    }
}
