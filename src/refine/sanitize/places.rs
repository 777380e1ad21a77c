//! The checks on the way to a variable: dangling pointers (D.4, D.24), inactive variants (D.2), and
//! changes to what a reference stands on (D.2, D.5, D.6).

use super::Sanitizer;
use crate::analysis::Root;
use crate::analysis::walk::Access;
use crate::program::FieldId;
use crate::steps::{Buffer, Check, Kind, Place, Value, VariantCheck, Variants, Watch};

/// What the sanitizer knows about a place.
#[derive(Clone, Copy, Default)]
pub struct Seen {
    /// It may be undefined, and then shows it.
    pub is_tracked: bool,
    /// How many things that must stay as they are it stands on.
    pub anchors: usize,
    pub is_tag: bool,
}

/// What a variable stands on that could be taken away, from the least demanding up.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Anchorage {
    None,
    Heap,
    /// A variant with a tag, or a file's buffer.
    Movable,
    Tagless,
}

impl Sanitizer<'_, '_> {
    pub(super) fn place(&mut self, place: &mut Value, access: Access) -> Seen {
        self.find(
            place,
            access,
            matches!(access, Access::Reference | Access::Locate),
        )
    }

    /// `is_lasting` says that the variable is found for a reference, and not just for one use.
    fn find(&mut self, place: &mut Value, access: Access, is_lasting: bool) -> Seen {
        let kind = match &place.kind {
            &Kind::Place(kind) => kind,
            Kind::Bind(_) => return self.bind(place),
            _ => {
                let (last, actions) = place.operands.split_last_mut().expect("a place inside");
                actions.iter_mut().for_each(|action| self.value(action));
                return self.find(last, access, is_lasting);
            }
        };
        self.find_kind(kind, place, access, is_lasting)
    }

    #[deny(clippy::wildcard_enum_match_arm)]
    fn find_kind(
        &mut self,
        kind: Place,
        place: &mut Value,
        access: Access,
        is_lasting: bool,
    ) -> Seen {
        let facts = self.facts;
        let tracked_if = |is_tracked| Seen {
            is_tracked,
            ..Seen::default()
        };
        match kind {
            Place::Variable(id) => tracked_if(
                !self.counters.contains(&id) && facts.is_tracked(facts.survey.twin_of(id)),
            ),
            Place::Bound(id) => self.bindings[&id],
            Place::Element { .. } | Place::Slice => self.element(place, access, is_lasting),
            Place::Field(id) => {
                let (span, record) = (place.span, &mut place.operands[0]);
                let mut seen = self.find(record, access, is_lasting);
                if let Some(variants) = self.variants(id, access, is_lasting) {
                    seen.anchors += usize::from(variants.are_anchors) * variants.levels.len();
                    seen.is_tag = variants.is_tag;
                    record.wrap(Kind::Watch(Watch::Variants(Box::new(variants))));
                    record.span = span;
                }
                seen
            }
            Place::Referent if facts.uses_handles() => self.follow(place, is_lasting),
            Place::Buffer(_, inspection) if self.is_strict => {
                let mut seen = self.find(&mut place.operands[0], access, is_lasting);
                let buffer = Buffer::Tracked {
                    is_read: matches!(access, Access::Read | Access::Update),
                    is_anchor: is_lasting,
                };
                place.kind = Kind::Place(Place::Buffer(buffer, inspection));
                seen.is_tracked = true;
                seen.anchors += usize::from(is_lasting);
                seen
            }
            Place::View(_) => {
                let (original, program) = (&mut place.operands[0], self.program);
                let is_same = program.canonical(original.ty) == program.canonical(place.ty);
                let is_heap = original.site.root == Root::Heap;
                let seen = self.place(original, if is_heap { access } else { Access::Escape });
                if is_same { seen } else { Seen::default() }
            }
            Place::Ancestor | Place::Alike | Place::Pinned | Place::Buffer(..) => {
                self.find(&mut place.operands[0], access, is_lasting)
            }
            Place::Referent
            | Place::Offset
            | Place::Block
            | Place::Made
            | Place::Item { .. }
            | Place::Temporary { .. }
            | Place::Code => {
                place.operands.iter_mut().for_each(|it| self.value(it));
                let is_result = kind == Place::Made
                    && matches!(place.first().bare().kind, Kind::Call(_))
                    && facts.is_returned_by_address(place.ty);
                tracked_if(self.is_strict && (is_result || matches!(kind, Place::Referent)))
            }
        }
    }

    /// Binds a place. One that is a `var` argument is held until the call ends.
    pub(super) fn bind(&mut self, whole: &mut Value) -> Seen {
        let Kind::Bind(binding) = &whole.kind else {
            return Seen::default();
        };
        let (id, access, place) = (binding.id, binding.access, &mut whole.operands[0]);
        let seen = match access {
            Access::Reference => self.reference(place),
            _ => self.place(place, access),
        };
        self.bindings.insert(id, Seen { anchors: 0, ..seen });
        seen
    }

