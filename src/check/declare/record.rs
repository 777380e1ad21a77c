//! Record types (6.4.3.3).

use super::DeclarationChecker;
use crate::check::coverage::Coverage;
use crate::check::scope::{Entity, Member};
use crate::check::types::MemberEntry;
use crate::diagnostics::semantic::{self as problem, Kind};
use crate::dialect::{CaseLabels, Feature, Scoping};
use crate::program::{
    self, Field, FieldId, FieldList, Layout, Record, TypeId, TypeKind, Variant, VariantPart,
};
use crate::span::Span;
use crate::syntax::ast::{self, Ident};

/// Where a field is being declared.
pub struct Site {
    pub record: TypeId,
    pub variant_path: Vec<u32>,
    pub is_private: bool,
}

impl DeclarationChecker<'_, '_> {
    pub fn record_type(&mut self, packed: bool, fields: &ast::FieldList, span: Span) -> TypeId {
        let record = self.env.add_type(TypeKind::Invalid, span);
        let mut site = Site {
            record,
            variant_path: Vec::new(),
            is_private: false,
        };
        self.env.open_region(false);
        let fields = self.field_list(fields, &mut site);
        self.env.scopes.close_scope();
        let (layout, object) = (Layout::Natural, None);
        self.env.complete_type(
            record,
            TypeKind::Record(Record {
                fields,
                packed,
                layout,
                object,
            }),
        );
        record
    }

    fn field_list(&mut self, list: &ast::FieldList, site: &mut Site) -> FieldList {
        let sections = list.fixed.iter();
        let fixed = sections
            .flat_map(|section| self.field_section(section, site))
            .collect();
        let variants = list
            .variant_part
            .as_ref()
            .map(|part| self.variant_part(part, site));
        FieldList { fixed, variants }
    }

    pub fn field_section(&mut self, section: &ast::FieldSection, site: &Site) -> Vec<FieldId> {
        let ty = self.declared_type(&section.ty);
        let names = section.names.iter();
        names
            .map(|&name| self.add_field(name, ty, name.span.to(section.span), site))
            .collect()
    }

    fn add_field(&mut self, name: Ident, ty: TypeId, span: Span, site: &Site) -> FieldId {
        let field = FieldId(self.env.program.fields.len() as u32);
        self.env.program.fields.push(Field {
            name: self.env.source.spelling(name).into(),
            span,
            ty,
            record: site.record,
            variant_path: site.variant_path.clone(),
            is_tag: false,
        });
        // Only the standard lets a field hide an outer name from the rest of its record.
        if self.add_member(name, Member::Field(field), site)
            && self.rules().scoping == Scoping::WholeRegion
        {
            self.env.define_here(name, Entity::Placeholder);
        }
        field
    }

    /// Whether the name was still free.
    pub fn add_member(&mut self, name: Ident, member: Member, site: &Site) -> bool {
        let private_to = site.is_private.then_some(self.env.source.module);
        let members = self.env.type_table.members.entry(site.record).or_default();
        if let Some(earlier) = members.get(&name.key).map(|entry| entry.span) {
            self.env.report_duplicate(name, earlier);
            return false;
        }
        members.insert(
            name.key,
            MemberEntry {
                member,
                span: name.span,
                private_to,
            },
        );
        true
    }

    fn variant_part(&mut self, part: &ast::VariantPart, site: &mut Site) -> VariantPart {
        let declared = self.named_type(&part.tag_type);
        let tag_type = self.ordinal_type(declared, "the type of a tag", part.tag_type.span);
        let tag_type = tag_type.unwrap_or(self.env.basic.invalid);
        let tag = part
            .tag
            .map(|name| self.add_field(name, tag_type, name.span.to(part.tag_type.span), site));
        if let Some(tag) = tag {
            self.env.program[tag].is_tag = true;
        }
        let reports_before = self.env.reports.count();
        let mut coverage = Coverage::default();
        let mut labels = Vec::new();
        for variant in &part.variants {
            if variant.labels.is_empty() {
                self.env.require(Feature::CaseDefault, variant.span);
            }
            let ranges = variant.labels.iter();
            let checked =
                ranges.filter_map(|label| self.variant_label(label, tag_type, &mut coverage));
            labels.push(checked.collect::<Vec<_>>());
        }
        if self.env.reports.count() == reports_before
            && labels.iter().all(|labels| !labels.is_empty())
        {
            self.check_complete(&coverage, tag_type, part.span);
        }
        self.index_labels(&labels, site);
        let variants =
            part.variants
                .iter()
                .zip(labels)
                .zip(0..)
                .map(|((variant, labels), index)| {
                    site.variant_path.push(index);
                    let fields = self.field_list(&variant.fields, site);
                    site.variant_path.pop();
                    Variant {
                        labels,
                        fields,
                        span: variant.span,
                    }
                });
        VariantPart {
            tag,
            tag_type,
            variants: variants.collect(),
            span: part.span,
        }
    }

    fn index_labels(&mut self, labels: &[Vec<program::Member>], site: &Site) {
        let mut ranges = Vec::new();
        for (variant, labels) in labels.iter().enumerate() {
            let bounds = labels.iter().filter_map(program::Member::bounds);
            ranges.extend(bounds.map(|(low, high)| (low, high, variant)));
        }
        ranges.sort_unstable();
        let part = (site.record, site.variant_path.clone());
        self.env.type_table.variant_labels.insert(part, ranges);
    }

    fn variant_label(
        &mut self,
        label: &ast::Range,
        tag_type: TypeId,
        coverage: &mut Coverage,
    ) -> Option<program::Member> {
        // Turbo Pascal takes any ordinal constants, and as often as they come.
        let expected = (self.rules().case_labels == CaseLabels::Distinct).then_some(tag_type);
        let (member, low, high) = self.body().case_label(label, expected, "6.4.3.3")?;
        let span = member.low.span;
        if let Some((value, earlier)) = coverage.add(low, high, span).clash
            && self.rules().case_labels == CaseLabels::Distinct
        {
            let report =
                problem::DuplicateVariant(self.types().ordinal_words(value, tag_type)).at(span);
            self.report(report.see(earlier, "its first use"));
        } else if let Some(value) = [low, high]
            .into_iter()
            .find(|&v| !self.types().holds(tag_type, v))
            && !self.types().is_invalid(tag_type)
        {
            let value = self.types().ordinal_words(value, tag_type);
            self.report_lax(
                problem::VariantOutOfRange(value, self.types().describe(tag_type)).at(span),
            );
        }
        Some(member)
    }

    fn check_complete(&mut self, coverage: &Coverage, tag_type: TypeId, span: Span) {
        let bounds = self.env.program.bounds(tag_type);
        if let Some(missing) = bounds.and_then(|(low, high)| coverage.first_gap(low, high)) {
            let missing = self.types().ordinal_words(missing, tag_type);
            self.report_lax(
                problem::VariantMissing(missing, self.types().describe(tag_type)).at(span),
            );
        }
    }
}
