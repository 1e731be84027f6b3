# Worked cases. docs/writing-a-rulebook.md describes the format.

- id: bakkebo-2015-ex1-uls
  source: "Bakkebo and Larssen 2015, Appendix 1 (moment resistance), Table 8.7"
  rulebook: fib14-cfrp
  kind: beam
  inputs: {b_w: 300 mm, h: 750 mm, b_eff: 1000 mm, h_f: 150 mm, d: 675 mm, A_s: 1884.956 mm^2, f_ck: 45 MPa,
    f_ctm: 3.8 MPa, E_cm: 36000 MPa, phi_creep: 2, f_yk: 500 MPa, E_s: 200000 MPa, E_f: 165000 MPa, t_f: 1.2 mm,
    b_f: 50 mm, n_f: 1, n_strips: 3.3333333, gamma_c: 1.5, gamma_s: 1.15, alpha_cc: 0.85, eps_f_des: 0.008,
    strain_limit_method: aram, M_char_0: 350 kN*m, M_0: 150 kN*m, M_Ed: 700 kN*m, eps_fuk: 0.017}
  expect:
    f_cd: {printed: 25.5 MPa, exact: 25.5 MPa}
    f_yd: {printed: 434.783 MPa, exact: 434.783 MPa}
    eps_f_lim: {printed: 0.008, exact: 0.008}
    failure_mode: {printed: 1, exact: 1}
    x_u: {printed: 89.442 mm, exact: 89.442 mm}
    kappa_u: {printed: 0.013 1/m, exact: 0.0132339 1/m}
    eps_c: {printed: 0.001184, exact: 0.00118367}
    eps_s: {printed: 0.007749, exact: 0.00774924}
    eps_f: {printed: 0.008, exact: 0.008}
    T_c: {printed: 1083.546 kN, exact: 1083.55 kN}
    y_T: {printed: 57.796 mm, exact: 57.7962 mm}
    M_Rd: {printed: 716.904 kN*m, exact: 716.904 kN*m}
    util_M: {printed: 0.98, exact: 0.976421}
    M_Rd_0: {exact: 538.779 kN*m}
    eps_f_stiff: {exact: 0.00412066}
    M_Rd_stiff: {exact: 619.761 kN*m}
  verdicts: {bending: confirm, frp_ductility: pass}

- id: bakkebo-2015-ex3-uls
  source: "Bakkebo and Larssen 2015, Appendix 3 (moment resistance), Table 8.7"
  rulebook: fib14-cfrp
  kind: beam
  inputs: {b_w: 200 mm, h: 650 mm, b_eff: 700 mm, h_f: 150 mm, d: 602 mm, A_s: 1256.637 mm^2, A_s2: 628.319 mm^2,
    d_2: 48 mm, f_ck: 35 MPa, f_ctm: 3.2 MPa, E_cm: 34000 MPa, phi_creep: 2, f_yk: 500 MPa, E_s: 200000 MPa,
    E_f: 165000 MPa, t_f: 1.2 mm, b_f: 50 mm, n_f: 1, n_strips: 4, gamma_c: 1.5, gamma_s: 1.15, alpha_cc: 0.85,
    eps_f_des: 0.0085, strain_limit_method: aram, M_char_0: 200 kN*m, M_0: 120 kN*m, M_Ed: 500 kN*m, eps_fuk: 0.017}
  expect:
    f_cd: {printed: 19.833 MPa, exact: 19.8333 MPa}
    eps_f_lim: {printed: 0.008, exact: 0.008}
    failure_mode: {printed: 1, exact: 1}
    x_u: {printed: 95.912 mm, exact: 95.9116 mm}
    kappa_u: {printed: 0.016 1/m, exact: 0.0161739 1/m}
    eps_c: {printed: 0.001551, exact: 0.00155127}
    eps_s2: {printed: 0.0007749, exact: 0.000774919}
    eps_s: {printed: 0.008185, exact: 0.00818543}
    eps_f: {printed: 0.008, exact: 0.008}
    T_c: {printed: 765.79 kN, exact: 765.785 kN}
    y_T: {printed: 61.154 mm, exact: 61.1541 mm}
    M_Rd: {printed: 503.54 kN*m, exact: 503.54 kN*m}
    util_M: {printed: 0.99, exact: 0.99297}
    M_Rd_stiff: {exact: 394.921 kN*m}
  verdicts: {bending: confirm}

