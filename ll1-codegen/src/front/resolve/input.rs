//! What the parser reads: text, of which some is skipped, or tokens from the user's own lexer.

use quote::quote;

use super::Resolver;
use super::attributes::{AttributeTarget, Attributes};
use crate::diagnostic::Place;
use crate::front::ast;
use crate::ir::model::{Input, Regex, Skipping};
use crate::ir::rust::Parsed;

impl Resolver<'_> {
    pub(super) fn input(
        &mut self,
        externs: Vec<ast::Extern>,
        skips: Vec<ast::Skip>,
        settings: &Attributes,
        start: Place,
    ) {
        if externs.is_empty() {
            // A setting that could not be read may have been `#![contextual]`.
            self.model.contextual = settings.contextual.or(settings.damaged.then_some(start));
            self.model.input = Input::Text(self.skipping(skips, settings));
            return;
        }
        for written in externs {
            self.attributes(written.attributes, AttributeTarget::OtherDeclaration);
            if self.is_extern() {
                self.error(written.keyword, "`extern` is declared twice")
                    .note("all tokens have one type");
                continue;
            }
            let ty = self.type_without_elision(&written.ty);
            self.extern_is_unclear = ty.is_none();
            let ty = ty.unwrap_or_else(|| Parsed::new(quote!(())).expect("`()` is a type"));
            self.model.input = Input::Extern(Box::new(ty));
        }
        if let Some(place) = settings.contextual {
            self.error(place, "`#![contextual]` cannot be used with `extern`")
                .help("remove it: which token comes next is up to your lexer");
        }
        let skips = skips.iter().map(|skip| (skip.keyword, "`skip`"));
        let no_skip = settings.no_skip.map(|place| (place, "`#![no_skip]`"));
        for (place, what) in skips.chain(no_skip) {
            self.error(place, format!("{what} cannot be used with `extern`"))
                .help("remove it: what is skipped is up to your lexer");
        }
    }

    fn skipping(&mut self, skips: Vec<ast::Skip>, settings: &Attributes) -> Skipping {
        match (skips.first(), settings.no_skip) {
            // A setting that could not be read may have been `#![no_skip]`.
            (None, None) if !settings.damaged => return Skipping::WhiteSpace,
            (Some(skip), Some(_)) => {
                self.error(skip.keyword, "`skip` cannot be used with `#![no_skip]`")
                    .help("remove `#![no_skip]`: any `skip` already replaces the default");
            }
            _ => {}
        }
        let regexes = skips.into_iter().filter_map(|skip| {
            let attributes = self.attributes(skip.attributes, AttributeTarget::Skip);
            let (source, place) = skip.regex?;
            let skip_name = skip.name.map(|name| (name.text, name.place));
            Some(Regex { skip_name, ..attributes.into_regex(source, place)? })
        });
        Skipping::Declared(regexes.collect())
    }
}
