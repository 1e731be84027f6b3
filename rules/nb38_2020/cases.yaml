# Worked cases. docs/writing-a-rulebook.md describes the format.

- id: salice-2021-beams-basalt
  source: "Salice, Kraakenes and Fauske 2021, 7.1.3, Tables 7.3 and 7.4"
  rulebook: nb38-2020
  kind: fibre_test
  inputs: {f_L_tests: [6.04 MPa, 6.28 MPa, 5.67 MPa, 5.75 MPa, 5.67 MPa, 6.24 MPa], f_R1_tests: [2.99 MPa, 2.82 MPa, 3.38 MPa, 4.10 MPa, 2.66 MPa, 2.73 MPa], f_R2_tests: [2.18 MPa, 2.01 MPa, 2.64 MPa, 3.21 MPa, 2.10 MPa, 2.49 MPa], f_R3_tests: [1.42 MPa, 1.38 MPa, 1.60 MPa, 2.01 MPa, 1.43 MPa, 1.52 MPa], f_R4_tests: [1.18 MPa, 1.09 MPa, 1.18 MPa, 1.37 MPa, 0.98 MPa, 1.19 MPa]}
  expect:
    k_n: {printed: 1.7, exact: 1.7}
    f_Lm: {printed: 5.94 MPa, exact: 5.94167 MPa}
    s_L: {printed: 0.26 MPa, exact: 0.281952 MPa, erratum: "the source divides by n in the standard deviation; the sample value has n - 1"}
    f_Lk: {printed: 5.51 MPa, exact: 5.46235 MPa, erratum: "the source divides by n in the standard deviation; the sample value has n - 1"}
    f_R1m: {printed: 3.12 MPa, exact: 3.11333 MPa}
    s_R1: {printed: 0.50 MPa, exact: 0.547418 MPa, erratum: "the source divides by n in the standard deviation; the sample value has n - 1"}
    f_R1k: {printed: 2.27 MPa, exact: 2.18272 MPa, erratum: "the source divides by n in the standard deviation; the sample value has n - 1"}
    f_R1k_ber: {printed: 1.87 MPa, exact: 1.868 MPa}
    f_R2m: {printed: 2.44 MPa, exact: 2.43833 MPa}
    s_R2: {printed: 0.41 MPa, exact: 0.447992 MPa, erratum: "the source divides by n in the standard deviation; the sample value has n - 1"}
    f_R2k: {printed: 1.74 MPa, exact: 1.67675 MPa, erratum: "the source divides by n in the standard deviation; the sample value has n - 1"}
    f_R2k_ber: {printed: 1.46 MPa, exact: 1.463 MPa}
    f_R3m: {printed: 1.56 MPa, exact: 1.56 MPa}
    s_R3: {printed: 0.21 MPa, exact: 0.23435 MPa, erratum: "the source divides by n in the standard deviation; the sample value has n - 1"}
    f_R3k: {printed: 1.20 MPa, exact: 1.1616 MPa, erratum: "the source divides by n in the standard deviation; the sample value has n - 1"}
    f_R3k_ber: {printed: 0.94 MPa, exact: 0.936 MPa}
    f_R4m: {printed: 1.17 MPa, exact: 1.165 MPa}
    s_R4: {printed: 0.12 MPa, exact: 0.128802 MPa, erratum: "the source divides by n in the standard deviation; the sample value has n - 1"}
    f_R4k: {printed: 0.96 MPa, exact: 0.946036 MPa, erratum: "the source divides by n in the standard deviation; the sample value has n - 1"}
    f_R4k_ber: {printed: 0.70 MPa, exact: 0.699 MPa}

- id: salice-2021-beams-steel
  source: "Salice, Kraakenes and Fauske 2021, 7.1.3, Tables 7.5 and 7.6"
  rulebook: nb38-2020
  kind: fibre_test
  inputs: {f_L_tests: [6.08 MPa, 6.19 MPa, 5.83 MPa, 4.89 MPa, 6.90 MPa], f_R1_tests: [2.85 MPa, 3.80 MPa, 3.56 MPa, 4.13 MPa, 3.51 MPa], f_R2_tests: [2.78 MPa, 3.79 MPa, 3.51 MPa, 3.97 MPa, 3.34 MPa], f_R3_tests: [2.72 MPa, 3.72 MPa, 3.36 MPa, 3.53 MPa, 3.16 MPa], f_R4_tests: [2.40 MPa, 3.54 MPa, 3.18 MPa, 3.38 MPa, 3.01 MPa]}
  expect:
    k_n: {exact: 2}
    f_Lm: {printed: 5.98 MPa, exact: 5.978 MPa}
    s_L: {printed: 0.65 MPa, exact: 0.726478 MPa, erratum: "the source divides by n in the standard deviation; the sample value has n - 1"}
    f_Lk: {printed: 4.68 MPa, exact: 4.52504 MPa, erratum: "the source divides by n in the standard deviation; the sample value has n - 1"}
    f_R1m: {printed: 3.57 MPa, exact: 3.57 MPa}
    s_R1: {printed: 0.42 MPa, exact: 0.471328 MPa, erratum: "the source divides by n in the standard deviation; the sample value has n - 1"}
    f_R1k: {printed: 2.73 MPa, exact: 2.62734 MPa, erratum: "the source divides by n in the standard deviation; the sample value has n - 1"}
    f_R1k_ber: {printed: 2.14 MPa, exact: 2.142 MPa}
    f_R2m: {printed: 3.48 MPa, exact: 3.478 MPa}
    s_R2: {printed: 0.41 MPa, exact: 0.460076 MPa, erratum: "the source divides by n in the standard deviation; the sample value has n - 1"}
    f_R2k: {printed: 2.66 MPa, exact: 2.55785 MPa, erratum: "the source divides by n in the standard deviation; the sample value has n - 1"}
    f_R2k_ber: {printed: 2.09 MPa, exact: 2.0868 MPa}
    f_R3m: {printed: 3.30 MPa, exact: 3.298 MPa}
    s_R3: {printed: 0.34 MPa, exact: 0.383693 MPa, erratum: "the source divides by n in the standard deviation; the sample value has n - 1"}
    f_R3k: {printed: 2.61 MPa, exact: 2.53061 MPa, erratum: "the source divides by n in the standard deviation; the sample value has n - 1"}
    f_R3k_ber: {printed: 1.98 MPa, exact: 1.9788 MPa}
    f_R4m: {printed: 3.10 MPa, exact: 3.102 MPa}
    s_R4: {printed: 0.39 MPa, exact: 0.440591 MPa, erratum: "the source divides by n in the standard deviation; the sample value has n - 1"}
    f_R4k: {printed: 2.31 MPa, exact: 2.22082 MPa, erratum: "the source divides by n in the standard deviation; the sample value has n - 1"}
    f_R4k_ber: {printed: 1.86 MPa, exact: 1.8612 MPa}

