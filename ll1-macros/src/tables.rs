//! The static tables that the run time's interpreter reads.
