//! The answers to those questions in [`Rules`](super::Rules) that only the checker asks.

use crate::options::Dialect;

/// The names that are predeclared (6.2.2.10), apart from those of the library units.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Vocabulary {
    Standard,
    /// With those of Pascal-P, the DEC-10 and Berkeley.
    Classic,
    Turbo,
}

impl Vocabulary {
    /// The dialect to recommend for a name of this vocabulary.
    pub fn home(self) -> Dialect {
        match self {
            Vocabulary::Standard => Dialect::Iso,
            Vocabulary::Classic => Dialect::Classic,
            Vocabulary::Turbo => Dialect::Turbo,
        }
    }
}

/// What becomes of a breach of the standard that old compilers let pass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LaxBreach {
    Error,
    Warning,
    Accepted,
}

/// Where a definition holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scoping {
    /// In its whole region, even before it (6.2.2.9). A record is the region of its fields.
    WholeRegion,
    /// The same, but a field hides nothing from the rest of its record.
    WholeRegionButFields,
    /// From there on. A parameter hides nothing from the types of the later ones.
    FromDefinition,
}

/// What the parameters of a program's heading do (6.10).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ProgramParameters {
    /// They bind files, and only they declare `input` and `output`.
    Required,
    /// They bind files.
    Optional,
    Ignored,
}

/// When one type can stand for another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TypeMatching {
    /// By name (6.4.1). The packing of sets (6.4.5) and the sections of parameter lists (6.6.3.6)
    /// must agree too.
    Exact,
    ByName,
    /// By structure, except for arrays and records. An object stands for its ancestors.
    ByStructure,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StringModel {
    /// Packed arrays of characters, which go only with their own length (6.4.3.2).
    Fixed,
    /// Up to 255 characters after a length. They are joined with `+`, and mix with characters,
    /// any array of them, and `PChar`.
    Short,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PointerModel {
    /// They can only be followed and tested for equality (6.4.4).
    Opaque,
    /// They are ordered, can be indexed, and can be followed without a domain.
    Addresses,
}

/// What a name of a procedural type is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RoutineVariables {
    /// A parameter, which can only be called or passed on (6.6.3.4).
    Parameters,
    /// A variable that is called wherever it can be. `@` gives the routine that it holds.
    Called,
    /// A variable like any other, which only parentheses call.
    Values,
}

/// Where a function's name, inside the function, is its result and not a call.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OwnName {
    /// Alone before `:=` (6.8.2.2).
    WholeTarget,
    /// Before `:=`, also with selectors.
    Target,
    /// Wherever a variable is needed, or a call would lack its arguments.
    VariableUnlessCallable,
    /// Wherever no arguments follow.
    Variable,
}

impl OwnName {
    pub fn is_variable(self) -> bool {
        matches!(self, OwnName::VariableUnlessCallable | OwnName::Variable)
    }
}

/// Whether `Result` names a function's result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ResultName {
    Absent,
    /// Only where nothing else has that name.
    Fallback,
    Declared,
}

/// The labels of a case-statement or a variant-part.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CaseLabels {
    /// No value may occur twice (6.4.3.3, 6.8.3.5).
    Distinct,
    /// The first arm that matches is taken, and those of variants are any ordinal constants.
    FirstMatch,
}
