//! With-statements (6.8.3.10): the record is found once.

use crate::c;
use crate::lower::Lowerer;
use crate::program::{Expr, ExprKind};
use crate::steps::With;

impl<'p> Lowerer<'p> {
    pub(super) fn with_statement(&mut self, with: &'p With<'p>) {
        let mut place = self.place(with.record, with.access);
        if with.is_moved || !with.is_named_afresh && !is_short(&place.expr) {
            place = self.pinned(&self.record_hint(with.record), place);
        }
        let anchors = std::mem::take(&mut place.watch.anchors);
        self.body.with_anchors.insert(with.id, anchors);
        self.body.withs.insert(with.id, place);
        self.steps(&with.body);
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
