//! Follows types through the conversions of pointers. All that goes through `Pointer` is one pool.

use super::graph::{Fact, Reference, Target};
use super::uses::Survey;
use crate::program::{Expr, ExprKind, Kin, Program, TypeId, TypeKind, Value};
use crate::span::Span;

impl<'p> Survey<'p> {
    /// What a value leads to, if it is a pointer or a routine.
    pub fn target(&self, value: &Expr) -> Option<Target> {
        match &value.kind {
            ExprKind::Address(place) => Some(match self.program.kind(place.ty) {
                TypeKind::Untyped => Target::Untyped,
                _ => Target::Variable(self.program.kin(place.ty)),
            }),
            ExprKind::Routine(_) => Some(Target::Code),
            _ => self.target_of(value.ty),
        }
    }

    pub fn target_of(&self, ty: TypeId) -> Option<Target> {
        target_of(self.program, ty)
    }

    /// `whole` is `operand`, converted or cast.
    pub fn conversion(&mut self, operand: &'p Expr, whole: &Expr) {
        let (program, span) = (self.program, whole.span);
        let is_cast = matches!(whole.kind, ExprKind::Cast(_));
        let is_short = |ty| program.turbo_size(ty) <= 4 && program.rules.keeps_turbo_layouts;
        if is_cast {
            self.retype(operand.ty, whole.ty, span);
        }
        match (self.target(operand), self.target_of(whole.ty)) {
            _ if whole.value == Some(Value::Nil) || operand.value == Some(Value::Nil) => {}
            // An address is found anew, and so need not be far for the sake of its target.
            (Some(from), Some(to)) if is_made(operand) => self.retarget(from, to, span),
            (Some(from), Some(to)) => self.convert(from, to, span),
            (Some(from), None) if program.is_ordinal(whole.ty) => {
                self.lose_target(from, span);
                if is_short(whole.ty) && !is_made(operand) {
                    self.see(Fact::Far(from), "it is cast to an integer", span);
                }
                self.takes_segments |= is_short(whole.ty);
            }
            (None, Some(to)) if program.is_ordinal(operand.ty) && is_cast => {
                self.make_pointer(to, span);
                if is_short(operand.ty) {
                    self.see(Fact::Far(to), "an integer is cast to it", span);
                }
            }
            _ => {}
        }
    }

    /// What a cast between pointers or routines shows that their targets, being alike, do not.
    pub fn retype(&mut self, from: TypeId, to: TypeId, span: Span) {
        let program = self.program;
        if self.target_of(to) == Some(Target::Code) {
            self.code_cast.get_or_insert(span);
        }
        let Some((from, to)) = program.pointer_domain(from).zip(program.pointer_domain(to)) else {
            return;
        };
        let descends =
            |ty, ancestor| (program.lineage(ty)).any(|it| it == program.canonical(ancestor));
        // A descendant with virtual methods is taken to be what the program says.
        let is_safe = descends(from, to) || descends(to, from) && program.table_root(to).is_some();
        if program.as_object(to).is_some() && !is_safe {
            let kin = program.kin(to);
            for fact in [Fact::Bytes(kin), Fact::Viewed(Reference::Domain(kin))] {
                self.see(fact, "a pointer to it is cast", span);
            }
        }
    }

    /// A pointer variable is passed for a `var` parameter, perhaps of another pointer type.
    pub fn pass_pointer(&mut self, argument: &Expr, ty: TypeId, formal: Reference) {
        let program = self.program;
        if let Some((from, to)) = self.target(argument).zip(self.target_of(ty))
            && program.canonical(argument.ty) != program.canonical(ty)
        {
            self.convert(from, to, argument.span);
            self.convert(to, from, argument.span);
            self.see(Fact::Viewed(formal), "", argument.span);
        }
    }

    pub fn convert(&mut self, from: Target, to: Target, span: Span) {
        self.graph.equate(Fact::Far(from), Fact::Far(to));
        self.retarget(from, to, span);
    }

