//! The tools of a parsing course.
