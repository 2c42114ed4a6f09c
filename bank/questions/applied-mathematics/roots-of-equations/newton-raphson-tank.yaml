format: 1
id: newton-raphson-tank
subject: Applied Mathematics
topic: roots-of-equations
bloom: apply
marks: 6
family: newton-raphson
symbols: [x]
text: >
  A tank has a square base of side $x$ metres, and its height is {{ d }} m more than that side. It holds {{ V }} m³. Form
  an equation for $x$, and solve it by three iterations of the Newton–Raphson method. Start from the whole number of
  metres that gives the nearest volume, and work to four decimal places.
given:
  d: {range: [1, 4]}
  V: {range: [20, 150], step: 5}
  f: {eq: x^3 + d*x^2 - V, implied: true}
# No whole number is the root, and no two are equally near to it.
require: [V != 8 + 4*d, V != 27 + 9*d, V != 64 + 16*d, V != 125 + 25*d, 2*V != 35 + 13*d, 2*V != 91 + 25*d,
  2*V != 189 + 41*d]
given_data: false
steps:
  - say: The equation
    passage: The volume is $x^2 (x + {{ d }}) = {{ V }}$, so ${{ f }} = 0$.
    marks: 1
  - {say: Locate the root, bracket: {of: f, nearer: x0}, marks: 1}
  - say: Newton–Raphson method
    repeat: {eq: x = x - f(x)/f'(x), times: 3}
    split: [1, 1, 1, 1]
    so: The side of the base is about {{ x }} m.
examples:
  - given: {d: 2, V: 55}
    expect: {x1: 3.2564, x2: 3.2399, x: 3.2398}
