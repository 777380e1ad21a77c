//! Turbo Pascal's object types.

use super::DeclarationChecker;
use super::record::Site;
use crate::check::isolation::Isolate;
use crate::check::routines::Progress;
use crate::check::scope::{Entity, Member};
use crate::diagnostics::semantic::{self as problem, Kind};
use crate::dialect::Feature;
use crate::program::{
    Declaration, DeclarationKind, Definition, FieldList, Layout, Method, Object, Passing, Record,
    RoutineId, RoutineKind, TypeId, TypeKind, VariableKind,
};
use crate::syntax::ast::{self, DirectiveKind, QualifiedName};

impl DeclarationChecker<'_, '_> {
    pub fn object_definition(
        &mut self,
        item: &ast::TypeDefinition,
        object: &ast::ObjectType,
    ) -> TypeId {
        let span = item.ty.span;
        self.env.require(Feature::Object, span);
        let (parent, unsupported) = self.isolated(|checker| checker.ancestor(object.parent?));
        let ty = match unsupported {
            Some(construct) => self.env.opaque_type(construct, span),
            None => self.env.add_type(TypeKind::Invalid, span),
        };
        self.env.program[ty].definition = Some(self.env.definition(item.name));
        // The headings of its methods may mention the type.
        self.env.define(item.name, Entity::Type(ty));
        if parent.is_some() == object.parent.is_some() {
            self.object_members(ty, parent, &object.members);
        }
        ty
    }

    fn ancestor(&mut self, name: QualifiedName) -> Option<TypeId> {
        let ty = self.type_name(name);
        let ty = self.env.usable(ty, name.span);
        if self.types().object(ty).is_none() && !self.types().is_invalid(ty) {
            self.error(name.span, problem::NotAnObject(self.types().describe(ty)));
        }
        self.types().object(ty).map(|_| ty)
    }

    fn object_members(&mut self, ty: TypeId, parent: Option<TypeId>, members: &[ast::Member]) {
        let inherited = parent.and_then(|parent| self.types().object(parent));
        let has_method_table = inherited.is_some_and(|parent| parent.has_method_table);
        let mut object = Object {
            parent,
            methods: Vec::new(),
            has_method_table,
        };
        // The headings of its methods see a type with no fields, which nothing else may use.
        self.env.program[ty].kind = TypeKind::Record(Record {
            fields: FieldList::default(),
            packed: false,
            layout: Layout::Natural,
            object: None,
        });
        self.unfinished.object = Some(ty);
        let mut fields = FieldList::default();
        for member in members {
            let site = Site {
                record: ty,
                variant_path: Vec::new(),
                is_private: member.is_private,
            };
            match &member.kind {
                ast::MemberKind::Fields(section) => {
                    fields.fixed.extend(self.field_section(section, &site))
                }
                ast::MemberKind::Method(heading) => {
                    use ast::RoutineKind::{Constructor, Destructor};
                    object.has_method_table |= matches!(heading.kind, Constructor | Destructor)
                        || heading.has(DirectiveKind::Virtual);
                    object
                        .methods
                        .push(self.method_heading(heading, parent, &site));
                }
            }
        }
        self.unfinished.object = None;
        let record = Record {
            fields,
            packed: false,
            layout: Layout::Natural,
            object: Some(object),
        };
        self.env.complete_type(ty, TypeKind::Record(record));
    }

    fn method_heading(
        &mut self,
        heading: &ast::Heading,
        parent: Option<TypeId>,
        site: &Site,
    ) -> RoutineId {
        let id = self.new_routine(heading);
        let definition = Definition {
            name: "Self".into(),
            span: heading.name.span,
            owner: Some(id),
        };
        let this = self.env.add_variable(
            definition,
            site.record,
            VariableKind::Parameter(Passing::Var),
        );
        let slot = heading
            .has(DirectiveKind::Virtual)
            .then(|| self.slot(id, heading, parent));
        self.env.program[id].kind = RoutineKind::Method(Method {
            object: site.record,
            this,
            is_constructor: heading.kind == ast::RoutineKind::Constructor,
            slot,
        });
        self.add_member(heading.name, Member::Method(id), site);
        if heading.has(DirectiveKind::Abstract) {
            self.env.routines.state(id).progress = Progress::Abstract;
            self.env.program[id].body = Self::stopping_body("an abstract method", heading.span);
        } else {
            self.pending.promised.push(id);
        }
        id
    }

    /// The method that first declared the entry of the method table that `id` fills.
    fn slot(&mut self, id: RoutineId, heading: &ast::Heading, parent: Option<TypeId>) -> RoutineId {
        let inherited = parent.and_then(|parent| self.types().member(parent, heading.name.key));
        let Some(Member::Method(overridden)) = inherited else {
            return id;
        };
        let Some(slot) = self
            .env
            .program
            .method(overridden)
            .and_then(|method| method.slot)
        else {
            return id;
        };
        self.overrides.push((id, overridden, heading.span));
        // A call of the inherited method may arrive here.
        self.env.routines.state(overridden).callees.push(id);
        slot
    }

    /// This waits for the end of the type-definition-part, where all pointers have their domains.
    pub(super) fn check_overrides(&mut self) {
        for (id, overridden, heading) in std::mem::take(&mut self.overrides) {
            if !self.types().congruent(
                self.env.routines.signature_of(id),
                self.env.routines.signature_of(overridden),
            ) {
                let name = self.env.program[id].definition.name.to_string();
                let inherited = self.env.program[overridden].definition.span;
                let report = problem::OverrideDiffers(name).at(heading);
                self.report(report.see(inherited, "the inherited method"));
            }
        }
    }

    /// Declarations for the methods of a new object type that have no body in the source.
    pub fn abstract_methods(&self, ty: TypeId) -> Vec<Declaration> {
        let object = self
            .types()
            .object(ty)
            .filter(|_| self.env.program.canonical(ty) == ty);
        let methods = object.into_iter().flat_map(|object| &object.methods);
        methods
            .filter(|&&id| self.env.routines.is_abstract(id))
            .map(|&id| Declaration {
                kind: DeclarationKind::Routine(id),
                span: self.env.program[id].definition.span,
            })
            .collect()
    }

    /// The method that `procedure Owner.Name` gives a body.
    pub fn implemented_method(&mut self, owner: ast::Ident, name: ast::Ident) -> Option<RoutineId> {
        let qualified = QualifiedName {
            qualifier: None,
            name: owner,
            span: owner.span,
        };
        let (ty, _) = self.isolated(|checker| checker.ancestor(qualified));
        let ty = self.env.program.canonical(ty?);
        let entry = self
            .env
            .type_table
            .members
            .get(&ty)
            .and_then(|members| members.get(&name.key));
        match entry.map(|entry| entry.member) {
            Some(Member::Method(id)) if self.env.routines.awaits_body(id) => return Some(id),
            Some(Member::Method(id)) => self
                .env
                .report_duplicate(name, self.env.program[id].definition.span),
            _ => self.env.report_no_member(ty, name),
        }
        None
    }
}