- id: bakkebo-2015-ex4-uls
  source: "Bakkebo and Larssen 2015, Appendix 4 (moment resistance), Table 8.8"
  rulebook: fib14-cfrp
  kind: beam
  inputs: {b_w: 300 mm, h: 750 mm, b_eff: 700 mm, h_f: 150 mm, d: 700 mm, A_s: 1256.637 mm^2, A_p: 800 mm^2,
    d_p: 600 mm, E_p: 195000 MPa, f_p01k: 1550 MPa, sigma_p0: 1360 MPa, loss_p: 0.1, eps_p0: 0.0063, f_ck: 45 MPa,
    f_ctm: 3.8 MPa, E_cm: 36000 MPa, phi_creep: 2, f_yk: 500 MPa, E_s: 200000 MPa, E_f: 165000 MPa, t_f: 1.2 mm,
    b_f: 50 mm, n_f: 1, n_strips: 6.6666667, gamma_c: 1.5, gamma_s: 1.15, alpha_cc: 0.85, eps_f_des: 0.008,
    strain_limit_method: aram, M_char_0: 600 kN*m, M_0: 500 kN*m, M_Ed: 1200 kN*m, eps_fuk: 0.017}
  expect:
    f_pd: {printed: 1348 MPa, exact: 1347.83 MPa}
    failure_mode: {printed: 1, exact: 1}
    x_u: {printed: 168.57 mm, exact: 168.618 mm}
    kappa_u: {printed: 0.014 1/m, exact: 0.0142845 1/m}
    y_2: {printed: 140.027 mm, exact: 140.012 mm}
    eps_c: {printed: 0.002408, exact: 0.00240862}
    eps_s: {printed: 0.007591, exact: 0.00759054}
    eps_p: {printed: 0.012, exact: 0.0124621}
    eps_f: {printed: 0.008, exact: 0.008}
    T_c: {printed: 2151.807 kN, exact: 2152.62 kN}
    y_T: {printed: 104.168 mm, exact: 104.197 mm}
    M_Rd: {printed: 1286.71 kN*m, exact: 1286.74 kN*m}
    util_M: {printed: 0.93, exact: 0.932591}
    M_Rd_stiff: {exact: 1107.56 kN*m}
  verdicts: {bending: confirm}

- id: bakkebo-2015-ex4-uls-table
  source: "Bakkebo and Larssen 2015, Tables 8.6 and 8.8"
  rulebook: fib14-cfrp
  kind: beam
  inputs: {b_w: 300 mm, h: 750 mm, b_eff: 700 mm, h_f: 150 mm, d: 700 mm, A_s: 1256.637 mm^2, A_p: 800 mm^2,
    d_p: 600 mm, E_p: 195000 MPa, f_p01k: 1550 MPa, sigma_p0: 1360 MPa, loss_p: 0.1, eps_p0: 0.0063, f_ck: 45 MPa,
    f_ctm: 3.8 MPa, E_cm: 36000 MPa, phi_creep: 2, f_yk: 500 MPa, E_s: 200000 MPa, E_f: 165000 MPa, t_f: 1.2 mm,
    b_f: 50 mm, n_f: 1, n_strips: 6.6666667, gamma_c: 1.5, gamma_s: 1.15, alpha_cc: 0.85, eps_f_des: 0.008,
    eps_0: 0.0001016, M_Ed: 1200 kN*m, eps_fuk: 0.017}
  expect:
    eps_c: {printed: 0.002372, exact: 0.00237159}
    eps_s: {printed: 0.007403, exact: 0.00740339}
    eps_p: {printed: 0.012307, exact: 0.012307}
    eps_f: {printed: 0.008, exact: 0.008}
    M_Rd: {printed: 1286 kN*m, exact: 1286.39 kN*m}

- id: bakkebo-2015-ex3-sika
  source: "Bakkebo and Larssen 2015, Appendix 7 (Sika CarboDur output), Tables 8.5 and 8.7"
  rulebook: fib14-cfrp
  kind: beam
  inputs: {b_w: 200 mm, h: 650 mm, b_eff: 700 mm, h_f: 150 mm, d: 602 mm, A_s: 1256.637 mm^2, A_s2: 628.319 mm^2,
    d_2: 48 mm, f_ck: 35 MPa, f_ctm: 3.2 MPa, E_cm: 34000 MPa, phi_creep: 0, f_yk: 500 MPa, E_s: 200000 MPa,
    E_f: 165000 MPa, t_f: 1.2 mm, b_f: 50 mm, n_f: 2, n_strips: 2, strain_limit_method: fib14_upper, eps_fuk: 0.017,
    gamma_f: 1.2, gamma_c: 1.5, gamma_s: 1.15, alpha_cc: 0.85, M_char_0: 200 kN*m, M_0: 120 kN*m, M_Ed: 500 kN*m}
  expect:
    x_before: {printed: 99.5 mm, exact: 100.635 mm, erratum: "Sika CarboDur figure, not a slip of the thesis: its concrete law for the initial state is not stated and its depths all end in .5 mm"}
    eps_c_0: {printed: 0.00017, exact: 0.000168781}
    eps_s_0: {printed: 0.00084, exact: 0.000840866}
    eps_0: {printed: 0.00092, exact: 0.000921369}
    M_Rd_0: {printed: 317.17 kN*m, exact: 317.486 kN*m}
    x_u: {printed: 96.5 mm, exact: 95.3052 mm, erratum: "Sika CarboDur figure, not a slip of the thesis: a different stress-block iteration (thesis 8.2.1), stopped at a depth ending in .5 mm"}
    eps_c: {printed: 0.00160, exact: 0.00161874, erratum: "Sika CarboDur figure, not a slip of the thesis: a different stress-block iteration (thesis 8.2.1), stopped at a depth ending in .5 mm"}
    sigma_c_u: {printed: 19.05 MPa, exact: 19.1126 MPa, erratum: "Sika CarboDur figure, not a slip of the thesis: a different stress-block iteration (thesis 8.2.1), stopped at a depth ending in .5 mm"}
    eps_s2: {printed: 0.00080, exact: 0.000803469}
    sigma_s2_u: {printed: 160.67 MPa, exact: 160.694 MPa}
    eps_s: {printed: 0.00860, exact: 0.0086061}
    eps_f: {printed: 0.00850, exact: 0.0085}
    sigma_f_u: {printed: 1402.46 MPa, exact: 1402.5 MPa}
    xi_u: {printed: 0.16, exact: 0.158314}
    M_Rd: {printed: 515.71 kN*m, exact: 515.717 kN*m}
    strengthening_ratio: {printed: 1.63, exact: 1.62438, erratum: "Sika CarboDur figure, not a slip of the thesis: ratio of its own two resistances, each within 0.1 % of the exact one"}
    A_f_req: {printed: 222 mm^2, exact: 221.15 mm^2, erratum: "Sika CarboDur figure, not a slip of the thesis: a rounded result of its own search"}

