# Worked cases. docs/writing-a-rulebook.md describes the format.

- id: salice-2021-basalt-char-section-dafstb
  source: "Salice, Kraakenes and Fauske 2021, B.1.1, Tables 7.22 and 7.23"
  rulebook: dafstb-sfb
  kind: slab
  inputs: {b_w: 2000 mm, h: 250 mm, f_R1k: 1.87 MPa, f_R3k: 0.94 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, lambda_c: 0.8, eta_cc: 1.0}
  expect:
    L2_L1: {printed: 0.503, exact: 0.502674}
    f_ct0_u: {printed: 0.348 MPa, exact: 0.3478 MPa}
    A_ct: {printed: 0.45 m^2, exact: 0.45 m^2}
    kappa_G: {printed: 1.225, exact: 1.225}
    f_ctR_u: {printed: 0.426 MPa, exact: 0.426055 MPa}
    f_ctd_u: {printed: 0.362 MPa, exact: 0.362147 MPa}
    x: {printed: 2.433 mm, exact: 2.4326 mm}
    M_Rd: {printed: 22.458 kN*m, exact: 22.4576 kN*m}
    m_Rd: {printed: 11.229 kN*m/m, exact: 11.2288 kN*m/m}
    kappa_G_v: {printed: 1.225, exact: 1.225}
    f_ctR_u_v: {printed: 0.213 MPa, exact: 0.213028 MPa}
    V_Rd_cf: {printed: 90.537 kN, exact: 90.5367 kN}
    V_Rd_F: {printed: 90.537 kN, exact: 90.5367 kN}

- id: salice-2021-basalt-char-footing-dafstb
  source: "Salice, Kraakenes and Fauske 2021, B.1.1, Tables 7.24 and 7.25"
  rulebook: dafstb-sfb
  kind: footing
  inputs: {b_w: 2000 mm, h: 250 mm, L_foot: 2000 mm, c_1: 150 mm, c_2: 150 mm, f_R1k: 1.87 MPa, f_R3k: 0.94 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, lambda_c: 0.8, eta_cc: 1.0}
  expect:
    f_ctR_u_v: {printed: 0.213 MPa, exact: 0.213028 MPa}
    u_1: {printed: 3427.4 mm, exact: 3427.43 mm}
    A_i: {printed: 928672.5 mm^2, exact: 928673 mm^2}
    v_Rd_cf: {printed: 0.181 MPa, exact: 0.153912 MPa, erratum: "the worksheet omits the leading 0.85 of the fibre term under eq. 6.64"}
    V_Rd_p: {printed: 139.639 kN, exact: 118.693 kN, erratum: "the worksheet omits the leading 0.85 of the fibre term under eq. 6.64"}
    N_Rd_p: {printed: 181.861 kN, exact: 154.582 kN, erratum: "the worksheet omits the leading 0.85 of the fibre term under eq. 6.64"}
    N_Rd_m: {printed: 105.00 kN, exact: 104.988 kN}

- id: salice-2021-basalt-mean-section-dafstb
  source: "Salice, Kraakenes and Fauske 2021, B.1.1, Tables 7.22 and 7.23"
  rulebook: dafstb-sfb
  kind: slab
  inputs: {b_w: 2000 mm, h: 250 mm, strength_basis: mean, f_R1m: 3.12 MPa, f_R3m: 1.56 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, lambda_c: 0.8, eta_cc: 1.0}
  expect:
    L2_L1: {printed: 0.5, exact: 0.5}
    f_ct0_u: {printed: 0.577 MPa, exact: 0.5772 MPa}
    A_ct: {printed: 0.45 m^2, exact: 0.45 m^2}
    kappa_G: {printed: 1.225, exact: 1.225}
    f_ctR_u: {printed: 0.707 MPa, exact: 0.70707 MPa}
    f_ctd_u: {printed: 0.601 MPa, exact: 0.60101 MPa}
    x: {printed: 4.011 mm, exact: 4.01133 mm}
    M_Rd: {printed: 37.079 kN*m, exact: 37.079 kN*m}
    m_Rd: {printed: 18.539 kN*m/m, exact: 18.5395 kN*m/m}
    kappa_G_v: {printed: 1.225, exact: 1.225}
    f_ctR_u_v: {printed: 0.354 MPa, exact: 0.353535 MPa}
    V_Rd_cf: {printed: 150.252 kN, exact: 150.252 kN}
    V_Rd_F: {printed: 150.252 kN, exact: 150.252 kN}

