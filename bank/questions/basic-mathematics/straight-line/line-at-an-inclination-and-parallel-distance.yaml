format: 1
id: line-at-an-inclination-and-parallel-distance
subject: Basic Mathematics
topic: straight-line
bloom: understand
marks: 6
family: line-distance
exact: true
given_data: false
text: |
  1. A line through $({{ x1 }}, {{ y1 }})$ makes an angle of {{ theta }} with the positive direction of the $x$ axis. Find its equation.
  2. Find the distance between the parallel lines ${{ a }}x + {{ b }}y + {{ c1 }} = 0$ and ${{ a }}x + {{ b }}y = {{ r }}$.
given:
  x1: {range: [-5, 5], exclude: 0}
  y1: {range: [-5, 5], exclude: 0}
  theta: {choices: [60, 120], unit: deg}
  a: {choices: [3, 4, 5, 12]}
  b: {by: a, values: {3: -4, 4: 3, 5: 12, 12: -5}}
  c1: {range: [2, 15]}
  r: {range: [2, 15]}
steps:
  - part: The line
    steps:
      - {say: The slope, eq: m = tan(theta), marks: 1}
      - {say: The slope-point form, eq: 'L = line((x1, y1), m)', symbol: none, marks: 2}
  - part: The distance
    steps:
      - {say: Bring the constant $r$ of the second line to the left, eq: c2 = -r, marks: 1}
      - {say: The distance between parallel lines, eq: d = abs(c1 - c2)/sqrt(a^2 + b^2), marks: 2}
answers: [L, d]
mistakes:
  - {name: Left the constant on the right, eq: c2 = r}
examples:
  - given: {x1: 1, y1: 4, theta: 60, a: 4, c1: 7, r: 3}
    expect: {L: sqrt(3)*x - y + 4 - sqrt(3) = 0, d: 2}
