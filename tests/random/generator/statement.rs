//! Statements.

use super::integer::{Integer, Range};
use super::place::{Access, Place};
use super::types::{INTEGER, Type, VARIANTS};
use super::{Generator, indent};

impl Generator<'_> {
    /// Statements, each ended by a semicolon and a new line.
    pub fn sequence(&mut self, length: usize, depth: usize) -> String {
        (0..length)
            .map(|_| self.numbered(|this| this.statement(depth)))
            .collect()
    }

    /// Writes one statement of a sequence, unless it is among those dropped.
    pub fn numbered(&mut self, write: impl FnOnce(&mut Self) -> String) -> String {
        let number = self.statements;
        self.statements += 1;
        let labels = self.block().labels.len();
        let (steps, statement) = self.apart(write);
        if self.dropped.contains(&number) {
            self.block().labels.truncate(labels);
            return String::new();
        }
        format!("{steps}{statement};\n")
    }

    pub fn result_assignment(&mut self) -> String {
        let Some((name, of)) = self.block().result.clone() else {
            return String::new();
        };
        self.numbered(|this| format!("{name} := {}", this.value(of, 2)))
    }

    fn statement(&mut self, depth: usize) -> String {
        let written = match depth.checked_sub(1) {
            Some(inner) if self.dice.percent(45) => self.structured(inner),
            _ => self.simple(),
        };
        written.unwrap_or_else(|| self.assignment(|kind| matches!(kind, Type::Integer(_))))
    }

    fn simple(&mut self) -> Option<String> {
        match self.dice.below(14) {
            0..=3 => Some(self.assignment(|_| true)),
            4 => self.guarded_increment(),
            5 | 6 => self.any_call_statement(),
            7 | 8 if !self.block().leaf => Some(format!("mix({})", self.integer(3).text)),
            9 => self.jump(),
            10 => self.change_variant(),
            11 => self.edit_string(),
            _ => None,
        }
    }

    fn structured(&mut self, depth: usize) -> Option<String> {
        Some(match self.dice.below(10) {
            0 | 1 => self.conditional(depth),
            2 => self.case(depth),
            3 | 4 => self.for_loop(depth),
            5 => self.counted_loop(depth),
            6 => self.labelled(depth),
            7 => self.short_lived_variable(depth),
            _ => self.with(depth)?,
        })
    }

    fn compound(&mut self, depth: usize) -> String {
        let length = 1 + self.dice.below(2);
        format!("begin\n{}end", indent(&self.sequence(length, depth)))
    }

    fn assignment(&mut self, wanted: fn(&Type) -> bool) -> String {
        let target = self.place(Access::Write, 2, &|_, kind| wanted(kind));
        let target = target.expect("each block has an integer variable");
        format!("{} := {}", target.text, self.value(target.of, 2))
    }

    /// `x := x + n`, where `n` may change `x`.
    fn guarded_increment(&mut self) -> Option<String> {
        let integral = |_, kind: &Type| matches!(kind, Type::Integer(_));
        let target = self.without_calls(|this| this.place(Access::Write, 1, &integral))?;
        let Type::Integer(range) = self.kind(target.of) else {
            return None;
        };
        let room = (range.high - range.low).min(9);
        let (steps, (old, step)) = self.apart(|this| {
            let old = this.read(target.clone());
            (old, this.integer_in((0, room).into(), 2).text)
        });
        let (x, limit) = (target.text, range.high - room);
        Some(format!(
            "if {x} <= {limit} then begin {steps}{x} := {old} + {step} end"
        ))
    }

    fn jump(&mut self) -> Option<String> {
        let mut labels = self.block().ahead.clone();
        if !self.block().leaf {
            let outer = &self.blocks[..self.blocks.len() - 1];
            labels.extend(outer.iter().filter_map(|block| block.landing));
        }
        let mut jumps: Vec<_> = labels.iter().map(|label| format!("goto {label}")).collect();
        if self.turbo && self.blocks.len() > 1 {
            jumps.push("Exit".into());
        }
        if self.turbo && self.block().in_for_loop {
            jumps.extend(["Break".into(), "Continue".into()]);
        }
        let jump = self.dice.pick_any(&jumps)?;
        Some(format!("if {} then {jump}", self.boolean(1)))
    }

    fn change_variant(&mut self) -> Option<String> {
        let record = self.place(Access::Write, 1, &|_, kind| {
            matches!(kind, Type::Variant(_))
        })?;
        let Type::Variant(types) = self.kind(record.of) else {
            return None;
        };
        let chosen = self.dice.below(2);
        let (tag, field) = VARIANTS[chosen];
        let value = self.without_calls(|this| this.value(types[chosen], 1));
        Some(format!(
            "with {} do begin tag := {tag}; {field} := {value} end",
            record.text
        ))
    }

    fn edit_string(&mut self) -> Option<String> {
        let target = self.place(Access::Write, 1, &|_, kind| matches!(kind, Type::String(_)))?;
        let s = target.text;
        Some(match self.kind(target.of) {
            Type::String(length) if !self.turbo => {
                let index = self.integer_in((1, length).into(), 1).text;
                format!("{s}[{index}] := {}", self.character(1))
            }
            Type::String(255) if self.dice.percent(50) => {
                format!("Str({}:3, {s})", self.integer(1).text)
            }
            _ => format!("Delete({s}, {})", self.start_and_count(1)),
        })
    }

    fn conditional(&mut self, depth: usize) -> String {
        let text = format!("if {} then {}", self.boolean(2), self.compound(depth));
        match self.dice.below(3) {
            0 => text,
            1 => format!("{text} else {}", self.compound(depth)),
            _ => match self.apart(|this| this.conditional(depth)) {
                (steps, rest) if steps.is_empty() => format!("{text} else {rest}"),
                (steps, rest) => format!("{text} else begin {steps}{rest} end"),
            },
        }
    }

    fn case(&mut self, depth: usize) -> String {
        let low = self.dice.pick(&[0, -2, 125]);
        let selector = self.integer_in((low, low + 3).into(), 2).text;
        // Free Pascal refuses labels outside the type of the selector.
        let selector = self.settle(INTEGER, selector);
        let (first, second) = (self.compound(depth), self.compound(depth));
        let (a, b, c, d) = (low, low + 1, low + 2, low + 3);
        if self.turbo {
            format!("case LongInt({selector}) of {b}..{c}: {first} else {second} end")
        } else {
            format!("case {selector} of {a}, {c}: {first}; {d}, {b}: {second} end")
        }
    }

    /// A short loop, often at one end of its variable's type.
    fn for_loop(&mut self, depth: usize) -> String {
        let of = Some(self.any_type()).filter(|&of| matches!(self.kind(of), Type::Integer(_)));
        let of = of.unwrap_or(INTEGER);
        let whole = match self.kind(of) {
            Type::Integer(range) => range,
            _ => Range::INTEGER,
        };
        let low = self.number_in(whole).min(whole.high - 1);
        let counts = Range::from((low, (low + 3).min(whole.high)));
        let mut bound = |edge| match self.dice.percent(50) {
            true => Integer::constant(edge).text,
            false => self.integer_in(counts, 1).text,
        };
        let bounds = match low % 3 {
            0 => format!("{} downto {}", bound(counts.high), bound(counts.low)),
            _ => format!("{} to {}", bound(counts.low), bound(counts.high)),
        };
        let name = self.declare("i", &of.to_string());
        let control = Place {
            counts: Some(counts),
            ..Place::new(name.clone(), of, 0)
        };
        let body = self.seeing(vec![control], |this| this.loop_body(true, depth));
        format!("for {name} := {bounds} do {body}")
    }

    fn loop_body(&mut self, is_for_loop: bool, depth: usize) -> String {
        let outer = std::mem::replace(&mut self.block().in_for_loop, is_for_loop);
        let body = self.compound(depth);
        self.block().in_for_loop = outer;
        body
    }

    fn counted_loop(&mut self, depth: usize) -> String {
        let n = self.declare("n", &INTEGER.to_string());
        let (steps, test) = self.apart(|this| this.boolean(2));
        let body = format!("{n} := {n} + 1; {}; {steps}", self.loop_body(false, depth));
        let repetition = match self.dice.below(3) {
            0 => format!("{steps}while {test} and ({n} < 3) do begin {body}end"),
            1 => format!("repeat {body}until {test} or ({n} = 3)"),
            _ => {
                let label = self.new_label();
                format!("{label}: {body}if {test} and ({n} < 3) then goto {label}")
            }
        };
        format!("begin {n} := 0; {repetition} end")
    }

    fn labelled(&mut self, depth: usize) -> String {
        let label = self.new_label();
        self.block().ahead.push(label);
        let jump = self.numbered(|this| this.jump().unwrap_or_default());
        let (before, after) = (self.sequence(1, depth), self.sequence(1, depth));
        self.block().ahead.pop();
        format!("begin\n{}{label}: end", indent(&(before + &jump + &after)))
    }

    fn with(&mut self, depth: usize) -> Option<String> {
        let record = self.place(Access::Write, 2, &|_, kind| matches!(kind, Type::Record(_)))?;
        let Type::Record(types) = self.kind(record.of) else {
            return None;
        };
        let fields = (types.iter().enumerate())
            .map(|(index, &of)| Place::new(record.of.field(index), of, record.owner))
            .collect();
        let body = self.seeing(fields, |this| this.compound(depth));
        Some(format!("with {} do {body}", record.text))
    }

    /// A variable on the heap whose pointer is never copied, so that it can be disposed.
    fn short_lived_variable(&mut self, depth: usize) -> String {
        let of = self.any_type();
        let pointer = self.declare("h", &format!("^{of}"));
        let variable = format!("{pointer}^");
        let fill = self.fill(&variable, of);
        let place = Place::new(variable, of, 0);
        let body = self.seeing(vec![place], |this| this.compound(depth));
        format!("begin new({pointer}); {fill}; {body}; dispose({pointer}) end")
    }
}