- id: salice-2021-basalt-mean-footing-dafstb
  source: "Salice, Kraakenes and Fauske 2021, B.1.1, Tables 7.24 and 7.25"
  rulebook: dafstb-sfb
  kind: footing
  inputs: {b_w: 2000 mm, h: 250 mm, L_foot: 2000 mm, c_1: 150 mm, c_2: 150 mm, strength_basis: mean, f_R1m: 3.12 MPa, f_R3m: 1.56 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, lambda_c: 0.8, eta_cc: 1.0}
  expect:
    f_ctR_u_v: {printed: 0.354 MPa, exact: 0.353535 MPa}
    u_1: {printed: 3427.4 mm, exact: 3427.43 mm}
    A_i: {printed: 928672.5 mm^2, exact: 928673 mm^2}
    v_Rd_cf: {printed: 0.301 MPa, exact: 0.255429 MPa, erratum: "the worksheet omits the leading 0.85 of the fibre term under eq. 6.64"}
    V_Rd_p: {printed: 231.741 kN, exact: 196.98 kN, erratum: "the worksheet omits the leading 0.85 of the fibre term under eq. 6.64"}
    N_Rd_p: {printed: 301.812 kN, exact: 256.54 kN, erratum: "the worksheet omits the leading 0.85 of the fibre term under eq. 6.64"}
    N_Rd_m: {printed: 173.35 kN, exact: 173.342 kN}

- id: salice-2021-steel-mean-section-dafstb
  source: "Salice, Kraakenes and Fauske 2021, B.1.2, Tables 7.22 and 7.23"
  rulebook: dafstb-sfb
  kind: slab
  inputs: {b_w: 2000 mm, h: 250 mm, strength_basis: mean, f_R1m: 3.57 MPa, f_R3m: 3.30 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, lambda_c: 0.8, eta_cc: 1.0}
  expect:
    L2_L1: {printed: 0.924, exact: 0.92437}
    f_ct0_u: {printed: 1.221 MPa, exact: 1.221 MPa}
    A_ct: {printed: 0.45 m^2, exact: 0.45 m^2}
    kappa_G: {printed: 1.225, exact: 1.225}
    f_ctR_u: {printed: 1.496 MPa, exact: 1.49572 MPa}
    f_ctd_u: {printed: 1.271 MPa, exact: 1.27137 MPa}
    x: {printed: 8.336 mm, exact: 8.33631 mm}
    M_Rd: {printed: 77.323 kN*m, exact: 77.323 kN*m}
    m_Rd: {printed: 38.662 kN*m/m, exact: 38.6615 kN*m/m}
    kappa_G_v: {printed: 1.225, exact: 1.225}
    f_ctR_u_v: {printed: 0.748 MPa, exact: 0.747862 MPa}
    V_Rd_cf: {printed: 317.842 kN, exact: 317.842 kN}
    V_Rd_F: {printed: 317.842 kN, exact: 317.842 kN}

- id: salice-2021-steel-mean-footing-dafstb
  source: "Salice, Kraakenes and Fauske 2021, B.1.2, Tables 7.24 and 7.25"
  rulebook: dafstb-sfb
  kind: footing
  inputs: {b_w: 2000 mm, h: 250 mm, L_foot: 2000 mm, c_1: 150 mm, c_2: 150 mm, strength_basis: mean, f_R1m: 3.57 MPa, f_R3m: 3.30 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, lambda_c: 0.8, eta_cc: 1.0}
  expect:
    f_ctR_u_v: {printed: 0.748 MPa, exact: 0.747862 MPa}
    u_1: {printed: 3427.4 mm, exact: 3427.43 mm}
    A_i: {printed: 928672.5 mm^2, exact: 928673 mm^2}
    v_Rd_cf: {printed: 0.636 MPa, exact: 0.540331 MPa, erratum: "the worksheet omits the leading 0.85 of the fibre term under eq. 6.64"}
    V_Rd_p: {printed: 490.221 kN, exact: 416.688 kN, erratum: "the worksheet omits the leading 0.85 of the fibre term under eq. 6.64"}
    N_Rd_p: {printed: 638.449 kN, exact: 542.681 kN, erratum: "the worksheet omits the leading 0.85 of the fibre term under eq. 6.64"}
    N_Rd_m: {printed: 361.47 kN, exact: 361.481 kN}

- id: salice-2021-design-beam-dafstb
  source: "Salice, Kraakenes and Fauske 2021, constructed inputs, 6.2.3"
  rulebook: dafstb-sfb
  kind: beam
  inputs: {b_w: 300 mm, h: 500 mm, d: 450 mm, A_s: 942 mm^2, f_ck: 35 MPa, f_ctm: 3.2 MPa, f_yk: 500 MPa, D_lower: 16 mm, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 4.2 MPa, f_R3m: 4.1 MPa, V_Ed: 120 kN}
  expect:
    L2_L1: {exact: 0.97619}
    kappa_G: {exact: 1.0675}
    beta_L2: {exact: 0.345397}
    f_ctd_L1: {exact: 0.731707 MPa}
    f_ctd_L2: {exact: 0.61678 MPa}
    f_ctd_u: {exact: 0.660714 MPa}
    f_ctd_s: {exact: 0.660714 MPa}
    f_ctd_f: {exact: 0.660714 MPa}
    x: {exact: 102.592 mm}
    M_Rd_block: {exact: 187.998 kN*m}
    kappa_G_v: {exact: 1.0675}
    f_ctR_u_v: {exact: 0.485819 MPa}
    V_Rd_ct: {exact: 65.2796 kN}
    V_Rd_cf: {exact: 49.5536 kN}
    V_Rd_F: {exact: 114.833 kN}
    M_Rd: {exact: 187.998 kN*m}
    V_Rd: {exact: 114.833 kN}

