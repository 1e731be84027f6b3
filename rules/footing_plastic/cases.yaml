# Worked cases. docs/writing-a-rulebook.md describes the format.

- id: salice-2021-yield-basalt-char-nb38-n1
  source: "Salice, Kraakenes and Fauske 2021, B.2.1, Tables 7.28 and 7.31"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 10.79 kN*m/m, n_soil: 1}
  expect:
    a_c: {printed: 925 mm, exact: 925 mm}
    alpha_col: {printed: 0.075, exact: 0.075}
    P_ALM_1: {printed: 100.89 kN, exact: 100.885 kN}
    P_ALM_2: {printed: 151.33 kN, exact: 151.328 kN}
    P_J_LB: {printed: 86.32 kN, exact: 86.32 kN}
    P_J_1: {printed: 100.89 kN, exact: 100.885 kN}
    P_J_2: {printed: 145.86 kN, exact: 145.858 kN}
    P_J_NL: {printed: 67.26 kN, exact: 100.885 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 97.26 kN, exact: 97.2594 kN}

- id: salice-2021-yield-basalt-char-nb38-n2
  source: "Salice, Kraakenes and Fauske 2021, B.2.1, Tables 7.28 and 7.31"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 10.79 kN*m/m, n_soil: 2}
  expect:
    P_J_NL: {printed: 75.59 kN, exact: 94.8708 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 98.15 kN, exact: 98.1466 kN}

- id: salice-2021-yield-basalt-char-nb38-n3
  source: "Salice, Kraakenes and Fauske 2021, B.2.1, Tables 7.28 and 7.31"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 10.79 kN*m/m, n_soil: 3}
  expect:
    P_J_NL: {printed: 78.93 kN, exact: 92.4529 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 98.65 kN, exact: 98.6465 kN}

- id: salice-2021-yield-basalt-char-nb38-n4
  source: "Salice, Kraakenes and Fauske 2021, B.2.1, Tables 7.28 and 7.31"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 10.79 kN*m/m, n_soil: 4}
  expect:
    P_J_NL: {printed: 80.74 kN, exact: 91.148 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 98.97 kN, exact: 98.9672 kN}

- id: salice-2021-yield-basalt-char-dafstb-n1
  source: "Salice, Kraakenes and Fauske 2021, B.2.1, Tables 7.28 and 7.31"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 11.23 kN*m/m, n_soil: 1}
  expect:
    a_c: {printed: 925 mm, exact: 925 mm}
    alpha_col: {printed: 0.075, exact: 0.075}
    P_ALM_1: {printed: 105 kN, exact: 104.999 kN}
    P_ALM_2: {printed: 157.5 kN, exact: 157.499 kN}
    P_J_LB: {printed: 89.84 kN, exact: 89.84 kN}
    P_J_1: {printed: 105 kN, exact: 104.999 kN}
    P_J_2: {printed: 151.81 kN, exact: 151.806 kN}
    P_J_NL: {printed: 70 kN, exact: 104.999 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 101.23 kN, exact: 101.225 kN}

- id: salice-2021-yield-basalt-char-dafstb-n2
  source: "Salice, Kraakenes and Fauske 2021, B.2.1, Tables 7.28 and 7.31"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 11.23 kN*m/m, n_soil: 2}
  expect:
    P_J_NL: {printed: 78.67 kN, exact: 98.7395 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 102.15 kN, exact: 102.149 kN}

- id: salice-2021-yield-basalt-char-dafstb-n3
  source: "Salice, Kraakenes and Fauske 2021, B.2.1, Tables 7.28 and 7.31"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 11.23 kN*m/m, n_soil: 3}
  expect:
    P_J_NL: {printed: 82.15 kN, exact: 96.2229 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 102.67 kN, exact: 102.669 kN}

- id: salice-2021-yield-basalt-char-dafstb-n4
  source: "Salice, Kraakenes and Fauske 2021, B.2.1, Tables 7.28 and 7.31"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 11.23 kN*m/m, n_soil: 4}
  expect:
    P_J_NL: {printed: 84.03 kN, exact: 94.8649 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 103 kN, exact: 103.003 kN}