- id: salice-2021-cylinders
  source: "Salice, Kraakenes and Fauske 2021, 7.1.2, Table 7.2 and A.2"
  rulebook: nb38-2020
  kind: fibre_test
  inputs: {f_cyl_tests: [56.44 MPa, 56.63 MPa, 58.70 MPa], E_c_tests: [31.05 GPa, 29.65 GPa, 31.98 GPa]}
  expect:
    f_cm_cyl: {printed: 57.26 MPa, exact: 57.2567 MPa}
    s_cyl: {printed: 1.25 MPa, exact: 1.25357 MPa}
    f_ck: {printed: 54.2 MPa, exact: 54.1227 MPa}
    E_cm: {printed: 30.9 GPa, exact: 30.8933 GPa}

- id: salice-2021-cubes-constructed
  source: "Salice, Kraakenes and Fauske 2021, constructed inputs, eq. 6.2 and 6.3"
  rulebook: nb38-2020
  kind: fibre_test
  inputs: {f_cube_tests: [47.1 MPa, 44.8 MPa, 49.0 MPa, 46.2 MPa]}
  expect:
    f_cm_cube: {exact: 46.775 MPa}
    s_cube: {exact: 1.7595 MPa}
    f_ck_cube: {exact: 43.256 MPa}
    f_ck: {exact: 34.6048 MPa}

- id: salice-2021-single-beam
  source: "Salice, Kraakenes and Fauske 2021, constructed inputs, eq. 6.8-6.10; CMOD from Table 6.3"
  rulebook: nb38-2020
  kind: fibre_test
  inputs: {F_R: 10 kN, L: 500 mm, b_w: 150 mm, h_sp: 125 mm, delta_R: 2.17 mm}
  expect:
    f_R: {exact: 3.2 MPa}
    CMOD: {printed: 2.5 mm, exact: 2.50588 mm}

- id: salice-2021-basalt-char-section-nb38
  source: "Salice, Kraakenes and Fauske 2021, B.1.1, Tables 7.22 and 7.23"
  rulebook: nb38-2020
  kind: slab
  inputs: {b_w: 2000 mm, h: 250 mm, f_R1k: 1.87 MPa, f_R3k: 0.94 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, lambda_c: 0.8, eta_cc: 1.0}
  expect:
    f_cd: {printed: 46.07 MPa, exact: 46.07 MPa}
    f_Ftu_k: {printed: 0.348 MPa, exact: 0.3478 MPa}
    f_Ftu_ef: {printed: 0.348 MPa, exact: 0.3478 MPa}
    f_Ftu_d: {printed: 0.348 MPa, exact: 0.3478 MPa}
    x: {printed: 2.337 mm, exact: 2.33713 mm}
    z_v: {printed: 125.234 mm, exact: 125.234 mm}
    S_f: {printed: 172.274 kN, exact: 172.274 kN}
    M_Rd: {printed: 21.575 kN*m, exact: 21.5745 kN*m}
    m_Rd: {printed: 10.787 kN*m/m, exact: 10.7873 kN*m/m}
    M_Rd_simpl: {printed: 17.39 kN*m, exact: 17.39 kN*m}
    tau_Rd_cF: {printed: 0.348 MPa, exact: 0.3478 MPa}
    V_Rd_cF: {printed: 87.113 kN, exact: 87.1126 kN}

- id: salice-2021-basalt-char-footing-nb38
  source: "Salice, Kraakenes and Fauske 2021, B.1.1, Tables 7.24, 7.25, 7.28 and 7.29"
  rulebook: nb38-2020
  kind: footing
  inputs: {b_w: 2000 mm, h: 250 mm, L_foot: 2000 mm, c_1: 150 mm, c_2: 150 mm, f_R1k: 1.87 MPa, f_R3k: 0.94 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, lambda_c: 0.8, eta_cc: 1.0}
  expect:
    d_v: {printed: 225 mm, exact: 225 mm}
    b_0: {printed: 1306.9 mm, exact: 1306.86 mm}
    A_i: {printed: 129760.8 mm^2, exact: 129761 mm^2}
    tau_Rd_cF: {printed: 0.348 MPa, exact: 0.3478 MPa}
    V_Rd_p: {printed: 102.268 kN, exact: 102.268 kN}
    N_Rd_p: {printed: 105.697 kN, exact: 105.697 kN}
    a_c: {printed: 925 mm, exact: 925 mm}
    N_Rd_m: {printed: 100.89 kN, exact: 100.86 kN}

- id: salice-2021-basalt-mean-section-nb38
  source: "Salice, Kraakenes and Fauske 2021, B.1.1, Tables 7.22 and 7.23"
  rulebook: nb38-2020
  kind: slab
  inputs: {b_w: 2000 mm, h: 250 mm, strength_basis: mean, f_R1m: 3.12 MPa, f_R3m: 1.56 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, lambda_c: 0.8, eta_cc: 1.0}
  expect:
    f_cd: {printed: 46.07 MPa, exact: 46.07 MPa}
    f_Ftu_k: {printed: 0.577 MPa, exact: 0.5772 MPa}
    f_Ftu_ef: {printed: 0.577 MPa, exact: 0.5772 MPa}
    f_Ftu_d: {printed: 0.577 MPa, exact: 0.5772 MPa}
    x: {printed: 3.855 mm, exact: 3.85487 mm}
    z_v: {printed: 125.385 mm, exact: 125.385 mm}
    S_f: {printed: 284.15 kN, exact: 284.15 kN}
    M_Rd: {printed: 35.628 kN*m, exact: 35.6283 kN*m}
    m_Rd: {printed: 17.814 kN*m/m, exact: 17.8141 kN*m/m}
    M_Rd_simpl: {printed: 28.86 kN*m, exact: 28.86 kN*m}
    tau_Rd_cF: {printed: 0.577 MPa, exact: 0.5772 MPa}
    V_Rd_cF: {printed: 144.745 kN, exact: 144.745 kN}

- id: salice-2021-basalt-mean-footing-nb38
  source: "Salice, Kraakenes and Fauske 2021, B.1.1, Tables 7.24, 7.25, 7.28 and 7.29"
  rulebook: nb38-2020
  kind: footing
  inputs: {b_w: 2000 mm, h: 250 mm, L_foot: 2000 mm, c_1: 150 mm, c_2: 150 mm, strength_basis: mean, f_R1m: 3.12 MPa, f_R3m: 1.56 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, lambda_c: 0.8, eta_cc: 1.0}
  expect:
    d_v: {printed: 225 mm, exact: 225 mm}
    b_0: {printed: 1306.9 mm, exact: 1306.86 mm}
    A_i: {printed: 129760.8 mm^2, exact: 129761 mm^2}
    tau_Rd_cF: {printed: 0.577 MPa, exact: 0.5772 MPa}
    V_Rd_p: {printed: 169.722 kN, exact: 169.722 kN}
    N_Rd_p: {printed: 175.412 kN, exact: 175.412 kN}
    a_c: {printed: 925 mm, exact: 925 mm}
    N_Rd_m: {printed: 166.52 kN, exact: 166.56 kN}

