# Worked cases. docs/writing-a-rulebook.md describes the format.

- id: salice-2021-basalt-char-section-coin
  source: "Salice, Kraakenes and Fauske 2021, B.1.1, Tables 7.22 and 7.23"
  rulebook: coin-29
  kind: slab
  inputs: {b_w: 2000 mm, h: 250 mm, f_R1k: 1.87 MPa, f_R3k: 0.94 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, lambda_c: 0.8, eta_cc: 1.0}
  expect:
    f_ftk_res25: {printed: 0.35 MPa, exact: 0.3478 MPa}
    f_ftd_res25: {printed: 0.35 MPa, exact: 0.3478 MPa}
    x: {printed: 2.337 mm, exact: 2.33713 mm}
    M_Rd: {printed: 21.575 kN*m, exact: 21.5745 kN*m}
    m_Rd: {printed: 10.787 kN*m/m, exact: 10.7873 kN*m/m}
    V_Rd_cf: {printed: 104.34 kN, exact: 104.34 kN}
    V_Rd_F: {printed: 104.34 kN, exact: 104.34 kN}

- id: salice-2021-basalt-char-footing-coin
  source: "Salice, Kraakenes and Fauske 2021, B.1.1, Tables 7.24 and 7.25"
  rulebook: coin-29
  kind: footing
  inputs: {b_w: 2000 mm, h: 250 mm, L_foot: 2000 mm, c_1: 150 mm, c_2: 150 mm, f_R1k: 1.87 MPa, f_R3k: 0.94 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, lambda_c: 0.8, eta_cc: 1.0}
  expect:
    a_cr: {exact: 450 mm}
    u_1: {printed: 3427.4 mm, exact: 3427.43 mm}
    A_i: {printed: 928672.5 mm^2, exact: 928673 mm^2}
    v_Rd_cf: {printed: 0.209 MPa, exact: 0.20868 MPa}
    N_Rd_p: {printed: 209.588 kN, exact: 209.588 kN}
    N_Rd_m: {printed: 100.89 kN, exact: 100.86 kN}

- id: salice-2021-basalt-mean-section-coin
  source: "Salice, Kraakenes and Fauske 2021, B.1.1, Tables 7.22 and 7.23"
  rulebook: coin-29
  kind: slab
  inputs: {b_w: 2000 mm, h: 250 mm, strength_basis: mean, f_R1m: 3.12 MPa, f_R3m: 1.56 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, lambda_c: 0.8, eta_cc: 1.0}
  expect:
    f_ftk_res25: {printed: 0.58 MPa, exact: 0.5772 MPa}
    f_ftd_res25: {printed: 0.58 MPa, exact: 0.5772 MPa}
    x: {printed: 3.855 mm, exact: 3.85487 mm}
    M_Rd: {printed: 35.628 kN*m, exact: 35.6283 kN*m}
    m_Rd: {printed: 17.814 kN*m/m, exact: 17.8141 kN*m/m}
    V_Rd_cf: {printed: 173.16 kN, exact: 173.16 kN}
    V_Rd_F: {printed: 173.16 kN, exact: 173.16 kN}

- id: salice-2021-basalt-mean-footing-coin
  source: "Salice, Kraakenes and Fauske 2021, B.1.1, Tables 7.24 and 7.25"
  rulebook: coin-29
  kind: footing
  inputs: {b_w: 2000 mm, h: 250 mm, L_foot: 2000 mm, c_1: 150 mm, c_2: 150 mm, strength_basis: mean, f_R1m: 3.12 MPa, f_R3m: 1.56 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, lambda_c: 0.8, eta_cc: 1.0}
  expect:
    a_cr: {exact: 450 mm}
    u_1: {printed: 3427.4 mm, exact: 3427.43 mm}
    A_i: {printed: 928672.5 mm^2, exact: 928673 mm^2}
    v_Rd_cf: {printed: 0.346 MPa, exact: 0.34632 MPa}
    N_Rd_p: {printed: 347.827 kN, exact: 347.827 kN}
    N_Rd_m: {printed: 166.52 kN, exact: 166.56 kN}

- id: salice-2021-steel-mean-section-coin
  source: "Salice, Kraakenes and Fauske 2021, B.1.2, Tables 7.22 and 7.23"
  rulebook: coin-29
  kind: slab
  inputs: {b_w: 2000 mm, h: 250 mm, strength_basis: mean, f_R1m: 3.57 MPa, f_R3m: 3.30 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, lambda_c: 0.8, eta_cc: 1.0}
  expect:
    f_ftk_res25: {printed: 1.22 MPa, exact: 1.221 MPa}
    f_ftd_res25: {printed: 1.22 MPa, exact: 1.221 MPa}
    x: {printed: 8.017 mm, exact: 8.01665 mm}
    M_Rd: {printed: 74.339 kN*m, exact: 74.3391 kN*m}
    m_Rd: {printed: 37.17 kN*m/m, exact: 37.1696 kN*m/m}
    V_Rd_cf: {printed: 366.3 kN, exact: 366.3 kN}
    V_Rd_F: {printed: 366.3 kN, exact: 366.3 kN}

