# Worked cases. docs/writing-a-rulebook.md describes the format.

- id: bakkebo-2015-ex1-sls
  source: "Bakkebo and Larssen 2015, Appendix 1 (service hand check), Table 8.5"
  rulebook: nb36-cfrp
  kind: beam
  inputs: {b_w: 300 mm, h: 750 mm, b_eff: 1000 mm, h_f: 150 mm, d: 675 mm, A_s: 1884.956 mm^2, f_ck: 45 MPa,
    f_ctm: 3.8 MPa, E_cm: 36000 MPa, phi_creep: 2, f_yk: 500 MPa, E_s: 200000 MPa, E_f: 165000 MPa, t_f: 1.2 mm,
    b_f: 50 mm, n_f: 1, n_strips: 3.3333333, M_char_0: 350 kN*m, M_0: 150 kN*m, M_char: 450 kN*m}
  expect:
    A_f: {printed: 200 mm^2, exact: 200 mm^2}
    eta_s: {printed: 16.667, exact: 16.6667}
    eta_f: {printed: 13.75, exact: 13.75}
    y_0: {printed: 312.027 mm, exact: 312.027 mm}
    I_1: {printed: 2.143e10 mm^4, exact: 2.14258e10 mm^4}
    M_cr_0: {printed: 260.984 kN*m, exact: 185.897 kN*m, erratum: "the hand check divides I_1 by y_0 (top fibre); the soffit cracks, so the divisor is h - y_0"}
    stage_before: {printed: 2, exact: 2}
    x_before: {printed: 178.243 mm, exact: 178.243 mm}
    I_2: {printed: 9.635e9 mm^4, exact: 9.63480e9 mm^4}
    sigma_c_0: {printed: 2.775 MPa, exact: 2.77499 MPa}
    sigma_s_0: {printed: 128.897 MPa, exact: 128.897 MPa}
    eps_s_0: {printed: 0.0006445, exact: 0.000644483}
    eps_0: {printed: 0.0007418, exact: 0.000741786}
    x_after: {printed: 186.354 mm, exact: 186.354 mm}
    I_2f: {printed: 1.052e10 mm^4, exact: 1.05210e10 mm^4}
    d_sigma_s: {printed: 232.225 MPa, exact: 232.224 MPa}
    d_sigma_c: {printed: 5.314 MPa, exact: 5.31376 MPa}
    sigma_f_char: {printed: 220.987 MPa, exact: 220.99 MPa}
    sigma_c_char: {printed: 8.089 MPa, exact: 8.08874 MPa}
    sigma_s_char: {printed: 361.122 MPa, exact: 361.12 MPa}
    sigma_s_char_lim: {printed: 400 MPa, exact: 400 MPa}
  verdicts: {steel_stress: pass, concrete_stress: pass}

- id: bakkebo-2015-ex3-sls
  source: "Bakkebo and Larssen 2015, Appendix 3 (service hand check), Table 8.5"
  rulebook: nb36-cfrp
  kind: beam
  inputs: {b_w: 200 mm, h: 650 mm, b_eff: 700 mm, h_f: 150 mm, d: 602 mm, A_s: 1256.637 mm^2, A_s2: 628.319 mm^2,
    d_2: 48 mm, f_ck: 35 MPa, f_ctm: 3.2 MPa, E_cm: 34000 MPa, phi_creep: 2, f_yk: 500 MPa, E_s: 200000 MPa,
    E_f: 165000 MPa, t_f: 1.2 mm, b_f: 50 mm, n_f: 1, n_strips: 4, M_char_0: 200 kN*m, M_0: 120 kN*m,
    M_char: 300 kN*m}
  expect:
    A_f: {printed: 240 mm^2, exact: 240 mm^2}
    eta_s: {printed: 17.647, exact: 17.6471}
    eta_f: {printed: 14.559, exact: 14.5588}
    y_0: {printed: 257.935 mm, exact: 257.935 mm}
    I_1: {printed: 1.075e10 mm^4, exact: 1.07497e10 mm^4}
    M_cr_0: {printed: 133.367 kN*m, exact: 87.7384 kN*m, erratum: "the hand check divides I_1 by y_0 (top fibre); the soffit cracks, so the divisor is h - y_0"}
    stage_before: {printed: 2, exact: 2}
    x_before: {printed: 157.814 mm, exact: 157.814 mm}
    I_2: {printed: 5.418e9 mm^4, exact: 5.41849e9 mm^4}
    sigma_c_0: {printed: 3.495 MPa, exact: 3.49502 MPa}
    sigma_s_0: {printed: 173.596 MPa, exact: 173.596 MPa}
    eps_s_0: {printed: 0.000868, exact: 0.00086798}
    eps_0: {printed: 0.0009618, exact: 0.000961777}
    x_after: {printed: 169.766 mm, exact: 169.766 mm}
    I_2f: {printed: 6.244e9 mm^4, exact: 6.24432e9 mm^4}
    d_sigma_s: {printed: 219.876 MPa, exact: 219.876 MPa}
    d_sigma_c: {printed: 4.894 MPa, exact: 4.89372 MPa}
    sigma_f_char: {printed: 201.545 MPa, exact: 201.542 MPa}
    sigma_c_char: {printed: 8.389 MPa, exact: 8.38874 MPa}
    sigma_s_char: {printed: 393.472 MPa, exact: 393.472 MPa}

