//! GraphQL, with its rules in the shape that its specification gives them. It reserves no word.

use test_support::corpus;

ll1::grammar! {
    #![contextual]
    #![rewrite]
    skip r"[\u{FEFF}\t \r\n,]+";
    skip r"#[^\r\n]*";
    token NAME = r"[_A-Za-z][_0-9A-Za-z]*";
    #[except("on")]
    token FRAGMENT_NAME = r"[_A-Za-z][_0-9A-Za-z]*";
    #[except("true", "false", "null")]
    token ENUM_VALUE = r"[_A-Za-z][_0-9A-Za-z]*";
    token INT_VALUE = r"-?(0|[1-9][0-9]*)";
    token FLOAT_VALUE = r"-?(0|[1-9][0-9]*)(\.[0-9]+|[eE][+-]?[0-9]+|\.[0-9]+[eE][+-]?[0-9]+)";
    token STRING = r#""([^"\\\r\n]|\\u[0-9A-Fa-f]{4}|\\["\\/bfnrt])*""#;
    token BLOCK_STRING = r#""""("{0,2}([^"\\]|\\+[^"\\]|\\+"""|\\+"{1,2}[^"\\]))*""""#;

    Document -> Definition+;
    Definition -> ExecutableDefinition | TypeSystemDefinitionOrExtension;
    ExecutableDefinition -> OperationDefinition | FragmentDefinition;
    OperationDefinition -> OperationType Name? VariableDefinitions? Directives? SelectionSet | SelectionSet;
    OperationType -> "query" | "mutation" | "subscription";
    SelectionSet -> "{" Selection+ "}";
    Selection -> Field | FragmentSpread | InlineFragment;
    Field -> Alias? Name Arguments? Directives? SelectionSet?;
    Alias -> Name ":";
    Arguments -> "(" Argument+ ")";
    Argument -> Name ":" Value;
    FragmentSpread -> "..." FragmentName Directives?;
    InlineFragment -> "..." TypeCondition? Directives? SelectionSet;
    FragmentDefinition -> "fragment" FragmentName TypeCondition Directives? SelectionSet;
    FragmentName -> FRAGMENT_NAME;
    TypeCondition -> "on" NamedType;
    Value -> Variable | INT_VALUE | FLOAT_VALUE | StringValue | BooleanValue | NullValue | EnumValue | ListValue | ObjectValue;
    StringValue -> STRING | BLOCK_STRING;
    BooleanValue -> "true" | "false";
    NullValue -> "null";
    EnumValue -> ENUM_VALUE;
    ListValue -> "[" "]" | "[" Value+ "]";
    ObjectValue -> "{" "}" | "{" ObjectField+ "}";
    ObjectField -> Name ":" Value;
    VariableDefinitions -> "(" VariableDefinition+ ")";
    VariableDefinition -> Variable ":" Type DefaultValue? Directives?;
    Variable -> "$" Name;
    DefaultValue -> "=" Value;
    Type -> NamedType | ListType | NonNullType;
    NamedType -> Name;
    ListType -> "[" Type "]";
    NonNullType -> NamedType "!" | ListType "!";
    Directives -> Directive+;
    Directive -> "@" Name Arguments?;

    TypeSystemDefinitionOrExtension -> TypeSystemDefinition | TypeSystemExtension;
    TypeSystemDefinition -> SchemaDefinition | TypeDefinition | DirectiveDefinition;
    TypeSystemExtension -> SchemaExtension | TypeExtension;
    SchemaDefinition -> Description? "schema" Directives? "{" RootOperationTypeDefinition+ "}";
    SchemaExtension ->
        | #[prefer] "extend" "schema" Directives? "{" RootOperationTypeDefinition+ "}"
        | "extend" "schema" Directives;
    RootOperationTypeDefinition -> OperationType ":" NamedType;
    Description -> StringValue;
    TypeDefinition -> ScalarTypeDefinition | ObjectTypeDefinition | InterfaceTypeDefinition
        | UnionTypeDefinition | EnumTypeDefinition | InputObjectTypeDefinition;
    TypeExtension -> ScalarTypeExtension | ObjectTypeExtension | InterfaceTypeExtension
        | UnionTypeExtension | EnumTypeExtension | InputObjectTypeExtension;
    ScalarTypeDefinition -> Description? "scalar" Name Directives?;
    ScalarTypeExtension -> "extend" "scalar" Name Directives;
    ObjectTypeDefinition ->
        | #[prefer] Description? "type" Name ImplementsInterfaces? Directives? FieldsDefinition
        | Description? "type" Name ImplementsInterfaces? Directives?;
    ObjectTypeExtension ->
        | #[prefer] "extend" "type" Name ImplementsInterfaces? Directives? FieldsDefinition
        | "extend" "type" Name ImplementsInterfaces? Directives
        | "extend" "type" Name ImplementsInterfaces;
    ImplementsInterfaces -> ImplementsInterfaces "&" NamedType | "implements" "&"? NamedType;
    FieldsDefinition -> "{" FieldDefinition+ "}";
    FieldDefinition -> Description? Name ArgumentsDefinition? ":" Type Directives?;
    ArgumentsDefinition -> "(" InputValueDefinition+ ")";
    InputValueDefinition -> Description? Name ":" Type DefaultValue? Directives?;
    InterfaceTypeDefinition ->
        | #[prefer] Description? "interface" Name ImplementsInterfaces? Directives? FieldsDefinition
        | Description? "interface" Name ImplementsInterfaces? Directives?;
    InterfaceTypeExtension ->
        | #[prefer] "extend" "interface" Name ImplementsInterfaces? Directives? FieldsDefinition
        | "extend" "interface" Name ImplementsInterfaces? Directives
        | "extend" "interface" Name ImplementsInterfaces;
    UnionTypeDefinition -> Description? "union" Name Directives? UnionMemberTypes?;
    UnionMemberTypes -> UnionMemberTypes "|" NamedType | "=" "|"? NamedType;
    UnionTypeExtension ->
        | "extend" "union" Name Directives? UnionMemberTypes
        | "extend" "union" Name Directives;
    EnumTypeDefinition ->
        | #[prefer] Description? "enum" Name Directives? EnumValuesDefinition
        | Description? "enum" Name Directives?;
    EnumValuesDefinition -> "{" EnumValueDefinition+ "}";
    EnumValueDefinition -> Description? EnumValue Directives?;
    EnumTypeExtension ->
        | #[prefer] "extend" "enum" Name Directives? EnumValuesDefinition
        | "extend" "enum" Name Directives;
    InputObjectTypeDefinition ->
        | #[prefer] Description? "input" Name Directives? InputFieldsDefinition
        | Description? "input" Name Directives?;
    InputFieldsDefinition -> "{" InputValueDefinition+ "}";
    InputObjectTypeExtension ->
        | #[prefer] "extend" "input" Name Directives? InputFieldsDefinition
        | "extend" "input" Name Directives;
    DirectiveDefinition -> Description? "directive" "@" Name ArgumentsDefinition? "repeatable"? "on" DirectiveLocations;
    DirectiveLocations -> DirectiveLocations "|" DirectiveLocation | "|"? DirectiveLocation;
    DirectiveLocation -> NAME;
    Name -> NAME;
}

