//! Where a program's numbers may not be what its reader expects: `docs/turbo-numbers.md`.

mod either;
mod order;
mod products;
mod widths;

use super::walk::{self, Part};
use crate::diagnostics::Report;
use crate::dialect::Rules;
use crate::program::Program;
use crate::source::SourceMap;

pub fn reports(program: &Program, sources: &SourceMap) -> Vec<Report> {
    let mut reports = products::warnings(program);
    reports.extend(order::warnings(program, sources));
    reports.extend(either::note(program));
    reports.sort_by_key(|report| report.span.start);
    reports
}

/// The outermost statements of the routines whose rules pass the test.
fn statements(program: &Program, test: fn(&Rules) -> bool) -> impl Iterator<Item = Part<'_>> {
    walk::blocks(program)
        .filter(move |&(id, _)| test(program.rules_of(id)))
        .flat_map(|(_, block)| block.statements.iter().map(Part::Stmt))
}

fn inner_parts<'p>(program: &Program, part: Part<'p>, visit: &mut dyn FnMut(Part<'p>)) {
    match part {
        Part::Expr(expr, access) => walk::expression_parts(program, expr, access, visit),
        Part::Stmt(stmt) => walk::statement_parts(program, stmt, visit),
        Part::Call(_) => {}
    }
}
