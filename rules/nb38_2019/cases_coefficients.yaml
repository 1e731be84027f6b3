# Cases for the numbers that no other case would notice if they were wrong. A separate calculation gave their values.

- id: nb38-2019-tensile-table-22
  source: "constructed"
  kind: beam
  inputs: {f_ck: 22 MPa}
  expect: {f_ctk_tab: {exact: 1.62 MPa}}

- id: nb38-2019-tensile-table-28
  source: "constructed"
  kind: beam
  inputs: {f_ck: 28 MPa}
  expect: {f_ctk_tab: {exact: 1.92 MPa}}

- id: nb38-2019-tensile-table-40
  source: "constructed"
  kind: beam
  inputs: {f_ck: 40 MPa}
  expect: {f_ctk_tab: {exact: 2.45 MPa}}

- id: nb38-2019-tensile-table-50
  source: "constructed"
  kind: beam
  inputs: {f_ck: 50 MPa}
  expect: {f_ctk_tab: {exact: 2.85 MPa}}

- id: nb38-2019-tensile-table-70
  source: "constructed"
  kind: beam
  inputs: {f_ck: 70 MPa}
  expect: {f_ctk_tab: {exact: 3.25 MPa}}

- id: nb38-2019-on-the-edge-of-1a
  source: "constructed"
  kind: beam
  inputs: {f_R1k: 1 MPa, f_R3k: 0.5 MPa}
  expect: {R_class: {exact: 1 MPa}, ductility_class: {exact: a}}

- id: nb38-2019-on-the-edge-of-1.5b
  source: "constructed"
  kind: beam
  inputs: {f_R1k: 1.5 MPa, f_R3k: 1.05 MPa}
  expect: {R_class: {exact: 1.5 MPa}, ductility_class: {exact: b}}

- id: nb38-2019-on-the-edge-of-2c
  source: "constructed"
  kind: beam
  inputs: {f_R1k: 2 MPa, f_R3k: 1.8 MPa}
  expect: {R_class: {exact: 2 MPa}, ductility_class: {exact: c}}

- id: nb38-2019-on-the-edge-of-2.5d
  source: "constructed"
  kind: beam
  inputs: {f_R1k: 2.5 MPa, f_R3k: 2.75 MPa}
  expect: {R_class: {exact: 2.5 MPa}, ductility_class: {exact: d}}

- id: nb38-2019-on-the-edge-of-5e
  source: "constructed"
  kind: beam
  inputs: {f_R1k: 5 MPa, f_R3k: 6.5 MPa}
  expect: {R_class: {exact: 5 MPa}, ductility_class: {exact: e}}

- id: nb38-2019-on-the-edge-of-6a
  source: "constructed"
  kind: beam
  inputs: {f_R1k: 6 MPa, f_R3k: 3 MPa}
  expect: {R_class: {exact: 6 MPa}, ductility_class: {exact: a}}

- id: nb38-2019-on-the-edge-of-8b
  source: "constructed"
  kind: beam
  inputs: {f_R1k: 8 MPa, f_R3k: 5.6 MPa}
  expect: {R_class: {exact: 8 MPa}, ductility_class: {exact: b}}

- id: nb38-2019-on-the-edge-of-10a
  source: "constructed"
  kind: beam
  inputs: {f_R1k: 10 MPa, f_R3k: 5 MPa}
  expect: {R_class: {exact: 10 MPa}, ductility_class: {exact: a}}

- id: nb38-2019-stated-class-4a
  source: "constructed"
  kind: beam
  inputs: {R_class: 4 MPa, ductility_class: a}
  expect: {f_R3k: {exact: 2 MPa}}

- id: nb38-2019-stated-class-4b
  source: "constructed"
  kind: beam
  inputs: {R_class: 4 MPa, ductility_class: b}
  expect: {f_R3k: {exact: 2.8 MPa}}

- id: nb38-2019-stated-class-4d
  source: "constructed"
  kind: beam
  inputs: {R_class: 4 MPa, ductility_class: d}
  expect: {f_R3k: {exact: 4.4 MPa}}

- id: nb38-2019-stated-class-4e
  source: "constructed"
  kind: beam
  inputs: {R_class: 4 MPa, ductility_class: e}
  expect: {f_R3k: {exact: 5.2 MPa}}

- id: nb38-2019-least-performance
  source: "constructed"
  kind: fibre_test
  inputs: {f_ck: 30 MPa, f_R1k: 1 MPa, f_R3k: 0.5 MPa}
  expect: {fibres_count: {exact: true}}
  verdicts: {fibre_class: pass}

- id: nb38-2019-content-at-the-lower-limits
  source: "constructed"
  kind: fibre_test
  inputs: {m_f: 40 kg/m^3, m_f_samples: [32.4 kg/m^3, 35 kg/m^3, 36 kg/m^3]}
  expect: {r_f_min: {exact: 0.81}, r_f_mean: {exact: 0.861667}}
  verdicts: {fibre_content: pass}

- id: nb38-2019-content-mean-too-high
  source: "constructed"
  kind: fibre_test
  inputs: {m_f: 40 kg/m^3, m_f_samples: [46 kg/m^3, 47 kg/m^3, 47 kg/m^3], stage: predocumentation}
  expect: {r_f_mean: {exact: 1.16667}}
  verdicts: {fibre_content: fail}

- id: nb38-2019-orientation-not-measured
  source: "constructed"
  kind: fibre_test
  inputs: {f_ck: 30 MPa}
  expect: {eta_0: {exact: 0.333333}}

