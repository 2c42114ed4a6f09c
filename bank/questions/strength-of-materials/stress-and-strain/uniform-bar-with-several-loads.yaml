format: 1
id: uniform-bar-with-several-loads
subject: Strength of Materials
topic: stress-and-strain
bloom: understand
marks: 4
family: bar-with-several-loads
text: |
  The steel bar of {{ figure }} has a uniform section of {{ A }}. Find the force in each part, and the total change
  in its length. Take $E = {{ E }}$.
figure:
  draw: axial-bar
  with:
    parts: [L_1, L_2, L_3]
    forces: [-P_A, P_B, -P_C, P_D]
system: N-mm
given:
  A: {choices: [500, 800, 1000, 1250], unit: mm^2}
  L_1: {choices: [0.8, 1, 1.2], unit: m}
  L_2: {choices: [0.4, 0.5, 0.6], unit: m}
  L_3: {choices: [1, 1.5], unit: m}
  P_A: {range: [40, 70], step: 10, unit: kN}
  back: {range: [10, 25], step: 5, unit: kN, hidden: true}
  P_B: {eq: P_A + back, unit: kN}
  P_C: {range: [45, 75], step: 10, unit: kN}
  P_D: {eq: P_A - P_B + P_C, unit: kN}
  E: {value: 200, unit: GPa}
steps:
  - say: Force in each part
    passage: Tension and extension are positive.
    eq:
      - P_AB = P_A
      - P_BC = P_A - P_B
      - P_CD = P_D
    unit: kN
    so: AB and CD are in tension, and BC is in compression.
    figure: {with: {view: free-body}}
    marks: 2
  - say: Total change in length
    eq: deltaL = (P_AB*L_1 + P_BC*L_2 + P_CD*L_3)/(A*E)
    unit: mm
    so: The bar lengthens.
    marks: 2
answers: [P_AB, P_BC, P_CD, deltaL]
mistakes:
  - name: took the middle part to be in tension
    eq: P_BC = -P_BC
examples:
  - given: {A: 800, L_1: 1.2, L_2: 0.5, L_3: 1.5, P_A: 50, P_B: 75, P_C: 65, P_D: 40}
    expect: {P_AB: 50, P_BC: -25, P_CD: 40, deltaL: 0.67188}
