//! Goes through the program, and notes each way in which it can see the bytes of a variable.

use rustc_hash::{FxHashMap, FxHashSet};

use super::counts::{Measure, measured_buffers};
use super::graph::{Cause, Fact, Graph, Reference, Target};
use super::places::Reach;
use crate::analysis::walk::{self, Access, Part};
use crate::program::{
    Body, Call, Callee, Expr, ExprKind, Function, Initializer, Kin, Passing, Procedure, Program,
    Role, RoutineId, Stmt, StmtKind, TypeId, TypeKind, VarId, VariableKind, WithId,
};
use crate::span::Span;

pub struct Survey<'p> {
    pub program: &'p Program,
    pub graph: Graph,
    pub withs: FxHashMap<WithId, &'p Expr>,
    /// The variables whose address is taken.
    pub addressed: FxHashSet<VarId>,
    /// Each variable-access that gets another name.
    pub references: Vec<(&'p Expr, Reference)>,
    /// The domains of pointers that become a `Pointer` or are made of one, with a place of each.
    pub pooled: FxHashMap<Kin, Span>,
    /// Whether any is made of one.
    pub is_pool_used: bool,
    /// The routines that are used as values.
    pub passed_routines: Vec<RoutineId>,
    /// A place where a `Pointer` or a routine becomes a procedural value of some other type.
    pub code_cast: Option<Span>,
    /// The variables of C's whose address is taken, each with its type.
    pub addressed_externals: Vec<(TypeId, Span)>,
    pub takes_segments: bool,
    pub writes_characters: bool,
    pub drives_text: bool,
    /// The operand of the last conversion.
    converted: Option<&'p Expr>,
    /// In format 1, each `SizeOf`.
    pub sizes: Vec<&'p Expr>,
    /// What cannot be translated.
    pub obstacles: Vec<Cause>,
}

