# Worked cases. docs/writing-a-rulebook.md describes the format.

- id: salice-2021-cracking-150-nb15
  source: "Salice, Kraakenes and Fauske 2021, B.1.1 and B.1.2, Table 7.26"
  rulebook: nb15
  kind: ground_slab
  inputs: {h: 250 mm, c_1: 150 mm, c_2: 150 mm, E_cm: 30.9 GPa, nu_c: 0.2, E_ins: 31 MPa, h_ins: 100 mm, f_ct_fl: 6.0 MPa}
  expect:
    k_sub: {printed: 0.31 N/mm^3, exact: 0.31 N/mm^3}
    D_plate: {printed: 4.2e4 kN*m, exact: 41910.8 kN*m}
    l_e: {printed: 606.375 mm, exact: 606.375 mm}
    r_eq: {printed: 84.628 mm, exact: 84.6284 mm}
    a_mod: {printed: 103.204 mm, exact: 103.204 mm}
    P_cr_1: {printed: 307.63 kN, exact: 307.63 kN}
    P_cr_2: {printed: 254.414 kN, exact: 303.271 kN, erratum: "the worksheet inserts the modified radius; eq. 6.83 and Table 6.8 take the diameter 2 r"}

- id: salice-2021-subgrade-study-4
  source: "Salice, Kraakenes and Fauske 2021, 7.5, Figure 7.26 and 8.2.5"
  rulebook: nb15
  kind: ground_slab
  # the loads are quoted to the nearest 10 kN
  inputs: {h: 250 mm, c_1: 150 mm, c_2: 150 mm, E_cm: 30 GPa, E_ins: 4 MPa, h_ins: 100 mm, f_ct_fl: 5.5 MPa, m_p: 40 kN*m/m, m_n: 0 kN*m/m}
  expect:
    D_plate: {printed: 40690.10 kN*m, exact: 40690.1 kN*m}
    r_eq: {printed: 84.63 mm, exact: 84.6284 mm}
    a_mod: {printed: 103.20 mm, exact: 103.204 mm}
    l_e: {exact: 1004.29 mm}
    P_cr_1: {printed: 2.3e2 kN, exact: 227.916 kN}
    P_cr_2: {exact: 232.469 kN}
    P_u: {printed: 2.8e2 kN, exact: 280.448 kN}

- id: salice-2021-subgrade-study-34
  source: "Salice, Kraakenes and Fauske 2021, 7.5, Figure 7.26 and 8.2.5"
  rulebook: nb15
  kind: ground_slab
  # the loads are quoted to the nearest 10 kN
  inputs: {h: 250 mm, c_1: 150 mm, c_2: 150 mm, E_cm: 30 GPa, E_ins: 34 MPa, h_ins: 100 mm, f_ct_fl: 5.5 MPa, m_p: 40 kN*m/m, m_n: 0 kN*m/m}
  expect:
    D_plate: {printed: 40690.10 kN*m, exact: 40690.1 kN*m}
    r_eq: {printed: 84.63 mm, exact: 84.6284 mm}
    a_mod: {printed: 103.20 mm, exact: 103.204 mm}
    l_e: {exact: 588.169 mm}
    P_cr_1: {printed: 2.9e2 kN, exact: 286.096 kN}
    P_cr_2: {exact: 281.327 kN}
    P_u: {printed: 3.1e2 kN, exact: 309.065 kN}

