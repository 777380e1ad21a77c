//! Statements.

use super::Builder;
use crate::span::Span;
use crate::syntax::ast::{
    Case, CaseArm, CaseDefault, Compound, Else, For, IfArm, Operator, Statement, StatementKind,
    Unsupported,
};
use crate::syntax::foreign;
use crate::syntax::token::{Kind, Token};
use crate::syntax::tree::{Cursor, Rule};

impl Builder<'_> {
    /// The statements that come next in the node, without the empty ones.
    pub(super) fn statements(&mut self, node: &mut Cursor) -> Vec<Statement> {
        let children = std::iter::from_fn(|| node.node_if(Rule::statement));
        let statements = children.map(|child| self.statement(child));
        let mut statements: Vec<_> = statements
            .filter(|it| !matches!(it.kind, StatementKind::Empty))
            .collect();
        statements.shrink_to_fit();
        statements
    }

    pub(super) fn compound(&mut self, mut node: Cursor) -> Compound {
        let begin = node.token().span;
        Compound {
            begin,
            statements: self.statements(&mut node),
            end: node.last_token().span,
        }
    }

    fn statement(&mut self, mut node: Cursor) -> Statement {
        let span = node.span();
        let kind = match node.peek() {
            None if span.start == span.end => StatementKind::Empty,
            None if node.peek_node() == Some(Rule::foreign_statement) => {
                foreign_statement(node.node())
            }
            Some(Kind::If) => self.if_statement(node),
            Some(Kind::Begin) => StatementKind::Compound(self.compound(node)),
            Some(Kind::For) => self.for_statement(node),
            Some(Kind::Case) => StatementKind::Case(Box::new(self.case_statement(node))),
            Some(Kind::While) => StatementKind::While {
                condition: self.next_boxed(&mut node),
                body: Box::new(self.statement(node.node())),
            },
            Some(Kind::Repeat) => StatementKind::Repeat {
                body: self.statements(&mut node),
                condition: self.next_boxed(&mut node),
            },
            Some(Kind::With) => StatementKind::With {
                records: self.expressions(&mut node),
                body: Box::new(self.statement(node.node())),
            },
            Some(Kind::Goto) => {
                node.token();
                StatementKind::Goto(self.label(&mut node))
            }
            Some(Kind::AsmBlock) => StatementKind::Unsupported(asm_block(node.token())),
            Some(Kind::InlineCode) => StatementKind::Unsupported(inline_code(node.token())),
            _ if node.clone().node_if(Rule::statement).is_some() => StatementKind::Labelled {
                label: self.label(&mut node),
                statement: Box::new(self.statement(node.node())),
            },
            _ => self.assignment_or_call(node),
        };
        Statement { kind, span }
    }

    fn assignment_or_call(&mut self, mut node: Cursor) -> StatementKind {
        let target = self.factor(&mut node);
        let operator = match node.peek() {
            None => return StatementKind::Call(target),
            Some(Kind::PlusBecomes) => Some(Operator::Add),
            Some(Kind::MinusBecomes) => Some(Operator::Subtract),
            Some(Kind::StarBecomes) => Some(Operator::Multiply),
            Some(Kind::SlashBecomes) => Some(Operator::Divide),
            Some(_) => None,
        };
        StatementKind::Assign {
            target: Box::new(target),
            operator,
            value: self.next_boxed(&mut node),
        }
    }

    fn if_statement(&mut self, mut node: Cursor) -> StatementKind {
        let mut arms = vec![self.if_arm(node.next_span(), &mut node)];
        let mut otherwise = None;
        while let Some(Token { span: keyword, .. }) = node.eat(Kind::Else) {
            if node.peek() == Some(Kind::If) {
                arms.push(self.if_arm(keyword, &mut node));
            } else {
                otherwise = Some(Box::new(Else {
                    keyword,
                    body: self.statement(node.node()),
                }));
            }
        }
        StatementKind::If { arms, otherwise }
    }

    fn if_arm(&mut self, start: Span, node: &mut Cursor) -> IfArm {
        let condition = self.expression(node.node());
        let span = start.to(node.token().span);
        IfArm {
            span,
            condition,
            body: self.statement(node.node()),
        }
    }

    fn for_statement(&mut self, mut node: Cursor) -> StatementKind {
        node.token();
        let variable = self.factor(&mut node);
        if node.peek() == Some(Kind::In) {
            let what = "a `for ... in` loop";
            return StatementKind::Unsupported(Unsupported {
                what,
                dialect: foreign::FREE_PASCAL,
                span: node.span(),
            });
        }
        StatementKind::For(Box::new(For {
            variable,
            first: self.expression(node.node()),
            is_downward: node.token().kind == Kind::Downto,
            last: self.expression(node.node()),
            body: self.statement(node.node()),
        }))
    }

    fn case_statement(&mut self, mut node: Cursor) -> Case {
        let selector = self.expression(node.node());
        let arms = std::iter::from_fn(|| node.node_if(Rule::case_arm));
        let arms = arms.map(|arm| self.case_arm(arm)).collect();
        let default = node.next().map(|mut default| CaseDefault {
            keyword: default.token().span,
            statements: self.statements(&mut default),
        });
        Case {
            selector,
            arms,
            default,
            end: node.last_token().span,
        }
    }

    fn case_arm(&mut self, mut node: Cursor) -> CaseArm {
        let labels = self.ranges(&mut node);
        CaseArm {
            labels,
            body: self.statement(node.node()),
            span: node.span(),
        }
    }
}

/// The body of a routine that is all assembler.
pub(super) fn asm_body(block: Token) -> Compound {
    const WORD_LENGTH: u32 = "asm".len() as u32;
    let span = block.span;
    Compound {
        begin: Span::new(span.start, span.start + WORD_LENGTH),
        statements: vec![Statement {
            kind: StatementKind::Unsupported(asm_block(block)),
            span,
        }],
        end: Span::new(span.end - WORD_LENGTH, span.end),
    }
}

fn asm_block(token: Token) -> Unsupported {
    Unsupported {
        what: "an `asm` block",
        dialect: foreign::TURBO,
        span: token.span,
    }
}

pub(super) fn inline_code(token: Token) -> Unsupported {
    Unsupported {
        what: "`inline` machine code",
        dialect: foreign::TURBO,
        span: token.span,
    }
}

fn foreign_statement(node: Cursor) -> StatementKind {
    let what = match node.peek() {
        Some(Kind::Try) => "exception handling with `try`",
        _ => "an exception's `raise`",
    };
    StatementKind::Unsupported(Unsupported {
        what,
        dialect: foreign::DELPHI,
        span: node.span(),
    })
}
