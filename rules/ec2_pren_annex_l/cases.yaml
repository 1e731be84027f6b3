# Worked cases. docs/writing-a-rulebook.md describes the format.

- id: salice-2021-bars-shear-pren
  source: "Salice, Kraakenes and Fauske 2021, B.1.3"
  rulebook: ec2-pren-annex-l
  kind: slab
  # A_s is set to give the reinforcement ratio that the source uses
  inputs: {b_w: 2000 mm, h: 250 mm, d: 184 mm, A_s: 2497.506 mm^2, f_yk: 500 MPa, D_lower: 22 mm, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0}
  expect:
    z_v: {printed: 165.6 mm, exact: 165.6 mm}
    d_dg: {printed: 38 mm, exact: 38 mm}
    tau_Rd_c_min: {printed: 1.496 MPa, exact: 1.49623 MPa}
    tau_Rd_c_0: {printed: 1.179 MPa, exact: 1.17949 MPa}
    tau_Rd_c: {printed: 1.496 MPa, exact: 1.49623 MPa}
    eta_F: {exact: 1}
    V_Rd_cF: {printed: 495.55 kN, exact: 495.55 kN}

- id: salice-2021-bars-footing-pren
  source: "Salice, Kraakenes and Fauske 2021, B.1.3, Tables 7.24 and 7.25"
  rulebook: ec2-pren-annex-l
  kind: footing
  inputs: {b_w: 2000 mm, h: 250 mm, L_foot: 2000 mm, c_1: 120 mm, c_2: 120 mm, d_x: 192 mm, d_y: 176 mm, rho_x: 0.0057596, rho_y: 0.0079968, f_yk: 500 MPa, D_lower: 22 mm, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0}
  expect:
    b_0: {printed: 1058.1 mm, exact: 1058.05 mm}
    A_i: {printed: 85150.4 mm^2, exact: 85150.4 mm^2}
    k_pb: {exact: 2.5}
    tau_Rd_c_min: {printed: 1.496 MPa, exact: 1.49623 MPa}
    tau_Rd_c: {printed: 1.496 MPa, exact: 2.9487 MPa, erratum: "the worksheet reuses the one-way resistance and leaves out k_pb of eq. 6.30"}
    V_Rd_p: {printed: 291.288 kN, exact: 574.059 kN, erratum: "the worksheet reuses the one-way resistance and leaves out k_pb of eq. 6.30"}
    N_Rd_p: {printed: 297.62 kN, exact: 586.545 kN, erratum: "the worksheet reuses the one-way resistance and leaves out k_pb of eq. 6.30"}

- id: salice-2021-pt-plain-punching
  source: "Salice, Kraakenes and Fauske 2021, B.3.3, Table 7.35"
  rulebook: ec2-pren-annex-l
  kind: slab_column
  inputs: {c_1: 200 mm, c_2: 200 mm, position: interior, beta: 1.0, D_lower: 22 mm, A_p: 450 mm^2, f_p01k: 1500 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, d_x: 140 mm, d_y: 140 mm}
  expect:
    tau_Rd_c: {printed: 0.99 MPa, exact: 0.990334 MPa}
    b_0: {printed: 1239.8 mm, exact: 1239.82 mm}
    V_Rd_p: {printed: 171.897 kN, exact: 171.897 kN}

- id: salice-2021-pt-links-punching
  source: "Salice, Kraakenes and Fauske 2021, B.3.4, Table 7.35"
  rulebook: ec2-pren-annex-l
  kind: slab_column
  # the worksheet's rho_w = A_sw/(b_0 d_v) amounts to a radial spacing equal to d_v
  inputs: {c_1: 200 mm, c_2: 200 mm, position: interior, beta: 1.0, D_lower: 22 mm, A_p: 450 mm^2, f_p01k: 1500 MPa, A_sw: 1809.56 mm^2, s_r: 140 mm, f_ywk: 500 MPa, eta_c: 1.0, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, d_x: 140 mm, d_y: 140 mm}
  expect:
    tau_Rd_c_min: {printed: 0.99 MPa, exact: 0.990334 MPa}
    rho_w_p: {printed: 0.01, exact: 0.0104252}
    k_pb: {exact: 2.12527}
    eta_s: {printed: 0.651, exact: 0.651257}
    tau_Rd_cs: {printed: 5.213 MPa, exact: 5.21261 MPa}
    V_Rd_p: {printed: 904.779 kN, exact: 904.78 kN}

- id: salice-2021-pt-links-punching-eta-free
  source: "Salice, Kraakenes and Fauske 2021, B.3.4"
  rulebook: ec2-pren-annex-l
  kind: slab_column
  inputs: {c_1: 200 mm, c_2: 200 mm, position: interior, beta: 1.0, D_lower: 22 mm, A_p: 450 mm^2, f_p01k: 1500 MPa, A_sw: 1809.56 mm^2, s_r: 140 mm, f_ywk: 500 MPa, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, d_x: 140 mm, d_y: 140 mm}
  expect:
    eta_c: {exact: 0.189988}
    eta_s: {printed: 0.651, exact: 0.8, erratum: "the source sets eta_c = 1, but at failure eq. 6.29 gives eta_c = tau_Rd_c/tau_Ed < 1"}
    tau_Rd_cs: {printed: 5.213 MPa, exact: 5.21261 MPa}
    V_Rd_p: {printed: 904.779 kN, exact: 904.78 kN}