- id: salice-2021-basalt-nb15
  source: "Salice, Kraakenes and Fauske 2021, B.1.1, Tables 7.22, 7.24, 7.25 and 7.27"
  rulebook: nb15
  kind: ground_slab
  # the 1.25 and the 1.0 MPa threshold are switched off, as in the worksheet
  inputs: {h: 250 mm, c_1: 150 mm, c_2: 150 mm, E_cm: 30.9 GPa, nu_c: 0.2, E_ins: 31 MPa, h_ins: 100 mm, b_w: 2000 mm, L_foot: 2000 mm, f_ck: 54.2 MPa, gamma_cf: 1.0, gamma_c: 1.0, m_n: 0 kN*m/m, f_R3m: 1.56 MPa, limit_state: service, gamma_cf_v: 1.0, f_ftm_min: 0 MPa}
  expect:
    d_v: {printed: 250 mm, exact: 250 mm}
    k: {printed: 1.894, exact: 1.89443}
    v_min: {printed: 0.672 MPa, exact: 0.671869 MPa}
    v_Rd_c: {printed: 0.672 MPa, exact: 0.671869 MPa}
    u_1: {printed: 3741.6 mm, exact: 3741.59 mm}
    A_i: {printed: 1107898.2 mm^2, exact: 1.1079e+06 mm^2}
    f_ftm_prism: {printed: 0.577 MPa, exact: 0.5772 MPa}
    f_ftm_floor: {printed: 0.433 MPa, exact: 0.4329 MPa}
    f_ftd_floor: {printed: 0.404 MPa, exact: 0.30303 MPa, erratum: "the worksheet multiplies 0.7 by the prism value; the definition under eq. 6.75 takes the floor value"}
    m_fib: {printed: 10.823 kN*m/m, exact: 10.8225 kN*m/m}
    v_Rd_cs: {printed: 0.594 MPa, exact: 0.594246 MPa}
    P_p: {printed: 555.857 kN, exact: 555.857 kN}
    P_p_tot: {printed: 768.793 kN, exact: 768.793 kN}
    P_u: {printed: 83.06 kN, exact: 83.0603 kN}

- id: salice-2021-steel-nb15
  source: "Salice, Kraakenes and Fauske 2021, B.1.2, Tables 7.22, 7.24, 7.25 and 7.27"
  rulebook: nb15
  kind: ground_slab
  # the 1.25 and the 1.0 MPa threshold are switched off, as in the worksheet
  inputs: {h: 250 mm, c_1: 150 mm, c_2: 150 mm, E_cm: 30.9 GPa, nu_c: 0.2, E_ins: 31 MPa, h_ins: 100 mm, b_w: 2000 mm, L_foot: 2000 mm, f_ck: 54.2 MPa, gamma_cf: 1.0, gamma_c: 1.0, m_n: 0 kN*m/m, f_R3m: 3.30 MPa, limit_state: service, gamma_cf_v: 1.0, f_ftm_min: 0 MPa}
  expect:
    d_v: {printed: 250 mm, exact: 250 mm}
    k: {printed: 1.894, exact: 1.89443}
    v_min: {printed: 0.672 MPa, exact: 0.671869 MPa}
    v_Rd_c: {printed: 0.672 MPa, exact: 0.671869 MPa}
    u_1: {printed: 3741.6 mm, exact: 3741.59 mm}
    A_i: {printed: 1107898.2 mm^2, exact: 1.1079e+06 mm^2}
    f_ftm_prism: {printed: 1.221 MPa, exact: 1.221 MPa}
    f_ftm_floor: {printed: 0.916 MPa, exact: 0.91575 MPa}
    f_ftd_floor: {printed: 0.855 MPa, exact: 0.641025 MPa, erratum: "the worksheet multiplies 0.7 by the prism value; the definition under eq. 6.75 takes the floor value"}
    m_fib: {printed: 22.894 kN*m/m, exact: 22.8937 kN*m/m}
    v_Rd_cs: {printed: 0.695 MPa, exact: 0.695015 MPa}
    P_p: {printed: 650.116 kN, exact: 650.116 kN}
    P_p_tot: {printed: 899.16 kN, exact: 899.16 kN}
    P_u: {printed: 175.704 kN, exact: 175.704 kN}

