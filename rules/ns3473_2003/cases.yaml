# Worked cases. docs/writing-a-rulebook.md describes the format.

- id: fjeldavli-2015-materials
  source: "Fjeldavli and Johansen 2015, 6.2 and Appendix B"
  rulebook: ns3473-2003
  kind: beam
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, f_ywk: 400 MPa, f_p01k: 835 MPa, gamma_c: 1.4, gamma_s: 1.25}
  expect:
    f_cn: {printed: 20.3 MPa, exact: 20.3 MPa}
    f_tk: {printed: 2.35 MPa, exact: 2.35 MPa}
    f_tn: {printed: 1.60 MPa, exact: 1.6 MPa}
    f_cd: {printed: 14.5 MPa, exact: 14.5 MPa}
    f_td: {printed: 1.143 MPa, exact: 1.14286 MPa}
    f_sd: {printed: 384 MPa, exact: 384 MPa}
    f_swd: {printed: 320 MPa, exact: 320 MPa}
    eps_yd: {printed: 0.00192, exact: 0.00192}
    f_pd: {printed: 668 MPa, exact: 668 MPa}
    E_ck: {printed: 24952 MPa, exact: 24952 MPa}

- id: fjeldavli-2015-span-1-4
  source: "Fjeldavli and Johansen 2015, Appendix G and Table 6.1"
  rulebook: ns3473-2003
  kind: beam
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, b_w: 700 mm, h: 800 mm, d: 725 mm, h_f: 165 mm, b_tot: 4800 mm, l_0m: 11.2 m, A_s: 7539.82 mm^2, M_Ed: 1515 kN*m}
  expect:
    b_eff1: {printed: 1120 mm, exact: 1120 mm}
    b_eff: {printed: 2940 mm, exact: 2940 mm}
    k_w: {printed: 1, exact: 1}
    A_s_min: {printed: 685.4 mm^2, exact: 685.417 mm^2}
    A_s2_min: {printed: 593.7 mm^2, exact: 593.742 mm^2}
    alpha_b: {printed: 0.646, exact: 0.645756}
    alpha_x: {printed: 0.117, exact: 0.117098}
    x: {printed: 85 mm, exact: 84.8959 mm}
    T_c: {printed: 2895 kN, exact: 2895.29 kN}
    M_Rd: {printed: 2000.8 kN*m, exact: 2000.77 kN*m}
    util_M: {printed: 0.76, exact: 0.75721}
  verdicts: {bending: pass, min_bars: pass}

- id: fjeldavli-2015-span-5-9
  source: "Fjeldavli and Johansen 2015, Appendix G and Table 6.1"
  rulebook: ns3473-2003
  kind: beam
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, b_w: 700 mm, h: 1100 mm, d: 997.33 mm, h_f: 165 mm, b_tot: 4800 mm, l_0m: 15.4 m, A_s: 9424.78 mm^2, M_Ed: 3683 kN*m}
  expect:
    b_eff1: {printed: 1320 mm, exact: 1320 mm}
    b_eff: {printed: 3340 mm, exact: 3340 mm}
    A_s_min: {printed: 942.4 mm^2, exact: 942.448 mm^2}
    A_s2_min: {printed: 674.5 mm^2, exact: 674.523 mm^2}
    alpha_x: {printed: 0.094, exact: 0.0936611}
    x: {printed: 93.4 mm, exact: 93.411 mm}
    T_c: {printed: 3619 kN, exact: 3619.12 kN}
    M_Rd: {printed: 3474.2 kN*m, exact: 3474.23 kN*m}
    util_M: {printed: 1.06, exact: 1.06009}
  verdicts: {bending: fail}

- id: fjeldavli-2015-span-12-13
  source: "Fjeldavli and Johansen 2015, Appendix G and Table 6.1"
  rulebook: ns3473-2003
  kind: beam
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, b_w: 700 mm, h: 1100 mm, d: 975 mm, h_f: 165 mm, b_tot: 4800 mm, l_0m: 15.4 m, A_s: 12566.37 mm^2, M_Ed: 4365 kN*m}
  expect:
    b_eff: {printed: 3340 mm, exact: 3340 mm}
    alpha_x: {printed: 0.128, exact: 0.127741}
    x: {printed: 124.5 mm, exact: 124.548 mm}
    T_c: {printed: 4825 kN, exact: 4825.49 kN}
    M_Rd: {printed: 4464.4 kN*m, exact: 4464.45 kN*m}
    util_M: {printed: 0.98, exact: 0.977725}

- id: fjeldavli-2015-span-10-11-prestressed
  source: "Fjeldavli and Johansen 2015, 6.2 and Table 6.1"
  rulebook: ns3473-2003
  kind: beam
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, b_w: 700 mm, h: 1100 mm, d: 936 mm, h_f: 190 mm, b_tot: 7300 mm, l_0m: 28 m, A_s: 5340.71 mm^2, M_Ed: 10247 kN*m, A_s2: 1570.8 mm^2, d_2: 50 mm, d_p: 905 mm, A_p: 12867.96 mm^2, f_p01k: 835 MPa, E_p: 195000 MPa, sigma_p0: 597.7 MPa, d_eps_p: 0.001}
  expect:
    b_eff1: {printed: 1520 mm, exact: 1520 mm}
    b_eff: {printed: 3740 mm, exact: 3740 mm}
    A_s_min: {printed: 942 mm^2, exact: 942.448 mm^2}
    A_s2_min: {printed: 870 mm^2, exact: 869.745 mm^2}
    eps_pe: {printed: 0.003282, exact: 0.00206513, erratum: "the source starts from f_02/E_p although the bars were jacked to 71.6 % of f_02"}
    alpha_bp: {printed: 0.961, exact: 0.720089, erratum: "the source starts from f_02/E_p although the bars were jacked to 71.6 % of f_02"}
    alpha_x: {printed: 0.2452, exact: 0.24733, erratum: "the source finds x with uncapped elastic top bars (modulus E_s/gamma_s) and then sets them to f_sd, so its forces do not balance"}
    x: {printed: 230 mm, exact: 231.501 mm, erratum: "the source finds x with uncapped elastic top bars (modulus E_s/gamma_s) and then sets them to f_sd, so its forces do not balance"}
    T_c: {printed: 9959 kN, exact: 10043.4 kN, erratum: "the source finds x with uncapped elastic top bars (modulus E_s/gamma_s) and then sets them to f_sd, so its forces do not balance"}
    T_s: {printed: 603 kN, exact: 603.187 kN}
    S_s: {printed: 2051 kN, exact: 2050.83 kN}
    S_p: {printed: 8596 kN, exact: 8595.8 kN}
    M_Rd: {printed: 8646 kN*m, exact: 8738.59 kN*m, erratum: "the source finds x with uncapped elastic top bars (modulus E_s/gamma_s) and then sets them to f_sd, so its forces do not balance; it also puts T_c at h_f/2"}
    util_M: {printed: 1.19, exact: 1.17261, erratum: "follows from M_Rd"}

- id: fjeldavli-2015-span-11-12-prestressed
  source: "Fjeldavli and Johansen 2015, Appendix G and Table 6.1"
  rulebook: ns3473-2003
  kind: beam
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, b_w: 700 mm, h: 1640 mm, d: 1590 mm, h_f: 165 mm, b_tot: 4800 mm, l_0m: 15.4 m, A_s: 2827.43 mm^2, M_Ed: 2130 kN*m, A_s2: 2513.27 mm^2, d_2: 145 mm, d_p: 410.25 mm, A_p: 12867.96 mm^2, f_p01k: 835 MPa, E_p: 195000 MPa, sigma_p0: 597.7 MPa, d_eps_p: 0.001}
  expect:
    b_eff: {printed: 3340 mm, exact: 3340 mm}
    A_s_min: {printed: 1405 mm^2, exact: 1405.1 mm^2}
    A_s2_min: {printed: 675 mm^2, exact: 674.523 mm^2}
    alpha_x: {printed: 0.1484, exact: 0.18665, erratum: "the source finds x with the full flange width although 0.8x > h_f, then drops the web part of the block; top bars at E_s/gamma_s"}
    x: {printed: 236 mm, exact: 296.774 mm, erratum: "the source finds x with the full flange width although 0.8x > h_f, then drops the web part of the block; top bars at E_s/gamma_s"}
    T_c: {printed: 7991 kN, exact: 8726.01 kN, erratum: "the source finds x with the full flange width although 0.8x > h_f, then drops the web part of the block; top bars at E_s/gamma_s"}
    T_s: {printed: 542 kN, exact: 899.723 kN, erratum: "the source finds x with the full flange width although 0.8x > h_f, then drops the web part of the block; top bars at E_s/gamma_s"}
    S_s: {printed: 1086 kN, exact: 1085.73 kN}
    S_p: {exact: 8540 kN}
    M_Rd: {printed: 2745 kN*m, exact: 4292.24 kN*m, erratum: "the source takes moments about the neutral axis and leaves out the tendon force (about 1500 kN*m)"}
    util_M: {printed: 0.78, exact: 0.496245, erratum: "follows from M_Rd"}

