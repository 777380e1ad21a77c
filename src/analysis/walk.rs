//! The parts of each statement and expression, in the order of their evaluation.

use crate::program::{
    Block, Body, Call, Callee, Expr, ExprKind, Function, Passing, Procedure, Program, RoutineId,
    Stmt, StmtKind, TypeId, TypeKind, VarId, Variable, VariableKind, WriteItem,
};

/// What is done to a variable-access.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Access {
    Read,
    Write,
    /// Read and then written, in place.
    Update,
    /// Passed as a `var` argument: it may be read and written under another name.
    Reference,
    /// Its address is kept, or its bytes are seen as another type.
    Escape,
    /// Only found, as by `with`.
    Locate,
}

impl Access {
    pub fn may_read(self) -> bool {
        !matches!(self, Access::Write | Access::Locate)
    }

    pub fn may_write(self) -> bool {
        !matches!(self, Access::Read | Access::Locate)
    }
}

pub enum Part<'p> {
    Expr(&'p Expr, Access),
    /// Comes after the call's arguments.
    Call(&'p Call),
    Stmt(&'p Stmt),
}

type Visit<'v, 'p> = &'v mut dyn FnMut(Part<'p>);

/// Every routine and module body that is written in Pascal.
pub fn blocks(program: &Program) -> impl Iterator<Item = (RoutineId, &Block)> {
    (0..)
        .map(RoutineId)
        .zip(&program.routines)
        .filter_map(|(id, routine)| match &routine.body {
            Body::Block(block) => Some((id, block)),
            Body::External { .. } => None,
        })
}

/// How each argument of a call is passed, and as what type.
pub fn formals(program: &Program, callee: &Callee) -> Vec<(Passing, TypeId)> {
    match callee {
        Callee::Routine(routine)
        | Callee::Method {
            method: routine, ..
        } => {
            let formal = |&id: &VarId| (passing(&program[id]), program[id].ty);
            program[*routine].parameters.iter().map(formal).collect()
        }
        Callee::Indirect(value) => match program.kind(value.ty) {
            TypeKind::Routine(signature) => signature
                .parameters
                .iter()
                .map(|formal| (formal.passing, formal.ty))
                .collect(),
            _ => Vec::new(),
        },
    }
}

pub fn passing(variable: &Variable) -> Passing {
    match variable.kind {
        VariableKind::Parameter(passing) => passing,
        _ => Passing::Value,
    }
}

/// Calls `visit` on `stmt` and on every statement inside it.
pub fn each_statement<'p>(program: &Program, stmt: &'p Stmt, visit: &mut dyn FnMut(&'p Stmt)) {
    visit(stmt);
    statement_parts(program, stmt, &mut |part| {
        if let Part::Stmt(inner) = part {
            each_statement(program, inner, visit);
        }
    });
}

#[deny(clippy::wildcard_enum_match_arm)]
pub fn expression_parts<'p>(
    program: &Program,
    expr: &'p Expr,
    access: Access,
    visit: Visit<'_, 'p>,
) {
    use Access::*;
    match &expr.kind {
        ExprKind::Index { array, index } => {
            let is_pointer = matches!(program.kind(array.ty), TypeKind::Pointer(_));
            visit(Part::Expr(array, if is_pointer { Read } else { access }));
            visit(Part::Expr(index, Read));
        }
        ExprKind::Field { record, .. } => visit(Part::Expr(record, access)),
        ExprKind::Buffer(file) => visit(Part::Expr(file, Locate)),
        ExprKind::Reinterpret(place) | ExprKind::Address(place) => visit(Part::Expr(place, Escape)),
        ExprKind::Convert(operand) if matches!(program.kind(expr.ty), TypeKind::Pointer(_)) => {
            // An array of characters converts to a `PChar` by giving its address.
            let is_array = matches!(program.kind(operand.ty), TypeKind::Array { .. });
            visit(Part::Expr(operand, if is_array { Escape } else { Read }));
        }
        ExprKind::Deref(operand)
        | ExprKind::Convert(operand)
        | ExprKind::Cast(operand)
        | ExprKind::Unary(_, operand) => visit(Part::Expr(operand, Read)),
        ExprKind::Binary(_, left, right) => read_all([&**left, &**right], visit),
        ExprKind::Set(members) => {
            read_all(
                members
                    .iter()
                    .flat_map(|m| std::iter::once(&m.low).chain(&m.high)),
                visit,
            );
        }
        ExprKind::Call(call) | ExprKind::New(Some(call)) => call_parts(program, call, visit),
        ExprKind::Function(Function::ScanEqual | Function::ScanUnequal, arguments) => {
            with_accesses(arguments, &[Read, Read, Escape], visit);
        }
        ExprKind::Function(_, arguments) | ExprKind::Array(arguments) => read_all(arguments, visit),
        ExprKind::Literal
        | ExprKind::Constant(_)
        | ExprKind::Variable(_)
        | ExprKind::WithRecord(_)
        | ExprKind::Routine(_)
        | ExprKind::SizeOf(_)
        | ExprKind::TypeOf(_)
        | ExprKind::New(None)
        | ExprKind::Invalid => {}
    }
}