- id: bakkebo-2015-ex4-sls
  source: "Bakkebo and Larssen 2015, Appendix 4 (service hand check), Table 8.6"
  rulebook: nb36-cfrp
  kind: beam
  inputs: {b_w: 300 mm, h: 750 mm, b_eff: 700 mm, h_f: 150 mm, d: 700 mm, A_s: 1256.637 mm^2, A_p: 800 mm^2,
    d_p: 600 mm, E_p: 195000 MPa, f_p01k: 1550 MPa, sigma_p0: 1360 MPa, loss_p: 0.1, eps_p0: 0.0063, f_ck: 45 MPa,
    f_ctm: 3.8 MPa, E_cm: 36000 MPa, phi_creep: 2, f_yk: 500 MPa, E_s: 200000 MPa, E_f: 165000 MPa, t_f: 1.2 mm,
    b_f: 50 mm, n_f: 1, n_strips: 6.6666667, M_char_0: 600 kN*m, M_0: 500 kN*m, M_char: 800 kN*m}
  expect:
    E_c_eff: {printed: 12000 MPa, exact: 12000 MPa}
    eta_p: {printed: 16.25, exact: 16.25}
    A_t: {printed: 3.169e5 mm^2, exact: 316887 mm^2}
    y_0: {printed: 347.051 mm, exact: 347.051 mm}
    I_1: {printed: 1.851e10 mm^4, exact: 1.85089e10 mm^4}
    P_eff: {printed: 979.2 kN, exact: 979.2 kN}
    M_t: {printed: 352.312 kN*m, exact: 352.313 kN*m}
    sigma_ct: {printed: 4.58 MPa, exact: 4.57996 MPa}
    stage_before: {printed: 2, exact: 2}
    alpha_before: {printed: 0.864, exact: 0.863866}
    sigma_c_0: {printed: 8.181 MPa, exact: 8.18208 MPa}
    eps_c_0: {printed: 0.0006817, exact: 0.00068184}
    eps_s_0: {printed: 0.0002388, exact: 0.000238997}
    sigma_s_0: {printed: 47.763 MPa, exact: 47.7994 MPa}
    eps_0: {printed: 0.0003048, exact: 0.000304771}
    alpha_after: {printed: 0.595, exact: 0.595126}
    sigma_c_char: {printed: 14.855 MPa, exact: 14.8479 MPa}
    eps_c_1: {printed: 0.001238, exact: 0.00123732}
    eps_s_1: {printed: 0.001189, exact: 0.00118829}
    sigma_s_char: {printed: 237.869 MPa, exact: 237.658 MPa}
    eps_f_1: {printed: 0.001363, exact: 0.00136155}
    sigma_f_char: {printed: 224.849 MPa, exact: 224.655 MPa}
    sigma_p_char: {exact: 1388.15 MPa}