- id: salice-2021-steel-mean-section-nb38
  source: "Salice, Kraakenes and Fauske 2021, B.1.2, Tables 7.22 and 7.23"
  rulebook: nb38-2020
  kind: slab
  inputs: {b_w: 2000 mm, h: 250 mm, strength_basis: mean, f_R1m: 3.57 MPa, f_R3m: 3.30 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, lambda_c: 0.8, eta_cc: 1.0}
  expect:
    f_cd: {printed: 46.07 MPa, exact: 46.07 MPa}
    f_Ftu_k: {printed: 1.221 MPa, exact: 1.221 MPa}
    f_Ftu_ef: {printed: 1.221 MPa, exact: 1.221 MPa}
    f_Ftu_d: {printed: 1.221 MPa, exact: 1.221 MPa}
    x: {printed: 8.017 mm, exact: 8.01665 mm}
    z_v: {printed: 125.802 mm, exact: 125.802 mm}
    S_f: {printed: 590.923 kN, exact: 590.923 kN}
    M_Rd: {printed: 74.339 kN*m, exact: 74.3391 kN*m}
    m_Rd: {printed: 37.17 kN*m/m, exact: 37.1696 kN*m/m}
    M_Rd_simpl: {printed: 61.05 kN*m, exact: 61.05 kN*m}
    tau_Rd_cF: {printed: 1.221 MPa, exact: 1.221 MPa}
    V_Rd_cF: {printed: 307.208 kN, exact: 307.208 kN}

- id: salice-2021-steel-mean-footing-nb38
  source: "Salice, Kraakenes and Fauske 2021, B.1.2, Tables 7.24, 7.25, 7.28 and 7.29"
  rulebook: nb38-2020
  kind: footing
  inputs: {b_w: 2000 mm, h: 250 mm, L_foot: 2000 mm, c_1: 150 mm, c_2: 150 mm, strength_basis: mean, f_R1m: 3.57 MPa, f_R3m: 3.30 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, lambda_c: 0.8, eta_cc: 1.0}
  expect:
    d_v: {printed: 225 mm, exact: 225 mm}
    b_0: {printed: 1306.9 mm, exact: 1306.86 mm}
    A_i: {printed: 129760.8 mm^2, exact: 129761 mm^2}
    tau_Rd_cF: {printed: 1.221 MPa, exact: 1.221 MPa}
    V_Rd_p: {printed: 359.027 kN, exact: 359.027 kN}
    N_Rd_p: {printed: 371.064 kN, exact: 371.064 kN}
    a_c: {printed: 925 mm, exact: 925 mm}
    N_Rd_m: {printed: 347.54 kN, exact: 347.531 kN}

- id: salice-2021-basalt-cap-nb38
  source: "Salice, Kraakenes and Fauske 2021, Table 7.3 and B.1.1"
  rulebook: nb38-2020
  kind: slab
  inputs: {b_w: 2000 mm, h: 250 mm, f_R1k: 2.27 MPa, f_R3k: 1.20 MPa, f_R1m: 3.12 MPa, f_R3m: 1.56 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, lambda_c: 0.8, eta_cc: 1.0}
  expect:
    f_R1k_ber: {printed: 1.87 MPa, exact: 1.872 MPa}
    f_R3k_ber: {printed: 0.94 MPa, exact: 0.936 MPa}
    f_Fts_k: {exact: 0.8424 MPa}
    f_Ftu_k: {printed: 0.348 MPa, exact: 0.34632 MPa, erratum: "the source rounds f_R3kber = 0.936 up to 0.94 before use"}
    M_Rd: {printed: 21.575 kN*m, exact: 21.4834 kN*m, erratum: "the source rounds f_R3kber = 0.936 up to 0.94 before use"}

- id: salice-2021-wall-basalt-7p5
  source: "Salice, Kraakenes and Fauske 2021, 7.3, Tables 7.37 and 7.38"
  rulebook: nb38-2020
  kind: slab
  # width, unit factors and the use of eq. 6.22 are inferred
  inputs: {b_w: 2000 mm, h: 200 mm, f_R3k: 0.26 MPa, f_ck: 35 MPa, gamma_c: 1.0, gamma_cf: 1.0}
  expect:
    f_Ftu_d: {exact: 0.0962 MPa}
    M_Rd_simpl: {printed: 3.08 kN*m, exact: 3.0784 kN*m}

- id: salice-2021-wall-basalt-10
  source: "Salice, Kraakenes and Fauske 2021, 7.3, Tables 7.37 and 7.38"
  rulebook: nb38-2020
  kind: slab
  # width, unit factors and the use of eq. 6.22 are inferred
  inputs: {b_w: 2000 mm, h: 200 mm, f_R3k: 0.12 MPa, f_ck: 35 MPa, gamma_c: 1.0, gamma_cf: 1.0}
  expect:
    f_Ftu_d: {exact: 0.0444 MPa}
    M_Rd_simpl: {printed: 3.02 kN*m, exact: 1.4208 kN*m, erratum: "not reproducible from Table 7.37; the printed value needs f_R3kber near 0.255 MPa"}

