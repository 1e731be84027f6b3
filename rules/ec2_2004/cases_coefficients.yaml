# Cases for the numbers that no other case would notice if they were wrong. A separate calculation gave their values.

- id: ec2-2004-creep-cement-s-150
  source: "constructed"
  kind: beam
  inputs: {f_ck: 20 MPa, cement_class: S, RH: 0.8, h_0: 150 mm, t_0: 3 day, t_s: 1 day, t_age: 100 day}
  expect:
    beta_H: {exact: 582.911}
    phi_0: {exact: 3.86202}
    phi_t: {exact: 2.15333}
    k_h: {exact: 0.925}
    eps_cd: {exact: 0.00013046}

- id: ec2-2004-creep-cement-r-250
  source: "constructed"
  kind: beam
  inputs: {f_ck: 40 MPa, cement_class: R, RH: 0.9, h_0: 250 mm, t_0: 7 day, t_s: 1 day, t_age: 365 day}
  expect:
    beta_H: {exact: 1280.87}
    phi_0: {exact: 1.46909}
    phi_t: {exact: 0.930785}
    k_h: {exact: 0.8}
    eps_cd: {exact: 0.000103353}

- id: ec2-2004-creep-cement-s-400
  source: "constructed"
  kind: beam
  inputs: {f_ck: 30 MPa, cement_class: S, RH: 0.5, h_0: 400 mm, t_0: 1 day, t_s: 1 day}
  expect:
    beta_H: {exact: 839.99}
    phi_0: {exact: 4.53179}
    phi_t: {exact: 4.47102}
    k_h: {exact: 0.725}
    eps_cd: {exact: 0.000275657}

- id: ec2-2004-creep-strong-concrete
  source: "constructed"
  kind: beam
  inputs: {f_ck: 50 MPa, RH: 0.7, h_0: 120 mm}
  expect: {beta_H: {exact: 382.009}}

- id: ec2-2004-just-above-c50
  source: "constructed"
  kind: beam
  inputs: {f_ck: 52 MPa, delta_red: 0.9}
  expect:
    f_ctm: {exact: 4.12533 MPa}
    eps_c2: {exact: 0.00212273}
    eps_cu2: {exact: 0.0033298}
    n_par: {exact: 1.88792}
    xi_u_lim: {exact: 0.28223}
    delta_red_min: {exact: 0.7}

- id: ec2-2004-redistribution-class-a
  source: "constructed"
  kind: beam
  inputs: {steel_ductility: A}
  expect: {delta_red_min: {exact: 0.8}}

- id: ec2-2004-above-c90
  source: "constructed"
  kind: beam
  inputs: {f_ck: 92 MPa, b_w: 300 mm, h: 500 mm, d: 450 mm, A_s: 900 mm^2, V_Ed: 10 kN}
  verdicts: {shear: out_of_scope}

- id: ec2-2004-c12
  source: "constructed"
  kind: beam
  inputs: {f_ck: 12 MPa, b_w: 300 mm, h: 500 mm, d: 450 mm, A_s: 900 mm^2, V_Ed: 10 kN}
  verdicts: {shear: pass}

- id: ec2-2004-second-moment-two-flanges
  source: "constructed"
  kind: beam
  inputs: {b_w: 300 mm, h: 600 mm, b_eff: 1200 mm, h_f: 120 mm, b_eff_t: 600 mm, h_ft: 150 mm}
  expect: {I_c: {exact: 1.33637e+10 mm^4}}

- id: ec2-2004-anchorage-bent-wide-cover
  source: "constructed"
  kind: bar
  inputs: {f_ck: 30 MPa, phi: 20 mm, sigma_sd: 400 MPa, bar_shape: bent, c_s: 300 mm, c_x: 130 mm, c_y: 130 mm}
  expect: {alpha_1: {exact: 0.7}, alpha_2: {exact: 0.7}, alpha_5: {exact: 1}, alpha_3: {exact: 1}}

