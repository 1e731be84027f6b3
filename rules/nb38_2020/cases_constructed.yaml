# Invented members. Their numbers come from a separate calculation, and no publication prints them.

- id: nb38-2020-sound-beam
  source: "constructed"
  rulebook: nb38-2020
  kind: beam
  # light loads, and every detail well inside its limit
  inputs: {f_ck: 35 MPa, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, b_w: 300 mm, h: 500 mm, d: 447 mm, A_s: 942 mm^2, phi: 20 mm, s_bar: 90 mm, c_nom: 55 mm, phi_w: 8 mm, A_sw: 100 mm^2, s_w: 150 mm, A_slt: 400 mm^2, exposure_class: XD1, L: 4 m, delta_red: 0.95, M_Ed: 80 kN*m, M_Ed_max: 90 kN*m, V_Ed: 50 kN, T_Ed: 2 kN*m, M_char: 55 kN*m, M_qp: 40 kN*m, A_s_stm: 900 mm^2, kappa_O: 1}
  expect:
    M_Rd_0: {exact: 168.589 kN*m}
  verdicts: {bending: pass, shear: pass, torsion: pass, curtailment: pass, redistribution: pass, crack_width: pass, min_crack_bars: pass, min_bars: pass, max_bars: pass, min_links: pass, link_spacing: pass, bar_spacing: pass, span_depth: pass, steel_stress: pass, concrete_stress: pass, cover: pass, collapse: pass, tie_bars: confirm, fibre_documentation: confirm}

- id: nb38-2020-starved-beam
  source: "constructed"
  rulebook: nb38-2020
  kind: beam
  # far too little steel for its loads, and poor details
  inputs: {f_ck: 35 MPa, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, b_w: 300 mm, h: 500 mm, d: 447 mm, A_s: 60 mm^2, phi: 8 mm, s_bar: 20 mm, c_nom: 15 mm, phi_w: 6 mm, A_sw: 20 mm^2, s_w: 600 mm, A_slt: 50 mm^2, exposure_class: XD1, delta_red: 0.6, M_Ed: 200 kN*m, M_Ed_max: 220 kN*m, V_Ed: 300 kN, T_Ed: 40 kN*m, M_char: 150 kN*m, M_qp: 120 kN*m, A_s_stm: 900 mm^2}
  verdicts: {bending: fail, shear: fail, torsion: fail, curtailment: fail, redistribution: fail, crack_width: fail, min_crack_bars: fail, min_bars: fail, link_spacing: fail, bar_spacing: fail, steel_stress: fail, concrete_stress: fail, cover: fail, collapse: fail, tie_bars: fail}

- id: nb38-2020-crowded-beam
  source: "constructed"
  rulebook: nb38-2020
  kind: beam
  # over 4 % of steel; the fibres are too weak to replace the links
  inputs: {f_ck: 35 MPa, f_R1k: 1.5 MPa, f_R3k: 1.05 MPa, b_w: 300 mm, h: 500 mm, d: 420 mm, A_s: 6500 mm^2, A_sw: 0 mm^2, M_Ed: 100 kN*m, V_Ed: 50 kN}
  verdicts: {max_bars: fail, min_links: fail}

- id: nb38-2020-bending-just-holds
  source: "constructed"
  rulebook: nb38-2020
  kind: beam
  # one per cent from the resistance with fibres
  inputs: {f_ck: 35 MPa, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, b_w: 300 mm, h: 500 mm, d: 447 mm, A_s: 804 mm^2, M_Ed: 160.0 kN*m}
  expect:
    M_Rd: {exact: 161.566 kN*m}
  verdicts: {bending: pass}

- id: nb38-2020-bending-just-fails
  source: "constructed"
  rulebook: nb38-2020
  kind: beam
  # one per cent from the resistance with fibres
  inputs: {f_ck: 35 MPa, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, b_w: 300 mm, h: 500 mm, d: 447 mm, A_s: 804 mm^2, M_Ed: 163.2 kN*m}
  expect:
    M_Rd: {exact: 161.566 kN*m}
  verdicts: {bending: fail}

- id: nb38-2020-slab-on-piles
  source: "constructed"
  rulebook: nb38-2020
  kind: slab
  # no bars, and nothing can fall
  inputs: {f_ck: 35 MPa, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, b_w: 1000 mm, h: 250 mm, collapse_risk: false, reliability_class: 1, exposure_class: XC2, L: 3 m, M_Ed: 10 kN*m, M_qp: 5 kN*m}
  verdicts: {bending: pass, collapse: confirm, min_bars: not_checked, max_bars: not_checked, cover: not_checked, crack_width: not_checked, span_depth: out_of_scope, fibre_stress: pass}

