format: 1
id: newton-raphson-one-step
subject: Applied Mathematics
topic: roots-of-equations
bloom: remember
marks: 2
symbols: [x]
text: Taking $x_0 = {{ x0 }}$, find the next approximation to a root of ${{ f }} = 0$ by the Newton–Raphson method.
given:
  x0: {range: [2, 4]}
  p: {range: [1, 6], hidden: true}
  d: {range: [-3, 3], exclude: [0], hidden: true}
  q: {eq: x0^3 - p*x0 + d, hidden: true}
  f: x^3 - p*x - q
require: [q > 0]
given_data: false
steps:
  - repeat: {eq: x = x - f(x)/f'(x), times: 1}
    split: [1, 1]
examples:
  - given: {x0: 3, p: 2, d: 2}
    expect: {x: 3.08}
