# Worked cases. docs/writing-a-rulebook.md describes the format.

- id: nb38-2019-class-5c
  source: "NB38 draft 2019, 2.4.3"
  rulebook: nb38-2019
  kind: fibre_test
  inputs: {f_ck: 35 MPa, R_class: 5.0 MPa, ductility_class: c}
  expect:
    ratio_R1_ctk: {exact: 2.27273}
    f_R1k: {printed: 5.0 MPa, exact: 5 MPa}
    f_R3k: {printed: 4.5 MPa, exact: 4.5 MPa}
    f_ctk_tab: {printed: 2.2 MPa, exact: 2.2 MPa}
    R_class_min: {printed: 1.5 MPa, exact: 1.5 MPa}
  verdicts: {fibre_class: pass}

- id: nb38-2019-min-class-b30
  source: "NB38 draft 2019, 2.4.3"
  rulebook: nb38-2019
  kind: fibre_test
  # residual strengths chosen to sit on the limit
  inputs: {f_ck: 30 MPa, f_R1k: 1.0 MPa, f_R3k: 0.7 MPa}
  expect:
    ratio_R1_ctk: {exact: 0.5}
    R_class_min: {printed: 1.0 MPa, exact: 1 MPa}
  verdicts: {fibre_class: pass}

- id: nb38-2019-min-class-b60
  source: "NB38 draft 2019, 2.4.3"
  rulebook: nb38-2019
  kind: fibre_test
  # only R_class_min is published; the other inputs are chosen to fail
  inputs: {f_ck: 60 MPa, f_R1k: 1.5 MPa, f_R3k: 1.65 MPa, l_f: 35 mm, D_max: 22 mm}
  expect:
    ratio_R1_ctk: {exact: 0.483871}
    ductility_class: {exact: d}
    l_f_min: {exact: 44 mm}
    s_bar_min_F: {exact: 70 mm}
    D_hose_min: {exact: 52.5 mm}
    R_class_min: {printed: 2.0 MPa, exact: 2 MPa}
  verdicts: {fibre_class: fail}

- id: nb38-2019-series-en14651
  source: "constructed"
  rulebook: nb38-2019
  kind: fibre_test
  inputs: {f_ck: 35 MPa, b_w: 150 mm, h_sp: 125 mm, L: 500 mm, delta_R: 2.17 mm, F_R1: [14.2 kN, 16.8 kN, 12.9 kN, 15.5 kN, 17.6 kN, 13.7 kN], F_R3: [15.1 kN, 18.3 kN, 12.4 kN, 16.0 kN, 19.2 kN, 13.3 kN]}
  expect:
    f_R1m: {exact: 4.83733 MPa}
    s_R1: {exact: 0.588458 MPa}
    f_R1k: {exact: 3.83695 MPa}
    f_R3m: {exact: 5.02933 MPa}
    s_R3: {exact: 0.859941 MPa}
    f_R3k: {exact: 3.56743 MPa}
    n_spec: {exact: 6}
    ratio_R3_R1: {exact: 0.929756}
    R_class: {exact: 3 MPa}
    ductility_class: {exact: c}
    f_R1k_ber: {exact: 2.9024 MPa}
    f_R3k_ber: {exact: 3.0176 MPa}
    f_Fts_k: {exact: 1.30608 MPa}
    f_Ftu_k: {exact: 1.11651 MPa}
    f_Ftu_d: {exact: 0.744341 MPa}
    CMOD: {exact: 2.50588 mm}
    ratio_R1_ctk: {exact: 1.74407}
  verdicts: {test_series: pass}

- id: nb38-2019-series-sawn-too-few
  source: "constructed"
  rulebook: nb38-2019
  kind: fibre_test
  inputs: {f_ck: 35 MPa, test_method: sawn, b_w: 150 mm, h_sp: 150 mm, L: 450 mm, delta_R: 1.5 mm, F_R1: [27.0 kN, 31.5 kN, 24.2 kN, 29.8 kN], F_R3: [19.4 kN, 26.1 kN, 14.0 kN, 24.9 kN]}
  expect:
    f_R1m: {exact: 3.75 MPa}
    s_R1: {exact: 0.42769 MPa}
    f_R1k: {exact: 3.02293 MPa}
    f_R3m: {exact: 2.81333 MPa}
    s_R3: {exact: 0.74133 MPa}
    f_R3k: {exact: 1.55307 MPa}
    n_spec: {exact: 4}
    ratio_R3_R1: {exact: 0.513764}
    R_class: {exact: 3 MPa}
    ductility_class: {exact: a}
    f_R1k_ber: {exact: 2.25 MPa}
    f_R3k_ber: {exact: 1.55307 MPa}
    f_Fts_k: {exact: 1.0125 MPa}
    f_Ftu_k: {exact: 0.574637 MPa}
    f_Ftu_d: {exact: 0.383091 MPa}
    CMOD: {exact: 2 mm}
  verdicts: {test_series: fail}

- id: nb38-2019-dosage-interpolation
  source: "constructed"
  rulebook: nb38-2019
  kind: fibre_test
  inputs: {f_ck: 30 MPa, m_f_levels: [20 kg/m^3, 40 kg/m^3, 60 kg/m^3], f_R1k_levels: [2.1 MPa, 3.9 MPa, 5.1 MPa], f_R3k_levels: [1.7 MPa, 3.7 MPa, 5.3 MPa], m_f: 33 kg/m^3, f_R1k_req: 4.5 MPa}
  expect:
    f_R1k: {exact: 3.27 MPa}
    f_R3k: {exact: 3 MPa}
    R_class: {exact: 3 MPa}
    ductility_class: {exact: c}
    m_f_req: {exact: 50 kg/m^3}

