//! A cycle of tree types longer than rustc's drop check follows.

#[test]
fn a_cycle_of_eighty_tree_rules() {
    ll1::grammar! {
        token A = "a";
        R0 -> A R1?; R1 -> A R2?; R2 -> A R3?; R3 -> A R4?;
        R4 -> A R5?; R5 -> A R6?; R6 -> A R7?; R7 -> A R8?;
        R8 -> A R9?; R9 -> A R10?; R10 -> A R11?; R11 -> A R12?;
        R12 -> A R13?; R13 -> A R14?; R14 -> A R15?; R15 -> A R16?;
        R16 -> A R17?; R17 -> A R18?; R18 -> A R19?; R19 -> A R20?;
        R20 -> A R21?; R21 -> A R22?; R22 -> A R23?; R23 -> A R24?;
        R24 -> A R25?; R25 -> A R26?; R26 -> A R27?; R27 -> A R28?;
        R28 -> A R29?; R29 -> A R30?; R30 -> A R31?; R31 -> A R32?;
        R32 -> A R33?; R33 -> A R34?; R34 -> A R35?; R35 -> A R36?;
        R36 -> A R37?; R37 -> A R38?; R38 -> A R39?; R39 -> A R40?;
        R40 -> A R41?; R41 -> A R42?; R42 -> A R43?; R43 -> A R44?;
        R44 -> A R45?; R45 -> A R46?; R46 -> A R47?; R47 -> A R48?;
        R48 -> A R49?; R49 -> A R50?; R50 -> A R51?; R51 -> A R52?;
        R52 -> A R53?; R53 -> A R54?; R54 -> A R55?; R55 -> A R56?;
        R56 -> A R57?; R57 -> A R58?; R58 -> A R59?; R59 -> A R60?;
        R60 -> A R61?; R61 -> A R62?; R62 -> A R63?; R63 -> A R64?;
        R64 -> A R65?; R65 -> A R66?; R66 -> A R67?; R67 -> A R68?;
        R68 -> A R69?; R69 -> A R70?; R70 -> A R71?; R71 -> A R72?;
        R72 -> A R73?; R73 -> A R74?; R74 -> A R75?; R75 -> A R76?;
        R76 -> A R77?; R77 -> A R78?; R78 -> A R79?; R79 -> A R0?;
    }
    assert!(parse(&"a".repeat(200)).is_ok());
}