- id: bakkebo-2015-ex1-anchorage
  source: "Bakkebo and Larssen 2015, Appendix 1 (anchorage), Table 8.9"
  rulebook: fib14-cfrp
  kind: beam
  inputs: {b_w: 300 mm, h: 750 mm, b_eff: 1000 mm, h_f: 150 mm, d: 675 mm, A_s: 1884.956 mm^2, f_ck: 45 MPa,
    f_ctm: 3.8 MPa, E_cm: 36000 MPa, phi_creep: 2, f_yk: 500 MPa, E_s: 200000 MPa, E_f: 165000 MPa, t_f: 1.2 mm,
    b_f: 50 mm, n_f: 1, n_strips: 3.3333333, q_Ed: 87.5 kN/m, L: 8 m, a_sup: 0 mm, a_f: 0 mm, cot_theta_f: 1,
    alpha_w: 90 deg, alpha_fa: 1, k_c_fa: 1}
  expect:
    z: {printed: 607.5 mm, exact: 607.5 mm}
    R_Ed: {printed: 350 kN, exact: 350 kN}
    M_cr_f: {printed: 191.896 kN*m, exact: 191.896 kN*m}
    x_cr: {printed: 592.097 mm, exact: 592.097 mm}
    a_l_f: {printed: 303.75 mm, exact: 303.75 mm}
    l_b: {printed: 288.347 mm, exact: 288.347 mm}
    M_sec: {exact: 282.472 kN*m}
    N_f_Ed: {printed: 40.813 kN, exact: 40.8134 kN}
    l_b_max: {printed: 161.408 mm, exact: 161.408 mm}
    r_b: {printed: 0.556, exact: 0.555556}
    k_b: {printed: 1.07, exact: 1.07034}
    N_fa_max: {printed: 99.032 kN, exact: 99.032 kN}
    N_fa: {printed: 99.032 kN, exact: 99.032 kN}
    N_fa_d: {exact: 66.0213 kN}
  verdicts: {frp_anchorage: pass, frp_fit: pass}

- id: bakkebo-2015-ex3-anchorage
  source: "Bakkebo and Larssen 2015, Appendix 3 (anchorage), Table 8.9"
  rulebook: fib14-cfrp
  kind: beam
  inputs: {b_w: 200 mm, h: 650 mm, b_eff: 700 mm, h_f: 150 mm, d: 602 mm, A_s: 1256.637 mm^2, A_s2: 628.319 mm^2,
    d_2: 48 mm, f_ck: 35 MPa, f_ctm: 3.2 MPa, E_cm: 34000 MPa, phi_creep: 2, f_yk: 500 MPa, E_s: 200000 MPa,
    E_f: 165000 MPa, t_f: 1.2 mm, b_f: 50 mm, n_f: 1, n_strips: 4, q_Ed: 40 kN/m, L: 10 m, a_sup: 0 mm, a_f: 0 mm,
    cot_theta_f: 1, alpha_w: 90 deg, alpha_fa: 1, k_c_fa: 1}
  expect:
    z: {printed: 541.8 mm, exact: 541.8 mm}
    R_Ed: {printed: 200 kN, exact: 200 kN}
    M_cr_f: {exact: 93.4191 kN*m}
    x_cr: {exact: 491.226 mm}
    a_l_f: {printed: 270.9 mm, exact: 270.9 mm}
    l_b: {printed: 220.326 mm, exact: 220.326 mm}
    N_f_Ed: {printed: 37.742 kN, exact: 37.7422 kN}
    l_b_max: {printed: 175.891 mm, exact: 175.891 mm}
    r_b: {printed: 1, exact: 1}
    k_b: {printed: 1, exact: 1}
    N_fa_max: {printed: 101.887 kN, exact: 101.887 kN}
    N_fa: {printed: 101.887 kN, exact: 101.887 kN}

- id: bakkebo-2015-ex4-anchorage
  source: "Bakkebo and Larssen 2015, Appendix 4 (anchorage), Table 8.10"
  rulebook: fib14-cfrp
  kind: beam
  inputs: {b_w: 300 mm, h: 750 mm, b_eff: 700 mm, h_f: 150 mm, d: 700 mm, A_s: 1256.637 mm^2, A_p: 800 mm^2,
    d_p: 600 mm, E_p: 195000 MPa, f_p01k: 1550 MPa, sigma_p0: 1360 MPa, loss_p: 0.1, eps_p0: 0.0063, f_ck: 45 MPa,
    f_ctm: 3.8 MPa, E_cm: 36000 MPa, phi_creep: 2, f_yk: 500 MPa, E_s: 200000 MPa, E_f: 165000 MPa, t_f: 1.2 mm,
    b_f: 50 mm, n_f: 1, n_strips: 6.6666667, q_Ed: 96 kN/m, L: 10 m, a_sup: 50 mm, a_f: 0 mm, cot_theta_f: 1,
    alpha_w: 90 deg, alpha_fa: 1, k_c_fa: 1}
  expect:
    z: {printed: 630 mm, exact: 630 mm}
    y_0f: {printed: 353.926 mm, exact: 353.926 mm}
    R_Ed: {printed: 480 kN, exact: 480 kN}
    P_anch: {printed: 982.8 kN, exact: 982.8 kN}
    M_cr_f: {printed: 185.999 kN*m, exact: 185.999 kN*m}
    x_cr: {printed: 532.156 mm, exact: 532.156 mm}
    a_l_f: {printed: 315 mm, exact: 315 mm}
    l_b: {printed: 167.156 mm, exact: 167.156 mm}
    M_sec: {exact: 135.108 kN*m}
    N_f_Ed: {printed: 34.333 kN, exact: 34.3332 kN}
    l_b_max: {printed: 161.408 mm, exact: 161.408 mm}
    r_b: {printed: 1.111, exact: 1.11111}
    k_b: {printed: 1, exact: 1}
    N_fa_max: {printed: 185.047 kN, exact: 185.047 kN}
    N_fa: {printed: 185.047 kN, exact: 185.047 kN}
  verdicts: {frp_fit: fail}

