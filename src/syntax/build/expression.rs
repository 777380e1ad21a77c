//! Expressions: the flat operands and operators of the grammar become one chain for each
//! precedence (6.7.1).

use super::Builder;
use super::declaration::is_parenthesized_value;
use crate::Dialect;
use crate::diagnostics::{Extension, SyntaxError};
use crate::span::Span;
use crate::syntax::ast::{
    Argument, Expr, ExprKind, Format, Operation, Operator, Radix, Range, Selector, SelectorKind,
    UnaryOperator, Unsupported,
};
use crate::syntax::foreign;
use crate::syntax::lexer::control_code;
use crate::syntax::token::{Kind, Literal, Token};
use crate::syntax::tree::{Cursor, Rule};

impl Builder<'_> {
    /// Also reads a `bound`, and an `initializer` that is one value.
    pub(super) fn expression(&mut self, mut node: Cursor) -> Expr {
        let mut expression = self.simple_expression(&mut node);
        if let Some(comparison) = self.operation(&mut node, relational, Self::simple_expression) {
            expression = self.comparison(expression, comparison, &mut node);
        }
        match node.peek() {
            Some(kind) => foreign_operation(kind, node.span()).unwrap_or(expression),
            None => expression,
        }
    }

    pub(super) fn next_boxed(&mut self, node: &mut Cursor) -> Box<Expr> {
        Box::new(self.expression(node.node()))
    }

    pub(super) fn expressions(&mut self, node: &mut Cursor) -> Vec<Expr> {
        self.comma_separated(node, |builder, node| builder.expression(node.node()))
    }

    pub(super) fn ranges(&mut self, node: &mut Cursor) -> Vec<Range> {
        self.comma_separated(node, |builder, node| Range {
            low: builder.expression(node.node()),
            high: node
                .eat(Kind::Dots)
                .map(|_| builder.expression(node.node())),
        })
    }

    /// A second comparison is nearly always `a < b and c < d`. Free Pascal takes `a = b = true`.
    fn comparison(&mut self, left: Expr, first: Operation, node: &mut Cursor) -> Expr {
        let connective = connective(&first.operand);
        let mut expression = chain(left, vec![first]);
        let tests_result = matches!(node.peek(), Some(Kind::Equal | Kind::NotEqual));
        if self.dialect == Dialect::Turbo && tests_result && connective.is_none() {
            let second = self.operation(node, relational, Self::simple_expression);
            expression = chain(expression, second.into_iter().collect());
        }
        if node.peek().and_then(relational).is_some() {
            self.reports
                .push(SyntaxError::ChainedComparison { connective }.at(node.next_span()));
        }
        expression
    }

    fn simple_expression(&mut self, node: &mut Cursor) -> Expr {
        // 6.7.1: the sign belongs to the simple-expression, and so covers all of the first term.
        let is_signed =
            self.dialect != Dialect::Turbo && matches!(node.peek(), Some(Kind::Plus | Kind::Minus));
        let first = match is_signed {
            true => unary(node.token(), self.term(node)),
            false => self.term(node),
        };
        chain(
            first,
            std::iter::from_fn(|| self.operation(node, adding, Self::term)).collect(),
        )
    }

    fn term(&mut self, node: &mut Cursor) -> Expr {
        let first = self.factor(node);
        chain(
            first,
            std::iter::from_fn(|| self.operation(node, multiplying, Self::factor)).collect(),
        )
    }

    fn operation(
        &mut self,
        node: &mut Cursor,
        operator: impl Fn(Kind) -> Option<Operator>,
        operand: impl Fn(&mut Self, &mut Cursor) -> Expr,
    ) -> Option<Operation> {
        let operator = operator(node.peek()?)?;
        Some(Operation {
            operator,
            operator_span: node.token().span,
            operand: operand(self, node),
        })
    }

    pub(super) fn factor(&mut self, node: &mut Cursor) -> Expr {
        let mut prefixes = Vec::new();
        while matches!(
            node.peek(),
            Some(Kind::Not | Kind::Minus | Kind::Plus | Kind::At)
        ) {
            prefixes.push(node.token());
        }
        if let Some(sign) = prefixes
            .iter()
            .find(|prefix| matches!(prefix.kind, Kind::Minus | Kind::Plus))
        {
            self.uses(Extension::SignAfterOperator, sign.span);
        }
        let primary = self.primary(node);
        let operand = self.select(primary, node);
        prefixes
            .into_iter()
            .rfold(operand, |operand, prefix| unary(prefix, operand))
    }

    fn primary(&mut self, node: &mut Cursor) -> Expr {
        if node.peek_node().is_some() {
            return self.bracketed(node.node());
        }
        let token = node.token();
        let kind = match self.literal(token) {
            Some(&Literal::Integer(value, radix)) => ExprKind::Integer { value, radix },
            Some(&Literal::Real(value)) => ExprKind::Real(value),
            Some(Literal::String(bytes)) => ExprKind::String(bytes.clone()),
            None => self.word(token, node),
        };
        Expr {
            kind,
            span: node.span_from(token.span),
        }
    }

    fn word(&self, token: Token, node: &mut Cursor) -> ExprKind {
        let ident = token.ident(self.names);
        match token.kind {
            Kind::Nil => ExprKind::Nil,
            Kind::CaretLetter => ExprKind::String(
                self.names
                    .text(ident.key)
                    .bytes()
                    .map(control_code)
                    .collect(),
            ),
            Kind::Inherited if node.peek().is_some_and(Kind::is_name) => {
                ExprKind::Inherited(self.ident(node))
            }
            _ => ExprKind::Name(ident),
        }
    }

    fn bracketed(&mut self, mut node: Cursor) -> Expr {
        let span = node.span();
        let kind = match node.rule() {
            Rule::set_constructor if node.clone().next().is_none() => ExprKind::Set(Vec::new()),
            Rule::set_constructor => ExprKind::Set(self.ranges(&mut node)),
            Rule::value_list if !is_parenthesized_value(&node) => {
                self.reports.push(SyntaxError::ListAsOperand.at(span));
                ExprKind::Nil
            }
            _ => ExprKind::Parenthesized(self.next_boxed(&mut node)),
        };
        Expr { kind, span }
    }

    /// Applies the selectors that come next.
    fn select(&mut self, base: Expr, node: &mut Cursor) -> Expr {
        let mut selectors = Vec::new();
        let mut is_address = false;
        while let Some(selector) = self.selector(node, &mut is_address) {
            selectors.push(selector);
        }
        let span = node.span_from(base.span);
        if is_address {
            return unsupported(
                "access to memory by segment and offset (`Mem`)",
                foreign::TURBO,
                span,
            );
        } else if selectors.is_empty() {
            return base;
        } else if matches!(
            base.kind,
            ExprKind::Parenthesized(_) | ExprKind::String(_) | ExprKind::Nil
        ) {
            self.uses(Extension::SelectorOnValue, span);
        }
        selectors.shrink_to_fit();
        Expr {
            kind: ExprKind::Select {
                base: Box::new(base),
                selectors,
            },
            span,
        }
    }

    /// Sets `is_address` for `[segment:offset]`.
    fn selector(&mut self, node: &mut Cursor, is_address: &mut bool) -> Option<Selector> {
        let start = node.next_span();
        let kind = match node.peek_node() {
            Some(Rule::index) => {
                let mut index = node.node();
                let indexes = self.expressions(&mut index);
                *is_address |= index.peek() == Some(Kind::Colon);
                SelectorKind::Index(indexes)
            }
            Some(_) => SelectorKind::Call(self.arguments(node.node())),
            None if node.eat(Kind::Dot).is_some() => SelectorKind::Field(self.ident(node)),
            None => node.eat(Kind::Caret).map(|_| SelectorKind::Dereference)?,
        };
        Some(Selector {
            kind,
            span: node.span_from(start),
        })
    }

    fn arguments(&mut self, mut node: Cursor) -> Vec<Argument> {
        node.token();
        if node.peek() == Some(Kind::CloseParen) {
            return Vec::new();
        }
        self.comma_separated(&mut node, |builder, node| Argument {
            value: builder.argument_value(node),
            format: builder.format(node).map(Box::new),
        })
    }

    fn argument_value(&mut self, node: &mut Cursor) -> Expr {
        let start = node.next_span();
        let kind = match node.peek() {
            None => return self.expression(node.node()),
            Some(Kind::Program) => ExprKind::Name(self.ident(node)),
            Some(test) => ExprKind::ScanTest {
                is_equal: test == Kind::Equal,
                operand: self.next_boxed(node),
            },
        };
        Expr {
            kind,
            span: node.span_from(start),
        }
    }

    fn format(&mut self, node: &mut Cursor) -> Option<Format> {
        let start = node.next_span();
        let mut part = || node.eat(Kind::Colon).map(|_| self.expression(node.node()));
        let (width, decimals) = (part(), part());
        let octal = node.eat(Kind::Oct).map(|_| Radix::Octal);
        let radix = octal.or_else(|| node.eat(Kind::Hex).map(|_| Radix::Hexadecimal));
        let span = node.span_from(start);
        (width.is_some() || radix.is_some()).then_some(Format {
            width,
            decimals,
            radix,
            span,
        })
    }
}

