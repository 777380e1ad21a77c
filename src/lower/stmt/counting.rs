//! For-statements (6.8.3.9). C's `for` steps past the final value, so its counter must have room
//! for that, and must not be the control-variable where the last value is still wanted.

use super::StepWriter;
use crate::analysis::Interval;
use crate::c::build::{declaration, declarator, int, name};
use crate::c::{self, Name};
use crate::lower::declare::Entity;
use crate::lower::declare::OrdinalCheck;
use crate::lower::declare::integer_type;
use crate::lower::expr::{Ordinal, Width};
use crate::program::{BinaryOp, VarId};
use crate::steps::{self, Branch, Limits, Loop};

/// A for-statement whose initial and final values have been evaluated.
struct Count<'s> {
    looping: &'s steps::Count,
    body: &'s Branch,
    first: Ordinal,
    last: Ordinal,
    /// The final value has to be kept in a variable.
    is_last_volatile: bool,
    /// Every value that a counter takes, the one past the end included.
    travel: Interval,
}

impl<'s, 'p> StepWriter<'s, 'p> {
    pub(super) fn counting_loop(&mut self, whole: &'s Loop, looping: &'s steps::Count) {
        let mut count = self.evaluated_bounds(whole, looping);
        if !looping.is_own && looping.may_overshoot && self.has_room(&count) {
            count.keep_last(self);
            self.looping(whole, |this| this.count_directly(count));
        } else {
            if looping.is_entered_by_goto {
                count.keep_last(self);
            }
            let visible = self.values.body.visible_names();
            self.looping(whole, |this| this.count_separately(count));
            self.values.body.forget_names(visible);
        }
    }

