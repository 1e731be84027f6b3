# Worked cases. docs/writing-a-rulebook.md describes the format.

- id: salice-2021-cracking-150-timoshenko
  source: "Salice, Kraakenes and Fauske 2021, B.1.1 and B.1.2, Table 7.26"
  rulebook: plate-theory
  kind: ground_slab
  inputs: {h: 250 mm, c_1: 150 mm, c_2: 150 mm, E_cm: 30.9 GPa, nu_c: 0.2, E_ins: 31 MPa, h_ins: 100 mm, f_ct_fl: 6.0 MPa}
  expect:
    P_cr_1: {printed: 274.642 kN, exact: 274.642 kN}
    P_cr_2: {printed: 366.943 kN, exact: 254.286 kN, erratum: "the worksheet evaluates log(l/u) to base 10; the expression needs the natural logarithm"}

- id: salice-2021-design-floor-timoshenko
  source: "Salice, Kraakenes and Fauske 2021, constructed inputs, 6.7"
  rulebook: plate-theory
  kind: ground_slab
  inputs: {h: 160 mm, c_1: 100 mm, c_2: 100 mm, E_cm: 33 GPa, k_sub: 0.05 N/mm^3, f_ck: 30 MPa, f_ct_fl: 4.2 MPa, f_R1m: 4.1 MPa, f_R2m: 4.3 MPa, f_R3m: 4.0 MPa, f_R4m: 3.6 MPa, N_char: 60 kN, N_Ed: 150 kN}
  expect:
    w_slab: {exact: 0.309646 mm}
    sigma_max: {exact: 3.962 MPa}
    m_max: {exact: 17.8602 kN*m/m}
    P_cr_1: {exact: 63.6043 kN}
    P_cr_2: {exact: 60.201 kN}