- id: fjeldavli-2015-support-1-4
  source: "Fjeldavli and Johansen 2015, Appendix G and Table 6.2"
  rulebook: ns3473-2003
  kind: beam
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, b_w: 700 mm, h: 800 mm, d: 718.75 mm, h_ft: 165 mm, b_tot: 4800 mm, l_0m: 4.8 m, A_s: 10053.1 mm^2, A_s2: 7539.82 mm^2, d_2: 75 mm, M_Ed: 2283 kN*m}
  expect:
    b_eff1: {printed: 480 mm, exact: 480 mm}
    b_eff_t: {printed: 1660 mm, exact: 1660 mm}
    A_s_min_web: {printed: 685.4 mm^2, exact: 685.417 mm^2}
    A_s_min_flange: {printed: 1341 mm^2, exact: 1340.97 mm^2}
    A_s_min: {printed: 2026.4 mm^2, exact: 2026.39 mm^2}
    A_s2_min: {printed: 342.7 mm^2, exact: 342.708 mm^2}
    alpha_x: {printed: 0.2455, exact: 0.208883, erratum: "the source finds x with uncapped elastic top bars (modulus E_s/gamma_s) and then sets them to f_sd, so its forces do not balance"}
    M_Rd: {printed: 2792.5 kN*m, exact: 2503.35 kN*m, erratum: "the source finds x with uncapped elastic top bars (modulus E_s/gamma_s) and then sets them to f_sd, so its forces do not balance"}
    util_M: {printed: 0.82, exact: 0.911979, erratum: "follows from M_Rd"}

- id: fjeldavli-2015-support-5-8
  source: "Fjeldavli and Johansen 2015, Appendix G and Table 6.2"
  rulebook: ns3473-2003
  kind: beam
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, b_w: 700 mm, h: 1100 mm, d: 1038.1 mm, h_ft: 165 mm, b_tot: 4800 mm, l_0m: 6.6 m, A_s: 13194.69 mm^2, A_s2: 4398.23 mm^2, d_2: 91.43 mm, M_Ed: 4440 kN*m}
  expect:
    b_eff1: {printed: 660 mm, exact: 660 mm}
    b_eff_t: {printed: 2020 mm, exact: 2020 mm}
    A_s_min_flange: {printed: 1631.8 mm^2, exact: 1631.78 mm^2}
    A_s_min: {printed: 2574.2 mm^2, exact: 2574.23 mm^2}
    A_s2_min: {printed: 471.2 mm^2, exact: 471.224 mm^2}
    alpha_x: {printed: 0.3771, exact: 0.400723, erratum: "the source finds x with uncapped elastic top bars (modulus E_s/gamma_s) and then sets them to f_sd, so its forces do not balance"}
    M_Rd: {printed: 4401.1 kN*m, exact: 4543.33 kN*m, erratum: "the source finds x with uncapped elastic top bars (modulus E_s/gamma_s) and then sets them to f_sd, so its forces do not balance"}
    util_M: {printed: 1.01, exact: 0.977257, erratum: "follows from M_Rd"}

- id: fjeldavli-2015-support-13
  source: "Fjeldavli and Johansen 2015, Appendix G and Table 6.2"
  rulebook: ns3473-2003
  kind: beam
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, b_w: 700 mm, h: 1100 mm, d: 1027.08 mm, h_ft: 165 mm, b_tot: 4800 mm, l_0m: 6.6 m, A_s: 15079.64 mm^2, A_s2: 5969.03 mm^2, d_2: 98.95 mm, M_Ed: 4769 kN*m}
  expect:
    A_s_min: {printed: 2574.2 mm^2, exact: 2574.23 mm^2}
    alpha_x: {printed: 0.392, exact: 0.419487, erratum: "the source finds x with uncapped elastic top bars (modulus E_s/gamma_s) and then sets them to f_sd, so its forces do not balance"}
    M_Rd: {printed: 4958.8 kN*m, exact: 5117.66 kN*m, erratum: "the source finds x with uncapped elastic top bars (modulus E_s/gamma_s) and then sets them to f_sd, so its forces do not balance"}
    util_M: {printed: 0.96, exact: 0.93187, erratum: "follows from M_Rd"}

- id: fjeldavli-2015-support-10-prestressed
  source: "Fjeldavli and Johansen 2015, 6.2.1, Appendix G and Table 6.2"
  rulebook: ns3473-2003
  kind: beam
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, b_w: 700 mm, h: 2600 mm, d: 2540.38 mm, h_ft: 165 mm, b_tot: 4800 mm, l_0m: 9.3 m, A_s: 8168.14 mm^2, A_s2: 3455.75 mm^2, d_2: 59.09 mm, M_Ed: 21578 kN*m, d_p: 2405 mm, R_sup: 4433 kN, b_sup: 800 mm, A_p: 12867.96 mm^2, f_p01k: 835 MPa, E_p: 195000 MPa, sigma_p0: 597.7 MPa, d_eps_p: 0.001}
  expect:
    b_eff1: {printed: 930 mm, exact: 930 mm}
    b_eff_t: {printed: 2560 mm, exact: 2560 mm}
    A_s_min_web: {printed: 2228 mm^2, exact: 2227.6 mm^2}
    A_s_min_flange: {printed: 2068 mm^2, exact: 2068 mm^2}
    A_s_min: {printed: 4295.6 mm^2, exact: 4295.6 mm^2}
    A_s2_min: {printed: 1114 mm^2, exact: 1113.8 mm^2}
    alpha_x: {printed: 0.4795, exact: 0.504431, erratum: "the source finds x with uncapped elastic top bars (modulus E_s/gamma_s) and then sets them to f_sd, so its forces do not balance"}
    T_c: {printed: 9891 kN, exact: 10405.4 kN, erratum: "the source finds x with uncapped elastic top bars (modulus E_s/gamma_s) and then sets them to f_sd, so its forces do not balance"}
    T_s: {printed: 1327 kN, exact: 1327.01 kN}
    S_s: {printed: 3137 kN, exact: 3136.57 kN}
    S_p: {printed: 8596 kN, exact: 8595.8 kN}
    dM: {printed: 443 kN*m, exact: 443.3 kN*m}
    M_f: {printed: 21135 kN*m, exact: 21134.7 kN*m}
    M_Rd: {printed: 22225 kN*m, exact: 23229 kN*m, erratum: "the source finds x with uncapped elastic top bars (modulus E_s/gamma_s) and then sets them to f_sd, so its forces do not balance; it also puts T_c at x/2 instead of 0.4x"}
    util_M: {printed: 0.95, exact: 0.909842, erratum: "follows from M_Rd"}

- id: fjeldavli-2015-redistribution
  source: "Fjeldavli and Johansen 2015, 6.2.2"
  rulebook: ns3473-2003
  kind: beam
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, b_w: 700 mm, h: 1100 mm, d: 936 mm, h_f: 190 mm, b_tot: 7300 mm, l_0m: 28 m, A_s: 5340.71 mm^2, M_Ed: 10246 kN*m, A_s2: 1570.8 mm^2, d_2: 50 mm, d_p: 905 mm, A_p: 12867.96 mm^2, f_p01k: 835 MPa, E_p: 195000 MPa, sigma_p0: 597.7 MPa, d_eps_p: 0.001, steel_ductility: B, delta_1: 0.142, delta_2: 0.2, M_sup_1: 20769 kN*m, M_sup_2: 20152 kN*m}
  expect:
    delta_M: {printed: 0.171, exact: 0.171}
    delta_max: {printed: 0.2, exact: 0.2}
    M_f: {printed: 8494 kN*m, exact: 8493.93 kN*m}
    M_f_sup_1: {printed: 22224 kN*m, exact: 22223.9 kN*m}
    M_f_sup_2: {printed: 22202 kN*m, exact: 22201.2 kN*m}
    util_M: {printed: 0.98, exact: 0.972003, erratum: "follows from M_Rd (see span-10-11-prestressed)"}
  verdicts: {bending: confirm, redistribution: pass}

- id: fjeldavli-2015-deck-slab
  source: "Fjeldavli and Johansen 2015, 7.2, 7.4 and Appendix I"
  rulebook: ns3473-2003
  kind: slab
  inputs: {f_ck: 25 MPa, f_yk: 500 MPa, b_w: 1000 mm, h: 190 mm, d: 152 mm, A_s: 2513.27 mm^2, A_s2: 565.49 mm^2, d_2: 26 mm, M_Ed: 151.3 kN*m, V_Ed: 135.5 kN}
  expect:
    k_w: {printed: 1.31, exact: 1.31}
    A_s_min: {printed: 204.7 mm^2, exact: 292.458 mm^2, erratum: "the source uses the girder web width 700 mm for the 1000 mm strip"}
    A_s2_min: {printed: 102.4 mm^2, exact: 146.229 mm^2, erratum: "the source uses the girder web width 700 mm for the 1000 mm strip"}
    alpha_b: {printed: 0.686, exact: 0.636364, erratum: "the source uses the yield strain of the Ks 40 links (0.0016)"}
    alpha_x: {printed: 0.6278, exact: 0.441874, erratum: "the source finds x with the girder web width 700 mm, then applies it to the 1000 mm strip: 1333 kN of compression against 1005 kN of tension"}
    x: {printed: 95 mm, exact: 67.1648 mm, erratum: "the source finds x with the girder web width 700 mm, then applies it to the 1000 mm strip: 1333 kN of compression against 1005 kN of tension"}
    T_c: {printed: 1107 kN, exact: 779.112 kN, erratum: "the source finds x with the girder web width 700 mm, then applies it to the 1000 mm strip: 1333 kN of compression against 1005 kN of tension"}
    T_s: {printed: 226 kN, exact: 226.196 kN}
    S_s: {printed: 1005 kN, exact: 1005.31 kN}
    M_Rd: {printed: 155 kN*m, exact: 125.994 kN*m, erratum: "the source finds x with the girder web width 700 mm, then applies it to the 1000 mm strip: 1333 kN of compression against 1005 kN of tension"}
    util_M: {printed: 0.98, exact: 1.20085, erratum: "the source finds x with the girder web width 700 mm, then applies it to the 1000 mm strip: 1333 kN of compression against 1005 kN of tension"}
    k_v: {printed: 1.348, exact: 1.348}
    z: {printed: 136.8 mm, exact: 136.8 mm}
    V_cd: {printed: 141 kN, exact: 140.5 kN}
    V_ccd: {printed: 595 kN, exact: 595.08 kN}
    V_Rd: {printed: 141 kN, exact: 140.5 kN}
    util_V: {printed: 0.96, exact: 0.964412}
  verdicts: {bending: fail, shear: pass}