- id: salice-2021-losses-y
  source: "Salice, Kraakenes and Fauske 2021, B.3.1 (repeated in B.3.2-B.3.4)"
  rulebook: nb38-2020
  kind: slab
  # one tendon in the section, as in the worksheet
  inputs: {b_w: 2000 mm, L_p: 2000 mm, e_p: 55 mm, h: 250 mm, d_p: 160 mm, A_p: 150 mm^2, f_pk: 1600 MPa, f_p01k: 1500 MPa, E_p: 195 GPa, E_cm: 30.9 GPa, delta_slip: 4 mm, mu_fr: 0.2, k_wobble: 0.01 1/m, relax_class: 2, rho_1000: 0.025, t_relax: 1000 hour, j_el: 0.5, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0}
  expect:
    P_max: {printed: 213.75 kN, exact: 213.75 kN}
    sigma_pm0: {printed: 1200 MPa, exact: 1200 MPa}
    P_m0: {printed: 180 kN, exact: 180 kN}
    eps_p_jack: {printed: 0.008, exact: 0.00730769, erratum: "the worksheet takes the jacking strain as f_p01k/E_p; eq. 6.139 has P_max/(E_p A_p)"}
    mu_r: {printed: 0.75, exact: 0.75}
    dP_r: {printed: 0.027 kN, exact: 2.73411 kN, erratum: "rho_1000 enters as 0.025 where the formula wants 2.5, so the loss is 100 times too small"}
    alpha_p: {printed: 6.311, exact: 6.31068}
    d_eps_sl: {printed: 0.002, exact: 0.002}
    dP_sl: {printed: 55.575 kN, exact: 58.5 kN, erratum: "the worksheet takes the jacking strain as f_p01k/E_p; eq. 6.139 has P_max/(E_p A_p)"}
    theta_p: {printed: 0.11, exact: 0.11}
    P_x: {printed: 208.62 kN, exact: 208.62 kN}
    dP_mu: {printed: 5.13 kN, exact: 5.13 kN}
    A_tp: {printed: 0.501 m^2, exact: 0.500797 m^2}
    y_tp: {printed: 0.087 mm, exact: 0.0874868 mm}
    I_tp: {printed: 2.607e9 mm^4, exact: 2.60657e+09 mm^4}
    d_sigma_c: {printed: 0.568 MPa, exact: 0.567658 MPa}
    dP_el: {printed: 0.269 kN, exact: 0.268673 kN}
    loss_ratio: {printed: 0.28538, exact: 0.311732, erratum: "carries the anchorage-slip and relaxation errors"}
    P_0: {printed: 152.749 kN, exact: 147.117 kN, erratum: "carries the anchorage-slip and relaxation errors"}

- id: salice-2021-losses-x
  source: "Salice, Kraakenes and Fauske 2021, B.3.1 (repeated in B.3.2-B.3.4)"
  rulebook: nb38-2020
  kind: slab
  # one tendon in the section, as in the worksheet
  inputs: {b_w: 2300 mm, L_p: 2300 mm, e_p: 75 mm, h: 250 mm, d_p: 160 mm, A_p: 150 mm^2, f_pk: 1600 MPa, f_p01k: 1500 MPa, E_p: 195 GPa, E_cm: 30.9 GPa, delta_slip: 4 mm, mu_fr: 0.2, k_wobble: 0.01 1/m, relax_class: 2, rho_1000: 0.025, t_relax: 1000 hour, j_el: 0.5, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0}
  expect:
    P_max: {printed: 213.75 kN, exact: 213.75 kN}
    sigma_pm0: {printed: 1200 MPa, exact: 1200 MPa}
    P_m0: {printed: 180 kN, exact: 180 kN}
    eps_p_jack: {printed: 0.008, exact: 0.00730769, erratum: "the worksheet takes the jacking strain as f_p01k/E_p; eq. 6.139 has P_max/(E_p A_p)"}
    mu_r: {printed: 0.75, exact: 0.75}
    dP_r: {printed: 0.027 kN, exact: 2.73411 kN, erratum: "rho_1000 enters as 0.025 where the formula wants 2.5, so the loss is 100 times too small"}
    alpha_p: {printed: 6.311, exact: 6.31068}
    d_eps_sl: {printed: 0.00174, exact: 0.00173913}
    dP_sl: {printed: 48.326 kN, exact: 50.8696 kN, erratum: "the worksheet takes the jacking strain as f_p01k/E_p; eq. 6.139 has P_max/(E_p A_p)"}
    theta_p: {printed: 0.13, exact: 0.130435}
    P_x: {printed: 207.682 kN, exact: 207.682 kN}
    dP_mu: {printed: 6.068 kN, exact: 6.06771 kN}
    A_tp: {printed: 0.576 m^2, exact: 0.575797 m^2}
    y_tp: {printed: 0.076 mm, exact: 0.103761 mm, erratum: "the worksheet still holds e_p = 55 mm from the y direction"}
    I_tp: {printed: 2.997e9 mm^4, exact: 2.99927e+09 mm^4}
    d_sigma_c: {printed: 0.494 MPa, exact: 0.64926 MPa, erratum: "the worksheet still holds e_p = 55 mm from the y direction"}
    dP_el: {printed: 0.234 kN, exact: 0.307295 kN, erratum: "the worksheet still holds e_p = 55 mm from the y direction"}
    loss_ratio: {printed: 0.25586, exact: 0.280602, erratum: "carries the anchorage-slip and relaxation errors"}
    P_0: {printed: 159.06 kN, exact: 153.771 kN, erratum: "carries the anchorage-slip and relaxation errors"}

- id: salice-2021-basalt-char-pt-x
  source: "Salice, Kraakenes and Fauske 2021, B.3.1, Table 7.34"
  rulebook: nb38-2020
  kind: slab
  inputs: {b_w: 2000 mm, h: 250 mm, L: 1700 mm, a_over: 300 mm, A_p: 450 mm^2, d_p: 160 mm, sigma_p_eff: 1060.4 MPa, f_p01k: 1500 MPa, f_R1k: 1.87 MPa, f_R3k: 0.94 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, lambda_c: 0.8, eta_cc: 1.0}
  expect:
    g_k: {printed: 12.5 kN/m, exact: 12.5 kN/m}
    M_g: {printed: 3.953 kN*m, exact: 3.95312 kN*m}
    x: {printed: 8.75 mm, exact: 8.75018 mm}
    S_f: {printed: 167.813 kN, exact: 167.813 kN}
    M_Rd: {printed: 95.802 kN*m, exact: 95.8021 kN*m}
    F_Rd: {printed: 225.417 kN, exact: 216.115 kN, erratum: "the self-weight moment is computed but not deducted"}

- id: salice-2021-basalt-char-pt-y
  source: "Salice, Kraakenes and Fauske 2021, B.3.1, Table 7.34"
  rulebook: nb38-2020
  kind: slab
  inputs: {b_w: 2300 mm, h: 250 mm, L: 1400 mm, a_over: 300 mm, A_p: 450 mm^2, d_p: 160 mm, sigma_p_eff: 1018.327 MPa, f_p01k: 1500 MPa, f_R1k: 1.87 MPa, f_R3k: 0.94 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, lambda_c: 0.8, eta_cc: 1.0}
  expect:
    g_k: {printed: 14.375 kN/m, exact: 14.375 kN/m}
    M_g: {printed: 2.875 kN*m, exact: 2.875 kN*m}
    S_p: {printed: 458.247 kN, exact: 458.247 kN}
    x: {printed: 7.692 mm, exact: 7.69244 mm}
    S_f: {printed: 193.832 kN, exact: 193.832 kN}
    M_Rd: {printed: 96.288 kN*m, exact: 96.2876 kN*m}
    F_Rd: {printed: 275.107 kN, exact: 266.893 kN, erratum: "the self-weight moment is computed but not deducted"}

