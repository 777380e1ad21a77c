//! The limits on what p2c reads, which bound its time, its memory and its stack.

/// The most source text of one compilation, with its units and includes.
pub const MAX_SOURCE_BYTES: usize = 64 << 20;

/// The most includes that one module may expand.
pub const MAX_INCLUDES: usize = 10_000;

/// The most files that may be open through includes at once.
pub const MAX_INCLUDE_DEPTH: usize = 100;

/// How deep statements, expressions, types and routines may be nested, taken together.
pub const MAX_NESTING: usize = 1000;

/// How deep variant parts may be nested. Full checks need code for each pair of levels.
pub const MAX_VARIANT_NESTING: usize = 64;

/// The most operators of an expression, with those of the expressions around it.
pub const MAX_OPERATORS: usize = 20_000;

/// The most tokens of one module.
pub const MAX_TOKENS: usize = 25_000_000;

/// The most syntax errors that are looked for in one module.
pub const MAX_SYNTAX_ERRORS: usize = 1000;

/// The most units of one compilation.
pub const MAX_UNITS: usize = 2000;

/// The longest string literal that a C compiler must accept (C99 5.2.4.1).
pub const LONGEST_C_LITERAL: usize = 4095;