- id: salice-2021-yield-basalt-nb15-n1
  source: "Salice, Kraakenes and Fauske 2021, B.2.1, Tables 7.28 and 7.31"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 10.82 kN*m/m, n_soil: 1}
  expect:
    a_c: {printed: 925 mm, exact: 925 mm}
    alpha_col: {printed: 0.075, exact: 0.075}
    P_ALM_1: {printed: 101.17 kN, exact: 101.166 kN}
    P_ALM_2: {printed: 151.75 kN, exact: 151.749 kN}
    P_J_LB: {printed: 86.56 kN, exact: 86.56 kN}
    P_J_1: {printed: 101.17 kN, exact: 101.166 kN}
    P_J_2: {printed: 146.26 kN, exact: 146.264 kN}
    P_J_NL: {printed: 67.44 kN, exact: 101.166 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 97.53 kN, exact: 97.5298 kN}

- id: salice-2021-yield-basalt-nb15-n2
  source: "Salice, Kraakenes and Fauske 2021, B.2.1, Tables 7.28 and 7.31"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 10.82 kN*m/m, n_soil: 2}
  expect:
    P_J_NL: {printed: 75.8 kN, exact: 95.1345 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 98.42 kN, exact: 98.4195 kN}

- id: salice-2021-yield-basalt-nb15-n3
  source: "Salice, Kraakenes and Fauske 2021, B.2.1, Tables 7.28 and 7.31"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 10.82 kN*m/m, n_soil: 3}
  expect:
    P_J_NL: {printed: 79.15 kN, exact: 92.7099 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 98.92 kN, exact: 98.9208 kN}

- id: salice-2021-yield-basalt-nb15-n4
  source: "Salice, Kraakenes and Fauske 2021, B.2.1, Tables 7.28 and 7.31"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 10.82 kN*m/m, n_soil: 4}
  expect:
    P_J_NL: {printed: 80.97 kN, exact: 91.4015 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 99.24 kN, exact: 99.2424 kN}

- id: salice-2021-yield-basalt-char-tr34-n1
  source: "Salice, Kraakenes and Fauske 2021, B.2.1, Tables 7.28 and 7.31"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 13.10 kN*m/m, n_soil: 1}
  expect:
    a_c: {printed: 925 mm, exact: 925 mm}
    alpha_col: {printed: 0.075, exact: 0.075}
    P_ALM_1: {printed: 122.48 kN, exact: 122.484 kN}
    P_ALM_2: {printed: 183.73 kN, exact: 183.725 kN}
    P_J_LB: {printed: 104.8 kN, exact: 104.8 kN}
    P_J_1: {printed: 122.48 kN, exact: 122.484 kN}
    P_J_2: {printed: 177.08 kN, exact: 177.085 kN}
    P_J_NL: {printed: 81.66 kN, exact: 122.484 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 118.08 kN, exact: 118.081 kN}

- id: salice-2021-yield-basalt-char-tr34-n2
  source: "Salice, Kraakenes and Fauske 2021, B.2.1, Tables 7.28 and 7.31"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 13.10 kN*m/m, n_soil: 2}
  expect:
    P_J_NL: {printed: 91.77 kN, exact: 115.181 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 98.42 kN, exact: 119.159 kN, erratum: "the worksheet inserts the NB15 moment capacity in place of the TR34 one"}

- id: salice-2021-yield-basalt-char-tr34-n3
  source: "Salice, Kraakenes and Fauske 2021, B.2.1, Tables 7.28 and 7.31"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 13.10 kN*m/m, n_soil: 3}
  expect:
    P_J_NL: {printed: 95.83 kN, exact: 112.246 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 119.77 kN, exact: 119.765 kN}

- id: salice-2021-yield-basalt-char-tr34-n4
  source: "Salice, Kraakenes and Fauske 2021, B.2.1, Tables 7.28 and 7.31"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 13.10 kN*m/m, n_soil: 4}
  expect:
    P_J_NL: {printed: 98.03 kN, exact: 110.662 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 120.15 kN, exact: 120.155 kN}

- id: salice-2021-yield-basalt-mean-nb38-n1
  source: "Salice, Kraakenes and Fauske 2021, B.2.1, Tables 7.28 and 7.31"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 17.81 kN*m/m, n_soil: 1}
  expect:
    a_c: {printed: 925 mm, exact: 925 mm}
    alpha_col: {printed: 0.075, exact: 0.075}
    P_ALM_1: {printed: 166.52 kN, exact: 166.522 kN}
    P_ALM_2: {printed: 249.78 kN, exact: 249.782 kN}
    P_J_LB: {printed: 142.48 kN, exact: 142.48 kN}
    P_J_1: {printed: 166.52 kN, exact: 166.522 kN}
    P_J_2: {printed: 240.75 kN, exact: 240.754 kN}
    P_J_NL: {printed: 111.01 kN, exact: 166.522 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 160.54 kN, exact: 160.537 kN}