    pub fn retarget(&mut self, from: Target, to: Target, span: Span) {
        match (from, to) {
            (Target::Variable(one), Target::Variable(other)) if one != other => {
                let words = "a pointer to it is cast";
                self.see(Fact::Viewed(Reference::Domain(other)), words, span);
                for fact in [one, other].into_iter().flat_map(seen_through_pointer) {
                    self.see(fact, words, span);
                }
            }
            (Target::Variable(kin), Target::Untyped) => self.pour(kin, span),
            (Target::Untyped, Target::Variable(kin)) => self.draw(kin, span),
            (Target::Untyped, Target::Code) => _ = self.code_cast.get_or_insert(span),
            _ => {}
        }
    }

    /// A pointer to a `kin` becomes a `Pointer`.
    fn pour(&mut self, kin: Kin, span: Span) {
        self.join_pool(kin, span);
        (self.graph).imply(Fact::Viewed(Reference::Domain(kin)), Fact::Mixed);
    }

    /// A `Pointer` becomes a pointer to a `kin`.
    fn draw(&mut self, kin: Kin, span: Span) {
        self.join_pool(kin, span);
        self.is_pool_used = true;
        (self.graph).imply(Fact::Mixed, Fact::Viewed(Reference::Domain(kin)));
    }

    fn join_pool(&mut self, kin: Kin, span: Span) {
        self.pooled.entry(kin).or_insert(span);
        for fact in seen_through_pointer(kin) {
            self.graph.imply(Fact::Raw, fact);
        }
    }

    /// A pointer becomes a number, which can be changed.
    fn lose_target(&mut self, from: Target, span: Span) {
        if self.program.rules.keeps_turbo_layouts {
            self.retarget(from, Target::Untyped, span);
            self.see(Fact::Raw, "a pointer to it is cast to an integer", span);
        }
    }

    /// A number becomes a pointer, which can lead anywhere.
    pub fn make_pointer(&mut self, to: Target, span: Span) {
        self.retarget(Target::Untyped, to, span);
        for fact in [Fact::Raw, Fact::Mixed] {
            self.see(fact, "a pointer to it is made of numbers", span);
        }
    }

    /// A pointer whose bytes are seen may be given those of any other.
    pub fn pool_visible_pointers(&mut self) {
        let program = self.program;
        let is_visible = |&ty: &TypeId| self.graph.holds(Fact::Bytes(Kin::Type(ty)));
        let visible: Vec<_> = program.type_ids().filter(is_visible).collect();
        for ty in visible {
            if let Some(Target::Variable(kin)) = self.target_of(ty) {
                self.pour(kin, program[ty].span);
                self.draw(kin, program[ty].span);
            }
        }
    }

    /// What goes into the pool as one type can come out as another.
    pub fn mix_pool(&mut self) {
        if let Some(&span) = self.pooled.values().max()
            && self.pooled.len() > 1
            && self.is_pool_used
        {
            let words = "it goes through a `Pointer`, as other types do";
            self.see(Fact::Mixed, words, span);
            self.see(Fact::Raw, words, span);
        }
    }
}

pub fn target_of(program: &Program, ty: TypeId) -> Option<Target> {
    match *program.kind(ty) {
        TypeKind::Pointer(Some(domain)) => Some(Target::Variable(program.kin(domain))),
        TypeKind::Pointer(None) => Some(Target::Untyped),
        TypeKind::Routine(_) => Some(Target::Code),
        _ => None,
    }
}

pub fn seen_through_pointer(kin: Kin) -> [Fact; 2] {
    [Fact::Bytes(kin), Fact::Overrun(Reference::Domain(kin))]
}

fn is_made(pointer: &Expr) -> bool {
    matches!(pointer.kind, ExprKind::Address(_) | ExprKind::Routine(_))
}
