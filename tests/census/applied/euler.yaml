marks: 4
symbols: [x, y]
text: Given $\frac{dy}{dx} = {{ f }}$ and $y({{ x0 }}) = {{ y0 }}$, take four steps of {{ h }} by Euler's method.
given:
  k: {range: [1, 3], hidden: true}
  f: {eq: x + k*y}
  x0: 0
  y0: {range: [1, 4]}
  h: {choices: [0.1, 0.2]}
steps:
  - repeat: {eq: ['y = y + h*f(x, y)', x = x + h], times: 4}
    marks: 4
answers: y
examples:
  - {given: {k: 1, y0: 1, h: 0.1}, expect: {y1: 1.1, y2: 1.22, y3: 1.362, y: 1.5282}}
