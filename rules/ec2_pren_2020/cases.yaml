# Worked cases. docs/writing-a-rulebook.md describes the format.

- id: johansen-2020-materials-pren
  source: "Johansen 2020, 2.1.2"
  rulebook: ec2-pren-2020
  kind: bar
  inputs: {f_ck: 35 MPa, f_yk: 500 MPa, k_tc: 1.0}
  expect:
    f_cm: {printed: 43 MPa, exact: 43 MPa}
    eta_cc_calc: {printed: 1.05, exact: 1.04552}
    eta_cc: {printed: 1, exact: 1}
    f_cd: {printed: 23.3 MPa, exact: 23.3333 MPa}
    f_yd: {printed: 435 MPa, exact: 434.783 MPa}
    f_ctd: {exact: 1.19839 MPa}

- id: johansen-2020-materials-pren-c50
  source: "Derived case for Johansen 2020, 2.1.2 (nothing printed)"
  rulebook: ec2-pren-2020
  kind: bar
  inputs: {f_ck: 50 MPa, f_yk: 500 MPa, k_tc: 0.85, D_lower: 16 mm}
  expect:
    eta_cc: {exact: 0.928318}
    f_cd: {exact: 26.3023 MPa}
    f_ctd: {exact: 1.52007 MPa}
    E_cm: {exact: 36773.3 MPa}
    d_dg: {exact: 32 mm}

- id: johansen-2020-anchorage-pren-x10
  # l_b_prov is added; it suffices only because phi/20 has no floor
  source: "Johansen 2020, 2.2.2, Tables 2.7, 2.9, 2.11"
  rulebook: ec2-pren-2020
  kind: bar
  inputs: {f_ck: 35 MPa, f_yk: 500 MPa, phi: 10 mm, s_bar: 190 mm, c_nom: 35 mm, sigma_sd: 309.2 MPa, bond: good,
           l_b_prov: 160 mm}
  expect:
    sigma_ratio: {printed: 0.71, exact: 0.710805}
    l_bd_phi_tab: {printed: 25.6, exact: 25.589}
    l_bd_tab: {printed: 256 mm, exact: 255.89 mm}
    k_lb: {printed: 50, exact: 50}
    k_cp: {printed: 1, exact: 1}
    n_sigma: {printed: 1, exact: 1}
    c_d_conf: {printed: 35 mm, exact: 35 mm}
    l_bd: {printed: 156 mm, exact: 156.072 mm}
    l_bd_plain: {exact: 165.851 mm}
  verdicts: {anchorage: confirm}

- id: johansen-2020-anchorage-pren-x12
  # l_b_prov is added
  source: "Johansen 2020, 2.2.2, Tables 2.7, 2.9"
  rulebook: ec2-pren-2020
  kind: bar
  inputs: {f_ck: 35 MPa, f_yk: 500 MPa, phi: 12 mm, s_bar: 155 mm, c_nom: 35 mm, sigma_sd: 420.3 MPa, bond: good,
           l_b_prov: 300 mm}
  expect:
    sigma_ratio: {printed: 0.97, exact: 0.966207}
    l_bd_phi_tab: {printed: 34.9, exact: 34.7834}
    l_bd_tab: {printed: 419 mm, exact: 417.401 mm}
    l_bd: {printed: 297 mm, exact: 296.353 mm}
  verdicts: {anchorage: pass}

- id: johansen-2020-anchorage-pren-x16
  # l_b_prov is added
  source: "Johansen 2020, 2.2.2, Tables 2.7, 2.9"
  rulebook: ec2-pren-2020
  kind: bar
  inputs: {f_ck: 35 MPa, f_yk: 500 MPa, phi: 16 mm, s_bar: 180 mm, c_nom: 35 mm, sigma_sd: 426.8 MPa, bond: good,
           l_b_prov: 500 mm}
  expect:
    sigma_ratio: {printed: 0.98, exact: 0.981149}
    l_bd_phi_tab: {printed: 38.2, exact: 38.2648}
    l_bd_tab: {printed: 611 mm, exact: 612.237 mm}
    l_bd: {printed: 510 mm, exact: 509.952 mm}
  verdicts: {anchorage: fail}