- id: salice-2021-basalt-char-fibres-alone-x
  source: "Salice, Kraakenes and Fauske 2021, B.3.1, Table 7.34"
  rulebook: nb38-2020
  kind: slab
  inputs: {b_w: 2000 mm, h: 250 mm, L: 1700 mm, a_over: 300 mm, f_R1k: 1.87 MPa, f_R3k: 0.94 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, lambda_c: 0.8, eta_cc: 1.0}
  expect:
    M_Rd: {printed: 21.575 kN*m, exact: 21.5745 kN*m}
    F_Rd: {printed: 41.462 kN, exact: 41.4622 kN}

- id: salice-2021-basalt-char-fibres-alone-y
  source: "Salice, Kraakenes and Fauske 2021, B.3.1, Table 7.34"
  rulebook: nb38-2020
  kind: slab
  inputs: {b_w: 2300 mm, h: 250 mm, L: 1400 mm, a_over: 300 mm, f_R1k: 1.87 MPa, f_R3k: 0.94 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, lambda_c: 0.8, eta_cc: 1.0}
  expect:
    S_f: {printed: 198.115 kN, exact: 198.115 kN}
    M_Rd: {printed: 24.811 kN*m, exact: 24.8107 kN*m}
    F_Rd: {printed: 62.674 kN, exact: 62.6735 kN}

- id: salice-2021-basalt-char-pt-punching
  source: "Salice, Kraakenes and Fauske 2021, B.3.1, Table 7.34"
  rulebook: nb38-2020
  kind: slab_column
  # eta_c fixed as in the source
  inputs: {c_1: 200 mm, c_2: 200 mm, position: interior, beta: 1.0, D_lower: 22 mm, A_p: 450 mm^2, f_p01k: 1500 MPa, eta_c: 1.0, f_R1k: 1.87 MPa, f_R3k: 0.94 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, d_x: 140 mm, d_y: 140 mm}
  expect:
    d_dg: {printed: 38 mm, exact: 38 mm}
    tau_Rd_c_min: {printed: 0.99 MPa, exact: 0.990334 MPa}
    b_0: {printed: 1239.8 mm, exact: 1239.82 mm}
    tau_Rd_cF: {printed: 1.338 MPa, exact: 1.33813 MPa}
    V_Rd_p: {printed: 232.267 kN, exact: 232.267 kN}

- id: salice-2021-basalt-char-fibres-alone-punching
  source: "Salice, Kraakenes and Fauske 2021, B.3.1, Table 7.34"
  rulebook: nb38-2020
  kind: slab_column
  inputs: {c_1: 200 mm, c_2: 200 mm, position: interior, beta: 1.0, D_lower: 22 mm, f_R1k: 1.87 MPa, f_R3k: 0.94 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, d_x: 140 mm, d_y: 140 mm}
  expect:
    b_0: {printed: 1239.8 mm, exact: 1239.82 mm}
    tau_Rd_cF: {printed: 0.348 MPa, exact: 0.3478 MPa}
    V_Rd_p: {printed: 60.369 kN, exact: 60.3695 kN}

- id: salice-2021-basalt-mean-pt-x
  source: "Salice, Kraakenes and Fauske 2021, B.3.1, Table 7.34"
  rulebook: nb38-2020
  kind: slab
  inputs: {b_w: 2000 mm, h: 250 mm, L: 1700 mm, a_over: 300 mm, A_p: 450 mm^2, d_p: 160 mm, sigma_p_eff: 1060.4 MPa, f_p01k: 1500 MPa, strength_basis: mean, f_R1m: 3.12 MPa, f_R3m: 1.56 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, lambda_c: 0.8, eta_cc: 1.0}
  expect:
    g_k: {printed: 12.5 kN/m, exact: 12.5 kN/m}
    M_g: {printed: 3.953 kN*m, exact: 3.95312 kN*m}
    x: {printed: 10.229 mm, exact: 10.2286 mm}
    S_f: {printed: 276.792 kN, exact: 276.792 kN}
    M_Rd: {printed: 109.279 kN*m, exact: 109.279 kN*m}
    F_Rd: {printed: 247.825 kN, exact: 247.825 kN}

- id: salice-2021-basalt-mean-pt-y
  source: "Salice, Kraakenes and Fauske 2021, B.3.1, Table 7.34"
  rulebook: nb38-2020
  kind: slab
  inputs: {b_w: 2300 mm, h: 250 mm, L: 1400 mm, a_over: 300 mm, A_p: 450 mm^2, d_p: 160 mm, sigma_p_eff: 1018.327 MPa, f_p01k: 1500 MPa, strength_basis: mean, f_R1m: 3.12 MPa, f_R3m: 1.56 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, lambda_c: 0.8, eta_cc: 1.0}
  expect:
    g_k: {printed: 14.375 kN/m, exact: 14.375 kN/m}
    M_g: {printed: 2.875 kN*m, exact: 2.875 kN*m}
    S_p: {printed: 458.247 kN, exact: 458.247 kN}
    x: {printed: 9.177 mm, exact: 9.17736 mm}
    S_f: {printed: 319.707 kN, exact: 319.707 kN}
    M_Rd: {printed: 111.894 kN*m, exact: 111.894 kN*m}
    F_Rd: {printed: 311.483 kN, exact: 311.483 kN}

- id: salice-2021-basalt-mean-fibres-alone-x
  source: "Salice, Kraakenes and Fauske 2021, B.3.1, Table 7.34"
  rulebook: nb38-2020
  kind: slab
  inputs: {b_w: 2000 mm, h: 250 mm, L: 1700 mm, a_over: 300 mm, strength_basis: mean, f_R1m: 3.12 MPa, f_R3m: 1.56 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, lambda_c: 0.8, eta_cc: 1.0}
  expect:
    M_Rd: {printed: 35.628 kN*m, exact: 35.6283 kN*m}
    F_Rd: {printed: 74.53 kN, exact: 74.5298 kN}

- id: salice-2021-basalt-mean-fibres-alone-y
  source: "Salice, Kraakenes and Fauske 2021, B.3.1, Table 7.34"
  rulebook: nb38-2020
  kind: slab
  inputs: {b_w: 2300 mm, h: 250 mm, L: 1400 mm, a_over: 300 mm, strength_basis: mean, f_R1m: 3.12 MPa, f_R3m: 1.56 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, lambda_c: 0.8, eta_cc: 1.0}
  expect:
    S_f: {printed: 326.772 kN, exact: 326.772 kN}
    M_Rd: {printed: 40.973 kN*m, exact: 40.9725 kN*m}
    F_Rd: {printed: 108.85 kN, exact: 108.85 kN}