- id: ec2-2004-anchorage-bent-just-covered
  source: "constructed"
  kind: bar
  inputs: {f_ck: 30 MPa, phi: 20 mm, sigma_sd: 400 MPa, bar_shape: bent, c_s: 300 mm, c_x: 61 mm, c_y: 61 mm, K_tr: 0.1, in_beam: true}
  expect: {alpha_1: {exact: 0.7}, alpha_3: {exact: 1}}

- id: ec2-2004-anchorage-some-links
  source: "constructed"
  kind: bar
  inputs: {f_ck: 30 MPa, phi: 20 mm, sigma_sd: 400 MPa, K_tr: 0.1, phi_tr: 10 mm, s_tr: 100 mm, in_beam: true}
  expect: {lambda_tr: {exact: 1.39404}, alpha_3: {exact: 0.860596}}

- id: ec2-2004-anchorage-many-links
  source: "constructed"
  kind: bar
  inputs: {f_ck: 30 MPa, phi: 20 mm, sigma_sd: 400 MPa, K_tr: 0.1, phi_tr: 16 mm, s_tr: 50 mm, in_beam: true}
  expect: {lambda_tr: {exact: 8.16748}, alpha_3: {exact: 0.7}}

- id: ec2-2004-anchorage-least-in-compression
  source: "constructed"
  kind: bar
  inputs: {f_ck: 30 MPa, phi: 20 mm, sigma_sd: 400 MPa, bar_force: compression}
  expect: {l_b_min: {exact: 394.569 mm}}

- id: ec2-2004-imperfection-unbraced-6-m
  source: "constructed"
  kind: column
  inputs: {l_0: 8 m, L: 6 m, braced: false, N_Ed: 1000 kN}
  expect: {e_i: {exact: 16.3299 mm}}

- id: ec2-2004-imperfection-unbraced-3-m
  source: "constructed"
  kind: column
  inputs: {l_0: 8 m, L: 3 m, braced: false, N_Ed: 1000 kN}
  expect: {e_i: {exact: 20 mm}}

- id: ec2-2004-double-curvature
  source: "constructed"
  kind: column
  inputs: {l_0: 4 m, braced: true, N_Ed: 1000 kN, M_02: 200 kN*m, M_01: -200 kN*m}
  expect: {M_0Ed: {exact: 84 kN*m}}

- id: ec2-2004-column-links-thick-bars
  source: "constructed"
  kind: column
  inputs: {b_w: 600 mm, h: 600 mm, phi: 32 mm}
  expect: {phi_w_min: {exact: 8 mm}, s_cl_max: {exact: 400 mm}}

- id: ec2-2004-deep-beam-legs
  source: "constructed"
  kind: beam
  inputs: {d: 1000 mm}
  expect: {s_t_max: {exact: 600 mm}}

- id: ec2-2004-thin-slab-spacing
  source: "constructed"
  kind: slab
  inputs: {h: 110 mm, d: 85 mm}
  expect: {s_t_max: {exact: 127.5 mm}, s_slab_max: {exact: 330 mm}, s_slab_peak: {exact: 220 mm}}

- id: ec2-2004-punching-oblong-450
  source: "constructed"
  kind: slab_column
  inputs: {c_1: 450 mm, c_2: 300 mm, d_x: 200 mm, d_y: 200 mm, V_Ed: 500 kN, M_Ed_x: 50 kN*m}
  expect: {k_beta: {exact: 0.65}, beta: {exact: 1.15512}}

- id: ec2-2004-punching-oblong-750
  source: "constructed"
  kind: slab_column
  inputs: {c_1: 750 mm, c_2: 300 mm, d_x: 200 mm, d_y: 200 mm, V_Ed: 500 kN, M_Ed_x: 50 kN*m}
  expect: {k_beta: {exact: 0.75}, beta: {exact: 1.14858}}

- id: ec2-2004-punching-round-two-moments
  source: "constructed"
  kind: slab_column
  inputs: {D_col: 400 mm, d_x: 200 mm, d_y: 200 mm, V_Ed: 500 kN, M_Ed_x: 50 kN*m, M_Ed_y: 30 kN*m, s_r: 140 mm}
  expect: {beta: {exact: 1.18318}, s_0: {exact: 70 mm}, s_0_max: {exact: 100 mm}}

