//! Inactive variants (D.2) and the long forms of `new` and `dispose` (D.19 to D.22, D.25): the
//! uses of the hidden `p2c_variant` in a variant part.

use super::sets::Members;
use super::{OperandWriter, Place};
use crate::c::build::{call, int, null};
use crate::c::{self, Name};
use crate::program::{Member, TypeId, Variant, VariantPart};
use crate::runtime::Runtime;
use crate::span::Span;
use crate::steps::{Value, VariantCheck, Variants};

fn state(holder: &c::Expr) -> c::Expr {
    holder.clone().member(&Name::word("p2c_state")).address()
}

impl<'p> OperandWriter<'_, 'p> {
    /// Checks or selects the variants around a field, and gives the record that holds it.
    pub(super) fn enter_variants(
        &mut self,
        record: Place<'p>,
        variants: &Variants,
        span: Span,
    ) -> Place<'p> {
        let ty = self.program[variants.field].record;
        let mut record = self.repeatable_place("record", record);
        let mut holder = record.expr.clone();
        let mut fields = self.program.as_record(ty).map(|it| &it.fields);
        let around = self.program.variants_around(variants.field);
        for ((part, index), check) in around.into_iter().zip(&variants.levels) {
            let (number, field) = (int(index as i128), self.file.quoted(span));
            match (check, part.tag) {
                (VariantCheck::Select, _) => self.select(&holder, ty, part, number, span),
                (VariantCheck::Active, _) => {
                    self.emit_check(Runtime::UseVariant, [state(&holder), number, field], span);
                }
                (VariantCheck::ByTag, Some(tag)) => {
                    let place = Place::new(
                        holder.clone().member(&self.file.field_name(tag)),
                        part.tag_type,
                    );
                    let value = self.defined_value(&place, self.program[tag].span);
                    let active = self.variant_number(part, value);
                    self.emit_check(Runtime::CheckVariant, [active, number, field], span);
                }
                (VariantCheck::ByTag | VariantCheck::None, _) => {}
            }
            if variants.are_anchors {
                record.anchors.push(("P2C_VARIANT_PART", state(&holder)));
            }
            holder = self.arm(&holder, ty, &part.variants[index]);
            fields = Some(&part.variants[index].fields);
        }
        let own_part = fields
            .and_then(|it| it.variants.as_ref())
            .filter(|_| variants.is_tag);
        record.tag_of = own_part.map(|part| (part, ty, Box::new(holder)));
        record
    }

    pub(super) fn variant_labels(&mut self, variant: &Variant) -> Members {
        let mut ordinal = |label| {
            self.file
                .spell_constant(label, |writer, value| writer.ordinal(value))
        };
        let mut labels = Members::new();
        for Member { low, high } in &variant.labels {
            labels.push((ordinal(low), high.as_ref().map(&mut ordinal)));
        }
        labels
    }

    fn arm(&mut self, holder: &c::Expr, record: TypeId, variant: &Variant) -> c::Expr {
        self.file
            .arm_name(record, variant)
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
            let labels = self.variant_labels(variant);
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
        let [start, size] = match self.file.has_union(record, part) {
            true => [union.clone().address(), c::Expr::SizeOf(Box::new(union))],
            false => [null(), int(0)],
        };
        self.emit_check(
            Runtime::SelectVariant,
            [state(holder), number, start, size, self.file.quoted(span)],
            span,
        );
    }

    pub fn note_tag_change(&mut self, tag: &Place<'p>, span: Span) {
        if let Some((part, record, holder)) = &tag.tag_of {
            let number = self.variant_number(part, tag.expr.clone());
            self.select(holder, *record, part, number, span);
        }
    }

    pub(super) fn entire(&mut self, record: Place<'p>, span: Span) -> Place<'p> {
        let record = self.repeatable_place("record", record);
        self.emit_check(
            Runtime::CheckEntire,
            [state(&record.expr), self.file.quoted(span)],
            span,
        );
        record
    }

    /// Gives a variant part that has come from a file its state. Without a tag, any variant may be
    /// the one that was written.
    pub fn note_decoded_variant(
        &mut self,
        holder: &c::Expr,
        record: TypeId,
        part: &'p VariantPart,
    ) {
        if self.facts.tracks_variants(record) {
            let tag = part
                .tag
                .map(|tag| holder.clone().member(&self.file.field_name(tag)));
            let number = tag.map_or(c::Expr::Builtin("P2C_ANY_VARIANT"), |tag| {
                self.variant_number(part, tag)
            });
            self.emit(call(Runtime::RestoreVariant, [state(holder), number]));
        }
    }

    /// The structs that hold each variant part of a selection, and the next one, if any.
    fn holders(&mut self, pointer: &Value, selection: &[usize]) -> Vec<(c::Expr, Option<usize>)> {
        let record = self
            .program
            .pointer_domain(pointer.ty)
            .unwrap_or(pointer.ty);
        let address = self.pointer(pointer);
        let (record, ty) = (
            self.program.canonical(record),
            self.file.address_type(record, false),
        );
        let (mut holders, mut next) =
            (Vec::new(), Some(self.keep("record", ty, address).pointee()));
        for (part, index) in self
            .program
            .variants_along(record, selection.iter().copied())
        {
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

    pub(super) fn fix_variants(&mut self, pointer: &Value, selection: &[usize]) {
        for (holder, index) in self.holders(pointer, selection) {
            if let Some(index) = index {
                self.emit(call(
                    Runtime::FixVariant,
                    [state(&holder), int(index as i128)],
                ));
            }
        }
    }

    pub(super) fn check_disposal(&mut self, pointer: &Value, selection: &[usize], span: Span) {
        let holders = self.holders(pointer, selection);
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
                    self.file.quoted(span),
                ],
                span,
            );
        }
    }
}