- id: salice-2021-steel-mean-footing-coin
  source: "Salice, Kraakenes and Fauske 2021, B.1.2, Tables 7.24 and 7.25"
  rulebook: coin-29
  kind: footing
  inputs: {b_w: 2000 mm, h: 250 mm, L_foot: 2000 mm, c_1: 150 mm, c_2: 150 mm, strength_basis: mean, f_R1m: 3.57 MPa, f_R3m: 3.30 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, lambda_c: 0.8, eta_cc: 1.0}
  expect:
    a_cr: {exact: 450 mm}
    u_1: {printed: 3427.4 mm, exact: 3427.43 mm}
    A_i: {printed: 928672.5 mm^2, exact: 928673 mm^2}
    v_Rd_cf: {printed: 0.733 MPa, exact: 0.7326 MPa}
    N_Rd_p: {printed: 735.787 kN, exact: 735.787 kN}
    N_Rd_m: {printed: 347.54 kN, exact: 347.531 kN}

- id: salice-2021-basalt-nocap-coin
  source: "Salice, Kraakenes and Fauske 2021, 6.2.2 and B.1.1"
  rulebook: coin-29
  kind: slab
  inputs: {b_w: 2000 mm, h: 250 mm, f_R1k: 2.27 MPa, f_R3k: 1.20 MPa, f_R1m: 3.12 MPa, f_R3m: 1.56 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, lambda_c: 0.8, eta_cc: 1.0}
  expect:
    f_ftk_res25: {printed: 0.35 MPa, exact: 0.444 MPa, erratum: "the worksheet feeds COIN with NB38's capped f_R3kber; eq. 6.33 takes f_R3k"}
    M_Rd: {printed: 21.575 kN*m, exact: 27.485 kN*m, erratum: "the worksheet feeds COIN with NB38's capped f_R3kber; eq. 6.33 takes f_R3k"}
    V_Rd_cf: {printed: 104.34 kN, exact: 133.2 kN, erratum: "the worksheet feeds COIN with NB38's capped f_R3kber; eq. 6.33 takes f_R3k"}

- id: salice-2021-bars-shear-ec2
  source: "Salice, Kraakenes and Fauske 2021, B.1.3, Table 7.23"
  rulebook: coin-29
  kind: slab
  # no fibres: coin-29 reduces to EN 1992-1-1:2004
  # A_s is set to give the reinforcement ratio that the source uses
  inputs: {b_w: 2000 mm, h: 250 mm, d: 184 mm, A_s: 2497.506 mm^2, f_yk: 500 MPa, D_lower: 22 mm, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0}
  expect:
    k: {printed: 2, exact: 2}
    v_min: {printed: 0.409 MPa, exact: 0.728807 MPa, erratum: "the worksheet raises k to 2/3 instead of 3/2"}
    v_Rd_c: {printed: 1.197 MPa, exact: 1.19726 MPa}
    V_Rd_c: {printed: 440.6 kN, exact: 440.592 kN}

- id: salice-2021-bars-footing-ec2-2d
  source: "Salice, Kraakenes and Fauske 2021, B.1.3"
  rulebook: coin-29
  kind: footing
  inputs: {b_w: 2000 mm, h: 250 mm, L_foot: 2000 mm, c_1: 120 mm, c_2: 120 mm, d_x: 192 mm, d_y: 176 mm, rho_x: 0.0057596, rho_y: 0.0079968, f_yk: 500 MPa, D_lower: 22 mm, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, a_ctrl: 368 mm}
  expect:
    d_v: {printed: 184 mm, exact: 184 mm}
    rho_l_F: {printed: 0.00679, exact: 0.00678663}
    u_1: {printed: 2792.2 mm, exact: 2792.21 mm}
    A_i: {printed: 616487 mm^2, exact: 616487 mm^2}
    v_Rd_cF: {printed: 1.197 MPa, exact: 1.19726 MPa}
    N_Rd_p: {printed: 727.185 kN, exact: 727.186 kN}