- id: bakkebo-2015-ex1-shear
  source: "Bakkebo and Larssen 2015, Appendix 1 (shear), Tables 8.3 and 8.11"
  rulebook: fib14-cfrp
  kind: beam
  inputs: {b_w: 300 mm, h: 750 mm, d: 675 mm, f_ck: 45 MPa, A_sw: 157.08 mm^2, s_w: 200 mm, alpha_w: 90 deg,
    f_ywk: 500 MPa, gamma_s: 1.15, E_fw: 230000 MPa, eps_fwuk: 0.015, eps_fw_max: 0.005, t_fw: 0.129 mm, b_fw: 300 mm,
    cot_theta: 1, d_ft: 150 mm, d_fb: 750 mm, n_fw: 3, s_fw: 500 mm, beta_fw: 90 deg, V_Ed: 350 kN, wrap: u,
    A_s: 1884.956 mm^2}
  expect:
    V_Rd_s: {printed: 207.448 kN, exact: 207.448 kN}
    h_fe: {printed: 457.5 mm, exact: 457.5 mm}
    rho_fw: {printed: 0.001548, exact: 0.001548}
    eps_fd_rup: {exact: 0.00496183}
    eps_fd_e: {printed: 0.002954, exact: 0.00295406}
    V_Rd_f: {printed: 144.355 kN, exact: 144.355 kN}
    V_Rd: {printed: 351.802 kN, exact: 351.803 kN}
    t_fw_min_full: {printed: 0.075 mm, exact: 0.075263 mm}
    t_fw_min_u: {printed: 0.125 mm, exact: 0.125368 mm}
    V_Rd_max_45: {exact: 1143.25 kN}
  verdicts: {shear: pass}

- id: bakkebo-2015-ex3-shear
  source: "Bakkebo and Larssen 2015, Appendix 3 (shear), Tables 8.3 and 8.11"
  rulebook: fib14-cfrp
  kind: beam
  inputs: {b_w: 200 mm, h: 650 mm, d: 602 mm, f_ck: 35 MPa, A_sw: 100.531 mm^2, s_w: 200 mm, alpha_w: 90 deg,
    f_ywk: 500 MPa, gamma_s: 1.15, E_fw: 230000 MPa, eps_fwuk: 0.015, eps_fw_max: 0.005, t_fw: 0.129 mm, b_fw: 300 mm,
    cot_theta: 1, d_ft: 150 mm, d_fb: 650 mm, n_fw: 1, s_fw: 300 mm, beta_fw: 90 deg, V_Ed: 200 kN, wrap: u,
    A_s: 1256.637 mm^2}
  expect:
    V_Rd_s: {printed: 118.408 kN, exact: 118.408 kN}
    h_fe: {printed: 491.8 mm, exact: 391.8 mm, erratum: "the worksheet was run with the CFRP ending 750 mm below the top of a 650 mm beam; Table 8.3 gives 650 mm"}
    rho_fw: {printed: 0.00129, exact: 0.00129}
    eps_fd_e: {printed: 0.002979, exact: 0.00297861}
    V_Rd_f: {printed: 86.926 kN, exact: 69.251 kN, erratum: "follows from h_fe"}
    V_Rd: {printed: 205.334 kN, exact: 187.659 kN, erratum: "follows from h_fe; the beam FAILS against V_Ed = 200 kN although the source passes it"}
    t_fw_min_full: {printed: 0.072 mm, exact: 0.0905431 mm, erratum: "follows from h_fe"}
    t_fw_min_u: {printed: 0.112 mm, exact: 0.187265 mm, erratum: "follows from h_fe"}
  verdicts: {shear: fail}

- id: bakkebo-2015-ex4-shear
  source: "Bakkebo and Larssen 2015, Appendix 4 (shear), Tables 8.4 and 8.12"
  rulebook: fib14-cfrp
  kind: beam
  inputs: {b_w: 300 mm, h: 750 mm, d: 700 mm, f_ck: 45 MPa, V_Rd_0: 300 kN, E_fw: 230000 MPa, eps_fwuk: 0.015,
    eps_fw_max: 0.005, t_fw: 0.129 mm, b_fw: 300 mm, cot_theta: 1, d_ft: 150 mm, d_fb: 750 mm, n_fw: 3, s_fw: 300 mm,
    beta_fw: 90 deg, V_Ed: 480 kN, wrap: u}
  expect:
    z_t: {printed: 150 mm, exact: 150 mm}
    z_b: {printed: 630 mm, exact: 630 mm}
    h_fe: {printed: 480 mm, exact: 480 mm}
    rho_fw: {printed: 0.00258, exact: 0.00258}
    eps_fd_e: {printed: 0.002219, exact: 0.00221914}
    V_f_req: {printed: 180 kN, exact: 180 kN}
    V_Rd_f: {printed: 189.625 kN, exact: 189.625 kN}
    V_Rd: {printed: 489.6 kN, exact: 489.625 kN}
    t_fw_min_full: {printed: 0.054 mm, exact: 0.0543478 mm}
    t_fw_min_u: {printed: 0.115 mm, exact: 0.114598 mm}