- id: johansen-2020-anchorage-pren-y12-middle
  source: "Johansen 2020, 2.2.2, Tables 2.8, 2.10"
  rulebook: ec2-pren-2020
  kind: bar
  inputs: {f_ck: 35 MPa, f_yk: 500 MPa, phi: 12 mm, s_bar: 195 mm, c_nom: 35 mm, sigma_sd: 420.4 MPa, bond: good}
  expect:
    sigma_ratio: {printed: 0.97, exact: 0.966437}
    l_bd_phi_tab: {printed: 34.9, exact: 34.7917}
    l_bd_tab: {printed: 419 mm, exact: 417.501 mm}
    l_bd: {printed: 297 mm, exact: 296.424 mm}

- id: johansen-2020-anchorage-pren-y12-inner
  source: "Johansen 2020, 2.2.2, Tables 2.8, 2.10"
  rulebook: ec2-pren-2020
  kind: bar
  inputs: {f_ck: 35 MPa, f_yk: 500 MPa, phi: 12 mm, s_bar: 130 mm, c_nom: 35 mm, sigma_sd: 420.1 MPa, bond: good}
  expect:
    sigma_ratio: {printed: 0.97, exact: 0.965747}
    l_bd_phi_tab: {printed: 34.9, exact: 34.7669}
    l_bd_tab: {printed: 419 mm, exact: 417.203 mm}
    l_bd: {printed: 297 mm, exact: 296.212 mm}

- id: johansen-2020-confinement-x12
  # n_w = 2*297/180 and n_b = 490/155, as the source counts them
  source: "Johansen 2020, 2.2.2.2.2, Table 2.11"
  rulebook: ec2-pren-2020
  kind: bar
  inputs: {f_ck: 35 MPa, f_yk: 500 MPa, phi: 12 mm, s_bar: 155 mm, c_nom: 35 mm, sigma_sd: 420.3 MPa, bond: good,
           phi_w: 8 mm, s_w: 180 mm, n_w: 3.3, n_b: 3.16129}
  expect:
    rho_conf_w: {printed: 0.025, exact: 0.0242921, erratum: "the source's own numbers give 0.024"}
    c_d_conf_max: {printed: 45 mm, exact: 45 mm}
    c_d_conf: {printed: 37.3 mm, exact: 37.1863 mm}
    l_bd: {printed: 287 mm, exact: 287.51 mm}

- id: johansen-2020-confinement-x16
  # n_w = 2*510/180, n_b = 980/180
  # l_b_prov is added; it suffices only with confinement
  source: "Johansen 2020, 2.2.2.2.2, Table 2.11"
  rulebook: ec2-pren-2020
  kind: bar
  inputs: {f_ck: 35 MPa, f_yk: 500 MPa, phi: 16 mm, s_bar: 180 mm, c_nom: 35 mm, sigma_sd: 426.8 MPa, bond: good,
           phi_w: 8 mm, s_w: 180 mm, n_w: 5.66667, n_b: 5.44444, l_b_prov: 500 mm}
  expect:
    rho_conf_w: {printed: 0.018, exact: 0.0181657}
    c_d_conf_max: {printed: 60 mm, exact: 60 mm}
    c_d_conf: {printed: 37.2 mm, exact: 37.1799 mm}
    l_bd: {printed: 495 mm, exact: 494.777 mm}
    l_bd_plain: {exact: 509.952 mm}
  verdicts: {anchorage: confirm}

- id: johansen-2020-confinement-y12-middle
  # n_w = 2*297/180, n_b = 900/195
  source: "Johansen 2020, 2.2.2.2.2, Table 2.12"
  rulebook: ec2-pren-2020
  kind: bar
  inputs: {f_ck: 35 MPa, f_yk: 500 MPa, phi: 12 mm, s_bar: 195 mm, c_nom: 35 mm, sigma_sd: 420.4 MPa, bond: good,
           phi_w: 8 mm, s_w: 180 mm, n_w: 3.3, n_b: 4.61538}
  expect:
    k_rho_conf: {printed: 0.0041, exact: 0.00415971, erratum: "truncated instead of rounded"}
    c_d_conf: {printed: 36.5 mm, exact: 36.4975 mm}
    l_bd: {printed: 291 mm, exact: 290.279 mm}

