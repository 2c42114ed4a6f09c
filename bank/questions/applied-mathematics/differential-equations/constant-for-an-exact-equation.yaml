format: 1
id: constant-for-an-exact-equation
subject: Applied Mathematics
topic: differential-equations
bloom: understand
marks: 2
exact: true
logarithm: log
symbols: [x, y]
text: >
  Find the value of $k$ for which the differential equation
  $\left(kx^{ {{ m }} }y + {{ b }}x\right) dx + \left({{ a }}x^{ {{ n }} } + {{ d }}y^2\right) dy = 0$ is exact.
given:
  a: {range: [2, 9]}
  n: {range: [3, 6]}
  b: {range: [2, 7]}
  d: {range: [-6, 6], exclude: [0]}
  m: {eq: n - 1}
given_data: false
steps:
  - passage: >
      Write it as $M\,dx + N\,dy = 0$. Then $\dfrac{\partial M}{\partial y} = kx^{ {{ m }} }$ and
      $\dfrac{\partial N}{\partial x} = {{ a.value * n.value }}x^{ {{ m }} }$.
    marks: 1
  - passage: The equation is exact if these are equal. For the term $ax^n$ of $N$, this needs
    eq: k = a*n
    marks: 1
examples:
  - given: {a: 2, n: 3, b: 5, d: 1}
    expect:
      k: 6
