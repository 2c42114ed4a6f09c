format: 1
id: newton-raphson-logarithm
subject: Applied Mathematics
topic: roots-of-equations
bloom: apply
marks: 4
family: newton-raphson
symbols: [x]
text: >
  Find the root of ${{ f }} = 0$ by three iterations of the Newton–Raphson method, starting from $x_0 = {{ x0 }}$. The
  logarithm is to the base $e$. Work to four decimal places.
given:
  p: {range: [1, 6], hidden: true}
  q: {range: [3, 24], hidden: true}
  x0: {eq: sqrt(q), round: whole}
  f: x^2 + p*log(x) - q
require: [q > p + 1, 'abs(x0^2 + p*log(x0) - q) > 1']
given_data: false
steps:
  - say: Newton–Raphson method
    repeat: {eq: x = x - f(x)/f'(x), times: 3}
    split: [1, 1, 1, 1]
examples:
  - given: {p: 3, q: 8}
    expect: {x1: 2.3863, x2: 2.3359, x: 2.3356}
