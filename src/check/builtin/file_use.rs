//! What the whole program's use of files says about the compiler that it was written for.

use crate::check::expr::node;
use crate::check::scope::Entity;
use crate::check::{Checker, Kind, problem};
use crate::dialect::{FileModel, Vocabulary};
use crate::program::{
    Definition, Expr, ExprKind, ModuleKind, Procedure, RoutineId, Stmt, StmtKind, TypeKind, VarId,
    VariableKind,
};
use crate::source::Span;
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

impl Checker<'_> {
    pub fn note_buffer_use(&mut self, span: Span) {
        self.file_use.first_buffer.get_or_insert(span);
    }

    pub fn note_opening_by_name(&mut self) {
        self.file_use.opens_by_name = true;
    }

    pub fn note_opening(&mut self, procedure: Procedure, file: &Expr, span: Span) {
        self.file_use.openings.push(Opening {
            procedure,
            root: self.root(file),
            routine: self.routine(),
            span,
        });
    }

    pub fn note_writing(&mut self, file: &Expr) {
        if let ExprKind::Variable(file) = file.kind {
            self.file_use.written.insert(file);
        }
    }

    pub fn note_naming(&mut self) {
        self.file_use.assigns = true;
    }

    pub fn report_file_use(&mut self) {
        if self.program.rules.files != FileModel::Turbo || self.file_use.opens_by_name {
            return;
        }
        // Among the compilers of the Turbo dialect, only UCSD's has buffer-variables.
        if let Some(span) = self.file_use.first_buffer.filter(|_| !self.lacks_a_unit()) {
            let missing = "buffer variables, `get` or `put`";
            self.error(span, problem::NotInTurbo(missing));
        } else if let Some(span) = self.opening_without_name() {
            let report = problem::NeverNamed(self.quote(span)).at(span);
            self.report(report.advise("a file needs no name only in the standard's dialects"));
        }
    }

    /// The first `Reset` or `Rewrite` that can be reached, if nothing gives any file a name.
    fn opening_without_name(&self) -> Option<Span> {
        let is_whole = self.program.modules.last()?.kind == ModuleKind::Program;
        if self.file_use.assigns || !is_whole || self.unsupported.is_any() || self.has_errors() {
            return None;
        }
        let has_own_files = self.program.variables.iter().any(|variable| {
            matches!(variable.kind, VariableKind::Declared) && self.contents(variable.ty).file
        });
        let reachable = self.reachable_routines();
        let is_nameless = |opening: &&Opening| match opening.root.map(|id| &self.program[id].kind) {
            _ if !reachable[opening.routine.0 as usize] => false,
            Some(VariableKind::Declared) | None => true,
            Some(VariableKind::Parameter(_)) => has_own_files,
            Some(_) => false,
        };
        Some(self.file_use.openings.iter().find(is_nameless)?.span)
    }

    /// Declares `prd` or `prr` for the whole program, if that is the undeclared name.
    pub fn pascal_p_file(&mut self, name: Ident) -> Option<Entity> {
        let key = self.key_text(name);
        if self.rules.vocabulary != Vocabulary::Classic
            || PASCAL_P_FILES.iter().all(|row| row.0 != key)
        {
            return None;
        }
        let mut known = self.file_use.predeclared.iter().copied();
        let known = known.find(|&id| *self.program[id].definition.name == *key);
        Some(Entity::Variable(known.unwrap_or_else(|| {
            let module = &self.program[self.module];
            let definition = Definition {
                name: key.into(),
                span: Span::new(module.heading.end, module.heading.end),
                owner: Some(module.body),
            };
            let file = self.add_variable(definition, self.basic.text, VariableKind::Declared);
            self.file_use.predeclared.push(file);
            self.file_use.undeclared.push(file);
            file
        })))
    }

    /// The statements that open `prd` and `prr`, where the program uses them and does not do so.
    pub fn pascal_p_openings(&mut self, span: Span) -> Vec<Stmt> {
        let mut statements = Vec::new();
        for file in self.program[self.module].parameters.clone() {
            let variable = &self.program[file];
            let mut rows = PASCAL_P_FILES.iter();
            let row = rows.find(|row| variable.definition.name.eq_ignore_ascii_case(row.0));
            if let Some(&(_, procedure)) = row
                && self.rules.vocabulary == Vocabulary::Classic
                && matches!(self.kind(variable.ty), TypeKind::Text)
                && self.needs_opening(file, procedure)
                && self.usage_of(file).first_mention.is_some()
            {
                let file = node(ExprKind::Variable(file), self.basic.text, span);
                let kind = StmtKind::Procedure(procedure, vec![file]);
                statements.push(Stmt { kind, span });
            }
        }
        statements
    }

    /// A standard program may have files of these names too, and must lose no data through it.
    fn needs_opening(&self, file: VarId, preopening: Procedure) -> bool {
        let is_parameter = |id: VarId| matches!(self.program[id].kind, VariableKind::Parameter(_));
        let opens = |procedure, is_it: &dyn Fn(VarId) -> bool| {
            let mut openings = self.file_use.openings.iter();
            openings.any(|it| it.procedure == procedure && it.root.is_some_and(is_it))
        };
        let does = |procedure| opens(procedure, &|id| id == file);
        let may_do = |procedure| does(procedure) || opens(procedure, &is_parameter);
        match preopening {
            Procedure::Reset => {
                let is_undeclared = self.file_use.undeclared.contains(&file);
                !may_do(Procedure::Rewrite) && (is_undeclared || !does(Procedure::Reset))
            }
            _ if may_do(Procedure::Reset) => {
                self.file_use.written.contains(&file) && !may_do(Procedure::Rewrite)
            }
            _ => !does(Procedure::Rewrite),
        }
    }
}