    fn evaluated_bounds(&mut self, whole: &'s Loop, looping: &'s steps::Count) -> Count<'s> {
        let (ty, span) = (self.program[looping.variable].ty, self.values.origin());
        let mut first = self.values.ordinal(&looping.first);
        let mut last = self.values.ordinal(&looping.last);
        if looping.limits == Limits::Checked {
            (first, last) = (
                self.values.repeatable_ordinal("first", first),
                self.values.repeatable_ordinal("last", last),
            );
            let [lower, upper] = if looping.downward {
                [&last, &first]
            } else {
                [&first, &last]
            }
            .map(|it| it.expr.clone());
            let [low, high] = self.values.file.type_bounds(ty);
            let check = self.values.file.ordinal_check(
                OrdinalCheck::SPAN,
                [lower, upper, low, high],
                ty,
                span,
            );
            self.values.emit(check);
        }
        let range = looping.range;
        let beyond = Interval::point(if looping.downward {
            looping.stepped.low - 1
        } else {
            looping.stepped.high + 1
        });
        let is_steady = last.is_constant()
            || self.values.body.is_temporary(&last.expr)
            || last.expr.is_simple() && looping.is_last_steady;
        Count {
            looping,
            body: &whole.body,
            travel: first.range.hull(range).hull(beyond),
            first,
            last,
            is_last_volatile: !is_steady,
        }
    }

    /// Whether the control-variable's own C type can do the counting.
    fn has_room(&self, count: &Count) -> bool {
        let held = self
            .program
            .held_by(self.program[count.looping.variable].ty);
        held != Interval::BOOLEAN && count.travel.is_within(held)
    }

    /// `for (i = first; i <= last; i++)`
    fn count_directly(&mut self, count: Count<'s>) {
        let ty = count.looping.place.ty;
        let place = self.values.place(&count.looping.place);
        let counter = Ordinal {
            range: count.travel,
            ..self.values.typed_ordinal(place.expr.clone(), ty)
        };
        let start = c::Stmt::Expr(
            counter
                .expr
                .clone()
                .assign(self.values.assignable(count.first.clone(), ty)),
        );
        let (condition, step) = (
            self.goes_on(&count, &counter, count.last.clone()),
            count.step(&counter.expr),
        );
        self.finish_loop(&count, Some(counter), (start, condition, step), |this| {
            if count.looping.is_noted {
                this.values.note_store(&place, count.body.span);
            }
        });
    }

    /// A loop that declares its counter. That has the control-variable's name if that is hidden,
    /// and is otherwise copied to it in each turn.
    fn count_separately(&mut self, count: Count<'s>) {
        let steps::Count {
            is_hidden,
            is_disturbed,
            ..
        } = *count.looping;
        let (id, declared_type) = (
            count.looping.variable,
            self.program[count.looping.variable].ty,
        );
        let travel = if is_disturbed {
            count.travel.hull(
                self.program
                    .held_by(declared_type)
                    .plus(Interval::new(-1, 1)),
            )
        } else {
            count.travel
        };
        let needed = if count.is_last_volatile {
            travel.hull(count.last.range)
        } else {
            travel
        };
        let width = [Width::Int, Width::Int64]
            .into_iter()
            .find(|it| needed.is_within(it.bounds()));
        let integer = width.map_or(self.program.evaluation_type(declared_type), Width::integer);
        let own_name = if is_hidden {
            self.counter_name(id)
        } else {
            self.values.fresh_name("next")
        };
        let keeps_type = is_hidden
            && needed.is_within(self.program.held_by(declared_type))
            && self.values.typed_ordinal(int(0), declared_type).width == Width::Foreign;
        let (ty, counter) = match keeps_type {
            true => (
                self.values.file.c_type(declared_type),
                self.values.typed_ordinal(name(&own_name), declared_type),
            ),
            false => (
                integer_type(integer),
                Ordinal::new(name(&own_name), travel, Width::of(integer)),
            ),
        };
        let mut declared = vec![declarator(
            &own_name,
            ty.clone(),
            Some(count.first.expr.clone()),
        )];
        let mut last = count.last.clone();
        if count.is_last_volatile {
            let kept = self.values.fresh_name(&self.last_hint(id));
            declared.push(declarator(&kept, ty.clone(), Some(last.expr)));
            last = Ordinal {
                expr: name(&kept),
                range: last.range,
                ..counter.clone()
            };
        }
        let variable = (!is_hidden).then(|| self.values.place(&count.looping.place));
        let current = variable
            .as_ref()
            .filter(|_| is_disturbed)
            .map(|place| self.values.typed_ordinal(place.expr.clone(), declared_type));
        let (condition, step) =
            match (width, current) {
                (Some(_), None) => (
                    self.goes_on(&count, &counter, last),
                    count.step(&counter.expr),
                ),
                (Some(width), Some(current)) => {
                    let next = if width == Width::Int {
                        current.signed()
                    } else {
                        current.in_width(width)
                    }
                    .expr
                    .offset(count.direction());
                    let step = counter.expr.clone().assign(next);
                    if count.looping.counts_turns {
                        let turns = self.values.fresh_name("turns");
                        let distance = match count.looping.downward {
                            true => counter.expr.clone().minus(last.expr),
                            false => last.expr.minus(counter.expr.clone()),
                        };
                        declared.push(declarator(&turns, ty, Some(distance)));
                        let one_less = name(&turns).unary(c::UnaryOp::PostDecrement);
                        (
                            name(&turns).binary(c::BinaryOp::GreaterEqual, int(0)),
                            c::Expr::Comma(vec![step, one_less]),
                        )
                    } else {
                        (self.goes_on(&count, &counter, last), step)
                    }
                }
                // No type has room past the end, so a flag says whether there is more.
                (None, current) => {
                    let more = self.values.fresh_name("more");
                    declared.push(declarator(
                        &more,
                        ty,
                        Some(self.goes_on(&count, &counter, last.clone())),
                    ));
                    let (relation, op) = if count.looping.downward {
                        (BinaryOp::Greater, c::BinaryOp::Subtract)
                    } else {
                        (BinaryOp::Less, c::BinaryOp::Add)
                    };
                    let mut steps = Vec::from_iter(
                        current.map(|current| counter.expr.clone().assign(current.expr)),
                    );
                    steps.push(name(&more).assign(self.values.compare_ordinals(
                        relation,
                        counter.clone(),
                        last,
                    )));
                    steps.push(counter.expr.clone().update(op, name(&more)));
                    (name(&more), c::Expr::Comma(steps))
                }
            };
        let inside = match &variable {
            Some(place) => (!is_disturbed)
                .then(|| self.values.typed_ordinal(place.expr.clone(), declared_type)),
            None => Some(counter.clone()),
        };
        let start = c::Stmt::Declaration(declaration(c::Storage::Plain, declared));
        self.finish_loop(&count, inside, (start, condition, step), |this| {
            if let Some(place) = variable {
                this.values
                    .store(place, counter.expr, count.looping.is_noted, count.body.span);
            }
        });
    }

    /// `inside` stands for the control-variable in the body, if its range is certain.
    fn finish_loop(
        &mut self,
        count: &Count<'s>,
        inside: Option<Ordinal>,
        (start, condition, step): (c::Stmt, c::Expr, c::Expr),
        begin_turn: impl FnOnce(&mut Self),
    ) {
        let outer = self.values.body.counters.len();
        self.values.body.counters.extend(inside.map(|it| {
            (
                count.looping.variable,
                Ordinal {
                    range: count.looping.range,
                    ..it
                },
            )
        }));
        let body = self.controlled_with(count.body, begin_turn);
        self.values.body.counters.truncate(outer);
        let looping = c::For {
            start: Some(start).filter(|it| !matches!(it, c::Stmt::Expr(c::Expr::Assign(_, target, value)) if target == value)),
            condition: Some(condition),
            step: Some(step),
            body: body.block,
        };
        self.push_structured(c::Stmt::For(Box::new(looping)), body.opening, body.closing);
    }

    fn goes_on(&self, count: &Count, counter: &Ordinal, last: Ordinal) -> c::Expr {
        match (count.looping.downward, last.expr.clone()) {
            (true, _) => {
                self.values
                    .compare_ordinals(BinaryOp::GreaterEqual, counter.clone(), last)
            }
            // `i <= n - 1` is `i < n`.
            (false, c::Expr::Binary(c::BinaryOp::Subtract, end, one))
                if *one == int(1)
                    && end.is_simple()
                    && last.width == Width::Int
                    && counter.width != Width::Foreign
                    && counter.width.integer().signed
                    && !last.is_constant() =>
            {
                counter.expr.clone().binary(c::BinaryOp::Less, *end)
            }
            (false, _) => self
                .values
                .compare_ordinals(BinaryOp::LessEqual, counter.clone(), last),
        }
    }

    /// A loop's own variable, spelled like the control-variable.
    fn counter_name(&mut self, id: VarId) -> Name {
        let variable = self.values.file.name_of(Entity::Variable(id));
        if self.facts.lives_only_in_loops(id) {
            return variable;
        }
        let counter = Name::new(variable.to_string());
        if self.facts.usage.activation(id) == Some(self.values.file.routine) {
            self.values.body.own_names.temporaries.push(counter.clone());
        }
        counter
    }

    fn last_hint(&self, id: VarId) -> String {
        if self.values.body.counters.is_empty() {
            "last".into()
        } else {
            format!("last_{}", self.program[id].definition.name)
        }
    }
}

impl Count<'_> {
    fn direction(&self) -> i128 {
        if self.looping.downward { -1 } else { 1 }
    }

    fn step(&self, counter: &c::Expr) -> c::Expr {
        counter.clone().unary(if self.looping.downward {
            c::UnaryOp::PostDecrement
        } else {
            c::UnaryOp::PostIncrement
        })
    }

    /// Evaluates the final value before the loop, unless it stays as it is.
    fn keep_last(&mut self, writer: &mut StepWriter) {
        if std::mem::take(&mut self.is_last_volatile) {
            let hint = writer.last_hint(self.looping.variable);
            self.last = writer.values.keep_ordinal(&hint, self.last.clone());
        }
    }
}
