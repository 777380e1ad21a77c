//! Inactive variants (D.2) and the long forms of `new` and `dispose` (D.19 to D.22, D.25).
//!
//! Each variant part has a hidden `p2c_variant`, which says which variant is active and which
//! `new` has fixed. A record whose bytes a file or C code sees cannot, and is checked against its
//! tags alone.

use crate::analysis::walk::Access;
use crate::c::build::{call, field, int, null};
use crate::c::{self, Name, Noted};
use crate::lower::Lowerer;
use crate::lower::expr::Place;
use crate::program::{Expr, ExprKind, FieldId, TypeId, Variant, VariantPart};
use crate::runtime::Runtime;
use crate::span::Span;

fn state_name() -> Name {
    Name::word("p2c_state")
}

fn state(holder: &c::Expr) -> c::Expr {
    holder.clone().member(&state_name()).address()
}

impl<'p> Lowerer<'p> {
    pub(in crate::lower) fn tracks_variants(&self, record: TypeId) -> bool {
        self.is_strict()
            && !self.survey.has_externals
            && !self
                .survey
                .records_in_unions
                .contains(&self.program.canonical(record))
    }

    pub(in crate::lower) fn variant_state_member(
        &self,
        record: TypeId,
    ) -> Option<Noted<c::Member>> {
        self.tracks_variants(record)
            .then(|| field(&state_name(), c::Type::Builtin("p2c_variant")))
    }

