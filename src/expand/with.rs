//! With-statements (6.8.3.10): the record is found once.

use super::Expander;
use crate::analysis::walk::Access;
use crate::program::{Expr, ExprKind, Program, Stmt, StmtKind, TypeKind, Value, WithId};
use crate::steps::{Naming, StepKind, With};

impl Expander<'_, '_> {
    pub(super) fn with_statement(&mut self, id: WithId, record: &Expr, body: &Stmt) -> StepKind {
        // Turbo Pascal programs may enter `with p^` first, and then ask whether `p` is nil.
        let access = match self.rules.addresses_through_nil && starts_with_test(body) {
            true => Access::Escape,
            false => Access::Locate,
        };
        let is_moved = !matches!(record.kind, ExprKind::Variable(_))
            && (self.changes_of(body)).disturbs(&self.effects(record, Access::Locate));
        let naming = match is_moved {
            true => Naming::Always,
            false if has_fixed_address(self.program, record) && self.has_labels_inside(body) => {
                Naming::Never
            }
            false => Naming::IfLong,
        };
        let (place, hint) = (self.place(record, access), hint(self.program, record));
        let [binding, name] = place.bind(self.new_binding(), &hint, naming, access);
        self.withs.insert(id, name);
        let body = self.single(body);
        StepKind::With(Box::new(With { binding, body }))
    }
}

/// A name for the address of the record, after its type or the variable that holds it.
fn hint(program: &Program, record: &Expr) -> String {
    let name = match (&program[record.ty].definition, &record.kind) {
        (Some(definition), _) => &definition.name,
        (None, ExprKind::Field { field, .. }) => &program[*field].name,
        (None, ExprKind::Variable(id)) => &program[*id].definition.name,
        (None, ExprKind::Index { array, .. }) => return hint(program, array),
        (None, _) => return "record".into(),
    };
    // The T of `TWindow` only says that it is a type.
    let is_marked = matches!(name.as_bytes(), [b'T', b'A'..=b'Z', b'a'..=b'z', ..]);
    let mut plain = String::new();
    let mut was_lower = false;
    for letter in name.chars().skip(usize::from(is_marked)) {
        if was_lower && letter.is_ascii_uppercase() {
            plain.push('_');
        }
        was_lower = letter.is_ascii_lowercase();
        plain.push(letter.to_ascii_lowercase());
    }
    match plain == **name {
        true => format!("{plain}_ptr"),
        false => plain,
    }
}

/// Turbo Pascal kept no pointer to such a record, so a goto into its `with` worked.
fn has_fixed_address(program: &Program, access: &Expr) -> bool {
    match &access.kind {
        ExprKind::Variable(_) | ExprKind::WithRecord(_) => true,
        ExprKind::Field { record, .. } => has_fixed_address(program, record),
        ExprKind::Index { array, index } => {
            let is_element = |position| matches!(*program.kind(array.ty), TypeKind::Array { index, .. } if program.interval(index).contains(position));
            index.ordinal().is_some_and(is_element) && has_fixed_address(program, array)
        }
        _ => false,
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
