format: 1
id: pipe-greatest-span
subject: Strength of Materials
topic: bending-stress
bloom: apply
marks: 6
text: |
  A steel pipe has an outside diameter of {{ D }} and a wall {{ t }} thick. It carries a uniformly distributed load
  of {{ w }}, its own weight included. Find the greatest span over which it can be simply supported, if the bending
  stress is limited to {{ sigma }}. Also find its radius of curvature at mid-span. Take $E = {{ E }}$.
system: N-mm
given:
  D: {range: [200, 300], step: 20, unit: mm}
  t: {choices: [6, 8, 10], unit: mm}
  w: {range: [1.2, 2], step: 0.2, unit: kN/m}
  sigma: {range: [50, 80], step: 10, unit: N/mm^2}
  E: {value: 200, unit: GPa}
steps:
  - say: Inside diameter, and moment of inertia
    eq:
      - d = D - 2*t
      - I = pi*(D^4 - d^4)/64
    unit: {d: mm, I: mm^4}
    marks: 1.5
  - say: Moment of resistance
    eq:
      - y = D/2
      - M = sigma*I/y
    unit: {y: mm, M: kN*m}
    marks: 1.5
  - say: Span
    passage: The greatest bending moment, $wL^2/8$, may equal the moment of resistance.
    eq: L = sqrt(8*M/w)
    unit: m
    system: kN-m
    marks: 1.5
  - say: Radius of curvature, from the flexural formula
    eq: R = E*y/sigma
    unit: m
    marks: 1.5
answers: [L, R]
examples:
  - given: {D: 280, t: 8, w: 2, sigma: 80}
    expect: {L: 12.026, R: 350}