- id: bakkebo-2015-ex5-sls
  source: "Bakkebo and Larssen 2015, Appendix 5 (service hand check), Table 8.6"
  rulebook: nb36-cfrp
  kind: beam
  inputs: {b_w: 250 mm, h: 700 mm, b_eff: 1000 mm, h_f: 100 mm, d: 650 mm, A_s: 0 mm^2, A_p: 1000 mm^2, d_p: 600 mm,
    E_p: 195000 MPa, f_p01k: 1550 MPa, sigma_p0: 1360 MPa, loss_p: 0.08, eps_p0: 0.005, f_ck: 45 MPa, f_ctm: 3.8 MPa,
    E_cm: 36000 MPa, phi_creep: 2, f_yk: 500 MPa, E_s: 200000 MPa, E_f: 165000 MPa, t_f: 1.2 mm, b_f: 50 mm, n_f: 1,
    n_strips: 5, M_char_0: 650 kN*m, M_0: 600 kN*m, M_char: 750 kN*m}
  expect:
    A_t: {printed: 2.652e5 mm^2, exact: 265250 mm^2}
    y_0: {printed: 279.548 mm, exact: 279.548 mm}
    I_1: {printed: 1.359e10 mm^4, exact: 1.35949e10 mm^4}
    P_eff: {printed: 1251.2 kN, exact: 1251.2 kN}
    M_t: {printed: 249.05 kN*m, exact: 249.05 kN*m}
    sigma_ct: {printed: 2.987 MPa, exact: 2.98537 MPa}
    stage_before: {printed: 1, exact: 1}
    M_t_0: {printed: 199.05 kN*m, exact: 199.05 kN*m}
    sigma_c_0: {printed: 8.812 MPa, exact: 8.81007 MPa}
    sigma_s_0: {printed: 11.8 MPa, exact: 11.7822 MPa}
    d_sigma_p_0: {printed: -0.396 MPa, exact: -0.408574 MPa, erratum: "small difference of two large terms, taken with A_t and I_1 rounded to four digits"}
    sigma_ct_0: {printed: 1.44 MPa, exact: 1.43901 MPa}
    eps_0: {printed: 0.0001199, exact: 0.000119918}
    y_0f: {printed: 285.986 mm, exact: 285.986 mm}
    I_1f: {printed: 1.431e10 mm^4, exact: 1.43129e10 mm^4}
    M_t_1: {printed: 357.106 kN*m, exact: 357.106 kN*m}
    sigma_ct_1: {printed: 5.614 MPa, exact: 5.68477 MPa, erratum: "the hand check divides the prestress by A_t (no CFRP) while using y_0f and I_1f (with CFRP)"}
    stage_after: {printed: 2, exact: 2}
    alpha_after: {printed: 0.615, exact: 0.61507}
    sigma_c_char: {printed: 12.887 MPa, exact: 12.8857 MPa}
    eps_c_1: {printed: 0.001074, exact: 0.00107381}
    eps_s_1: {printed: 0.0008178, exact: 0.000817509}
    sigma_s_char: {printed: 163.562 MPa, exact: 163.502 MPa}
    eps_f_1: {printed: 0.0009633, exact: 0.000962995}
    sigma_f_char: {printed: 158.949 MPa, exact: 158.894 MPa}

- id: cfrp-constructed-rect-sls-uncracked
  source: "constructed (nothing printed); formulas of Bakkebo and Larssen 2015, 3.1.1"
  rulebook: nb36-cfrp
  kind: beam
  inputs: {b_w: 300 mm, h: 500 mm, d: 450 mm, f_ck: 30 MPa, f_ctm: 2.9 MPa, E_cm: 33000 MPa, phi_creep: 1.5,
    f_yk: 500 MPa, E_s: 200000 MPa, E_f: 165000 MPa, t_f: 1.2 mm, b_f: 50 mm, n_f: 1, n_strips: 3, A_s: 942 mm^2,
    M_0: 15 kN*m, M_char: 35 kN*m}
  expect:
    y_0: {exact: 266.324 mm}
    I_1: {exact: 3.61471e9 mm^4}
    y_0f: {exact: 269.499 mm}
    I_1f: {exact: 3.73590e9 mm^4}
    stage_before: {exact: 1}
    stage_after: {exact: 1}
    M_cr_0: {exact: 44.8597 kN*m}
    eps_0: {exact: 0.0000734614}
    sigma_ct_1: {exact: 2.20367 MPa}
    sigma_c_char: {exact: 2.54792 MPa}
    sigma_s_char: {exact: 26.1895 MPa}
    sigma_f_char: {exact: 15.4247 MPa}