- id: nb38-2019-orientation-0.31
  source: "constructed"
  kind: fibre_test
  inputs: {alpha_f: 0.31}
  expect: {eta_0: {exact: 0.206667}, kappa_O_test: {exact: 0.62}}

- id: nb38-2019-orientation-0.51
  source: "constructed"
  kind: fibre_test
  inputs: {alpha_f: 0.51}
  expect: {eta_0: {exact: 0.346667}, kappa_O_test: {exact: 1.04}}

- id: nb38-2019-orientation-0.79
  source: "constructed"
  kind: fibre_test
  inputs: {alpha_f: 0.79}
  expect: {eta_0: {exact: 0.72}, kappa_O_test: {exact: 2}}

- id: nb38-2019-standard-beam
  source: "constructed"
  kind: fibre_test
  inputs: {test_method: en14651}
  expect: {b_w: {exact: 150 mm}, h_sp: {exact: 125 mm}, L: {exact: 500 mm}}

- id: nb38-2019-tie-in-chlorides
  source: "constructed"
  kind: beam
  inputs: {exposure_class: XD1, A_s_stm: 500 mm^2}
  expect: {t_dur: {exact: 10 mm}, kappa_O: {exact: 0.5}}

- id: nb38-2019-coarse-aggregate
  source: "constructed"
  kind: beam
  inputs: {f_ck: 35 MPa, D_max: 32 mm, D_lower: 32 mm}
  expect: {d_dg: {exact: 40 mm}}

- id: nb38-2019-thin-slab
  source: "constructed"
  kind: slab
  inputs: {f_ck: 35 MPa, R_class: 3 MPa, ductility_class: c, h: 140 mm, l_f: 39 mm, A_s: 300 mm^2}
  expect: {s_bar_max: {exact: 1120 mm}, kappa_t: {exact: 1}}

- id: nb38-2019-punching-corner-large-column
  source: "constructed"
  kind: slab_column
  inputs: {f_ck: 35 MPa, c_1: 400 mm, c_2: 700 mm, d_x: 200 mm, d_y: 200 mm, position: corner}
  expect: {b_0: {exact: 1157.08 mm}, mu_p: {exact: 2}}

- id: nb38-2019-punching-wall-corner
  source: "constructed"
  kind: slab_column
  inputs: {d_x: 200 mm, d_y: 200 mm, wall_support: corner, b_0: 1500 mm}
  expect: {mu_p: {exact: 2}, beta_e: {exact: 1.2}}

- id: nb38-2019-punching-strength-capped
  source: "constructed"
  kind: slab_column
  inputs: {f_ck: 20 MPa, R_class: 3 MPa, ductility_class: c, c_1: 150 mm, c_2: 150 mm,
    d_x: 120 mm, d_y: 120 mm, rho_x: 0.02, rho_y: 0.02}
  expect: {tau_Rd_c_p: {exact: 1.78885 MPa}}

- id: nb38-2019-relaxation-long
  source: "constructed"
  kind: beam
  inputs: {A_p: 150 mm^2, f_pk: 1860 MPa, f_p01k: 1640 MPa, t_relax: 500000 hour}
  expect: {dP_r: {exact: 10.1606 kN}}

- id: nb38-2019-deep-cover-tension-area
  source: "constructed"
  kind: beam
  inputs: {f_ck: 35 MPa, R_class: 3 MPa, ductility_class: c, b_w: 300 mm, h: 500 mm, d: 450 mm, phi: 20 mm}
  expect: {h_c_ef: {exact: 125 mm}}

- id: nb38-2019-thin-tension-area
  source: "constructed"
  kind: slab
  inputs: {f_ck: 35 MPa, R_class: 3 MPa, ductility_class: c, b_w: 1000 mm, h: 120 mm, d: 75 mm, phi: 16 mm}
  expect: {h_c_ef: {exact: 69 mm}}

- id: nb38-2019-tie-of-fibres-in-chlorides
  source: "constructed"
  kind: beam
  inputs: {f_ck: 35 MPa, R_class: 3 MPa, ductility_class: c, b_w: 300 mm, h: 400 mm, exposure_class: XD3,
    n_exposed_sides: 2}
  expect: {N_Rd_t: {exact: 62.3376 kN}}

- id: nb38-2019-large-tension-zone
  source: "constructed"
  kind: slab
  inputs: {f_ck: 35 MPa, R_class: 3 MPa, ductility_class: c, A_s: 500 mm^2, indeterminate: true, A_ct: 2 m^2}
  expect: {kappa_G: {exact: 1.5}}

- id: nb38-2019-nominal-depths
  source: "constructed"
  kind: slab_column
  inputs: {f_ck: 35 MPa, R_class: 3 MPa, ductility_class: c, h: 250 mm}
  expect: {d_x: {exact: 225 mm}, d_y: {exact: 225 mm}}

- id: nb38-2019-pad-depth-and-overhang
  source: "constructed"
  kind: footing
  inputs: {b_w: 1600 mm, L_foot: 2 m, c_1: 400 mm, c_2: 400 mm, h: 400 mm, d_x: 350 mm, d_y: 330 mm}
  expect: {d: {exact: 340 mm}, a_edge: {exact: 600 mm}}

- id: nb38-2019-wall-half-to-each-face
  source: "constructed"
  kind: wall
  inputs: {h: 200 mm, d: 100 mm, A_s: 500 mm^2}
  expect: {A_s_face: {exact: 250 mm^2}}