- id: nb38-2019-content-predocumentation
  source: "constructed"
  rulebook: nb38-2019
  kind: fibre_test
  inputs: {stage: predocumentation, m_f: 40 kg/m^3, m_f_samples: [36.5 kg/m^3, 49.2 kg/m^3, 41.0 kg/m^3]}
  expect:
    r_f_min: {exact: 0.9125}
    r_f_max: {exact: 1.23}
    r_f_mean: {exact: 1.05583}
  verdicts: {fibre_content: fail}

- id: nb38-2019-content-conformity
  source: "constructed"
  rulebook: nb38-2019
  kind: fibre_test
  inputs: {stage: conformity, m_f: 40 kg/m^3, m_f_samples: [36.5 kg/m^3, 49.2 kg/m^3, 41.0 kg/m^3]}
  expect:
    r_f_min: {exact: 0.9125}
    r_f_max: {exact: 1.23}
    r_f_mean: {exact: 1.05583}
  verdicts: {fibre_content: pass}

- id: nb38-2019-orientation-counts
  source: "constructed"
  rulebook: nb38-2019
  kind: fibre_test
  inputs: {N_faces: [88, 131, 54], n_fib: 131, d_fib: 0.75 mm, A_cut: 22500 mm^2, sigma_fk_mid: 600 MPa, v_f_nom: 0.0038, alpha_struct: 0.55, v_f_struct: 0.0036, f_R1k: 4.4 MPa, f_R3k: 4.7 MPa}
  expect:
    v_f: {exact: 0.00400799}
    alpha_f: {exact: 0.641764}
    eta_0: {exact: 0.522352}
    kappa_O_test: {exact: 1.56705}
    f_Ftu_ef_theory: {exact: 1.25615 MPa}
    f_R1k_norm: {exact: 2.66211 MPa}
    f_R3k_norm: {exact: 2.84362 MPa}
    f_R1k_struct: {exact: 3.0264 MPa}
    f_R3k_struct: {exact: 3.23274 MPa}

- id: nb38-2019-orientation-near-formwork
  source: "NB38 draft 2019, 5.8.2"
  rulebook: nb38-2019
  kind: fibre_test
  inputs: {p_plane: 0.41}
  expect:
    eta_0: {printed: 0.40, exact: 0.401667}
    kappa_O_test: {printed: 1.2, exact: 1.205}

- id: nb38-2019-orientation-weak-direction
  source: "constructed"
  rulebook: nb38-2019
  kind: fibre_test
  inputs: {N_faces: [74, 102, 65], n_fib: 65, d_fib: 0.9 mm, A_cut: 22500 mm^2, sigma_fk_mid: 540 MPa}
  expect:
    v_f: {exact: 0.00486495}
    alpha_f: {exact: 0.37777}
    eta_0: {exact: 0.251846}
    kappa_O_test: {exact: 0.755539}
    f_Ftu_ef_theory: {exact: 0.661619 MPa}

- id: nb38-2019-beam-materials
  source: "NB38 draft 2019, 5.10.1"
  rulebook: nb38-2019
  kind: beam
  # the example gives no mean strengths, so the 0.6 cap is not applied
  inputs: {b_w: 300 mm, h: 500 mm, f_ck: 35 MPa, f_ctm: 3.2 MPa, f_yk: 500 MPa, f_R1k: 4.0 MPa, f_R3k: 3.6 MPa, exposure_class: XC3, d: 447 mm, A_s: 804 mm^2, f_ctk_005: 2.2 MPa}
  expect:
    R_class: {exact: 4 MPa}
    ductility_class: {exact: c}
    f_cd: {printed: 19.83 MPa, exact: 19.8333 MPa}
    f_ctd: {printed: 1.25 MPa, exact: 1.24667 MPa}
    f_yd: {printed: 434.78 MPa, exact: 434.783 MPa}
    f_Fts_k: {printed: 1.8 MPa, exact: 1.8 MPa}
    f_Ftu_k: {printed: 1.33 MPa, exact: 1.332 MPa}
    f_Ftu_d: {printed: 0.89 MPa, exact: 0.888 MPa}

- id: nb38-2019-strengths-capped
  source: "constructed"
  rulebook: nb38-2019
  kind: fibre_test
  inputs: {f_ck: 35 MPa, f_R1k: 4.0 MPa, f_R3k: 3.6 MPa, f_R1m: 5.2 MPa, f_R3m: 6.4 MPa, kappa_O: 0.8}
  expect:
    f_R1k_ber: {exact: 3.12 MPa}
    f_R3k_ber: {exact: 3.6 MPa}
    f_Fts_k: {exact: 1.404 MPa}
    f_Ftu_k: {exact: 1.332 MPa}
    f_Fts_ef: {exact: 1.1232 MPa}
    f_Ftu_ef: {exact: 1.0656 MPa}
    f_Ftu_d: {exact: 0.7104 MPa}
    f_Ftu_d_v: {exact: 0.888 MPa}

- id: nb38-2019-beam-collapse
  source: "NB38 draft 2019, 5.10.1"
  rulebook: nb38-2019
  kind: beam
  # M_char is the value the source works with; its own parts (30.6 + 110) add up to 140.6
  inputs: {b_w: 300 mm, h: 500 mm, f_ck: 35 MPa, f_ctm: 3.2 MPa, f_yk: 500 MPa, f_R1k: 4.0 MPa, f_R3k: 3.6 MPa, exposure_class: XC3, d: 447 mm, A_s: 804 mm^2, M_char: 146.6 kN*m, M_Ed: 201.7 kN*m, collapse_risk: true}
  expect:
    x_k: {exact: 56.3025 mm}
    M_Rk: {exact: 170.641 kN*m}
    M_ck: {printed: 1664 kN*m, exact: 499.323 kN*m, erratum: "evaluated with b = 1000 mm instead of 300 mm"}
    z_k: {printed: 440 mm, exact: 424.69 mm, erratum: "follows from the wrong M_ck"}
    A_s_req_k: {printed: 665 mm^2, exact: 690.387 mm^2, erratum: "follows from the wrong M_ck (and the substitution shows z = 448 while 440 was used)"}
    A_s_req_d: {printed: 1071 mm^2, exact: 1157.01 mm^2, erratum: "also evaluated with b = 1000 mm in the compression-zone moment"}
  verdicts: {collapse: pass}

