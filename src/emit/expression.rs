//! Spells expressions, by precedence.

use super::literal;
use super::page::width;
use super::precedence::{self, Precedence};
use super::wrap::{Phrase, Style};
use crate::c::{BinaryOp, Expr, Name, UnaryOp};
use rustc_hash::FxHashSet;
use std::fmt::Write;

/// A string literal wider than this is split, into pieces of `STRING_PIECE` columns.
const LONGEST_STRING: usize = 90;
const STRING_PIECE: usize = 72;

/// Builds one phrase at a time.
#[derive(Default)]
pub struct Speller {
    pub phrase: Phrase,
    /// The names of the C library and the runtime that were spelled so far.
    pub builtins: FxHashSet<&'static str>,
}

impl Speller {
    pub fn push(&mut self, text: &str) {
        self.phrase.push(text);
    }

    pub fn name(&mut self, name: &Name) {
        self.phrase.push(&name.spelling());
    }

    pub fn builtin(&mut self, name: &'static str) {
        self.builtins.insert(name);
        self.phrase.push(name);
    }

    pub fn group(&mut self, style: Style, spell: impl FnOnce(&mut Self)) {
        self.phrase.open(style);
        spell(self);
        self.phrase.close(style);
    }

    /// Items with commas between them.
    pub fn list<T>(&mut self, style: Style, items: &[T], spell: impl Fn(&mut Self, &T)) {
        self.group(style, |speller| {
            for (index, item) in items.iter().enumerate() {
                if index > 0 {
                    speller.push(",");
                    speller.phrase.gap();
                }
                spell(speller, item);
            }
        });
    }

    /// An expression in a place that takes only those that bind at least as tightly as `least`.
    pub fn operand(&mut self, expression: &Expr, least: Precedence) {
        self.enclosed_if(precedence::of(expression) < least, expression);
    }

    fn enclosed_if(&mut self, is_enclosed: bool, expression: &Expr) {
        if is_enclosed {
            self.push("(");
            self.expression(expression);
            self.push(")");
        } else {
            self.expression(expression);
        }
    }

    pub fn expression(&mut self, expression: &Expr) {
        match expression {
            Expr::Name(name) => self.name(name),
            Expr::Builtin(name) => self.builtin(name),
            Expr::Int(value) => self.integer(*value),
            Expr::Number(text) => self.push(text),
            Expr::Char(byte) => literal::character(self.phrase.text_mut(), *byte),
            Expr::String(bytes) => self.string(bytes),
            Expr::Unary(operator, operand) => self.unary(*operator, operand),
            Expr::Binary(operator, left, right) => self.binary(*operator, left, right),
            Expr::Assign(operator, target, value) => self.assignment(*operator, value, |speller| {
                speller.operand(target, Precedence::Prefix);
            }),
            Expr::Conditional(parts) => self.conditional(parts),
            Expr::Comma(parts) => self.arguments(Style::Operands, parts),
            Expr::Call(function, arguments) => {
                self.operand(function, Precedence::Postfix);
                self.push("(");
                if !arguments.is_empty() {
                    self.arguments(Style::Arguments, arguments);
                }
                self.push(")");
            }
            Expr::Index(array, index) => {
                self.operand(array, Precedence::Postfix);
                self.push("[");
                let start = self.phrase.position();
                self.operand(index, Precedence::Assignment);
                self.phrase.join_from(start);
                self.push("]");
            }
            Expr::Member(record, member) => {
                let (record, selector) = match &**record {
                    Expr::Unary(UnaryOp::Deref, pointer) => (pointer, "->"),
                    _ => (record, "."),
                };
                self.operand(record, Precedence::Postfix);
                self.push(selector);
                self.name(member);
            }
            Expr::Cast(ty, operand) | Expr::Compound(ty, operand) => {
                self.push("(");
                self.typed_name(ty, None);
                self.push(")");
                self.operand(operand, Precedence::Prefix);
            }
            Expr::SizeOf(operand) => {
                self.push("sizeof");
                self.enclosed_if(true, operand);
            }
            Expr::Type(ty) => self.typed_name(ty, None),
            Expr::Braces(elements) => self.braces(elements),
            Expr::Commented(element) => self.expression(&element.value),
        }
    }

