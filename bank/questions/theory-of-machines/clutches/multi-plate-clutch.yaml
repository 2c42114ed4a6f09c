format: 1
id: multi-plate-clutch
subject: Theory of Machines
topic: clutches
bloom: apply
marks: 6
also_for: [8]
family: plate-clutch
text: |
  A multi-plate clutch running in oil is to transmit {{ P }} at {{ N }}. The friction surfaces have an outer radius
  of {{ r1 }} and an inner radius of {{ r2 }}, and the coefficient of friction is {{ mu }}. The pressure must nowhere
  exceed {{ p }}. Assuming {{ theory }}, find the greatest axial force allowed, the least whole number of pairs of
  surfaces in contact, and the total number of plates.
given:
  theory: {choices: [uniform wear, uniform pressure], same_for_all: true}
  P:     {range: [20, 60], unit: kW}
  N:     {range: [1400, 2400], step: 100, unit: rpm}
  r2:    {range: [60, 90], step: 5, unit: mm}
  width: {range: [25, 40], step: 5, unit: mm, hidden: true}
  r1:    {eq: r2 + width, unit: mm}
  mu:    {choices: [0.08, 0.10, 0.12]}
  p:     {range: [0.16, 0.30], step: 0.02, unit: MPa}
steps:
  - say: Torque to be transmitted
    eq: T = 60*P/(2*pi*N)
    unit: N*m
    marks: 1
  - say: Axial force and mean radius of friction
    system: N-mm
    unit: {W: N, R: mm}
    marks: 2.5
    cases:
      - when: theory == "uniform wear"
        passage: Under uniform wear, pressure times radius is constant, so the pressure is greatest at the inner radius.
        eq: [W = 2*pi*p*r2*(r1 - r2), R = (r1 + r2)/2]
      - passage: The same pressure acts over the whole ring.
        eq: [W = pi*p*(r1^2 - r2^2), R = 2*(r1^3 - r2^3)/(3*(r1^2 - r2^2))]
  - say: Pairs of surfaces
    passage: The same axial force presses every pair, so $T = n\,\mu\,W R$.
    eq: n_min = T/(mu*W*R)
    marks: 1.5
  - say: Whole number of pairs
    eq: n = n_min
    round_up: whole
    marks: 0.5
  - say: Number of plates, driving and driven together
    eq: z = n + 1
    marks: 0.5
answers: [W, n, z]
# Taking the friction at the outer radius always gives too few pairs.
require: [3 <= n <= 12, n_min*R/r1 < n - 1]
note: Some books round an odd number of pairs up to an even one. Give full marks to a student who says so.
mistakes:
  - {name: took the friction at the outer radius, eq: R = r1}
  - {name: gave as many plates as pairs of surfaces, eq: z = n}
examples:
  - given: {theory: uniform wear, P: 55, N: 1800, r1: 114.3, r2: 80, mu: 0.1, p: 0.16}
    expect: {n_min: 10.89, n: 11, z: 12}
  - given: {theory: uniform pressure, P: 40, N: 2000, r1: 100, r2: 70, mu: 0.1, p: 0.2}
    expect: {W: 3204, n_min: 6.94, n: 7, z: 8}
