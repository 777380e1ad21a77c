//! What the whole program's use of files says about the compiler that it was written for.

use super::environment::Environment;
use super::expr::node;
use super::scope::Entity;
use crate::diagnostics::semantic::{self as problem, Kind};
use crate::dialect::{FileModel, Vocabulary};
use crate::program::{
    Definition, Expr, ExprKind, ModuleKind, Procedure, RoutineId, Stmt, StmtKind, TypeKind, VarId,
    VariableKind,
};
use crate::span::Span;
use crate::syntax::ast::Ident;
use rustc_hash::FxHashSet;

/// The files that Pascal-P predeclares, and how it opens them before the program starts.
const PASCAL_P_FILES: [(&str, Procedure); 2] =
    [("prd", Procedure::Reset), ("prr", Procedure::Rewrite)];

#[derive(Default)]
pub struct FileUse {
    /// The first buffer-variable, `get` or `put`.
    first_buffer: Option<Span>,
    /// It has UCSD's `reset(f, name)`.
    opens_by_name: bool,
    /// It calls `Assign` or the like.
    assigns: bool,
    openings: Vec<Opening>,
    /// The variables that a `write` names as its file.
    written: FxHashSet<VarId>,
    /// Those of Pascal-P's files that the program uses and neither declares nor has in its heading.
    pub predeclared: Vec<VarId>,
    /// Those, and the files that only the heading names.
    pub undeclared: Vec<VarId>,
}

/// A `reset` or a `rewrite`.
struct Opening {
    procedure: Procedure,
    /// The variable that the file is, or is a part of.
    root: Option<VarId>,
    routine: RoutineId,
    span: Span,
}

impl FileUse {
    pub fn note_buffer_use(&mut self, span: Span) {
        self.first_buffer.get_or_insert(span);
    }

    pub fn note_opening_by_name(&mut self) {
        self.opens_by_name = true;
    }

    pub fn note_writing(&mut self, file: &Expr) {
        if let ExprKind::Variable(file) = file.kind {
            self.written.insert(file);
        }
    }

    pub fn note_naming(&mut self) {
        self.assigns = true;
    }
}

impl Environment<'_> {
    pub fn note_opening(&mut self, procedure: Procedure, file: &Expr, span: Span) {
        self.file_use.openings.push(Opening {
            procedure,
            root: self.usage.root(&self.program, file),
            routine: self.blocks.routine(),
            span,
        });
    }
}

pub fn report_file_use(env: &mut Environment) {
    if env.program.rules.files != FileModel::Turbo || env.file_use.opens_by_name {
        return;
    }
    // Among the compilers of the Turbo dialect, only UCSD's has buffer-variables.
    if let Some(span) = env.file_use.first_buffer.filter(|_| !env.lacks_a_unit()) {
        let missing = "buffer variables, `get` or `put`";
        env.reports.error(span, problem::NotInTurbo(missing));
    } else if let Some(span) = opening_without_name(env) {
        let report = problem::NeverNamed(env.source.quote(span)).at(span);
        env.reports
            .add(report.advise("a file needs no name only in the standard's dialects"));
    }
}

/// The first `Reset` or `Rewrite` that can be reached, if nothing gives any file a name.
fn opening_without_name(env: &Environment) -> Option<Span> {
    let is_whole = env.program.modules.last()?.kind == ModuleKind::Program;
    if env.file_use.assigns || !is_whole || env.unsupported.is_any() || env.reports.has_errors() {
        return None;
    }
    let has_own_files = env.program.variables.iter().any(|variable| {
        matches!(variable.kind, VariableKind::Declared) && env.types().contents(variable.ty).file
    });
    let reachable = env.routines.reachable(&env.program, env.source.parsed);
    let is_nameless = |opening: &&Opening| match opening.root.map(|id| &env.program[id].kind) {
        _ if !reachable[opening.routine.0 as usize] => false,
        Some(VariableKind::Declared) | None => true,
        Some(VariableKind::Parameter(_)) => has_own_files,
        Some(_) => false,
    };
    Some(env.file_use.openings.iter().find(is_nameless)?.span)
}

/// Declares `prd` or `prr` for the whole program, if that is the undeclared name.
pub fn pascal_p_file(env: &mut Environment, name: Ident) -> Option<Entity> {
    let key = env.source.key_text(name);
    if env.source.rules.vocabulary != Vocabulary::Classic
        || PASCAL_P_FILES.iter().all(|row| row.0 != key)
    {
        return None;
    }
    let mut known = env.file_use.predeclared.iter().copied();
    let known = known.find(|&id| *env.program[id].definition.name == *key);
    Some(Entity::Variable(known.unwrap_or_else(|| {
        let module = &env.program[env.source.module];
        let definition = Definition {
            name: key.into(),
            span: Span::new(module.heading.end, module.heading.end),
            owner: Some(module.body),
        };
        let file = env.add_variable(definition, env.basic.text, VariableKind::Declared);
        env.file_use.predeclared.push(file);
        env.file_use.undeclared.push(file);
        file
    })))
}

/// The statements that open `prd` and `prr`, where the program uses them and does not do so.
pub fn pascal_p_openings(env: &mut Environment, span: Span) -> Vec<Stmt> {
    let mut statements = Vec::new();
    for file in env.program[env.source.module].parameters.clone() {
        let variable = &env.program[file];
        let mut rows = PASCAL_P_FILES.iter();
        let row = rows.find(|row| variable.definition.name.eq_ignore_ascii_case(row.0));
        if let Some(&(_, procedure)) = row
            && env.source.rules.vocabulary == Vocabulary::Classic
            && matches!(env.types().kind(variable.ty), TypeKind::Text)
            && needs_opening(env, file, procedure)
            && env.usage.of(file).first_mention.is_some()
        {
            let file = node(ExprKind::Variable(file), env.basic.text, span);
            let kind = StmtKind::Procedure(procedure, vec![file]);
            statements.push(Stmt { kind, span });
        }
    }
    statements
}

/// A standard program may have files of these names too, and must lose no data through it.
fn needs_opening(env: &Environment, file: VarId, preopening: Procedure) -> bool {
    let is_parameter = |id: VarId| matches!(env.program[id].kind, VariableKind::Parameter(_));
    let opens = |procedure, is_it: &dyn Fn(VarId) -> bool| {
        let mut openings = env.file_use.openings.iter();
        openings.any(|it| it.procedure == procedure && it.root.is_some_and(is_it))
    };
    let does = |procedure| opens(procedure, &|id| id == file);
    let may_do = |procedure| does(procedure) || opens(procedure, &is_parameter);
    match preopening {
        Procedure::Reset => {
            let is_undeclared = env.file_use.undeclared.contains(&file);
            !may_do(Procedure::Rewrite) && (is_undeclared || !does(Procedure::Reset))
        }
        _ if may_do(Procedure::Reset) => {
            env.file_use.written.contains(&file) && !may_do(Procedure::Rewrite)
        }
        _ => !does(Procedure::Rewrite),
    }
}