- id: salice-2021-design-slab-dafstb-hardening
  source: "Salice, Kraakenes and Fauske 2021, constructed inputs, 6.2.3"
  rulebook: dafstb-sfb
  kind: slab
  inputs: {b_w: 1000 mm, h: 220 mm, d: 180 mm, A_s: 565 mm^2, f_ck: 30 MPa, f_R1k: 2.0 MPa, f_R3k: 2.4 MPa}
  expect:
    L2_L1: {exact: 1.2}
    kappa_G: {exact: 1.099}
    beta_L2: {exact: 0.386}
    f_ctd_L1: {exact: 0.597856 MPa}
    f_ctd_L2: {exact: 0.692317 MPa}
    f_ctd_u: {exact: 0.66362 MPa}
    f_ctd_s: {exact: 0.553017 MPa}
    f_ctd_f: {exact: 0.645087 MPa}
    x: {exact: 27.2074 mm}
    M_Rd_block: {exact: 55.5628 kN*m}
    kappa_G_v: {exact: 1.09}
    f_ctR_u_v: {exact: 0.48396 MPa}
    V_Rd_ct: {exact: 97.5992 kN}
    V_Rd_cf: {exact: 72.4004 kN}
    V_Rd_F: {exact: 170 kN}
    M_Rd: {exact: 55.5628 kN*m}
    V_Rd: {exact: 170 kN}

- id: salice-2021-design-punching-dafstb
  source: "Salice, Kraakenes and Fauske 2021, constructed inputs, 6.2"
  rulebook: dafstb-sfb
  kind: slab_column
  inputs: {c_1: 400 mm, c_2: 400 mm, position: interior, h: 250 mm, d_x: 215 mm, d_y: 199 mm, rho_x: 0.008, rho_y: 0.007, f_ck: 35 MPa, D_lower: 16 mm, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 4.2 MPa, f_R3m: 4.1 MPa, V_Ed: 450 kN}
  expect:
    u_1: {exact: 4201.24 mm}
    v_Rd_c: {exact: 0.706664 MPa}
    v_Rd_cf: {exact: 0.263048 MPa}
    v_Rd_cF: {exact: 0.969712 MPa}
    v_Ed: {exact: 0.56919 MPa}
    V_Rd_p: {exact: 766.651 kN}

- id: dafstb-sfb-same-beam
  source: "constructed"
  rulebook: dafstb-sfb
  kind: beam
  # one member under all five fibre rulebooks
  inputs: {f_ck: 35 MPa, b_w: 300 mm, h: 500 mm, d: 447 mm, A_s: 804 mm^2, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, exposure_class: XC3, L: 6 m, M_Ed: 150 kN*m, M_char: 110 kN*m, V_Ed: 110 kN}
  expect:
    M_Rd: {exact: 166.383 kN*m}
    V_Rd: {exact: 116.094 kN}
  verdicts: {bending: pass, shear: pass}

- id: dafstb-sfb-same-footing
  source: "constructed"
  rulebook: dafstb-sfb
  kind: footing
  # one member under all five fibre rulebooks
  inputs: {f_ck: 35 MPa, b_w: 2000 mm, L_foot: 2000 mm, h: 400 mm, c_1: 300 mm, c_2: 300 mm, d: 340 mm, A_s: 2262 mm^2, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, N_Ed: 1100 kN}
  expect:
    M_Rd: {exact: 446.372 kN*m}
    V_Rd: {exact: 694.83 kN}
    N_Rd_p: {exact: 1965.32 kN}
  verdicts: {bending: pass, shear: pass, punching: pass}

- id: dafstb-sfb-chlorides-no-bars
  source: "constructed"
  rulebook: dafstb-sfb
  kind: slab
  # bars are required in XD3
  inputs: {f_ck: 35 MPa, b_w: 1000 mm, h: 250 mm, L1: 1.8 MPa, L2: 1.5 MPa, exposure_class: XD3, collapse_risk: false, M_Ed: 8 kN*m}
  expect:
    M_Rd: {exact: 12.8482 kN*m}
  verdicts: {bending: pass, fibre_exposure: fail}