fn chain(first: Expr, mut rest: Vec<Operation>) -> Expr {
    let Some(last) = rest.last() else {
        return first;
    };
    let span = first.span.to(last.operand.span);
    rest.shrink_to_fit();
    Expr {
        kind: ExprKind::Chain {
            first: Box::new(first),
            rest,
        },
        span,
    }
}

fn unary(prefix: Token, operand: Expr) -> Expr {
    let operator = match prefix.kind {
        Kind::Plus => UnaryOperator::Plus,
        Kind::Minus => UnaryOperator::Minus,
        Kind::At => UnaryOperator::Address,
        _ => UnaryOperator::Not,
    };
    let span = prefix.span.to(operand.span);
    Expr {
        kind: ExprKind::Unary {
            operator,
            operand: Box::new(operand),
        },
        span,
    }
}

/// An `and` or an `or` in the expression, outside parentheses.
fn connective(expression: &Expr) -> Option<Span> {
    match &expression.kind {
        ExprKind::Unary { operand, .. } => connective(operand),
        ExprKind::Chain { first, rest } => connective(first).or_else(|| {
            rest.iter().find_map(|operation| match operation.operator {
                Operator::And | Operator::Or => Some(operation.operator_span),
                _ => connective(&operation.operand),
            })
        }),
        _ => None,
    }
}

