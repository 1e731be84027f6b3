# Worked cases. docs/writing-a-rulebook.md describes the format.

- id: ec2-2004-dk-shear
  source: "Sector (2026-08-22), run on these inputs"
  rulebook: ec2-2004-dk
  kind: beam
  inputs: {f_ck: 55 MPa, b_w: 350 mm, h: 700 mm, d: 640 mm, A_s: 402 mm^2, A_sw: 226 mm^2, s_w: 100 mm}
  expect:
    v_min: {printed: 0.507762 MPa, exact: 0.507762 MPa}
    V_Rd_c: {printed: 113.739 kN, exact: 113.739 kN}
    nu_1: {printed: 0.45, exact: 0.45}
    V_Rd: {printed: 1253.9 kN, exact: 1253.9 kN}
    f_cd: {exact: 37.931 MPa}
    f_ctd: {exact: 1.7353 MPa}
    cot_theta: {exact: 2.31176}
    rho_w_min: {exact: 0.000934441}

- id: ec2-2004-dk-crack-beam
  source: "structuralcodes 0.7.2, fed with x_qp and sigma_s_qp of this case and the Danish k_3"
  rulebook: ec2-2004-dk
  kind: beam
  inputs: {f_ck: 35 MPa, b_w: 350 mm, h: 700 mm, d: 632 mm, A_s: 1963 mm^2, A_s2: 402 mm^2, d_2: 60 mm, phi: 25 mm, s_bar: 72 mm,
           c_nom: 45 mm, phi_w: 10 mm, M_qp: 290 kN*m}
  expect:
    h_c_ef: {printed: 147.646 mm, exact: 147.646 mm}
    eps_sm_cm: {printed: 0.0011386, exact: 0.0011386}
    s_r_max: {printed: 222.432 mm, exact: 222.432 mm}
    w_k: {printed: 0.253261 mm, exact: 0.253261 mm}
    x_qp: {exact: 257.061 mm}
    sigma_s_qp: {exact: 269.057 MPa}