- id: salice-2021-steel-nb15-threshold
  source: "Salice, Kraakenes and Fauske 2021, B.1.2, Tables 7.24 and 7.25"
  rulebook: nb15
  kind: ground_slab
  inputs: {h: 250 mm, c_1: 150 mm, c_2: 150 mm, E_cm: 30.9 GPa, nu_c: 0.2, E_ins: 31 MPa, h_ins: 100 mm, b_w: 2000 mm, L_foot: 2000 mm, f_ck: 54.2 MPa, gamma_cf: 1.0, gamma_c: 1.0, m_n: 0 kN*m/m, f_R3m: 3.30 MPa, limit_state: service, gamma_cf_v: 1.0}
  expect:
    v_Rd_cf: {exact: 0 MPa}
    v_Rd_cs: {printed: 0.695 MPa, exact: 0.503902 MPa, erratum: "f_ftm_floor is below the 1.0 MPa that 6.5.2 requires, yet the worksheet counts the fibres"}
    P_p: {printed: 650.116 kN, exact: 471.349 kN, erratum: "f_ftm_floor is below the 1.0 MPa that 6.5.2 requires, yet the worksheet counts the fibres"}
    P_p_tot: {printed: 899.16 kN, exact: 651.912 kN, erratum: "f_ftm_floor is below the 1.0 MPa that 6.5.2 requires, yet the worksheet counts the fibres"}

- id: salice-2021-basalt-char-nb38-moment-in-nb15
  source: "Salice, Kraakenes and Fauske 2021, B.1.1, Table 7.27"
  rulebook: nb15
  kind: ground_slab
  inputs: {h: 250 mm, c_1: 150 mm, c_2: 150 mm, E_cm: 30.9 GPa, nu_c: 0.2, E_ins: 31 MPa, h_ins: 100 mm, m_p: 10.787 kN*m/m, m_n: 0 kN*m/m}
  expect:
    P_u: {printed: 82.79 kN, exact: 82.7878 kN}

- id: salice-2021-basalt-char-tr34-moment-in-nb15
  source: "Salice, Kraakenes and Fauske 2021, B.1.1, Table 7.27"
  rulebook: nb15
  kind: ground_slab
  inputs: {h: 250 mm, c_1: 150 mm, c_2: 150 mm, E_cm: 30.9 GPa, nu_c: 0.2, E_ins: 31 MPa, h_ins: 100 mm, m_p: 13.109 kN*m/m, m_n: 0 kN*m/m}
  expect:
    P_u: {printed: 100.612 kN, exact: 100.609 kN}

- id: salice-2021-basalt-mean-nb38-moment-in-nb15
  source: "Salice, Kraakenes and Fauske 2021, B.1.1, Table 7.27"
  rulebook: nb15
  kind: ground_slab
  inputs: {h: 250 mm, c_1: 150 mm, c_2: 150 mm, E_cm: 30.9 GPa, nu_c: 0.2, E_ins: 31 MPa, h_ins: 100 mm, m_p: 17.814 kN*m/m, m_n: 0 kN*m/m}
  expect:
    P_u: {printed: 136.72 kN, exact: 136.718 kN}

- id: salice-2021-basalt-mean-tr34-moment-in-nb15
  source: "Salice, Kraakenes and Fauske 2021, B.1.1, Table 7.27"
  rulebook: nb15
  kind: ground_slab
  inputs: {h: 250 mm, c_1: 150 mm, c_2: 150 mm, E_cm: 30.9 GPa, nu_c: 0.2, E_ins: 31 MPa, h_ins: 100 mm, m_p: 21.886 kN*m/m, m_n: 0 kN*m/m}
  expect:
    P_u: {printed: 167.973 kN, exact: 167.97 kN}

- id: salice-2021-steel-mean-nb38-moment-in-nb15
  source: "Salice, Kraakenes and Fauske 2021, B.1.2, Table 7.27"
  rulebook: nb15
  kind: ground_slab
  inputs: {h: 250 mm, c_1: 150 mm, c_2: 150 mm, E_cm: 30.9 GPa, nu_c: 0.2, E_ins: 31 MPa, h_ins: 100 mm, m_p: 37.17 kN*m/m, m_n: 0 kN*m/m}
  expect:
    P_u: {printed: 285.268 kN, exact: 285.271 kN}