- id: salice-2021-bars-footing-ec2-1p5d
  source: "Salice, Kraakenes and Fauske 2021, B.1.3"
  rulebook: coin-29
  kind: footing
  inputs: {b_w: 2000 mm, h: 250 mm, L_foot: 2000 mm, c_1: 120 mm, c_2: 120 mm, d_x: 192 mm, d_y: 176 mm, rho_x: 0.0057596, rho_y: 0.0079968, f_yk: 500 MPa, D_lower: 22 mm, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, a_ctrl: 276 mm}
  expect:
    d_v: {printed: 184 mm, exact: 184 mm}
    rho_l_F: {printed: 0.00679, exact: 0.00678663}
    u_1: {printed: 2214.2 mm, exact: 2214.16 mm}
    A_i: {printed: 386194 mm^2, exact: 386194 mm^2}
    v_Rd_cF: {printed: 1.596 MPa, exact: 1.59634 MPa}
    N_Rd_p: {printed: 719.859 kN, exact: 719.859 kN}

- id: salice-2021-bars-footing-ec2-0p5d
  source: "Salice, Kraakenes and Fauske 2021, B.1.3"
  rulebook: coin-29
  kind: footing
  inputs: {b_w: 2000 mm, h: 250 mm, L_foot: 2000 mm, c_1: 120 mm, c_2: 120 mm, d_x: 192 mm, d_y: 176 mm, rho_x: 0.0057596, rho_y: 0.0079968, f_yk: 500 MPa, D_lower: 22 mm, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, a_ctrl: 92 mm}
  expect:
    d_v: {printed: 184 mm, exact: 184 mm}
    rho_l_F: {printed: 0.00679, exact: 0.00678663}
    u_1: {printed: 1058.1 mm, exact: 1058.05 mm}
    A_i: {printed: 85150.4 mm^2, exact: 85150.4 mm^2}
    v_Rd_cF: {printed: 4.789 MPa, exact: 4.78902 MPa}
    N_Rd_p: {printed: 952.614 kN, exact: 952.615 kN}

- id: salice-2021-bars-footing-ec2-governing
  source: "Salice, Kraakenes and Fauske 2021, B.1.3, Table 7.25"
  rulebook: coin-29
  kind: footing
  inputs: {b_w: 2000 mm, h: 250 mm, L_foot: 2000 mm, c_1: 120 mm, c_2: 120 mm, d_x: 192 mm, d_y: 176 mm, rho_x: 0.0057596, rho_y: 0.0079968, f_yk: 500 MPa, D_lower: 22 mm, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0}
  expect:
    a_cr: {exact: 276 mm}
    N_Rd_p: {printed: 727.19 kN, exact: 719.859 kN, erratum: "the source reports the 2d perimeter although its own 1.5d result is lower"}

- id: salice-2021-bars-footing-cracking
  source: "Salice, Kraakenes and Fauske 2021, B.1.3"
  rulebook: coin-29
  kind: footing
  inputs: {b_w: 2000 mm, h: 250 mm, L_foot: 2000 mm, c_1: 120 mm, c_2: 120 mm, d_x: 192 mm, d_y: 176 mm, rho_x: 0.0057596, rho_y: 0.0079968, f_yk: 500 MPa, D_lower: 22 mm, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, A_s: 2211.7 mm^2, d: 192 mm, E_s: 210 GPa, E_cm: 30.9 GPa, f_ct_fl: 6.0 MPa}
  expect:
    a_c: {printed: 940 mm, exact: 940 mm}
    W_c: {printed: 20833333.333 mm^3, exact: 2.08333e+07 mm^3}
    M_cr_fl: {printed: 125 kN*m, exact: 125 kN*m}
    N_cr: {printed: 565.867 kN, exact: 565.867 kN}
    alpha_e_I: {printed: 6.796, exact: 6.79612}
    x_I: {printed: 127.213 mm, exact: 126.955 mm, erratum: "the worksheet locates the centroid with the mean A_s of both directions but takes I_s1 from the x bars"}
    I_c1: {printed: 0.003 m^4, exact: 0.00260608 m^4}
    I_s1: {printed: 9.283e-6 m^4, exact: 9.35727e-06 m^4, erratum: "the worksheet locates the centroid with the mean A_s of both directions but takes I_s1 from the x bars"}
    EI_1: {printed: 8.249e13 N*mm^2, exact: 8.24928e+13 N*mm^2}
    M_cr_I: {printed: 130.456 kN*m, exact: 130.181 kN*m, erratum: "the worksheet locates the centroid with the mean A_s of both directions but takes I_s1 from the x bars"}
    N_cr_I: {printed: 590.564 kN, exact: 589.319 kN, erratum: "the worksheet locates the centroid with the mean A_s of both directions but takes I_s1 from the x bars"}