- id: salice-2021-pt-tendons-as-bonded
  source: "Salice, Kraakenes and Fauske 2021, B.3.4"
  rulebook: ec2-pren-annex-l
  kind: slab_column
  inputs: {c_1: 200 mm, c_2: 200 mm, position: interior, beta: 1.0, D_lower: 22 mm, A_p: 450 mm^2, f_p01k: 1500 MPa, rho_x: 0.00140625, rho_y: 0.00122283, f_ck: 54.2 MPa, alpha_cc: 0.85, gamma_c: 1.0, gamma_s: 1.0, gamma_cf: 1.0, d_x: 140 mm, d_y: 140 mm}
  expect:
    rho_l_F: {printed: 0.001, exact: 0.00131134}
    k_pb: {exact: 2.12527}
    tau_Rd_c: {printed: 0.747 MPa, exact: 1.58741 MPa, erratum: "the worksheet leaves out k_pb of eq. 6.30 and the floor tau_Rd_c_min (the value is not used further)"}

- id: salice-2021-design-slab-annex-l
  source: "Salice, Kraakenes and Fauske 2021, constructed inputs, 6.2.1"
  rulebook: ec2-pren-annex-l
  kind: slab
  inputs: {b_w: 1000 mm, h: 220 mm, d: 180 mm, A_s: 565 mm^2, f_ck: 70 MPa, f_ctm: 4.6 MPa, D_lower: 22 mm, f_R1k: 7.0 MPa, f_R3k: 7.5 MPa, kappa_O: 0.5, indeterminate: true, V_Ed: 250 kN}
  expect:
    f_R3k_ber: {exact: 7.5 MPa}
    f_Fts_ef: {exact: 1.575 MPa}
    f_Ftu_ef: {exact: 1.3875 MPa}
    f_Ftu_d: {exact: 0.925 MPa}
    f_Ftu_d_v: {exact: 1.85 MPa}
    kappa_G: {exact: 1.11}
    x: {exact: 16.9607 mm}
    S_f: {exact: 208.471 kN}
    S_a: {exact: 245.652 kN}
    M_Rd_block: {exact: 66.0287 kN*m}
    M_Rk: {exact: 50.1048 kN*m}
    d_dg: {exact: 32.1633 mm}
    tau_Rd_c_min: {exact: 1.13075 MPa}
    tau_Rd_c_0: {exact: 0.631026 MPa}
    tau_Rd_c: {exact: 1.13075 MPa}
    eta_F: {exact: 0.4}
    tau_Rd_cF: {exact: 2.3023 MPa}
    V_Rd_cF: {exact: 372.972 kN}
    tau_Ed: {exact: 1.54321 MPa}
    A_s_min: {exact: 215.28 mm^2}
    M_Rd: {exact: 65.6138 kN*m}

- id: salice-2021-design-punching-annex-l
  source: "Salice, Kraakenes and Fauske 2021, constructed inputs, 6.2"
  rulebook: ec2-pren-annex-l
  kind: slab_column
  inputs: {c_1: 400 mm, c_2: 400 mm, position: interior, h: 250 mm, d_x: 215 mm, d_y: 199 mm, rho_x: 0.008, rho_y: 0.007, f_ck: 35 MPa, D_lower: 16 mm, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 4.2 MPa, f_R3m: 4.1 MPa, V_Ed: 450 kN}
  expect:
    d_v: {exact: 207 mm}
    rho_l_F: {exact: 0.00748331}
    b_0: {exact: 2250.31 mm}
    k_pb: {exact: 1.9182}
    tau_Rd_c: {exact: 1.22293 MPa}
    tau_Ed: {exact: 1.11096 MPa}
    eta_c: {exact: 1}
    tau_Rd_cF: {exact: 1.82973 MPa}
    V_Rd_p: {exact: 633.265 kN}

- id: ec2-pren-annex-l-same-beam
  source: "constructed"
  rulebook: ec2-pren-annex-l
  kind: beam
  # one member under all five fibre rulebooks
  inputs: {f_ck: 35 MPa, b_w: 300 mm, h: 500 mm, d: 447 mm, A_s: 804 mm^2, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, exposure_class: XC3, L: 6 m, M_Ed: 150 kN*m, M_char: 110 kN*m, V_Ed: 110 kN}
  expect:
    M_Rd: {exact: 164.774 kN*m}
    V_Rd: {exact: 123.129 kN}
  verdicts: {bending: pass, shear: pass}

- id: ec2-pren-annex-l-same-footing
  source: "constructed"
  rulebook: ec2-pren-annex-l
  kind: footing
  # one member under all five fibre rulebooks
  inputs: {f_ck: 35 MPa, b_w: 2000 mm, L_foot: 2000 mm, h: 400 mm, c_1: 300 mm, c_2: 300 mm, d: 340 mm, A_s: 2262 mm^2, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, N_Ed: 1100 kN}
  expect:
    M_Rd: {exact: 411.219 kN*m}
    V_Rd: {exact: 656.151 kN}
    N_Rd_p: {exact: 1191.38 kN}
  verdicts: {bending: pass, shear: pass, punching: pass}
