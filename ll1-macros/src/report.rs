//! Hands errors and warnings to the compiler.

use ll1_core::explain::wording::layout::indented;
use ll1_core::lean::sort;
use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};

use crate::diagnostic::{Diagnostic, Diagnostics, Place, Remark};

/// The macro's output: the errors and the warnings, each in source order, and then `expansion`.
pub fn finish(mut diagnostics: Diagnostics, expansion: TokenStream) -> TokenStream {
    sort::by_key(&mut diagnostics.errors, |error| error.place.order);
    sort::by_key(&mut diagnostics.warnings, |(place, _)| place.order);

    for (range, note) in &diagnostics.suspicions {
        let first = diagnostics.errors.partition_point(|error| error.place.order < range.start);
        if let Some(error) = diagnostics.errors.get_mut(first)
            && range.contains(&error.place.order)
        {
            error.note(note.clone());
        }
    }

    let mut output = TokenStream::new();
    for error in &diagnostics.errors {
        output.extend(compile_error(error.place, text(error)));
        for (place, message) in &error.related {
            output.extend(compile_error(*place, message.clone()));
        }
    }
    for (place, message) in &diagnostics.warnings {
        output.extend(warning(*place, message));
    }
    output.extend(expansion);
    output
}

/// The message with its remarks. They are laid out here so that both reporters print the same.
pub fn text(error: &Diagnostic) -> String {
    const INDENT: usize = 12;
    let mut text = error.message.clone();
    for remark in &error.remarks {
        let (label, remark) = match remark {
            Remark::Note(note) => ("note", note),
            Remark::Help(help) => ("help", help),
        };
        text += &format!("\n  = {label}: {}", indented(remark, INDENT));
    }
    text
}

/// The diagnostic becomes tokens rather than being emitted, which needs no entry-point wrapper.
#[cfg(feature = "proc-macro-error2")]
fn compile_error(place: Place, message: String) -> TokenStream {
    use proc_macro_error2::{Diagnostic, DiagnosticExt, Level, SpanRange};

    let range = SpanRange { first: place.first, last: place.last };
    let error = Diagnostic::spanned_range(range, Level::Error, message);
    quote_spanned!(place.first=> ::core::#error)
}

#[cfg(not(feature = "proc-macro-error2"))]
fn compile_error(place: Place, message: String) -> TokenStream {
    let ends = [Ident::new("first", place.first), Ident::new("last", place.last)];
    syn::Error::new_spanned(quote!(#(#ends)*), message).into_compile_error()
}

/// A macro cannot warn on stable Rust, but it can use something deprecated at the user's span.
fn warning(place: Place, message: &str) -> TokenStream {
    let name = Ident::new("grammar_warning", place.first);
    let call = quote_spanned!(place.first=> #name!{});
    quote! {
        const _: () = {
            #[deprecated = #message]
            macro_rules! #name { () => {} }
            #call
        };
    }
}
