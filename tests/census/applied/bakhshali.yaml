marks: 2
text: Find $\sqrt{ {{ S }} }$ by the Bakhshali method, starting from {{ x0 }}. Do one iteration.
given:
  x0: {range: [3, 12]}
  d: {range: [1, 3], hidden: true}
  S: {eq: x0^2 + d}
steps:
  - repeat:
      eq: [a = (S - x^2)/(2*x), b = x + a, x = b - a^2/(2*b)]
      times: 1
    split: [1, 1]
examples:
  - {given: {x0: 6, d: 3}, expect: {a: 0.25, b: 6.25, x: 6.245}}