- id: cfrp-constructed-rect-sls-cracks-later
  source: "constructed (nothing printed); formulas of Bakkebo and Larssen 2015, 3.1.1"
  rulebook: nb36-cfrp
  kind: beam
  inputs: {b_w: 300 mm, h: 500 mm, d: 450 mm, f_ck: 30 MPa, f_ctm: 2.9 MPa, E_cm: 33000 MPa, phi_creep: 1.5,
    f_yk: 500 MPa, E_s: 200000 MPa, E_f: 165000 MPa, t_f: 1.2 mm, b_f: 50 mm, n_f: 1, n_strips: 3, A_s: 942 mm^2,
    M_0: 25 kN*m, M_char: 130 kN*m}
  expect:
    x_after: {exact: 175.904 mm}
    I_2f: {exact: 1.85291e9 mm^4}
    stage_before: {exact: 1}
    stage_after: {exact: 2}
    M_cr_0: {exact: 44.8597 kN*m}
    eps_0: {exact: 0.000122436}
    sigma_ct_1: {exact: 8.09454 MPa}
    sigma_c_char: {exact: 12.3414 MPa}
    sigma_s_char: {exact: 291.372 MPa}
    sigma_f_char: {exact: 284.232 MPa}

- id: cfrp-constructed-rect-prestressed
  source: "constructed (nothing printed); formulas of Bakkebo and Larssen 2015, 3.2.1 and 4.2"
  rulebook: nb36-cfrp
  kind: beam
  inputs: {b_w: 300 mm, h: 500 mm, d: 450 mm, f_ck: 30 MPa, f_ctm: 2.9 MPa, E_cm: 33000 MPa, phi_creep: 1.5,
    f_yk: 500 MPa, E_s: 200000 MPa, E_f: 165000 MPa, t_f: 1.2 mm, b_f: 50 mm, n_f: 1, n_strips: 3, A_s: 402 mm^2,
    A_p: 600 mm^2, d_p: 400 mm, E_p: 195000 MPa, f_p01k: 1640 MPa, sigma_p0: 1250 MPa, loss_p: 0.15, gamma_c: 1.5,
    gamma_s: 1.15, alpha_cc: 0.85, M_char_0: 230 kN*m, M_0: 180 kN*m, M_char: 260 kN*m, eps_fuk: 0.017}
  expect:
    x_before: {exact: 379.717 mm}
    x_after: {exact: 278.463 mm}
    stage_before: {exact: 2}
    stage_after: {exact: 2}
    M_cr_0: {exact: 187.385 kN*m}
    eps_0: {exact: 0.000276362}
    sigma_ct_1: {exact: 7.41455 MPa}
    sigma_c_char: {exact: 19.701 MPa}
    sigma_s_char: {exact: 183.88 MPa}
    sigma_f_char: {exact: 195.919 MPa}
    sigma_p_char: {exact: 1189.52 MPa}
    failure_mode: {exact: 3}
    x_u: {exact: 266.503 mm}
    eps_p: {exact: 0.00720194}
    eps_f: {exact: 0.00279016}
    M_Rd: {exact: 335.164 kN*m}

- id: cfrp-constructed-rect-crushing
  source: "constructed (nothing printed); formulas of Bakkebo and Larssen 2015, 4.1.1.3"
  rulebook: nb36-cfrp
  kind: beam
  inputs: {b_w: 300 mm, h: 500 mm, d: 450 mm, f_ck: 30 MPa, f_ctm: 2.9 MPa, E_cm: 33000 MPa, phi_creep: 1.5,
    f_yk: 500 MPa, E_s: 200000 MPa, E_f: 165000 MPa, t_f: 1.2 mm, b_f: 50 mm, n_f: 1, n_strips: 3, A_s: 1963 mm^2,
    A_s2: 402 mm^2, d_2: 50 mm, gamma_c: 1.5, gamma_s: 1.15, alpha_cc: 0.85, M_0: 90 kN*m, eps_fuk: 0.017}
  expect:
    eps_0: {exact: 0.000720078}
    eps_f_lim: {exact: 0.008}
    failure_mode: {exact: 3}
    x_u: {exact: 197.707 mm}
    eps_c: {exact: 0.0035}
    eps_s: {exact: 0.00446633}
    eps_f: {exact: 0.0046314}
    xi_u: {exact: 0.439349}
    M_Rd: {exact: 376.974 kN*m}
    M_Rd_0: {exact: 328.916 kN*m}
    eps_s2: {exact: 0.00261485}