- id: fjeldavli-2015-span-1-4-loss-1
  source: "Fjeldavli and Johansen 2015, 12.1.1, Table 12.1"
  rulebook: ns3473-2003
  kind: beam
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, b_w: 700 mm, h: 800 mm, d: 725 mm, h_f: 165 mm, b_tot: 4800 mm, l_0m: 11.2 m, A_s: 7539.82 mm^2, M_Ed: 1515 kN*m, loss_s: 0.01, share_corr: 0.5}
  expect:
    A_s_red: {exact: 7502.12 mm^2}
    M_Rd: {printed: 1990 kN*m, exact: 1991.25 kN*m}
    util_M: {printed: 0.76, exact: 0.760828}

- id: fjeldavli-2015-span-1-4-loss-10
  source: "Fjeldavli and Johansen 2015, 12.1.1, Table 12.1"
  rulebook: ns3473-2003
  kind: beam
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, b_w: 700 mm, h: 800 mm, d: 725 mm, h_f: 165 mm, b_tot: 4800 mm, l_0m: 11.2 m, A_s: 7539.82 mm^2, M_Ed: 1515 kN*m, loss_s: 0.1, share_corr: 0.5}
  expect:
    A_s_red: {exact: 7162.83 mm^2}
    M_Rd: {printed: 1895 kN*m, exact: 1905.4 kN*m, erratum: "the printed value is met within 0.1 % if the depth of the bar centroid is divided by the remaining area share, which shortens d although the text says d is kept"}
    util_M: {printed: 0.80, exact: 0.795109}

- id: fjeldavli-2015-span-5-9-loss-10
  source: "Fjeldavli and Johansen 2015, 12.1.1, Table 12.1"
  rulebook: ns3473-2003
  kind: beam
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, b_w: 700 mm, h: 1100 mm, d: 997.33 mm, h_f: 165 mm, b_tot: 4800 mm, l_0m: 15.4 m, A_s: 9424.78 mm^2, M_Ed: 3683 kN*m, loss_s: 0.1, share_corr: 0.333333}
  expect:
    A_s_red: {exact: 9110.62 mm^2}
    M_Rd: {printed: 3352 kN*m, exact: 3362.78 kN*m, erratum: "the printed value is met within 0.1 % if the depth of the bar centroid is divided by the remaining area share, which shortens d although the text says d is kept"}
    util_M: {printed: 1.10, exact: 1.09523}

- id: fjeldavli-2015-span-12-13-loss-10
  source: "Fjeldavli and Johansen 2015, 12.1.1, Table 12.1"
  rulebook: ns3473-2003
  kind: beam
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, b_w: 700 mm, h: 1100 mm, d: 975 mm, h_f: 165 mm, b_tot: 4800 mm, l_0m: 15.4 m, A_s: 12566.37 mm^2, M_Ed: 4365 kN*m, loss_s: 0.1, share_corr: 0.25}
  expect:
    A_s_red: {exact: 12252.2 mm^2}
    M_Rd: {printed: 4343 kN*m, exact: 4358.7 kN*m, erratum: "the printed value is met within 0.1 % if the depth of the bar centroid is divided by the remaining area share, which shortens d although the text says d is kept"}
    util_M: {printed: 1.01, exact: 1.00145, erratum: "the printed value is met within 0.1 % if the depth of the bar centroid is divided by the remaining area share, which shortens d although the text says d is kept"}

- id: fjeldavli-2015-deck-slab-loss-10
  source: "Fjeldavli and Johansen 2015, 12.1, Table 12.3"
  rulebook: ns3473-2003
  kind: slab
  inputs: {f_ck: 25 MPa, f_yk: 500 MPa, b_w: 1000 mm, h: 190 mm, d: 152 mm, A_s: 2513.27 mm^2, A_s2: 565.49 mm^2, d_2: 26 mm, M_Ed: 151.3 kN*m, V_Ed: 135.5 kN, loss_s: 0.1, loss_s2: 0.1}
  expect:
    M_Rd: {printed: 144 kN*m, exact: 115.268 kN*m, erratum: "the source finds x with the girder web width 700 mm, then applies it to the 1000 mm strip: 1333 kN of compression against 1005 kN of tension"}
    V_Rd: {printed: 136 kN, exact: 135.588 kN}
    util_V: {exact: 0.999352}

- id: fjeldavli-2015-support-5-8-spalled
  # no published calculation; the soffit cover is removed
  source: "Fjeldavli and Johansen 2015, section of Appendix G"
  rulebook: ns3473-2003
  kind: beam
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, b_w: 700 mm, h: 1100 mm, d: 1038.1 mm, h_ft: 165 mm, b_tot: 4800 mm, l_0m: 6.6 m, A_s: 13194.69 mm^2, A_s2: 4398.23 mm^2, d_2: 91.43 mm, M_Ed: 4440 kN*m, c_spall: 40 mm}
  expect:
    x: {exact: 415.99 mm}
    M_Rd: {exact: 4408.21 kN*m}
    util_M: {exact: 1.00721}

- id: fjeldavli-2015-shear-1-4
  source: "Fjeldavli and Johansen 2015, Appendix G and Table 6.4"
  rulebook: ns3473-2003
  kind: beam
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, f_ywk: 400 MPa, b_w: 700 mm, h: 800 mm, d: 725 mm, A_s: 10053.1 mm^2, A_sw: 314.16 mm^2, s_w: 100 mm, A_s_bent: 628.32 mm^2, V_Ed: 792 kN}
  expect:
    a_sw: {printed: 3142 mm^2/m, exact: 3141.6 mm^2/m}
    a_sw_min: {printed: 1178 mm^2/m, exact: 892.5 mm^2/m, erratum: "the source uses the cross-section area where the longitudinal section b_w x 1 m belongs"}
    k_v: {printed: 1, exact: 1}
    z: {printed: 652.5 mm, exact: 652.5 mm}
    V_cd: {printed: 348 kN, exact: 348 kN}
    V_sd: {printed: 656 kN, exact: 655.966 kN}
    V_sd_bent: {printed: 171 kN, exact: 170.607 kN}
    V_td: {printed: 1175 kN, exact: 1174.57 kN}
    V_ccd: {printed: 1987 kN, exact: 1986.86 kN}
    V_Rd: {printed: 1175 kN, exact: 1174.57 kN}
    util_V: {printed: 0.67, exact: 0.674287}
  verdicts: {shear: pass, min_links: pass}

- id: fjeldavli-2015-shear-5-8
  # link spacing 100 mm as the capacity sheet has it; Table 3.7 gives 150 mm
  source: "Fjeldavli and Johansen 2015, Appendix G and Table 6.4"
  rulebook: ns3473-2003
  kind: beam
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, f_ywk: 400 MPa, b_w: 700 mm, h: 1100 mm, d: 959 mm, A_s: 10053.1 mm^2, A_sw: 314.16 mm^2, s_w: 100 mm, A_s_bent: 628.32 mm^2, V_Ed: 1035 kN}
  expect:
    z: {printed: 863.1 mm, exact: 863.1 mm}
    V_cd: {printed: 446 kN, exact: 445.584 kN}
    V_sd: {printed: 868 kN, exact: 867.685 kN}
    V_sd_bent: {printed: 171 kN, exact: 170.607 kN}
    V_td: {printed: 1484 kN, exact: 1483.88 kN}
    V_ccd: {printed: 2628 kN, exact: 2628.14 kN}
    V_Rd: {printed: 1484 kN, exact: 1483.88 kN}
    util_V: {printed: 0.70, exact: 0.697498}

- id: fjeldavli-2015-shear-13-links-150
  source: "Fjeldavli and Johansen 2015, Tables 3.7 and 6.4, Appendix G"
  rulebook: ns3473-2003
  kind: beam
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, f_ywk: 400 MPa, b_w: 700 mm, h: 1100 mm, d: 959 mm, A_s: 10053.1 mm^2, A_sw: 314.16 mm^2, s_w: 150 mm, A_s_bent: 628.32 mm^2, V_Ed: 1222 kN}
  expect:
    a_sw: {printed: 2094 mm^2/m, exact: 2094.4 mm^2/m}
    a_sw_min: {printed: 1446 mm^2/m, exact: 892.5 mm^2/m, erratum: "the source uses the cross-section area where the longitudinal section b_w x 1 m belongs"}
    V_cd: {printed: 446 kN, exact: 445.584 kN}
    V_sd: {printed: 868 kN, exact: 578.457 kN, erratum: "the sheet lists links at 150 mm (as Table 3.7 does) but computes V_sd with 100 mm"}
    V_Rd: {printed: 1484 kN, exact: 1194.65 kN, erratum: "the sheet lists links at 150 mm (as Table 3.7 does) but computes V_sd with 100 mm"}
    util_V: {printed: 0.82, exact: 1.0229, erratum: "the sheet lists links at 150 mm (as Table 3.7 does) but computes V_sd with 100 mm"}
  verdicts: {shear: fail}

- id: fjeldavli-2015-shear-9
  # link spacing 100 mm as the capacity sheet has it
  source: "Fjeldavli and Johansen 2015, Appendix G and Table 6.4"
  rulebook: ns3473-2003
  kind: beam
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, f_ywk: 400 MPa, b_w: 700 mm, h: 1100 mm, d: 959 mm, A_s: 10367.26 mm^2, A_sw: 314.16 mm^2, s_w: 100 mm, A_s_bent: 628.32 mm^2, V_Ed: 742 kN}
  expect:
    V_cd: {printed: 452 kN, exact: 452.316 kN}
    V_sd: {printed: 868 kN, exact: 867.685 kN}
    V_sd_bent: {printed: 171 kN, exact: 170.607 kN}
    V_Rd: {printed: 1491 kN, exact: 1490.61 kN}
    util_V: {printed: 0.50, exact: 0.497784}