- id: nb38-2020-punching-just-holds
  source: "constructed"
  rulebook: nb38-2020
  kind: slab_column
  # one per cent from the resistance with fibres
  inputs: {f_ck: 35 MPa, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, c_1: 300 mm, c_2: 300 mm, h: 220 mm, d_x: 180 mm, d_y: 180 mm, rho_x: 0.008, rho_y: 0.008, V_Ed: 479 kN}
  expect:
    V_Rd_F: {exact: 484.106 kN}
  verdicts: {punching: pass, collapse: confirm}

- id: nb38-2020-punching-just-fails
  source: "constructed"
  rulebook: nb38-2020
  kind: slab_column
  # one per cent from the resistance with fibres
  inputs: {f_ck: 35 MPa, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, c_1: 300 mm, c_2: 300 mm, h: 220 mm, d_x: 180 mm, d_y: 180 mm, rho_x: 0.008, rho_y: 0.008, V_Ed: 489 kN}
  expect:
    V_Rd_F: {exact: 484.106 kN}
  verdicts: {punching: fail, collapse: confirm}

- id: nb38-2020-tendon-long
  source: "constructed"
  rulebook: nb38-2020
  kind: slab
  # the force after jacking, with no sigma_p_eff for bending
  inputs: {f_ck: 35 MPa, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, b_w: 1000 mm, h: 250 mm, A_p: 450 mm^2, d_p: 190 mm, f_pk: 1860 MPa, f_p01k: 1640 MPa, L_p: 30000 mm, e_p: 65 mm, delta_slip: 4 mm, mu_fr: 0.05, k_wobble: 0.005 1/m, relax_class: 2, M_Ed: 50 kN*m}
  expect:
    P_0: {exact: 671.223 kN}
    M_Rd: {exact: 131.195 kN*m}
  verdicts: {prestress: fail, bending: confirm}

- id: nb38-2020-tendon-short
  source: "constructed"
  rulebook: nb38-2020
  kind: slab
  # the force after jacking, with no sigma_p_eff for bending
  inputs: {f_ck: 35 MPa, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, b_w: 1000 mm, h: 250 mm, A_p: 450 mm^2, d_p: 190 mm, f_pk: 1860 MPa, f_p01k: 1640 MPa, L_p: 5000 mm, e_p: 65 mm, delta_slip: 4 mm, mu_fr: 0.05, k_wobble: 0.005 1/m, relax_class: 1, M_Ed: 50 kN*m}
  expect:
    P_0: {exact: 581.864 kN}
    M_Rd: {exact: 117.68 kN*m}
  verdicts: {prestress: confirm, bending: confirm}

- id: nb38-2020-tendon-bars
  source: "constructed"
  rulebook: nb38-2020
  kind: slab
  # the force after jacking, with no sigma_p_eff for bending
  inputs: {f_ck: 35 MPa, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, b_w: 1000 mm, h: 250 mm, A_p: 450 mm^2, d_p: 190 mm, f_pk: 1860 MPa, f_p01k: 1640 MPa, L_p: 5000 mm, e_p: 65 mm, delta_slip: 4 mm, mu_fr: 0.05, k_wobble: 0.005 1/m, relax_class: 3, M_Ed: 50 kN*m}
  expect:
    P_0: {exact: 602.919 kN}
    M_Rd: {exact: 120.9 kN*m}
  verdicts: {prestress: confirm, bending: confirm}

- id: nb38-2020-tendon-shear
  source: "constructed"
  rulebook: nb38-2020
  kind: slab
  # tendons take the place of bars
  inputs: {f_ck: 35 MPa, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, b_w: 1000 mm, h: 250 mm, A_p: 450 mm^2, d_p: 190 mm, f_pk: 1860 MPa, f_p01k: 1640 MPa, sigma_p_eff: 1100 MPa, V_Ed: 150 kN, M_Ed: 80 kN*m, M_char: 60 kN*m}
  expect:
    V_Rd: {exact: 165.184 kN}
    M_Rk: {exact: 89.9319 kN*m}
  verdicts: {shear: pass, bending: pass, collapse: pass}