- id: salice-2021-yield-basalt-mean-nb38-n2
  source: "Salice, Kraakenes and Fauske 2021, B.2.1, Tables 7.28 and 7.31"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 17.81 kN*m/m, n_soil: 2}
  expect:
    P_J_NL: {printed: 124.76 kN, exact: 156.594 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 162 kN, exact: 162.001 kN}

- id: salice-2021-yield-basalt-mean-nb38-n3
  source: "Salice, Kraakenes and Fauske 2021, B.2.1, Tables 7.28 and 7.31"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 17.81 kN*m/m, n_soil: 3}
  expect:
    P_J_NL: {printed: 130.29 kN, exact: 152.603 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 162.83 kN, exact: 162.826 kN}

- id: salice-2021-yield-basalt-mean-nb38-n4
  source: "Salice, Kraakenes and Fauske 2021, B.2.1, Tables 7.28 and 7.31"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 17.81 kN*m/m, n_soil: 4}
  expect:
    P_J_NL: {printed: 133.27 kN, exact: 150.449 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 163.36 kN, exact: 163.356 kN}

- id: salice-2021-yield-basalt-mean-dafstb-n1
  source: "Salice, Kraakenes and Fauske 2021, B.2.1, Tables 7.28 and 7.31"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 18.54 kN*m/m, n_soil: 1}
  expect:
    a_c: {printed: 925 mm, exact: 925 mm}
    alpha_col: {printed: 0.075, exact: 0.075}
    P_ALM_1: {printed: 173.35 kN, exact: 173.347 kN}
    P_ALM_2: {printed: 260.02 kN, exact: 260.02 kN}
    P_J_LB: {printed: 148.32 kN, exact: 148.32 kN}
    P_J_1: {printed: 173.35 kN, exact: 173.347 kN}
    P_J_2: {printed: 250.62 kN, exact: 250.622 kN}
    P_J_NL: {printed: 115.56 kN, exact: 173.347 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 167.12 kN, exact: 167.117 kN}

- id: salice-2021-yield-basalt-mean-dafstb-n2
  source: "Salice, Kraakenes and Fauske 2021, B.2.1, Tables 7.28 and 7.31"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 18.54 kN*m/m, n_soil: 2}
  expect:
    P_J_NL: {printed: 129.88 kN, exact: 163.012 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 168.64 kN, exact: 168.641 kN}

- id: salice-2021-yield-basalt-mean-dafstb-n3
  source: "Salice, Kraakenes and Fauske 2021, B.2.1, Tables 7.28 and 7.31"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 18.54 kN*m/m, n_soil: 3}
  expect:
    P_J_NL: {printed: 135.63 kN, exact: 158.858 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 169.5 kN, exact: 169.5 kN}

- id: salice-2021-yield-basalt-mean-dafstb-n4
  source: "Salice, Kraakenes and Fauske 2021, B.2.1, Tables 7.28 and 7.31"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 18.54 kN*m/m, n_soil: 4}
  expect:
    P_J_NL: {printed: 138.73 kN, exact: 156.616 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 170.05 kN, exact: 170.051 kN}

- id: salice-2021-yield-basalt-mean-tr34-n1
  source: "Salice, Kraakenes and Fauske 2021, B.2.1, Tables 7.28 and 7.31"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 21.89 kN*m/m, n_soil: 1}
  expect:
    a_c: {printed: 925 mm, exact: 925 mm}
    alpha_col: {printed: 0.075, exact: 0.075}
    P_ALM_1: {printed: 204.67 kN, exact: 204.669 kN}
    P_ALM_2: {printed: 307 kN, exact: 307.004 kN}
    P_J_LB: {printed: 175.12 kN, exact: 175.12 kN}
    P_J_1: {printed: 204.67 kN, exact: 204.669 kN}
    P_J_2: {printed: 295.91 kN, exact: 295.907 kN}
    P_J_NL: {printed: 136.45 kN, exact: 204.669 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 197.31 kN, exact: 197.313 kN}

