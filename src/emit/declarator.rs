//! Spells types and declarators, which C writes around the name (C99 6.7.5).

use super::expression::Speller;
use super::precedence::Precedence;
use super::wrap::Style;
use crate::c::{Declaration, Declarator, Name, Type};

impl Speller {
    /// `int32_t (*name)[3]`, or without a name `int32_t (*)[3]`.
    pub fn typed_name(&mut self, ty: &Type, name: Option<&Name>) {
        self.specifier(ty);
        if name.is_some() || has_pointer(ty) {
            self.push(" ");
        }
        self.before_name(ty);
        if let Some(name) = name {
            self.name(name);
        }
        self.after_name(ty);
    }

    /// All that follows the storage class, or the braces of a type that is defined in place.
    pub fn declarators(&mut self, declaration: &Declaration) {
        let Some(first) = declaration.declarators.first() else {
            return;
        };
        self.specifier(&first.ty);
        self.push(" ");
        match &declaration.declarators[..] {
            [only] => self.declarator(only),
            several => self.list(Style::Arguments, several, Self::declarator),
        }
    }

    fn declarator(&mut self, declarator: &Declarator) {
        let target = |speller: &mut Self| {
            speller.before_name(&declarator.ty);
            speller.name(&declarator.name);
            speller.after_name(&declarator.ty);
        };
        match &declarator.initializer {
            Some(value) => self.assignment(None, value, target),
            None => target(self),
        }
    }

    pub fn parameters<T>(&mut self, parameters: &[T], spell: impl Fn(&mut Self, &T)) {
        self.push("(");
        match parameters.is_empty() {
            true => self.push("void"),
            false => self.list(Style::Arguments, parameters, spell),
        }
        self.push(")");
    }

    /// The type that is left when pointers, arrays and functions are taken away.
    pub fn specifier(&mut self, ty: &Type) {
        match ty {
            Type::Builtin(name) => self.builtin(name),
            Type::Typedef(name) => self.name(name),
            Type::Struct(tag) => {
                self.push("struct ");
                self.name(tag);
            }
            Type::Enum(tag) => {
                self.push("enum ");
                self.name(tag);
            }
            Type::Defined => {}
            Type::Const(inner) => match element(inner) {
                Type::Pointer(_) => self.specifier(inner),
                Type::Defined => self.push(" const"),
                _ => {
                    self.push("const ");
                    self.specifier(inner);
                }
            },
            Type::Pointer(inner) | Type::Array(inner, _) | Type::Function { result: inner, .. } => {
                self.specifier(inner);
            }
        }
    }

    pub fn before_name(&mut self, ty: &Type) {
        match ty {
            Type::Pointer(target) => {
                self.before_name(target);
                self.push(if has_suffix(target) { "(*" } else { "*" });
            }
            Type::Const(inner) => {
                self.before_name(inner);
                if matches!(element(inner), Type::Pointer(_)) {
                    self.push("const ");
                }
            }
            Type::Array(inner, _) | Type::Function { result: inner, .. } => self.before_name(inner),
            _ => {}
        }
    }

    pub fn after_name(&mut self, ty: &Type) {
        match ty {
            Type::Pointer(target) => {
                if has_suffix(target) {
                    self.push(")");
                }
                self.after_name(target);
            }
            Type::Const(inner) => self.after_name(inner),
            Type::Array(element, length) => {
                self.push("[");
                if let Some(length) = length {
                    self.operand(length, Precedence::Conditional);
                }
                self.push("]");
                self.after_name(element);
            }
            Type::Function { result, parameters } => {
                self.parameters(parameters, |speller, (name, ty)| {
                    speller.typed_name(ty, name.as_ref());
                });
                self.after_name(result);
            }
            _ => {}
        }
    }
}

/// What a qualifier on the type applies to: an array passes it on to its elements.
fn element(ty: &Type) -> &Type {
    match ty {
        Type::Array(inner, _) => element(inner),
        _ => ty,
    }
}

fn has_suffix(ty: &Type) -> bool {
    match ty {
        Type::Const(inner) => has_suffix(inner),
        _ => matches!(ty, Type::Array(..) | Type::Function { .. }),
    }
}

fn has_pointer(ty: &Type) -> bool {
    match ty {
        Type::Const(inner) | Type::Array(inner, _) => has_pointer(inner),
        _ => matches!(ty, Type::Pointer(_)),
    }
}