- id: fjeldavli-2015-shear-9-loss-10
  source: "Fjeldavli and Johansen 2015, Table 12.4"
  rulebook: ns3473-2003
  kind: beam
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, f_ywk: 400 MPa, b_w: 700 mm, h: 1100 mm, d: 959 mm, A_s: 10367.26 mm^2, A_sw: 314.16 mm^2, s_w: 100 mm, A_s_bent: 628.32 mm^2, V_Ed: 742 kN, loss_s: 0.1, loss_w: 0.1}
  expect:
    V_cd: {exact: 430.1 kN}
    V_sd: {exact: 780.916 kN}
    V_sd_bent: {exact: 153.546 kN}
    V_Rd: {printed: 1365 kN, exact: 1364.56 kN}

- id: fjeldavli-2015-shear-truss
  # no published calculation; recalled truss method
  source: "Fjeldavli and Johansen 2015, section of Appendix G"
  rulebook: ns3473-2003
  kind: beam
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, f_ywk: 400 MPa, b_w: 700 mm, h: 800 mm, d: 725 mm, A_s: 10053.1 mm^2, A_sw: 314.16 mm^2, s_w: 100 mm, A_s_bent: 628.32 mm^2, V_Ed: 792 kN, shear_model: truss, cot_theta: 1.7}
  expect:
    V_sd: {exact: 1115.14 kN}
    V_sd_bent: {exact: 170.607 kN}
    V_ccd: {exact: 1736.59 kN}
    V_Rd: {exact: 1285.75 kN}
    util_V: {exact: 0.615983}

- id: fjeldavli-2015-shear-10-prestressed
  # I_c is given as the source prints it; the next case derives it
  source: "Fjeldavli and Johansen 2015, 6.3 and Table 6.4"
  rulebook: ns3473-2003
  kind: beam
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, f_ywk: 400 MPa, b_w: 700 mm, A_c: 2184172 mm^2, s_w: 120 mm, P_0: 7691 kN, gamma_p: 0.9, loss_p: 0.15, M_V_ratio: 6148.077 mm, h: 2202 mm, d: 2038 mm, h_ft: 165 mm, b_eff_t: 2940 mm, A_s: 8168.14 mm^2, A_sw: 314.16 mm^2, V_Ed: 2583 kN, I_c: 3.377e+12 mm^4}
  expect:
    a_sw: {printed: 2618 mm^2/m, exact: 2618 mm^2/m}
    a_sw_min: {printed: 2566 mm^2/m, exact: 892.5 mm^2/m, erratum: "the source uses the cross-section area where the longitudinal section b_w x 1 m belongs"}
    z_t: {printed: 1298 mm, exact: 1297.98 mm}
    W_c: {printed: 2.602e+09 mm^3, exact: 2.60173e+09 mm^3}
    S_c: {printed: 5.897e+08 mm^3, exact: 5.89667e+08 mm^3}
    z_1: {printed: 5727 mm, exact: 5726.96 mm}
    N_c: {printed: 5884 kN, exact: 5883.61 kN}
    sigma_c: {printed: 2.7 MPa, exact: 2.69375 MPa}
    M_dec: {printed: 7009 kN*m, exact: 7008.4 kN*m}
    V_co: {printed: 664 kN, exact: 664.152 kN}
    V_cd_max: {exact: 7281.29 kN}
    V_cd: {printed: 1576 kN, exact: 1576.1 kN}
    z: {printed: 1834 mm, exact: 1834.2 mm}
    V_sd: {printed: 1537 kN, exact: 1536.62 kN}
    V_td: {printed: 3113 kN, exact: 3112.72 kN}
    V_ccd: {printed: 5585 kN, exact: 5585.14 kN}
    V_Rd: {printed: 3113 kN, exact: 3112.72 kN}
    util_V: {printed: 0.83, exact: 0.829821}

- id: fjeldavli-2015-shear-10-derived-inertia
  source: "Fjeldavli and Johansen 2015, 6.3 and Table 6.4"
  rulebook: ns3473-2003
  kind: beam
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, f_ywk: 400 MPa, b_w: 700 mm, A_c: 2184172 mm^2, s_w: 120 mm, P_0: 7691 kN, gamma_p: 0.9, loss_p: 0.15, M_V_ratio: 6148.077 mm, h: 2202 mm, d: 2038 mm, h_ft: 165 mm, b_eff_t: 2940 mm, A_s: 8168.14 mm^2, A_sw: 314.16 mm^2, V_Ed: 2583 kN}
  expect:
    z_t: {printed: 1298 mm, exact: 1297.98 mm}
    I_c: {printed: 3.377e+12 mm^4, exact: 9.32917e+11 mm^4, erratum: "the source takes the flange term as 2 b h^3/12 with the full depth h and also counts the web twice"}
    W_c: {printed: 2.602e+09 mm^3, exact: 7.18742e+08 mm^3, erratum: "follows from I_c"}
    z_1: {printed: 5727 mm, exact: 1582.11 mm, erratum: "follows from I_c"}
    M_dec: {printed: 7009 kN*m, exact: 1936.11 kN*m, erratum: "follows from I_c"}
    V_cd: {printed: 1576 kN, exact: 916.082 kN, erratum: "follows from I_c"}
    V_Rd: {printed: 3113 kN, exact: 2452.7 kN, erratum: "follows from I_c"}
    util_V: {printed: 0.83, exact: 1.05312, erratum: "follows from I_c"}

- id: fjeldavli-2015-torsion-a-a
  # I_c is given as the source prints it
  source: "Fjeldavli and Johansen 2015, 6.4.1"
  rulebook: ns3473-2003
  kind: beam
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, f_ywk: 400 MPa, b_w: 700 mm, A_c: 2184172 mm^2, s_w: 120 mm, P_0: 7691 kN, gamma_p: 0.9, loss_p: 0.15, M_V_ratio: 6148.077 mm, h: 2202 mm, d: 2038 mm, h_ft: 165 mm, b_eff_t: 2940 mm, A_s: 8168.14 mm^2, A_sw: 314.16 mm^2, V_Ed: 2089 kN, I_c: 3.377e+12 mm^4, T_Ed: 930 kN*m, A_slt: 13508.85 mm^2, c_nom: 30 mm, phi_w: 10 mm, A_swt: 157.08 mm^2}
  expect:
    t_c: {printed: 140 mm, exact: 140 mm}
    A_0: {printed: 1135120 mm^2, exact: 1135120 mm^2}
    T_ccd: {printed: 1383 kN*m, exact: 1382.58 kN*m}
    T_cr: {printed: 352 kN*m, exact: 363.238 kN*m, erratum: "the torsion sheets use f_tn = 1.55 MPa, the shear sheets 1.60 MPa"}
    T_lim: {printed: 106 kN*m, exact: 108.972 kN*m, erratum: "the torsion sheets use f_tn = 1.55 MPa, the shear sheets 1.60 MPa"}
    a_swt: {printed: 1309 mm^2/m, exact: 1309 mm^2/m}
    a_swt_min: {printed: 1170 mm^2/m, exact: 223.125 mm^2/m, erratum: "the source uses the area of the hollow cross-section, which is not an area per length"}
    a_swt_req: {exact: 1280.15 mm^2/m}
    U_0: {printed: 5664 mm, exact: 5524 mm, erratum: "the source subtracts the 35 mm to the link centre once per side length instead of twice"}
    A_slt_req: {printed: 6042 mm^2, exact: 5892.96 mm^2, erratum: "follows from U_0"}
    T_dt: {printed: 951 kN*m, exact: 950.958 kN*m}
    V_td: {printed: 3113 kN, exact: 3112.72 kN}
    V_ccd: {printed: 5585 kN, exact: 5585.14 kN}
    util_TV_c: {printed: 1.047, exact: 1.04669}
    util_TV_t: {printed: 1.649, exact: 1.64908}
    T_dl: {exact: 2131.9 kN*m}
    T_Rd: {exact: 950.958 kN*m}
    util_T: {exact: 1.64908}
  verdicts: {torsion: fail, shear: pass}

