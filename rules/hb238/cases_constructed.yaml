# Cases for what no publication works through. The numbers come from a separate calculation.

- id: hb238-sound-beam
  source: "constructed"
  rulebook: hb238
  kind: beam
  inputs: {f_yk: 500 MPa, b_w: 300 mm, h: 600 mm, d: 550 mm, A_s: 1473 mm^2, A_sw: 157 mm^2, s_w: 150 mm,
    phi_w: 10 mm, M_Ed: 200 kN*m, V_Ed: 100 kN, T_Ed: 15 kN*m, A_slt: 452 mm^2, c_nom: 30 mm, concrete_grade: B350}
  expect:
    M_Rd: {exact: 284.157 kN*m}
    V_Rd: {exact: 295.376 kN}
    util_T: {exact: 0.622901}
  verdicts: {bending: pass, min_bars: pass, shear: pass, torsion: pass, min_links: pass}

- id: hb238-corroded-beam
  source: "constructed"
  rulebook: hb238
  kind: beam
  inputs: {f_yk: 500 MPa, b_w: 300 mm, h: 600 mm, d: 550 mm, A_s: 1473 mm^2, A_sw: 157 mm^2, s_w: 150 mm,
    phi_w: 10 mm, M_Ed: 200 kN*m, V_Ed: 180 kN, T_Ed: 15 kN*m, A_slt: 452 mm^2, c_nom: 30 mm, loss_s: 0.85,
    loss_w: 0.75, concrete_grade: B350}
  expect:
    M_Rd: {exact: 47.7112 kN*m}
    V_Rd: {exact: 61.3061 kN}
    util_T: {exact: 4.07349}
    A_s_min: {exact: 211.5 mm^2}
  verdicts: {bending: fail, min_bars: pass, shear: fail, torsion: fail, min_links: fail}

- id: hb238-redistribution-within-class-c
  source: "constructed"
  rulebook: hb238
  kind: beam
  inputs: {f_yk: 500 MPa, b_w: 300 mm, h: 600 mm, d: 550 mm, A_s: 1473 mm^2, M_Ed: 300 kN*m, delta_1: 0.25,
    delta_2: 0.25, steel_ductility: C, concrete_grade: B350}
  expect:
    M_f: {exact: 225 kN*m}
    M_Rd: {exact: 284.157 kN*m}
  verdicts: {bending: confirm, redistribution: pass, min_bars: pass}

- id: hb238-redistribution-beyond-class-a
  source: "constructed"
  rulebook: hb238
  kind: beam
  inputs: {f_yk: 500 MPa, b_w: 300 mm, h: 600 mm, d: 550 mm, A_s: 1473 mm^2, M_Ed: 300 kN*m, delta_1: 0.15,
    delta_2: 0.15, steel_ductility: A, concrete_grade: B350}
  expect:
    M_f: {exact: 255 kN*m}
  verdicts: {bending: confirm, redistribution: fail, min_bars: pass}

- id: hb238-sound-column
  source: "constructed"
  rulebook: hb238
  kind: column
  inputs: {f_yk: 500 MPa, b_w: 400 mm, h: 400 mm, d: 350 mm, A_s: 1473 mm^2, A_s_b: 1473 mm^2, phi: 25 mm,
    N_Ed: 1200 kN, M_Ed: 60 kN*m, l_0: 4000 mm, s_w: 200 mm, V_Ed: 60 kN, A_sw: 157 mm^2, concrete_grade: B350}
  expect:
    util_biax: {exact: 0.422465}
    V_Rd: {exact: 227.968 kN}
    lambda_N: {exact: 14.3084}
  verdicts: {shear: pass, bending: pass, slenderness: pass, min_bars: pass, min_size: pass, bar_size: pass,
    link_spacing: pass}

- id: hb238-thin-column
  source: "constructed"
  rulebook: hb238
  kind: column
  inputs: {f_yk: 500 MPa, b_w: 140 mm, h: 250 mm, d: 215 mm, A_s: 101 mm^2, A_s_b: 101 mm^2, phi: 8 mm, N_Ed: 150 kN,
    M_Ed: 5 kN*m, l_0: 7000 mm, s_w: 200 mm, concrete_grade: B350}
  expect:
    lambda_N: {exact: 41.2166}
    lambda_N_b: {exact: 73.6011}
    A_s_tot_min: {exact: 350 mm^2}
  verdicts: {bending: fail, slenderness: fail, min_bars: fail, min_size: fail, bar_size: fail, link_spacing: fail}

- id: hb238-older-grades
  source: "constructed"
  rulebook: hb238
  kind: beam
  inputs: {concrete_grade: B250, steel_grade: Ks40, phi: 25 mm, link_grade: St37, phi_w: 8 mm}
  expect:
    f_ck: {exact: 16 MPa}
    f_cn: {exact: 14 MPa}
    f_yk: {exact: 380 MPa}
    f_ywk: {exact: 230 MPa}

- id: hb238-thicker-face-sets-the-grade
  source: "constructed"
  rulebook: hb238
  kind: slab
  inputs: {steel_grade: Ks50, A_s_top: 1000 mm^2, A_s_bot: 500 mm^2, phi_top: 20 mm, phi_bot: 12 mm}
  expect:
    f_yk: {exact: 480 MPa}

- id: hb238-axial-forces-special-transport
  source: "constructed"
  rulebook: hb238
  kind: load_effect
  inputs: {N_G: 1000 kN, N_P: -100 kN, N_traffic: 500 kN, N_temp: 50 kN, N_wind: -80 kN, N_brake: 20 kN,
    traffic_type: special}
  expect:
    N_a1: {exact: 1660 kN}
    N_a3: {exact: 1060 kN}
    N_b1: {exact: 1506 kN}
    N_f: {exact: 1660 kN}
    N_combination: {exact: a1}

- id: hb238-shear-braking-leads-with-crane
  source: "constructed"
  rulebook: hb238
  kind: load_effect
  inputs: {V_G: -10 kN, V_traffic: -100 kN, V_brake: -200 kN, V_wind: 30 kN, traffic_type: crane, sense: min}
  expect:
    V_a1: {exact: -126.5 kN}
    V_b4: {exact: -300 kN}
    V_f: {exact: -300 kN}
    V_combination: {exact: b4}

- id: hb238-class-bk8
  source: "constructed"
  rulebook: hb238
  kind: traffic
  inputs: {load_class: Bk8, b_road: 7 m}
  expect:
    H_wheel: {exact: 56 kN}
    A_bogie_1: {exact: 40 kN}
    A_bogie_2: {exact: 112 kN}
    A_triple_1: {exact: 50 kN}
    A_triple_2: {exact: 84 kN}
    V_vehicle: {exact: 220 kN}
    s_axle: {exact: 1.2 m}
    q_train: {exact: 40 kN/m}
    Q_extra: {exact: 64 kN}

- id: hb238-braking-capped
  source: "constructed"
  rulebook: hb238
  kind: traffic
  inputs: {load_class: Bk10, L_brake: 80 m}
  expect:
    B_brake: {exact: 300 kN}
    B_side: {exact: 75 kN}

- id: hb238-chlorides-by-cement
  source: "constructed"
  rulebook: hb238
  kind: condition
  inputs: {Cl_cement: 0.02}
  expect:
    risk_class: {exact: 2}

- id: hb238-few-chlorides
  source: "constructed"
  rulebook: hb238
  kind: condition
  inputs: {Cl_concrete: 0.0005}
  expect:
    risk_class: {exact: 0}
