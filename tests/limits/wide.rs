//! Errors, recovery and traces in a grammar of more than 256 tokens and rules.

macro_rules! wide {
    ($($rule:ident $word:literal)*) => {
        ll1::grammar! {
            Items: () -> Item*;
            Item: () -> $(| $rule)*;
            $($rule: () -> $word $word ";";)*
        }
    };
}

wide! {
    A0 "a0" A1 "a1" A2 "a2" A3 "a3" A4 "a4" A5 "a5" A6 "a6" A7 "a7" A8 "a8" A9 "a9" A10 "a10"
    B0 "b0" B1 "b1" B2 "b2" B3 "b3" B4 "b4" B5 "b5" B6 "b6" B7 "b7" B8 "b8" B9 "b9" B10 "b10"
    C0 "c0" C1 "c1" C2 "c2" C3 "c3" C4 "c4" C5 "c5" C6 "c6" C7 "c7" C8 "c8" C9 "c9" C10 "c10"
    D0 "d0" D1 "d1" D2 "d2" D3 "d3" D4 "d4" D5 "d5" D6 "d6" D7 "d7" D8 "d8" D9 "d9" D10 "d10"
    E0 "e0" E1 "e1" E2 "e2" E3 "e3" E4 "e4" E5 "e5" E6 "e6" E7 "e7" E8 "e8" E9 "e9" E10 "e10"
    F0 "f0" F1 "f1" F2 "f2" F3 "f3" F4 "f4" F5 "f5" F6 "f6" F7 "f7" F8 "f8" F9 "f9" F10 "f10"
    G0 "g0" G1 "g1" G2 "g2" G3 "g3" G4 "g4" G5 "g5" G6 "g6" G7 "g7" G8 "g8" G9 "g9" G10 "g10"
    H0 "h0" H1 "h1" H2 "h2" H3 "h3" H4 "h4" H5 "h5" H6 "h6" H7 "h7" H8 "h8" H9 "h9" H10 "h10"
    I0 "i0" I1 "i1" I2 "i2" I3 "i3" I4 "i4" I5 "i5" I6 "i6" I7 "i7" I8 "i8" I9 "i9" I10 "i10"
    J0 "j0" J1 "j1" J2 "j2" J3 "j3" J4 "j4" J5 "j5" J6 "j6" J7 "j7" J8 "j8" J9 "j9" J10 "j10"
    K0 "k0" K1 "k1" K2 "k2" K3 "k3" K4 "k4" K5 "k5" K6 "k6" K7 "k7" K8 "k8" K9 "k9" K10 "k10"
    L0 "l0" L1 "l1" L2 "l2" L3 "l3" L4 "l4" L5 "l5" L6 "l6" L7 "l7" L8 "l8" L9 "l9" L10 "l10"
    M0 "m0" M1 "m1" M2 "m2" M3 "m3" M4 "m4" M5 "m5" M6 "m6" M7 "m7" M8 "m8" M9 "m9" M10 "m10"
    N0 "n0" N1 "n1" N2 "n2" N3 "n3" N4 "n4" N5 "n5" N6 "n6" N7 "n7" N8 "n8" N9 "n9" N10 "n10"
    O0 "o0" O1 "o1" O2 "o2" O3 "o3" O4 "o4" O5 "o5" O6 "o6" O7 "o7" O8 "o8" O9 "o9" O10 "o10"
    P0 "p0" P1 "p1" P2 "p2" P3 "p3" P4 "p4" P5 "p5" P6 "p6" P7 "p7" P8 "p8" P9 "p9" P10 "p10"
    Q0 "q0" Q1 "q1" Q2 "q2" Q3 "q3" Q4 "q4" Q5 "q5" Q6 "q6" Q7 "q7" Q8 "q8" Q9 "q9" Q10 "q10"
    R0 "r0" R1 "r1" R2 "r2" R3 "r3" R4 "r4" R5 "r5" R6 "r6" R7 "r7" R8 "r8" R9 "r9" R10 "r10"
    S0 "s0" S1 "s1" S2 "s2" S3 "s3" S4 "s4" S5 "s5" S6 "s6" S7 "s7" S8 "s8" S9 "s9" S10 "s10"
    T0 "t0" T1 "t1" T2 "t2" T3 "t3" T4 "t4" T5 "t5" T6 "t6" T7 "t7" T8 "t8" T9 "t9" T10 "t10"
    U0 "u0" U1 "u1" U2 "u2" U3 "u3" U4 "u4" U5 "u5" U6 "u6" U7 "u7" U8 "u8" U9 "u9" U10 "u10"
    V0 "v0" V1 "v1" V2 "v2" V3 "v3" V4 "v4" V5 "v5" V6 "v6" V7 "v7" V8 "v8" V9 "v9" V10 "v10"
    W0 "w0" W1 "w1" W2 "w2" W3 "w3" W4 "w4" W5 "w5" W6 "w6" W7 "w7" W8 "w8" W9 "w9" W10 "w10"
    X0 "x0" X1 "x1" X2 "x2" X3 "x3" X4 "x4" X5 "x5" X6 "x6" X7 "x7" X8 "x8" X9 "x9" X10 "x10"
    Y0 "y0" Y1 "y1" Y2 "y2" Y3 "y3" Y4 "y4" Y5 "y5" Y6 "y6" Y7 "y7" Y8 "y8" Y9 "y9" Y10 "y10"
    Z0 "z0" Z1 "z1" Z2 "z2" Z3 "z3" Z4 "z4" Z5 "z5" Z6 "z6" Z7 "z7" Z8 "z8" Z9 "z9" Z10 "z10"
}

#[test]
fn expected_tokens_are_exact() {
    assert_eq!(parse("z10 z9").unwrap_err().expected(), ["\"z10\""]);
    let error = parse("z10 z10; ;").unwrap_err();
    assert_eq!(error.expected().len(), 26 * 11 + 1);
    assert!(error.expected().is_sorted());
    assert!(error.to_string().ends_with(r#" or one of 248 more, found ";""#), "{error}");
}

#[test]
fn recovery_and_traces_reach_the_last_token() {
    assert_eq!(Parser::new("z10; a0 a0; y3 z10;").recovering().parse().errors.len(), 2);
    assert!(Parser::new("z10 z10;").trace().to_string().contains(r#"Z10 -> "z10" "z10" ";""#));
}