- id: johansen-2020-anchorage-lap-pren-confined
  source: "Derived case for Johansen 2020, 1.1.2.2, 1.1.3 and 2.2.2 (nothing printed)"
  rulebook: ec2-pren-2020
  kind: bar
  inputs: {f_ck: 30 MPa, f_yk: 500 MPa, phi: 20 mm, s_bar: 150 mm, c_nom: 30 mm, sigma_sd: 400 MPa, bond: poor, n_b: 3,
           n_w: 2, phi_w: 10 mm, s_w: 150 mm, n_tr: 1, phi_tr: 12 mm, s_tr: 200 mm, sigma_ctd: 0.5 MPa, lap_fraction: 1.0,
           lap_in_hinge: true, l_lap_prov: 1500 mm}
  expect:
    k_cp: {exact: 1.2}
    l_bd_tab: {exact: 1015.17 mm}
    k_rho_conf_w: {exact: 0.00436332}
    k_rho_conf_tr: {exact: 0.00942478}
    c_d_conf: {exact: 52.8788 mm}
    l_bd: {exact: 758.719 mm}
    sigma_sd_lap: {exact: 480 MPa}
    l_0_lap: {exact: 1147.68 mm}
  verdicts: {lap: out_of_scope}

- id: johansen-2020-headed-bar
  # c_b (far from any side face) and l_b_prov are added
  source: "Johansen 2020, 2.2.3"
  rulebook: ec2-pren-2020
  kind: bar
  inputs: {f_ck: 35 MPa, f_yk: 500 MPa, phi: 16 mm, s_bar: 180 mm, c_nom: 35 mm, sigma_sd: 426.8 MPa, bond: good,
           bar_shape: headed, a_h: 50 mm, b_h: 50 mm, c_a: 35 mm, s_b: 180 mm, c_b: 1000 mm, l_b_prov: 100 mm}
  expect:
    A_h: {printed: 2500 mm^2, exact: 2500 mm^2}
    phi_n: {printed: 56.4 mm, exact: 56.419 mm}
    a_h_eff: {printed: 70 mm, exact: 70 mm}
    b_h_eff: {printed: 120 mm, exact: 120 mm}
    sigma_h_1: {printed: 362.7 MPa, exact: 362.578 MPa}
    k_head: {printed: 1.91, exact: 1.91151}
    sigma_h_2: {printed: 509.0 MPa, exact: 509.977 MPa}
    sigma_sd_h: {printed: 362.7 MPa, exact: 362.578 MPa}
    Delta_sigma_sd: {printed: 64.1 MPa, exact: 64.2223 MPa}
    l_bd_straight: {printed: 510 mm, exact: 509.952 mm}
    l_bd_sigma_h: {printed: 433 mm, exact: 433.218 mm}
    l_bd_h: {printed: 77 mm, exact: 76.7346 mm}
    l_bd: {exact: 76.7346 mm}
  verdicts: {anchorage: confirm}

- id: johansen-2020-loop-lap
  source: "Derived case for Johansen 2020, 1.1.5 (nothing printed)"
  rulebook: ec2-pren-2020
  kind: bar
  inputs: {f_ck: 35 MPa, f_yk: 500 MPa, phi: 12 mm, D_loop: 110 mm, H_loop: 200 mm, a_loop: 60 mm, A_s_lacer: 226 mm^2,
           n_L: 3}
  expect:
    A_c_loop: {exact: 22946.6 mm^2}
    nu_loop: {exact: 0.481356}
    Phi_T: {exact: 0.140699}
    r_loop: {exact: 0.827439}
    N_c_loop: {exact: 762.936 kN}
    N_y_loop: {exact: 339.292 kN}
    N_u_loop: {exact: 339.292 kN}
    A_s_lacer_min: {exact: 135.754 mm^2}
  verdicts: {lap: out_of_scope}

