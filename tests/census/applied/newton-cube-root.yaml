marks: 4
symbols: [x]
text: Find $\sqrt[3]{ {{ N }} }$ by the Newton–Raphson method. Do three iterations.
given:
  N: {range: [10, 200], step: 5}
  f: {eq: x^3 - N, implied: true}
steps:
  - {say: A first value, bracket: {of: f, nearer: x0}, marks: 1}
  - say: Newton–Raphson
    repeat: {eq: x = x - f(x)/f'(x), times: 3}
    marks: 3
examples:
  - {given: {N: 100}, expect: {x0: 5, x1: 4.6667, x2: 4.6417, x: 4.6416}}
