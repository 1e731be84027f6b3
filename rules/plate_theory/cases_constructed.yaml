# Invented members. Their numbers come from a separate calculation, and no publication prints them.

- id: plate-theory-plain-holds
  source: "constructed"
  rulebook: plate-theory
  kind: ground_slab
  # two per cent from the first crack
  inputs: {f_ck: 30 MPa, h: 160 mm, c_1: 100 mm, c_2: 100 mm, k_sub: 0.05 N/mm^3, N_char: 58.6 kN}
  expect:
    P_cr: {exact: 59.8079 kN}
  verdicts: {cracking: pass}

- id: plate-theory-plain-cracks
  source: "constructed"
  rulebook: plate-theory
  kind: ground_slab
  # two per cent from the first crack
  inputs: {f_ck: 30 MPa, h: 160 mm, c_1: 100 mm, c_2: 100 mm, k_sub: 0.05 N/mm^3, N_char: 61.0 kN}
  expect:
    P_cr: {exact: 59.8079 kN}
  verdicts: {cracking: fail}

- id: plate-theory-corner-load
  source: "constructed"
  rulebook: plate-theory
  kind: ground_slab
  # interior loads only
  inputs: {f_ck: 30 MPa, h: 160 mm, c_1: 100 mm, c_2: 100 mm, k_sub: 0.05 N/mm^3, position: corner, N_char: 10 kN, N_Ed: 15 kN}
  verdicts: {cracking: out_of_scope, punching: out_of_scope}
