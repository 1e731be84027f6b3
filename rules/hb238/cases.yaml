# Worked cases. docs/writing-a-rulebook.md describes the format.

- id: fjeldavli-2015-grades-girder
  source: "Fjeldavli and Johansen 2015, 3.2, Table 3.2 and 6.3"
  rulebook: hb238
  kind: beam
  inputs: {concrete_grade: B350, steel_grade: Ks50, phi: 20 mm, link_grade: Ks40, phi_w: 10 mm}
  expect:
    f_ck: {printed: 25 MPa, exact: 25 MPa}
    f_yk: {printed: 480 MPa, exact: 480 MPa}
    f_ywk: {printed: 400 MPa, exact: 400 MPa}
    f_cd: {printed: 14.5 MPa, exact: 14.5 MPa}
    f_sd: {printed: 384 MPa, exact: 384 MPa}
    f_swd: {printed: 320 MPa, exact: 320 MPa}

- id: fjeldavli-2015-combination-span-10-11
  source: "Fjeldavli and Johansen 2015, Tables 5.14 and F1"
  rulebook: hb238
  kind: load_effect
  inputs: {M_G: 3481 kN*m, M_P: 1958 kN*m, M_creep: 6 kN*m, M_shrink: 6 kN*m, M_temp: 1107 kN*m, M_wind_tr: 233 kN*m, M_wind: 555 kN*m, M_brake: 80 kN*m, M_traffic: 2912 kN*m, sense: max, gamma_cs: 1.15}
  expect:
    M_a1: {printed: 10248 kN*m, exact: 10247.5 kN*m}
    M_a2: {printed: 7279 kN*m, exact: 7277.75 kN*m}
    M_a3: {printed: 7101 kN*m, exact: 7058.75 kN*m, erratum: "Table F1 comes from the frame program and implies a wind moment of 581, not the tabulated 555"}
    M_b1: {printed: 10084 kN*m, exact: 10081.4 kN*m}
    M_b2: {printed: 8918 kN*m, exact: 8916.6 kN*m}
    M_b3: {printed: 9035 kN*m, exact: 9033.1 kN*m}
    M_b4: {printed: 8950 kN*m, exact: 8948.6 kN*m}
    M_f: {printed: 10248 kN*m, exact: 10247.5 kN*m}
    M_b5: {exact: 7058.1 kN*m}

- id: fjeldavli-2015-combination-support-10
  source: "Fjeldavli and Johansen 2015, Table 5.15"
  rulebook: hb238
  kind: load_effect
  inputs: {M_G: -11700 kN*m, M_P: 1967 kN*m, M_creep: 4 kN*m, M_shrink: -216 kN*m, M_temp: -1140 kN*m, M_wind_tr: -701 kN*m, M_wind: -1870 kN*m, M_brake: -327 kN*m, M_traffic: -6894 kN*m, sense: min, gamma_cs: 1.15}
  expect:
    M_a1: {printed: -21581 kN*m, exact: -21580.7 kN*m}
    M_a3: {exact: -14921.1 kN*m}
    M_b1: {exact: -19952.2 kN*m}
    M_f: {printed: -21581 kN*m, exact: -21580.7 kN*m}

- id: fjeldavli-2015-combination-shear-10
  source: "Fjeldavli and Johansen 2015, Table 5.16"
  rulebook: hb238
  kind: load_effect
  inputs: {V_G: -1314 kN, V_shrink: -13 kN, V_temp: -2 kN, V_wind_tr: 86 kN, V_wind: -207 kN, V_brake: 36 kN, V_traffic: -755 kN, sense: min, gamma_cs: 1.15}
  expect:
    V_a1: {printed: -2583 kN, exact: -2583.05 kN}
    V_b1: {exact: -2234.6 kN}
    V_f: {printed: -2583 kN, exact: -2583.05 kN}

- id: fjeldavli-2015-combination-torsion-b-b
  source: "Fjeldavli and Johansen 2015, Table 5.17"
  rulebook: hb238
  kind: load_effect
  inputs: {M_wind_tr: 129 kN*m, M_wind: 315 kN*m, M_traffic: -622 kN*m, sense: min, gamma_cs: 1.15}
  expect:
    M_f: {printed: -871 kN*m, exact: -870.8 kN*m}