    /// Checks or selects the variants around a field, and gives the record that holds it.
    pub(in crate::lower) fn enter_variants(
        &mut self,
        record: Place<'p>,
        id: FieldId,
        access: Access,
        whole: &Expr,
    ) -> Place<'p> {
        let mut record = self.repeatable_place("record", record);
        let (ty, mut holder) = (self.program[id].record, record.expr.clone());
        let mut fields = self.program.as_record(ty).map(|it| &it.fields);
        for (part, index) in self.variants_around(id) {
            let (number, field) = (int(index as i128), self.quoted(whole.span));
            match (self.tracks_variants(ty), part.tag) {
                (true, None) if !matches!(access, Access::Read | Access::Update) => {
                    self.select(&holder, ty, part, number, whole.span)
                }
                (true, _) => self.emit_check(
                    Runtime::UseVariant,
                    [state(&holder), number, field],
                    whole.span,
                ),
                (false, Some(tag)) => {
                    let mut place =
                        Place::new(holder.clone().member(&self.field_name(tag)), part.tag_type);
                    place.watch.is_tracked = true;
                    let value = self.defined_value(place, self.program[tag].span);
                    let active = self.variant_number(part, value);
                    self.emit_check(Runtime::CheckVariant, [active, number, field], whole.span);
                }
                (false, None) => {}
            }
            record.watch.anchors.extend(
                (self.is_lasting(access) && self.tracks_variants(ty))
                    .then(|| ("P2C_VARIANT_PART", state(&holder))),
            );
            (holder, fields) = (
                self.arm(&holder, ty, &part.variants[index]),
                Some(&part.variants[index].fields),
            );
        }
        let own_part = fields
            .and_then(|it| it.variants.as_ref())
            .filter(|_| self.program[id].is_tag && self.tracks_variants(ty));
        record.watch.tag_of = own_part.map(|part| (part, ty, Box::new(holder)));
        record
    }

    fn arm(&mut self, holder: &c::Expr, record: TypeId, variant: &Variant) -> c::Expr {
        self.arm_name(record, variant)
            .iter()
            .fold(holder.clone().member(&Name::word("as")), c::Expr::member)
    }

    /// The position of the variant that a tag with this value selects.
    fn variant_number(&mut self, part: &'p VariantPart, tag: c::Expr) -> c::Expr {
        let tag = self.typed_ordinal(tag, part.tag_type);
        let tag = self.repeatable_ordinal("tag", tag);
        let otherwise = part
            .variants
            .iter()
            .position(|variant| variant.labels.is_empty());
        let mut number = int(otherwise.unwrap_or(part.variants.len()) as i128);
        for (index, variant) in part
            .variants
            .iter()
            .enumerate()
            .rev()
            .filter(|(_, it)| !it.labels.is_empty())
        {
            let labels = self.listed_members(&variant.labels);
            number = self
                .is_among(&tag, labels)
                .choose(int(index as i128), number);
        }
        number
    }

    /// 6.4.3.3: a variant that becomes active is totally undefined.
    fn select(
        &mut self,
        holder: &c::Expr,
        record: TypeId,
        part: &VariantPart,
        number: c::Expr,
        span: Span,
    ) {
        let union = holder.clone().member(&Name::word("as"));
        let [start, size] = match self.has_union(record, part) {
            true => [union.clone().address(), c::Expr::SizeOf(Box::new(union))],
            false => [null(), int(0)],
        };
        self.emit_check(
            Runtime::SelectVariant,
            [state(holder), number, start, size, self.quoted(span)],
            span,
        );
    }

    pub(in crate::lower) fn note_tag_change(&mut self, tag: &Place<'p>, span: Span) {
        if let Some((part, record, holder)) = &tag.watch.tag_of {
            let number = self.variant_number(part, tag.expr.clone());
            self.select(holder, *record, part, number, span);
        }
    }

    pub(super) fn has_state(&self, record: TypeId) -> bool {
        self.tracks_variants(record)
            && self
                .program
                .as_record(record)
                .is_some_and(|it| it.fields.variants.is_some())
    }

    /// D.25: a variable that `new` made with case-constants cannot be used as a whole.
    pub(in crate::lower) fn refuse_partial(
        &mut self,
        place: Place<'p>,
        source: &Expr,
    ) -> Place<'p> {
        let may_be_partial = self.has_state(place.ty)
            && self
                .facts
                .usage
                .made_with_tags
                .contains(&self.program.canonical(place.ty));
        if !may_be_partial || !matches!(source.kind, ExprKind::Deref(_)) {
            return place;
        }
        let place = self.repeatable_place("record", place);
        self.emit_check(
            Runtime::CheckEntire,
            [state(&place.expr), self.quoted(source.span)],
            source.span,
        );
        place
    }

    /// Assigning a whole record may change its variant under a reference.
    pub(in crate::lower) fn check_replacement(
        &mut self,
        target: Place<'p>,
        source: Place<'p>,
        span: Span,
    ) -> (Place<'p>, Place<'p>) {
        if !self.is_strict()
            || !self
                .program
                .contains(target.ty, &mut |part| self.has_state(part))
        {
            return (target, source);
        }
        let (target, source) = (
            self.repeatable_place("target", target),
            self.repeatable_place("source", source),
        );
        let arguments = [
            self.address(target.clone()),
            self.address(source.clone()),
            self.byte_size(target.ty),
        ];
        self.emit_check(Runtime::ReplaceVariants, arguments, span);
        (target, source)
    }

    /// Gives a variant part that has come from a file its state. Without a tag, any variant may be
    /// the one that was written.
    pub(in crate::lower) fn note_decoded_variant(
        &mut self,
        holder: &c::Expr,
        record: TypeId,
        part: &'p VariantPart,
    ) {
        if self.tracks_variants(record) {
            let tag = part
                .tag
                .map(|tag| holder.clone().member(&self.field_name(tag)));
            let number = tag.map_or(c::Expr::Builtin("P2C_ANY_VARIANT"), |tag| {
                self.variant_number(part, tag)
            });
            self.emit(call(Runtime::RestoreVariant, [state(holder), number]));
        }
    }

    /// The structs that hold each variant part selected by `tags`, and the next one, if any.
    fn holders(
        &mut self,
        address: c::Expr,
        record: TypeId,
        tags: &[Expr],
    ) -> Vec<(c::Expr, Option<usize>)> {
        if !self.has_state(record) {
            return Vec::new();
        }
        let (record, ty) = (
            self.program.canonical(record),
            self.address_type(record, false),
        );
        let (mut holders, mut next) =
            (Vec::new(), Some(self.keep("record", ty, address).pointee()));
        for (part, index) in self.selected_variants(record, tags) {
            let Some(holder) = next else { break };
            let inner = part
                .variants
                .get(index)
                .filter(|variant| variant.fields.variants.is_some());
            next = inner.map(|variant| self.arm(&holder, record, variant));
            holders.push((holder, Some(index)));
        }
        holders.extend(next.map(|holder| (holder, None)));
        holders
    }

    pub(in crate::lower) fn fix_variants(
        &mut self,
        pointer: c::Expr,
        record: TypeId,
        tags: &[Expr],
        span: Span,
    ) {
        let address = if self.uses_handles() {
            self.check(Runtime::Follow, [pointer, self.quoted(span)], span)
        } else {
            pointer
        };
        for (holder, index) in self.holders(address, record, tags) {
            if let Some(index) = index {
                self.emit(call(
                    Runtime::FixVariant,
                    [state(&holder), int(index as i128)],
                ));
            }
        }
    }

    pub(super) fn check_disposed_variants(
        &mut self,
        address: c::Expr,
        record: TypeId,
        tags: &[Expr],
        span: Span,
    ) {
        let holders = self.holders(address, record, tags);
        for (holder, index) in &holders {
            let number = index.map_or(c::Expr::Builtin("P2C_NO_VARIANT"), |index| {
                int(index as i128)
            });
            self.emit_check(
                Runtime::CheckDisposal,
                [
                    state(&holders[0].0),
                    state(holder),
                    number,
                    self.quoted(span),
                ],
                span,
            );
        }
    }
}
