format: 1
id: bisection-square-root
subject: Applied Mathematics
topic: roots-of-equations
bloom: apply
marks: 4
family: bisection
symbols: [x]
text: >
  Find an approximate value of $\sqrt{ {{ N }} }$ by three iterations of the bisection method. Start from the two
  consecutive integers between which it lies.
given:
  N: {range: [5, 99], exclude: [9, 16, 25, 36, 49, 64, 81]}
  f: {eq: x^2 - N, implied: true}
given_data: false
steps:
  - {say: Locate the root, bracket: f, marks: 1}
  - say: Bisection method
    repeat:
      eq:
        - c = (a + b)/2
        - {when: f(a)*f(c) < 0, eq: b = c, otherwise: a = c}
      times: 3
    marks: 3
examples:
  - given: {N: 19}
    expect: {c1: 4.5, c2: 4.25, c: 4.375}