impl<'p> Survey<'p> {
    pub fn of(program: &'p Program) -> Survey<'p> {
        let mut survey = Survey {
            program,
            graph: Graph::default(),
            withs: FxHashMap::default(),
            addressed: FxHashSet::default(),
            references: Vec::new(),
            pooled: FxHashMap::default(),
            is_pool_used: false,
            passed_routines: Vec::new(),
            code_cast: None,
            addressed_externals: Vec::new(),
            takes_segments: false,
            writes_characters: false,
            drives_text: false,
            converted: None,
            sizes: Vec::new(),
            obstacles: Vec::new(),
        };
        let is_frozen = |&ty: &TypeId| program.stays_natural(ty) || program.has_full_reals(ty);
        survey.graph.frozen = program
            .type_ids()
            .filter(is_frozen)
            .map(|it| program.kin(it))
            .collect();
        for variable in &program.variables {
            match &variable.kind {
                VariableKind::Absolute(target) => {
                    survey.overlay(target, variable.ty, "`absolute` lays another type over it");
                    survey.drives_text |= survey.opens_text(target, variable.ty);
                    survey.part(Part::Expr(target, Access::Escape));
                }
                VariableKind::Initialized(value) => survey.initializer(value),
                _ => {}
            }
        }
        for (id, block) in walk::blocks(program) {
            survey.join_slot(id);
            (block.statements.iter()).for_each(|it| survey.part(Part::Stmt(it)));
        }
        survey
    }

    fn initializer(&mut self, initializer: &'p Initializer) {
        match initializer {
            Initializer::Value(value) => self.part(Part::Expr(value, Access::Read)),
            Initializer::Array(elements) => elements.iter().for_each(|it| self.initializer(it)),
            Initializer::Record(fields) => fields.iter().for_each(|it| self.initializer(&it.1)),
        }
    }

    fn part(&mut self, part: Part<'p>) {
        let program = self.program;
        match part {
            Part::Stmt(stmt) => {
                self.statement(stmt);
                walk::statement_parts(program, stmt, &mut |it| self.part(it));
            }
            Part::Expr(expr, access) => {
                self.expression(expr);
                if let ExprKind::Reinterpret(file) = &expr.kind {
                    self.drives_text |= access != Access::Read && self.opens_text(file, expr.ty);
                }
                if let ExprKind::Deref(pointer) | ExprKind::Index { array: pointer, .. } =
                    &expr.kind
                {
                    self.writes_characters |= access.may_write() && self.is_text_pointer(pointer);
                }
                walk::expression_parts(program, expr, access, &mut |it| self.part(it));
            }
            Part::Call(call) => self.call(call),
        }
    }

    fn opens_text(&self, file: &Expr, record: TypeId) -> bool {
        let program = self.program;
        program.opens_file(file.ty, record)
            && !matches!(program.kind(file.ty), TypeKind::File { .. })
    }

    /// Whether it may lead to the characters of a literal.
    fn is_text_pointer(&self, pointer: &Expr) -> bool {
        let is_array = matches!(&pointer.kind, ExprKind::Convert(it) if it.value.is_none() && self.program.is_sequence(it.ty));
        (self.program.pointer_domain(pointer.ty)).is_some_and(|it| self.program.is_character(it))
            && !is_array
    }

    fn statement(&mut self, stmt: &'p Stmt) {
        match &stmt.kind {
            StmtKind::With { id, record, .. } => _ = self.withs.insert(*id, record),
            StmtKind::Update { target, .. } => self.step_pointer(target),
            StmtKind::New { pointer, .. } if self.target(pointer) == Some(Target::Untyped) => {
                self.see(Fact::Raw, "it goes through a `Pointer`", stmt.span);
            }
            StmtKind::Read { file, targets, .. } => self.transfer(file, targets.iter()),
            StmtKind::Write { file, items, .. } => {
                self.transfer(file, items.iter().map(|it| &it.value))
            }
            StmtKind::Procedure(Procedure::GetMem, arguments) => {
                self.allocation(&arguments[0], &arguments[1]);
            }
            StmtKind::Procedure(Procedure::BlockRead | Procedure::BlockWrite, arguments) => {
                // The count is of records, which can have any size.
                let words = "it goes through `BlockRead` or `BlockWrite`";
                let reach = match self.is_size_of(&arguments[2], &arguments[1]) {
                    true => Reach::Itself,
                    false => Reach::Beyond,
                };
                self.expose_buffer(&arguments[1], reach, words);
            }
            _ => {}
        }
    }

    /// A `file of Boolean` passes on the very bytes of its items.
    fn transfer(&mut self, file: &Expr, items: impl Iterator<Item = &'p Expr>) {
        let program = self.program;
        if matches!(*program.kind(file.ty), TypeKind::File { component: Some(it) } if program.kin(it) == Kin::Boolean(1))
        {
            items.for_each(|it| self.take_address(it));
        }
    }

    fn is_size_of(&self, count: &Expr, buffer: &Expr) -> bool {
        let size = self.program.turbo_size(buffer.ty);
        size > 1 && count.ordinal() == Some(size.into())
    }

    fn expression(&mut self, expr: &'p Expr) {
        match &expr.kind {
            ExprKind::Convert(operand) | ExprKind::Cast(operand) => {
                self.converted = Some(operand);
                self.conversion(operand, expr);
            }
            ExprKind::Reinterpret(operand) => {
                self.overlay(operand, expr.ty, "a cast lays another type over it");
            }
            ExprKind::Address(place) => {
                self.refer(place, Reference::Domain(self.program.kin(place.ty)));
                // It is a `Pointer`, unless it is converted at once.
                let is_converted = self.converted.is_some_and(|it| std::ptr::eq(it, expr));
                if let Some(from) = self.target(expr).filter(|_| !is_converted) {
                    self.retarget(from, Target::Untyped, expr.span);
                }
            }
            ExprKind::Deref(pointer) if self.target(pointer) == Some(Target::Untyped) => {
                self.see(Fact::Raw, "it goes through a `Pointer`", expr.span);
            }
            ExprKind::Index { array: pointer, .. } => self.step_pointer(pointer),
            ExprKind::Binary(op, pointer, _) if !op.is_relation() => self.step_pointer(pointer),
            &ExprKind::SizeOf(_) if self.program.has_first_format() => self.sizes.push(expr),
            &ExprKind::Routine(id) => {
                self.passed_routines.push(id);
                for &parameter in &self.program[id].parameters {
                    let any = Reference::Callback(self.program.kin(self.program[parameter].ty));
                    self.forward(any, Reference::Parameter(parameter));
                }
            }
            ExprKind::Function(Function::ScanEqual | Function::ScanUnequal, arguments) => {
                self.expose(
                    &arguments[2],
                    Reach::Beyond,
                    "`scan` goes through its bytes",
                );
            }
            _ => {}
        }
    }

    pub fn see(&mut self, fact: Fact, words: &'static str, span: Span) {
        self.graph.assert(fact, Cause { words, span });
    }

    fn allocation(&mut self, pointer: &Expr, size: &Expr) {
        let words = "`GetMem` is given a size that is not a number of times its `SizeOf`";
        match self.program.pointer_domain(pointer.ty) {
            Some(domain) if Measure::of_block(self.program, domain, size).is_some() => {}
            Some(domain) => self.see(Fact::Bytes(self.program.kin(domain)), words, size.span),
            None => self.see(Fact::Raw, "it goes through a `Pointer`", pointer.span),
        }
    }

    /// The bytes of `variable` are used as a `ty`.
    fn overlay(&mut self, variable: &'p Expr, ty: TypeId, words: &'static str) {
        let program = self.program;
        let is_plain = |ty| {
            matches!(
                program.kin(ty),
                Kin::Ordinal(_) | Kin::Character | Kin::File
            )
        };
        let is_element = program.kin(program.stored_element(ty)) == program.kin(variable.ty)
            && program.turbo_size(ty) == program.turbo_size(variable.ty);
        if program.opens_file(variable.ty, ty) {
            self.takes_segments = true;
            return self.see(Fact::Bytes(program.kin(ty)), words, variable.span);
        } else if let Some((from, to)) = self.target(variable).zip(self.target_of(ty)) {
            self.retype(variable.ty, ty, variable.span);
            self.convert(from, to, variable.span);
            return self.convert(to, from, variable.span);
        } else if program.kin(variable.ty) == program.kin(ty) {
            self.share_file([variable.ty, ty], variable.span);
            return self.take_address(variable);
        } else if is_element {
            // A lone variable is passed for an open array.
            self.join_elements(ty);
            return self.take_address(variable);
        }
        let fits =
            program.turbo_size(ty) <= program.turbo_size(variable.ty) && !program.is_stretched(ty);
        if !(fits && is_plain(ty) && is_plain(variable.ty)) {
            let reach = if fits { Reach::Itself } else { Reach::Beyond };
            self.expose(variable, reach, words);
            self.see(Fact::Bytes(program.kin(ty)), words, variable.span);
        }
    }

    /// One file variable has these two types, if they are files.
    fn share_file(&mut self, types: [TypeId; 2], span: Span) {
        let components = types.map(|ty| match *self.program.kind(ty) {
            TypeKind::File { component } => component.map(|it| self.program.kin(it)),
            _ => None,
        });
        if let [Some(one), Some(other)] = components
            && one != other
        {
            for kin in [one, other] {
                self.see(
                    Fact::Bytes(kin),
                    "its file is also a file of another type",
                    span,
                );
            }
        }
    }

    fn call(&mut self, call: &'p Call) {
        let program = self.program;
        let routine = match &call.callee {
            &Callee::Routine(id) => Some(id),
            Callee::Indirect(_) => None,
            Callee::Method {
                receiver, method, ..
            } => {
                if let Some(object) = receiver {
                    self.refer(object, Reference::Domain(program.kin(object.ty)));
                }
                Some(*method)
            }
        };
        if let Some(id) = routine.filter(|&id| matches!(program[id].body, Body::External { .. })) {
            return self.external_call(id, call);
        }
        let formals = walk::formals(program, &call.callee);
        for (position, (argument, (passing, ty))) in call.arguments.iter().zip(formals).enumerate()
        {
            let formal = match routine {
                Some(id) => Reference::Parameter(program[self.slot(id)].parameters[position]),
                None => Reference::Callback(program.kin(ty)),
            };
            match program.kind(ty) {
                TypeKind::Untyped => {
                    self.expose(argument, Reach::Beyond, "it is passed without its type");
                }
                TypeKind::Conformant { .. } => {
                    self.join_elements(argument.ty);
                    self.refer(argument, formal);
                }
                _ if passing == Passing::Var => {
                    self.refer(argument, formal);
                    self.pass_pointer(argument, ty, formal);
                }
                _ if program.is_structured(ty) => self.references.push((argument, formal)),
                _ => {}
            }
        }
    }

    fn external_call(&mut self, id: RoutineId, call: &'p Call) {
        let (program, role) = (self.program, self.program.role(id));
        let measured = role.and_then(|it| measured_buffers(program, it, &call.arguments));
        if let Some((_, containers)) = measured {
            let [first, last] = [0, containers.len() - 1].map(|it| program.kin(containers[it]));
            containers
                .iter()
                .for_each(|&it| self.join_open_elements(it));
            return self.graph.equate(Fact::Bytes(first), Fact::Bytes(last));
        }
        let (count, words) = match role {
            Some(Role::Fill) => (call.arguments.get(1), "`FillChar` counts its bytes"),
            Some(Role::Move) => (call.arguments.get(2), "`Move` counts its bytes"),
            _ => (None, "it is passed without its type"),
        };
        // The first argument is the only one that the library's routines on strings change.
        self.writes_characters |= matches!(program[id].body, Body::External { is_pure: false, .. })
            && call
                .arguments
                .first()
                .is_some_and(|it| self.is_text_pointer(it));
        self.takes_segments |= matches!(role, Some(Role::Segment | Role::Offset));
        if role == Some(Role::MakesPointer) {
            self.make_pointer(Target::Untyped, call.span);
            self.see(Fact::Far(Target::Untyped), "`Ptr` makes it", call.span);
        }
        for (argument, &formal) in call.arguments.iter().zip(&program[id].parameters) {
            match program.kind(program[formal].ty) {
                TypeKind::Untyped => {
                    let size = program.turbo_size(argument.ty).into();
                    let reach = match count.and_then(Expr::ordinal) {
                        Some(count) if count <= size => Reach::Itself,
                        _ => Reach::Beyond,
                    };
                    match count {
                        Some(_) => self.expose_buffer(argument, reach, words),
                        None => self.expose(argument, reach, words),
                    }
                }
                TypeKind::Conformant { .. } => self.join_elements(argument.ty),
                _ => {}
            }
        }
    }

    /// The library reads or writes a count of bytes there.
    fn expose_buffer(&mut self, buffer: &'p Expr, reach: Reach, words: &'static str) {
        if self.program.is_file_type(buffer.ty) {
            let (words, span) = ("access to the inside of a file variable", buffer.span);
            self.obstacles.push(Cause { words, span });
        }
        self.expose(buffer, reach, words);
    }

    /// The first method in the place that `routine` has in the table, or else itself.
    fn slot(&self, routine: RoutineId) -> RoutineId {
        (self.program.method(routine).and_then(|it| it.slot)).unwrap_or(routine)
    }

    /// A call of a virtual method may reach each that overrides it.
    fn join_slot(&mut self, routine: RoutineId) {
        let (program, slot) = (self.program, self.slot(routine));
        let pairs = program[slot]
            .parameters
            .iter()
            .zip(&program[routine].parameters);
        for (&first, &own) in pairs.filter(|_| slot != routine) {
            self.forward(Reference::Parameter(first), Reference::Parameter(own));
        }
    }

    /// What is passed for `outer` may arrive as `inner`.
    fn forward(&mut self, outer: Reference, inner: Reference) {
        self.graph.imply(Fact::Viewed(outer), Fact::Viewed(inner));
        self.graph.imply(Fact::Overrun(inner), Fact::Overrun(outer));
    }
}
