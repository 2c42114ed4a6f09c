format: 1
id: couple-with-another-arm
subject: Engineering Mechanics
topic: force-systems
bloom: understand
marks: 2
text: |
  A valve is just turned by two equal and opposite forces of {{ F }}, tangential to a handwheel {{ D }} in diameter.
  Find the moment of the couple. What forces would turn it with a handwheel {{ d }} in diameter?
given:
  F: {range: [60, 180], step: 20, unit: N}
  D: {range: [200, 350], step: 50, unit: mm}
  d: {choices: [400, 500, 600], unit: mm}
steps:
  - {say: The arm of the couple is the diameter, eq: M = F*D, unit: N*m, marks: 1}
  - {say: The new couple has the same moment, eq: P = M/d, unit: N, marks: 1}
answers: [M, P]
examples:
  - given: {F: 120, D: 300, d: 600}
    expect: {M: 36, P: 60}
