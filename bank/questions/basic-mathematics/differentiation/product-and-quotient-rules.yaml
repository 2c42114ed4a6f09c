format: 1
id: product-and-quotient-rules
subject: Basic Mathematics
topic: differentiation
bloom: understand
marks: 4
keep_apart: [derivative-of-a-product, derivative-of-a-trigonometric-quotient]
symbols: [x]
text: |
  Differentiate with respect to $x$:

  1. $y = {{ y }}$
  2. $z = {{ z }}$
given:
  a: {range: [2, 7], hidden: true}
  n: {range: [2, 5], hidden: true}
  k: {range: [2, 6], hidden: true}
  b: {range: [1, 5], hidden: true}
  c: {choices: [-7, -5, -3, -1, 1, 3, 5], hidden: true}
  d: {range: [1, 6], hidden: true}
  y: {eq: a*x^n*sin(k*x)}
  z: {eq: (b*x + c)/(x^2 + d)}
steps:
  - part: Product rule
    steps:
      - passage: $(u\,v)' = u\,v' + v\,u'$
        eq: y_dash = diff(y, x)
        split: [1, 0, 1]
        marks: 2
  - part: Quotient rule
    steps:
      - passage: $(u/v)' = (v\,u' - u\,v')/v^2$
        eq: z_dash = diff(z, x)
        split: [1, 0.5, 0.5]
        marks: 2
answers: [y_dash, z_dash]
examples:
  - given: {a: 3, n: 2, k: 4, b: 2, c: -1, d: 5}
    expect:
      y_dash: 6*x*sin(4*x) + 12*x^2*cos(4*x)
      z_dash: (10 + 2*x - 2*x^2)/(x^2 + 5)^2
