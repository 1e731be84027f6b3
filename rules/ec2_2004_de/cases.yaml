# Worked cases. docs/writing-a-rulebook.md describes the format.

- id: ec2-2004-de-links
  source: "Hochschule Wismar, Baustatik-Wiki, shear design of a T-beam"
  rulebook: ec2-2004-de
  kind: beam
  inputs: {f_ck: 35 MPa, b_w: 300 mm, h: 600 mm, d: 545 mm, z: 475 mm, A_s: 1963 mm^2, A_sw: 100.5 mm^2, s_w: 200 mm,
           V_Ed: 172.67 kN}
  expect:
    V_Rd_cc: {printed: 111.8 kN, exact: 111.87 kN, erratum: "truncated, not rounded"}
    cot_theta_max: {printed: 3.0, exact: 3}
    rho_w_min: {printed: 0.00102, exact: 0.00102719, erratum: "read from a table built on f_ctm rounded to 3.2 MPa; h, A_s and the links of this case are added here"}
    nu_1: {exact: 0.75}
    v_min: {exact: 0.421339 MPa}
    V_Rd_c: {exact: 91.277 kN}
    V_Rd_s: {exact: 311.332 kN}
    V_Rd_max: {exact: 635.906 kN}
    s_l_max: {exact: 300 mm}