/// How a call uses the argument for a formal of this kind.
pub fn argument_access(program: &Program, passing: Passing, ty: TypeId) -> Access {
    match (passing, program.kind(ty)) {
        (_, TypeKind::Untyped) => Access::Escape,
        (Passing::Var, _) => Access::Reference,
        _ => Access::Read,
    }
}

pub fn call_parts<'p>(program: &Program, call: &'p Call, visit: Visit<'_, 'p>) {
    match &call.callee {
        Callee::Indirect(value) => visit(Part::Expr(value, Access::Read)),
        Callee::Method {
            receiver: Some(object),
            ..
        } => visit(Part::Expr(object, Access::Reference)),
        _ => {}
    }
    for (argument, (passing, ty)) in call.arguments.iter().zip(formals(program, &call.callee)) {
        visit(Part::Expr(argument, argument_access(program, passing, ty)));
    }
    visit(Part::Call(call));
}

#[deny(clippy::wildcard_enum_match_arm)]
pub fn statement_parts<'p>(program: &Program, stmt: &'p Stmt, visit: Visit<'_, 'p>) {
    use Access::*;
    match &stmt.kind {
        StmtKind::Labeled(_, inner) => visit(Part::Stmt(inner)),
        StmtKind::Compound(body) => body.iter().for_each(|inner| visit(Part::Stmt(inner))),
        StmtKind::Assign { target, value } => {
            visit(Part::Expr(value, Read));
            visit(Part::Expr(target, Write));
        }
        StmtKind::Update {
            target, operand, ..
        } => {
            visit(Part::Expr(operand, Read));
            visit(Part::Expr(target, Update));
        }
        StmtKind::Call(call) => call_parts(program, call, visit),
        StmtKind::Discard(value) => visit(Part::Expr(value, Read)),
        StmtKind::If { arms, otherwise } => {
            for arm in arms {
                visit(Part::Expr(&arm.condition, Read));
                visit(Part::Stmt(&arm.body));
            }
            otherwise
                .iter()
                .for_each(|part| visit(Part::Stmt(&part.body)));
        }
        StmtKind::Case {
            selector,
            arms,
            otherwise,
        } => {
            visit(Part::Expr(selector, Read));
            arms.iter().for_each(|arm| visit(Part::Stmt(&arm.body)));
            otherwise
                .iter()
                .for_each(|part| visit(Part::Stmt(&part.body)));
        }
        StmtKind::While { condition, body } => {
            visit(Part::Expr(condition, Read));
            visit(Part::Stmt(body));
        }
        StmtKind::Repeat { body, condition } => {
            body.iter().for_each(|inner| visit(Part::Stmt(inner)));
            visit(Part::Expr(condition, Read));
        }
        StmtKind::For(looping) => {
            read_all([&looping.first, &looping.last], visit);
            visit(Part::Stmt(&looping.body));
        }
        StmtKind::With { record, body, .. } => {
            visit(Part::Expr(record, Locate));
            visit(Part::Stmt(body));
        }
        StmtKind::Read { file, targets, .. } => {
            visit(Part::Expr(file, Update));
            targets
                .iter()
                .for_each(|target| visit(Part::Expr(target, Write)));
        }
        StmtKind::Write { file, items, .. } => {
            visit(Part::Expr(file, Update));
            read_all(items.iter().flat_map(item_operands), visit);
        }
        StmtKind::Str { item, target } => {
            read_all(item_operands(item), visit);
            visit(Part::Expr(target, Write));
        }
        StmtKind::New {
            pointer,
            constructor,
            ..
        } => {
            visit(Part::Expr(pointer, Write));
            constructor
                .iter()
                .for_each(|call| call_parts(program, call, visit));
        }
        StmtKind::Dispose {
            pointer,
            destructor,
            ..
        } => {
            visit(Part::Expr(pointer, Read));
            destructor
                .iter()
                .for_each(|call| call_parts(program, call, visit));
        }
        StmtKind::Procedure(procedure, arguments) => {
            with_accesses(arguments, procedure_accesses(*procedure), visit);
        }
        StmtKind::Empty
        | StmtKind::Goto(_)
        | StmtKind::Break
        | StmtKind::Continue
        | StmtKind::Exit(_)
        | StmtKind::Fail
        | StmtKind::Unsupported { .. } => {}
    }
}

