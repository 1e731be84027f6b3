# Worked cases. docs/writing-a-rulebook.md describes the format.

- id: salice-2021-cracking-150-norcem
  source: "Salice, Kraakenes and Fauske 2021, B.1.1 and B.1.2, Table 7.26"
  rulebook: norcem-dp3
  kind: ground_slab
  inputs: {h: 250 mm, c_1: 150 mm, c_2: 150 mm, E_cm: 30.9 GPa, nu_c: 0.2, E_ins: 31 MPa, h_ins: 100 mm, f_ct_fl: 6.0 MPa}
  expect:
    P_cr_1: {printed: 349.228 kN, exact: 307.323 kN, erratum: "the worksheet applies both the factor 0.36 and the term -0.44, which are the same correction; eq. 6.101 has only -0.44"}
    P_cr_2: {printed: 304.258 kN, exact: 304.258 kN}

- id: salice-2021-basalt-char-dafstb-moment-in-norcem
  source: "Salice, Kraakenes and Fauske 2021, B.1.1, Table 7.27"
  rulebook: norcem-dp3
  kind: ground_slab
  inputs: {h: 250 mm, c_1: 150 mm, c_2: 150 mm, E_cm: 30.9 GPa, nu_c: 0.2, E_ins: 31 MPa, h_ins: 100 mm, m_p: 11.229 kN*m/m, m_n: 0 kN*m/m}
  expect:
    P_u: {printed: 86.178 kN, exact: 86.18 kN}

- id: salice-2021-basalt-mean-dafstb-moment-in-norcem
  source: "Salice, Kraakenes and Fauske 2021, B.1.1, Table 7.27"
  rulebook: norcem-dp3
  kind: ground_slab
  inputs: {h: 250 mm, c_1: 150 mm, c_2: 150 mm, E_cm: 30.9 GPa, nu_c: 0.2, E_ins: 31 MPa, h_ins: 100 mm, m_p: 18.539 kN*m/m, m_n: 0 kN*m/m}
  expect:
    P_u: {printed: 142.286 kN, exact: 142.283 kN}

- id: salice-2021-steel-mean-dafstb-moment-in-norcem
  source: "Salice, Kraakenes and Fauske 2021, B.1.2, Table 7.27"
  rulebook: norcem-dp3
  kind: ground_slab
  inputs: {h: 250 mm, c_1: 150 mm, c_2: 150 mm, E_cm: 30.9 GPa, nu_c: 0.2, E_ins: 31 MPa, h_ins: 100 mm, m_p: 38.662 kN*m/m, m_n: 0 kN*m/m}
  expect:
    P_u: {printed: 296.718 kN, exact: 296.722 kN}