- id: johansen-2020-shift-rule-pren-tension
  source: "Derived case for Johansen 2020, 1.1.4 (nothing printed)"
  rulebook: ec2-pren-2020
  kind: beam
  inputs: {f_ck: 35 MPa, f_yk: 500 MPa, D_lower: 24 mm, b_w: 300 mm, h: 600 mm, d: 540 mm, A_s: 1963 mm^2, A_sw: 157 mm^2,
           s_w: 200 mm, cot_theta: 2.0, V_Ed: 250 kN, M_Ed: 150 kN*m, M_Ed_max: 380 kN*m, N_Ed: -80 kN}
  expect:
    a_l: {exact: 486 mm}
    Delta_F_td: {exact: 250 kN}
    F_td: {exact: 598.642 kN}
    M_Ed_shift: {exact: 271.5 kN*m}
  verdicts: {shear: out_of_scope, bending: confirm, curtailment: confirm}

- id: johansen-2020-shear-pren-x
  # the source assumes the upper limit of d_dg; D_lower = 24 mm is the smallest size that gives it
  source: "Johansen 2020, 2.3.2"
  rulebook: ec2-pren-2020
  kind: slab
  inputs: {f_ck: 35 MPa, f_yk: 500 MPa, D_lower: 24 mm, b_w: 3900 mm, h: 280 mm, d: 245 mm, A_s: 2588 mm^2, V_Ed: 184.84 kN,
           M_Ed: 138.50 kN*m, use_a_v: true}
  expect:
    d_dg: {printed: 40 mm, exact: 40 mm}
    tau_Ed: {printed: 0.215 MPa, exact: 0.214943 MPa}
    tau_Rdc_min: {printed: 0.883 MPa, exact: 0.882746 MPa}
    a_cs: {printed: 749 mm, exact: 749.297 mm}
    a_v: {printed: 214 mm, exact: 214.23 mm}
    rho_l: {printed: 0.00271, exact: 0.00270853}
    tau_Rd_c_calc: {printed: 0.557 MPa, exact: 0.55644 MPa}
    tau_Rd_c: {printed: 0.883 MPa, exact: 0.882746 MPa}
    V_Rd: {exact: 759.117 kN}
  verdicts: {shear: pass, bending: confirm, min_bars: out_of_scope, min_links: not_checked}

- id: johansen-2020-punching-pren
  # the same member as johansen-2020-punching-no of ec2-2004-no; r_last is added
  source: "Johansen 2020, 2.4.2"
  rulebook: ec2-pren-2020
  kind: slab_column
  inputs: {f_ck: 35 MPa, f_yk: 500 MPa, f_ywk: 500 MPa, D_lower: 24 mm, position: interior, c_1: 350 mm, c_2: 350 mm,
           h: 280 mm, d_x: 245 mm, d_y: 231 mm, A_s_x: 1086 mm^2/m, A_s_y: 869 mm^2/m, L_x: 7200 mm, L_y: 3900 mm,
           braced: true, V_Ed: 501.5 kN, M_Ed_x: 137.13 kN*m, M_Ed_y: 37.53 kN*m, beta_method: summed, shear_system: links,
           phi_w: 8 mm, s_r: 180 mm, s_t: 180 mm, r_last: 450 mm}
  expect:
    d_v: {printed: 238 mm, exact: 238 mm}
    b_0: {printed: 2148 mm, exact: 2147.7 mm}
    A_b0: {printed: 333588 mm^2, exact: 333588 mm^2}
    e_b_x: {printed: 273 mm, exact: 273.44 mm}
    e_b_y: {printed: 75 mm, exact: 74.8355 mm}
    e_b: {printed: 283 mm, exact: 283.495 mm}
    b_b: {printed: 652 mm, exact: 651.719 mm}
    beta_e: {printed: 1.543, exact: 1.54375}
    tau_Ed: {printed: 1.514 MPa, exact: 1.51459 MPa}
    tau_Rdc_min: {exact: 0.895633 MPa}
    a_p: {printed: 1166 mm, exact: 1165.79 mm}
    a_pd: {printed: 186 mm, exact: 186.232 mm}
    mu_p: {printed: 8, exact: 8}
    k_pb: {printed: 2.105, exact: 2.10539}
    rho_l: {printed: 0.00402, exact: 0.00408353, erratum: "follows from the slip in rho_y"}
    tau_Rd_c_max: {printed: 2.426 MPa, exact: 2.42559 MPa}
    tau_Rd_c: {printed: 1.248 MPa, exact: 1.25454 MPa, erratum: "follows from the slip in rho_y"}
    eta_c: {printed: 0.824, exact: 0.828303, erratum: "follows from the slip in rho_y"}
    d_v_out: {printed: 196 mm, exact: 196 mm}
    b_0_out: {printed: 3843 mm, exact: 3812.16 mm, erratum: "follows from the slip in rho_y"}
    r_out: {printed: 389 mm, exact: 383.907 mm, erratum: "follows from the slip in rho_y"}
    r_out_d: {printed: 1.63, exact: 1.61305, erratum: "follows from the slip in rho_y"}
    r_last_req: {exact: 285.907 mm}
    eta_s_calc: {printed: 0.893, exact: 0.887788, erratum: "follows from the slip in rho_y"}
    eta_s: {printed: 0.8, exact: 0.8}
    rho_w_req: {printed: 0.001396, exact: 0.00136693, erratum: "follows from the slip in rho_y"}
    rho_w_min: {printed: 0.000947, exact: 0.000946573}
    s_grid_req: {printed: 190 mm, exact: 191.762 mm, erratum: "follows from the slip in rho_y"}
    s_r_max: {printed: 180 mm, exact: 178.5 mm, erratum: "0.75*238 = 178.5 mm is rounded up, so the chosen s_r = 180 mm breaks the limit"}
    rho_w: {exact: 0.0015514}
    tau_Rd_cs: {exact: 1.57876 MPa}
    eta_sys: {printed: 1.5, exact: 1.5}
    tau_Rd_max: {printed: 1.872 MPa, exact: 1.88181 MPa, erratum: "follows from the slip in rho_y"}
    V_Rd_c: {exact: 415.394 kN}
    V_Rd: {exact: 522.746 kN}
  verdicts: {punching: pass, min_links: pass, link_spacing: fail}