- id: nb38-2020-wall-orientation
  source: "constructed"
  rulebook: nb38-2020
  kind: wall
  # walls take half the residual strength
  inputs: {f_ck: 35 MPa, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, b_w: 1000 mm, h: 200 mm}
  expect:
    kappa_O: {exact: 0.5}
    f_Ftu_d: {exact: 0.333 MPa}

- id: nb38-2020-series-holds
  source: "constructed"
  rulebook: nb38-2020
  kind: fibre_test
  # eleven beams earn a lower fractile factor
  inputs: {f_ck: 35 MPa, f_R1_tests: [3.0 MPa, 3.1 MPa, 3.2 MPa, 3.3 MPa, 3.4 MPa, 3.5 MPa, 3.6 MPa, 3.7 MPa, 3.8 MPa, 3.9 MPa, 4.0 MPa], f_R3_tests: [2.0 MPa, 2.1 MPa, 2.2 MPa, 2.3 MPa, 2.4 MPa, 2.5 MPa, 2.6 MPa, 2.7 MPa, 2.8 MPa, 2.9 MPa, 3.0 MPa]}
  expect:
    f_R1k: {exact: 3.00251 MPa}
  verdicts: {fibre_class: pass, test_series: pass}

- id: nb38-2020-series-too-weak
  source: "constructed"
  rulebook: nb38-2020
  kind: fibre_test
  # three beams, with much scatter
  inputs: {f_ck: 35 MPa, f_R1_tests: [1 MPa, 1.5 MPa, 2 MPa], f_R3_tests: [1 MPa, 1.5 MPa, 2 MPa]}
  expect:
    f_R1k: {exact: 0.25 MPa}
  verdicts: {fibre_class: fail, test_series: fail}

- id: nb38-2020-service-stress
  source: "constructed"
  rulebook: nb38-2020
  kind: slab
  # cracked, and above 0.6 f_Fts_k
  inputs: {f_ck: 35 MPa, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, b_w: 1000 mm, h: 200 mm, M_Ed: 25 kN*m, M_char: 18 kN*m}
  expect:
    sigma_t: {exact: 1.215 MPa}
  verdicts: {fibre_stress: fail}

- id: nb38-2020-legs-by-spacing
  source: "constructed"
  rulebook: nb38-2020
  kind: slab_column
  # without A_sw the ratio is one leg over its two spacings
  inputs: {f_ck: 35 MPa, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, c_1: 300 mm, c_2: 300 mm, h: 220 mm, d_x: 180 mm, d_y: 180 mm, rho_x: 0.008, rho_y: 0.008, phi_w: 10 mm, s_r: 120 mm, s_t: 250 mm, V_Ed: 600 kN}
  expect:
    rho_w_p: {exact: 0.00261799}
  verdicts: {punching: confirm}

- id: nb38-2020-tendons-under-hogging
  source: "constructed"
  rulebook: nb38-2020
  kind: slab
  # d_p may have been meant from the top
  inputs: {f_ck: 35 MPa, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, b_w: 1 m, h: 250 mm, A_p: 450 mm^2, d_p: 200 mm, sigma_p_eff: 1100 MPa, A_s_bot: 800 mm^2, d_bot: 210 mm, M_Ed: -90 kN*m}
  verdicts: {bending: confirm, collapse: confirm}

- id: nb38-2020-tendons-under-both-signs
  source: "constructed"
  rulebook: nb38-2020
  kind: slab
  # the tendons cannot lie at d_p below both faces
  inputs: {f_ck: 35 MPa, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, b_w: 1 m, h: 250 mm, A_p: 450 mm^2, d_p: 200 mm, sigma_p_eff: 1100 MPa, A_s_bot: 800 mm^2, d_bot: 210 mm, M_Ed: 90 kN*m, M_char: -70 kN*m}
  verdicts: {bending: pass, collapse: out_of_scope}

- id: nb38-2020-punching-bars-and-tendons
  source: "constructed"
  rulebook: nb38-2020
  kind: slab_column
  # the tendons set the least strength beside bars too, as in salice-2021-pt-tendons-as-bonded
  inputs: {f_ck: 35 MPa, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, h: 250 mm, d_x: 200 mm, d_y: 200 mm, rho_x: 0.01, rho_y: 0.01, c_1: 300 mm, c_2: 300 mm, A_p: 450 mm^2, f_p01k: 1640 MPa, V_Ed: 100 kN}
  expect:
    tau_Rd_c_min: {exact: 0.417763 MPa}
  verdicts: {punching: pass}