- id: salice-2021-yield-basalt-mean-tr34-n2
  source: "Salice, Kraakenes and Fauske 2021, B.2.1, Tables 7.28 and 7.31"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 21.89 kN*m/m, n_soil: 2}
  expect:
    P_J_NL: {printed: 153.34 kN, exact: 192.467 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 199.11 kN, exact: 199.113 kN}

- id: salice-2021-yield-basalt-mean-tr34-n3
  source: "Salice, Kraakenes and Fauske 2021, B.2.1, Tables 7.28 and 7.31"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 21.89 kN*m/m, n_soil: 3}
  expect:
    P_J_NL: {printed: 160.14 kN, exact: 187.562 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 200.13 kN, exact: 200.127 kN}

- id: salice-2021-yield-basalt-mean-tr34-n4
  source: "Salice, Kraakenes and Fauske 2021, B.2.1, Tables 7.28 and 7.31"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 21.89 kN*m/m, n_soil: 4}
  expect:
    P_J_NL: {printed: 163.8 kN, exact: 184.915 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 200.78 kN, exact: 200.778 kN}

- id: salice-2021-yield-steel-nb15-n1
  source: "Salice, Kraakenes and Fauske 2021, B.2.2, Tables 7.29 and 7.32"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 22.89 kN*m/m, n_soil: 1}
  expect:
    a_c: {printed: 925 mm, exact: 925 mm}
    alpha_col: {printed: 0.075, exact: 0.075}
    P_ALM_1: {printed: 214.02 kN, exact: 214.019 kN}
    P_ALM_2: {printed: 321.03 kN, exact: 321.028 kN}
    P_J_LB: {printed: 183.12 kN, exact: 183.12 kN}
    P_J_1: {printed: 214.02 kN, exact: 214.019 kN}
    P_J_2: {printed: 309.43 kN, exact: 309.425 kN}
    P_J_NL: {printed: 142.68 kN, exact: 214.019 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 206.33 kN, exact: 206.327 kN}

- id: salice-2021-yield-steel-nb15-n2
  source: "Salice, Kraakenes and Fauske 2021, B.2.2, Tables 7.29 and 7.32"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 22.89 kN*m/m, n_soil: 2}
  expect:
    P_J_NL: {printed: 160.35 kN, exact: 201.26 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 208.21 kN, exact: 208.209 kN}

- id: salice-2021-yield-steel-nb15-n3
  source: "Salice, Kraakenes and Fauske 2021, B.2.2, Tables 7.29 and 7.32"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 22.89 kN*m/m, n_soil: 3}
  expect:
    P_J_NL: {printed: 167.45 kN, exact: 196.13 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 209.27 kN, exact: 209.27 kN}

- id: salice-2021-yield-steel-nb15-n4
  source: "Salice, Kraakenes and Fauske 2021, B.2.2, Tables 7.29 and 7.32"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 22.89 kN*m/m, n_soil: 4}
  expect:
    P_J_NL: {printed: 171.28 kN, exact: 193.362 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 209.95 kN, exact: 209.95 kN}

- id: salice-2021-yield-steel-mean-nb38-n1
  source: "Salice, Kraakenes and Fauske 2021, B.2.2, Tables 7.29 and 7.32"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 37.17 kN*m/m, n_soil: 1}
  expect:
    a_c: {printed: 925 mm, exact: 925 mm}
    alpha_col: {printed: 0.075, exact: 0.075}
    P_ALM_1: {printed: 347.54 kN, exact: 347.535 kN}
    P_ALM_2: {printed: 521.3 kN, exact: 521.303 kN}
    P_J_LB: {printed: 297.36 kN, exact: 297.36 kN}
    P_J_1: {printed: 347.54 kN, exact: 347.535 kN}
    P_J_2: {printed: 502.46 kN, exact: 502.461 kN}
    P_J_NL: {printed: 231.69 kN, exact: 347.535 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 335.04 kN, exact: 335.045 kN}

- id: salice-2021-yield-steel-mean-nb38-n2
  source: "Salice, Kraakenes and Fauske 2021, B.2.2, Tables 7.29 and 7.32"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 37.17 kN*m/m, n_soil: 2}
  expect:
    P_J_NL: {printed: 260.38 kN, exact: 326.816 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 338.1 kN, exact: 338.101 kN}

- id: salice-2021-yield-steel-mean-nb38-n3
  source: "Salice, Kraakenes and Fauske 2021, B.2.2, Tables 7.29 and 7.32"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 37.17 kN*m/m, n_soil: 3}
  expect:
    P_J_NL: {printed: 271.92 kN, exact: 318.487 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 339.82 kN, exact: 339.823 kN}

