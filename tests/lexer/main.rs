//! Where tokens come from: the generated lexer, or one of the user's own.

mod differential;
mod external;
mod external_long;
mod graphql;
mod indentation;
mod long_input;
mod on_demand;
mod splitting;