- id: ec2-2004-span-cantilever-flanged
  source: "constructed"
  kind: beam
  inputs: {f_ck: 30 MPa, b_w: 300 mm, h: 500 mm, d: 450 mm, A_s: 900 mm^2, b_eff: 920 mm, h_f: 100 mm, support: cantilever}
  expect: {l_d_lim: {exact: 5.68}}

- id: ec2-2004-span-long-partitions
  source: "constructed"
  kind: slab
  inputs: {f_ck: 30 MPa, b_w: 1000 mm, d: 300 mm, A_s: 1200 mm^2, L: 10 m, partitions: true}
  expect: {l_d_lim: {exact: 18.3285}}

- id: ec2-2004-span-flat-slab-partitions
  source: "constructed"
  kind: slab
  inputs: {f_ck: 30 MPa, b_w: 1000 mm, d: 300 mm, A_s: 1200 mm^2, L: 10 m, partitions: true, support: flat_slab}
  expect: {l_d_lim: {exact: 26.7073}}

- id: ec2-2004-cover-s1-x0
  source: "constructed"
  kind: slab
  inputs: {f_ck: 30 MPa, exposure_class: X0, quality_control: true}
  expect: {structural_class: {exact: 1}, c_min_dur: {exact: 10 mm}}

- id: ec2-2004-cover-s1-xc1
  source: "constructed"
  kind: slab
  inputs: {f_ck: 30 MPa, exposure_class: XC1, quality_control: true}
  expect: {structural_class: {exact: 1}, c_min_dur: {exact: 10 mm}}

- id: ec2-2004-cover-s1-xc3
  source: "constructed"
  kind: slab
  inputs: {f_ck: 35 MPa, exposure_class: XC3, quality_control: true}
  expect: {structural_class: {exact: 1}, c_min_dur: {exact: 10 mm}}

- id: ec2-2004-cover-s1-xc4
  source: "constructed"
  kind: slab
  inputs: {f_ck: 40 MPa, exposure_class: XC4, quality_control: true}
  expect: {structural_class: {exact: 1}, c_min_dur: {exact: 15 mm}}

- id: ec2-2004-cover-s1-xd1
  source: "constructed"
  kind: slab
  inputs: {f_ck: 40 MPa, exposure_class: XD1, quality_control: true}
  expect: {structural_class: {exact: 1}, c_min_dur: {exact: 20 mm}}

- id: ec2-2004-cover-s1-xd3
  source: "constructed"
  kind: slab
  inputs: {f_ck: 45 MPa, exposure_class: XD3, quality_control: true}
  expect: {structural_class: {exact: 1}, c_min_dur: {exact: 30 mm}}

- id: ec2-2004-cover-s2-x0
  source: "constructed"
  kind: slab
  inputs: {f_ck: 25 MPa, exposure_class: X0, quality_control: true}
  expect: {structural_class: {exact: 2}, c_min_dur: {exact: 10 mm}}

- id: ec2-2004-cover-s2-xc1
  source: "constructed"
  kind: slab
  inputs: {f_ck: 25 MPa, exposure_class: XC1, quality_control: true}
  expect: {structural_class: {exact: 2}, c_min_dur: {exact: 10 mm}}

- id: ec2-2004-cover-s2-xc3
  source: "constructed"
  kind: slab
  inputs: {f_ck: 25 MPa, exposure_class: XC3, quality_control: true}
  expect: {structural_class: {exact: 2}, c_min_dur: {exact: 15 mm}}

- id: ec2-2004-cover-s2-xc4
  source: "constructed"
  kind: slab
  inputs: {f_ck: 25 MPa, exposure_class: XC4, quality_control: true}
  expect: {structural_class: {exact: 2}, c_min_dur: {exact: 20 mm}}

- id: ec2-2004-cover-s2-xd2
  source: "constructed"
  kind: slab
  inputs: {f_ck: 25 MPa, exposure_class: XD2, quality_control: true}
  expect: {structural_class: {exact: 2}, c_min_dur: {exact: 30 mm}}

