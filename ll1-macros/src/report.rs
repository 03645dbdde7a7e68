//! Hands errors and warnings to rustc.

use ll1_codegen::{Diagnostic, Place, Warning};
use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};

/// Items that make rustc print the errors and the warnings.
pub fn to_rustc(errors: &[Diagnostic], warnings: &[Warning]) -> TokenStream {
    let mut output = TokenStream::new();
    for error in errors {
        // The remarks are part of the text, so that both reporters print the same.
        output.extend(compile_error(error.place, error.to_string()));
        // On stable Rust a note cannot carry a span, so each further place is an error of its own.
        for (place, message) in &error.related {
            output.extend(compile_error(*place, message.clone()));
        }
    }
    output.extend(warnings.iter().map(warning));
    output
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
fn warning(Warning { place, message }: &Warning) -> TokenStream {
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
