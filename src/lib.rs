//! Translates Pascal to readable, portable C99.
