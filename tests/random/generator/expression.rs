//! Expressions of the types other than integer. Each is a factor, in parentheses if need be.

use super::integer::{Integer, Range};
use super::place::Access;
use super::types::{BOOLEAN, CHAR, INTEGER, STRING, Type, TypeId};
use super::{Generator, Order};

const RELATIONS: [&str; 6] = ["=", "<>", "<", "<=", ">", ">="];

impl Generator<'_> {
    /// A value that can be assigned to a variable of the type.
    pub fn value(&mut self, of: TypeId, depth: usize) -> String {
        match self.kind(of) {
            Type::Integer(range) => self.integer_in(range, depth).text,
            Type::Boolean => self.boolean(depth),
            Type::Char => self.character(depth),
            Type::String(_) => self.string(depth),
            Type::Set(base) => match self.set(depth) {
                (text, members) if base.contains(members) => text,
                (text, _) => format!("({text} * [{base}])"),
            },
            _ => self.operand(of, depth),
        }
    }

    /// A constant of the type, if Pascal can write one.
    pub fn literal(&mut self, of: TypeId) -> Option<String> {
        Some(match self.kind(of) {
            Type::Integer(range) => Integer::constant(self.number_in(range)).text,
            Type::Boolean => self.dice.pick(&["false", "true"]).into(),
            Type::Char => self.quoted(1),
            Type::String(most) if self.turbo => {
                let length = self.dice.between(0, most.min(9));
                self.quoted(length)
            }
            Type::String(length) => self.quoted(length),
            Type::Set(base) => {
                let [a, b, c] = [(); 3].map(|()| self.number_in(base));
                format!("[{}..{}]", a.min(b), c.max(a.min(b)))
            }
            _ => return None,
        })
    }

    fn quoted(&mut self, length: i64) -> String {
        let letters = ["a", "a", "b", "z", " ", "?", "\\", "''", "\"", "%"];
        let text: String = (0..length).map(|_| self.dice.pick(&letters)).collect();
        format!("'{text}'")
    }

    /// A call, a constant or a variable of the type.
    fn operand(&mut self, of: TypeId, depth: usize) -> String {
        if depth > 0
            && self.dice.percent(40)
            && let Some(call) = self.call_returning(of, depth - 1)
        {
            return call;
        }
        if self.dice.percent(25)
            && let Some(literal) = self.literal(of)
        {
            return literal;
        }
        let place = self.place_of(Access::Read, depth, of);
        self.read(place.expect("each type has a global variable"))
    }

    pub fn boolean(&mut self, depth: usize) -> String {
        let Some(inner) = depth.checked_sub(1) else {
            return self.operand(BOOLEAN, 0);
        };
        let relation = self.dice.pick(&RELATIONS);
        let (left, operator, right) = match self.dice.below(14) {
            0..=3 => (self.integer(inner).text, relation, self.integer(inner).text),
            4 => (self.character(inner), relation, self.character(inner)),
            5 => (self.string(inner), relation, self.string(inner)),
            6 => (self.boolean(inner), relation, self.boolean(inner)),
            7 => {
                let inclusion = self.dice.pick(&["=", "<>", "<=", ">="]);
                (self.set(inner).0, inclusion, self.set(inner).0)
            }
            8 => {
                let candidates = self.dice.pick(&[(0, 9), (-2, 70), (-400, 800)]);
                let member = self.integer_in(candidates.into(), inner).text;
                let member = self.settle(INTEGER, member);
                let (set, Range { low, high }) = self.set(depth);
                if self.order == Order::Sequenced {
                    // Free Pascal finds members that lie outside the base type.
                    let within = format!("({member} >= {low}) and ({member} <= {high})");
                    return format!("({within} and ({member} in {set}))");
                }
                (member, "in", set)
            }
            9 | 10 => return self.short_circuit(inner),
            11 => return format!("(not {})", self.boolean(inner)),
            12 => return format!("odd({})", self.integer(inner).text),
            _ => return self.operand(BOOLEAN, depth),
        };
        format!("({left} {operator} {right})")
    }

    fn short_circuit(&mut self, depth: usize) -> String {
        let (operator, goes_on) = self.dice.pick(&[("and", ""), ("or", "not ")]);
        let left = self.boolean(depth + 1);
        let left = self.settle(BOOLEAN, left);
        let (steps, right) = self.apart(|this| this.boolean(depth + 1));
        if self.order == Order::Nested {
            return format!("({left} {operator} {right})");
        }
        self.pending += &format!("if {goes_on}{left} then begin {steps}{left} := {right} end; ");
        left
    }

    pub fn character(&mut self, depth: usize) -> String {
        if depth > 0 && self.dice.percent(30) {
            let code = self.integer_in((0, 255).into(), depth - 1);
            return format!("chr({})", code.text);
        }
        self.operand(CHAR, depth)
    }

    pub fn string(&mut self, depth: usize) -> String {
        if !self.turbo {
            return self.operand(STRING, depth);
        }
        match (depth.checked_sub(1), self.dice.below(6)) {
            (Some(inner), 0 | 1) => format!("({} + {})", self.string(inner), self.string(inner)),
            (Some(inner), 2) => format!("({} + {})", self.string(inner), self.character(inner)),
            (Some(inner), 3) => {
                let whole = self.string(inner);
                format!("Copy({whole}, {})", self.start_and_count(inner))
            }
            _ => {
                let of = self.type_that(|kind| matches!(kind, Type::String(_)));
                self.operand(of, depth)
            }
        }
    }

    pub fn start_and_count(&mut self, depth: usize) -> String {
        let start = self.integer_in((1, 8).into(), depth).text;
        format!("{start}, {}", self.integer_in((0, 9).into(), depth).text)
    }

    /// A set, and the range of its possible members.
    fn set(&mut self, depth: usize) -> (String, Range) {
        let of = self.type_that(|kind| matches!(kind, Type::Set(_)));
        let Type::Set(base) = self.kind(of) else {
            unreachable!("a set type was asked for")
        };
        match (depth.checked_sub(1), self.dice.below(5)) {
            (Some(inner), 0 | 1) => {
                let ((left, members), (right, others)) = (self.set(inner), self.set(inner));
                let (operator, members) =
                    (self.dice).pick(&[("+", members.hull(others)), ("-", members), ("*", others)]);
                (format!("({left} {operator} {right})"), members)
            }
            (Some(inner), 2 | 3) => {
                // Free Pascal refuses constant members that overlap.
                let mut member = || {
                    let value = self.integer_in(base, inner).text;
                    self.settle(INTEGER, value)
                };
                let (a, b, c) = (member(), member(), member());
                let text = if self.dice.percent(50) {
                    format!("[{a}, {b}, {c}]")
                } else {
                    format!("[{a}..{b}, {c}]")
                };
                (text, base)
            }
            _ => (self.operand(of, depth), base),
        }
    }

    fn type_that(&mut self, wanted: fn(&Type) -> bool) -> TypeId {
        let ids: Vec<_> = (self.type_ids())
            .filter(|&id| wanted(&self.kind(id)))
            .collect();
        self.dice.pick(&ids)
    }
}
