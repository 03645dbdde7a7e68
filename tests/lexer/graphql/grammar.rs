//! GraphQL, with its rules in the shape that its specification gives them. It reserves no word.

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
