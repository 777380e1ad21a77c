//! Scopes, types, constants and every static rule: from the syntax tree to the checked program.
//!
//! Checking goes on after an error. What could not be checked gets the invalid type, which every
//! rule accepts in silence, so that one mistake gives one message. `incomplete` sees to it that
//! there is one.

mod builtin;
mod compatible;
mod declare;
mod describe;
mod expr;
mod incomplete;
mod layout;
mod modules;
mod required;
mod scope;
mod stmt;
mod types;
mod unsupported;
mod usage;

use crate::diagnostics::semantic::{self as problem, Kind};
use crate::diagnostics::{Report, Severity};
use crate::dialect::{Feature, LaxBreach, Rules};
use crate::options::{Dialect, Options};
use crate::program::{LabelId, ModuleId, Program, RoutineId, Stmt, TypeId, VarId};
use crate::source::Span;
use crate::syntax::Parsed;
use crate::syntax::ast::{Ident, LabelKey};
use rustc_hash::FxHashMap;

/// The program is complete only if no report is an error.
pub fn check(parsed: &Parsed, dialect: Dialect, options: &Options) -> (Program, Vec<Report>) {
    let mut checker = Checker::new(parsed, dialect, options);
    checker.modules();
    if let Some(lists) = checker.borrow_parameter_lists() {
        checker = Checker::new(parsed, dialect, options);
        checker.listless.borrowed = lists;
        checker.modules();
    } else if let Some(choice) = checker.choose_layouts() {
        // Sizes are constants that other types depend on, so new layouts need a new pass.
        checker = Checker::new(parsed, dialect, options);
        checker.layouts.choice = choice;
        checker.modules();
    }
    checker.report_foreign_sizes();
    checker.report_file_use();
    checker.report_unassigned_variables();
    checker.report_unexplained();
    checker.report_unsupported();
    checker.reports.sort_by_key(|report| report.span.start);
    // The arguments of a listless parameter's first call are checked twice.
    let key = |it: &mut Report| (it.span, it.message.clone());
    checker.reports.dedup_by_key(key);
    (checker.program, checker.reports)
}

struct Checker<'a> {
    parsed: &'a Parsed,
    options: &'a Options,
    dialect: Dialect,
    /// Those of the current module.
    rules: Rules,
    program: Program,
    reports: Vec<Report>,
    module: ModuleId,
    /// The blocks that enclose the text being checked, the innermost last.
    frames: Vec<Frame>,
    /// The expression that is being checked must have a value now.
    in_constant: bool,
    file_use: builtin::FileUse,
    incomplete: incomplete::Incomplete,
    listless: declare::Listless<'a>,
    scopes: scope::Scopes,
    basic: required::BasicTypes,
    types: types::TypeTables,
    routines: Vec<declare::RoutineState>,
    labels: Vec<stmt::LabelState>,
    usage: usage::Usage,
    layouts: layout::Layouts,
    unsupported: unsupported::Places,
}

/// The state of a block that is being checked.
struct Frame {
    routine: RoutineId,
    labels: FxHashMap<LabelKey, LabelId>,
    /// The labels met on statements so far, in order.
    sited: Vec<LabelId>,
    /// The routines and methods whose bodies must follow in this block.
    promised: Vec<RoutineId>,
    /// What gives the initialised variables their values, in each activation.
    prologue: Vec<Stmt>,
    /// The constants that those values are copied from, until they have their declarations.
    hidden: Vec<VarId>,
    loop_depth: u32,
}

impl Frame {
    fn new(routine: RoutineId) -> Frame {
        Frame {
            routine,
            labels: FxHashMap::default(),
            sited: Vec::new(),
            promised: Vec::new(),
            prologue: Vec::new(),
            hidden: Vec::new(),
            loop_depth: 0,
        }
    }
}

impl<'a> Checker<'a> {
    fn new(parsed: &'a Parsed, dialect: Dialect, options: &'a Options) -> Checker<'a> {
        let mut checker = Checker {
            parsed,
            options,
            dialect,
            rules: dialect.rules(),
            program: Program {
                rules: dialect.program_rules(options.dialect.is_some()),
                integer: TypeId(0),
                open_string: None,
                known: Default::default(),
                modules: Vec::new(),
                order: Vec::new(),
                constants: Vec::new(),
                types: Vec::new(),
                extents: Vec::new(),
                fields: Vec::new(),
                variables: Vec::new(),
                routines: Vec::new(),
                labels: Vec::new(),
            },
            reports: Vec::new(),
            module: ModuleId(0),
            frames: Vec::new(),
            in_constant: false,
            file_use: Default::default(),
            incomplete: Default::default(),
            listless: Default::default(),
            scopes: Default::default(),
            basic: Default::default(),
            types: Default::default(),
            routines: Vec::new(),
            labels: Vec::new(),
            usage: Default::default(),
            layouts: Default::default(),
            unsupported: Default::default(),
        };
        checker.declare_required();
        checker
    }

    fn in_library(&self) -> bool {
        self.parsed.modules[self.module.0 as usize].is_library
    }

    fn frame(&mut self) -> &mut Frame {
        self.frames.last_mut().expect("a block is open")
    }

    fn routine(&self) -> RoutineId {
        self.frames.last().expect("a block is open").routine
    }

    /// Whether the routine's block is, or encloses, the current one.
    fn is_inside(&self, routine: RoutineId) -> bool {
        self.frames.iter().any(|frame| frame.routine == routine)
    }

    fn spelling(&self, name: Ident) -> String {
        self.parsed.names.text(name.spelling).to_owned()
    }

    fn key_text(&self, name: Ident) -> &'a str {
        self.parsed.names.text(name.key)
    }

    /// The source text of a span, shortened to fit in a message.
    fn quote(&self, span: Span) -> String {
        const LONGEST: u32 = 40;
        let end = span.end.min(span.start + LONGEST);
        let text = self.parsed.sources.text(Span::new(span.start, end));
        let words = text.split_whitespace().collect::<Vec<_>>().join(" ");
        if end < span.end { words + "..." } else { words }
    }

    fn report(&mut self, mut report: Report) {
        if !self.rules.cites_clauses {
            report.clause = None;
        }
        self.reports.push(report);
    }

    fn has_errors(&self) -> bool {
        self.reports.iter().any(|it| it.severity == Severity::Error)
    }

    fn error(&mut self, span: Span, kind: impl Kind) {
        self.report(kind.at(span));
    }

    /// Reports the breach of a rule that old compilers did not enforce.
    fn report_lax(&mut self, mut report: Report) {
        match self.rules.lax_breach {
            LaxBreach::Error => {}
            LaxBreach::Warning => report.severity = Severity::Warning,
            LaxBreach::Accepted => return,
        }
        self.report(report);
    }

    /// Whether the dialect has the feature; if not, its use at `span` is refused.
    fn require(&mut self, feature: Feature, span: Span) -> bool {
        let has = self.dialect.has(feature) || self.in_library();
        if !has {
            self.refuse_extension(
                feature.words().into(),
                feature.clause(),
                feature.dialects()[0],
                span,
            );
        }
        has
    }

    fn refuse_extension(&mut self, what: String, clause: &'static str, home: Dialect, span: Span) {
        let report = problem::Extension(what, self.dialect.words()).at(span);
        self.report(
            report
                .under(clause)
                .advise(format!("`--dialect {}` accepts it", home.flag())),
        );
    }
}