- id: salice-2021-basalt-mean-pt-punching
  source: "Salice, Kraakenes and Fauske 2021, B.3.1, Table 7.34"
  rulebook: nb38-2020
  kind: slab_column
  # eta_c fixed as in the source
  inputs: {c_1: 200 mm, c_2: 200 mm, position: interior, beta: 1.0, D_lower: 22 mm, A_p: 450 mm^2, f_p01k: 1500 MPa, eta_c: 1.0, strength_basis: mean, f_R1m: 3.12 MPa, f_R3m: 1.56 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, d_x: 140 mm, d_y: 140 mm}
  expect:
    d_dg: {printed: 38 mm, exact: 38 mm}
    tau_Rd_c_min: {printed: 0.99 MPa, exact: 0.990334 MPa}
    b_0: {printed: 1239.8 mm, exact: 1239.82 mm}
    tau_Rd_cF: {printed: 1.568 MPa, exact: 1.56753 MPa}
    V_Rd_p: {printed: 272.085 kN, exact: 272.085 kN}

- id: salice-2021-basalt-mean-fibres-alone-punching
  source: "Salice, Kraakenes and Fauske 2021, B.3.1, Table 7.34"
  rulebook: nb38-2020
  kind: slab_column
  inputs: {c_1: 200 mm, c_2: 200 mm, position: interior, beta: 1.0, D_lower: 22 mm, strength_basis: mean, f_R1m: 3.12 MPa, f_R3m: 1.56 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, d_x: 140 mm, d_y: 140 mm}
  expect:
    b_0: {printed: 1239.8 mm, exact: 1239.82 mm}
    tau_Rd_cF: {printed: 0.577 MPa, exact: 0.5772 MPa}
    V_Rd_p: {printed: 100.188 kN, exact: 100.188 kN}

- id: salice-2021-steel-mean-pt-x
  source: "Salice, Kraakenes and Fauske 2021, B.3.2, Table 7.34"
  rulebook: nb38-2020
  kind: slab
  inputs: {b_w: 2000 mm, h: 250 mm, L: 1700 mm, a_over: 300 mm, A_p: 450 mm^2, d_p: 160 mm, sigma_p_eff: 1060.4 MPa, f_p01k: 1500 MPa, strength_basis: mean, f_R1m: 3.57 MPa, f_R3m: 3.30 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, lambda_c: 0.8, eta_cc: 1.0}
  expect:
    g_k: {printed: 12.5 kN/m, exact: 12.5 kN/m}
    M_g: {printed: 3.953 kN*m, exact: 3.95312 kN*m}
    x: {printed: 14.283 mm, exact: 14.2826 mm}
    S_f: {printed: 575.622 kN, exact: 575.622 kN}
    M_Rd: {printed: 146.398 kN*m, exact: 146.398 kN*m}
    F_Rd: {printed: 335.163 kN, exact: 335.163 kN}

- id: salice-2021-steel-mean-pt-y
  source: "Salice, Kraakenes and Fauske 2021, B.3.2, Table 7.34"
  rulebook: nb38-2020
  kind: slab
  inputs: {b_w: 2300 mm, h: 250 mm, L: 1400 mm, a_over: 300 mm, A_p: 450 mm^2, d_p: 160 mm, sigma_p_eff: 1018.327 MPa, f_p01k: 1500 MPa, strength_basis: mean, f_R1m: 3.57 MPa, f_R3m: 3.30 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, lambda_c: 0.8, eta_cc: 1.0}
  expect:
    g_k: {printed: 14.375 kN/m, exact: 14.375 kN/m}
    M_g: {printed: 2.875 kN*m, exact: 2.875 kN*m}
    S_p: {printed: 458.247 kN, exact: 458.247 kN}
    x: {printed: 13.249 mm, exact: 13.2492 mm}
    S_f: {printed: 664.867 kN, exact: 664.867 kN}
    M_Rd: {printed: 154.88 kN*m, exact: 154.88 kN*m}
    F_Rd: {printed: 434.301 kN, exact: 434.301 kN}

- id: salice-2021-steel-mean-fibres-alone-x
  source: "Salice, Kraakenes and Fauske 2021, B.3.2, Table 7.34"
  rulebook: nb38-2020
  kind: slab
  inputs: {b_w: 2000 mm, h: 250 mm, L: 1700 mm, a_over: 300 mm, strength_basis: mean, f_R1m: 3.57 MPa, f_R3m: 3.30 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, lambda_c: 0.8, eta_cc: 1.0}
  expect:
    M_Rd: {printed: 74.339 kN*m, exact: 74.3391 kN*m}
    F_Rd: {printed: 165.614 kN, exact: 165.614 kN}

- id: salice-2021-steel-mean-fibres-alone-y
  source: "Salice, Kraakenes and Fauske 2021, B.3.2, Table 7.34"
  rulebook: nb38-2020
  kind: slab
  inputs: {b_w: 2300 mm, h: 250 mm, L: 1400 mm, a_over: 300 mm, strength_basis: mean, f_R1m: 3.57 MPa, f_R3m: 3.30 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, lambda_c: 0.8, eta_cc: 1.0}
  expect:
    S_f: {printed: 679.562 kN, exact: 679.562 kN}
    M_Rd: {printed: 85.49 kN*m, exact: 85.49 kN*m}
    F_Rd: {printed: 236.043 kN, exact: 236.043 kN}

- id: salice-2021-steel-mean-pt-punching
  source: "Salice, Kraakenes and Fauske 2021, B.3.2, Table 7.34"
  rulebook: nb38-2020
  kind: slab_column
  # eta_c fixed as in the source
  inputs: {c_1: 200 mm, c_2: 200 mm, position: interior, beta: 1.0, D_lower: 22 mm, A_p: 450 mm^2, f_p01k: 1500 MPa, eta_c: 1.0, strength_basis: mean, f_R1m: 3.57 MPa, f_R3m: 3.30 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, d_x: 140 mm, d_y: 140 mm}
  expect:
    d_dg: {printed: 38 mm, exact: 38 mm}
    tau_Rd_c_min: {printed: 0.99 MPa, exact: 0.990334 MPa}
    b_0: {printed: 1239.8 mm, exact: 1239.82 mm}
    tau_Rd_cF: {printed: 2.211 MPa, exact: 2.21133 MPa}
    V_Rd_p: {printed: 383.833 kN, exact: 383.833 kN}

