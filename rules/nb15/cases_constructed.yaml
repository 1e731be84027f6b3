# Invented members. Their numbers come from a separate calculation, and no publication prints them.

- id: nb15-plain-holds
  source: "constructed"
  rulebook: nb15
  kind: ground_slab
  # two per cent from the first crack
  inputs: {f_ck: 30 MPa, h: 160 mm, c_1: 100 mm, c_2: 100 mm, k_sub: 0.05 N/mm^3, N_char: 67.8 kN}
  expect:
    P_cr: {exact: 69.1855 kN}
  verdicts: {cracking: pass}

- id: nb15-plain-cracks
  source: "constructed"
  rulebook: nb15
  kind: ground_slab
  # two per cent from the first crack
  inputs: {f_ck: 30 MPa, h: 160 mm, c_1: 100 mm, c_2: 100 mm, k_sub: 0.05 N/mm^3, N_char: 70.6 kN}
  expect:
    P_cr: {exact: 69.1855 kN}
  verdicts: {cracking: fail}

- id: nb15-corner-load
  source: "constructed"
  rulebook: nb15
  kind: ground_slab
  # interior loads only
  inputs: {f_ck: 30 MPa, h: 160 mm, c_1: 100 mm, c_2: 100 mm, k_sub: 0.05 N/mm^3, position: corner, N_char: 10 kN, N_Ed: 15 kN}
  verdicts: {cracking: out_of_scope, punching: out_of_scope}

- id: nb15-mesh-holds
  source: "constructed"
  rulebook: nb15
  kind: ground_slab
  # one layer of bars; above P_u_low the top must stay uncracked
  inputs: {f_ck: 30 MPa, h: 160 mm, c_1: 100 mm, c_2: 100 mm, k_sub: 0.05 N/mm^3, A_s: 393 mm^2, d: 120 mm, N_Ed: 133.1 kN}
  expect:
    P_u: {exact: 259.954 kN}
    P_u_low: {exact: 135.846 kN}
  verdicts: {bending: pass}

- id: nb15-mesh-needs-its-top
  source: "constructed"
  rulebook: nb15
  kind: ground_slab
  # one layer of bars; above P_u_low the top must stay uncracked
  inputs: {f_ck: 30 MPa, h: 160 mm, c_1: 100 mm, c_2: 100 mm, k_sub: 0.05 N/mm^3, A_s: 393 mm^2, d: 120 mm, N_Ed: 138.6 kN}
  expect:
    P_u: {exact: 259.954 kN}
    P_u_low: {exact: 135.846 kN}
  verdicts: {bending: confirm}

- id: nb15-mesh-fails
  source: "constructed"
  rulebook: nb15
  kind: ground_slab
  # one layer of bars; above P_u_low the top must stay uncracked
  inputs: {f_ck: 30 MPa, h: 160 mm, c_1: 100 mm, c_2: 100 mm, k_sub: 0.05 N/mm^3, A_s: 393 mm^2, d: 120 mm, N_Ed: 265.2 kN}
  expect:
    P_u: {exact: 259.954 kN}
    P_u_low: {exact: 135.846 kN}
  verdicts: {bending: fail}

- id: nb15-shear-with-bars
  source: "constructed"
  rulebook: nb15
  kind: ground_slab
  # the concrete and the fibres add
  inputs: {f_ck: 30 MPa, h: 160 mm, c_1: 100 mm, c_2: 100 mm, k_sub: 0.05 N/mm^3, f_R1m: 4.1 MPa, f_R2m: 4.3 MPa, f_R3m: 4.0 MPa, f_R4m: 3.6 MPa, A_s: 1200 mm^2, d: 120 mm, V_Ed: 142 kN}
  expect:
    V_Rd: {exact: 139.216 kN}
  verdicts: {shear: fail}

- id: nb15-polymer
  source: "constructed"
  rulebook: nb15
  kind: ground_slab
  # fibres other than steel must be confirmed in shear
  inputs: {f_ck: 30 MPa, h: 160 mm, c_1: 100 mm, c_2: 100 mm, k_sub: 0.05 N/mm^3, f_R1m: 4.1 MPa, f_R2m: 4.3 MPa, f_R3m: 4.0 MPa, f_R4m: 3.6 MPa, fibre_type: polymer, N_Ed: 100 kN, V_Ed: 20 kN}
  verdicts: {bending: pass, punching: confirm, shear: confirm}

- id: nb15-service-punching
  source: "constructed"
  rulebook: nb15
  kind: ground_slab
  # in service the perimeter takes N_char, and the face N_Ed
  inputs: {f_ck: 30 MPa, h: 160 mm, c_1: 100 mm, c_2: 100 mm, k_sub: 0.05 N/mm^3, f_R1m: 4.1 MPa, f_R2m: 4.3 MPa, f_R3m: 4.0 MPa, f_R4m: 3.6 MPa, limit_state: service, N_char: 150 kN, N_Ed: 220 kN}
  expect:
    P_face: {exact: 229.786 kN}
  verdicts: {punching: pass}

- id: nb15-wide-load-on-a-plain-slab
  source: "constructed"
  rulebook: nb15
  kind: ground_slab
  # the formula's stress tends to 0 as the loaded area grows
  inputs: {f_ck: 30 MPa, h: 100 mm, k_sub: 0.35 N/mm^3, c_1: 600 mm, c_2: 600 mm, N_char: 250 kN}
  expect:
    l_e: {exact: 300.406 mm}
  verdicts: {cracking: confirm}

- id: nb15-wide-load-on-a-ductile-slab
  source: "constructed"
  rulebook: nb15
  kind: ground_slab
  # r_eq exceeds l_e
  inputs: {f_ck: 30 MPa, h: 100 mm, k_sub: 0.35 N/mm^3, c_1: 600 mm, c_2: 600 mm, m_p: 10 kN*m/m, m_n: 0 kN*m/m, N_Ed: 100 kN}
  expect:
    P_u: {exact: 195.222 kN}
  verdicts: {bending: confirm}
