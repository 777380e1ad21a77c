//! Prints statements, through `statement.c.j2` and `case.c.j2`.

use super::expression::Speller;
use super::page::INDENT;
use super::precedence::Precedence;
use super::printer::{Part, Printer};
use super::wrap::Style;
use crate::c::{Case, For, Name, Noted, Stmt};
use askama::Template;
use std::fmt::Display;

/// An arm with more labels than this fills its lines with them.
const MOST_STACKED_LABELS: usize = 4;

#[derive(Template)]
#[template(path = "statement.c.j2")]
struct StatementTemplate<'a> {
    c: &'a Printer<'a>,
    noted: &'a Noted<Stmt>,
    statement: &'a Stmt,
    /// A label needs a statement of its own before a declaration or a closing brace.
    statement_follows: bool,
}

#[derive(Template)]
#[template(path = "case.c.j2")]
struct CaseTemplate<'a> {
    c: &'a Printer<'a>,
    noted: &'a Noted<Case>,
    declares: bool,
    /// Nothing stands between its labels and the end of the switch.
    ends_bare: bool,
}

impl Printer<'_> {
    /// The lines between a pair of braces.
    pub fn block(&self, block: &[Noted<Stmt>]) -> impl Display {
        Part(move || {
            self.indented(|| {
                for (index, noted) in block.iter().enumerate() {
                    self.lines(noted, || self.statement(noted, &block[index + 1..]));
                }
            });
        })
    }

    fn statement(&self, noted: &Noted<Stmt>, rest: &[Noted<Stmt>]) {
        let statement = &noted.node;
        if !matches!(statement, Stmt::Empty) {
            self.mark_start(noted);
        }
        let statement_follows = matches!(statement, Stmt::Label(_))
            && first_code(rest).is_some_and(|next| !matches!(next, Stmt::Declaration(_)));
        self.render(StatementTemplate {
            c: self,
            noted,
            statement,
            statement_follows,
        });
    }

    /// `else` stands beside the brace that closes the arm before, unless a comment is between.
    fn before_else<P, T>(&self, previous: &Noted<P>, arm: &Noted<T>) -> impl Display {
        let follows_comment = (previous.notes.as_ref()).is_some_and(|it| !it.closing.is_empty())
            || (arm.notes.as_ref()).is_some_and(|it| !it.leading.is_empty());
        Part(move || {
            if follows_comment || self.has_line_directives() && arm.origin.is_some() {
                self.page().new_line();
                self.print_leading(arm);
                self.mark_start(arm);
            } else {
                self.page().write(" ");
            }
        })
    }

    fn outdented(&self, label: &Name) -> impl Display {
        Part(move || {
            let mut page = self.page();
            let column = page.indentation().saturating_sub(INDENT);
            page.start_line(column);
            page.write_unindented(&label.spelling());
        })
    }

    fn cases(&self, cases: &[Noted<Case>]) -> impl Display {
        Part(move || {
            self.page().start_block();
            for (index, noted) in cases.iter().enumerate() {
                let body = &noted.node.body;
                let template = CaseTemplate {
                    c: self,
                    noted,
                    declares: body
                        .iter()
                        .any(|it| matches!(it.node, Stmt::Declaration(_))),
                    ends_bare: index + 1 == cases.len() && first_code(body).is_none(),
                };
                self.lines(noted, || self.render(template));
            }
        })
    }

    fn case_labels(&self, case: &Case) -> impl Display {
        let labels = case.labels.iter().map(Some);
        let labels = labels.chain(case.is_default.then_some(None));
        let spell = |speller: &mut Speller, label: Option<_>| {
            match label {
                Some(value) => {
                    speller.push("case ");
                    speller.operand(value, Precedence::Conditional);
                }
                None => speller.push("default"),
            }
            speller.push(":");
        };
        Part(move || {
            if case.labels.len() <= MOST_STACKED_LABELS {
                for label in labels.clone() {
                    self.page().finish_line();
                    self.phrase(0, |speller| spell(speller, label));
                }
                return;
            }
            self.phrase(0, |speller| {
                speller.group(Style::Operands, |speller| {
                    for (index, label) in labels.clone().enumerate() {
                        if index > 0 {
                            speller.phrase.gap();
                        }
                        spell(speller, label);
                    }
                });
            });
        })
    }

    fn for_clauses(&self, for_loop: &For) -> impl Display {
        let spell = |speller: &mut Speller| {
            match &for_loop.start {
                Some(Stmt::Declaration(declaration)) => speller.declarators(declaration),
                Some(Stmt::Expr(expression)) => speller.expression(expression),
                Some(_) => unreachable!("a loop starts with a declaration or an expression"),
                None => {}
            }
            for clause in [&for_loop.condition, &for_loop.step] {
                speller.push(";");
                if let Some(expression) = clause {
                    speller.phrase.gap();
                    speller.expression(expression);
                }
            }
        };
        Part(move || self.phrase(") {".len(), |speller| speller.group(Style::Operands, spell)))
    }
}

fn first_code(block: &[Noted<Stmt>]) -> Option<&Stmt> {
    let mut statements = block.iter().map(|noted| &noted.node);
    statements.find(|statement| !matches!(statement, Stmt::Empty))
}
