//! What `--checks full` tells the runtime, apart from the checks on operands.

use crate::program::{VarId, WithId};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Bookkeeping {
    /// Readies the chain of calls, and the limit of the stack.
    StartChecks,
    /// The activation joins the chain of calls.
    Enter,
    /// It leaves the chain.
    Exit,
    /// A goto out of inner routines has ended their activations.
    Restart,
    /// 6.2.3.5: a variable starts undefined, and a value parameter defined.
    Track(VarId),
    /// 6.8.3.9
    Undefine(VarId),
    /// 6.7.3: a function's result must be defined when it ends.
    CheckResult(VarId),
    /// What the record of a `with` stands on must stay as it is (D.2, D.5, D.6).
    Hold(WithId),
    LetGo(WithId),
    /// After a goto, only these are held.
    KeepHolds(Vec<WithId>),
}