/// Whether a statement may call the functions that the program has put into a `TextRec`.
pub fn may_call_driver(program: &Program, stmt: &Stmt) -> bool {
    program.memory.drives_text
        && match &stmt.kind {
            StmtKind::Read { .. } | StmtKind::Write { .. } | StmtKind::Procedure(..) => true,
            StmtKind::Call(call) => {
                matches!(call.callee, Callee::Routine(id) if program.is_library_routine(id))
            }
            _ => false,
        }
}

/// How a procedure uses its first arguments; it reads any others.
pub fn procedure_accesses(procedure: Procedure) -> &'static [Access] {
    use Access::*;
    match procedure {
        Procedure::Reset
        | Procedure::Rewrite
        | Procedure::Get
        | Procedure::Put
        | Procedure::Page
        | Procedure::Close
        | Procedure::Flush
        | Procedure::BreakIn
        | Procedure::SetPos
        | Procedure::LineLimit
        | Procedure::Delete => &[Update],
        Procedure::Pack => &[Read, Read, Write],
        Procedure::Unpack | Procedure::Insert | Procedure::Argv => &[Read, Update],
        Procedure::Mark | Procedure::Date | Procedure::Time | Procedure::GetMem => &[Write],
        Procedure::BlockRead | Procedure::BlockWrite => &[Update, Escape, Read, Write],
        Procedure::Val => &[Read, Write, Write],
        Procedure::Halt | Procedure::Release | Procedure::Remove | Procedure::FreeMem => &[],
    }
}

fn item_operands(item: &WriteItem) -> impl Iterator<Item = &Expr> {
    std::iter::once(&item.value)
        .chain(&item.width)
        .chain(&item.decimals)
}

fn read_all<'p>(operands: impl IntoIterator<Item = &'p Expr>, visit: Visit<'_, 'p>) {
    operands
        .into_iter()
        .for_each(|operand| visit(Part::Expr(operand, Access::Read)));
}

fn with_accesses<'p>(arguments: &'p [Expr], accesses: &[Access], visit: Visit<'_, 'p>) {
    for (position, argument) in arguments.iter().enumerate() {
        visit(Part::Expr(
            argument,
            accesses.get(position).copied().unwrap_or(Access::Read),
        ));
    }
}

/// Whether `part`, or any part inside it, passes `test`. The search leaves out the parts, and all
/// inside them, that `enters` refuses.
pub fn any_part(
    program: &Program,
    part: Part,
    enters: &dyn Fn(&Part) -> bool,
    test: &dyn Fn(&Part) -> bool,
) -> bool {
    let mut found = test(&part);
    let mut visit =
        |inner: Part| found = found || enters(&inner) && any_part(program, inner, enters, test);
    match part {
        Part::Expr(expr, access) => expression_parts(program, expr, access, &mut visit),
        Part::Stmt(stmt) => statement_parts(program, stmt, &mut visit),
        Part::Call(_) => {}
    }
    found
}