- id: johansen-2020-punching-pren-printed-ratios
  # the source's printed ratios as inputs
  # r_last is missing
  source: "Johansen 2020, 2.4.2"
  rulebook: ec2-pren-2020
  kind: slab_column
  inputs: {f_ck: 35 MPa, f_yk: 500 MPa, f_ywk: 500 MPa, D_lower: 24 mm, position: interior, c_1: 350 mm, c_2: 350 mm,
           h: 280 mm, d_x: 245 mm, d_y: 231 mm, rho_x: 0.00443, rho_y: 0.00365, L_x: 7200 mm, L_y: 3900 mm, braced: true,
           V_Ed: 501.5 kN, M_Ed_x: 137.13 kN*m, M_Ed_y: 37.53 kN*m, beta_method: summed, shear_system: links, phi_w: 8 mm,
           s_r: 180 mm, s_t: 180 mm}
  expect:
    tau_Rd_c: {printed: 1.248 MPa, exact: 1.24812 MPa}
    eta_c: {printed: 0.824, exact: 0.824062}
    b_0_out: {printed: 3843 mm, exact: 3841.62 mm}
    r_out: {printed: 389 mm, exact: 388.596 mm}
    r_out_d: {printed: 1.63, exact: 1.63276}
    eta_s_calc: {printed: 0.893, exact: 0.893117}
    rho_w_req: {printed: 0.001396, exact: 0.00139744}
    s_grid_req: {printed: 190 mm, exact: 189.657 mm}
    tau_Rd_max: {printed: 1.872 MPa, exact: 1.87218 MPa}
  verdicts: {punching: incomplete, link_spacing: fail}

- id: ec2-pren-2020-same-beam
  # this member also runs under the other editions
  source: "constructed"
  rulebook: ec2-pren-2020
  kind: beam
  inputs: {f_ck: 35 MPa, b_w: 300 mm, h: 550 mm, d: 490 mm, A_s: 1473 mm^2, phi: 25 mm, s_bar: 92 mm, c_nom: 35 mm,
           phi_w: 10 mm, A_sw: 157 mm^2, s_w: 200 mm, exposure_class: XC3, erc: XRC4, M_Ed: 240 kN*m, V_Ed: 210 kN,
           M_qp: 130 kN*m}
  expect:
    M_Rd: {exact: 283.705 kN*m}
    V_Rd_c: {exact: 80.2208 kN}
  verdicts: {bending: confirm, shear: out_of_scope, crack_width: out_of_scope, cover: out_of_scope, min_links: out_of_scope,
             min_bars: out_of_scope, torsion: not_checked}

