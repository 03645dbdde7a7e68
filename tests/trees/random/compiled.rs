// Written by the tests of `ll1-codegen`: see `mod.rs`.
super::cases! {
case0 Ebnf false 48 [0: parse syntax_tree 1: parse_r1 syntax_tree_r1] {
    #![spans] #![syntax_tree] params(log: &Log);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*";
    pub R0 -> v0:"<0>" => Alt1 | v0:"<1>"* % "<2>" => Alt2 | "<3>" => Alt3 | "<4>" "<5>" v2:"<6>"* => Alt4 | "<18>" v1:R1 v2:"<19>" => Alt5 | "<20>" v1:R2 => Alt6;
    pub R1 -> "<2>"? "<7>" => Alt7 | ε => Alt8 | "<8>" "<9>" => Alt9 | "<10>" R3* => Alt10 | R3 => Alt11;
    R2 -> "<11>" ("<12>") => Alt12 | "<13>" v1:"<14>"* %% "<15>" v2:"<16>" => Alt13;
    R3: () -> "<17>" "<15>";
} {
    #![arena(bump)] #![spans] params(log: &Log, bump: &'input bumpalo::Bump);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*";
    pub R0 -> v0:"<0>" => Alt1 | v0:"<1>"* % "<2>" => Alt2 | "<3>" => Alt3 | "<4>" "<5>" v2:"<6>"* => Alt4 | "<18>" v1:R1 v2:"<19>" => Alt5 | "<20>" v1:R2 => Alt6;
    pub R1 -> "<2>"? "<7>" => Alt7 | ε => Alt8 | "<8>" "<9>" => Alt9 | "<10>" R3* => Alt10 | R3 => Alt11;
    R2 -> "<11>" ("<12>") => Alt12 | "<13>" v1:"<14>"* %% "<15>" v2:"<16>" => Alt13;
    R3: () -> "<17>" "<15>";
}
case1 Ebnf false 50 [0: parse syntax_tree 2: parse_r2 syntax_tree_r2] {
    #![spans] #![syntax_tree] params(log: &Log);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*";
    pub R0 -> "<0>" v1:"<1>"? "<2>" => Alt1 | "<3>" => Alt2 | v0:"<4>" => Alt3 | "<6>" v1:R1 "<7>" => Alt4 | R2 => Alt5;
    R1: () -> "<3>";
    pub R2 -> "<5>" => Alt7 | ε => Alt8;
} {
    #![arena(bump)] #![spans] params(log: &Log, bump: &'input bumpalo::Bump);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*";
    pub R0 -> "<0>" v1:"<1>"? "<2>" => Alt1 | "<3>" => Alt2 | v0:"<4>" => Alt3 | "<6>" v1:R1 "<7>" => Alt4 | R2 => Alt5;
    R1: () -> "<3>";
    pub R2 -> "<5>" => Alt7 | ε => Alt8;
}
case2 Ebnf true 62 [0: parse syntax_tree] {
    #![spans] #![syntax_tree] #![contextual] params(log: &Log);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*"; token ANY = r"<[0-9]+>"; #[raw] token RAW = r"[ #a-zé]+";
    pub R0 -> "<0>" "<0>" R1 => Alt1 | "<1>" (ε | "<2>" "<3>" "<1>") R1 => Alt2 | R1 => Alt3 | RAW R1 "<6>" => Alt4;
    R1: Shown -> ANY => |span| { log.act(5, Some(span), &[]) };
} {
    #![arena(bump)] #![contextual] params(log: &Log, bump: &'input bumpalo::Bump);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*"; token ANY = r"<[0-9]+>"; #[raw] token RAW = r"[ #a-zé]+";
    pub R0 -> "<0>" "<0>" R1 => Alt1 | "<1>" (ε | "<2>" "<3>" "<1>") R1 => Alt2 | R1 => Alt3 | RAW R1 "<6>" => Alt4;
    R1: Shown -> ANY => |span| { log.act(5, Some(span), &[]) };
}
case3 Rewritten false 65 [0: parse syntax_tree 1: parse_r1 syntax_tree_r1] {
    #![spans] #![syntax_tree] #![rewrite] params(log: &Log);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*";
    pub R0 -> ε => Alt1 | "<0>" "<0>" => Alt2 | R1 "<1>"+ "<2>" "<3>" => Alt3 | "<4>" "<4>"+ "<5>" "<6>"? => Alt4 | R1 => Alt5;
    #[recover] pub R1 -> "<7>";
} {
    #![arena(bump)] #![spans] #![rewrite] params(log: &Log, bump: &'input bumpalo::Bump);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*";
    pub R0 -> ε => Alt1 | "<0>" "<0>" => Alt2 | R1 "<1>"+ "<2>" "<3>" => Alt3 | "<4>" "<4>"+ "<5>" "<6>"? => Alt4 | R1 => Alt5;
    #[recover] pub R1 -> "<7>";
}
case4 Rewritten false 66 [0: parse syntax_tree 2: parse_r2 syntax_tree_r2] {
    #![spans] #![syntax_tree] #![rewrite] params(log: &Log);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*";
    #[recover] pub R0 -> v0:"<0>"* % "<1>" "<2>" v2:"<3>"* => Alt1 | "<23>" R1 "<24>" => Alt2;
    R1 -> "<4>" R3+ "<5>" "<6>" => Alt3 | R2 => Alt4 | "<25>" R3 "<26>" => Alt5;
    pub R2 -> "<7>" => Alt6 | R2 "<11>" "<8>" "<9>"+ % "<10>" => Alt7 | v0:"<12>" v1:R2* % "<13>" v2:R2 "<14>" => Alt8 | "<15>" "<16>" v2:"<17>" => Alt9;
    R3 -> "<18>" => Alt10 | v0:"<18>" v1:(("<19>") "<20>" | R1 | "<21>" "<22>") v2:R1 => Alt11;
} {
    #![arena(bump)] #![rewrite] params(log: &Log, bump: &'input bumpalo::Bump);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*";
    #[recover] pub R0 -> v0:"<0>"* % "<1>" "<2>" v2:"<3>"* => Alt1 | "<23>" R1 "<24>" => Alt2;
    R1 -> "<4>" R3+ "<5>" "<6>" => Alt3 | R2 => Alt4 | "<25>" R3 "<26>" => Alt5;
    pub R2 -> "<7>" => Alt6 | R2 "<11>" "<8>" "<9>"+ % "<10>" => Alt7 | v0:"<12>" v1:R2* % "<13>" v2:R2 "<14>" => Alt8 | "<15>" "<16>" v2:"<17>" => Alt9;
    R3 -> "<18>" => Alt10 | v0:"<18>" v1:(("<19>") "<20>" | R1 | "<21>" "<22>") v2:R1 => Alt11;
}
case5 Rewritten false 69 [0: parse syntax_tree 1: parse_r1 syntax_tree_r1 2: parse_r2 syntax_tree_r2 3: parse_r3 syntax_tree_r3] {
    #![spans] #![syntax_tree] #![rewrite] params(log: &Log);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*";
    #[recover] pub R0 -> R2 => Alt1 | R1 "<15>" => Alt2 | "<16>" R2 => Alt3;
    pub R1 -> "<0>" R2? "<1>" R3 => Alt4 | ε => Alt5 | R3 "<17>" => Alt6;
    pub R2 -> "<2>" "<3>" => Alt7 | "<2>" "<3>" R2 "<4>" => Alt8 | v0:R2 v1:"<5>" v2:R3 v3:R0 v4:"<0>" => Alt9 | "<3>"? ("<6>" | "<7>"+ % "<6>" "<8>" R0+ % "<9>" "<10>" | "<11>" "<12>") => Alt10;
    pub R3 -> "<12>" "<13>" "<14>";
} {
    #![arena(bump)] #![spans] #![rewrite] params(log: &Log, bump: &'input bumpalo::Bump);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*";
    #[recover] pub R0 -> R2 => Alt1 | R1 "<15>" => Alt2 | "<16>" R2 => Alt3;
    pub R1 -> "<0>" R2? "<1>" R3 => Alt4 | ε => Alt5 | R3 "<17>" => Alt6;
    pub R2 -> "<2>" "<3>" => Alt7 | "<2>" "<3>" R2 "<4>" => Alt8 | v0:R2 v1:"<5>" v2:R3 v3:R0 v4:"<0>" => Alt9 | "<3>"? ("<6>" | "<7>"+ % "<6>" "<8>" R0+ % "<9>" "<10>" | "<11>" "<12>") => Alt10;
    pub R3 -> "<12>" "<13>" "<14>";
}
case6 Rewritten false 74 [0: parse syntax_tree] {
    #![spans] #![syntax_tree] #![rewrite] params(log: &Log);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*";
    pub R0 -> "<0>" => Alt1 | "<1>" R2 ("<2>" | R2? "<3>") R1 => Alt2 | "<1>" R2 "<4>" "<4>"+ R2 => Alt3 | "<1>" R2 "<4>" "<5>" "<6>" => Alt4 | "<19>" R1 => Alt5 | R2 => Alt6;
    R1 -> "<7>" v1:R2 R2 => Alt7 | "<8>" R2 => Alt8 | v0:R1 v1:"<12>" "<9>" v3:"<10>"* % "<11>" => Alt9 | v0:(R2 R2 | "<13>"* | "<14>") => Alt10;
    R2 -> v0:("<15>" | "<16>" "<5>"+ "<17>" | "<11>" "<18>");
} {
    #![arena(bump)] #![spans] #![rewrite] params(log: &Log, bump: &'input bumpalo::Bump);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*";
    pub R0 -> "<0>" => Alt1 | "<1>" R2 ("<2>" | R2? "<3>") R1 => Alt2 | "<1>" R2 "<4>" "<4>"+ R2 => Alt3 | "<1>" R2 "<4>" "<5>" "<6>" => Alt4 | "<19>" R1 => Alt5 | R2 => Alt6;
    R1 -> "<7>" v1:R2 R2 => Alt7 | "<8>" R2 => Alt8 | v0:R1 v1:"<12>" "<9>" v3:"<10>"* % "<11>" => Alt9 | v0:(R2 R2 | "<13>"* | "<14>") => Alt10;
    R2 -> v0:("<15>" | "<16>" "<5>"+ "<17>" | "<11>" "<18>");
}
case7 Rewritten false 91 [0: parse syntax_tree] {
    #![spans] #![syntax_tree] #![rewrite] params(log: &Log);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*";
    #[recover] pub R0 -> "<0>" => Alt1 | "<1>" v1:R0 v2:"<2>"+ %% "<2>" "<3>" => Alt2 | "<1>" v1:R0 v2:"<2>"+ %% "<2>" "<4>" => Alt3 | "<23>" v1:R1 => Alt4;
    R1: Shown -> "<5>" => { log.act(5, None, &[]) } | v0:R0 "<9>" "<6>" "<7>" v4:"<8>"? => { log.check()?; log.act(6, None, &[&v0, &v4]) } | v0:R0 "<9>" v2:"<10>" v3:R2 => { log.act(7, None, &[&v0, &v2, &v3]) } | R0 "<9>" "<11>" "<12>" v4:(R2 "<13>" | R1 "<14>" | "<15>" "<16>" R0) => |span| { log.act(8, Some(span), &[&v4]) } | v0:R2 => |span| { log.act(9, Some(span), &[&v0]) };
    R2 -> ("<17>" ("<18>") "<19>" | ε | "<20>") "<21>" "<22>";
} {
    #![arena(bump)] #![spans] #![rewrite] params(log: &Log, bump: &'input bumpalo::Bump);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*";
    #[recover] pub R0 -> "<0>" => Alt1 | "<1>" v1:R0 v2:"<2>"+ %% "<2>" "<3>" => Alt2 | "<1>" v1:R0 v2:"<2>"+ %% "<2>" "<4>" => Alt3 | "<23>" v1:R1 => Alt4;
    R1: Shown -> "<5>" => { log.act(5, None, &[]) } | v0:R0 "<9>" "<6>" "<7>" v4:"<8>"? => { log.check()?; log.act(6, None, &[&v0, &v4]) } | v0:R0 "<9>" v2:"<10>" v3:R2 => { log.act(7, None, &[&v0, &v2, &v3]) } | R0 "<9>" "<11>" "<12>" v4:(R2 "<13>" | R1 "<14>" | "<15>" "<16>" R0) => |span| { log.act(8, Some(span), &[&v4]) } | v0:R2 => |span| { log.act(9, Some(span), &[&v0]) };
    R2 -> ("<17>" ("<18>") "<19>" | ε | "<20>") "<21>" "<22>";
}
case8 Rewritten true 93 [0: parse syntax_tree] {
    #![spans] #![syntax_tree] #![rewrite] #![contextual] params(log: &Log);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*"; token ANY = r"<[0-9]+>"; #[raw] token RAW = r"[ #a-zé]+";
    pub R0 -> "<0>" R1 R1 "<1>" => Alt1 | "<0>" R1 R1 R1 => Alt2 | "<5>" R1 => Alt3;
    R1 -> ANY => Alt4 | ANY "<3>" => Alt5 | ANY RAW => Alt6;
} {
    #![arena(bump)] #![spans] #![rewrite] #![contextual] params(log: &Log, bump: &'input bumpalo::Bump);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*"; token ANY = r"<[0-9]+>"; #[raw] token RAW = r"[ #a-zé]+";
    pub R0 -> "<0>" R1 R1 "<1>" => Alt1 | "<0>" R1 R1 R1 => Alt2 | "<5>" R1 => Alt3;
    R1 -> ANY => Alt4 | ANY "<3>" => Alt5 | ANY RAW => Alt6;
}
case9 Lookahead false 94 [0: parse syntax_tree] {
    #![spans] #![syntax_tree] params(log: &Log);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*";
    #[lookahead(2)] pub R0 -> "<0>" "<1>" => Alt1 | v0:R1 "<7>" => Alt2;
    #[lookahead(2)] R1: () -> "<2>" R2 | ("<3>" (ε | "<4>") "<4>") | "<8>" R2;
    #[lookahead(2)] R2 -> "<5>" "<6>";
} {
    #![arena(bump)] params(log: &Log, bump: &'input bumpalo::Bump);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*";
    #[lookahead(2)] pub R0 -> "<0>" "<1>" => Alt1 | v0:R1 "<7>" => Alt2;
    #[lookahead(2)] R1: () -> "<2>" R2 | ("<3>" (ε | "<4>") "<4>") | "<8>" R2;
    #[lookahead(2)] R2 -> "<5>" "<6>";
}
case10 Lookahead false 105 [0: parse syntax_tree 1: parse_r1 syntax_tree_r1] {
    #![spans] #![syntax_tree] params(log: &Log);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*";
    #[lookahead(3)] pub R0 -> "<0>" "<0>" => Alt1 | v0:"<0>" "<0>" "<1>" v3:R0 "<2>" => Alt2 | "<5>" R1 "<6>" => Alt3;
    #[lookahead(2)] pub R1 -> "<3>" v1:"<4>"?;
} {
    #![arena(bump)] #![spans] params(log: &Log, bump: &'input bumpalo::Bump);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*";
    #[lookahead(3)] pub R0 -> "<0>" "<0>" => Alt1 | v0:"<0>" "<0>" "<1>" v3:R0 "<2>" => Alt2 | "<5>" R1 "<6>" => Alt3;
    #[lookahead(2)] pub R1 -> "<3>" v1:"<4>"?;
}
case11 Lookahead true 178 [0: parse syntax_tree] {
    #![spans] #![syntax_tree] #![contextual] params(log: &Log);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*"; token ANY = r"<[0-9]+>"; #[raw] token RAW = r"[ #a-zé]+";
    #[lookahead(4)] pub R0 -> R1 v1:"<0>" v2:RAW => Alt1 | "<2>" v1:R1 v2:"<3>"+ v3:"<4>"* %% "<4>" => Alt2 | "<5>" v1:R0 v2:"<6>" => Alt3 | "<7>" v1:R2 => Alt4 | "<15>" v1:R1 v2:"<16>" => Alt5 | "<17>" v1:R2 => Alt6;
    #[lookahead(2)] R1 -> "<8>" => Alt7 | "<9>" => Alt8 | "<9>" ANY R1 => Alt9;
    #[lookahead(4)] R2 -> "<11>" => Alt10 | v0:"<12>" "<5>" => Alt11 | v0:R1 v1:"<13>"? "<14>" => Alt12;
} {
    #![arena(bump)] #![contextual] params(log: &Log, bump: &'input bumpalo::Bump);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*"; token ANY = r"<[0-9]+>"; #[raw] token RAW = r"[ #a-zé]+";
    #[lookahead(4)] pub R0 -> R1 v1:"<0>" v2:RAW => Alt1 | "<2>" v1:R1 v2:"<3>"+ v3:"<4>"* %% "<4>" => Alt2 | "<5>" v1:R0 v2:"<6>" => Alt3 | "<7>" v1:R2 => Alt4 | "<15>" v1:R1 v2:"<16>" => Alt5 | "<17>" v1:R2 => Alt6;
    #[lookahead(2)] R1 -> "<8>" => Alt7 | "<9>" => Alt8 | "<9>" ANY R1 => Alt9;
    #[lookahead(4)] R2 -> "<11>" => Alt10 | v0:"<12>" "<5>" => Alt11 | v0:R1 v1:"<13>"? "<14>" => Alt12;
}
case12 Operators false 204 [0: parse syntax_tree] {
    #![spans] #![syntax_tree] params(log: &Log);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*";
    #[recover] pub R0 -> "<0>" v1:("<1>" "<2>" ("<3>" | "<4>" | "<5>")) v2:R1 => Alt1 | #[prefix(3)] "<6>" R0 => Alt2 | #[prefix(3)] "<7>" v1:R1* %% "<8>" "<9>" R0 => Alt3 | #[nonassoc(0)] R0 v1:"<10>" v2:R0 => Alt4 | #[right(3)] R0 v1:"<11>" v2:R0 => Alt5 | #[right(3)] v0:R0 "<12>" R0 => Alt6 | #[left(1)] v0:R0 "<6>" "<5>" v3:"<13>" R0 => Alt7 | v0:R1 "<24>" => Alt8;
    R1: Shown -> "<14>" v1:("<15>" "<16>" "<17>" | "<18>" | "<19>")? "<20>" v3:"<21>"* % "<22>" "<23>" => { log.act(9, None, &[&v1, &v3]) } | #[postfix(2)] R1 "<19>" => |span| { log.check()?; log.act(10, Some(span), &[]) };
} {
    #![arena(bump)] params(log: &Log, bump: &'input bumpalo::Bump);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*";
    #[recover] pub R0 -> "<0>" v1:("<1>" "<2>" ("<3>" | "<4>" | "<5>")) v2:R1 => Alt1 | #[prefix(3)] "<6>" R0 => Alt2 | #[prefix(3)] "<7>" v1:R1* %% "<8>" "<9>" R0 => Alt3 | #[nonassoc(0)] R0 v1:"<10>" v2:R0 => Alt4 | #[right(3)] R0 v1:"<11>" v2:R0 => Alt5 | #[right(3)] v0:R0 "<12>" R0 => Alt6 | #[left(1)] v0:R0 "<6>" "<5>" v3:"<13>" R0 => Alt7 | v0:R1 "<24>" => Alt8;
    R1: Shown -> "<14>" v1:("<15>" "<16>" "<17>" | "<18>" | "<19>")? "<20>" v3:"<21>"* % "<22>" "<23>" => { log.act(9, None, &[&v1, &v3]) } | #[postfix(2)] R1 "<19>" => |span| { log.check()?; log.act(10, Some(span), &[]) };
}
case13 Operators false 215 [0: parse syntax_tree 1: parse_r1 syntax_tree_r1] {
    #![spans] #![syntax_tree] params(log: &Log);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*";
    #[recover] pub R0 -> "<0>" v1:("<1>") v2:R1 => Alt1 | "<2>" v1:"<1>"+ % "<0>" v2:"<3>" => Alt2 | "<4>" => Alt3 | "<5>" => Alt4 | #[right(1)] R0 "<4>" v2:R0 => Alt5 | #[postfix(3)] R0 "<6>" => Alt6 | #[left(2)] v0:R0 "<1>" v2:R0 => Alt7 | v0:R1 => Alt8;
    pub R1 -> v0:"<7>" => Alt9 | #[postfix(1)] R1 v1:"<8>" v2:("<9>") v3:"<10>" => Alt10 | #[left(3)] v0:R1 "<11>" R1 "<12>" v4:R1 => Alt11 | #[prefix(0)] "<13>" R0 "<14>" v3:R1 => Alt12;
} {
    #![arena(bump)] #![spans] params(log: &Log, bump: &'input bumpalo::Bump);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*";
    #[recover] pub R0 -> "<0>" v1:("<1>") v2:R1 => Alt1 | "<2>" v1:"<1>"+ % "<0>" v2:"<3>" => Alt2 | "<4>" => Alt3 | "<5>" => Alt4 | #[right(1)] R0 "<4>" v2:R0 => Alt5 | #[postfix(3)] R0 "<6>" => Alt6 | #[left(2)] v0:R0 "<1>" v2:R0 => Alt7 | v0:R1 => Alt8;
    pub R1 -> v0:"<7>" => Alt9 | #[postfix(1)] R1 v1:"<8>" v2:("<9>") v3:"<10>" => Alt10 | #[left(3)] v0:R1 "<11>" R1 "<12>" v4:R1 => Alt11 | #[prefix(0)] "<13>" R0 "<14>" v3:R1 => Alt12;
}
case14 Operators true 216 [0: parse syntax_tree] {
    #![spans] #![syntax_tree] #![contextual] params(log: &Log);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*"; token ANY = r"<[0-9]+>"; #[raw] token RAW = r"[ #a-zé]+";
    pub R0 -> "<0>" => Alt1 | #[nonassoc(2)] R0 "<0>" "<1>" "<2>" R0 => Alt2 | #[left(3)] R0 "<3>" R0 => Alt3 | #[prefix(1)] "<4>" R0 => Alt4 | #[right(1)] R0 "<5>" R0 "<6>" R0 => Alt5 | #[prefix(3)] RAW R0 => Alt6 | #[postfix(1)] R0 "<8>" => Alt7 | R1 "<15>" => Alt8;
    #[recover] R1 -> v0:"<9>" "<8>" v2:"<10>" v3:ANY? => Alt9 | #[prefix(3)] "<12>" "<13>" "<14>" R1 => Alt10;
} {
    #![arena(bump)] #![spans] #![contextual] params(log: &Log, bump: &'input bumpalo::Bump);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*"; token ANY = r"<[0-9]+>"; #[raw] token RAW = r"[ #a-zé]+";
    pub R0 -> "<0>" => Alt1 | #[nonassoc(2)] R0 "<0>" "<1>" "<2>" R0 => Alt2 | #[left(3)] R0 "<3>" R0 => Alt3 | #[prefix(1)] "<4>" R0 => Alt4 | #[right(1)] R0 "<5>" R0 "<6>" R0 => Alt5 | #[prefix(3)] RAW R0 => Alt6 | #[postfix(1)] R0 "<8>" => Alt7 | R1 "<15>" => Alt8;
    #[recover] R1 -> v0:"<9>" "<8>" v2:"<10>" v3:ANY? => Alt9 | #[prefix(3)] "<12>" "<13>" "<14>" R1 => Alt10;
}
case15 Mixed false 422 [0: parse syntax_tree 1: parse_r1 syntax_tree_r1] {
    #![spans] #![syntax_tree] #![rewrite] params(log: &Log);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*";
    #[recover] pub R0 -> v0:"<0>"+ v1:"<1>" ("<2>") => Alt1 | v0:"<4>" v1:R0 #[prefer] v2:("<3>" R0)? => Alt2 | v0:R1 "<17>" => Alt3 | v0:R2 => Alt4;
    pub R1 -> "<5>" v1:R2+ v2:"<6>" => Alt5 | "<5>" v1:"<7>" v2:R0+ v3:("<8>" | "<9>" | "<10>" "<11>") R0? "<12>" => Alt6;
    #[recover(Shown::default())] R2: Shown -> v0:"<13>" v1:"<14>"+ % "<13>" "<15>" "<16>" => { log.act(7, None, &[&v0, &v1]) };
} {
    #![arena(bump)] #![spans] #![rewrite] params(log: &Log, bump: &'input bumpalo::Bump);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*";
    #[recover] pub R0 -> v0:"<0>"+ v1:"<1>" ("<2>") => Alt1 | v0:"<4>" v1:R0 #[prefer] v2:("<3>" R0)? => Alt2 | v0:R1 "<17>" => Alt3 | v0:R2 => Alt4;
    pub R1 -> "<5>" v1:R2+ v2:"<6>" => Alt5 | "<5>" v1:"<7>" v2:R0+ v3:("<8>" | "<9>" | "<10>" "<11>") R0? "<12>" => Alt6;
    #[recover(Shown::default())] R2: Shown -> v0:"<13>" v1:"<14>"+ % "<13>" "<15>" "<16>" => { log.act(7, None, &[&v0, &v1]) };
}
case16 Mixed false 451 [0: parse syntax_tree 1: parse_r1 syntax_tree_r1] {
    #![spans] #![syntax_tree] #![rewrite] params(log: &Log);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*";
    #[lookahead(2)] pub R0 -> "<0>" (R2 | "<1>"* % "<2>") => Alt1 | v0:"<3>" R2 => Alt2 | ε => Alt3 | v0:R0 v1:"<7>" "<4>" v3:R2* % "<5>" "<6>" => Alt4 | v0:R1 => Alt5;
    #[lookahead(3)] pub R1 -> "<8>" => Alt6 | "<10>" v1:R1 #[prefer] v2:("<9>" R1)? => Alt7 | R2 "<14>" => Alt8 | "<15>" R3 => Alt9;
    #[recover] R2 -> v0:"<5>" v1:R3 v2:("<11>") => Alt10 | "<13>" R2 #[prefer] ("<12>" R2)? => Alt11;
    R3 -> v0:"<7>";
} {
    #![arena(bump)] #![rewrite] params(log: &Log, bump: &'input bumpalo::Bump);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*";
    #[lookahead(2)] pub R0 -> "<0>" (R2 | "<1>"* % "<2>") => Alt1 | v0:"<3>" R2 => Alt2 | ε => Alt3 | v0:R0 v1:"<7>" "<4>" v3:R2* % "<5>" "<6>" => Alt4 | v0:R1 => Alt5;
    #[lookahead(3)] pub R1 -> "<8>" => Alt6 | "<10>" v1:R1 #[prefer] v2:("<9>" R1)? => Alt7 | R2 "<14>" => Alt8 | "<15>" R3 => Alt9;
    #[recover] R2 -> v0:"<5>" v1:R3 v2:("<11>") => Alt10 | "<13>" R2 #[prefer] ("<12>" R2)? => Alt11;
    R3 -> v0:"<7>";
}
case17 Mixed false 501 [0: parse syntax_tree] {
    #![spans] #![syntax_tree] #![rewrite] params(log: &Log);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*";
    pub R0 -> R1 R1+ "<0>" R2 => Alt1 | R1 "<5>" => Alt2 | "<6>" R2 => Alt3;
    #[recover] R1 -> "<1>" v1:R2 v2:R2;
    #[lookahead(4)] R2 -> "<2>" => Alt5 | "<4>" R2 #[prefer] ("<3>" R2)? => Alt6;
} {
    #![arena(bump)] #![rewrite] params(log: &Log, bump: &'input bumpalo::Bump);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*";
    pub R0 -> R1 R1+ "<0>" R2 => Alt1 | R1 "<5>" => Alt2 | "<6>" R2 => Alt3;
    #[recover] R1 -> "<1>" v1:R2 v2:R2;
    #[lookahead(4)] R2 -> "<2>" => Alt5 | "<4>" R2 #[prefer] ("<3>" R2)? => Alt6;
}
case18 Mixed true 534 [0: parse syntax_tree 1: parse_r1 syntax_tree_r1 2: parse_r2 syntax_tree_r2] {
    #![spans] #![syntax_tree] #![rewrite] #![contextual] params(log: &Log);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*"; token ANY = r"<[0-9]+>"; #[raw] token RAW = r"[ #a-zé]+";
    #[lookahead(3)] pub R0 -> "<0>" v1:R1 "<1>" => Alt1 | "<0>" R1 "<1>" "<2>" "<3>" => Alt2 | #[prefix(1)] "<4>" v1:("<5>" R2 | "<6>")? "<7>" v3:R0 => Alt3 | #[prefix(2)] "<8>" v1:R0 => Alt4 | #[postfix(2)] v0:R0 v1:"<8>" v2:R1 "<9>" => Alt5 | #[left(0)] R0 RAW R0 => Alt6 | #[left(0)] R0 "<11>" R1 "<12>" R0 => Alt7 | #[prefix(2)] "<13>" v1:R0 => Alt8 | #[postfix(1)] R0 "<3>" => Alt9 | v0:R1 "<21>" => Alt10;
    #[lookahead(3)] #[recover] pub R1 -> "<14>" => Alt11 | R2 "<22>" => Alt12;
    pub R2 -> "<0>" ANY? ("<11>") => Alt13 | "<0>" ANY? ("<11>") ("<16>" | R0 R2 | "<17>" R0) "<18>" => Alt14 | "<20>" R2 #[prefer] ("<19>" R2)? => Alt15;
} {
    #![arena(bump)] #![rewrite] #![contextual] params(log: &Log, bump: &'input bumpalo::Bump);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*"; token ANY = r"<[0-9]+>"; #[raw] token RAW = r"[ #a-zé]+";
    #[lookahead(3)] pub R0 -> "<0>" v1:R1 "<1>" => Alt1 | "<0>" R1 "<1>" "<2>" "<3>" => Alt2 | #[prefix(1)] "<4>" v1:("<5>" R2 | "<6>")? "<7>" v3:R0 => Alt3 | #[prefix(2)] "<8>" v1:R0 => Alt4 | #[postfix(2)] v0:R0 v1:"<8>" v2:R1 "<9>" => Alt5 | #[left(0)] R0 RAW R0 => Alt6 | #[left(0)] R0 "<11>" R1 "<12>" R0 => Alt7 | #[prefix(2)] "<13>" v1:R0 => Alt8 | #[postfix(1)] R0 "<3>" => Alt9 | v0:R1 "<21>" => Alt10;
    #[lookahead(3)] #[recover] pub R1 -> "<14>" => Alt11 | R2 "<22>" => Alt12;
    pub R2 -> "<0>" ANY? ("<11>") => Alt13 | "<0>" ANY? ("<11>") ("<16>" | R0 R2 | "<17>" R0) "<18>" => Alt14 | "<20>" R2 #[prefer] ("<19>" R2)? => Alt15;
}
case19 Padded false 535 [0: parse syntax_tree] {
    #![spans] #![syntax_tree] #![rewrite] params(log: &Log);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*";
    #[lookahead(4)] pub R0 -> "<0>" "<0>" "<1>" => Alt1 | v0:"<28>" R1 => Alt2 | v0:R2 => Alt3;
    #[lookahead(3)] R1 -> "<2>" R4 => Alt4 | R3 => Alt5;
    #[lookahead(2)] R2: () -> "<3>" "<4>" R4 | #[left(3)] R2 "<5>" "<2>" "<6>" R2 | #[postfix(3)] R2 "<7>" | "<29>" R4;
    R3 -> "<8>" v1:"<7>" "<9>" => Alt10 | "<8>" "<10>" v2:("<11>" | "<12>" R0 R3) "<13>" => Alt11 | v0:"<14>"? "<15>" => Alt12 | "<17>" v1:R3 #[prefer] v2:("<16>" R3)? => Alt13;
    #[lookahead(2)] R4 -> ("<18>" | "<19>" "<20>"? | "<21>" "<22>" "<23>"? "<24>") "<25>" => Alt14 | ("<18>" | "<19>" "<20>"? | "<21>" "<22>" "<23>"? "<24>") "<25>" "<26>"* "<27>" => Alt15 | ("<18>" | "<19>" "<20>"? | "<21>" "<22>" "<23>"? "<24>") R3 => Alt16;
    pub Padding: () -> "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>";
} {
    #![arena(bump)] #![spans] #![rewrite] params(log: &Log, bump: &'input bumpalo::Bump);
    skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*";
    #[lookahead(4)] pub R0 -> "<0>" "<0>" "<1>" => Alt1 | v0:"<28>" R1 => Alt2 | v0:R2 => Alt3;
    #[lookahead(3)] R1 -> "<2>" R4 => Alt4 | R3 => Alt5;
    #[lookahead(2)] R2: () -> "<3>" "<4>" R4 | #[left(3)] R2 "<5>" "<2>" "<6>" R2 | #[postfix(3)] R2 "<7>" | "<29>" R4;
    R3 -> "<8>" v1:"<7>" "<9>" => Alt10 | "<8>" "<10>" v2:("<11>" | "<12>" R0 R3) "<13>" => Alt11 | v0:"<14>"? "<15>" => Alt12 | "<17>" v1:R3 #[prefer] v2:("<16>" R3)? => Alt13;
    #[lookahead(2)] R4 -> ("<18>" | "<19>" "<20>"? | "<21>" "<22>" "<23>"? "<24>") "<25>" => Alt14 | ("<18>" | "<19>" "<20>"? | "<21>" "<22>" "<23>"? "<24>") "<25>" "<26>"* "<27>" => Alt15 | ("<18>" | "<19>" "<20>"? | "<21>" "<22>" "<23>"? "<24>") R3 => Alt16;
    pub Padding: () -> "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>" "<0>";
}
}