- id: cfrp-constructed-high-strength-rupture
  source: "constructed (nothing printed); formulas of Bakkebo and Larssen 2015, 4.1.1.1 and 6.2"
  rulebook: fib14-cfrp
  kind: beam
  inputs: {b_w: 250 mm, h: 550 mm, d: 490 mm, A_s: 1473 mm^2, f_ck: 70 MPa, f_ctm: 4.6 MPa, E_cm: 41000 MPa,
    phi_creep: 1, f_yk: 500 MPa, E_s: 200000 MPa, E_f: 300000 MPa, t_f: 1.4 mm, b_f: 50 mm, n_f: 1, n_strips: 4,
    eps_fuk: 0.0045, gamma_f: 1.2, gamma_c: 1.5, gamma_s: 1.15, alpha_cc: 0.85, M_0: 110 kN*m}
  expect:
    eps_0: {exact: 0.00104559}
    eps_f_lim: {exact: 0.00375}
    failure_mode: {exact: 1}
    x_u: {exact: 173.903 mm}
    eps_c: {exact: 0.00221742}
    eps_s: {exact: 0.00403053}
    eps_f: {exact: 0.00375}
    xi_u: {exact: 0.354903}
    M_Rd: {exact: 428.684 kN*m}
    M_Rd_0: {exact: 290.068 kN*m}

- id: cfrp-constructed-ex1-fib-lower-limit-and-loss
  source: "constructed (nothing printed); formulas of Bakkebo and Larssen 2015, 2.4 and 6.2"
  rulebook: fib14-cfrp
  kind: beam
  inputs: {b_w: 300 mm, h: 750 mm, b_eff: 1000 mm, h_f: 150 mm, d: 675 mm, A_s: 1884.956 mm^2, f_ck: 45 MPa,
    f_ctm: 3.8 MPa, E_cm: 36000 MPa, phi_creep: 2, f_yk: 500 MPa, E_s: 200000 MPa, E_f: 165000 MPa, t_f: 1.2 mm,
    b_f: 50 mm, n_f: 1, n_strips: 3.3333333, gamma_c: 1.5, gamma_s: 1.15, alpha_cc: 0.85,
    strain_limit_method: fib14_lower, M_char_0: 350 kN*m, M_0: 150 kN*m, M_Ed: 700 kN*m, M_Ed_acc: 420 kN*m,
    gamma_c_acc: 1.2, gamma_s_acc: 1, eps_fuk: 0.017}
  expect:
    eps_f_lim: {exact: 0.0065}
    x_u: {exact: 94.2618 mm}
    M_Rd: {exact: 679.873 kN*m}
    util_M: {exact: 1.0296}
    A_f_req: {exact: 226.889 mm^2}
    M_Rd_0_acc: {exact: 620.67 kN*m}
    util_acc: {exact: 0.676688}
  verdicts: {bending: fail, frp_loss: pass}

- id: cfrp-constructed-short-bond-fib14-1
  source: "constructed (nothing printed); formulas of Bakkebo and Larssen 2015, Table 6.1"
  rulebook: fib14-cfrp
  kind: beam
  inputs: {b_w: 300 mm, h: 500 mm, d: 450 mm, f_ck: 30 MPa, f_ck_cube: 37 MPa, f_ctm: 2.9 MPa, gamma_c: 1.5,
    E_f: 165000 MPa, t_f: 1.2 mm, b_f: 50 mm, n_f: 1, n_strips: 3, l_b: 120 mm, anchorage_method: fib14_1}
  expect:
    l_b_max: {exact: 184.765 mm}
    N_fa_max: {exact: 72.4846 kN}
    beta_l: {exact: 0.877132}
    N_fa: {exact: 63.5786 kN}
    k_b: {exact: 1.10713}

- id: cfrp-constructed-short-bond-fib14-2
  source: "constructed (nothing printed); formulas of Bakkebo and Larssen 2015, Table 6.1"
  rulebook: fib14-cfrp
  kind: beam
  inputs: {b_w: 300 mm, h: 500 mm, d: 450 mm, f_ck: 30 MPa, f_ck_cube: 37 MPa, f_ctm: 2.9 MPa, gamma_c: 1.5,
    E_f: 165000 MPa, t_f: 1.2 mm, b_f: 50 mm, n_f: 1, n_strips: 3, l_b: 120 mm, anchorage_method: fib14_2}
  expect:
    l_b_max: {exact: 209.805 mm}
    N_fa_max: {exact: 31.2565 kN}
    beta_l: {exact: 0.816782}
    N_fa: {exact: 25.5297 kN}
    N_fa_d: {exact: 25.5297 kN}

