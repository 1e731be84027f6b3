project: {project: Boathouse, prepared_by: AB, checked_by: CD, revision: B}
defaults: {kind: beam, f_m: 25 MPa}
members:
  - {id: J1, b: 60 mm, h: 0.2 m, M_Ed: 3.2 kN*m, V_Ed: 5 kN, notches: [10 mm, 20 mm]}
  - {id: J2, b: 60 mm, h: 200 mm, M_Ed: 8 kN*m, gamma_M: 1.1, climate: wet}
  - {id: J3, b: 36 mm, h: 200 mm, M_Ed: 1 kN*m, confirmed: {bending: "drawing K-4"}}