- id: fjeldavli-2015-torsion-b-b
  # the headline 2.80; I_c, M/V and both link areas are given as the source has them
  source: "Fjeldavli and Johansen 2015, 6.4.2 and Appendix G"
  rulebook: ns3473-2003
  kind: beam
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, f_ywk: 400 MPa, b_w: 700 mm, A_c: 2184172 mm^2, s_w: 120 mm, P_0: 7691 kN, gamma_p: 0.9, loss_p: 0.15, M_V_ratio: 6148.077 mm, h: 1390 mm, d: 700 mm, h_f: 190 mm, b_eff: 2940 mm, A_s: 6911.5 mm^2, A_sw: 157.08 mm^2, V_Ed: 1177 kN, I_c: 8.74e+11 mm^4, T_Ed: 871 kN*m, A_slt: 6911.5 mm^2, c_nom: 30 mm, phi_w: 10 mm, A_swt: 157.08 mm^2}
  expect:
    a_sw: {printed: 1309 mm^2/m, exact: 1309 mm^2/m}
    z_t: {printed: 877.6 mm, exact: 877.583 mm}
    W_c: {printed: 9.959e+08 mm^3, exact: 9.95918e+08 mm^3}
    S_c: {printed: 2.696e+08 mm^3, exact: 2.69553e+08 mm^3}
    z_1: {printed: 3242 mm, exact: 3242.41 mm}
    M_dec: {printed: 2683 kN*m, exact: 2682.75 kN*m}
    V_co: {printed: 316 kN, exact: 316.104 kN}
    V_cd: {printed: 665 kN, exact: 665.189 kN}
    V_sd: {printed: 264 kN, exact: 263.894 kN}
    V_td: {printed: 929 kN, exact: 929.083 kN}
    V_ccd: {printed: 1918 kN, exact: 1918.35 kN}
    t_c: {printed: 140 mm, exact: 140 mm}
    A_0: {printed: 680400 mm^2, exact: 680400 mm^2}
    T_ccd: {printed: 829 kN*m, exact: 828.727 kN*m}
    T_cr: {printed: 211 kN*m, exact: 217.728 kN*m, erratum: "the torsion sheets use f_tn = 1.55 MPa, the shear sheets 1.60 MPa"}
    T_lim: {printed: 63 kN*m, exact: 65.3184 kN*m, erratum: "the torsion sheets use f_tn = 1.55 MPa, the shear sheets 1.60 MPa"}
    a_swt_min: {printed: 808 mm^2/m, exact: 223.125 mm^2/m, erratum: "the source uses the area of the hollow cross-section, which is not an area per length"}
    a_swt_req: {exact: 2000.2 mm^2/m}
    U_0: {printed: 4040 mm, exact: 3900 mm, erratum: "the source subtracts the 35 mm to the link centre once per side length instead of twice"}
    A_slt_req: {printed: 6734 mm^2, exact: 6500.66 mm^2, erratum: "follows from U_0"}
    T_dt: {printed: 570 kN*m, exact: 570.012 kN*m}
    util_TV_c: {printed: 1.631, exact: 1.66456, erratum: "the torsion sheet takes d = 740 mm (V_ccd 2028 kN), the shear sheet 700 mm"}
    util_TV_t: {printed: 2.795, exact: 2.79488}
    T_Rd: {exact: 570.012 kN*m}
    util_T: {exact: 2.79488}
  verdicts: {torsion: fail, shear: fail}

- id: fjeldavli-2015-torsion-b-b-derived-inertia
  source: "Fjeldavli and Johansen 2015, 6.4.2 and Appendix G"
  rulebook: ns3473-2003
  kind: beam
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, f_ywk: 400 MPa, b_w: 700 mm, A_c: 2184172 mm^2, s_w: 120 mm, P_0: 7691 kN, gamma_p: 0.9, loss_p: 0.15, M_V_ratio: 6148.077 mm, h: 1390 mm, d: 700 mm, h_f: 190 mm, b_eff: 2940 mm, A_s: 6911.5 mm^2, A_sw: 157.08 mm^2, V_Ed: 1177 kN, T_Ed: 871 kN*m, A_slt: 6911.5 mm^2, c_nom: 30 mm, phi_w: 10 mm, A_swt: 157.08 mm^2}
  expect:
    I_c: {printed: 8.74e+11 mm^4, exact: 2.64533e+11 mm^4, erratum: "the source takes the flange term as 2 b h^3/12 with the full depth h and also counts the web twice"}
    M_dec: {printed: 2683 kN*m, exact: 811.988 kN*m, erratum: "follows from I_c"}
    V_cd: {printed: 665 kN, exact: 421.761 kN, erratum: "follows from I_c"}
    V_td: {printed: 929 kN, exact: 685.655 kN, erratum: "follows from I_c"}
    util_TV_t: {printed: 2.795, exact: 3.24464, erratum: "follows from I_c"}

- id: fjeldavli-2015-creep-1-4
  source: "Fjeldavli and Johansen 2015, Appendix B"
  rulebook: ns3473-2003
  kind: beam
  inputs: {f_ck: 25 MPa, A_c: 918400 mm^2, u_c: 7160 mm, RH: 0.7, t_age: 17885 day, t_s: 28 day, t_0: 28 day}
  expect:
    h_0: {printed: 256.536 mm, exact: 256.536 mm}
    eps_s_inf: {printed: -0.0003613, exact: -0.00036135}
    beta_st: {printed: 0.941, exact: 0.941141}
    eps_cs: {printed: -0.0003401, exact: -0.000340081}
    phi_0: {printed: 1.59, exact: 1.59018}
    beta_1: {printed: 1.038, exact: 1.0375}
    beta_2: {printed: 1.249, exact: 1.24886}
    beta_h: {printed: 654.516, exact: 654.516}
    beta_c: {printed: 0.989, exact: 0.989259}
    phi_creep: {printed: 2.038, exact: 2.03825}

- id: fjeldavli-2015-creep-5-9
  source: "Fjeldavli and Johansen 2015, Appendix B"
  rulebook: ns3473-2003
  kind: beam
  inputs: {f_ck: 25 MPa, A_c: 1128400 mm^2, u_c: 7760 mm, RH: 0.7, t_age: 17885 day, t_s: 28 day, t_0: 28 day}
  expect:
    h_0: {printed: 290.825 mm, exact: 290.825 mm}
    beta_st: {printed: 0.926, exact: 0.926174}
    eps_cs: {printed: -0.0003347, exact: -0.000334673}
    phi_0: {printed: 1.566, exact: 1.56601}
    beta_h: {printed: 708.584, exact: 708.584}
    beta_c: {printed: 0.988, exact: 0.988394}
    phi_creep: {printed: 2.006, exact: 2.00552}

- id: fjeldavli-2015-prestress-loss-9-12
  source: "Fjeldavli and Johansen 2015, 5.1.2.1 and Appendix B"
  rulebook: ns3473-2003
  kind: beam
  inputs: {f_ck: 25 MPa, A_c: 1799400 mm^2, u_c: 10770 mm, RH: 0.7, t_age: 17885 day, t_s: 28 day, t_0: 28 day, P_0: 7691.04 kN, A_p: 12864 mm^2, f_p01k: 835 MPa, E_p: 195000 MPa}
  expect:
    h_0: {printed: 334.15 mm, exact: 334.15 mm}
    beta_st: {printed: 0.906, exact: 0.905785}
    eps_cs: {printed: -0.0003273, exact: -0.000327305}
    phi_0: {printed: 1.54, exact: 1.5404}
    beta_h: {printed: 776.901, exact: 776.901}
    beta_c: {printed: 0.987, exact: 0.987305}
    phi_creep: {printed: 1.971, exact: 1.97055}
    sigma_c0: {printed: -4.274 MPa, exact: -4.27422 MPa}
    eps_cc: {printed: -0.0003376, exact: -0.000337552}
    sigma_p0: {printed: 597.873 MPa, exact: 597.873 MPa}
    jack_ratio: {printed: 0.71602, exact: 0.716016}
    d_sigma_half: {printed: -64.824 MPa, exact: -64.8236 MPa}
    sigma_R: {printed: 533.05 MPa, exact: 533.05 MPa}
    d_sigma_cs: {exact: -129.647 MPa}

- id: fjeldavli-2015-column-9-base-x
  source: "Fjeldavli and Johansen 2015, Appendix J and Table 8.5, load case 3"
  rulebook: ns3473-2003
  kind: column
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, b_w: 1560 mm, h: 400 mm, d: 345 mm, A_s: 7539.82 mm^2, A_s_tot: 16964.6 mm^2, N_Ed: 1387.35 kN, M_Ed: 210.45 kN*m, A_s_b: 5969.03 mm^2, d_2_b: 126.05 mm, M_Ed_b: 4358.4 kN*m, second_order_included: true}
  expect:
    N_1: {printed: 15562 kN, exact: 15562.4 kN}
    N_2: {printed: 10859 kN, exact: 10859.4 kN}
    M_2: {printed: 604 kN*m, exact: 604.126 kN*m}
    N_3: {printed: 4032 kN, exact: 4031.54 kN}
    M_3: {printed: 1287 kN*m, exact: 1286.67 kN*m}
    N_4: {printed: 2633 kN, exact: 2632.64 kN}
    M_4: {printed: 1213 kN*m, exact: 1212.96 kN*m}
    M_5: {printed: 840 kN*m, exact: 839.634 kN*m}
    M_Rd: {exact: 1036.37 kN*m}
    M_5_b: {printed: 2998 kN*m, exact: 2997.85 kN*m}
    M_Rd_b: {exact: 3744.42 kN*m}
    util_biax: {exact: 1.36704}
    util_biax_0: {printed: 1.704, exact: 1.70449}
  verdicts: {bending: fail}

- id: fjeldavli-2015-column-9-base-y
  source: "Fjeldavli and Johansen 2015, Appendix J, load case 3"
  rulebook: ns3473-2003
  kind: column
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, b_w: 400 mm, h: 1560 mm, d: 1433.95 mm, A_s: 5969.03 mm^2, A_s_tot: 16964.6 mm^2, N_Ed: 1387.35 kN, M_Ed: 4358.4 kN*m, second_order_included: true}
  expect:
    N_2: {printed: 10189 kN, exact: 9868.12 kN, erratum: "the source divides by 800 mm instead of h for the strain in the far bars"}
    M_2: {printed: 2198 kN*m, exact: 2407.33 kN*m, erratum: "the source divides by 800 mm instead of h for the strain in the far bars"}
    N_3: {printed: 4297 kN, exact: 4296.56 kN}
    M_3: {printed: 4758 kN*m, exact: 4757.75 kN*m}
    N_4: {printed: 2806 kN, exact: 2805.7 kN}
    M_4: {printed: 4508 kN*m, exact: 4507.68 kN*m}
    M_5: {printed: 2998 kN*m, exact: 2997.85 kN*m}
    M_Rd: {exact: 3744.42 kN*m}
    util_M: {printed: 1.2, exact: 1.16397}

