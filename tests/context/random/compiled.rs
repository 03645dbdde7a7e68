// Written by the tests of `ll1-codegen`: see `mod.rs`.
super::cases! {
case0 Plain 1 [0: parse] {
    #![contextual]
    skip r"[ \n]+";
    skip r"//[^\n]*";
    token NAME = r"[a-z]+";
    token WORD = r"[a-zA-Zé]+";
    pub R0: () -> ">>" R1 NAME (">" R1 "-")? | ";" R1 | "-";
    R1: () -> WORD "->"* | ";" "in"i?;
}
case1 Plain 3 [0: parse] {
    #![contextual]
    skip r"[ \n]+";
    skip r"//[^\n]*";
    #[except("AS"i, keywords)] token NAME = r"[a-z]+";
    token REGEX = r"/[^/\n]+/";
    pub R0: () -> R1 ";" | "," R1 NAME | "/=";
    R1 -> REGEX R2 "if" REGEX? => Alt0 | NAME R2 NAME => Alt1 | "as"i R2 REGEX => Alt2;
    R2: () -> REGEX ";"? | "if";
}
case2 Plain 4 [0: parse 1: parse_r1] {
    #![contextual]
    token NAME = r"[a-z]+";
    #[except("AS"i, keywords)] token WORD = r"[a-zA-Zé]+";
    pub R0: () -> "in"i R1 | NAME R1 WORD;
    pub R1: () -> ">>" "("?;
}
case3 Plain 7 [0: parse] {
    #![contextual]
    skip r"[ \n]";
    skip r"--[a-z]*";
    token REGEX = r"/[^/\n]+/";
    pub R0 -> ";" R1 ")" => Alt0 | ")" R1 ";" => Alt1;
    R1 -> ";" R2 "/" => Alt0 | "/" R2 "/=" => Alt1;
    R2: () -> "/" | ")" R0 "-" REGEX?;
}
case4 Plain 8 [0: parse 1: parse_r1] {
    #![contextual]
    token NAME = r"[a-z]+";
    pub R0 -> ">=" R1 "if" => Alt0 | "if" R1 NAME ">>"* %% "as"i => Alt1;
    pub R1: () -> NAME (">=" R1 ">")* | ")" R0 "i" (")" ">>")?;
}
case5 Plain 9 [0: parse] {
    #![contextual]
    skip r"[ \n]+";
    skip r"//[^\n]*";
    token NUMBER = r"[0-9]+";
    token REGEX = r"/[^/\n]+/";
    pub R0: () -> "." R1 "("? | "," R1;
    #[recover(())] R1: () -> ".." R2 "/=" (NUMBER | "/")* | REGEX R2 REGEX;
    R2 -> "/" ("," REGEX)* => Alt0 | "." R1 REGEX ("," NUMBER)* => Alt1;
}
case6 Raw 5 [0: parse] {
    #![contextual]
    skip r"[ \n]+";
    skip r"/=[^=]*=/";
    skip r"\.\.\.";
    #[raw] token INDENT = r" +";
    #[raw] #[except("AS"i, keywords)] token TEXT = r"[^();,>]+";
    pub R0: () -> ">=" R1 INDENT | TEXT R1 "--";
    R1: () -> "--";
}
case7 Raw 8 [0: parse] {
    #![contextual]
    skip r"[ \n]+";
    skip r"/=[^=]*=/";
    skip r"\.\.\.";
    #[raw] token INDENT = r" +";
    pub R0: () -> "if" R1 INDENT | "i" R1 ("i" | INDENT)?;
    R1: () -> "if";
}
case8 Raw 13 [0: parse] {
    #![contextual]
    #[raw] token TEXT = r"[^();,>]+";
    token NUMBER = r"[0-9]+";
    pub R0 -> "," R1 TEXT ".."* => Alt0 | ";" R1 NUMBER => Alt1;
    R1: () -> TEXT | ";" ".."?;
}
case9 Raw 14 [0: parse] {
    #![contextual]
    skip r"[ \n]";
    skip r"--[a-z]*";
    #[except("AS"i, keywords)] token NAME = r"[a-z]+";
    #[raw] token SUFFIX = r"[a-z][0-9]?";
    #[recover(())] pub R0: () -> "i" R1 NAME | SUFFIX R1 ">";
    R1 -> ">>" R2 => Alt0 | "if" R2 NAME => Alt1;
    R2: () -> "->" R3 "-" | ";" R3 SUFFIX | ">>";
    R3: () -> ">";
}
case10 Raw 17 [0: parse] {
    #![contextual]
    skip r"[ \n]+";
    skip r"//[^\n]*";
    #[except(keywords)] token NAME = r"[a-z]+";
    #[raw] token INDENT = r" +";
    pub R0 -> "-" R1 "--" => Alt0 | NAME R1 INDENT => Alt1;
    R1: () -> "as"i | NAME;
}
case11 Raw 18 [0: parse] {
    #![contextual]
    skip r"[ \n]+";
    skip r"/=[^=]*=/";
    skip r"\.\.\.";
    token REAL = r"[0-9]+\.[0-9]*";
    #[raw] #[except("AS"i, keywords)] token TEXT = r"[^();,>]+";
    token NUMBER = r"[0-9]+";
    pub R0: () -> "(" R1 REAL (";" R1 ".")* | REAL R1 TEXT ">>"?;
    R1: () -> REAL ("->" R1 NUMBER)?;
}
case12 Raw 19 [0: parse 2: parse_r2] {
    #![contextual]
    #[raw] token SUFFIX = r"[a-z][0-9]?";
    token ROW = r"-+>";
    pub R0 -> ">>" R1 SUFFIX "->"* => Alt0 | "," R1 ROW => Alt1;
    R1: () -> ">>" R2 ">>" ("," "--")? | "," R2 SUFFIX | "--" R3 ROW;
    pub R2: () -> SUFFIX R3 SUFFIX | "->" R3 ";" (ROW R2 "--")?;
    R3: () -> ">>" | "-" (">>" SUFFIX)?;
}
case13 Preferring 48 [0: parse] {
    #![contextual]
    skip r"[ \n]+";
    skip r"/=[^=]*=/";
    skip r"\.\.\.";
    #[prefer] token NUMBER = r"[0-9]+";
    #[prefer] #[except("AS"i, keywords)] token NAME = r"[a-z]+";
    token HEX = r"[0-9a-f]+";
    #[prefer] token REGEX = r"/[^/\n]+/";
    pub R0: () -> NUMBER R1 NUMBER | NAME R1 "0" | HEX REGEX?;
    #[recover] R1 -> NAME R2 NAME => Alt0 | "0" R2 "0" => Alt1 | REGEX R1 NUMBER => Alt2;
    R2: () -> "/" REGEX?;
}
case14 Preferring 50 [0: parse] {
    #![contextual] #![no_skip]
    token HEX = r"[0-9a-f]+";
    #[prefer] token NUMBER = r"[0-9]+";
    pub R0: () -> "(" R1 HEX | ";" R1 | ">=";
    R1: () -> HEX (">=" "0")* | NUMBER ";"* %% "(";
}
case15 Preferring 86 [0: parse 1: parse_r1 2: parse_r2] {
    #![contextual] #![no_skip]
    #[except(keywords)] token WORD = r"[a-zA-Zé]+";
    #[raw] #[prefer] token SUFFIX = r"[a-z][0-9]?";
    pub R0: () -> ">>" R1 WORD (">>" | WORD)* | ">=" R1 | "in"i R2;
    pub R1 -> ">>" R2 SUFFIX => Alt0 | "in"i R2 ">" => Alt1 | SUFFIX R2 ";" => Alt2;
    pub R2: () -> "=" R3 WORD "if"? | WORD R3 SUFFIX | "if";
    R3: () -> SUFFIX | WORD;
}
case16 Preferring 93 [0: parse] {
    #![contextual]
    #[prefer] #[except(keywords)] token NAME = r"[a-z]+";
    #[raw] token SUFFIX = r"[a-z][0-9]?";
    pub R0: () -> R1 NAME | "as"i R1 "(";
    R1: () -> SUFFIX | NAME R1 "(" ("as"i R1 ",")?;
}
case17 Lines 0 [0: parse 1: parse_r1] {
    #![contextual]
    skip r" +";
    skip r"\n";
    token NAME = r"[a-z]+";
    #[prefer] token NEWLINE = r"\n";
    pub R0: () -> ">>" R1 NAME ">"? | "as"i R1 "if";
    #[recover(())] pub R1: () -> "(" R2 "," | ">>" R2 NEWLINE | "as"i;
    #[recover] R2 -> "=" R3 ">"* => Alt0 | ">>" R3 NAME => Alt1;
    R3: () -> NEWLINE "as"i?;
}
case18 Lines 1 [0: parse] {
    #![contextual]
    skip r" +";
    skip r"\n";
    token NAME = r"[a-z]+";
    token REGEX = r"/[^/\n]+/";
    #[prefer] token NEWLINE = r"\n";
    pub R0 -> "(" R1 NAME => Alt0 | REGEX R1 "if" => Alt1 | "as"i R1 "/=" => Alt2;
    #[recover(())] R1: () -> "(" R2 NAME | "/" R2 "if";
    #[recover] R2 -> NEWLINE "("* => Alt0 | "," => Alt1;
}
case19 Lines 4 [0: parse 2: parse_r2] {
    #![contextual]
    skip r"[ \n]+";
    token NAME = r"[a-z]+";
    token ROW = r"-+>";
    #[prefer] token NEWLINE = r"\n";
    pub R0: () -> R1 NAME ("i" ROW)? | "--" R1 "as"i "as"i*;
    R1: () -> "if" R2 NAME | "i" R2 "if";
    pub R2 -> NEWLINE;
}
case20 Lines 7 [0: parse 2: parse_r2] {
    #![contextual]
    skip r"[ \n]+";
    #[except("if")] token WORD = r"[a-zA-Zé]+";
    token NAME = r"[a-z]+";
    #[prefer] token NEWLINE = r"\n";
    pub R0: () -> WORD R1 WORD | "if" R1 NAME (";" R3 ">")? | ">";
    R1: () -> ";" R2 ">=" (">>" | "in"i)? | ">>" R2 "=";
    pub R2: () -> R3 WORD NAME* | ")" R3 ">>" ";"? | "in"i R0 ">" (";" R3 "=")*;
    R3: () -> ";" ">="* %% NEWLINE;
}
case21 Operators 14 [0: parse] {
    #![contextual] #![no_skip]
    token NUMBER = r"[0-9]+";
    pub R0: () -> "(" R1 "--" | ";" R1 ".." | "..";
    #[recover] R1 -> NUMBER (";" ".")? => Alt0 | #[postfix(0)] R1 "." => Alt1 | #[prefix(1)] "(" R1 => Alt2;
}
case22 Operators 17 [0: parse] {
    #![contextual]
    #[except("AS"i, keywords)] token NAME = r"[a-z]+";
    pub R0: () -> NAME R1 NAME | "if" R1 "as"i;
    R1: () -> "in"i "if"* | #[left(0)] R1 ")" R1 | #[right(1)] R1 "(" R1 | #[prefix(2)] NAME R1;
}
case23 Operators 18 [0: parse] {
    #![contextual]
    skip r"[ \n]+";
    skip r"//[^\n]*";
    token REAL = r"[0-9]+\.[0-9]*";
    token NUMBER = r"[0-9]+";
    pub R0: () -> ".." R1 REAL? | ";" R1 ";" | NUMBER ("." R1 ">>")*;
    R1 -> "-" R2 "-" "-"? => Alt0 | "->" R2 "," => Alt1 | #[postfix(0)] R1 "->" => Alt2 | #[postfix(1)] R1 ".." => Alt3;
    R2: () -> ">";
}
case24 Operators 38 [0: parse] {
    #![contextual]
    skip r"[ \n]";
    skip r"--[a-z]*";
    #[raw] token INDENT = r" +";
    token NAME = r"[a-z]+";
    pub R0: () -> INDENT R1 "if" | ">>" R1 NAME | ">";
    R1 -> R2 ">>" => Alt0 | "in"i R2 INDENT => Alt1 | #[right(0)] R1 "->" R1 => Alt2 | #[prefix(1)] ";" R1 => Alt3;
    R2: () -> "->" "-"* | ">" R1 ";" ("->" R2 NAME)*;
}
case25 Operators 47 [0: parse 3: parse_r3] {
    #![contextual] #![no_skip]
    token REGEX = r"/[^/\n]+/";
    token WORD = r"[a-zA-Zé]+";
    token NAME = r"[a-z]+";
    pub R0: () -> REGEX R1 WORD (REGEX "/")? | NAME R1 NAME | "/" ("if" R3 "if")*;
    R1: () -> REGEX R2 WORD | "in"i R2 NAME | #[left(0)] R1 "if" R1 | #[left(1)] R1 "/" R1;
    R2: () -> WORD R3 "if" | "/=" R3;
    pub R3: () -> WORD REGEX? | REGEX R2 "/=";
}
case26 Operators 54 [0: parse 1: parse_r1 2: parse_r2] {
    #![contextual]
    token ROW = r"-+>";
    pub R0: () -> ";" R1 ">>" | ")" R1 ">" | "--";
    pub R1 -> ";" R2 => Alt0 | ")" R2 "->" => Alt1 | ">" ";"? => Alt2 | #[left(0)] R1 "->" R1 => Alt3 | #[right(1)] R1 ROW R1 => Alt4;
    pub R2: () -> R3 ROW ("--" "--")? | ">" R3 "->";
    #[recover] R3 -> ROW (";" R3 "--")* => Alt0 | ")" "-"* => Alt1;
}
case27 Rewritten 0 [0: parse] {
    #![contextual] #![rewrite] #![no_skip]
    #[except("AS"i, keywords)] token NAME = r"[a-z]+";
    #[recover(())] pub R0: () -> NAME R1 "if" "-"? | "as"i R1 "i";
    R1 -> "i" R2 "if" => Alt0 | "-" R2 NAME => Alt1 | "i" NAME "if" => Alt2;
    R2 -> NAME R3 NAME ("->" | ",")? => Alt0 | "as"i R3 "as"i => Alt1 | "-" => Alt2 | R2 "if" => Alt3;
    #[recover(())] R3: () -> "," ">>"* % ">" | ")" ("->" | ",")?;
}
case28 Rewritten 1 [0: parse] {
    #![contextual] #![rewrite]
    skip r"[ \n]+";
    skip r"//[^\n]*";
    token REGEX = r"/[^/\n]+/";
    #[recover] pub R0 -> "/" R1 ">>" => Alt0 | REGEX R1 "-" (">>" | ">")* => Alt1 | R0 "/=" => Alt2;
    R1 -> "-" ("/=" | "/")*;
}
case29 Rewritten 7 [0: parse] {
    #![contextual] #![rewrite]
    skip r"[ \n]";
    skip r"--[a-z]*";
    #[except(keywords)] token NAME = r"[a-z]+";
    token REGEX = r"/[^/\n]+/";
    pub R0: () -> ";" R1 "if" NAME? | NAME R1 NAME ")"* % ";" | "as"i R1 "/=" | "as"i ")";
    R1: () -> REGEX R2 "if" | "as"i R2 NAME ("if" | NAME)? | "if" R2 "if";
    #[recover(())] R2: () -> "if";
}
case30 Rewritten 8 [0: parse 2: parse_r2] {
    #![contextual] #![rewrite]
    #[except("AS"i, keywords)] token NAME = r"[a-z]+";
    token WORD = r"[a-zA-Zé]+";
    token REAL = r"[0-9]+\.[0-9]*";
    #[recover(())] pub R0: () -> "(" R1 "in"i | "if" R1 | "(" NAME "if";
    R1: () -> "." R2 WORD "in"i? | "," R2 REAL (".." "in"i)? | "," "in"i "..";
    pub R2: () -> "..";
}
case31 Rewritten 10 [0: parse] {
    #![contextual] #![rewrite]
    skip r"[ \n]";
    skip r"--[a-z]*";
    #[except("if")] token NAME = r"[a-z]+";
    token ROW = r"-+>";
    pub R0 -> NAME R1 NAME* => Alt0 | "i" R1 (ROW | NAME)* %% ROW => Alt1 | R0 ")" => Alt2;
    R1: () -> ROW ";"? | "-" R1 NAME | ROW ";"? "i" ROW | R1 "--";
}
case32 Rewritten 14 [0: parse] {
    #![contextual] #![rewrite]
    skip r"[ \n]+";
    skip r"/=[^=]*=/";
    skip r"\.\.\.";
    #[except("if")] token NAME = r"[a-z]+";
    token NUMBER = r"[0-9]+";
    token HEX = r"[0-9a-f]+";
    pub R0: () -> NAME R1 NUMBER | ")" R1 "0" | "0";
    R1: () -> ">" | HEX | HEX ")" ")";
}
case33 Lookahead 9 [0: parse] {
    #![contextual]
    skip r"[ \n]+";
    skip r"/=[^=]*=/";
    skip r"\.\.\.";
    token ROW = r"-+>";
    #[lookahead(3)] pub R0: () -> ";" R1 "->" (">>" "->")? | "-" R1 ROW (";" ROW)* | ">>" | "-" "-";
    R1 -> "--" ";"? => Alt0 | ROW R1 "-" => Alt1;
}
case34 Lookahead 11 [0: parse] {
    #![contextual] #![no_skip]
    token ROW = r"-+>";
    #[lookahead(4)] pub R0: () -> ROW R1 "--" ("=" ";")* | ">=" R1 ";" | ROW ")";
    R1 -> "=";
}
case35 Lookahead 18 [0: parse 2: parse_r2] {
    #![contextual]
    skip r"[ \n]";
    skip r"--[a-z]*";
    token HEX = r"[0-9a-f]+";
    pub R0 -> "(" R1 HEX "i"* => Alt0 | "0" R1 => Alt1 | "as"i => Alt2;
    R1: () -> "0" R2 "0" | "i" R2 HEX;
    #[lookahead(4)] pub R2 -> "0" "("? => Alt0 | "0" ")" => Alt1;
}
case36 Lookahead 22 [0: parse] {
    #![contextual]
    token ROW = r"-+>";
    #[lookahead(4)] #[recover] pub R0 -> R1 ">" => Alt0 | ")" R1 "->" ("," | ">")? => Alt1 | ")" "," => Alt2;
    #[lookahead(2)] R1: () -> ">" R2 "->" | ")" R2 ROW | ">" ")";
    #[lookahead(3)] R2 -> "--" => Alt0 | "--" ">>" ">" => Alt1;
}
case37 Lookahead 40 [0: parse] {
    #![contextual]
    skip r"[ \n]";
    skip r"--[a-z]*";
    pub R0: () -> R1 "(" | ">>" R1 "(" | ">=";
    #[lookahead(2)] #[recover] R1 -> ">" ">"* => Alt0 | ">" "-" ">" => Alt1;
}
case38 Lookahead 51 [0: parse] {
    #![contextual]
    token ROW = r"-+>";
    #[lookahead(4)] #[recover(())] pub R0: () -> ROW R1 | ")" R1 | ")" ">=";
    #[recover(())] R1: () -> "-";
}
case39 Padded 4 [0: parse 1: parse_r1] {
    #![contextual]
    #[raw] token INDENT = r" +";
    pub R0: () -> "(" R1 "->" | "as"i R1 INDENT | "->" (INDENT | "as"i)*;
    pub R1 -> ">>" => Alt0 | INDENT ("-" "(")? => Alt1 | #[postfix(0)] R1 ">>" => Alt2 | #[right(1)] R1 "if" R1 => Alt3 | #[prefix(2)] "i" R1 => Alt4;
    pub Padding: () -> "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(" "(";
}
}