- id: salice-2021-yield-steel-mean-nb38-n4
  source: "Salice, Kraakenes and Fauske 2021, B.2.2, Tables 7.29 and 7.32"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 37.17 kN*m/m, n_soil: 4}
  expect:
    P_J_NL: {printed: 278.14 kN, exact: 313.992 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 340.93 kN, exact: 340.928 kN}

- id: salice-2021-yield-steel-mean-dafstb-n1
  source: "Salice, Kraakenes and Fauske 2021, B.2.2, Tables 7.29 and 7.32"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 38.66 kN*m/m, n_soil: 1}
  expect:
    a_c: {printed: 925 mm, exact: 925 mm}
    alpha_col: {printed: 0.075, exact: 0.075}
    P_ALM_1: {printed: 361.47 kN, exact: 361.467 kN}
    P_ALM_2: {printed: 542.2 kN, exact: 542.2 kN}
    P_J_LB: {printed: 309.28 kN, exact: 309.28 kN}
    P_J_1: {printed: 361.47 kN, exact: 361.467 kN}
    P_J_2: {printed: 522.6 kN, exact: 522.603 kN}
    P_J_NL: {printed: 240.98 kN, exact: 361.467 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 348.48 kN, exact: 348.475 kN}

- id: salice-2021-yield-steel-mean-dafstb-n2
  source: "Salice, Kraakenes and Fauske 2021, B.2.2, Tables 7.29 and 7.32"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 38.66 kN*m/m, n_soil: 2}
  expect:
    P_J_NL: {printed: 270.82 kN, exact: 339.917 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 351.65 kN, exact: 351.654 kN}

- id: salice-2021-yield-steel-mean-dafstb-n3
  source: "Salice, Kraakenes and Fauske 2021, B.2.2, Tables 7.29 and 7.32"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 38.66 kN*m/m, n_soil: 3}
  expect:
    P_J_NL: {printed: 282.82 kN, exact: 331.254 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 353.45 kN, exact: 353.445 kN}

- id: salice-2021-yield-steel-mean-dafstb-n4
  source: "Salice, Kraakenes and Fauske 2021, B.2.2, Tables 7.29 and 7.32"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 38.66 kN*m/m, n_soil: 4}
  expect:
    P_J_NL: {printed: 289.29 kN, exact: 326.579 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 354.59 kN, exact: 354.594 kN}

- id: salice-2021-yield-steel-mean-tr34-n1
  source: "Salice, Kraakenes and Fauske 2021, B.2.2, Tables 7.29 and 7.32"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 36.85 kN*m/m, n_soil: 1}
  expect:
    a_c: {printed: 925 mm, exact: 925 mm}
    alpha_col: {printed: 0.075, exact: 0.075}
    P_ALM_1: {printed: 344.54 kN, exact: 344.543 kN}
    P_ALM_2: {printed: 516.82 kN, exact: 516.815 kN}
    P_J_LB: {printed: 294.8 kN, exact: 294.8 kN}
    P_J_1: {printed: 344.54 kN, exact: 344.543 kN}
    P_J_2: {printed: 498.14 kN, exact: 498.135 kN}
    P_J_NL: {printed: 229.7 kN, exact: 344.543 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 332.16 kN, exact: 332.16 kN}

- id: salice-2021-yield-steel-mean-tr34-n2
  source: "Salice, Kraakenes and Fauske 2021, B.2.2, Tables 7.29 and 7.32"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 36.85 kN*m/m, n_soil: 2}
  expect:
    P_J_NL: {printed: 258.14 kN, exact: 324.003 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 335.19 kN, exact: 335.19 kN}

- id: salice-2021-yield-steel-mean-tr34-n3
  source: "Salice, Kraakenes and Fauske 2021, B.2.2, Tables 7.29 and 7.32"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 36.85 kN*m/m, n_soil: 3}
  expect:
    P_J_NL: {printed: 269.57 kN, exact: 315.745 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 336.9 kN, exact: 336.897 kN}

- id: salice-2021-yield-steel-mean-tr34-n4
  source: "Salice, Kraakenes and Fauske 2021, B.2.2, Tables 7.29 and 7.32"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, m_p: 36.85 kN*m/m, n_soil: 4}
  expect:
    P_J_NL: {printed: 275.75 kN, exact: 311.289 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 337.99 kN, exact: 337.993 kN}