- id: ec2-2004-cover-s3-x0
  source: "constructed"
  kind: beam
  inputs: {f_ck: 25 MPa, exposure_class: X0, quality_control: true}
  expect: {structural_class: {exact: 3}, c_min_dur: {exact: 10 mm}}

- id: ec2-2004-cover-s4-xc1
  source: "constructed"
  kind: beam
  inputs: {f_ck: 25 MPa, exposure_class: XC1}
  expect: {structural_class: {exact: 4}, c_min_dur: {exact: 15 mm}}

- id: ec2-2004-cover-s5-x0
  source: "constructed"
  kind: beam
  inputs: {f_ck: 25 MPa, exposure_class: X0, design_life: 100 year, quality_control: true}
  expect: {structural_class: {exact: 5}, c_min_dur: {exact: 15 mm}}

- id: ec2-2004-cover-s5-xc1
  source: "constructed"
  kind: beam
  inputs: {f_ck: 25 MPa, exposure_class: XC1, design_life: 100 year, quality_control: true}
  expect: {structural_class: {exact: 5}, c_min_dur: {exact: 20 mm}}

- id: ec2-2004-cover-s5-xc4
  source: "constructed"
  kind: beam
  inputs: {f_ck: 25 MPa, exposure_class: XC4, design_life: 100 year, quality_control: true}
  expect: {structural_class: {exact: 5}, c_min_dur: {exact: 35 mm}}

- id: ec2-2004-cover-s6-x0
  source: "constructed"
  kind: beam
  inputs: {f_ck: 25 MPa, exposure_class: X0, design_life: 100 year}
  expect: {structural_class: {exact: 6}, c_min_dur: {exact: 20 mm}}

- id: ec2-2004-cover-s6-xc1
  source: "constructed"
  kind: beam
  inputs: {f_ck: 25 MPa, exposure_class: XC1, design_life: 100 year}
  expect: {structural_class: {exact: 6}, c_min_dur: {exact: 25 mm}}

- id: ec2-2004-cover-s6-xc4
  source: "constructed"
  kind: beam
  inputs: {f_ck: 25 MPa, exposure_class: XC4, design_life: 100 year}
  expect: {structural_class: {exact: 6}, c_min_dur: {exact: 40 mm}}

- id: ec2-2004-cover-s6-xd2
  source: "constructed"
  kind: beam
  inputs: {f_ck: 25 MPa, exposure_class: XD2, design_life: 100 year}
  expect: {structural_class: {exact: 6}, c_min_dur: {exact: 50 mm}}

- id: ec2-2004-cover-coarse-aggregate
  source: "constructed"
  kind: beam
  inputs: {phi: 20 mm, D_max: 33 mm}
  expect: {c_min_b: {exact: 25 mm}}

- id: ec2-2004-column-second-plane
  source: "constructed"
  kind: column
  inputs: {f_ck: 30 MPa, b_w: 300 mm, h: 500 mm, d: 450 mm, A_s: 1000 mm^2, A_s_b: 1000 mm^2, l_0: 6 m, phi_ef: 1,
    N_Ed: 1500 kN, M_Ed_b: 40 kN*m}
  expect:
    r_m_b: {exact: 1}
    e_i_b: {exact: 15 mm}
    i_s_b: {exact: 100 mm}
    K_phi_b: {exact: 1.03812}
    M_2_b: {exact: 96.1522 kN*m}
    M_0Ed_b: {exact: 62.5 kN*m}
    x_u_b: {exact: 171.307 mm}

- id: ec2-2004-cracked-depth-characteristic
  source: "constructed"
  kind: beam
  inputs: {f_ck: 30 MPa, b_w: 300 mm, h: 500 mm, d: 450 mm, A_s: 900 mm^2, M_char: 100 kN*m}
  expect: {x_char: {exact: 111.261 mm}}

- id: ec2-2004-default-aggregate
  source: "constructed"
  kind: beam
  inputs: {D_max: 22 mm}
  expect: {D_lower: {exact: 16 mm}}

- id: ec2-2004-least-depth-with-legs
  source: "constructed"
  kind: slab_column
  inputs: {h: 250 mm}
  expect: {h_min_legs: {exact: 200 mm}}
