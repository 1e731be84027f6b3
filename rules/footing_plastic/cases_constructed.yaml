# Invented members. Their numbers come from a separate calculation, and no publication prints them.

- id: footing-plastic-light-bars
  source: "constructed"
  rulebook: footing-plastic
  kind: footing
  # the lever arm is 0.95 d
  inputs: {b_w: 2000 mm, c_1: 300 mm, d: 340 mm, A_s: 2262 mm^2, N_Ed: 1500 kN, f_ck: 35 MPa}
  expect:
    P_ALM_1: {exact: 1758.69 kN}
  verdicts: {bending: pass, shear: out_of_scope, punching: out_of_scope}

- id: footing-plastic-no-strength
  source: "constructed"
  rulebook: footing-plastic
  kind: footing
  # without f_ck the lever arm must be confirmed
  inputs: {b_w: 2000 mm, c_1: 300 mm, d: 340 mm, A_s: 2262 mm^2, N_Ed: 1500 kN}
  verdicts: {bending: confirm}

- id: footing-plastic-oblong
  source: "constructed"
  rulebook: footing-plastic
  kind: footing
  # square footings only
  inputs: {b_w: 2000 mm, c_1: 300 mm, d: 340 mm, A_s: 2262 mm^2, N_Ed: 1500 kN, L_foot: 3000 mm}
  verdicts: {bending: out_of_scope}