- id: nb38-2019-beam-bending-4x16
  source: "NB38 draft 2019, 5.10.1"
  rulebook: nb38-2019
  kind: beam
  inputs: {b_w: 300 mm, h: 500 mm, f_ck: 35 MPa, f_ctm: 3.2 MPa, f_yk: 500 MPa, f_R1k: 4.0 MPa, f_R3k: 3.6 MPa, exposure_class: XC3, d: 447 mm, A_s: 804 mm^2, M_Ed: 201.7 kN*m}
  expect:
    S_f: {exact: 107.613 kN}
    S_a: {exact: 349.565 kN}
    eps_t: {exact: 0.0147205}
    eps_Ftu: {exact: 0.006}
    x_lim: {exact: 184.211 mm}
    M_Rd_lim: {exact: 153.079 kN*m}
    x_layer: {exact: 129.391 mm}
    M_Rd_layer: {exact: 167.541 kN*m}
    x: {printed: 95.9 mm, exact: 96.0459 mm}
    M_Sf: {printed: 26 kN*m, exact: 27.9369 kN*m, erratum: "does not follow from the source's own x and formula; close to the fibre-only moment"}
    M_Sa: {printed: 144.5 kN*m, exact: 142.826 kN*m, erratum: "does not follow from the source's own x; cause not found"}
    M_Rd_block: {printed: 169 kN*m, exact: 170.763 kN*m, erratum: "the source's own two terms add up to 170.5"}
  verdicts: {bending: fail}

- id: nb38-2019-beam-bending-2x20-2x16
  source: "NB38 draft 2019, 5.10.1"
  rulebook: nb38-2019
  kind: beam
  inputs: {b_w: 300 mm, h: 500 mm, f_ck: 35 MPa, f_ctm: 3.2 MPa, f_yk: 500 MPa, f_R1k: 4.0 MPa, f_R3k: 3.6 MPa, exposure_class: XC3, d: 447 mm, A_s: 1030 mm^2, M_Ed: 201.7 kN*m}
  expect:
    x: {exact: 115.595 mm}
    M_Rd_block: {exact: 206.257 kN*m}
    M_Rd_lim: {exact: 189.762 kN*m}
    M_Rd_layer: {exact: 203.296 kN*m}
    M_Rd: {exact: 203.296 kN*m}
  verdicts: {bending: pass}

- id: nb38-2019-beam-shear
  source: "NB38 draft 2019, 5.10.1"
  rulebook: nb38-2019
  kind: beam
  # the source passes this beam; with eq. (4-2) and its own tau_Ed it needs links
  inputs: {b_w: 300 mm, h: 500 mm, f_ck: 35 MPa, f_ctm: 3.2 MPa, f_yk: 500 MPa, f_R1k: 4.0 MPa, f_R3k: 3.6 MPa, exposure_class: XC3, d: 447 mm, A_s: 804 mm^2, D_lower: 20 mm, V_Ed: 115.5 kN, beta_s: 1.5}
  expect:
    eta_F: {exact: 0.506731}
    V_Rd_F: {exact: 103.705 kN}
    tau_Ed: {printed: 1.29 MPa, exact: 1.29195 MPa}
    d_dg: {printed: 36 mm, exact: 36 mm}
    rho_l_F: {printed: 0.0060, exact: 0.00599553}
    tau_Rd_c_min: {printed: 0.54 MPa, exact: 0.53679 MPa}
    tau_Rd_c_0: {printed: 0.48 MPa, exact: 0.476457 MPa}
    eta_inv: {printed: 1.71, exact: 1.97343, erratum: "the source inserts f_Ftu_d and drops the factor 0.43 (1 + 0.888^2.85)"}
    tau_Rd_cF: {printed: 1.43 MPa, exact: 1.16001 MPa, erratum: "the example leaves eta off the minimum term, against eq. (4-2)"}
    V_Rd: {exact: 103.705 kN}
  verdicts: {shear: fail}

- id: nb38-2019-slab-fibre-only
  source: "NB38 draft 2019, 5.10.2"
  rulebook: nb38-2019
  kind: slab
  # l_f is not stated; 60 mm is assumed because the source applies the thin-slab factor
  inputs: {b_w: 1000 mm, h: 200 mm, f_ck: 35 MPa, f_yk: 500 MPa, R_class: 6.0 MPa, ductility_class: c, l_f: 60 mm, M_Ed: 18 kN*m, collapse_risk: false}
  expect:
    f_Ftu_d_M: {exact: 1.5984 MPa}
    f_R3k: {printed: 5.4 MPa, exact: 5.4 MPa}
    f_Ftu_k: {printed: 2.00 MPa, exact: 1.998 MPa}
    f_Ftu_d: {printed: 1.332 MPa, exact: 1.332 MPa}
    kappa_t: {printed: 1.2, exact: 1.2}
    M_Rd: {printed: 23 kN*m, exact: 25.5744 kN*m, erratum: "the source's own expression gives 25.6; probably left over from f_R3k = 5.0 MPa (23.7)"}
  verdicts: {bending: pass}