- id: salice-2021-yield-bars-n1
  source: "Salice, Kraakenes and Fauske 2021, B.2.3, Tables 7.30 and 7.33"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, A_s: 2513.27 mm^2, d: 184 mm, f_yk: 500 MPa, gamma_s: 1.0, n_soil: 1}
  expect:
    m_p: {printed: 109.83 kN*m/m, exact: 109.83 kN*m/m}
    a_c: {printed: 925 mm, exact: 925 mm}
    alpha_col: {printed: 0.075, exact: 0.075}
    P_ALM_1: {printed: 1026.9 kN, exact: 1026.9 kN}
    P_ALM_2: {printed: 1540.35 kN, exact: 1540.35 kN}
    P_J_LB: {printed: 878.64 kN, exact: 878.639 kN}
    P_J_1: {printed: 1026.9 kN, exact: 1026.9 kN}
    P_J_2: {printed: 1484.67 kN, exact: 1484.67 kN}
    P_J_NL: {printed: 684.6 kN, exact: 1026.9 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 989.99 kN, exact: 989.99 kN}

- id: salice-2021-yield-bars-n2
  source: "Salice, Kraakenes and Fauske 2021, B.2.3, Tables 7.30 and 7.33"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, A_s: 2513.27 mm^2, d: 184 mm, f_yk: 500 MPa, gamma_s: 1.0, n_soil: 2}
  expect:
    P_J_NL: {printed: 769.38 kN, exact: 965.676 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 999.02 kN, exact: 999.021 kN}

- id: salice-2021-yield-bars-n3
  source: "Salice, Kraakenes and Fauske 2021, B.2.3, Tables 7.30 and 7.33"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, A_s: 2513.27 mm^2, d: 184 mm, f_yk: 500 MPa, gamma_s: 1.0, n_soil: 3}
  expect:
    P_J_NL: {printed: 803.46 kN, exact: 941.065 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 1004.11 kN, exact: 1004.11 kN}

- id: salice-2021-yield-bars-n4
  source: "Salice, Kraakenes and Fauske 2021, B.2.3, Tables 7.30 and 7.33"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, A_s: 2513.27 mm^2, d: 184 mm, f_yk: 500 MPa, gamma_s: 1.0, n_soil: 4}
  expect:
    P_J_NL: {printed: 821.85 kN, exact: 927.783 kN, erratum: "the worksheet drops the leading 1 of the numerator of eq. 6.123"}
    P_S_NL: {printed: 1007.38 kN, exact: 1007.37 kN}

- id: salice-2021-strip-bars
  source: "Salice, Kraakenes and Fauske 2021, B.2.3, Table 7.30"
  rulebook: footing-plastic
  kind: footing
  inputs: {b_w: 2000 mm, c_1: 150 mm, d: 192 mm, b_edge: 400 mm, l_edge: 400 mm, A_s_edge: 402.12 mm^2, A_s_mid: 1407.43 mm^2, f_yk: 500 MPa, gamma_s: 1.0}
  expect:
    a_c: {printed: 925 mm, exact: 925 mm}
    z: {printed: 182.4 mm, exact: 182.4 mm}
    m_Y: {printed: 91.68 kN*m/m, exact: 91.6834 kN*m/m}
    m_I: {printed: 106.96 kN*m/m, exact: 106.965 kN*m/m}
    q_1: {printed: 214.31 kN/m^2, exact: 214.307 kN/m^2}
    m_i1: {printed: 62.15 kN*m/m, exact: 62.1491 kN*m/m}
    m_i2: {printed: 44.82 kN*m/m, exact: 44.8156 kN*m/m}
    q_2: {printed: 325.19 kN/m^2, exact: 325.192 kN/m^2}
    P_SM: {printed: 1016.91 kN, exact: 1016.9 kN}

- id: footing-plastic-heavy-bars
  source: "constructed"
  rulebook: footing-plastic
  kind: footing
  # the lever arm is below 0.95 d
  inputs: {b_w: 2000 mm, c_1: 300 mm, d: 190 mm, A_s: 6000 mm^2, f_ck: 25 MPa, N_Ed: 2450 kN}
  expect:
    m_p: {exact: 187.779 kN*m/m}
    P_ALM_1: {exact: 2079.22 kN}
  verdicts: {bending: fail, punching: out_of_scope}
