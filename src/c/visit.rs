//! Finds the names that a piece of C mentions, and how.

use super::{
    Block, Declaration, Expr, Function, Item, Member, Name, Noted, Specifier, Stmt, Type, UnaryOp,
};

/// How a name is used, as the compilers' warnings about unused names see it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Use {
    /// In `sizeof`, or as a type.
    Unevaluated,
    Assigned,
    /// An element is assigned, which reads a pointer but not an array.
    ElementAssigned,
    Read,
}

pub trait Visitor {
    fn name(&mut self, name: &Name, how: Use);

    fn builtin(&mut self, name: &'static str);

    fn item(&mut self, item: &Item) {
        match item {
            Item::Declaration(declaration) => self.declaration(declaration),
            Item::Function(function) => self.function(function),
            Item::Define { value, .. } | Item::Macro(value) => self.expr(value, Use::Read),
            Item::Directive(_) | Item::Empty => {}
        }
    }

    fn function(&mut self, function: &Function) {
        self.ty(&function.result);
        function
            .parameters
            .iter()
            .for_each(|parameter| self.ty(&parameter.node.ty));
        self.block(&function.body);
    }

    fn declaration(&mut self, declaration: &Declaration) {
        match &declaration.specifier {
            Specifier::OfDeclarators => {}
            Specifier::Struct { members, .. } => {
                for member in members {
                    if let Member::Field(field) = &member.node {
                        self.declaration(field);
                    }
                }
            }
            Specifier::Enum { members, .. } => {
                self.read(
                    members
                        .iter()
                        .filter_map(|member| member.node.value.as_ref()),
                );
            }
        }
        for declarator in &declaration.declarators {
            self.ty(&declarator.ty);
            self.read(&declarator.initializer);
        }
    }

    fn ty(&mut self, ty: &Type) {
        match ty {
            Type::Builtin(name) => self.builtin(name),
            Type::Typedef(name) => self.name(name, Use::Unevaluated),
            Type::Struct(_) | Type::Enum(_) | Type::Defined => {}
            Type::Const(inner) | Type::Pointer(inner) => self.ty(inner),
            Type::Array(element, length) => {
                self.ty(element);
                self.read(length.as_deref());
            }
            Type::Function { result, parameters } => {
                self.ty(result);
                parameters.iter().for_each(|(_, ty)| self.ty(ty));
            }
        }
    }

    fn block(&mut self, block: &Block) {
        block.iter().for_each(|stmt| self.stmt(&stmt.node));
    }

    fn stmt(&mut self, stmt: &Stmt) {
        match stmt {
            Stmt::Declaration(declaration) => self.declaration(declaration),
            Stmt::Expr(expr) => self.expr(expr, Use::Read),
            Stmt::If { arms, otherwise } => {
                for Noted {
                    node: (condition, body),
                    ..
                } in arms
                {
                    self.expr(condition, Use::Read);
                    self.block(body);
                }
                otherwise.iter().for_each(|body| self.block(&body.node));
            }
            Stmt::Switch { selector, cases } => {
                self.expr(selector, Use::Read);
                for case in cases {
                    self.read(&case.node.labels);
                    self.block(&case.node.body);
                }
            }
            Stmt::While(condition, body) | Stmt::DoWhile(body, condition) => {
                self.expr(condition, Use::Read);
                self.block(body);
            }
            Stmt::For(looping) => {
                looping.start.iter().for_each(|start| self.stmt(start));
                self.read(looping.condition.iter().chain(&looping.step));
                self.block(&looping.body);
            }
            Stmt::Block(body) => self.block(body),
            Stmt::Return(value) => self.read(value),
            Stmt::Label(_) | Stmt::Goto(_) | Stmt::Break | Stmt::Continue | Stmt::Empty => {}
        }
    }

    fn read<'e>(&mut self, exprs: impl IntoIterator<Item = &'e Expr>) {
        exprs
            .into_iter()
            .for_each(|expr| self.expr(expr, Use::Read));
    }

    fn expr(&mut self, expr: &Expr, how: Use) {
        match expr {
            Expr::Name(name) => self.name(name, how),
            Expr::Builtin(name) => self.builtin(name),
            Expr::Int(_) | Expr::Number(_) | Expr::Char(_) | Expr::String(_) => {}
            Expr::Unary(UnaryOp::PostIncrement | UnaryOp::PostDecrement, target) => {
                self.expr(target, Use::Assigned);
            }
            Expr::Unary(_, operand) => self.expr(operand, Use::Read),
            Expr::Binary(_, left, right) => self.read([&**left, &**right]),
            Expr::Assign(_, target, value) => {
                self.expr(target, Use::Assigned);
                self.expr(value, Use::Read);
            }
            Expr::Conditional(parts) => self.read(parts.iter()),
            Expr::Comma(parts) => self.read(parts),
            Expr::Call(function, arguments) => {
                self.read([&**function].into_iter().chain(arguments))
            }
            Expr::Index(array, index) => {
                self.expr(
                    array,
                    if how == Use::Assigned {
                        Use::ElementAssigned
                    } else {
                        how
                    },
                );
                self.expr(index, Use::Read);
            }
            Expr::Member(whole, _) => self.expr(whole, how),
            Expr::Cast(ty, operand) | Expr::Compound(ty, operand) => {
                self.ty(ty);
                self.expr(operand, Use::Read);
            }
            Expr::SizeOf(operand) => self.expr(operand, Use::Unevaluated),
            Expr::Type(ty) => self.ty(ty),
            Expr::Commented(element) => self.expr(&element.value, how),
            Expr::Braces(values) => self.read(values.iter().map(|(_, value)| value)),
        }
    }
}
