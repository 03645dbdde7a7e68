//! The kinds of operator, as both the AST and the model know them.

/// Where an operator stands among its operands and, if it has two, how a chain of them is grouped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fixity {
    /// `a - b - c` is `(a - b) - c`.
    Left,
    /// `a ^ b ^ c` is `a ^ (b ^ c)`.
    Right,
    /// `a < b < c` is an error.
    NonAssoc,
    /// `-a`
    Prefix,
    /// `a!`
    Postfix,
}

impl Fixity {
    /// The name of the attribute that asks for it: `left` for `#[left(1)]`.
    pub fn attribute_name(self) -> &'static str {
        match self {
            Self::Left => "left",
            Self::Right => "right",
            Self::NonAssoc => "nonassoc",
            Self::Prefix => "prefix",
            Self::Postfix => "postfix",
        }
    }

    /// What a message calls that attribute.
    pub fn description(self) -> String {
        format!("`#[{}]`", self.attribute_name())
    }
}
