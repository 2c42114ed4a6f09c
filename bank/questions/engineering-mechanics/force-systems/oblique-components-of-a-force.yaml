format: 1
id: oblique-components-of-a-force
subject: Engineering Mechanics
topic: force-systems
bloom: understand
marks: 4
family: resolution
text: |
  Resolve a force of {{ F }} into two components that lie on opposite sides of it, $F_1$ at {{ alpha }} to the force
  and $F_2$ at {{ beta }} to it. Show them on a sketch.
given:
  F: {range: [200, 900], step: 50, unit: N}
  alpha: {choices: [20, 25, 30, 35], unit: deg}
  beta: {choices: [40, 50, 75, 80], unit: deg}
steps:
  - say: The components are the sides of a parallelogram whose diagonal is the force
    figure:
      draw: sketch
      with:
        width: 55
        height: 32
        points:
          - {name: O, at: [0, 0]}
          - {name: A, length: (50 mm)*sin(beta)/sin(alpha + beta), angle: 0, mark: hidden}
          - {name: B, length: (50 mm)*sin(alpha)/sin(alpha + beta), angle: alpha + beta, mark: hidden}
          - {name: C, length: 50, angle: alpha, mark: hidden}
        lines: [{through: [A, C, B], style: dashed}]
        arrows:
          - {from: O, to: A, label: '*F*_{1}'}
          - {from: O, to: B, label: '*F*_{2}'}
          - {from: O, to: C, label: '{{ F }}'}
        angles: [{at: O, from: A, to: C}, {at: O, from: C, to: B}]
    marks: 1
  - {say: 'First component, by the sine rule', eq: F1 = F*sin(beta)/sin(alpha + beta), unit: N, marks: 1.5}
  - {say: Second component, eq: F2 = F*sin(alpha)/sin(alpha + beta), unit: N, marks: 1.5}
answers: [F1, F2]
mistakes:
  - {name: resolved as if the components were at right angles, eq: F1 = F*cos(alpha)}
examples:
  - given: {F: 350, alpha: 20, beta: 80}
    expect: {F1: 350, F2: 121.55}
