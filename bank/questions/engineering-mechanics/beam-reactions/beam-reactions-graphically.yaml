format: 1
id: beam-reactions-graphically
subject: Engineering Mechanics
topic: beam-reactions
bloom: apply
marks: 4
family: beam-point-loads
system: kN-m
text: |
  A light beam PQ is simply supported at its ends over a span of {{ L }}. It carries vertical loads of {{ W1 }} and
  {{ W2 }} at {{ a }} and {{ b }} from P respectively. Find its reactions graphically.
given:
  L: {choices: [5, 6, 8], unit: m}
  a: {range: [1.5, 2.5], step: 0.5, unit: m}
  b: {range: [3.5, 6], step: 0.5, unit: m}
  W1: {range: [20, 40], step: 5, unit: kN}
  W2: {range: [50, 80], step: 10, unit: kN}
  # Places in the key's drawing. The beam is 60 long, the load line 44, and the pole is 30 from the middle of that line.
  x1: {eq: (60 mm)*a/L, unit: mm, hidden: true}
  x2: {eq: (60 mm)*b/L, unit: mm, hidden: true}
  ab: {eq: (44 mm)*W1/(W1 + W2), unit: mm, hidden: true}
  ad: {eq: (44 mm)*(W1*(L - a) + W2*(L - b))/(L*(W1 + W2)), unit: mm, hidden: true}
  h0: {eq: '8 mm + max(0 mm, 2*(ad - 22 mm))', unit: mm, hidden: true}
  h1: {eq: h0 + x1*22/30, unit: mm, hidden: true}
  h2: {eq: h1 + (x2 - x1)*(22 mm - ab)/(30 mm), unit: mm, hidden: true}
  h3: {eq: h2 - (60 mm - x2)*22/30, unit: mm, hidden: true}
steps:
  - say: Space, polar and funicular diagrams
    passage: |
      Set the loads off to scale as ab and bc, and join a, b and c to a pole o. Under the beam draw a link parallel to
      each ray, and join the ends by the closing line. Draw od parallel to that line. Then da is the reaction at P, and
      cd is that at Q.
    figure:
      draw: sketch
      with:
        width: 105
        height: 60
        points:
          - {name: P, at: [0, 0]}
          - {name: Q, at: [60, 0]}
          - {name: a, at: [78, 0], mark: dot}
          - {name: b, at: [78, -ab], mark: dot}
          - {name: c, at: [78, -44], mark: dot}
          - {name: d, at: [78, -ad], mark: dot}
          - {name: o, at: [108, -22], mark: dot}
        lines:
          - {through: [P, Q], style: thick}
          - {through: [a, c], style: thick}
          - {through: [a, o, c], style: thin}
          - {through: [b, o], style: thin}
          - {through: [d, o], style: dashed}
          - {through: [[0, -h0], [x1, -h1]], label: oa}
          - {through: [[x1, -h1], [x2, -h2]], label: ob}
          - {through: [[x2, -h2], [60, -h3]], label: oc}
          - {through: [[0, -h0], [60, -h3]], style: dashed, label: od}
          - {through: [P, [0, -h0]], style: thin}
          - {through: [[x1, 0], [x1, -h1]], style: thin}
          - {through: [[x2, 0], [x2, -h2]], style: thin}
          - {through: [Q, [60, -h3]], style: thin}
        arrows:
          - {to: [x1, 0], angle: 270, label: '{{ W1 }}'}
          - {to: [x2, 0], angle: 270, label: '{{ W2 }}'}
    marks: 3
  - say: Reactions
    eq: [R_Q = (W1*a + W2*b)/L, R_P = W1 + W2 - R_Q]
    unit: kN
    measured: [R_P, R_Q]
    so: Both act upwards.
    marks: 1
answers: {R_P: {accept: 5%}, R_Q: {accept: 5%}}
require: [L - b >= 1.5 m, b - a >= 2 m, abs(ad - ab) > 4 mm, abs(R_P - R_Q) > 6 kN]
examples:
  - given: {L: 8, a: 2, b: 4, W1: 35, W2: 60}
    expect: {R_P: 56.25, R_Q: 38.75}
