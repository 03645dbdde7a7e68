//! Pascal in the shape of its standard. Where that tells names apart by what they were declared as,
//! this has only `NAME`.

ll1::grammar! {
    #![rewrite]
    skip r"\s+";
    skip r"\{[^}]*\}";
    token NAME = r"[A-Za-z][A-Za-z0-9]*";
    token DIGITS = r"[0-9]+";
    token REAL = r"[0-9]+(\.[0-9]+(e[+-]?[0-9]+)?|e[+-]?[0-9]+)";
    token STRING = r"'([^'\n]|'')+'";

    Program -> ProgramHeading ";" Block ".";
    ProgramHeading -> "program" NAME ("(" NameList ")")?;
    NameList -> NameList "," NAME | NAME;
    Block -> LabelPart? ConstantPart? TypePart? VariablePart? (Routine ";")* CompoundStatement;
    LabelPart -> "label" Label ("," Label)* ";";
    Label -> DIGITS;
    ConstantPart -> "const" (ConstantDefinition ";")+;
    ConstantDefinition -> NAME "=" Constant;
    Constant -> Sign? UnsignedNumber | Sign? NAME | STRING;
    Sign -> "+" | "-";
    UnsignedNumber -> DIGITS | REAL;

    TypePart -> "type" (TypeDefinition ";")+;
    TypeDefinition -> NAME "=" TypeDenoter;
    TypeDenoter -> NAME | NewType;
    NewType -> NewOrdinalType | StructuredType | PointerType;
    NewOrdinalType -> EnumeratedType | SubrangeType;
    OrdinalType -> NewOrdinalType | NAME;
    EnumeratedType -> "(" NameList ")";
    SubrangeType -> Constant ".." Constant;
    StructuredType -> "packed"? (ArrayType | RecordType | SetType | FileType);
    ArrayType -> "array" "[" OrdinalType ("," OrdinalType)* "]" "of" TypeDenoter;
    RecordType -> "record" FieldList "end";
    FieldList -> RecordSection (";" FieldList)? | VariantPart | ;
    RecordSection -> NameList ":" TypeDenoter;
    VariantPart -> "case" VariantSelector "of" Variant+ %% ";";
    VariantSelector -> (NAME ":")? NAME;
    Variant -> ConstantList ":" "(" FieldList ")";
    ConstantList -> ConstantList "," Constant | Constant;
    SetType -> "set" "of" OrdinalType;
    FileType -> "file" "of" TypeDenoter;
    PointerType -> "^" NAME;

    VariablePart -> "var" (VariableDeclaration ";")+;
    VariableDeclaration -> NameList ":" TypeDenoter;
    VariableAccess -> NAME | IndexedVariable | FieldDesignator | IdentifiedVariable;
    IndexedVariable -> VariableAccess "[" Expression ("," Expression)* "]";
    FieldDesignator -> VariableAccess "." NAME;
    IdentifiedVariable -> VariableAccess "^";

    Routine -> ProcedureDeclaration | FunctionDeclaration;
    ProcedureDeclaration -> ProcedureHeading ";" "forward" | ProcedureHeading ";" Block;
    FunctionDeclaration ->
        | FunctionHeading ";" "forward"
        | "function" NAME ";" Block
        | FunctionHeading ";" Block;
    ProcedureHeading -> "procedure" NAME FormalParameters?;
    FunctionHeading -> "function" NAME FormalParameters? ":" NAME;
    FormalParameters -> "(" FormalSection (";" FormalSection)* ")";
    FormalSection -> "var"? NameList ":" NAME | ProcedureHeading | FunctionHeading;

    Expression -> SimpleExpression (RelationalOperator SimpleExpression)?;
    SimpleExpression -> SimpleExpression AddingOperator Term => Sum | Sign? Term => Term;
    Term -> Term MultiplyingOperator Factor => Product | Factor;
    Factor ->
        | VariableAccess
        | UnsignedConstant
        | FunctionDesignator
        | SetConstructor
        | "(" Expression ")"
        | "not" Factor;
    UnsignedConstant -> UnsignedNumber | STRING | "nil";
    FunctionDesignator -> NAME ActualParameters;
    ActualParameters -> "(" ActualParameter ("," ActualParameter)* ")";
    ActualParameter -> Expression | Expression ":" Expression (":" Expression)?;
    SetConstructor -> "[" (Member ("," Member)*)? "]";
    Member -> Expression (".." Expression)?;
    RelationalOperator -> "=" | "<>" | "<" | ">" | "<=" | ">=" | "in";
    AddingOperator -> "+" | "-" | "or";
    MultiplyingOperator -> "*" | "/" | "div" | "mod" | "and";

    Statement -> (Label ":")? (SimpleStatement | StructuredStatement);
    SimpleStatement -> Assignment | ProcedureStatement | GotoStatement | ;
    Assignment -> VariableAccess ":=" Expression;
    ProcedureStatement -> NAME ActualParameters?;
    GotoStatement -> "goto" Label;
    StructuredStatement -> CompoundStatement | Conditional | Repetitive | WithStatement;
    CompoundStatement -> "begin" StatementSequence "end";
    StatementSequence -> StatementSequence ";" Statement | Statement;
    Conditional -> IfStatement | CaseStatement;
    IfStatement -> "if" Expression "then" Statement #[prefer] ElsePart?;
    ElsePart -> "else" Statement;
    CaseStatement -> "case" Expression "of" CaseElement (";" CaseElement)* ";"? "end";
    CaseElement -> ConstantList ":" Statement;
    Repetitive -> RepeatStatement | WhileStatement | ForStatement;
    RepeatStatement -> "repeat" StatementSequence "until" Expression;
    WhileStatement -> "while" Expression "do" Statement;
    ForStatement -> "for" NAME ":=" Expression ("to" | "downto") Expression "do" Statement;
    WithStatement -> "with" VariableAccess ("," VariableAccess)* "do" Statement;
}
