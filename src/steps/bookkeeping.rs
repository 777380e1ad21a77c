//! What `--checks full` tells the runtime about activations and their variables.

use crate::program::VarId;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bookkeeping {
    /// Readies the chain of calls, and the limit of the stack.
    StartChecks,
    /// The activation joins the chain of calls.
    Enter,
    /// It leaves the chain.
    Exit,
    /// A goto out of inner routines has ended their activations.
    Restart,
    /// 6.2.3.5, 6.8.3.9
    Undefine(VarId),
    /// A value parameter is defined, whatever it looks like.
    Define(VarId),
    /// 6.7.3: a function's result must be defined when it ends.
    CheckResult(VarId),
    /// So many anchors are held no longer.
    LetGo(usize),
    /// After a goto, only so many of the activation's are.
    KeepHolds(usize),
}