- id: nb38-2019-slab-over-column
  source: "NB38 draft 2019, 5.10.2"
  rulebook: nb38-2019
  kind: slab
  # 4 bars of 12 mm in the 1 m strip over the column; no enhancement factor
  inputs: {b_w: 1000 mm, h: 200 mm, f_ck: 35 MPa, f_yk: 500 MPa, R_class: 6.0 MPa, ductility_class: c, d: 163 mm, A_s: 452 mm^2, M_Ed: 37 kN*m}
  expect:
    x: {exact: 26.9161 mm}
    M_Rd_block: {exact: 53.5925 kN*m}
    M_Rd_lim: {exact: 51.476 kN*m}
    x_layer: {exact: 31.1039 mm}
    M_Rd_layer: {printed: 44 kN*m, exact: 53.2292 kN*m, erratum: "not reproduced: the source's layer model is not documented; the 4 bars spread over about 1.33 m (as its rho_l implies) would give about 46"}
    M_Rd: {exact: 53.2292 kN*m}
  verdicts: {bending: pass}

- id: nb38-2019-punching-no-bars
  source: "NB38 draft 2019, 5.10.2"
  rulebook: nb38-2019
  kind: slab_column
  # the source shows d_v = 160 in tau_Ed but its result uses 163
  inputs: {f_ck: 35 MPa, R_class: 6.0 MPa, ductility_class: c, c_1: 300 mm, c_2: 400 mm, position: interior, d_x: 163 mm, d_y: 163 mm, D_lower: 20 mm, V_Ed: 141 kN, rho_x: 0, rho_y: 0}
  expect:
    V_Rd_p: {exact: 360.994 kN}
    b_0: {printed: 1912 mm, exact: 1912.08 mm}
    beta_e: {printed: 1.15, exact: 1.15}
    tau_Ed: {printed: 0.52 MPa, exact: 0.520264 MPa}
    tau_Rd_cF: {printed: 1.3 MPa, exact: 1.332 MPa}
  verdicts: {punching: pass}

- id: nb38-2019-punching-with-bars
  source: "NB38 draft 2019, 5.10.2"
  rulebook: nb38-2019
  kind: slab_column
  inputs: {f_ck: 35 MPa, R_class: 6.0 MPa, ductility_class: c, c_1: 300 mm, c_2: 400 mm, position: interior, d_x: 163 mm, d_y: 163 mm, D_lower: 20 mm, V_Ed: 141 kN, rho_x: 0.0021, rho_y: 0.0021}
  expect:
    V_Rd_p: {exact: 477.026 kN}
    mu_p: {printed: 8, exact: 8}
    k_pb: {printed: 1.85, exact: 1.84659}
    tau_Rd_c: {printed: 0.87 MPa, exact: 0.86809 MPa}
    eta_c: {printed: 1.67, exact: 1.66856}
    tau_Rd_cF: {printed: 2.78 MPa, exact: 2.78046 MPa}
  verdicts: {punching: pass}

- id: nb38-2019-punching-edge
  source: "constructed"
  rulebook: nb38-2019
  kind: slab_column
  inputs: {f_ck: 45 MPa, f_R1k: 3.0 MPa, f_R3k: 3.3 MPa, f_R1m: 4.6 MPa, f_R3m: 5.0 MPa, c_1: 400 mm, c_2: 300 mm, position: edge, d_x: 210 mm, d_y: 194 mm, rho_x: 0.008, rho_y: 0.006, D_lower: 16 mm, V_Ed: 340 kN}
  expect:
    d_v: {exact: 202 mm}
    b_0: {exact: 1417.3 mm}
    beta_e: {exact: 1.4}
    tau_Ed: {exact: 1.66262 MPa}
    rho_l_F: {exact: 0.0069282}
    k_pb: {exact: 1.68834}
    tau_Rd_c: {exact: 1.15009 MPa}
    eta_c: {exact: 0.69173}
    tau_Rd_cF: {exact: 1.53555 MPa}
    V_Rd_p: {exact: 322.723 kN}
  verdicts: {punching: fail}

- id: nb38-2019-punching-circular-high-strength
  source: "constructed"
  rulebook: nb38-2019
  kind: slab_column
  inputs: {f_ck: 75 MPa, f_R1k: 5.3 MPa, f_R3k: 6.2 MPa, D_col: 250 mm, position: interior, d_x: 290 mm, d_y: 270 mm, rho_x: 0.012, rho_y: 0.011, D_lower: 16 mm, V_Ed: 1250 kN}
  expect:
    d_dg: {exact: 26.24 mm}
    d_v: {exact: 280 mm}
    b_0: {exact: 1665.04 mm}
    beta_e: {exact: 1.15}
    tau_Ed: {exact: 3.08336 MPa}
    rho_l_F: {exact: 0.0114891}
    k_pb: {exact: 2.5}
    tau_Rd_c: {exact: 2.00625 MPa}
    eta_c: {exact: 0.65067}
    tau_Rd_cF: {exact: 2.83474 MPa}
    V_Rd_p: {exact: 1180.41 kN}
  verdicts: {punching: fail}

- id: nb38-2019-beam-chloride-layer
  source: "constructed"
  rulebook: nb38-2019
  kind: beam
  inputs: {f_ck: 45 MPa, f_R1k: 5.0 MPa, f_R3k: 5.5 MPa, f_R1m: 7.5 MPa, f_R3m: 8.5 MPa, b_w: 350 mm, h: 600 mm, d: 520 mm, A_s: 1473 mm^2, exposure_class: XS3, D_lower: 16 mm, V_Ed: 180 kN, L: 7 m}
  expect:
    t_dur: {exact: 20 mm}
    b_F: {exact: 310 mm}
    h_F: {exact: 580 mm}
    f_Ftu_d: {exact: 1.258 MPa}
    x: {exact: 115.09 mm}
    S_f: {exact: 181.306 kN}
    S_a: {exact: 640.435 kN}
    M_Rd_block: {exact: 358.208 kN*m}
    eps_t: {exact: 0.0147466}
    x_lim: {exact: 247.059 mm}
    M_Rd_lim: {exact: 310.598 kN*m}
    x_layer: {exact: 165.834 mm}
    M_Rd_layer: {exact: 348.642 kN*m}
    tau_Rd_cF: {exact: 1.32705 MPa}
    tau_Ed: {exact: 1.0989 MPa}
    M_Rd: {exact: 348.642 kN*m}
  verdicts: {shear: pass}