- id: salice-2021-design-beam-coin
  source: "Salice, Kraakenes and Fauske 2021, constructed inputs, 6.2.2"
  rulebook: coin-29
  kind: beam
  inputs: {b_w: 300 mm, h: 500 mm, d: 450 mm, A_s: 942 mm^2, f_ck: 35 MPa, f_ctm: 3.2 MPa, f_yk: 500 MPa, D_lower: 16 mm, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 4.2 MPa, f_R3m: 4.1 MPa, V_Ed: 120 kN}
  expect:
    f_ftd_res25: {exact: 0.666 MPa}
    x: {exact: 102.719 mm}
    M_Rd_block: {exact: 188.136 kN*m}
    k: {exact: 1.66667}
    v_min: {exact: 0.445528 MPa}
    v_Rd_c: {exact: 0.580263 MPa}
    V_Rd_ct: {exact: 78.3355 kN}
    V_Rd_cf: {exact: 59.94 kN}
    V_Rd_F: {exact: 138.276 kN}
    M_Rd: {exact: 185.083 kN*m}
    V_Rd: {exact: 138.276 kN}

- id: salice-2021-design-punching-coin
  source: "Salice, Kraakenes and Fauske 2021, constructed inputs, 6.2"
  rulebook: coin-29
  kind: slab_column
  inputs: {c_1: 400 mm, c_2: 400 mm, position: interior, h: 250 mm, d_x: 215 mm, d_y: 199 mm, rho_x: 0.008, rho_y: 0.007, f_ck: 35 MPa, D_lower: 16 mm, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 4.2 MPa, f_R3m: 4.1 MPa, V_Ed: 450 kN}
  expect:
    u_1: {exact: 4201.24 mm}
    v_Rd_c: {exact: 0.706664 MPa}
    v_Rd_cf: {exact: 0.3996 MPa}
    v_Rd_cF: {exact: 1.10626 MPa}
    v_Ed: {exact: 0.595063 MPa}
    V_Rd_p: {exact: 836.582 kN}

- id: coin-29-same-beam
  source: "constructed"
  rulebook: coin-29
  kind: beam
  # one member under all five fibre rulebooks
  inputs: {f_ck: 35 MPa, b_w: 300 mm, h: 500 mm, d: 447 mm, A_s: 804 mm^2, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, exposure_class: XC3, L: 6 m, M_Ed: 150 kN*m, M_char: 110 kN*m, V_Ed: 110 kN}
  expect:
    M_Rd: {exact: 161.566 kN*m}
    V_Rd: {exact: 134.015 kN}
  verdicts: {bending: pass, shear: pass}

- id: coin-29-same-footing
  source: "constructed"
  rulebook: coin-29
  kind: footing
  # one member under all five fibre rulebooks
  inputs: {f_ck: 35 MPa, b_w: 2000 mm, L_foot: 2000 mm, h: 400 mm, c_1: 300 mm, c_2: 300 mm, d: 340 mm, A_s: 2262 mm^2, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, N_Ed: 1100 kN}
  expect:
    M_Rd: {exact: 402.448 kN*m}
    V_Rd: {exact: 650.394 kN}
    N_Rd_p: {exact: 1983.72 kN}
  verdicts: {bending: pass, shear: pass, punching: pass}

- id: coin-29-collapse-design-moment
  source: "constructed"
  rulebook: coin-29
  kind: beam
  # COIN keeps the load factors
  inputs: {f_ck: 35 MPa, b_w: 300 mm, h: 500 mm, d: 447 mm, A_s: 804 mm^2, f_R1k: 6.0 MPa, f_R3k: 6.0 MPa, f_R1m: 10.2 MPa, f_R3m: 10.2 MPa, M_Ed: 178 kN*m, M_char: 135 kN*m}
  expect:
    M_Rd: {exact: 182.878 kN*m}
    M_Rk: {exact: 170.641 kN*m}
  verdicts: {bending: pass, collapse: fail}

- id: coin-29-bending-in-tension
  source: "constructed"
  rulebook: coin-29
  kind: beam
  # axial tension enters the section
  inputs: {f_ck: 35 MPa, b_w: 300 mm, h: 500 mm, d: 447 mm, A_s: 804 mm^2, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, N_Ed: -250 kN, M_Ed: 140 kN*m, V_Ed: 95 kN}
  expect:
    M_Rd_F: {exact: 112.765 kN*m}
  verdicts: {bending: fail, shear: fail}

- id: coin-29-small-footing
  source: "constructed"
  rulebook: coin-29
  kind: footing
  # the 2 d perimeter lies outside; between the two loads an engineer decides
  inputs: {f_ck: 35 MPa, b_w: 1500 mm, L_foot: 1500 mm, h: 400 mm, c_1: 300 mm, c_2: 300 mm, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, N_Ed: 450 kN}
  expect:
    a_cr: {exact: 540 mm}
    N_Rd_p: {exact: 2494.7 kN}
    N_Rd_p_min: {exact: 409.551 kN}
  verdicts: {punching: confirm}
