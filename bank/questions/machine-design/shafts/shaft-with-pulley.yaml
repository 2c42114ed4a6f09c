format: 1
id: shaft-with-pulley
subject: Machine Design
topic: shafts
bloom: apply
marks: 10
also_for: [8, 14]
family: shaft-loading
system: N-mm
text: |
  A solid shaft rests in bearings A and B, {{ L }} apart. A pulley of {{ D }} diameter, weighing {{ W }}, is fixed
  to it at C, {{ a }} from A, and takes {{ P }} from the shaft at {{ N }}. Both sides of the belt pull
  {{ pull }}, and the ratio of their tensions is {{ k }}. The shock and fatigue factors are {{ K_m }} for bending
  and {{ K_t }} for torsion. The allowable stresses, with the keyway allowed for, are {{ tau }} in shear and
  {{ sigma_b }} in tension. Neglecting the weight of the shaft, draw the bending moment diagram and find the
  greatest moment. Find the diameter by the maximum shear stress theory and by the maximum normal stress theory,
  and choose a standard one that satisfies both.
given:
  pull:    {choices: [vertically downwards, horizontally], same_for_all: true}
  P:       {range: [7.5, 25], step: 2.5, unit: kW}
  N:       {range: [250, 500], step: 50, unit: rpm}
  D:       {range: [500, 750], step: 50, unit: mm}
  W:       {eq: D*(1 N/mm), round_up: 100, unit: N}
  k:       {choices: [2.25, 2.5, 2.75, 3]}
  L:       {range: [800, 1200], step: 100, unit: mm}
  a:       {range: [250, 400], step: 50, unit: mm}
  K_m:     {choices: [1.5, 2]}
  K_t:     {by: K_m, values: {1.5: 1.0, 2: 1.5}}
  tau:     {choices: [40, 42, 45], unit: MPa}
  sigma_b: {choices: [70, 80, 90], unit: MPa}
steps:
  - say: Torque
    eq: T = 60*P/(2*pi*N)
    unit: N*m
    system: SI
    marks: 1
  - say: Tensions in the belt
    eq:
      - T1/T2 = k
      - T = (T1 - T2)*D/2
    find: [T1, T2]
    unit: N
    system: SI
    marks: 1.5
  - say: Load on the shaft at C
    unit: N
    marks: 1
    cases:
      - when: pull == horizontally
        passage: The pull of the belt and the weight of the pulley are at right angles, so their resultant is
        eq: F = sqrt((T1 + T2)^2 + W^2)
      - passage: The pull of the belt and the weight of the pulley both act downwards.
        eq: F = T1 + T2 + W
  - say: Greatest bending moment
    passage: 'Moments about B give the reaction at A. The bending moment is greatest under the pulley.'
    eq:
      - R_A = F*(L - a)/L
      - M = R_A*a
    unit: {R_A: N, M: N*m}
    system: SI
    marks: 1.5
  - figure: {file: design-shaft-with-pulley.svg, caption: Loads and bending moments in the plane of $F$}
    note: If the belt pulls horizontally, accept separate diagrams for the two planes, with their moments combined.
    marks: 1
  - say: Equivalent twisting and bending moments
    eq:
      - T_e = sqrt((K_m*M)^2 + (K_t*T)^2)
      - M_e = (K_m*M + T_e)/2
    unit: N*m
    system: SI
    marks: 1.5
  - say: Maximum shear stress theory
    eq: T_e = pi/16*tau*d_1^3
    find: d_1
    unit: mm
    marks: 1
  - say: Maximum normal stress theory
    eq: M_e = pi/32*sigma_b*d_2^3
    find: d_2
    unit: mm
    marks: 1
  - say: Standard diameter
    eq: d = max(d_1, d_2)
    unit: mm
    round_up: shaft-diameters
    marks: 0.5
answers: [M, d_1, d_2, d]
# The pulley is clear of mid-span, and its weight changes the load by more than rounding could.
require: [T1 <= 5000 N, a <= 0.45*L, F >= 1.0125*(T1 + T2)]
mistakes:
  - {name: took the difference of the tensions for the pull of the belt, eq: F = T1 - T2 + W}
  - {name: left out the weight of the pulley, eq: F = T1 + T2}
  - {name: took the pulley to be at mid-span, eq: M = F*L/4}
examples:
  - given:
      pull: horizontally
      P: 15
      N: 300
      D: 600
      W: 600
      k: 2.5
      L: 1000
      a: 350
      K_m: 1.5
      K_t: 1.0
      tau: 42
      sigma_b: 70
    expect: {M: 855.8, d_1: 54.97, d_2: 57.79, d: 60}
  - given:
      pull: vertically downwards
      P: 15
      N: 300
      D: 600
      W: 600
      k: 2.5
      L: 1000
      a: 350
      K_m: 1.5
      K_t: 1.0
      tau: 42
      sigma_b: 70
    expect: {M: 981.3, d_1: 57.25, d_2: 60.34, d: 70}
