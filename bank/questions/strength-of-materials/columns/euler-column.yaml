format: 1
id: euler-column
subject: Strength of Materials
topic: columns
bloom: apply
marks: 4
text: |
  A steel tube, {{ D }} outside and {{ d }} inside, is used as a column {{ L }} long, with {{ ends }}.
  Taking $E = {{ E }}$, find Euler's buckling load, and the safe load for a factor of safety of {{ n }}.
system: N-mm
given:
  D: {range: [40, 80], step: 5, unit: mm}
  wall: {choices: [4, 5, 6], unit: mm, hidden: true}
  d: {eq: D - 2*wall, unit: mm}
  L: {range: [3, 6], step: 0.5, unit: m}
  ends: {choices: [both ends hinged, both ends fixed, one end fixed and the other free], same_for_all: true}
  E: {choices: [200, 210], unit: GPa}
  n: {choices: [2.5, 3, 4]}
steps:
  - say: Second moment of area
    eq: I = pi*(D^4 - d^4)/64
    unit: mm^4
    marks: 1
  - say: Effective length, with {{ ends }}
    unit: mm
    marks: 1
    cases:
      - {when: ends == "both ends hinged", eq: L_e = L}
      - {when: ends == "both ends fixed", eq: L_e = L/2}
      - {eq: L_e = 2*L}
  - say: Buckling load
    eq: P = pi^2*E*I/L_e^2
    unit: kN
    marks: 1.5
  - say: Safe load
    eq: P_safe = P/n
    unit: kN
    marks: 0.5
answers: [P, P_safe]
# Euler's formula holds for a slender column only.
require: [L_e/(sqrt(D^2 + d^2)/4) >= 100, L_e/(sqrt(D^2 + d^2)/4) <= 350]
mistakes:
  - {name: used the polar moment of area, eq: I = 2*I}
examples:
  - given: {D: 60, d: 50, L: 4, ends: both ends hinged, E: 200, n: 4}
    expect: {P: 40.64, P_safe: 10.16}
  - given: {D: 60, d: 50, L: 4, ends: both ends fixed, E: 200, n: 4}
    expect: {P: 162.5}
