format: 1
id: second-derivative-of-a-wave
subject: Basic Mathematics
topic: differentiation
bloom: understand
marks: 4
symbols: [x]
text: If $y = {{ y }}$, show that $\frac{d^2y}{dx^2} + {{ K }}y = 0$.
given:
  a: {range: [2, 7], hidden: true}
  b: {range: [2, 7], hidden: true}
  k: {range: [2, 5], hidden: true}
  K: {eq: k^2}
  y: a*sin(k*x) + b*cos(k*x)
require: [a != b]
steps:
  - {say: The first derivative, eq: 'y1 = diff(y, x)', marks: 1.5}
  - {say: The second derivative, eq: 'y2 = diff(y1, x)', marks: 1.5}
  - passage: So $\frac{d^2y}{dx^2} = -{{ K }}\left({{ y }}\right) = -{{ K }}y$, and $\frac{d^2y}{dx^2} + {{ K }}y = 0$.
    marks: 1
examples:
  - {given: {a: 2, b: 3, k: 4}, expect: {y2: -32*sin(4*x) - 48*cos(4*x)}}
