format: 1
id: plate-clutch-size
subject: Theory of Machines
topic: clutches
bloom: apply
marks: 6
family: plate-clutch
text: |
  A single-plate clutch, with both faces effective, must carry {{ T }}. The outer radius of the lining is
  {{ ratio }} times the inner radius. The pressure must nowhere exceed {{ p }}, and the coefficient of friction
  is {{ mu }}. Assuming uniform wear, find the radii of the lining and the axial force that the springs must give.
given:
  T:     {range: [100, 300], step: 5, unit: N*m}
  ratio: {choices: [1.2, 1.25, 1.3, 1.4, 1.5], symbol: k}
  p:     {range: [80, 130], step: 2, unit: kN/m^2}
  mu:    {choices: [0.25, 0.3, 0.35]}
  n:     {value: 2, implied: true}
steps:
  - say: Axial force and torque under uniform wear
    passage: |
      The pressure is greatest at the inner radius $r_2$, so $W = 2\pi\,p\,r_2\,(r_1 - r_2)$. This force acts at
      the mean radius on $n$ faces, so $T = n\,\mu\,W\,(r_1 + r_2)/2 = n\,\mu\,\pi\,p\,r_2\,(r_1^2 - r_2^2)$.
    marks: 2
  - say: Radii of the lining
    eq:
      - r1 = ratio*r2
      - T = n*mu*pi*p*r2*(r1^2 - r2^2)
    find: [r1, r2]
    unit: mm
    marks: 2.5
  - say: Axial force
    eq: W = 2*pi*p*r2*(r1 - r2)
    unit: N
    marks: 1.5
answers: [r1, r2, W]
mistakes:
  - {name: counted one face only, eq: n = 1}
examples:
  - given: {T: 147, ratio: 1.2, p: 98, mu: 0.3}
    expect: {r2: 121.8, r1: 146.2, W: 1828}
