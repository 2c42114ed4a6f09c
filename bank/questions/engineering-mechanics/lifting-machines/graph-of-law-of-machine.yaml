format: 1
id: graph-of-law-of-machine
subject: Engineering Mechanics
topic: lifting-machines
bloom: apply
marks: 6
family: law-of-machine
text: |
  A test on a lifting machine with a velocity ratio of {{ VR }} gave these readings.

  | Load (N) | {{ W[1].value }} | {{ W[2].value }} | {{ W[3].value }} | {{ W[4].value }} | {{ W[5].value }} |
  |---|---|---|---|---|---|
  | Effort (N) | {{ P[1].value }} | {{ P[2].value }} | {{ P[3].value }} | {{ P[4].value }} | {{ P[5].value }} |

  Plot effort against load, and find the law of the machine. Hence find its maximum efficiency.
given:
  slope: {choices: [0.04, 0.05, 0.06, 0.08], hidden: true}
  start: {range: [8, 20], step: 2, unit: N, hidden: true}
  gap: {choices: [100, 200, 300], unit: N, hidden: true}
  n: {items: [1, 2, 3, 4, 5], hidden: true}
  W: {eq: n*gap, unit: N}
  P: {eq: slope*W + start, unit: N}
  VR: {range: [16, 48], step: 4}
steps:
  - say: Graph
    passage: The points lie on a straight line, $P = mW + C$.
    figure:
      draw: plot
      with:
        x: [0, 5.5*gap]
        y: [0, 6*slope*gap + start]
        curves: slope*x + start
        points: {x: W, y: P}
        x_title: Load *W*
        y_title: Effort *P*
        grid: shown
    marks: 2
  - {say: Slope of the line, eq: 'm = (P[5] - P[1])/(W[5] - W[1])', marks: 1.5}
  - say: Intercept on the axis of effort
    eq: C = P[1] - m*W[1]
    unit: N
    so: The law of the machine is $P = {{ m }}\,W + {{ C.value }}$, in newtons.
    marks: 1.5
  - {say: Maximum efficiency, eq: eta_max = 1/(m*VR)*100, unit: '%', marks: 1}
answers: {m: {accept: 3%}, C: {accept: 1 N}, eta_max: {accept: 3%}}
require: [40 % < eta_max < 85 %]
examples:
  - given: {W: [100, 200, 300, 400, 500], P: [26, 32, 38, 44, 50], VR: 28}
    expect: {m: 0.06, C: 20, eta_max: 59.524}