- id: fjeldavli-2015-column-9-top-x
  source: "Fjeldavli and Johansen 2015, Appendix J and Table 8.5, load case 3"
  rulebook: ns3473-2003
  kind: column
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, b_w: 700 mm, h: 400 mm, d: 345 mm, A_s: 4398.23 mm^2, A_s_tot: 9424.78 mm^2, N_Ed: 960.8 kN, M_Ed: 99 kN*m, A_s_b: 3455.75 mm^2, d_2_b: 77.2 mm, M_Ed_b: 254.4 kN*m, second_order_included: true}
  expect:
    N_1: {printed: 7679 kN, exact: 7679.12 kN}
    N_2: {printed: 5360 kN, exact: 5360.25 kN}
    M_2: {printed: 313 kN*m, exact: 313.431 kN*m}
    N_3: {printed: 1809 kN, exact: 1809.02 kN}
    M_3: {printed: 690 kN*m, exact: 690.381 kN*m}
    N_4: {printed: 1181 kN, exact: 1181.31 kN}
    M_4: {printed: 657 kN*m, exact: 657.306 kN*m}
    M_5: {printed: 490 kN*m, exact: 489.787 kN*m}
    M_Rd: {exact: 626.035 kN*m}
    M_5_b: {printed: 724 kN*m, exact: 724.016 kN*m}
    M_Rd_b: {exact: 959.363 kN*m}
    util_biax: {exact: 0.423314}
    util_biax_0: {printed: 0.553, exact: 0.553502}

- id: fjeldavli-2015-column-9-top-y
  source: "Fjeldavli and Johansen 2015, Appendix J, load case 3"
  rulebook: ns3473-2003
  kind: column
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, b_w: 400 mm, h: 700 mm, d: 622.8 mm, A_s: 3455.75 mm^2, A_s_tot: 9424.78 mm^2, N_Ed: 960.8 kN, M_Ed: 254.4 kN*m, second_order_included: true}
  expect:
    N_2: {printed: 4809 kN, exact: 4841.79 kN, erratum: "the source divides by 800 mm instead of h for the strain in the far bars"}
    M_2: {printed: 526 kN*m, exact: 516.589 kN*m, erratum: "the source divides by 800 mm instead of h for the strain in the far bars"}
    N_3: {printed: 1866 kN, exact: 1866.1 kN}
    M_3: {printed: 1077 kN*m, exact: 1076.95 kN*m}
    N_4: {printed: 1219 kN, exact: 1218.59 kN}
    M_4: {printed: 1022 kN*m, exact: 1022.51 kN*m}
    M_5: {printed: 724 kN*m, exact: 724.016 kN*m}
    M_Rd: {exact: 959.363 kN*m}
    util_M: {exact: 0.265176}

- id: fjeldavli-2015-column-10-base-x
  source: "Fjeldavli and Johansen 2015, Appendix J and Table 8.5, load case 3"
  rulebook: ns3473-2003
  kind: column
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, b_w: 1560 mm, h: 800 mm, d: 732.5 mm, A_s: 9424.78 mm^2, A_s_tot: 27646.02 mm^2, N_Ed: 3248 kN, M_Ed: 1589.6 kN*m, A_s_b: 11309.73 mm^2, d_2_b: 94.06 mm, M_Ed_b: 7372.8 kN*m, second_order_included: true}
  expect:
    N_1: {printed: 28712 kN, exact: 28712.1 kN}
    N_2: {printed: 18653 kN, exact: 18652.6 kN}
    M_2: {printed: 2176 kN*m, exact: 2176.41 kN*m}
    N_3: {printed: 8560 kN, exact: 8559.71 kN}
    M_3: {printed: 4211 kN*m, exact: 4211.04 kN*m}
    N_4: {printed: 5590 kN, exact: 5589.59 kN}
    M_4: {printed: 3952 kN*m, exact: 3951.93 kN*m}
    M_5: {printed: 2407 kN*m, exact: 2406.71 kN*m}
    M_Rd: {exact: 3304.61 kN*m}
    M_5_b: {printed: 5958 kN*m, exact: 5957.99 kN*m}
    M_Rd_b: {exact: 7688.3 kN*m}
    util_biax: {exact: 1.43999}
    util_biax_0: {printed: 1.898, exact: 1.89795}

- id: fjeldavli-2015-column-10-base-y
  source: "Fjeldavli and Johansen 2015, Appendix J, load case 3"
  rulebook: ns3473-2003
  kind: column
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, b_w: 800 mm, h: 1560 mm, d: 1465.94 mm, A_s: 11309.73 mm^2, A_s_tot: 27646.02 mm^2, N_Ed: 3248 kN, M_Ed: 7372.8 kN*m, second_order_included: true}
  expect:
    N_2: {printed: 19751 kN, exact: 19297.1 kN, erratum: "the source divides by 800 mm instead of h for the strain in the far bars"}
    M_2: {printed: 4599 kN*m, exact: 4909.95 kN*m, erratum: "the source divides by 800 mm instead of h for the strain in the far bars"}
    N_3: {printed: 8785 kN, exact: 8784.82 kN}
    M_3: {printed: 9484 kN*m, exact: 9483.72 kN*m}
    N_4: {printed: 5737 kN, exact: 5736.59 kN}
    M_4: {printed: 9014 kN*m, exact: 9014.06 kN*m}
    M_5: {printed: 5958 kN*m, exact: 5957.99 kN*m}
    M_Rd: {exact: 7688.3 kN*m}
    util_M: {exact: 0.958963}

- id: fjeldavli-2015-column-10-top-x
  source: "Fjeldavli and Johansen 2015, Appendix J and Table 8.5, load case 3"
  rulebook: ns3473-2003
  kind: column
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, b_w: 700 mm, h: 800 mm, d: 723.57 mm, A_s: 5654.87 mm^2, A_s_tot: 12566.37 mm^2, N_Ed: 3491.6 kN, M_Ed: 1322.2 kN*m, A_s_b: 5654.87 mm^2, d_2_b: 76.43 mm, M_Ed_b: 577.6 kN*m, second_order_included: true}
  expect:
    N_1: {printed: 12945 kN, exact: 12945.5 kN}
    N_2: {printed: 9046 kN, exact: 9045.65 kN}
    M_2: {printed: 1100 kN*m, exact: 1099.94 kN*m}
    N_3: {printed: 3794 kN, exact: 3794.07 kN}
    M_3: {printed: 2214 kN*m, exact: 2213.76 kN*m}
    N_4: {printed: 2478 kN, exact: 2477.57 kN}
    M_4: {printed: 2094 kN*m, exact: 2093.89 kN*m}
    M_5: {printed: 1405 kN*m, exact: 1405.25 kN*m}
    M_Rd: {exact: 2186.22 kN*m}
    M_5_b: {printed: 1188 kN*m, exact: 1188.1 kN*m}
    M_Rd_b: {exact: 1873.56 kN*m}
    util_biax: {exact: 0.913078}
    util_biax_0: {printed: 1.428, exact: 1.42706}
  verdicts: {bending: pass}

- id: fjeldavli-2015-column-10-top-y
  source: "Fjeldavli and Johansen 2015, Appendix J, load case 3"
  rulebook: ns3473-2003
  kind: column
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, b_w: 800 mm, h: 700 mm, d: 623.57 mm, A_s: 5654.87 mm^2, A_s_tot: 12566.37 mm^2, N_Ed: 3491.6 kN, M_Ed: 577.6 kN*m, second_order_included: true}
  expect:
    N_2: {printed: 9046 kN, exact: 9099.67 kN, erratum: "the source divides by 800 mm instead of h for the strain in the far bars"}
    M_2: {printed: 945 kN*m, exact: 930.532 kN*m, erratum: "the source divides by 800 mm instead of h for the strain in the far bars"}
    N_3: {printed: 3737 kN, exact: 3736.82 kN}
    M_3: {printed: 1894 kN*m, exact: 1894.1 kN*m}
    N_4: {printed: 2440 kN, exact: 2440.19 kN}
    M_4: {printed: 1786 kN*m, exact: 1785.5 kN*m}
    M_5: {printed: 1188 kN*m, exact: 1188.1 kN*m}
    M_Rd: {exact: 1873.56 kN*m}
    util_M: {exact: 0.30829}

- id: fjeldavli-2015-column-12-base-x
  source: "Fjeldavli and Johansen 2015, Appendix J and Table 8.5, load case 3"
  rulebook: ns3473-2003
  kind: column
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, b_w: 1560 mm, h: 350 mm, d: 295 mm, A_s: 8168.14 mm^2, A_s_tot: 18221.24 mm^2, N_Ed: 283.6 kN, M_Ed: 48 kN*m, A_s_b: 5969.03 mm^2, d_2_b: 126.05 mm, M_Ed_b: 2267.2 kN*m, second_order_included: true}
  expect:
    N_1: {printed: 14914 kN, exact: 14914 kN}
    N_2: {printed: 9863 kN, exact: 10368.7 kN, erratum: "the source divides by 800 mm instead of h for the strain in the far bars"}
    M_2: {printed: 551 kN*m, exact: 490.244 kN*m, erratum: "the source divides by 800 mm instead of h for the strain in the far bars"}
    N_3: {printed: 3447 kN, exact: 3447.25 kN}
    M_3: {printed: 1093 kN*m, exact: 1093.37 kN*m}
    N_4: {printed: 2251 kN, exact: 2251.1 kN}
    M_4: {printed: 1035 kN*m, exact: 1034.71 kN*m}
    M_5: {printed: 753 kN*m, exact: 752.776 kN*m}
    M_Rd: {exact: 788.294 kN*m}
    M_5_b: {printed: 2998 kN*m, exact: 2997.85 kN*m}
    M_Rd_b: {exact: 3150.46 kN*m}
    util_biax: {exact: 0.780532}
    util_biax_0: {printed: 1.133, exact: 0.82004, erratum: "Table 8.5 divides the axial force (283.6) by M_dx instead of the moment (48)"}

