//! What follows when a variable-access gets another name, or its bytes are seen.

use super::graph::{Fact, Reference};
use super::uses::Survey;
use crate::program::{Expr, ExprKind, TypeId, TypeKind, VariableKind};

/// How far from the start of a variable its bytes may be seen.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reach {
    Itself,
    /// Also those of the variable of which it is a part.
    Beyond,
}

impl<'p> Survey<'p> {
    pub fn expose(&mut self, place: &'p Expr, reach: Reach, words: &'static str) {
        self.take_address(place);
        self.see(Fact::Bytes(self.program.kin(place.ty)), words, place.span);
        if reach == Reach::Beyond {
            for fact in self.surroundings(place) {
                self.see(fact, words, place.span);
            }
        }
    }

    /// `name` stands for `place` from now on.
    pub fn refer(&mut self, place: &'p Expr, name: Reference) {
        self.take_address(place);
        self.references.push((place, name));
        for fact in self.surroundings(place) {
            self.graph.imply(Fact::Overrun(name), fact);
        }
    }

    /// All the scalars of one kin that are reached by address have one form.
    pub fn take_address(&mut self, place: &'p Expr) {
        let program = self.program;
        let container = match &place.kind {
            &ExprKind::Variable(id)
                if matches!(program[id].kind, VariableKind::External(_))
                    && self.target(place).is_some() =>
            {
                return self.addressed_externals.push((place.ty, place.span));
            }
            _ if !program.has_image(place.ty) => return,
            &ExprKind::Variable(id) => {
                self.addressed.insert(id);
                return;
            }
            ExprKind::Field { field, .. } => program[*field].record,
            ExprKind::Index { array, .. } if program.is_sequence(array.ty) => array.ty,
            _ => return,
        };
        let [whole, part] = [container, place.ty].map(|it| Fact::Bytes(program.kin(it)));
        self.graph.equate(whole, part);
        self.graph
            .imply(Fact::Overlaid(program.kin(container)), part);
    }

    /// The elements of an array of this type are reached by address.
    pub fn join_elements(&mut self, array: TypeId) {
        let (program, element) = (self.program, self.program.stored_element(array));
        if program.has_image(element) {
            let [whole, part] = [array, element].map(|it| Fact::Bytes(program.kin(it)));
            self.graph.equate(whole, part);
        }
    }

    /// Those of an open array always are.
    pub fn join_open_elements(&mut self, array: TypeId) {
        if self.program.is_conformant(array) {
            self.join_elements(array);
        }
    }

    /// What holds if the bytes beside `place` are seen.
    fn surroundings(&self, place: &'p Expr) -> Vec<Fact> {
        let whole = self.enclosing(place).last().unwrap_or(place);
        // The other elements of an array are just like it.
        let is_part = self
            .enclosing(place)
            .any(|it| matches!(it.kind, ExprKind::Field { .. } | ExprKind::Reinterpret(_)));
        let bytes = is_part.then(|| Fact::Bytes(self.program.kin(whole.ty)));
        let outside = self.reference_of(whole).map(Fact::Overrun);
        bytes.into_iter().chain(outside).collect()
    }

    /// A variable-access, and then those of which it is a part or a view, from the inside out.
    pub fn enclosing(&self, place: &'p Expr) -> impl Iterator<Item = &'p Expr> {
        let program = self.program;
        std::iter::successors(Some(place), move |place| match &place.kind {
            ExprKind::Field { record: whole, .. } | ExprKind::Reinterpret(whole) => Some(&**whole),
            ExprKind::Index { array, .. } if program.is_sequence(array.ty) => Some(&**array),
            ExprKind::Convert(whole) if program.is_structured(whole.ty) => Some(&**whole),
            ExprKind::WithRecord(id) => self.withs.get(id).copied(),
            &ExprKind::Variable(id) => match &program[id].kind {
                VariableKind::Absolute(target) => Some(target),
                _ => None,
            },
            _ => None,
        })
    }

    /// The name by which an entire variable is reached, if it lies somewhere else.
    pub fn reference_of(&self, whole: &Expr) -> Option<Reference> {
        let program = self.program;
        let domain = Reference::Domain(program.kin(whole.ty));
        match whole.kind {
            ExprKind::Deref(_) | ExprKind::Index { .. } => Some(domain),
            ExprKind::Variable(id) if matches!(program[id].kind, VariableKind::Parameter(_)) => {
                let method = program[id]
                    .definition
                    .owner
                    .and_then(|it| program.method(it));
                Some(match method.is_some_and(|it| it.this == id) {
                    true => domain,
                    false => Reference::Parameter(id),
                })
            }
            _ => None,
        }
    }

    /// `pointer` is indexed or added to, if it is one.
    pub fn step_pointer(&mut self, pointer: &Expr) {
        if let TypeKind::Pointer(Some(domain)) = *self.program.kind(pointer.ty) {
            let overrun = Fact::Overrun(Reference::Domain(self.program.kin(domain)));
            self.see(overrun, "a pointer into it is moved", pointer.span);
        }
    }
}