- id: salice-2021-steel-mean-pt-punching-eta-free
  source: "Salice, Kraakenes and Fauske 2021, B.3.2, Table 7.34"
  rulebook: nb38-2020
  kind: slab_column
  inputs: {c_1: 200 mm, c_2: 200 mm, position: interior, beta: 1.0, D_lower: 22 mm, A_p: 450 mm^2, f_p01k: 1500 MPa, strength_basis: mean, f_R1m: 3.57 MPa, f_R3m: 3.30 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, d_x: 140 mm, d_y: 140 mm}
  expect:
    eta_c: {exact: 0.558284}
    tau_Rd_cF: {printed: 2.211 MPa, exact: 1.77389 MPa, erratum: "the source sets eta_c = 1, but at failure eq. 6.29 gives eta_c = tau_Rd_c/tau_Ed < 1"}
    V_Rd_p: {printed: 383.833 kN, exact: 307.903 kN, erratum: "the source sets eta_c = 1, but at failure eq. 6.29 gives eta_c = tau_Rd_c/tau_Ed < 1"}

- id: salice-2021-steel-mean-fibres-alone-punching
  source: "Salice, Kraakenes and Fauske 2021, B.3.2, Table 7.34"
  rulebook: nb38-2020
  kind: slab_column
  inputs: {c_1: 200 mm, c_2: 200 mm, position: interior, beta: 1.0, D_lower: 22 mm, strength_basis: mean, f_R1m: 3.57 MPa, f_R3m: 3.30 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, d_x: 140 mm, d_y: 140 mm}
  expect:
    b_0: {printed: 1239.8 mm, exact: 1239.82 mm}
    tau_Rd_cF: {printed: 1.221 MPa, exact: 1.221 MPa}
    V_Rd_p: {printed: 211.935 kN, exact: 211.935 kN}

- id: salice-2021-pt-plain-x
  source: "Salice, Kraakenes and Fauske 2021, B.3.3, Table 7.35"
  rulebook: nb38-2020
  kind: slab
  inputs: {b_w: 2000 mm, h: 250 mm, L: 1700 mm, a_over: 300 mm, A_p: 450 mm^2, d_p: 160 mm, sigma_p_eff: 1060.4 MPa, f_p01k: 1500 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, lambda_c: 0.8, eta_cc: 1.0}
  expect:
    x: {printed: 6.474 mm, exact: 6.47357 mm}
    M_Rd_block: {printed: 75.113 kN*m, exact: 75.1132 kN*m}
    F_Rd: {printed: 167.436 kN, exact: 167.435 kN}

- id: salice-2021-design-beam-nb38
  source: "Salice, Kraakenes and Fauske 2021, constructed inputs, 6.2.1"
  rulebook: nb38-2020
  kind: beam
  inputs: {b_w: 300 mm, h: 500 mm, d: 450 mm, A_s: 942 mm^2, f_ck: 35 MPa, f_ctm: 3.2 MPa, f_yk: 500 MPa, D_lower: 16 mm, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 4.2 MPa, f_R3m: 4.1 MPa, V_Ed: 120 kN}
  expect:
    f_R3k_ber: {exact: 2.46 MPa}
    f_Fts_ef: {exact: 1.134 MPa}
    f_Ftu_ef: {exact: 0.9102 MPa}
    f_Ftu_d: {exact: 0.6068 MPa}
    f_Ftu_d_v: {exact: 0.6068 MPa}
    kappa_G: {exact: 1}
    x: {exact: 101.291 mm}
    S_f: {exact: 72.5809 kN}
    S_a: {exact: 409.565 kN}
    M_Rd_block: {exact: 186.591 kN*m}
    M_Rk: {exact: 199.522 kN*m}
    d_dg: {exact: 32 mm}
    tau_Rd_c_min: {exact: 0.5044 MPa}
    tau_Rd_c_0: {exact: 0.480803 MPa}
    tau_Rd_c: {exact: 0.5044 MPa}
    eta_F: {exact: 0.752526}
    tau_Rd_cF: {exact: 0.986374 MPa}
    V_Rd_cF: {exact: 119.844 kN}
    tau_Ed: {exact: 0.987654 MPa}
    A_s_min: {exact: 112.32 mm^2}
    M_Rd: {exact: 183.542 kN*m}

- id: salice-2021-design-punching-nb38
  source: "Salice, Kraakenes and Fauske 2021, constructed inputs, 6.2"
  rulebook: nb38-2020
  kind: slab_column
  inputs: {c_1: 400 mm, c_2: 400 mm, position: interior, h: 250 mm, d_x: 215 mm, d_y: 199 mm, rho_x: 0.008, rho_y: 0.007, f_ck: 35 MPa, D_lower: 16 mm, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 4.2 MPa, f_R3m: 4.1 MPa, V_Ed: 450 kN}
  expect:
    d_v: {exact: 207 mm}
    rho_l_F: {exact: 0.00748331}
    b_0: {exact: 2250.31 mm}
    k_pb: {exact: 1.9182}
    tau_Rd_c: {exact: 1.22293 MPa}
    tau_Ed: {exact: 1.11096 MPa}
    eta_c: {exact: 1.10079}
    tau_Rd_cF: {exact: 1.95299 MPa}
    V_Rd_p: {exact: 633.265 kN}

- id: salice-2021-design-punching-edge
  source: "Salice, Kraakenes and Fauske 2021, constructed inputs, 6.2.1"
  rulebook: nb38-2020
  kind: slab_column
  inputs: {c_1: 300 mm, c_2: 400 mm, position: edge, h: 250 mm, d_x: 215 mm, d_y: 199 mm, rho_x: 0.008, rho_y: 0.007, f_ck: 35 MPa, D_lower: 16 mm, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 4.2 MPa, f_R3m: 4.1 MPa, V_Ed: 450 kN}
  expect:
    beta_e: {exact: 1.4}
    d_v: {exact: 207 mm}
    rho_l_F: {exact: 0.00748331}
    b_0: {exact: 1325.15 mm}
    k_pb: {exact: 1.76753}
    tau_Rd_c: {exact: 1.12687 MPa}
    tau_Ed: {exact: 2.2967 MPa}
    eta_c: {exact: 0.490649}
    tau_Rd_cF: {exact: 1.1597 MPa}
    V_Rd_p: {exact: 288.101 kN}

- id: salice-2021-design-punching-links
  source: "Salice, Kraakenes and Fauske 2021, constructed inputs, 6.12.4"
  rulebook: nb38-2020
  kind: slab_column
  inputs: {c_1: 400 mm, c_2: 400 mm, position: interior, h: 250 mm, d_x: 215 mm, d_y: 199 mm, rho_x: 0.008, rho_y: 0.007, f_ck: 35 MPa, D_lower: 16 mm, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 4.2 MPa, f_R3m: 4.1 MPa, V_Ed: 1000 kN, A_sw: 628 mm^2, s_r: 150 mm}
  expect:
    tau_Ed: {exact: 2.4688 MPa}
    eta_c: {exact: 0.495354}
    eta_s: {exact: 0.8}
    rho_w_p: {exact: 0.00186048}
    tau_Rd_cs: {exact: 1.85971 MPa}
    V_Rd_p: {exact: 810.614 kN}

