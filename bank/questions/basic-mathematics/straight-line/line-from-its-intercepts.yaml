format: 1
id: line-from-its-intercepts
subject: Basic Mathematics
topic: straight-line
bloom: remember
marks: 2
family: line-intercepts
exact: true
given_data: false
symbols: [x, y]
text: >-
  A line has the intercept ${{ a }}$ on the $x$ axis and ${{ b }}$ on the $y$ axis. Find its equation in the general form.
given:
  a: {range: [-7, 8], exclude: [-1, 0, 1]}
  b: {range: [-7, 8], exclude: [-1, 0, 1]}
require: [abs(a) != abs(b)]
steps:
  - {say: The intercept form, eq: L = line(x/a + y/b = 1), symbol: none, by: straight line, marks: 2}
examples:
  - {given: {a: 4, b: -6}, expect: {L: 3*x - 2*y - 12 = 0}}