- id: nb38-2019-slab-redundant
  source: "constructed"
  rulebook: nb38-2019
  kind: slab
  inputs: {f_ck: 45 MPa, f_R1k: 5.0 MPa, f_R3k: 5.5 MPa, f_R1m: 7.5 MPa, f_R3m: 8.5 MPa, b_w: 1000 mm, h: 250 mm, d: 210 mm, A_s: 565 mm^2, indeterminate: true, A_ct: 0.7 m^2, l_f: 60 mm}
  expect:
    kappa_t: {exact: 1}
    kappa_G: {exact: 1.35}
    kappa_F: {exact: 1.35}
    f_Ftu_d_M: {exact: 1.6983 MPa}
    x: {exact: 30.3294 mm}
    M_Rd_block: {exact: 96.3716 kN*m}
    A_s_min_F: {exact: -183.627 mm^2}
    A_s_min_floor: {exact: 207.231 mm^2}
    A_s_min: {exact: 207.231 mm^2}
    rho_w_min: {exact: 0.000209441}
    s_bar_max: {exact: 1200 mm}
    M_Rd: {exact: 95.2071 kN*m}

- id: nb38-2019-slab-fibre-only-high-dosage
  source: "constructed"
  rulebook: nb38-2019
  kind: slab
  inputs: {f_ck: 55 MPa, f_R1k: 10.0 MPa, f_R3k: 11.0 MPa, b_w: 1000 mm, h: 220 mm, collapse_risk: false, M_Ed: 45 kN*m, M_char: 33 kN*m}
  expect:
    f_Ftu_ef: {exact: 4.07 MPa}
    M_Rd_simpl: {exact: 52.5301 kN*m}
    x: {exact: 22.4045 mm}
    M_Rd_block: {exact: 60.252 kN*m}
    M_Rd_lim: {exact: 55.5363 kN*m}
    M_Rd_layer: {exact: 59.3622 kN*m}
    M_cr: {exact: 33.9953 kN*m}
    sigma_t: {exact: 1.84091 MPa}
    sigma_t_lim: {exact: 2.7 MPa}
    M_Rd: {exact: 59.3622 kN*m}
  verdicts: {bending: pass, fibre_stress: pass}

- id: nb38-2019-column-axial-force
  source: "constructed"
  rulebook: nb38-2019
  kind: column
  inputs: {f_ck: 45 MPa, f_R1k: 5.0 MPa, f_R3k: 5.5 MPa, f_R1m: 7.5 MPa, f_R3m: 8.5 MPa, b_w: 400 mm, h: 400 mm, d: 345 mm, d_2: 55 mm, A_s: 942 mm^2, A_s2: 942 mm^2, N_Ed: 900 kN, M_Ed: 230 kN*m}
  expect:
    x: {exact: 130.389 mm}
    S_f: {exact: 135.668 kN}
    S_a: {exact: 409.565 kN}
    M_Rd_block: {exact: 280.817 kN*m}
    eps_t: {exact: 0.00723707}
    eps_Ftu: {exact: 0.0075}
    x_layer: {exact: 136.919 mm}
    M_Rd_layer: {exact: 279.369 kN*m}
    M_cr: {exact: 105.623 kN*m}
    M_R_min: {exact: 327.907 kN*m}

- id: nb38-2019-tie
  source: "constructed"
  rulebook: nb38-2019
  kind: beam
  inputs: {f_ck: 45 MPa, f_R1k: 5.0 MPa, f_R3k: 5.5 MPa, f_R1m: 7.5 MPa, f_R3m: 8.5 MPa, b_w: 250 mm, h: 250 mm, d: 200 mm, d_2: 50 mm, A_s: 402 mm^2, A_s2: 402 mm^2, N_Ed: -400 kN, N_char: -290 kN}
  expect:
    N_Rd_t: {exact: 428.19 kN}
    N_Rk_t: {exact: 402 kN}
    A_s_min_t: {exact: 238.556 mm^2}

- id: nb38-2019-beam-links
  source: "constructed"
  rulebook: nb38-2019
  kind: beam
  inputs: {f_ck: 35 MPa, f_R1k: 2.5 MPa, f_R3k: 2.25 MPa, b_w: 300 mm, h: 600 mm, d: 540 mm, A_s: 2454 mm^2, D_lower: 16 mm, A_sw: 157 mm^2, s_w: 150 mm, V_Ed: 230 kN, beta_s: 1.0, L: 6 m}
  expect:
    d_dg: {exact: 32 mm}
    tau_Rd_c_min: {exact: 0.460452 MPa}
    tau_Rd_c_0: {exact: 0.585852 MPa}
    eta_F: {exact: 0.796804}
    tau_Rd_cF: {exact: 1.02181 MPa}
    tau_Rd_s: {exact: 1.36522 MPa}
    tau_Rd_sF: {exact: 1.57891 MPa}
    tau_Rd: {exact: 1.57891 MPa}
    tau_Ed: {exact: 1.41975 MPa}
    V_Rd_F: {exact: 255.784 kN}
    rho_w_min: {exact: 0}
  verdicts: {shear: pass}

- id: nb38-2019-polymer-no-shear-benefit
  source: "constructed"
  rulebook: nb38-2019
  kind: beam
  inputs: {f_ck: 35 MPa, f_R1k: 2.0 MPa, f_R3k: 2.2 MPa, fibre_type: polymer, exposure_class: XD3, b_w: 250 mm, h: 400 mm, d: 340 mm, A_s: 603 mm^2, D_lower: 16 mm, V_Ed: 60 kN}
  expect:
    shear_rules_apply: {exact: false}
    t_dur: {exact: 0 mm}
    M_Rd_block: {exact: 90.1481 kN*m}
    rho_w_min: {exact: 0.00118322}
    M_Rd: {exact: 89.0455 kN*m}

