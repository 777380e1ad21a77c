//! With-statements (6.8.3.10): the record is found once.

use crate::lower::prelude::*;

impl<'p> Lowerer<'p> {
    pub(super) fn with_statement(
        &mut self,
        id: WithId,
        record: &'p Expr,
        body: &'p Stmt,
        is_tail: bool,
    ) {
        // Turbo Pascal programs may enter `with p^` first, and then ask whether `p` is nil.
        let access = if self.rules().addresses_through_nil && starts_with_test(body) {
            Access::Escape
        } else {
            Access::Locate
        };
        let mut place = self.place(record, access);
        let location = self.effects(record, Access::Locate);
        let moves = || {
            self.facts
                .effects
                .statement(&self.facts.usage, body)
                .disturbs(&location)
        };
        if !is_short(&place.expr) || !matches!(record.kind, ExprKind::Variable(_)) && moves() {
            place = self.pinned(&self.record_hint(record), place);
        }
        let holds = self.hold(&place, record.span);
        place.watch.anchors.clear();
        self.body.withs.insert(id, place);
        self.body.holds += holds;
        self.statement(body, is_tail);
        self.body.holds -= holds;
        self.let_go(holds);
    }

    /// A name for the address of the record, after its type or the variable that holds it.
    fn record_hint(&self, record: &Expr) -> String {
        let program = self.program;
        match (&program[record.ty].definition, &record.kind) {
            (Some(definition), _) => format!("this_{}", definition.name.to_ascii_lowercase()),
            (None, ExprKind::Field { field, .. }) => format!("this_{}", program[*field].name),
            (None, ExprKind::Variable(id)) => format!("this_{}", program[*id].definition.name),
            (None, ExprKind::Index { array, .. }) => self.record_hint(array),
            (None, _) => "this_record".into(),
        }
    }
}

fn starts_with_test(stmt: &Stmt) -> bool {
    match &stmt.kind {
        StmtKind::Compound(list) => list.first().is_some_and(starts_with_test),
        StmtKind::If { arms, .. } => arms.first().is_some_and(|arm| mentions_nil(&arm.condition)),
        StmtKind::While { condition, .. } => mentions_nil(condition),
        _ => false,
    }
}

fn mentions_nil(expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::Binary(_, left, right) => mentions_nil(left) || mentions_nil(right),
        ExprKind::Unary(_, operand) => mentions_nil(operand),
        _ => expr.value == Some(Value::Nil),
    }
}

/// Whether a record is named so briefly that it may stand before each of its fields.
fn is_short(record: &c::Expr) -> bool {
    fn length(expr: &c::Expr) -> u32 {
        match expr {
            c::Expr::Name(_) => 1,
            c::Expr::Member(whole, _) => length(whole).saturating_add(1),
            c::Expr::Unary(c::UnaryOp::Deref, pointer) => length(pointer),
            _ => u32::MAX,
        }
    }
    length(record) <= 3
}