    fn arguments(&mut self, style: Style, arguments: &[Expr]) {
        self.list(style, arguments, |speller, argument| {
            speller.operand(argument, Precedence::Assignment);
        });
    }

    fn integer(&mut self, value: i128) {
        // C has no negative literals, and the positive ones would be too large for these types.
        if value == i32::MIN.into() {
            self.builtin("INT32_MIN");
        } else if value == i64::MIN.into() {
            self.builtin("INT64_MIN");
        } else {
            let suffix = if value > i64::MAX.into() { "u" } else { "" };
            let _ = write!(self.phrase.text_mut(), "{value}{suffix}");
        }
    }

    fn string(&mut self, bytes: &[u8]) {
        let text = self.phrase.text_mut();
        let start = text.len();
        literal::string(text, bytes);
        if width(&text[start..]) > LONGEST_STRING {
            text.truncate(start);
            self.group(Style::Operands, |speller| {
                for (index, piece) in literal::pieces(bytes, STRING_PIECE).iter().enumerate() {
                    if index > 0 {
                        speller.phrase.gap();
                    }
                    literal::string(speller.phrase.text_mut(), piece);
                }
            });
        }
    }

    fn unary(&mut self, operator: UnaryOp, operand: &Expr) {
        let (prefix, suffix, least) = match operator {
            UnaryOp::Negate => match operand {
                Expr::Unary(UnaryOp::Negate, _) | Expr::Int(..0) => ("-", "", Precedence::Postfix),
                _ => ("-", "", Precedence::Prefix),
            },
            UnaryOp::Not => ("!", "", Precedence::Prefix),
            UnaryOp::Complement => ("~", "", Precedence::Prefix),
            UnaryOp::Deref => ("*", "", Precedence::Prefix),
            UnaryOp::Address => ("&", "", Precedence::Prefix),
            UnaryOp::PostIncrement => ("", "++", Precedence::Postfix),
            UnaryOp::PostDecrement => ("", "--", Precedence::Postfix),
        };
        self.push(prefix);
        self.operand(operand, least);
        self.push(suffix);
    }

    /// A chain of operators of one level is one group, however long it is.
    fn binary(&mut self, operator: BinaryOp, left: &Expr, right: &Expr) {
        let (symbol, level) = precedence::binary(operator);
        let mut first = left;
        let mut earlier = Vec::new();
        while let Expr::Binary(operator, left, right) = first
            && precedence::of(first) == level
            && precedence::chains(level)
        {
            earlier.push((precedence::binary(*operator).0, &**right));
            first = left;
        }
        self.group(Style::Operands, |speller| {
            speller.enclosed_if(precedence::encloses(level, first, true), first);
            for (symbol, operand) in earlier.into_iter().rev().chain([(symbol, right)]) {
                speller.push(" ");
                speller.push(symbol);
                speller.phrase.gap();
                // `a && (b && c)` means the same without its parentheses.
                let regroups = level <= Precedence::And && precedence::of(operand) == level;
                let is_enclosed = !regroups && precedence::encloses(level, operand, false);
                speller.enclosed_if(is_enclosed, operand);
            }
        });
    }

    pub fn assignment(
        &mut self,
        operator: Option<BinaryOp>,
        value: &Expr,
        target: impl FnOnce(&mut Self),
    ) {
        self.group(Style::Assignment, |speller| {
            target(speller);
            speller.push(" ");
            speller.push(operator.map_or("", |operator| precedence::binary(operator).0));
            speller.push("=");
            match value {
                Expr::Braces(_) | Expr::Compound(..) => speller.push(" "),
                _ => speller.phrase.gap(),
            }
            speller.operand(value, Precedence::Assignment);
        });
    }

    fn conditional(&mut self, [test, then, otherwise]: &[Expr; 3]) {
        self.group(Style::Operands, |speller| {
            speller.enclosed_if(precedence::encloses_test(test), test);
            speller.phrase.gap();
            speller.push("? ");
            speller.operand(then, Precedence::Or);
            speller.phrase.gap();
            speller.push(": ");
            speller.operand(otherwise, Precedence::Conditional);
        });
    }
}
