//! The layout of the tables.

#![no_std]