- id: cfrp-constructed-short-bond-tr55
  source: "constructed (nothing printed); formulas of Bakkebo and Larssen 2015, Table 6.1"
  rulebook: fib14-cfrp
  kind: beam
  inputs: {b_w: 300 mm, h: 500 mm, d: 450 mm, f_ck: 30 MPa, f_ck_cube: 37 MPa, f_ctm: 2.9 MPa, gamma_c: 1.5,
    E_f: 165000 MPa, t_f: 1.2 mm, b_f: 50 mm, n_f: 1, n_strips: 3, l_b: 120 mm, anchorage_method: tr55}
  expect:
    l_b_max: {exact: 182.908 mm}
    N_fa_max: {exact: 62.9206 kN}
    beta_l: {exact: 0.881712}
    N_fa: {exact: 55.4778 kN}
    k_b: {exact: 1.10713}
    l_bf_min: {exact: 500 mm}

- id: cfrp-constructed-short-bond-teng
  source: "constructed (nothing printed); formulas of Bakkebo and Larssen 2015, Table 6.1"
  rulebook: fib14-cfrp
  kind: beam
  inputs: {b_w: 300 mm, h: 500 mm, d: 450 mm, f_ck: 30 MPa, f_ck_cube: 37 MPa, f_ctm: 2.9 MPa, gamma_c: 1.5,
    E_f: 165000 MPa, t_f: 1.2 mm, b_f: 50 mm, n_f: 1, n_strips: 3, l_b: 120 mm, anchorage_method: teng}
  expect:
    l_b_max: {exact: 180.419 mm}
    N_fa_max: {exact: 49.3851 kN}
    beta_l: {exact: 0.864807}
    N_fa: {exact: 42.7085 kN}
    beta_p: {exact: 1}
    N_fa_d: {exact: 34.1668 kN}

- id: cfrp-constructed-short-bond-cnr200
  source: "constructed (nothing printed); formulas of Bakkebo and Larssen 2015, Table 6.1"
  rulebook: fib14-cfrp
  kind: beam
  inputs: {b_w: 300 mm, h: 500 mm, d: 450 mm, f_ck: 30 MPa, f_ck_cube: 37 MPa, f_ctm: 2.9 MPa, gamma_c: 1.5,
    E_f: 165000 MPa, t_f: 1.2 mm, b_f: 50 mm, n_f: 1, n_strips: 3, l_b: 120 mm, anchorage_method: cnr200,
    gamma_fd: 1.2}
  expect:
    l_b_max: {exact: 184.765 mm}
    N_fa_max: {exact: 34.7216 kN}
    beta_l: {exact: 0.877132}
    N_fa: {exact: 30.4554 kN}
    k_b: {exact: 1.04447}

- id: cfrp-constructed-ex1-shear-chen-teng
  source: "constructed (nothing printed); formulas of Bakkebo and Larssen 2015, 5.3.2"
  rulebook: fib14-cfrp
  kind: beam
  inputs: {b_w: 300 mm, h: 750 mm, d: 675 mm, f_ck: 45 MPa, A_sw: 157.08 mm^2, s_w: 200 mm, alpha_w: 90 deg,
    f_ywk: 500 MPa, gamma_s: 1.15, E_fw: 230000 MPa, eps_fwuk: 0.015, eps_fw_max: 0.005, t_fw: 0.129 mm, b_fw: 300 mm,
    cot_theta: 1, d_ft: 150 mm, d_fb: 750 mm, n_fw: 3, s_fw: 500 mm, beta_fw: 90 deg, V_Ed: 350 kN, wrap: u,
    shear_method: chen_teng, A_s: 1884.956 mm^2}
  expect:
    D_rup: {exact: 0.623457}
    f_fe_rup: {exact: 1433.95 MPa}
    beta_w: {exact: 0.935414}
    L_e: {exact: 115.19 mm}
    L_max: {exact: 457.5 mm}
    lambda_fw: {exact: 3.97169}
    sigma_fw_deb: {exact: 470.67 MPa}
    D_deb: {exact: 0.908507}
    f_fe_deb: {exact: 427.607 MPa}
    eps_fd_e: {exact: 0.00185916}
    V_Rd_f: {exact: 90.8506 kN}
    V_Rd: {exact: 298.299 kN}

- id: cfrp-constructed-shear-chen-teng-short-sides
  source: "constructed (nothing printed); formulas of Bakkebo and Larssen 2015, 5.3.2"
  rulebook: fib14-cfrp
  kind: beam
  inputs: {b_w: 250 mm, h: 400 mm, d: 350 mm, f_ck: 30 MPa, V_Rd_0: 90 kN, E_fw: 165000 MPa, eps_fwuk: 0.017,
    t_fw: 1.2 mm, n_fw: 1, b_fw: 50 mm, s_fw: 200 mm, beta_fw: 60 deg, d_ft: 100 mm, d_fb: 400 mm, wrap: sides,
    shear_method: chen_teng}
  expect:
    D_rup: {exact: 0.65873}
    f_fe_rup: {exact: 1086.9 MPa}
    beta_w: {exact: 1.15238}
    L_e: {exact: 190.131 mm}
    L_max: {exact: 124.13 mm}
    lambda_fw: {exact: 0.652868}
    sigma_fw_deb: {exact: 215.469 MPa}
    D_deb: {exact: 0.548978}
    f_fe_deb: {exact: 118.288 MPa}
    eps_fd_e: {exact: 0.000716897}
    V_Rd_f: {exact: 20.8444 kN}
    V_Rd: {exact: 110.844 kN}

