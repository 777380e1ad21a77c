//! The functions that turn a component into its bytes in a file and back, for the types whose
//! bytes in memory will not do.

use super::{OperandWriter, Place};
use crate::c::build::{
    boolean, braces, call, declaration, declarator, int, library_call, local, name, null, size_of,
};
use crate::c::{self, Name, Noted};
use crate::lower::declare::Entity;
use crate::lower::declare::file_images::{has_named_parts, image_type};
use crate::program::{FieldList, Kin, Layout, TypeId, TypeKind, Variant};
use crate::runtime::Runtime;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Direction {
    Encode,
    Decode,
}

impl<'p> OperandWriter<'_, 'p> {
    /// The address of the `p2c_codec` for a component type.
    pub(super) fn codec(&mut self, component: TypeId) -> c::Expr {
        let ty = self.program.canonical(component);
        self.file.types.hint = "component".into();
        let codec = self.file.type_part(ty, "codec");
        if self.file.output.is_first_use(Entity::OfType(ty, "codec")) {
            let [encode, decode] = [Direction::Encode, Direction::Decode]
                .map(|direction| self.define_coder(ty, direction));
            let stored = match image_type(self.file, ty, Layout::Natural) {
                record @ c::Type::Struct(_) => size_of(record),
                _ => int(self.facts.file_size(ty).into()),
            };
            let value = braces([self.byte_size(ty), stored, name(&encode), name(&decode)]);
            let declared = declarator(
                &codec,
                c::Type::Builtin("p2c_codec").constant(),
                Some(value),
            );
            self.file
                .output
                .declare(declaration(c::Storage::Static, vec![declared]));
        }
        name(&codec).address()
    }

    fn define_coder(&mut self, ty: TypeId, direction: Direction) -> Name {
        let is_encode = direction == Direction::Encode;
        let own_name = self
            .file
            .type_part(ty, if is_encode { "encode" } else { "decode" });
        let interrupted = std::mem::take(&mut self.body);
        let was_in_own_function = std::mem::take(&mut self.file.is_in_own_function);
        let [image, variable, item] =
            ["bytes", "variable", "item"].map(|hint| self.fresh_name(hint));
        let item_type = self.file.address_type(ty, is_encode);
        let loses_const = is_encode && !self.file.can_be_const(ty);
        let address = if loses_const {
            name(&variable).cast(item_type.clone())
        } else {
            name(&variable)
        };
        self.push(local(&item, item_type, Some(address)));
        let parts = self.named_parts(ty, name(&image), direction);
        self.code(self.at_address(name(&item), ty), parts, direction);
        let mut parameters = vec![
            declarator(
                &image,
                c::Type::BYTE.constant_if(!is_encode).pointer(),
                None,
            )
            .into(),
            declarator(
                &variable,
                c::Type::VOID.constant_if(is_encode).pointer(),
                None,
            )
            .into(),
        ];
        if !is_encode {
            parameters.reverse();
        }
        let coder = std::mem::replace(&mut self.body, interrupted);
        self.file.add_function(
            c::Function {
                storage: c::Storage::Static,
                unused: false,
                name: own_name.clone(),
                result: c::Type::VOID,
                parameters,
                body: coder.block,
            }
            .into(),
            coder.own_names,
        );
        self.file.is_in_own_function = was_in_own_function;
        own_name
    }

    /// The bytes of a whole component, as a variable of its `image_type`.
    fn named_parts(&mut self, ty: TypeId, bytes: c::Expr, direction: Direction) -> c::Expr {
        if !has_named_parts(self.file, ty, Layout::Natural) {
            return bytes;
        }
        let (start, is_array) = match image_type(self.file, ty, Layout::Natural) {
            c::Type::Array(element, _) => (*element, true),
            record => (record, false),
        };
        let (image, pointer) = (
            self.fresh_name("image"),
            start.constant_if(direction == Direction::Decode).pointer(),
        );
        self.push(local(&image, pointer.clone(), Some(bytes.cast(pointer))));
        if is_array {
            name(&image)
        } else {
            name(&image).pointee()
        }
    }

    /// Copies between `part` and its `image`.
    fn code(&mut self, part: Place<'p>, image: c::Expr, direction: Direction) {
        let (ty, size) = (
            part.ty,
            self.image_size(&image, self.facts.file_size(part.ty)),
        );
        let is_encode = direction == Direction::Encode;
        match self.program.kind(ty) {
            _ if self.facts.file_size(ty) == 0 => {}
            _ if self.facts.is_flat(ty, part.layout) => {
                self.code_bytes(self.address(part), image, size, direction)
            }
            TypeKind::Array {
                index,
                element,
                layout,
                ..
            } => {
                let visible = self.body.visible_names();
                let (counter, count) = (self.fresh_name("i"), self.file.element_count(*index));
                let image = image.index(name(&counter));
                let element = Place {
                    expr: part.expr.clone().index(name(&counter)),
                    ty: *element,
                    layout: *layout,
                    ..part
                };
                let body = self.inner_block(|this| this.code(element, image, direction));
                let (condition, step) = (
                    name(&counter).binary(c::BinaryOp::Less, count),
                    name(&counter).unary(c::UnaryOp::PostIncrement),
                );
                let start = local(&counter, c::Type::INT32, Some(int(0)));
                self.push(c::Stmt::For(Box::new(c::For {
                    start: Some(start),
                    condition: Some(condition),
                    step: Some(step),
                    body,
                })));
                self.body.forget_names(visible);
            }
            TypeKind::Record(record) => {
                if let Some(parent) = self.program.parent_object(ty) {
                    let base = image.clone().member(&Name::word("base"));
                    self.code(self.ancestor_part(part.clone(), parent), base, direction);
                }
                self.code_fields(&part, &record.fields, part.expr.clone(), image, direction);
            }
            TypeKind::String { .. } if is_encode => {
                self.copy_into(Place::new(image, ty), part.expr, false)
            }
            _ if self.is_truth(ty) && is_encode => self.emit(image.index(int(0)).assign(part.expr)),
            _ if self.is_truth(ty) => {
                let mut bytes =
                    (0..self.facts.file_size(ty)).map(|it| image.clone().index(int(it.into())));
                let first = bytes.next().unwrap_or(int(0));
                let bits = bytes.fold(first, |all, it| all.binary(c::BinaryOp::BitOr, it));
                self.emit(part.expr.assign(bits.binary(c::BinaryOp::NotEqual, int(0))));
            }
            TypeKind::Real(_) if is_encode => self.store_bytes(ty, image, part.expr),
            TypeKind::Real(_) => {
                let value = self.load_bytes(ty, image);
                self.emit(part.expr.assign(value));
            }
            TypeKind::Pointer(_) | TypeKind::Routine(_)
                if self.facts.has_turbo_files() && !self.program.has_first_format() =>
            {
                let stored = match direction {
                    Direction::Encode => call(
                        Runtime::StorePointer,
                        [image, part.expr.cast(c::Type::Builtin("uintptr_t"))],
                    ),
                    Direction::Decode => part
                        .expr
                        .assign(call(Runtime::LoadPointer, [image]).cast(self.file.c_type(ty))),
                };
                self.emit(stored);
            }
            // In format 1 the four bytes only tell nil from the rest.
            TypeKind::Pointer(_) | TypeKind::Routine(_)
                if self.facts.has_turbo_files() && is_encode =>
            {
                self.emit(
                    image
                        .index(int(0))
                        .assign(part.expr.binary(c::BinaryOp::NotEqual, null())),
                );
            }
            TypeKind::Pointer(_) if !self.facts.has_turbo_files() => {
                let size = self.byte_size(ty);
                self.code_bytes(self.address(part), image, size, direction);
            }
            kind => {
                let (whole, address) = (self.byte_size(ty), self.address(part.clone()));
                if !is_encode && !matches!(kind, TypeKind::String { .. }) {
                    self.emit(library_call("memset", [address.clone(), int(0), whole]));
                }
                let start = if let TypeKind::Set { .. } = kind {
                    self.stored_bytes(part.expr, ty).0
                } else {
                    address
                };
                self.code_bytes(start, image, size, direction);
            }
        }
    }

    /// The image of a whole component is only an address.
    fn image_size(&self, image: &c::Expr, size: u64) -> c::Expr {
        match image {
            c::Expr::Name(_) => int(size.into()),
            _ => c::Expr::SizeOf(Box::new(image.clone())),
        }
    }

    fn is_truth(&self, ty: TypeId) -> bool {
        matches!(self.program.kin(ty), Kin::Boolean(_))
    }

    fn inner_block(&mut self, write: impl FnOnce(&mut Self)) -> c::Block {
        let outer = self.body.open_block();
        write(self);
        self.body.close_block(outer)
    }

    fn code_bytes(
        &mut self,
        address: c::Expr,
        image: c::Expr,
        size: c::Expr,
        direction: Direction,
    ) {
        self.emit(library_call(
            "memcpy",
            if direction == Direction::Encode {
                [image, address, size]
            } else {
                [address, image, size]
            },
        ));
    }

    /// `holder` is the struct or union of which the fields are members.
    fn code_fields(
        &mut self,
        record: &Place<'p>,
        fields: &'p FieldList,
        holder: c::Expr,
        image: c::Expr,
        direction: Direction,
    ) {
        let layout = self.program.inner_layout(record.ty);
        let alignment = record.alignment.within(layout);
        for id in fields
            .fixed
            .iter()
            .copied()
            .chain(fields.variants.as_ref().and_then(|part| part.tag))
            .filter(|&id| self.program.void_offset(id).is_none())
        {
            let (member, ty) = (self.file.field_name(id), self.program[id].ty);
            let expr = holder.clone().member(&member);
            self.code(
                Place {
                    expr,
                    ty,
                    layout,
                    alignment,
                    ..record.clone()
                },
                image.clone().member(&member),
                direction,
            );
        }
        if let Some(part) = fields
            .variants
            .as_ref()
            .filter(|_| direction == Direction::Decode)
        {
            self.note_decoded_variant(&holder, record.ty, part);
        }
        let Some(part) = fields
            .variants
            .as_ref()
            .filter(|part| self.file.has_union(record.ty, part))
        else {
            return;
        };
        let [union, image] = [holder.clone(), image].map(|it| it.member(&Name::word("as")));
        if self.facts.variants_size(part) == 0 {
            return;
        }
        if self.facts.is_stored_as_union(part) {
            return self.code_bytes(
                union.clone().address(),
                image,
                c::Expr::SizeOf(Box::new(union)),
                direction,
            );
        }
        if self.facts.has_file_bytes(part) {
            let (start, size) = (
                call(Runtime::Unaligned, [union.address()]),
                c::Expr::SizeOf(Box::new(image.clone())),
            );
            return self.code_bytes(start, image, size, direction);
        }
        let code_variant = |this: &mut Self, variant: &'p Variant| {
            let name = this.file.arm_name(record.ty, variant);
            let [arm, image] =
                [&union, &image].map(|it| name.iter().fold(it.clone(), c::Expr::member));
            this.inner_block(|this| {
                this.code_fields(record, &variant.fields, arm, image, direction)
            })
        };
        let Some(tag) = part.tag else {
            let largest = part
                .variants
                .iter()
                .rev()
                .max_by_key(|variant| self.facts.fields_size(&variant.fields));
            let block = largest.map(|variant| code_variant(self, variant));
            return self.body.block.extend(block.into_iter().flatten());
        };
        let selector = holder.member(&self.file.field_name(tag));
        let selector = self.typed_ordinal(selector, part.tag_type);
        let (mut arms, mut otherwise) = (Vec::new(), None);
        for variant in &part.variants {
            let (labels, block) = (self.variant_labels(variant), code_variant(self, variant));
            match labels.is_empty() {
                true => otherwise = Some(block.into()),
                false => arms.push(Noted::from((self.is_among(&selector, labels), block))),
            }
        }
        arms.retain(|arm| otherwise.is_some() || !arm.node.1.is_empty());
        if arms.is_empty() {
            arms.push((boolean(false), Vec::new()).into());
        }
        self.push(c::Stmt::If { arms, otherwise });
    }
}
