# Invented members. Their numbers come from a separate calculation, and no publication prints them.

- id: ec2-pren-annex-l-sound-beam
  source: "constructed"
  rulebook: ec2-pren-annex-l
  kind: beam
  # light loads, and every detail well inside its limit
  inputs: {f_ck: 35 MPa, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, b_w: 300 mm, h: 500 mm, d: 447 mm, A_s: 942 mm^2, phi: 20 mm, s_bar: 90 mm, c_nom: 55 mm, phi_w: 8 mm, A_sw: 100 mm^2, s_w: 150 mm, A_slt: 400 mm^2, exposure_class: XD1, L: 4 m, delta_red: 0.95, M_Ed: 80 kN*m, M_Ed_max: 90 kN*m, V_Ed: 50 kN, T_Ed: 2 kN*m, M_char: 55 kN*m, M_qp: 40 kN*m, A_s_stm: 900 mm^2, kappa_O: 1}
  expect:
    M_Rd_0: {exact: 168.589 kN*m}
  verdicts: {bending: pass, shear: pass, torsion: pass, curtailment: pass, redistribution: pass, crack_width: pass, min_crack_bars: pass, min_bars: pass, max_bars: pass, min_links: pass, link_spacing: pass, bar_spacing: pass, span_depth: pass, steel_stress: pass, concrete_stress: pass, cover: pass, collapse: not_checked, tie_bars: confirm, fibre_documentation: confirm}

- id: ec2-pren-annex-l-starved-beam
  source: "constructed"
  rulebook: ec2-pren-annex-l
  kind: beam
  # far too little steel for its loads, and poor details
  inputs: {f_ck: 35 MPa, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, b_w: 300 mm, h: 500 mm, d: 447 mm, A_s: 60 mm^2, phi: 8 mm, s_bar: 20 mm, c_nom: 15 mm, phi_w: 6 mm, A_sw: 20 mm^2, s_w: 600 mm, A_slt: 50 mm^2, exposure_class: XD1, delta_red: 0.6, M_Ed: 200 kN*m, M_Ed_max: 220 kN*m, V_Ed: 300 kN, T_Ed: 40 kN*m, M_char: 150 kN*m, M_qp: 120 kN*m, A_s_stm: 900 mm^2}
  verdicts: {bending: fail, shear: fail, torsion: fail, curtailment: fail, redistribution: fail, crack_width: fail, min_crack_bars: fail, min_bars: fail, link_spacing: fail, bar_spacing: fail, steel_stress: fail, concrete_stress: fail, cover: fail, tie_bars: fail}

- id: ec2-pren-annex-l-crowded-beam
  source: "constructed"
  rulebook: ec2-pren-annex-l
  kind: beam
  # over 4 % of steel; the fibres are too weak to replace the links
  inputs: {f_ck: 35 MPa, f_R1k: 1.5 MPa, f_R3k: 1.05 MPa, b_w: 300 mm, h: 500 mm, d: 420 mm, A_s: 6500 mm^2, A_sw: 0 mm^2, M_Ed: 100 kN*m, V_Ed: 50 kN}
  verdicts: {max_bars: fail, min_links: fail}

- id: ec2-pren-annex-l-bending-just-holds
  source: "constructed"
  rulebook: ec2-pren-annex-l
  kind: beam
  # one per cent from the resistance with fibres
  inputs: {f_ck: 35 MPa, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, b_w: 300 mm, h: 500 mm, d: 447 mm, A_s: 804 mm^2, M_Ed: 163.1 kN*m}
  expect:
    M_Rd: {exact: 164.774 kN*m}
  verdicts: {bending: pass}

- id: ec2-pren-annex-l-bending-just-fails
  source: "constructed"
  rulebook: ec2-pren-annex-l
  kind: beam
  # one per cent from the resistance with fibres
  inputs: {f_ck: 35 MPa, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, b_w: 300 mm, h: 500 mm, d: 447 mm, A_s: 804 mm^2, M_Ed: 166.4 kN*m}
  expect:
    M_Rd: {exact: 164.774 kN*m}
  verdicts: {bending: fail}

- id: ec2-pren-annex-l-slab-on-piles
  source: "constructed"
  rulebook: ec2-pren-annex-l
  kind: slab
  # no bars, and nothing can fall
  inputs: {f_ck: 35 MPa, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, b_w: 1000 mm, h: 250 mm, collapse_risk: false, reliability_class: 1, exposure_class: XC2, L: 3 m, M_Ed: 10 kN*m, M_qp: 5 kN*m}
  verdicts: {bending: pass, collapse: confirm, min_bars: not_checked, max_bars: not_checked, cover: not_checked, crack_width: not_checked, span_depth: out_of_scope, fibre_stress: pass}

- id: ec2-pren-annex-l-punching-just-holds
  source: "constructed"
  rulebook: ec2-pren-annex-l
  kind: slab_column
  # one per cent from the resistance with fibres
  inputs: {f_ck: 35 MPa, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, c_1: 300 mm, c_2: 300 mm, h: 220 mm, d_x: 180 mm, d_y: 180 mm, rho_x: 0.008, rho_y: 0.008, V_Ed: 479 kN}
  expect:
    V_Rd_F: {exact: 484.106 kN}
  verdicts: {punching: pass}

- id: ec2-pren-annex-l-punching-just-fails
  source: "constructed"
  rulebook: ec2-pren-annex-l
  kind: slab_column
  # one per cent from the resistance with fibres
  inputs: {f_ck: 35 MPa, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, f_R1m: 5.1 MPa, f_R3m: 4.59 MPa, c_1: 300 mm, c_2: 300 mm, h: 220 mm, d_x: 180 mm, d_y: 180 mm, rho_x: 0.008, rho_y: 0.008, V_Ed: 489 kN}
  expect:
    V_Rd_F: {exact: 484.106 kN}
  verdicts: {punching: fail}
