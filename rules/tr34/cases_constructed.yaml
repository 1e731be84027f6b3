# Invented members. Their numbers come from a separate calculation, and no publication prints them.

- id: tr34-mesh-holds
  source: "constructed"
  rulebook: tr34
  kind: ground_slab
  # one layer of bars; above P_u_low the top must stay uncracked
  inputs: {f_ck: 30 MPa, h: 160 mm, c_1: 100 mm, c_2: 100 mm, k_sub: 0.05 N/mm^3, A_s: 393 mm^2, d: 120 mm, N_Ed: 175.6 kN}
  expect:
    P_u: {exact: 288.269 kN}
    P_u_low: {exact: 179.154 kN}
  verdicts: {bending: pass}

- id: tr34-mesh-needs-its-top
  source: "constructed"
  rulebook: tr34
  kind: ground_slab
  # one layer of bars; above P_u_low the top must stay uncracked
  inputs: {f_ck: 30 MPa, h: 160 mm, c_1: 100 mm, c_2: 100 mm, k_sub: 0.05 N/mm^3, A_s: 393 mm^2, d: 120 mm, N_Ed: 182.7 kN}
  expect:
    P_u: {exact: 288.269 kN}
    P_u_low: {exact: 179.154 kN}
  verdicts: {bending: confirm}

- id: tr34-mesh-fails
  source: "constructed"
  rulebook: tr34
  kind: ground_slab
  # one layer of bars; above P_u_low the top must stay uncracked
  inputs: {f_ck: 30 MPa, h: 160 mm, c_1: 100 mm, c_2: 100 mm, k_sub: 0.05 N/mm^3, A_s: 393 mm^2, d: 120 mm, N_Ed: 294.0 kN}
  expect:
    P_u: {exact: 288.269 kN}
    P_u_low: {exact: 179.154 kN}
  verdicts: {bending: fail}

- id: tr34-polymer
  source: "constructed"
  rulebook: tr34
  kind: ground_slab
  # only steel fibres count in punching
  inputs: {f_ck: 30 MPa, h: 160 mm, c_1: 100 mm, c_2: 100 mm, k_sub: 0.05 N/mm^3, f_R1m: 4.1 MPa, f_R2m: 4.3 MPa, f_R3m: 4.0 MPa, f_R4m: 3.6 MPa, fibre_type: polymer, N_Ed: 100 kN, V_Ed: 10 kN}
  expect:
    P_p_tot: {exact: 132.221 kN}
  verdicts: {bending: pass, punching: pass, shear: out_of_scope}

- id: tr34-plain-slab
  source: "constructed"
  rulebook: tr34
  kind: ground_slab
  # neither fibres nor bars
  inputs: {f_ck: 30 MPa, h: 160 mm, c_1: 100 mm, c_2: 100 mm, k_sub: 0.05 N/mm^3, N_Ed: 50 kN}
  verdicts: {bending: out_of_scope}
