//! The advice in the errors holds on grammars of a real size: it is there, and following it works.

mod follow;
mod graphql;
mod joined;
mod languages;
mod patches;