- id: nb38-2019-footing-no-bars
  source: "constructed"
  rulebook: nb38-2019
  kind: footing
  inputs: {f_ck: 30 MPa, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, b_w: 1000 mm, h: 180 mm, d: 150 mm, V_Ed: 55 kN, M_Ed: 7 kN*m, M_char: 5 kN*m, reliability_class: 1, collapse_risk: false}
  expect:
    M_Rd: {exact: 8.63136 kN*m}
    V_Rd: {exact: 66.6 kN}
    M_cr: {exact: 15.6409 kN*m}
    f_cd_pl: {exact: 17 MPa}
    f_ctd_pl: {exact: 0.666 MPa}
  verdicts: {shear: pass, min_thickness: fail, fibre_stress: pass}

- id: nb38-2019-torsion
  source: "constructed"
  rulebook: nb38-2019
  kind: beam
  inputs: {f_ck: 45 MPa, f_R1k: 5.0 MPa, f_R3k: 5.5 MPa, f_R1m: 7.5 MPa, f_R3m: 8.5 MPa, b_w: 400 mm, h: 600 mm, d: 545 mm, A_s: 942 mm^2, A_slt: 1206 mm^2, A_sw: 157 mm^2, s_w: 200 mm, cot_theta: 1.2, T_Ed: 75 kN*m, fibres_for_torsion: true, A_swt: 78.5 mm^2}
  expect:
    t_ef: {exact: 120 mm}
    A_k: {exact: 134400 mm^2}
    u_k: {exact: 1520 mm}
    T_Rd_sl: {exact: 77.2723 kN*m}
    T_Rd_sw: {exact: 55.0456 kN*m}
    T_Rd_cF: {exact: 40.578 kN*m}
    T_Rd_slF: {exact: 98.5323 kN*m}
    T_Rd_swF: {exact: 81.8622 kN*m}
    T_Rd: {exact: 81.8622 kN*m}
  verdicts: {torsion: pass}

- id: nb38-2019-strut-and-tie
  source: "constructed"
  rulebook: nb38-2019
  kind: wall
  inputs: {f_ck: 45 MPa, f_R1k: 5.0 MPa, f_R3k: 5.5 MPa, f_R1m: 7.5 MPa, f_R3m: 8.5 MPa, kappa_O: 0.5, b_w: 1000 mm, h: 250 mm, wall_type: deep_beam_shell, A_s_stm: 1800 mm^2}
  expect:
    f_Fts_ef: {exact: 1.0125 MPa}
    f_Ftu_d: {exact: 0.629 MPa}
    A_s_stm_min: {exact: 1260 mm^2}
    A_s_min: {exact: 427.792 mm^2}

- id: nb38-2019-crack-beam
  source: "constructed"
  rulebook: nb38-2019
  kind: beam
  inputs: {f_ck: 45 MPa, f_R1k: 5.0 MPa, f_R3k: 5.5 MPa, f_R1m: 7.5 MPa, f_R3m: 8.5 MPa, b_w: 350 mm, h: 600 mm, d: 542 mm, A_s: 1473 mm^2, phi: 25 mm, phi_w: 10 mm, c_nom: 35 mm, M_qp: 260 kN*m, phi_creep: 1.8}
  expect:
    x_sls: {exact: 250.076 mm}
    sigma_s: {exact: 259.423 MPa}
    h_c_ef: {exact: 116.641 mm}
    A_c_eff: {exact: 40824.5 mm^2}
    rho_p_eff: {exact: 0.0360813}
    s_r_0: {exact: 284.006 mm}
    k_fib: {exact: 0.466466}
    s_r_max: {exact: 132.479 mm}
    sigma_sr: {exact: 50.4451 MPa}
    eps_sm_cm_min: {exact: 0.000778268}
    eps_sm_cm: {exact: 0.00104489}
    w_k: {exact: 0.138426 mm}

- id: nb38-2019-crack-slab-floor-governs
  source: "constructed"
  rulebook: nb38-2019
  kind: slab
  inputs: {f_ck: 30 MPa, f_R1k: 2.0 MPa, f_R3k: 1.8 MPa, b_w: 1000 mm, h: 240 mm, d: 204 mm, A_s: 754 mm^2, phi: 12 mm, c_nom: 30 mm, M_qp: 46 kN*m, load_duration: short, phi_creep: 0}
  expect:
    x_sls: {exact: 55.4724 mm}
    sigma_s: {exact: 175.412 MPa}
    h_c_ef: {exact: 61.5092 mm}
    A_c_eff: {exact: 61509.2 mm^2}
    rho_p_eff: {exact: 0.0122583}
    s_r_0: {exact: 334.099 mm}
    k_fib: {exact: 0.689277}
    s_r_max: {exact: 230.287 mm}
    sigma_sr: {exact: 152.356 MPa}
    eps_sm_cm_min: {exact: 0.000526237}
    eps_sm_cm: {exact: 0.000526237}
    w_k: {exact: 0.121185 mm}

- id: nb38-2019-crack-restraint
  source: "constructed"
  rulebook: nb38-2019
  kind: wall
  inputs: {f_ck: 35 MPa, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, b_w: 1000 mm, h: 300 mm, d: 254 mm, A_s: 754 mm^2, phi: 12 mm, c_nom: 40 mm, A_c_eff: 115000 mm^2, R_ax: 0.75, eps_free: 0.0005, wall_type: exterior_horizontal}
  expect:
    rho_p_eff: {exact: 0.00655652}
    s_r_max_r: {exact: 343.296 mm}
    eps_r: {exact: 0.000280803}
    w_k: {exact: 0.0963985 mm}
    A_s_min: {exact: 397.973 mm^2}