- id: salice-2021-steel-mean-tr34-moment-in-nb15
  source: "Salice, Kraakenes and Fauske 2021, B.1.2, Table 7.27"
  rulebook: nb15
  kind: ground_slab
  inputs: {h: 250 mm, c_1: 150 mm, c_2: 150 mm, E_cm: 30.9 GPa, nu_c: 0.2, E_ins: 31 MPa, h_ins: 100 mm, m_p: 36.854 kN*m/m, m_n: 0 kN*m/m}
  expect:
    P_u: {printed: 282.849 kN, exact: 282.846 kN}

- id: salice-2021-bars-nb15
  source: "Salice, Kraakenes and Fauske 2021, B.1.3, Table 7.27"
  rulebook: nb15
  kind: ground_slab
  inputs: {h: 250 mm, c_1: 120 mm, c_2: 120 mm, E_cm: 30.9 GPa, nu_c: 0.2, E_ins: 31 MPa, h_ins: 100 mm, b_w: 2000 mm, A_s: 2513.27 mm^2, d: 184 mm, f_yk: 500 MPa, gamma_s: 1.0, m_n: 0 kN*m/m}
  expect:
    m_p: {printed: 109.83 kN*m/m, exact: 109.83 kN*m/m}
    P_u: {printed: 806.133 kN, exact: 806.132 kN}

- id: salice-2021-design-floor-nb15
  source: "Salice, Kraakenes and Fauske 2021, constructed inputs, 6.5"
  rulebook: nb15
  kind: ground_slab
  inputs: {h: 160 mm, c_1: 100 mm, c_2: 100 mm, E_cm: 33 GPa, k_sub: 0.05 N/mm^3, f_ck: 30 MPa, f_ct_fl: 4.2 MPa, f_R1m: 4.1 MPa, f_R2m: 4.3 MPa, f_R3m: 4.0 MPa, f_R4m: 3.6 MPa, N_char: 60 kN, N_Ed: 150 kN}
  expect:
    k_sub: {exact: 0.05 N/mm^3}
    l_e: {exact: 696.006 mm}
    a_mod: {exact: 67.1941 mm}
    w_slab: {exact: 0.309646 mm}
    sigma_max: {exact: 3.61882 MPa}
    m_max: {exact: 14.9731 kN*m/m}
    P_cr_1: {exact: 69.6359 kN}
    P_cr_2: {exact: 71.8086 kN}
    f_ftm_floor: {exact: 1.11 MPa}
    f_ftd_floor: {exact: 0.518 MPa}
    m_fib: {exact: 11.3664 kN*m/m}
    m_n: {exact: 17.92 kN*m/m}
    P_u: {exact: 204.206 kN}
    m_p_req: {exact: 3.59237 kN*m/m}
    V_Rd_cf: {exact: 49.728 kN}
    v_Rd_c: {exact: 0.542218 MPa}
    v_Rd_cf: {exact: 0.1092 MPa}
    v_Rd_cs: {exact: 0.515863 MPa}
    u_1: {exact: 2410.62 mm}
    P_p_tot: {exact: 198.968 kN}

- id: salice-2021-design-floor-nb15-service
  source: "Salice, Kraakenes and Fauske 2021, constructed inputs, eq. 6.74"
  rulebook: nb15
  kind: ground_slab
  inputs: {h: 160 mm, c_1: 100 mm, c_2: 100 mm, E_cm: 33 GPa, k_sub: 0.05 N/mm^3, f_ck: 30 MPa, f_ct_fl: 4.2 MPa, f_R1m: 4.1 MPa, f_R2m: 4.3 MPa, f_R3m: 4.0 MPa, f_R4m: 3.6 MPa, N_char: 60 kN, N_Ed: 150 kN, limit_state: service}
  expect:
    v_Rd_cf: {exact: 0.1872 MPa}
    v_Rd_cs: {exact: 0.593863 MPa}
    P_p_tot: {exact: 229.053 kN}

