format: 1
id: stepped-bar-with-unknown-force
subject: Strength of Materials
topic: stress-and-strain
bloom: apply
marks: 6
family: bar-with-several-loads
text: |
  Find the force $P$ that keeps the round steel bar of {{ figure }} in equilibrium. Then find the stress in each
  part, with its nature, and the total change in length. Take $E = {{ E }}$.
figure:
  draw: axial-bar
  with:
    parts: [{length: L_1, diameter: d_1}, {length: L_2, diameter: d_2}, {length: L_3, diameter: d_3}]
    forces: [-P_A, P_A + P_C - P_D as P, -P_C, P_D]
system: N-mm
given:
  L_1: {range: [600, 1000], step: 200, unit: mm}
  L_2: {range: [400, 600], step: 100, unit: mm}
  L_3: {range: [700, 900], step: 100, unit: mm}
  d_1: {choices: [25, 28, 30], unit: mm}
  d_2: {choices: [40, 45, 50], unit: mm}
  d_3: {choices: [32, 35], unit: mm}
  P_A: {range: [30, 60], step: 10, unit: kN}
  P_C: {range: [100, 140], step: 10, unit: kN}
  P_D: {range: [55, 75], step: 10, unit: kN}
  E: {value: 200, unit: GPa}
steps:
  - say: Equilibrium
    passage: The forces to the right balance those to the left.
    eq: P + P_D = P_A + P_C
    find: P
    unit: kN
    marks: 1
  - say: Force in each part
    passage: Tension and extension are positive.
    eq:
      - P_AB = P_A
      - P_BC = P_A - P
      - P_CD = P_D
    unit: kN
    figure: {with: {view: free-body}}
    marks: 1.5
  - say: Areas
    eq:
      - A_1 = pi*d_1^2/4
      - A_2 = pi*d_2^2/4
      - A_3 = pi*d_3^2/4
    unit: mm^2
    marks: 0.5
  - say: Stresses
    eq:
      - sigma_AB = P_AB/A_1
      - sigma_BC = P_BC/A_2
      - sigma_CD = P_CD/A_3
    unit: N/mm^2
    so: AB and CD are in tension, and BC is in compression.
    marks: 1.5
  - say: Total change in length
    eq: deltaL = (sigma_AB*L_1 + sigma_BC*L_2 + sigma_CD*L_3)/E
    unit: mm
    so: The bar lengthens.
    marks: 1.5
answers: [P, sigma_AB, sigma_BC, sigma_CD, deltaL]
mistakes:
  - name: took the middle part to be in tension
    eq: P_BC = -P_BC
examples:
  - given: {L_1: 600, L_2: 400, L_3: 700, d_1: 30, d_2: 50, d_3: 32, P_A: 60, P_C: 130, P_D: 75}
    expect: {P: 115, sigma_AB: 84.883, sigma_BC: -28.011, sigma_CD: 93.255, deltaL: 0.52502}