const KEYWORDS: &str = "query mutation subscription fragment schema extend scalar type implements \
    interface union enum input directive repeatable on true false null";

fn definitions(text: &str) -> Result<usize, String> {
    parse(text).map(|Document(definitions)| definitions.len()).map_err(|error| error.to_string())
}

#[test]
fn every_keyword_is_a_name() {
    let document = "query W($W: [W!] = {W: 1}) @W(W: $W) { W: W(W: 1) { W ... on W { W } } }
        type W implements W & W { W(W: W): W }
        union W = W | W
        directive @W repeatable on FIELD
        extend input W { W: W }";
    for keyword in KEYWORDS.split(' ') {
        assert_eq!(definitions(&document.replace('W', keyword)), Ok(5), "{keyword}");
    }
}

#[test]
fn a_fragment_has_any_name_but_on() {
    for word in KEYWORDS.split(' ').chain(["only", "o"]) {
        for text in [format!("fragment {word} on T {{ a }}"), format!("{{ ...{word} }}")] {
            assert_eq!(parse(&text).is_ok(), word != "on", "{text}");
        }
    }
}

#[test]
fn an_enum_value_is_any_name_but_true_false_or_null() {
    for word in KEYWORDS.split(' ').chain(["nullable", "True"]) {
        let is_allowed = !["true", "false", "null"].contains(&word);
        assert_eq!(parse(&format!("enum E {{ A {word} }}")).is_ok(), is_allowed, "{word}");
    }
}

#[test]
fn a_value_is_a_keyword_where_it_can_be() {
    let tree = format!("{:?}", parse("{ a(b: [true trueish null on]) }").unwrap());
    assert!(tree.contains(r#"BooleanValue(True), EnumValue(EnumValue("trueish")), NullValue"#));
    assert!(tree.contains(r#"EnumValue("on")"#));
}

#[test]
fn a_keyword_does_not_run_into_a_name() {
    assert_eq!(definitions("scalar A scalar B"), Ok(2));
    assert_eq!(parse("scalar A scalarB").unwrap_err().column(), 10);
    assert_eq!(
        definitions("fragment F onT { a }"),
        Err(r#"1:12: expected "on", found "onT""#.into())
    );
}

#[test]
#[ignore = "needs the shared corpora"]
fn a_large_schema_is_read() {
    let [schema] = &corpus::files("graphql", "graphql")[..] else { panic!("one schema") };
    assert_eq!(definitions(&std::fs::read_to_string(schema).unwrap()), Ok(1624));
}