- id: salice-2021-design-footing-nb38
  source: "Salice, Kraakenes and Fauske 2021, constructed inputs, 6.3"
  rulebook: nb38-2020
  kind: footing
  inputs: {b_w: 2400 mm, L_foot: 2400 mm, h: 500 mm, c_1: 400 mm, c_2: 400 mm, d: 434 mm, A_s: 3217 mm^2, f_ck: 35 MPa, f_R1k: 2.5 MPa, f_R3k: 2.2 MPa, N_Ed: 1800 kN, rho_x: 0.0031, rho_y: 0.0031}
  expect:
    p_Ed: {exact: 312.5 kN/m^2}
    a_c: {exact: 1000 mm}
    M_Ed_c: {exact: 375 kN*m}
    M_Rd: {exact: 701.218 kN*m}
    N_Rd_m: {exact: 3365.84 kN}
    b_0: {exact: 2963.45 mm}
    A_i: {exact: 655134 mm^2}
    tau_Rd_c: {exact: 0.898737 MPa}
    tau_Ed: {exact: 1.24036 MPa}
    eta_c: {exact: 0.724579}
    tau_Rd_cF: {exact: 1.19387 MPa}
    N_Rd_p: {exact: 1756.14 kN}

- id: nb38-2020-same-beam
  source: "constructed"
  rulebook: nb38-2020
  kind: beam
  # one member under all five fibre rulebooks
  inputs: {f_ck: 35 MPa, b_w: 300 mm, h: 500 mm, d: 447 mm, A_s: 804 mm^2, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, exposure_class: XC3, L: 6 m, M_Ed: 150 kN*m, M_char: 110 kN*m, V_Ed: 110 kN}
  expect:
    M_Rd: {exact: 161.566 kN*m}
    V_Rd: {exact: 123.129 kN}
  verdicts: {bending: pass, shear: pass}

- id: nb38-2020-same-footing
  source: "constructed"
  rulebook: nb38-2020
  kind: footing
  # one member under all five fibre rulebooks
  inputs: {f_ck: 35 MPa, b_w: 2000 mm, L_foot: 2000 mm, h: 400 mm, c_1: 300 mm, c_2: 300 mm, d: 340 mm, A_s: 2262 mm^2, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, N_Ed: 1100 kN}
  expect:
    M_Rd: {exact: 402.448 kN*m}
    V_Rd: {exact: 656.151 kN}
    N_Rd_p: {exact: 1191.38 kN}
  verdicts: {bending: pass, shear: pass, punching: pass}

- id: nb38-2020-suspended-slab-no-bars
  source: "constructed"
  rulebook: nb38-2020
  kind: slab
  # a slab that can fall needs bars
  inputs: {f_ck: 35 MPa, b_w: 1000 mm, h: 250 mm, f_R1k: 4.0 MPa, f_R3k: 3.6 MPa, f_R1m: 6.8 MPa, f_R3m: 6.12 MPa, M_Ed: 15 kN*m}
  verdicts: {bending: pass, collapse: fail, min_bars: not_checked}

- id: nb38-2020-punching-links-ceiling
  source: "constructed"
  rulebook: nb38-2020
  kind: slab_column
  # links cannot raise the resistance without end
  inputs: {f_ck: 35 MPa, c_1: 300 mm, c_2: 300 mm, d_x: 180 mm, d_y: 180 mm, h: 220 mm, rho_x: 0.01, rho_y: 0.01, A_sw: 3000 mm^2, s_r: 100 mm, s_t: 100 mm, phi_w: 12 mm, r_last: 1500 mm, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, V_Ed: 1200 kN}
  expect:
    V_Rd_p: {exact: 2225.63 kN}
    V_Rd_sys: {exact: 799.888 kN}
    V_Rd_face: {exact: 768.885 kN}
    V_Rd_F: {exact: 768.885 kN}
  verdicts: {punching: fail}

- id: nb38-2020-polymer-shear
  source: "constructed"
  rulebook: nb38-2020
  kind: beam
  # only steel fibres count in shear
  inputs: {f_ck: 35 MPa, b_w: 300 mm, h: 500 mm, d: 447 mm, A_s: 804 mm^2, f_R1k: 4.0 MPa, f_R3k: 4.0 MPa, f_R1m: 6.8 MPa, f_R3m: 6.8 MPa, fibre_type: polymer, V_Ed: 120 kN}
  expect:
    V_Rd: {exact: 74.0751 kN}
  verdicts: {shear: fail}

- id: nb38-2020-footing-column-moment
  source: "constructed"
  rulebook: nb38-2020
  kind: footing
  # only central loads are covered
  inputs: {f_ck: 35 MPa, b_w: 2000 mm, L_foot: 2000 mm, h: 400 mm, c_1: 300 mm, c_2: 300 mm, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, N_Ed: 300 kN, M_Ed: 40 kN*m}
  verdicts: {bending: out_of_scope, punching: out_of_scope}

- id: nb38-2020-brittle-mix
  source: "constructed"
  rulebook: nb38-2020
  kind: slab
  # f_R3k is under half of f_R1k, so the fibres do not count
  inputs: {f_ck: 35 MPa, b_w: 1000 mm, h: 250 mm, d: 210 mm, A_s: 200 mm^2, f_R1k: 3.0 MPa, f_R3k: 0.9 MPa, f_R1m: 5.1 MPa, f_R3m: 1.53 MPa, M_Ed: 21 kN*m}
  expect:
    M_Rd_block: {exact: 24.6921 kN*m}
    M_Rd: {exact: 18.065 kN*m}
  verdicts: {bending: fail}

- id: nb38-2020-high-strength-block
  source: "constructed"
  rulebook: nb38-2020
  kind: beam
  # the block is reduced above C50
  inputs: {f_ck: 90 MPa, b_w: 300 mm, h: 500 mm, d: 440 mm, A_s: 5000 mm^2, f_R1k: 4.0 MPa, f_R3k: 3.6 MPa, f_R1m: 6.8 MPa, f_R3m: 6.12 MPa, M_Ed: 800 kN*m}
  expect:
    M_Rd_block: {exact: 742.267 kN*m}
  verdicts: {bending: fail}

- id: nb38-2020-mean-is-no-design
  source: "constructed"
  rulebook: nb38-2020
  kind: slab
  # mean strengths predict tests
  inputs: {f_ck: 35 MPa, b_w: 1000 mm, h: 250 mm, d: 210 mm, A_s: 200 mm^2, strength_basis: mean, f_R1m: 3.57 MPa, f_R3m: 3.3 MPa, M_Ed: 10 kN*m}
  verdicts: {bending: out_of_scope}