- id: fjeldavli-2015-column-12-base-y
  source: "Fjeldavli and Johansen 2015, Appendix J, load case 3"
  rulebook: ns3473-2003
  kind: column
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, b_w: 350 mm, h: 1560 mm, d: 1433.95 mm, A_s: 5969.03 mm^2, A_s_tot: 18221.24 mm^2, N_Ed: 283.6 kN, M_Ed: 2267.2 kN*m, second_order_included: true}
  expect:
    N_2: {printed: 9284 kN, exact: 8963.32 kN, erratum: "the source divides by 800 mm instead of h for the strain in the far bars"}
    M_2: {printed: 2056 kN*m, exact: 2266.18 kN*m, erratum: "the source divides by 800 mm instead of h for the strain in the far bars"}
    N_3: {printed: 3759 kN, exact: 3759.49 kN}
    M_3: {printed: 4538 kN*m, exact: 4537.76 kN*m}
    N_4: {printed: 2455 kN, exact: 2454.99 kN}
    M_4: {printed: 4319 kN*m, exact: 4318.95 kN*m}
    M_5: {printed: 2998 kN*m, exact: 2997.85 kN*m}
    M_Rd: {exact: 3150.46 kN*m}
    util_M: {exact: 0.719641}

- id: fjeldavli-2015-column-12-top-x
  source: "Fjeldavli and Johansen 2015, Appendix J and Table 8.5, load case 3"
  rulebook: ns3473-2003
  kind: column
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, b_w: 700 mm, h: 350 mm, d: 295 mm, A_s: 4398.23 mm^2, A_s_tot: 9424.78 mm^2, N_Ed: 148.6 kN, M_Ed: 143.2 kN*m, A_s_b: 4084.07 mm^2, d_2_b: 111.15 mm, M_Ed_b: 376 kN*m, second_order_included: true}
  expect:
    N_1: {printed: 7172 kN, exact: 7171.62 kN}
    N_2: {printed: 4743 kN, exact: 5014.73 kN, erratum: "the source divides by 800 mm instead of h for the strain in the far bars"}
    M_2: {printed: 277 kN*m, exact: 244.084 kN*m, erratum: "the source divides by 800 mm instead of h for the strain in the far bars"}
    N_3: {printed: 1547 kN, exact: 1546.85 kN}
    M_3: {printed: 558 kN*m, exact: 558.17 kN*m}
    N_4: {printed: 1010 kN, exact: 1010.11 kN}
    M_4: {printed: 532 kN*m, exact: 531.848 kN*m}
    M_5: {printed: 405 kN*m, exact: 405.341 kN*m}
    M_Rd: {exact: 423.952 kN*m}
    M_5_b: {printed: 749 kN*m, exact: 749.169 kN*m}
    M_Rd_b: {exact: 786.419 kN*m}
    util_biax: {exact: 0.815891}
    util_biax_0: {printed: 0.855, exact: 0.855173}

- id: fjeldavli-2015-column-12-top-y
  source: "Fjeldavli and Johansen 2015, Appendix J, load case 3"
  rulebook: ns3473-2003
  kind: column
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, b_w: 350 mm, h: 700 mm, d: 588.85 mm, A_s: 4084.07 mm^2, A_s_tot: 9424.78 mm^2, N_Ed: 148.6 kN, M_Ed: 376 kN*m, second_order_included: true}
  expect:
    N_2: {printed: 4807 kN, exact: 4864.23 kN, erratum: "the source divides by 800 mm instead of h for the strain in the far bars"}
    M_2: {printed: 479 kN*m, exact: 465.1 kN*m, erratum: "the source divides by 800 mm instead of h for the strain in the far bars"}
    N_3: {printed: 1544 kN, exact: 1543.83 kN}
    M_3: {printed: 1055 kN*m, exact: 1054.69 kN*m}
    N_4: {printed: 1008 kN, exact: 1008.14 kN}
    M_4: {printed: 1002 kN*m, exact: 1001.89 kN*m}
    M_5: {printed: 749 kN*m, exact: 749.169 kN*m}
    M_Rd: {exact: 786.419 kN*m}
    util_M: {exact: 0.478117}

- id: fjeldavli-2015-column-10-base-loss-20
  # the source says only that this point lies on the curve
  source: "Fjeldavli and Johansen 2015, 12.2 (curves only), load case 2"
  rulebook: ns3473-2003
  kind: column
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, b_w: 1560 mm, h: 800 mm, d: 732.5 mm, A_s: 9424.78 mm^2, A_s_tot: 27646.02 mm^2, N_Ed: 4955 kN, M_Ed: 3305.7 kN*m, loss_s: 0.2, second_order_included: true}
  expect:
    N_1: {exact: 26588.9 kN}
    M_4: {exact: 3470.59 kN*m}
    M_5: {exact: 1925.37 kN*m}
    M_Rd: {exact: 3295.16 kN*m}
    util_M: {exact: 1.0032}

- id: fjeldavli-2015-column-9-detailing
  source: "Fjeldavli and Johansen 2015, 8.2.1"
  rulebook: ns3473-2003
  kind: column
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, b_w: 1560 mm, h: 400 mm, A_s_tot: 16964.6 mm^2, phi: 20 mm, N_Ed: 1617.8 kN}
  expect:
    A_s_tot_min: {printed: 6240 mm^2, exact: 6240 mm^2}
    s_w_max: {printed: 300 mm, exact: 300 mm}
  verdicts: {min_bars: pass, min_size: pass, bar_size: pass}

- id: fjeldavli-2015-slenderness-9-x
  source: "Fjeldavli and Johansen 2015, 8.2.1"
  rulebook: ns3473-2003
  kind: column
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, b_w: 987 mm, h: 400 mm, A_s_tot: 9424.78 mm^2, A_c_omega: 280000 mm^2, N_Ed: 1617.8 kN, L: 17.532 m, sum_I_L: 1.035136e+08 mm^3, I_col: 3.733333e+09 mm^4, R_A: 1, braced: true}
  expect:
    R_B: {printed: 0.99754, exact: 0.997537}
    beta_l: {printed: 0.5003, exact: 0.500339}
    l_e: {printed: 8.772 m, exact: 8.77194 m}
    i_c: {printed: 115.47 mm, exact: 115.47 mm}
    lambda_g: {printed: 75.967, exact: 75.9672}
    n_Ed: {printed: 0.283, exact: 0.282605}
    omega_t: {printed: 0.891, exact: 0.891408}
    lambda_N: {printed: 18.9, exact: 18.9002}
    lambda_max: {printed: 170.9, exact: 170.939}
  verdicts: {slenderness: pass}

- id: fjeldavli-2015-slenderness-9-y
  source: "Fjeldavli and Johansen 2015, Appendix J"
  rulebook: ns3473-2003
  kind: column
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, b_w: 400 mm, h: 987 mm, A_s_tot: 15079.64 mm^2, A_c_omega: 280000 mm^2, N_Ed: 1617.8 kN, l_0: 35.064 m}
  expect:
    i_c: {printed: 338.327 mm, exact: 284.922 mm, erratum: "the source divides I of the section at a third of the height by the area of the top section"}
    lambda_g: {printed: 103.64, exact: 123.065, erratum: "the source divides I of the section at a third of the height by the area of the top section"}
    n_Ed: {printed: 0.283, exact: 0.282605}
    omega_t: {printed: 1.426, exact: 1.42625}
    lambda_N: {printed: 21.277, exact: 25.2653, erratum: "the source divides I of the section at a third of the height by the area of the top section"}
    lambda_max: {printed: 207.152, exact: 207.152}

- id: fjeldavli-2015-slenderness-12-x
  source: "Fjeldavli and Johansen 2015, 8 and Appendix J"
  rulebook: ns3473-2003
  kind: column
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, b_w: 987 mm, h: 350 mm, A_s_tot: 9424.78 mm^2, A_c_omega: 245000 mm^2, N_Ed: 661.4 kN, l_0: 8.8 m}
  expect:
    lambda_g: {printed: 38.104, exact: 87.0974, erratum: "the sheet keeps the 800 mm depth and 40 bars of the main columns; this column is 350 mm deep with 30 bars, so second-order effects do count"}
    n_Ed: {printed: 0.058, exact: 0.132042, erratum: "the sheet keeps the 800 mm depth and 40 bars of the main columns; this column is 350 mm deep with 30 bars, so second-order effects do count"}
    lambda_N: {printed: 4.984, exact: 14.0489, erratum: "the sheet keeps the 800 mm depth and 40 bars of the main columns; this column is 350 mm deep with 30 bars, so second-order effects do count"}

- id: fjeldavli-2015-column-second-order
  # no published calculation; eccentricities from the peer formulas
  source: "Fjeldavli and Johansen 2015, section of Appendix J"
  rulebook: ns3473-2003
  kind: column
  inputs: {f_ck: 25 MPa, f_yk: 480 MPa, b_w: 700 mm, h: 400 mm, d: 345 mm, A_s: 4398.23 mm^2, A_s_tot: 9424.78 mm^2, N_Ed: 1617.8 kN, M_Ed: 105.45 kN*m, l_0: 8.772 m, A_s_b: 3455.75 mm^2, d_2_b: 77.2 mm}
  expect:
    lambda_N: {exact: 22.4429}
    e_a: {exact: 29.24 mm}
    e_2: {exact: 122.671 mm}
    M_f: {exact: 366.682 kN*m}
    M_Rd: {exact: 680.305 kN*m}
    util_M: {exact: 0.538996}
    N_E: {exact: 28470.5 kN}
    e_c: {exact: 9.56267 mm}
    M_f_b: {exact: 158.692 kN*m}
    util_biax: {exact: 0.538996}
  verdicts: {bending: pass}