- id: cfrp-constructed-ex1-anchorage-nb36
  source: "constructed (nothing printed); formulas of Bakkebo and Larssen 2015, (6.1)-(6.10)"
  rulebook: nb36-cfrp
  kind: beam
  inputs: {b_w: 300 mm, h: 750 mm, b_eff: 1000 mm, h_f: 150 mm, d: 675 mm, A_s: 1884.956 mm^2, f_ck: 45 MPa,
    f_ctm: 3.8 MPa, E_cm: 36000 MPa, phi_creep: 2, f_yk: 500 MPa, E_s: 200000 MPa, E_f: 165000 MPa, t_f: 1.2 mm,
    b_f: 50 mm, n_f: 1, n_strips: 3.3333333, q_Ed: 87.5 kN/m, L: 8 m, a_sup: 0 mm, a_f: 0 mm, cot_theta_f: 1,
    alpha_w: 90 deg, gamma_c: 1.5, alpha_ct: 0.85}
  expect:
    f_bf: {exact: 3.3915 MPa}
    l_b: {exact: 288.347 mm}
    N_f_Ed: {exact: 40.8134 kN}
    l_b_max: {exact: 170.853 mm}
    N_fa_max: {exact: 96.5745 kN}
    beta_l: {exact: 1}
    N_fa: {exact: 96.5745 kN}

- id: cfrp-thick-plates-pass
  source: "constructed"
  rulebook: nb36-cfrp
  kind: beam
  inputs: {b_w: 300 mm, h: 600 mm, b_eff: 1200 mm, h_f: 150 mm, d: 550 mm, A_s: 1473 mm^2, f_ck: 25 MPa, M_0: 80 kN*m,
    E_f: 165000 MPa, t_f: 1.4 mm, b_f: 100 mm, n_strips: 2, n_f: 2, eps_fuk: 0.017, M_Ed: 380 kN*m}
  expect:
    util_M: {exact: 0.518173}
  verdicts: {bending: pass}

- id: cfrp-stiffness-option
  source: "constructed"
  rulebook: nb36-cfrp
  kind: beam
  inputs: {b_w: 300 mm, h: 600 mm, d: 550 mm, A_s: 1473 mm^2, f_ck: 30 MPa, E_f: 165000 MPa, t_f: 1.2 mm, b_f: 100 mm,
    n_strips: 2, eps_fuk: 0.017, M_0: 80 kN*m, strain_limit_method: stiffness, M_Ed: 420 kN*m}
  expect:
    eps_f_ic: {exact: 0.0033645}
    eps_f_lim: {exact: 0.0033645}
    M_Rd: {exact: 368.341 kN*m}
  verdicts: {bending: fail}

- id: cfrp-sustained-stress
  source: "constructed"
  rulebook: nb36-cfrp
  kind: beam
  inputs: {b_w: 300 mm, h: 600 mm, d: 550 mm, A_s: 1473 mm^2, f_ck: 30 MPa, E_f: 165000 MPa, t_f: 1.2 mm, b_f: 100 mm,
    n_strips: 2, eps_fuk: 0.017, M_0: 80 kN*m, f_fk: 200 MPa, M_char: 250 kN*m, M_qp: 240 kN*m}
  expect:
    sigma_f_char: {exact: 202.747 MPa}
    sigma_f_qp: {exact: 190.821 MPa}
  verdicts: {frp_stress: fail}

- id: cfrp-unstrengthened
  source: "constructed"
  rulebook: nb36-cfrp
  kind: beam
  inputs: {b_w: 300 mm, h: 600 mm, d: 550 mm, A_s: 1473 mm^2, f_ck: 30 MPa, M_Ed: 330 kN*m}
  expect:
    M_Rd: {exact: 310.915 kN*m}
  verdicts: {bending: fail}
