# Invented members. Their numbers come from a separate calculation, and no publication prints them.

- id: norcem-dp3-plain-holds
  source: "constructed"
  rulebook: norcem-dp3
  kind: ground_slab
  # two per cent from the first crack
  inputs: {f_ck: 30 MPa, h: 160 mm, c_1: 100 mm, c_2: 100 mm, k_sub: 0.05 N/mm^3, N_char: 67.7 kN}
  expect:
    P_cr: {exact: 69.1309 kN}
  verdicts: {cracking: pass}

- id: norcem-dp3-plain-cracks
  source: "constructed"
  rulebook: norcem-dp3
  kind: ground_slab
  # two per cent from the first crack
  inputs: {f_ck: 30 MPa, h: 160 mm, c_1: 100 mm, c_2: 100 mm, k_sub: 0.05 N/mm^3, N_char: 70.5 kN}
  expect:
    P_cr: {exact: 69.1309 kN}
  verdicts: {cracking: fail}

- id: norcem-dp3-corner-load
  source: "constructed"
  rulebook: norcem-dp3
  kind: ground_slab
  # interior loads only
  inputs: {f_ck: 30 MPa, h: 160 mm, c_1: 100 mm, c_2: 100 mm, k_sub: 0.05 N/mm^3, position: corner, N_char: 10 kN, N_Ed: 15 kN}
  verdicts: {cracking: out_of_scope, punching: out_of_scope}

- id: norcem-dp3-mesh-holds
  source: "constructed"
  rulebook: norcem-dp3
  kind: ground_slab
  # one layer of bars; above P_u_low the top must stay uncracked
  inputs: {f_ck: 30 MPa, h: 160 mm, c_1: 100 mm, c_2: 100 mm, k_sub: 0.05 N/mm^3, A_s: 393 mm^2, d: 120 mm, N_Ed: 133.1 kN}
  expect:
    P_u: {exact: 259.954 kN}
    P_u_low: {exact: 135.846 kN}
  verdicts: {bending: pass}

- id: norcem-dp3-mesh-needs-its-top
  source: "constructed"
  rulebook: norcem-dp3
  kind: ground_slab
  # one layer of bars; above P_u_low the top must stay uncracked
  inputs: {f_ck: 30 MPa, h: 160 mm, c_1: 100 mm, c_2: 100 mm, k_sub: 0.05 N/mm^3, A_s: 393 mm^2, d: 120 mm, N_Ed: 138.6 kN}
  expect:
    P_u: {exact: 259.954 kN}
    P_u_low: {exact: 135.846 kN}
  verdicts: {bending: confirm}

- id: norcem-dp3-mesh-fails
  source: "constructed"
  rulebook: norcem-dp3
  kind: ground_slab
  # one layer of bars; above P_u_low the top must stay uncracked
  inputs: {f_ck: 30 MPa, h: 160 mm, c_1: 100 mm, c_2: 100 mm, k_sub: 0.05 N/mm^3, A_s: 393 mm^2, d: 120 mm, N_Ed: 265.2 kN}
  expect:
    P_u: {exact: 259.954 kN}
    P_u_low: {exact: 135.846 kN}
  verdicts: {bending: fail}
