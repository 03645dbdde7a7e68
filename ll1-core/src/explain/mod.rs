//! Why a grammar is not LL(1), shown by example.