- id: fjeldavli-2015-combination-span-9-10
  source: "Fjeldavli and Johansen 2015, Appendix F"
  rulebook: hb238
  kind: load_effect
  inputs: {M_G: -1042 kN*m, M_P: 426 kN*m, M_shrink: 33 kN*m, M_temp: 683 kN*m, M_wind_tr: -82 kN*m, M_wind: -216 kN*m, M_brake: 16 kN*m, M_traffic: 1193 kN*m, sense: max, gamma_cs: 1.15}
  expect:
    M_a1: {exact: 1134.75 kN*m}
    M_b1: {printed: 1408 kN*m, exact: 1407.8 kN*m}
    M_f: {printed: 1408 kN*m, exact: 1407.8 kN*m}

- id: fjeldavli-2015-combination-span-5-9
  source: "Fjeldavli and Johansen 2015, Appendix F"
  rulebook: hb238
  kind: load_effect
  inputs: {M_G: 1499 kN*m, M_shrink: 24 kN*m, M_temp: 489 kN*m, M_wind_tr: 104 kN*m, M_wind: 234 kN*m, M_traffic: 1214 kN*m, sense: max, gamma_cs: 1.15}
  expect:
    M_a1: {exact: 3451.05 kN*m}
    M_b1: {printed: 3682.65 kN*m, exact: 3454.2 kN*m, erratum: "the source keeps 1.15 on permanent load in combination b, where its own Table 5.12 has 1.0"}
    M_f: {printed: 3682.65 kN*m, exact: 3454.2 kN*m, erratum: "the source keeps 1.15 on permanent load in combination b, where its own Table 5.12 has 1.0"}

- id: fjeldavli-2015-combination-column-10-base-wind
  source: "Fjeldavli and Johansen 2015, Table 5.23"
  rulebook: hb238
  kind: load_effect
  inputs: {M_wind_tr: 3734 kN*m, M_wind: 4608 kN*m, M_brake: 1418 kN*m, M_traffic: 124 kN*m, sense: max, gamma_cs: 1.15}
  expect:
    M_a3: {printed: 7372.8 kN*m, exact: 7372.8 kN*m}
    M_b3: {exact: 6087.8 kN*m}
    M_f: {printed: 7372.8 kN*m, exact: 7372.8 kN*m}

- id: fjeldavli-2015-traffic-one-lane
  source: "Fjeldavli and Johansen 2015, 5.3, Tables 5.10 and 5.11"
  rulebook: hb238
  kind: traffic
  inputs: {load_class: Bk10, b_road: 3.5 m, L_brake: 8 m}
  expect:
    H_wheel: {printed: 80 kN, exact: 80 kN}
    A_axle: {printed: 160 kN, exact: 160 kN}
    V_vehicle: {printed: 300 kN, exact: 300 kN}
    V_train: {printed: 500 kN, exact: 500 kN}
    n_lanes: {printed: 1, exact: 1}
    q_train: {printed: 31.25 kN/m, exact: 31.25 kN/m}
    Q_extra: {printed: 40 kN, exact: 40 kN}
    e_traffic: {printed: 0.45 m, exact: 0.45 m}
    B_brake: {printed: 150 kN, exact: 150 kN}
    B_side: {printed: 37.5 kN, exact: 37.5 kN}

- id: fjeldavli-2015-traffic-passing-place
  source: "Fjeldavli and Johansen 2015, 5.3, Tables 5.10 and 5.11"
  rulebook: hb238
  kind: traffic
  inputs: {load_class: Bk10, b_road: 6 m, L_brake: 31 m}
  expect:
    n_lanes: {printed: 2, exact: 2}
    q_train: {printed: 62.50 kN/m, exact: 62.5 kN/m}
    Q_extra: {printed: 80 kN, exact: 80 kN}
    e_traffic: {printed: 1.70 m, exact: 1.7 m}
    B_brake: {printed: 255 kN, exact: 255 kN}
    B_side: {printed: 63.5 kN, exact: 63.75 kN, erratum: "a quarter of 255 is 63.75"}

