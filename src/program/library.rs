//! What the passes must know of the library's routines and variables. Their declarations in
//! `runtime-c/units/` say it, so no pass goes by a name.

use super::{Body, Function, Program, RoutineId, TypeId, VarId};

/// The meaning of a library routine that some pass treats specially: `role '...'` on its heading.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Copies a count of bytes between two untyped variables.
    Move,
    /// Fills a count of bytes of an untyped variable.
    Fill,
    /// Goes to a record of a file.
    Seek,
    /// Takes or gives a number of records, in some other way.
    CountsRecords,
    /// Cuts a file off at its position.
    Truncate,
    /// Deletes the file that UCSD's `close(f, purge)` has closed.
    Purge,
    /// Gives a file variable its name or its device.
    AssignsName,
    /// Returns and clears the status of the last file operation.
    IoResult,
    /// The variable that holds what is called when the program ends, after an error too.
    ExitProcedure,
    /// Finds one string in another.
    FindsSubstring,
    /// Tells how much of the heap is free.
    MeasuresHeap,
    /// Makes a pointer of a segment and an offset.
    MakesPointer,
    /// Gives that part of the address of a variable.
    Segment,
    Offset,
    /// Fills its last argument, a `SearchRec`.
    FindsFiles,
    /// Stands for a required function where a program passes that as an argument.
    Passable(Function),
}

impl Role {
    /// The role that a heading spells so.
    pub fn named(word: &str) -> Option<Role> {
        Some(match word {
            "move" => Role::Move,
            "fill" => Role::Fill,
            "seek" => Role::Seek,
            "counts records" => Role::CountsRecords,
            "truncate" => Role::Truncate,
            "purge" => Role::Purge,
            "assigns name" => Role::AssignsName,
            "io result" => Role::IoResult,
            "exit procedure" => Role::ExitProcedure,
            "finds substring" => Role::FindsSubstring,
            "measures heap" => Role::MeasuresHeap,
            "makes pointer" => Role::MakesPointer,
            "segment" => Role::Segment,
            "offset" => Role::Offset,
            "finds files" => Role::FindsFiles,
            "passable sin" => Role::Passable(Function::Sin),
            "passable cos" => Role::Passable(Function::Cos),
            "passable exp" => Role::Passable(Function::Exp),
            "passable arctan" => Role::Passable(Function::ArcTan),
            "passable ln" => Role::Passable(Function::Ln),
            "passable sqrt" => Role::Passable(Function::Sqrt),
            _ => return None,
        })
    }

    /// Whether it needs a file of records, which a text file is not.
    pub fn counts_records(self) -> bool {
        matches!(self, Role::Seek | Role::CountsRecords | Role::Truncate)
    }
}

/// The external variables that some pass treats specially.
#[derive(Clone, Copy, Debug, Default)]
pub struct KnownVariables {
    pub input: VarId,
    pub output: VarId,
    /// The file of Berkeley's `message`.
    pub messages: Option<VarId>,
    /// Holds what [`Role::IoResult`] returns, and is declared with that role.
    pub io_result: Option<VarId>,
    pub exit_procedure: Option<VarId>,
    /// The type of the variables that [`Role::FindsFiles`] fills.
    pub search_record: Option<TypeId>,
}

impl Program {
    pub fn role(&self, routine: RoutineId) -> Option<Role> {
        match self[routine].body {
            Body::External { role, .. } => role,
            Body::Block(_) => None,
        }
    }

    /// The first routine that has this role, if its unit is in use.
    pub fn routine_with(&self, role: Role) -> Option<RoutineId> {
        let mut routines = (0..self.routines.len() as u32).map(RoutineId);
        routines.find(|&id| self.role(id) == Some(role))
    }
}