    /// 6.6.3.3
    pub(super) fn reference(&mut self, variable: &mut Value) -> Seen {
        let seen = self.place(variable, Access::Reference);
        self.refuse_partial(variable);
        self.call_holds += hold(variable, seen);
        seen
    }

    /// Finds a variable that is used only after the side effects of other operands, and holds it
    /// meanwhile. Its anchors are what must be let go.
    pub(super) fn held(&mut self, place: &mut Value, access: Access) -> Seen {
        let seen = self.find(place, access, true);
        place.wrap(Kind::Place(Place::Pinned));
        hold(place, seen);
        seen
    }

    fn element(&mut self, element: &mut Value, access: Access, is_lasting: bool) -> Seen {
        let [array, index] = element.operands_mut();
        if !self.endangers(index, array) {
            let seen = self.find(array, access, is_lasting);
            self.value(index);
            return seen;
        }
        let seen = self.held(array, access);
        self.value(index);
        if seen.anchors > 0 {
            let is_checked = matches!(
                index.kind,
                Kind::Check(Check::Index { .. } | Check::Slice { .. })
            );
            let position = if is_checked {
                &mut index.operands[0]
            } else {
                index
            };
            self.let_go_after(position, seen.anchors);
        }
        Seen {
            anchors: if is_lasting { seen.anchors } else { 0 },
            ..seen
        }
    }

    fn follow(&mut self, referent: &mut Value, is_anchor: bool) -> Seen {
        let (span, handle) = (referent.span, &mut referent.operands[0]);
        match handle.kind {
            // Following it finds all that a check of its value would.
            Kind::Load => self.load(handle),
            _ => self.value(handle),
        }
        handle.wrap(Kind::Check(Check::Follow { is_anchor }));
        handle.span = span;
        Seen {
            is_tracked: true,
            anchors: is_anchor.into(),
            is_tag: false,
        }
    }

    /// What to do about the variants around a field, if it has any or is a tag.
    fn variants(&self, id: FieldId, access: Access, is_lasting: bool) -> Option<Variants> {
        let field = &self.program[id];
        if !self.is_strict || !field.is_tag && field.variant_path.is_empty() {
            return None;
        }
        let has_state = self.facts.tracks_variants(field.record);
        let levels = self.program.variants_around(id).into_iter();
        let levels = levels.map(|(part, _)| match (has_state, part.tag) {
            (true, None) if !matches!(access, Access::Read | Access::Update) => {
                VariantCheck::Select
            }
            (true, _) => VariantCheck::Active,
            (false, Some(_)) => VariantCheck::ByTag,
            (false, None) => VariantCheck::None,
        });
        Some(Variants {
            field: id,
            levels: levels.collect(),
            are_anchors: is_lasting && has_state,
            is_tag: field.is_tag && has_state,
        })
    }

    /// D.25: a variable that `new` made with case-constants cannot be used as a whole.
    pub(super) fn refuse_partial(&self, place: &mut Value) {
        let made_with_tags = &self.facts.usage.made_with_tags;
        if matches!(place.bare().kind, Kind::Place(Place::Referent))
            && self.facts.has_variant_state(place.ty)
            && made_with_tags.contains(&self.program.canonical(place.ty))
        {
            place.wrap(Kind::Watch(Watch::Entire));
        }
    }

    /// Whether `operand` may take away the variable `place` after that has been found.
    pub(super) fn endangers(&self, operand: &Value, place: &Value) -> bool {
        self.anchorage(place) != Anchorage::None && operand.effects(self.facts).changes_anything()
    }

    pub(super) fn anchorage(&self, place: &Value) -> Anchorage {
        match place.kind {
            _ if !self.is_strict => Anchorage::None,
            Kind::Place(Place::Field(id)) => {
                let parts = self.program.variants_around(id).into_iter();
                let own = parts
                    .map(|(part, _)| part.tag.map_or(Anchorage::Tagless, |_| Anchorage::Movable));
                own.fold(self.anchorage(place.first()), Anchorage::max)
            }
            Kind::Place(Place::Element { .. }) => self.anchorage(place.first()),
            Kind::Place(Place::Referent) => Anchorage::Heap,
            Kind::Place(Place::Buffer(..)) => Anchorage::Movable,
            _ => Anchorage::None,
        }
    }
}

/// Gives how many anchors must be let go.
pub fn hold(place: &mut Value, seen: Seen) -> usize {
    if seen.anchors > 0 {
        place.wrap(Kind::Watch(Watch::Held));
    }
    seen.anchors
}
