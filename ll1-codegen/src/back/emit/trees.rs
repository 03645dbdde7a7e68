//! Which types are generated for tree rules and groups, and how a value of each is written.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use crate::ir::model::{
    Alternative, AlternativeId, Binding, GroupId, GroupValue, Model, Sequence, Ty, Value,
};

/// Every [`Ty::Tree`] and [`Ty::Group`] of the model.
pub fn generated_types(model: &Model) -> Vec<Ty> {
    let trees = model.rules.iter().filter(|rule| rule.tree.is_some()).map(|rule| rule.ty.clone());
    let groups = model
        .groups
        .entries()
        .filter(|(_, group)| matches!(group.value, GroupValue::Enum { .. }))
        .map(|(id, _)| Ty::Group(id));
    trees.chain(groups).collect()
}

/// The constructor for each alternative of a generated type.
pub fn constructors<'a>(model: &'a Model, ty: &Ty) -> Vec<Constructor<'a>> {
    match *ty {
        Ty::Tree(id) => model.rules[id]
            .alternatives
            .iter()
            .map(|&alternative| Constructor::of_alternative(model, alternative))
            .collect(),
        Ty::Group(id) => (0..model.groups[id].alternatives.len())
            .map(|position| Constructor::of_group(model, id, position))
            .collect(),
        _ => Vec::new(),
    }
}

/// A struct, or one variant of an enum. Its fields are the kept items of the sequence, and then
/// perhaps its span.
pub struct Constructor<'a> {
    /// `None` for a struct.
    pub variant: Option<&'a Ident>,
    pub sequence: &'a Sequence,
    pub docs: &'a [TokenStream],
    /// What stands in each `#[attr(…)]` of a variant.
    pub attrs: &'a [TokenStream],
    pub has_span: bool,
}

impl<'a> Constructor<'a> {
    pub fn of_alternative(model: &'a Model, id: AlternativeId) -> Self {
        let alternative = &model.alternatives[id];
        let tree = model.rules[alternative.rule].tree.as_ref();
        let is_enum = tree.is_some_and(|tree| tree.is_enum);
        let variant = match &alternative.value {
            Value::Variant(name) if is_enum => Some(name),
            _ => None,
        };
        let Alternative { sequence, docs, attrs, .. } = alternative;
        // A binding called `span` has been reported, and the stubs must not have that field twice.
        let has_span =
            tree.is_some_and(|tree| tree.has_spans) && sequence.binding("span").is_none();
        Self { variant, sequence, docs, attrs, has_span }
    }

    pub fn of_group(model: &'a Model, id: GroupId, position: usize) -> Self {
        let group = &model.groups[id];
        let variant = match &group.value {
            GroupValue::Enum { variants, .. } => Some(&variants[position]),
            _ => None,
        };
        Self {
            variant,
            sequence: &group.alternatives[position],
            docs: &[],
            attrs: &[],
            has_span: false,
        }
    }

    /// An expression or a pattern, such as `Expr::Add(a, b)` or `Pair { key: a, value: b }`, with
    /// one of `contents` for each kept item. If it has a span, this is a pattern that ignores it.
    pub fn with_fields(&self, type_name: &Ident, contents: &[TokenStream]) -> TokenStream {
        self.with_fields_and_span(type_name, contents, &quote!(_))
    }

    /// As [`with_fields`](Self::with_fields), with `span` for that field if there is one.
    pub fn with_fields_and_span(
        &self,
        type_name: &Ident,
        contents: &[TokenStream],
        span: &TokenStream,
    ) -> TokenStream {
        let variant = self.variant.map(|variant| quote!(::#variant));
        let fields = self.sequence.kept().into_iter().zip(contents).map(|(item, content)| {
            match &item.binding {
                Some(Binding { name, .. }) => quote!(#name: #content),
                None => content.clone(),
            }
        });
        let fields = self.enclose(fields.chain(self.span_field(span)).collect());
        quote!(#type_name #variant #fields)
    }

    /// The field for the span, if there is one, with `content` as its type, value or pattern.
    pub fn span_field(&self, content: &TokenStream) -> Option<TokenStream> {
        let name = self.has_named_fields().then(|| quote!(span:));
        self.has_span.then(|| quote!(#name #content))
    }

    pub fn has_named_fields(&self) -> bool {
        self.sequence.items.iter().any(|item| item.kept && item.binding.is_some())
    }

    /// Puts fields in the brackets that this constructor takes, if there are any.
    pub fn enclose(&self, fields: Vec<TokenStream>) -> TokenStream {
        if fields.is_empty() {
            TokenStream::new()
        } else if self.has_named_fields() {
            quote!({ #(#fields),* })
        } else {
            quote!((#(#fields),*))
        }
    }
}
