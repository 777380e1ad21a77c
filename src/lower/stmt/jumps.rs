//! Labels, gotos (6.8.2.4) and the ways out of a routine.

use crate::lower::prelude::*;

/// The number that UCSD's `exit` of an enclosing routine passes in place of a label's.
const EXIT: i128 = -2;

impl Lowerer<'_> {
    pub(super) fn label(&mut self, label: LabelId) {
        let usage = &self.facts.usage;
        if usage.local_targets.contains(&label)
            || usage
                .routine(self.body.routine)
                .nonlocal_targets
                .contains(&label)
        {
            let own_name = self.label_name(label);
            self.push(c::Stmt::Label(own_name));
            self.body.knowledge = Default::default();
            self.note_label();
        }
    }

    pub(super) fn goto(&mut self, label: LabelId) {
        match self.program[label]
            .definition
            .owner
            .filter(|&owner| owner != self.body.routine)
        {
            None => {
                let own_name = self.label_name(label);
                self.push(c::Stmt::Goto(own_name));
            }
            Some(_) if self.facts.usage.ends_program(label) => {
                self.emit(call(Runtime::Halt, [int(0)]))
            }
            Some(owner) => self.jump_out(owner, self.label_number(label)),
        }
    }

    fn jump_out(&mut self, owner: RoutineId, number: i128) {
        let target = self.jump_target(owner);
        self.emit(call(Runtime::Goto, [target, int(number)]));
    }

    /// Goes on at the label whose number `label` holds, at the start of a restartable function.
    pub(in crate::lower) fn dispatch_jump(&mut self, label: c::Expr) {
        self.note_restart();
        let uses = self.facts.usage.routine(self.body.routine);
        let case = |number: i128, jump: c::Stmt| {
            c::Case {
                labels: vec![int(number)],
                is_default: false,
                body: vec![jump.into()],
            }
            .into()
        };
        let mut cases: Vec<_> = uses
            .nonlocal_targets
            .iter()
            .map(|&it| case(self.label_number(it), c::Stmt::Goto(self.label_name(it))))
            .collect();
        cases.extend(
            uses.is_exited_from_inside
                .then(|| case(EXIT, c::Stmt::Return(None))),
        );
        self.push(c::Stmt::Switch {
            selector: label,
            cases,
        });
    }

    fn label_name(&mut self, label: LabelId) -> Name {
        let written = &self.program[label].definition.name;
        let wanted = if written.starts_with(|c: char| c.is_ascii_digit()) {
            format!("label_{written}")
        } else {
            written.to_string()
        };
        let spelling = self.inner_spelling(&wanted, false, &self.body.labels);
        let own_name = self.fixed_name(Entity::Label(label), || spelling);
        self.body.labels.insert(own_name.to_string());
        own_name
    }

    /// The label's value, or for a named label a number beyond those that 6.1.6 allows.
    fn label_number(&self, label: LabelId) -> i128 {
        let value = self.program[label]
            .definition
            .name
            .parse()
            .ok()
            .filter(|&value| value < 10_000);
        value.unwrap_or(10_000 + i128::from(label.0))
    }

    pub(super) fn exit(&mut self, routine: RoutineId, span: Span) {
        if routine != self.body.routine {
            self.jump_out(routine, EXIT);
        } else if !never_ends(&self.body.block) {
            self.return_statement(span, true);
        }
    }

    /// Whether the routine has things to do after its statements.
    pub(super) fn has_epilogue(&self) -> bool {
        self.body.owned > 0 || self.tracks_calls()
    }

    /// Leaves the current routine. Only a constructor can do so without success.
    pub(in crate::lower) fn return_statement(&mut self, span: Span, is_success: bool) {
        let id = self.body.routine;
        if self.body.is_restartable {
            return self.push(c::Stmt::Return(None));
        }
        if id == self.main_module().body && self.main_module().kind == ModuleKind::Program {
            return self.push(c::Stmt::Return(Some(call(Runtime::Finish, []))));
        }
        self.note_exit(span);
        if self.body.owned > 0 {
            self.emit(call(Runtime::Release, [int(self.body.owned as i128)]));
        }
        let result = match self.program[id].result.map(|result| self.variable(result)) {
            Some(result) if self.is_returned_by_address(result.ty) => Some(self.address(result)),
            Some(result) => Some(result.expr),
            None => self
                .as_method(id)
                .filter(|method| method.is_constructor)
                .map(|_| boolean(is_success)),
        };
        self.push(c::Stmt::Return(result));
    }

    /// Ends the function, unless every path has left it.
    pub(in crate::lower) fn final_return(&mut self) {
        if !never_ends(&self.body.block) {
            let end = self.block_of(self.body.routine).span.end;
            let span = Span::new(end.saturating_sub(1), end);
            self.body.origin = Some(span);
            self.return_statement(span, true);
            self.body
                .block
                .pop_if(|stmt| matches!(stmt.node, c::Stmt::Return(None)));
        }
    }
}

/// Whether every path through `block` jumps away, as a C compiler sees it.
pub fn never_ends(block: &c::Block) -> bool {
    ends_by(block, c::Stmt::jumps_away)
}

fn ends_by(block: &c::Block, is_way_out: fn(&c::Stmt) -> bool) -> bool {
    match block
        .iter()
        .map(|stmt| &stmt.node)
        .rfind(|stmt| !matches!(stmt, c::Stmt::Empty))
    {
        Some(c::Stmt::If {
            arms,
            otherwise: Some(last),
        }) => {
            ends_by(&last.node, is_way_out)
                && arms.iter().all(|arm| ends_by(&arm.node.1, is_way_out))
        }
        Some(c::Stmt::Switch { cases, .. }) => {
            let leaves_switch =
                |stmt: &c::Stmt| stmt.jumps_away() && !matches!(stmt, c::Stmt::Break);
            cases.iter().any(|case| case.node.is_default)
                && cases
                    .iter()
                    .all(|case| ends_by(&case.node.body, leaves_switch))
        }
        last => last.is_some_and(is_way_out),
    }
}