- id: cfrp-constructed-shear-full-wrap-fib
  source: "constructed (nothing printed); formulas of Bakkebo and Larssen 2015, (5.16) and (5.20)"
  rulebook: fib14-cfrp
  kind: beam
  inputs: {b_w: 300 mm, h: 500 mm, d: 450 mm, f_ck: 30 MPa, V_Rd_0: 140 kN, E_fw: 230000 MPa, eps_fwuk: 0.015,
    eps_fw_max: 0.005, t_fw: 0.129 mm, b_fw: 300 mm, cot_theta: 1, n_fw: 2, wrap: full, h_fe_method: fib14,
    f_c_basis: fcm}
  expect:
    h_fe: {exact: 405 mm}
    rho_fw: {exact: 0.00172}
    eps_fd_rup: {exact: 0.0046476}
    eps_fd_e: {exact: 0.0046476}
    V_Rd_f: {exact: 223.389 kN}
    V_Rd: {exact: 363.389 kN}

- id: cfrp-thick-plates-confirm
  source: "constructed"
  rulebook: fib14-cfrp
  kind: beam
  inputs: {b_w: 300 mm, h: 600 mm, b_eff: 1200 mm, h_f: 150 mm, d: 550 mm, A_s: 1473 mm^2, f_ck: 25 MPa, M_0: 80 kN*m,
    E_f: 165000 MPa, t_f: 1.4 mm, b_f: 100 mm, n_strips: 2, n_f: 2, eps_fuk: 0.017, M_Ed: 600 kN*m}
  expect:
    eps_f_stiff: {exact: 0.00201067}
    eps_f_lim: {exact: 0.008}
    M_Rd: {exact: 733.346 kN*m}
    M_Rd_stiff: {exact: 395.435 kN*m}
    M_Rd_0: {exact: 339.649 kN*m}
  verdicts: {bending: confirm}

- id: cfrp-original-section-remains
  source: "constructed"
  rulebook: fib14-cfrp
  kind: beam
  inputs: {b_w: 300 mm, h: 600 mm, d: 550 mm, A_s: 1473 mm^2, f_ck: 30 MPa, E_f: 300000 MPa, t_f: 1.4 mm, b_f: 50 mm,
    eps_fuk: 0.004, eps_f_des: 0.002, eps_0: 0, M_Ed: 300 kN*m}
  expect:
    M_Rd_f: {exact: 261.909 kN*m}
    M_Rd_0: {exact: 310.915 kN*m}
    M_Rd: {exact: 310.915 kN*m}
  verdicts: {bending: pass}

- id: cfrp-no-rupture-strain
  source: "constructed"
  rulebook: fib14-cfrp
  kind: beam
  inputs: {b_w: 300 mm, h: 600 mm, b_eff: 1200 mm, h_f: 150 mm, d: 550 mm, A_s: 1473 mm^2, f_ck: 25 MPa, M_0: 80 kN*m,
    E_f: 640000 MPa, t_f: 0.19 mm, b_f: 300 mm, M_Ed: 380 kN*m}
  verdicts: {bending: incomplete}

- id: cfrp-companion-checks-missing
  source: "constructed"
  rulebook: fib14-cfrp
  kind: beam
  inputs: {b_w: 300 mm, h: 600 mm, d: 550 mm, A_s: 1473 mm^2, f_ck: 30 MPa, E_f: 165000 MPa, t_f: 1.2 mm, b_f: 100 mm,
    n_strips: 2, eps_fuk: 0.017, M_0: 80 kN*m, M_Ed: 350 kN*m}
  expect:
    M_Rd_0: {exact: 310.915 kN*m}
  verdicts: {bending: pass, frp_anchorage: incomplete, frp_peeling: incomplete, shear: incomplete, frp_loss: incomplete}

- id: cfrp-peeling-and-loss
  source: "constructed"
  rulebook: fib14-cfrp
  kind: beam
  inputs: {b_w: 300 mm, h: 600 mm, d: 550 mm, A_s: 1473 mm^2, f_ck: 30 MPa, E_f: 165000 MPa, t_f: 1.2 mm, b_f: 100 mm,
    n_strips: 2, eps_fuk: 0.017, M_0: 80 kN*m, A_sw: 157 mm^2, s_w: 150 mm, M_Ed: 380 kN*m, V_Ed: 253 kN,
    M_Ed_acc: 375 kN*m}
  expect:
    rho_eq: {exact: 0.0101273}
    V_Rp: {exact: 210.014 kN}
    M_Rd_0_acc: {exact: 361.354 kN*m}
  verdicts: {bending: pass, shear: pass, frp_peeling: fail, frp_loss: fail}

- id: cfrp-anchorage-thesis-shift
  source: "constructed"
  rulebook: fib14-cfrp
  kind: beam
  inputs: {b_w: 300 mm, h: 600 mm, d: 550 mm, A_s: 1473 mm^2, f_ck: 30 MPa, E_f: 165000 MPa, t_f: 1.2 mm, b_f: 100 mm,
    n_strips: 2, eps_fuk: 0.017, M_0: 80 kN*m, phi_creep: 0, L: 6 m, M_Ed: 380 kN*m, a_sup: 100 mm, a_f: 50 mm}
  expect:
    x_cr: {exact: 246.222 mm}
    l_b: {exact: -151.278 mm}
  verdicts: {frp_anchorage: fail}