- id: fjeldavli-2015-deck-actions-120
  source: "Fjeldavli and Johansen 2015, 7.1, 7.3 and Appendices H, I"
  rulebook: hb238
  kind: deck_cantilever
  inputs: {load_class: Bk10, L: 2650 mm, b_kerb: 650 mm, h_root: 240 mm, h_tip: 140 mm, h_kerb: 350 mm, Q_rail: 0.5 kN, L_rail: 3175 mm, d: 152 mm, wheel_loads: [70 kN, 62.51 kN, 35 kN, 31.26 kN, 35 kN, 31.26 kN], wheel_mu: [10, 8.5, 7.7, 0.5, 7.7, 0.5], t_surf: 120 mm, K_wheel: 0.561}
  expect:
    M_g: {printed: 50.9 kN*m, exact: 50.8955 kN*m}
    M_q: {printed: 71.68 kN*m, exact: 71.6832 kN*m}
    M_f: {printed: 151.3 kN*m, exact: 151.252 kN*m}
    V_g: {printed: 30.7 kN, exact: 30.7337 kN}
    V_g_red: {printed: 29.4 kN, exact: 29.379 kN}
    t_x: {printed: 992 mm, exact: 992 mm}
    t_y: {printed: 592 mm, exact: 592 mm}
    V_q: {printed: 106.1 kN, exact: 106.135 kN}
    V_f: {printed: 135.5 kN, exact: 135.514 kN}

- id: fjeldavli-2015-wind-1-4
  source: "Fjeldavli and Johansen 2015, Appendix C"
  rulebook: hb238
  kind: wind
  inputs: {v_b0: 30 m/s, z_e: 22 m, z_0: 0.01 m, b_tot: 4800 mm, d_deck: 1.15 m, c_fx0: 1.65, with_traffic: false}
  expect:
    v_b: {printed: 30 m/s, exact: 30 m/s}
    q_b: {printed: 0.563 kN/m^2, exact: 0.5625 kN/m^2}
    k_r: {printed: 0.17, exact: 0.169756}
    c_r: {printed: 1.306, exact: 1.30648}
    v_m: {printed: 39.194 m/s, exact: 39.1944 m/s}
    I_v: {printed: 0.13, exact: 0.129934}
    q_p: {printed: 1.833 kN/m^2, exact: 1.8334 kN/m^2}
    c_e: {printed: 3.259, exact: 3.25937}
    d_tot: {printed: 1.75 m, exact: 1.75 m}
    F_wx: {printed: 5.294 kN/m, exact: 5.29393 kN/m}
    F_wy: {printed: 1.323 kN/m, exact: 1.32348 kN/m}
    F_wz: {printed: 7.92 kN/m, exact: 7.92027 kN/m}

- id: fjeldavli-2015-wind-10-11
  source: "Fjeldavli and Johansen 2015, Appendix C"
  rulebook: hb238
  kind: wind
  inputs: {v_b0: 30 m/s, z_e: 22 m, z_0: 0.01 m, b_tot: 7300 mm, d_deck: 1.758 m, c_fx0: 1.6, with_traffic: false}
  expect:
    d_tot: {printed: 2.358 m, exact: 2.358 m}
    F_wx: {printed: 6.917 kN/m, exact: 6.91704 kN/m}
    F_wy: {printed: 1.729 kN/m, exact: 1.72926 kN/m}
    F_wz: {printed: 12.045 kN/m, exact: 12.0454 kN/m}