- id: ns3473-beam-in-tension
  source: "constructed"
  rulebook: ns3473-2003
  kind: beam
  inputs: {f_ck: 25 MPa, f_yk: 500 MPa, b_w: 300 mm, h: 600 mm, d: 550 mm, A_s: 1473 mm^2, M_Ed: 250 kN*m,
    N_Ed: -400 kN}
  expect:
    y_c: {exact: 300 mm}
    x: {exact: 54.3678 mm}
    M_Rd: {exact: 199.945 kN*m}
    util_M: {exact: 1.25034}
  verdicts: {bending: fail}

- id: ns3473-tie
  source: "constructed"
  rulebook: ns3473-2003
  kind: beam
  inputs: {f_ck: 25 MPa, f_yk: 500 MPa, b_w: 300 mm, h: 600 mm, d: 550 mm, A_s: 1473 mm^2, M_Ed: 10 kN*m,
    N_Ed: -400 kN}
  verdicts: {bending: out_of_scope}

- id: ns3473-column-no-length
  source: "constructed"
  rulebook: ns3473-2003
  kind: column
  inputs: {f_ck: 25 MPa, f_yk: 500 MPa, b_w: 400 mm, h: 400 mm, d: 350 mm, A_s: 942 mm^2, A_s_b: 942 mm^2,
    N_Ed: 1000 kN, M_Ed: 20 kN*m}
  verdicts: {bending: incomplete}

- id: ns3473-column-least-eccentricity
  source: "constructed"
  rulebook: ns3473-2003
  kind: column
  inputs: {f_ck: 25 MPa, f_yk: 500 MPa, b_w: 400 mm, h: 400 mm, d: 350 mm, A_s: 942 mm^2, A_s_b: 942 mm^2,
    N_Ed: 3000 kN, second_order_included: true}
  expect:
    M_f: {exact: 60 kN*m}
    M_Rd: {exact: 11.4903 kN*m}
    util_M: {exact: 5.22179}
  verdicts: {bending: fail}

- id: ns3473-column-weak-axis
  source: "constructed"
  rulebook: ns3473-2003
  kind: column
  inputs: {f_ck: 25 MPa, f_yk: 500 MPa, b_w: 200 mm, h: 600 mm, d: 550 mm, A_s: 942 mm^2, A_s_b: 942 mm^2,
    N_Ed: 1200 kN, M_Ed: 20 kN*m, l_0: 6 m, phi_creep: 0}
  expect:
    util_M: {exact: 0.290662}
    lambda_N_b: {exact: 52.2101}
    e_2_b: {exact: 95.7 mm}
    M_f_b: {exact: 138.84 kN*m}
    M_Rd_b: {exact: 58.9102 kN*m}
    util_biax: {exact: 2.35681}
  verdicts: {bending: fail, slenderness: fail}

- id: ns3473-column-bracing-unknown
  source: "constructed"
  rulebook: ns3473-2003
  kind: column
  inputs: {f_ck: 25 MPa, f_yk: 500 MPa, b_w: 400 mm, h: 400 mm, d: 350 mm, A_s: 1473 mm^2, A_s_b: 1473 mm^2,
    N_Ed: 1500 kN, M_Ed: 60 kN*m, L: 7 m, sum_I_L: 1000000 mm^3}
  verdicts: {bending: incomplete, slenderness: incomplete}

- id: ns3473-column-no-creep
  source: "constructed"
  rulebook: ns3473-2003
  kind: column
  inputs: {f_ck: 25 MPa, f_yk: 500 MPa, b_w: 400 mm, h: 400 mm, d: 350 mm, A_s: 1473 mm^2, A_s_b: 1473 mm^2,
    N_Ed: 1500 kN, M_Ed: 60 kN*m, l_0: 8.5 m, phi_creep: 0}
  expect:
    e_c: {exact: 0 mm}
    util_biax: {exact: 0.94998}
  verdicts: {bending: pass}

- id: ns3473-column-creep
  source: "constructed"
  rulebook: ns3473-2003
  kind: column
  inputs: {f_ck: 25 MPa, f_yk: 500 MPa, b_w: 400 mm, h: 400 mm, d: 350 mm, A_s: 1473 mm^2, A_s_b: 1473 mm^2,
    N_Ed: 1500 kN, M_Ed: 60 kN*m, l_0: 8.5 m}
  expect:
    N_E: {exact: 11749.8 kN}
    e_c: {exact: 18.1219 mm}
    util_biax: {exact: 1.06024}
  verdicts: {bending: fail}

- id: ns3473-column-biaxial-first-order
  source: "constructed"
  rulebook: ns3473-2003
  kind: column
  inputs: {f_ck: 30 MPa, f_yk: 500 MPa, b_w: 350 mm, h: 450 mm, d: 395 mm, A_s: 1473 mm^2, phi: 25 mm, N_Ed: 1200 kN,
    M_Ed: 130 kN*m, M_Ed_b: 60 kN*m, l_0: 4 m}
  expect:
    A_s_b: {exact: 981.748 mm^2}
    M_f: {exact: 185.519 kN*m}
    M_f_b: {exact: 124.212 kN*m}
    util_M: {exact: 0.531772}
    util_M_b: {exact: 0.604099}
    util_biax: {exact: 1.13587}
  verdicts: {bending: fail}

- id: ns3473-column-end-moment
  source: "constructed"
  rulebook: ns3473-2003
  kind: column
  inputs: {f_ck: 25 MPa, f_yk: 500 MPa, b_w: 400 mm, h: 400 mm, d: 350 mm, A_s: 942 mm^2, A_s_b: 942 mm^2,
    N_Ed: 1000 kN, M_02: 230 kN*m, l_0: 2.4 m}
  expect:
    M_f: {exact: 250 kN*m}
    M_Rd: {exact: 225.878 kN*m}
  verdicts: {bending: fail}

- id: ns3473-column-in-tension
  source: "constructed"
  rulebook: ns3473-2003
  kind: column
  inputs: {f_ck: 25 MPa, f_yk: 500 MPa, b_w: 400 mm, h: 400 mm, d: 350 mm, A_s: 942 mm^2, A_s_b: 942 mm^2,
    N_Ed: -100 kN, M_Ed: 20 kN*m, second_order_included: true}
  verdicts: {bending: out_of_scope}

- id: ns3473-torsion-bars-unknown
  source: "constructed"
  rulebook: ns3473-2003
  kind: beam
  inputs: {f_ck: 25 MPa, f_yk: 500 MPa, b_w: 300 mm, h: 600 mm, d: 550 mm, A_s: 1473 mm^2, A_sw: 157 mm^2,
    s_w: 150 mm, c_nom: 30 mm, phi_w: 10 mm, M_Ed: 268 kN*m, V_Ed: 100 kN, T_Ed: 20 kN*m}
  expect:
    A_slt_req: {exact: 301.587 mm^2}
  verdicts: {bending: pass, torsion: incomplete}

- id: ns3473-torsion-bars-enough
  source: "constructed"
  rulebook: ns3473-2003
  kind: beam
  inputs: {f_ck: 25 MPa, f_yk: 500 MPa, b_w: 300 mm, h: 600 mm, d: 550 mm, A_s: 1473 mm^2, A_sw: 157 mm^2,
    s_w: 150 mm, c_nom: 30 mm, phi_w: 10 mm, M_Ed: 268 kN*m, V_Ed: 100 kN, T_Ed: 20 kN*m, A_slt: 452 mm^2}
  expect:
    T_dt: {exact: 52.752 kN*m}
    T_dl: {exact: 29.9747 kN*m}
    T_Rd: {exact: 29.9747 kN*m}
    util_T: {exact: 0.717684}
  verdicts: {torsion: pass, min_links: pass}

- id: ns3473-slab-trace-of-torque
  source: "constructed"
  rulebook: ns3473-2003
  kind: slab
  inputs: {f_ck: 25 MPa, f_yk: 500 MPa, b_w: 1000 mm, h: 250 mm, d: 210 mm, A_s: 1131 mm^2, V_Ed: 60 kN, T_Ed: 1 kN*m}
  expect:
    T_lim: {exact: 6.42857 kN*m}
    util_T: {exact: 0.0852399}
  verdicts: {shear: pass, torsion: pass}

- id: ns3473-links-too-far-apart
  source: "constructed"
  rulebook: ns3473-2003
  kind: beam
  inputs: {f_ck: 25 MPa, f_yk: 500 MPa, b_w: 300 mm, h: 600 mm, d: 550 mm, A_s: 1473 mm^2, A_sw: 1256 mm^2,
    s_w: 1200 mm, V_Ed: 250 kN}
  expect:
    V_sd: {exact: 0 kN}
    V_Rd: {exact: 88.1357 kN}
  verdicts: {shear: fail}

- id: ns3473-prestress-loss-unknown
  source: "constructed"
  rulebook: ns3473-2003
  kind: beam
  inputs: {f_ck: 25 MPa, f_yk: 500 MPa, b_w: 300 mm, h: 600 mm, d: 550 mm, A_s: 1473 mm^2, A_sw: 157 mm^2,
    s_w: 150 mm, P_0: 600 kN, M_V_ratio: 1500 mm, V_Ed: 320 kN}
  verdicts: {shear: incomplete}

- id: ns3473-redistribution-steel-unknown
  source: "constructed"
  rulebook: ns3473-2003
  kind: beam
  inputs: {f_ck: 25 MPa, f_yk: 500 MPa, b_w: 300 mm, h: 600 mm, d: 550 mm, A_s: 1473 mm^2, M_Ed: 310 kN*m,
    delta_1: 0.15, delta_2: 0.15}
  expect:
    M_f: {exact: 263.5 kN*m}
  verdicts: {bending: confirm, redistribution: incomplete}
