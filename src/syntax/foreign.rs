//! The dialects that the constructs which p2c cannot translate come from.

pub const DEC_10: &str = "DEC-10 Pascal";
pub const DELPHI: &str = "Delphi";
pub const EXTENDED: &str = "ISO 10206 Extended Pascal";
pub const EXTENDED_OR_VAX: &str = "ISO 10206 Extended Pascal and VAX Pascal";
pub const FREE_PASCAL: &str = "Free Pascal";
pub const TURBO: &str = "Turbo Pascal";
pub const UCSD: &str = "UCSD Pascal";
pub const VAX: &str = "VAX Pascal";