- id: fjeldavli-2015-wind-10-11-traffic
  source: "Fjeldavli and Johansen 2015, Appendix C"
  rulebook: hb238
  kind: wind
  inputs: {v_b0: 30 m/s, z_e: 22 m, z_0: 0.01 m, b_tot: 7300 mm, d_deck: 1.758 m, c_fx0: 1.9, with_traffic: true}
  expect:
    v_b: {printed: 19.387 m/s, exact: 19.3866 m/s}
    v_m: {printed: 25.328 m/s, exact: 25.3282 m/s}
    q_b: {printed: 0.235 kN/m^2, exact: 0.2349 kN/m^2}
    q_p: {printed: 0.766 kN/m^2, exact: 0.765625 kN/m^2}
    d_tot: {printed: 3.758 m, exact: 3.758 m}
    F_wx: {printed: 5.467 kN/m, exact: 5.46672 kN/m}
    F_wy: {printed: 1.367 kN/m, exact: 1.36668 kN/m}
    F_wz: {printed: 5.03 kN/m, exact: 5.03016 kN/m}

- id: fjeldavli-2015-thermal
  # k_sur_cool is not printed; 1.1 is implied by 8.8/8.0
  source: "Fjeldavli and Johansen 2015, 5.2.2"
  rulebook: hb238
  kind: thermal
  inputs: {T_max: 34 degC, T_min: -20 degC, T_init: 10 degC, k_sur_heat: 0.62, k_sur_cool: 1.1}
  expect:
    T_e_max: {printed: 31 degC, exact: 31 degC}
    T_e_min: {printed: -12 degC, exact: -12 degC}
    dT_N_con: {printed: 22 delta_degC, exact: 22 delta_degC}
    dT_N_exp: {printed: 21 delta_degC, exact: 21 delta_degC}
    dT_M_heat: {printed: 9.3 delta_degC, exact: 9.3 delta_degC}
    dT_M_cool: {printed: 8.8 delta_degC, exact: 8.8 delta_degC}

- id: fjeldavli-2015-bar-loss-column
  source: "Fjeldavli and Johansen 2015, 10.8.1.3"
  rulebook: hb238
  kind: condition
  inputs: {phi: 20 mm, phi_res: 19.6 mm, share_corr: 0.263158}
  expect:
    dA_bar: {printed: 12.44 mm^2, exact: 12.4407 mm^2}
    loss_bar: {printed: 0.04, exact: 0.0396}
    loss_total: {printed: 0.01, exact: 0.0104211}

- id: fjeldavli-2015-bar-loss-girder
  source: "Fjeldavli and Johansen 2015, 10.8.2"
  rulebook: hb238
  kind: condition
  inputs: {phi: 20 mm, phi_res: 19.6 mm, arc_corr: 0.25, share_corr: 0.5}
  expect:
    A_bar_res: {printed: 311 mm^2, exact: 311.049 mm^2}
    loss_bar: {printed: 0.012, exact: 0.0099, erratum: "the text says about 1.2 %; its own areas give 1.0 %"}
    loss_total: {printed: 0.005, exact: 0.00495}

- id: fjeldavli-2015-chloride-south-face
  source: "Fjeldavli and Johansen 2015, Tables 9.4 and 10.2, 10.5.2"
  rulebook: hb238
  kind: condition
  inputs: {Cl_concrete: 0.00135}
  expect:
    risk_class: {printed: 1, exact: 1}

- id: fjeldavli-2015-chloride-crack
  source: "Fjeldavli and Johansen 2015, Tables 9.4 and 10.3"
  rulebook: hb238
  kind: condition
  inputs: {Cl_concrete: 0.01255}
  expect:
    risk_class: {exact: 3}

- id: fjeldavli-2015-chloride-ingress
  # no published calculation; illustrative inputs
  source: "Fjeldavli and Johansen 2015, formula of 9.4.2"
  rulebook: hb238
  kind: condition
  inputs: {Cl_surface: 0.004, Cl_initial: 0.0001, D_cl: 0.05 mm^2/day, t_age: 17885 day, c_nom: 30 mm}
  expect:
    Cl_concrete: {exact: 0.00196455}
    risk_class: {exact: 2}

- id: hb238-storm-with-temperature
  source: "constructed"
  rulebook: hb238
  kind: load_effect
  inputs: {M_G: 20 kN*m, M_wind: 100 kN*m, M_wind_tr: 40 kN*m, M_temp: 100 kN*m}
  expect:
    M_a3: {exact: 183 kN*m}
    M_b5: {exact: 230 kN*m}
    M_f: {exact: 230 kN*m}