- id: nb38-2019-minimum-beam-low-strength
  source: "constructed"
  rulebook: nb38-2019
  kind: beam
  inputs: {f_ck: 20 MPa, f_R1k: 1.5 MPa, f_R3k: 0.75 MPa, b_w: 250 mm, h: 450 mm, d: 405 mm, A_s: 226 mm^2}
  expect:
    f_Ftu_ef: {exact: 0.2775 MPa}
    A_s_min_F: {exact: 100.213 mm^2}
    A_s_min_floor: {exact: 65.8125 mm^2}
    A_s_min: {exact: 100.213 mm^2}
    rho_w_min: {exact: 0.000894427}
    M_cr: {exact: 19.2274 kN*m}
    M_R_min: {exact: 50.3792 kN*m}

- id: nb38-2019-minimum-wall-thin
  source: "constructed"
  rulebook: nb38-2019
  kind: wall
  inputs: {f_ck: 30 MPa, f_R1k: 2.5 MPa, f_R3k: 2.25 MPa, b_w: 1000 mm, h: 180 mm, l_f: 60 mm, wall_type: other, collapse_risk: false}
  expect:
    kappa_t: {exact: 1.2}
    A_s_min: {exact: 64.7011 mm^2}

- id: nb38-2019-minimum-wall-collapse-risk
  source: "constructed"
  rulebook: nb38-2019
  kind: wall
  inputs: {f_ck: 40 MPa, f_R1k: 4.3 MPa, f_R3k: 4.6 MPa, b_w: 1000 mm, h: 230 mm, l_f: 50 mm, wall_type: other, collapse_risk: true}
  expect:
    A_s_min: {exact: 121.054 mm^2}
  verdicts: {collapse: fail}

- id: nb38-2019-footing-load-is-no-axial-force
  source: "constructed"
  rulebook: nb38-2019
  kind: footing
  # the column load is no section force
  inputs: {f_ck: 35 MPa, b_w: 2000 mm, L_foot: 2000 mm, h: 400 mm, c_1: 300 mm, c_2: 300 mm, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, N_Ed: 1000 kN}
  expect:
    M_Ed_c: {exact: 180.625 kN*m}
    M_Rd: {exact: 85.248 kN*m}
    V_Ed_c: {exact: 245 kN}
    V_Rd: {exact: 319.68 kN}
    N_Rd_m: {exact: 471.961 kN}
    N_Rd_p: {exact: 622.318 kN}
    V_Rd_face: {exact: 1768.44 kN}
  verdicts: {bending: fail, punching: fail}

- id: nb38-2019-collapse-needs-m-char
  source: "constructed"
  rulebook: nb38-2019
  kind: slab
  # the bars alone do not carry M_Ed, and M_char is not given
  inputs: {f_ck: 35 MPa, b_w: 1000 mm, h: 250 mm, d: 210 mm, A_s: 200 mm^2, f_R1k: 6.0 MPa, f_R3k: 6.6 MPa, f_R1m: 10.2 MPa, f_R3m: 11.22 MPa, M_Ed: 55 kN*m}
  expect:
    M_Rd: {exact: 62.4757 kN*m}
    M_Rk: {exact: 20.8319 kN*m}
  verdicts: {bending: pass, collapse: incomplete}

- id: nb38-2019-strut-crushes
  source: "constructed"
  rulebook: nb38-2019
  kind: beam
  # heavy links; the strut limits both routes
  inputs: {f_ck: 35 MPa, b_w: 200 mm, h: 600 mm, d: 540 mm, A_s: 2454 mm^2, A_sw: 226 mm^2, s_w: 60 mm, f_R1k: 4.0 MPa, f_R3k: 3.6 MPa, f_R1m: 6.8 MPa, f_R3m: 6.12 MPa, V_Ed: 550 kN}
  expect:
    V_Rd_strut: {exact: 497.372 kN}
    V_Rd_F: {exact: 497.372 kN}
    V_Rd: {exact: 497.372 kN}
  verdicts: {shear: fail}

- id: nb38-2019-no-means
  source: "constructed"
  rulebook: nb38-2019
  kind: beam
  # the fibres are needed and the 0.6 cap is unknown
  inputs: {f_ck: 35 MPa, b_w: 300 mm, h: 500 mm, d: 447 mm, A_s: 804 mm^2, f_R1k: 4.0 MPa, f_R3k: 3.6 MPa, V_Ed: 115.5 kN}
  expect:
    tau_Ed: {exact: 0.956997 MPa}
    V_Rd_0: {exact: 74.0751 kN}
    V_Rd: {exact: 138.124 kN}
  verdicts: {shear: confirm}

- id: nb38-2019-shear-in-tension
  source: "constructed"
  rulebook: nb38-2019
  kind: beam
  # fibres do not count in shear under axial tension
  inputs: {f_ck: 35 MPa, b_w: 300 mm, h: 500 mm, d: 447 mm, A_s: 804 mm^2, f_R1k: 4.0 MPa, f_R3k: 3.6 MPa, f_R1m: 6.8 MPa, f_R3m: 6.12 MPa, N_Ed: -300 kN, V_Ed: 95 kN}
  verdicts: {shear: fail}

- id: nb38-2019-links-shared-with-torsion
  source: "constructed"
  rulebook: nb38-2019
  kind: beam
  # the same links cannot carry shear and torsion in full
  inputs: {f_ck: 35 MPa, b_w: 400 mm, h: 600 mm, d: 545 mm, A_s: 1500 mm^2, A_sw: 157 mm^2, A_swt: 78.5 mm^2, A_slt: 1206 mm^2, s_w: 200 mm, cot_theta: 1, f_R1k: 2.0 MPa, f_R3k: 1.8 MPa, f_R1m: 3.4 MPa, f_R3m: 3.06 MPa, V_Ed: 145 kN, T_Ed: 42 kN*m}
  verdicts: {shear: pass, torsion: fail}