- id: nb15-small-slab
  source: "constructed"
  rulebook: nb15
  kind: ground_slab
  # too small for a hogging ring
  inputs: {h: 250 mm, c_1: 150 mm, c_2: 150 mm, E_cm: 30.9 GPa, k_sub: 0.31 N/mm^3, f_ck: 54.2 MPa, f_ct_fl: 6.0 MPa, f_R1m: 3.12 MPa, f_R2m: 2.44 MPa, f_R3m: 1.56 MPa, f_R4m: 1.17 MPa, b_w: 2000 mm, L_foot: 2000 mm, N_Ed: 500 kN}
  expect:
    m_n: {exact: 0 kN*m/m}
    P_u: {exact: 83.0603 kN}
  verdicts: {bending: fail}

- id: nb15-leans-on-hogging
  source: "constructed"
  rulebook: nb15
  kind: ground_slab
  # passes only with the full cracking moment as m_n
  inputs: {h: 160 mm, c_1: 100 mm, c_2: 100 mm, E_cm: 33 GPa, k_sub: 0.05 N/mm^3, f_ck: 30 MPa, f_R1m: 4.1 MPa, f_R2m: 4.3 MPa, f_R3m: 4.0 MPa, f_R4m: 3.6 MPa, N_Ed: 170 kN}
  expect:
    f_ct_fl: {exact: 4.17091 MPa}
    m_n: {exact: 17.7959 kN*m/m}
    P_u: {exact: 203.341 kN}
    P_u_low: {exact: 158.51 kN}
  verdicts: {bending: confirm}

- id: nb15-plain-slab
  source: "constructed"
  rulebook: nb15
  kind: ground_slab
  # first cracking decides for a plain slab
  inputs: {h: 250 mm, c_1: 150 mm, c_2: 150 mm, E_cm: 30.9 GPa, k_sub: 0.31 N/mm^3, f_ck: 54.2 MPa, f_ct_fl: 6.0 MPa, N_char: 330 kN, N_Ed: 450 kN}
  expect:
    P_cr: {exact: 303.271 kN}
  verdicts: {cracking: fail, bending: not_checked}

- id: nb15-characteristic-only
  source: "constructed"
  rulebook: nb15
  kind: ground_slab
  # characteristic strengths stand in for the means
  inputs: {h: 160 mm, c_1: 100 mm, c_2: 100 mm, E_cm: 33 GPa, k_sub: 0.05 N/mm^3, f_ck: 30 MPa, f_R1k: 3.0 MPa, f_R3k: 2.7 MPa, N_Ed: 90 kN}
  expect:
    m_fib: {exact: 7.67232 kN*m/m}
    P_u_low: {exact: 106.994 kN}
  verdicts: {bending: pass}

- id: nb15-no-relief-outside
  source: "constructed"
  rulebook: nb15
  kind: ground_slab
  # the perimeter does not fit the slab
  inputs: {h: 250 mm, c_1: 200 mm, c_2: 200 mm, E_cm: 33 GPa, k_sub: 0.05 N/mm^3, f_ck: 30 MPa, f_R1m: 4.1 MPa, f_R2m: 4.3 MPa, f_R3m: 4.0 MPa, f_R4m: 3.6 MPa, L_foot: 1200 mm, N_Ed: 600 kN}
  expect:
    P_p: {exact: 484.267 kN}
    P_p_tot: {exact: 484.267 kN}
    P_face: {exact: 718.08 kN}
  verdicts: {punching: fail}

- id: nb15-cracked-floor
  source: "constructed"
  rulebook: nb15
  kind: ground_slab
  # a ductile floor may crack underneath
  inputs: {h: 160 mm, c_1: 100 mm, c_2: 100 mm, E_cm: 33 GPa, k_sub: 0.05 N/mm^3, f_ck: 30 MPa, f_R1m: 4.1 MPa, f_R2m: 4.3 MPa, f_R3m: 4.0 MPa, f_R4m: 3.6 MPa, f_ct_fl: 4.2 MPa, N_char: 75 kN, N_Ed: 112 kN, V_Ed: 40 kN}
  expect:
    P_cr: {exact: 69.6359 kN}
    V_Rd: {exact: 49.728 kN}
  verdicts: {bending: pass, punching: pass, shear: pass, cracking: not_checked}