fn unsupported(what: &'static str, dialect: &'static str, span: Span) -> Expr {
    Expr {
        kind: ExprKind::Unsupported(Box::new(Unsupported {
            what,
            dialect,
            span,
        })),
        span,
    }
}

fn foreign_operation(operator: Kind, span: Span) -> Option<Expr> {
    let (what, dialect) = match operator {
        Kind::Power => ("the operator `**`", foreign::EXTENDED_OR_VAX),
        Kind::Pow => ("the operator `pow`", foreign::EXTENDED),
        Kind::AndThen => ("the operator `and_then`", foreign::EXTENDED),
        Kind::OrElse => ("the operator `or_else`", foreign::EXTENDED),
        Kind::Is => ("the class test `is`", foreign::DELPHI),
        Kind::As => ("the class cast `as`", foreign::DELPHI),
        _ => return None,
    };
    Some(unsupported(what, dialect, span))
}

fn multiplying(kind: Kind) -> Option<Operator> {
    Some(match kind {
        Kind::Star => Operator::Multiply,
        Kind::Slash => Operator::Divide,
        Kind::Div => Operator::Div,
        Kind::Mod => Operator::Mod,
        Kind::And => Operator::And,
        Kind::Shl => Operator::Shl,
        Kind::Shr => Operator::Shr,
        _ => return None,
    })
}

fn adding(kind: Kind) -> Option<Operator> {
    Some(match kind {
        Kind::Plus => Operator::Add,
        Kind::Minus => Operator::Subtract,
        Kind::Or => Operator::Or,
        Kind::Xor => Operator::Xor,
        _ => return None,
    })
}

fn relational(kind: Kind) -> Option<Operator> {
    Some(match kind {
        Kind::Equal => Operator::Equal,
        Kind::NotEqual => Operator::NotEqual,
        Kind::Less => Operator::Less,
        Kind::LessEqual => Operator::LessEqual,
        Kind::Greater => Operator::Greater,
        Kind::GreaterEqual => Operator::GreaterEqual,
        Kind::In => Operator::In,
        _ => return None,
    })
}