- id: nb38-2019-crack-load-and-restraint
  source: "constructed"
  rulebook: nb38-2019
  kind: slab
  # slight restraint does not hide the crack from the load
  inputs: {f_ck: 30 MPa, b_w: 1000 mm, h: 240 mm, d: 204 mm, A_s: 754 mm^2, phi: 12 mm, s_bar: 150 mm, c_nom: 30 mm, exposure_class: XC3, phi_creep: 0, f_R1k: 2.0 MPa, f_R3k: 1.8 MPa, f_R1m: 3.4 MPa, f_R3m: 3.06 MPa, M_qp: 90 kN*m, R_ax: 0.3, eps_free: 0.0004}
  expect:
    w_k_load: {exact: 0.443601 mm}
    w_k_r: {exact: 0.00761746 mm}
    w_k: {exact: 0.443601 mm}
  verdicts: {crack_width: fail}

- id: nb38-2019-punching-long-column
  source: "constructed"
  rulebook: nb38-2019
  kind: slab_column
  # a side counts up to 3 d_v
  inputs: {f_ck: 35 MPa, c_1: 1000 mm, c_2: 300 mm, d_x: 180 mm, d_y: 180 mm, rho_x: 0.008, rho_y: 0.008, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, V_Ed: 700 kN}
  expect:
    b_0: {exact: 2245.49 mm}
    V_Rd_p: {exact: 562.522 kN}
  verdicts: {punching: fail}

- id: nb38-2019-base-carries-the-shear
  source: "constructed"
  rulebook: nb38-2019
  kind: beam
  # fibres may be disregarded
  inputs: {f_ck: 35 MPa, b_w: 300 mm, h: 600 mm, d: 540 mm, A_s: 2454 mm^2, A_sw: 157 mm^2, s_w: 150 mm, f_R1k: 2.5 MPa, f_R3k: 2.25 MPa, f_R1m: 4.25 MPa, f_R3m: 3.825 MPa, V_Ed: 450 kN}
  expect:
    V_Rd_F: {exact: 230.206 kN}
    V_Rd_0: {exact: 530.18 kN}
    V_Rd: {exact: 530.18 kN}
  verdicts: {shear: pass}

- id: nb38-2019-class-too-low
  source: "constructed"
  rulebook: nb38-2019
  kind: beam
  # fibres below the least class are disregarded; the member does not fail for them
  inputs: {f_ck: 35 MPa, b_w: 300 mm, h: 500 mm, d: 447 mm, A_s: 804 mm^2, f_R1k: 1.0 MPa, f_R3k: 0.9 MPa, f_R1m: 1.7 MPa, f_R3m: 1.53 MPa, M_Ed: 135 kN*m}
  expect:
    M_Rd: {exact: 145.703 kN*m}
  verdicts: {bending: pass}

- id: nb38-2019-collapse-keeps-compression
  source: "constructed"
  rulebook: nb38-2019
  kind: column
  # only the fibres are left out
  inputs: {f_ck: 45 MPa, b_w: 400 mm, h: 400 mm, d: 345 mm, d_2: 55 mm, A_s: 942 mm^2, A_s2: 942 mm^2, f_R1k: 5.0 MPa, f_R3k: 5.5 MPa, f_R1m: 8.5 MPa, f_R3m: 9.35 MPa, N_Ed: 900 kN, M_Ed: 230 kN*m, N_char: 650 kN, M_char: 165 kN*m}
  expect:
    M_Rk: {exact: 253.69 kN*m}
  verdicts: {collapse: pass}

- id: nb38-2019-service-stress-too-high
  source: "constructed"
  rulebook: nb38-2019
  kind: slab
  # cracked under M_Ed, and the mix is weak at small crack widths
  inputs: {f_ck: 25 MPa, b_w: 1000 mm, h: 200 mm, l_f: 60 mm, collapse_risk: false, f_R1k: 4.0 MPa, f_R3k: 5.2 MPa, f_R1m: 6.8 MPa, f_R3m: 8.84 MPa, M_Ed: 23 kN*m, M_char: 19 kN*m}
  expect:
    sigma_t: {exact: 1.2825 MPa}
    sigma_t_lim: {exact: 1.08 MPa}
  verdicts: {bending: pass, fibre_stress: fail}

- id: nb38-2019-no-fibres
  source: "constructed"
  rulebook: nb38-2019
  kind: beam
  # no fibre input: the base
  inputs: {f_ck: 35 MPa, b_w: 300 mm, h: 500 mm, d: 447 mm, A_s: 804 mm^2, M_Ed: 150 kN*m, V_Ed: 70 kN}
  expect:
    M_Rd: {exact: 145.703 kN*m}
    V_Rd: {exact: 74.0751 kN}
  verdicts: {bending: fail, shear: pass}

- id: nb38-2019-same-beam
  source: "constructed"
  rulebook: nb38-2019
  kind: beam
  # one member under all five fibre rulebooks
  inputs: {f_ck: 35 MPa, b_w: 300 mm, h: 500 mm, d: 447 mm, A_s: 804 mm^2, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, exposure_class: XC3, L: 6 m, M_Ed: 150 kN*m, M_char: 110 kN*m, V_Ed: 110 kN}
  expect:
    M_Rd: {exact: 161.566 kN*m}
    V_Rd: {exact: 123.129 kN}
  verdicts: {bending: pass, shear: pass}

- id: nb38-2019-same-footing
  source: "constructed"
  rulebook: nb38-2019
  kind: footing
  # one member under all five fibre rulebooks
  inputs: {f_ck: 35 MPa, b_w: 2000 mm, L_foot: 2000 mm, h: 400 mm, c_1: 300 mm, c_2: 300 mm, d: 340 mm, A_s: 2262 mm^2, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, N_Ed: 1100 kN}
  expect:
    M_Rd: {exact: 402.448 kN*m}
    V_Rd: {exact: 656.151 kN}
    N_Rd_p: {exact: 1191.38 kN}
  verdicts: {bending: pass, shear: pass, punching: pass}
