format: 1
id: newton-raphson-quartic
subject: Applied Mathematics
topic: roots-of-equations
bloom: understand
marks: 4
family: newton-raphson
symbols: [x]
text: >
  Find the positive root of ${{ f }} = 0$ by three iterations of the Newton–Raphson method. Of the two consecutive
  integers between which it lies, start from the one at which the left side is nearer to zero. Work to four decimal
  places.
given:
  p: {range: [1, 5], hidden: true}
  q: {range: [5, 60], hidden: true}
  f: x^4 - p*x - q
require: [q != 16 - 2*p, q < 45 - 2*p, 2*q != 17 - 3*p, 2*q != 97 - 5*p]
given_data: false
steps:
  - {say: Locate the root, bracket: {of: f, nearer: x0}, marks: 1}
  - say: Newton–Raphson method
    repeat: {eq: x = x - f(x)/f'(x), times: 3}
    marks: 3
examples:
  - given: {p: 2, q: 15}
    expect: {x1: 2.1, x2: 2.0929, x: 2.0929}