- id: ec2-pren-2020-legs-stop-short
  # the resistance suffices, but the slab punches outside the last row
  source: "constructed"
  rulebook: ec2-pren-2020
  kind: slab_column
  inputs: {f_ck: 30 MPa, c_1: 400 mm, c_2: 400 mm, h: 260 mm, d_x: 222 mm, d_y: 206 mm, rho_x: 0.009, rho_y: 0.009,
           V_Ed: 800 kN, M_Ed_x: 40 kN*m, phi_w: 10 mm, s_r: 150 mm, s_t: 150 mm, s_0: 80 mm, r_last: 230 mm}
  expect:
    beta_e: {exact: 1.09141}
    V_Rd_c: {exact: 564.564 kN}
    V_Rd: {exact: 846.845 kN}
    r_last_req: {exact: 538.37 mm}
  verdicts: {punching: fail, min_links: pass, link_spacing: pass}

- id: ec2-pren-2020-edge-column-with-moment
  # the limit on the transferred moment cannot be tested, so asking for the simplified beta does not help
  source: "constructed"
  rulebook: ec2-pren-2020
  kind: slab_column
  inputs: {f_ck: 30 MPa, c_1: 400 mm, c_2: 400 mm, h: 260 mm, d_x: 222 mm, d_y: 206 mm, rho_x: 0.009, rho_y: 0.009,
           position: edge, braced: true, beta_method: simplified, V_Ed: 150 kN, M_Ed_x: 120 kN*m}
  expect:
    b_0: {exact: 1536.15 mm}
  verdicts: {punching: out_of_scope}

- id: ec2-pren-2020-simplified-beta-unbraced
  # lightly loaded, but the frame sways and no moment is given
  source: "constructed"
  rulebook: ec2-pren-2020
  kind: slab_column
  inputs: {f_ck: 30 MPa, c_1: 400 mm, c_2: 400 mm, h: 260 mm, d_x: 222 mm, d_y: 206 mm, rho_x: 0.009, rho_y: 0.009,
           braced: false, V_Ed: 300 kN}
  expect:
    tau_Rd_c: {exact: 1.26713 MPa}
  verdicts: {punching: out_of_scope}

- id: ec2-pren-2020-simplified-beta-braced
  # its conditions are left to the engineer
  source: "constructed"
  rulebook: ec2-pren-2020
  kind: slab_column
  inputs: {f_ck: 30 MPa, c_1: 400 mm, c_2: 400 mm, h: 260 mm, d_x: 222 mm, d_y: 206 mm, rho_x: 0.009, rho_y: 0.009,
           braced: true, L_x: 6000 mm, L_y: 5400 mm, V_Ed: -500 kN}
  expect:
    beta_e: {exact: 1.15}
    a_pd: {exact: 183.025 mm}
    V_Rd: {exact: 564.466 kN}
  verdicts: {punching: confirm, link_spacing: not_checked}

- id: ec2-pren-2020-hogging-by-faces
  # the heavy bottom steel helps neither check; signs of actions give no relief
  source: "constructed"
  rulebook: ec2-pren-2020
  kind: slab
  inputs: {f_ck: 60 MPa, b_w: 1000 mm, h: 250 mm, A_s_top: 565 mm^2, A_s_bot: 4000 mm^2, d_top: 214 mm, d_bot: 210 mm,
           M_Ed: -90 kN*m, V_Ed: -230 kN}
  expect:
    f_cd: {exact: 34.9432 MPa}
    M_Rd: {exact: 67.0133 kN*m}
    V_Rd: {exact: 213.037 kN}
  verdicts: {bending: fail, shear: fail}

- id: ec2-pren-2020-loop-few-lacers
  # too little lacer steel fails; enough of it is still no pass
  source: "constructed"
  rulebook: ec2-pren-2020
  kind: bar
  inputs: {f_ck: 35 MPa, phi: 12 mm, D_loop: 110 mm, H_loop: 200 mm, a_loop: 60 mm, A_s_lacer: 101 mm^2, l_lap_prov: 900 mm}
  expect:
    A_s_lacer_min: {exact: 135.754 mm^2}
  verdicts: {lap: fail}