- id: cfrp-anchorage-shift-in-force
  source: "constructed"
  rulebook: fib14-cfrp
  kind: beam
  inputs: {b_w: 300 mm, h: 600 mm, d: 550 mm, A_s: 1473 mm^2, f_ck: 30 MPa, E_f: 165000 MPa, t_f: 1.2 mm, b_f: 100 mm,
    n_strips: 2, eps_fuk: 0.017, M_0: 80 kN*m, phi_creep: 0, L: 6 m, M_Ed: 380 kN*m, a_sup: 100 mm, a_f: 50 mm,
    shift_method: force}
  expect:
    l_b: {exact: 96.2218 mm}
    N_f_Ed: {exact: 29.9749 kN}
    N_fa: {exact: 67.1793 kN}
    N_fa_d: {exact: 44.7862 kN}
  verdicts: {frp_anchorage: pass}

- id: cfrp-anchorage-mean-only
  source: "constructed"
  rulebook: fib14-cfrp
  kind: beam
  inputs: {b_w: 300 mm, h: 600 mm, d: 550 mm, A_s: 1473 mm^2, f_ck: 30 MPa, E_f: 165000 MPa, t_f: 1.2 mm, b_f: 100 mm,
    n_strips: 2, eps_fuk: 0.017, M_0: 80 kN*m, l_b: 400 mm, N_f_Ed: 75 kN}
  expect:
    N_fa: {exact: 87.2408 kN}
    N_fa_d: {exact: 58.1605 kN}
  verdicts: {frp_anchorage: confirm}

- id: cfrp-brittle
  source: "constructed"
  rulebook: fib14-cfrp
  kind: beam
  inputs: {b_w: 300 mm, h: 500 mm, d: 450 mm, A_s: 1473 mm^2, f_ck: 25 MPa, E_f: 165000 MPa, t_f: 1.4 mm, b_f: 100 mm,
    n_strips: 2, n_f: 3, eps_fuk: 0.017, M_0: 50 kN*m, M_Ed: 320 kN*m}
  expect:
    xi_u: {exact: 0.616563}
    M_Rd: {exact: 335.096 kN*m}
  verdicts: {bending: pass, frp_ductility: fail}

- id: cfrp-shear-flat-strut
  source: "constructed"
  rulebook: fib14-cfrp
  kind: beam
  inputs: {b_w: 200 mm, h: 650 mm, d: 602 mm, A_s: 1256.637 mm^2, f_ck: 35 MPa, A_sw: 100.531 mm^2, s_w: 200 mm,
    E_fw: 230000 MPa, eps_fwuk: 0.015, t_fw: 0.129 mm, d_ft: 150 mm, wrap: u, b_fw: 300 mm, cot_theta: 2.5,
    V_Ed: 330 kN}
  expect:
    V_Rd_f: {exact: 69.251 kN}
    V_Rd_0: {exact: 118.408 kN}
    V_Rd: {exact: 296.02 kN}
  verdicts: {shear: fail}

- id: cfrp-shear-links-alone
  source: "constructed"
  rulebook: fib14-cfrp
  kind: beam
  inputs: {b_w: 200 mm, h: 650 mm, d: 602 mm, A_s: 1256.637 mm^2, f_ck: 35 MPa, A_sw: 100.531 mm^2, s_w: 200 mm,
    E_fw: 230000 MPa, eps_fwuk: 0.015, t_fw: 0.129 mm, d_ft: 150 mm, wrap: u, b_fw: 300 mm, V_Ed: 250 kN}
  expect:
    V_Rd: {exact: 296.02 kN}
  verdicts: {shear: pass}

- id: cfrp-shear-crack-between-strips
  source: "constructed"
  rulebook: fib14-cfrp
  kind: beam
  inputs: {b_w: 200 mm, h: 650 mm, d: 602 mm, A_s: 1256.637 mm^2, f_ck: 35 MPa, A_sw: 100.531 mm^2, s_w: 200 mm,
    E_fw: 230000 MPa, eps_fwuk: 0.015, t_fw: 0.129 mm, d_ft: 150 mm, wrap: u, b_fw: 100 mm, s_fw: 600 mm,
    cot_theta: 1, V_Ed: 130 kN}
  expect:
    V_Rd_f: {exact: 0 kN}
    V_Rd: {exact: 118.408 kN}
  verdicts: {shear: fail}

- id: cfrp-shear-struts
  source: "constructed"
  rulebook: fib14-cfrp
  kind: beam
  inputs: {b_w: 150 mm, h: 500 mm, d: 450 mm, f_ck: 20 MPa, V_Rd_0: 150 kN, E_fw: 230000 MPa, eps_fwuk: 0.015,
    t_fw: 0.129 mm, n_fw: 3, b_fw: 300 mm, wrap: full, V_Ed: 250 kN}
  expect:
    V_Rd_f: {exact: 211.966 kN}
    V_Rd_max_45: {exact: 190.026 kN}
    V_Rd: {exact: 190.026 kN}
  verdicts: {shear: fail}

- id: cfrp-axial-force
  source: "constructed"
  rulebook: fib14-cfrp
  kind: beam
  inputs: {b_w: 300 mm, h: 600 mm, d: 550 mm, A_s: 1473 mm^2, f_ck: 30 MPa, E_f: 165000 MPa, t_f: 1.2 mm, b_f: 100 mm,
    n_strips: 2, eps_fuk: 0.017, M_0: 80 kN*m, M_Ed: 250 kN*m, N_Ed: -200 kN}
  verdicts: {bending: out_of_scope}
