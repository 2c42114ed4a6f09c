marks: 4
text: Find $x$ and $y$ if $2{{ A }} + {{ B }} = {{ C }}$.
symbols: [x, y]
given:
  x0: {range: [-4, 6], hidden: true}
  y0: {range: [-4, 6], hidden: true}
  a: {range: [1, 7], hidden: true}
  A: {eq: "Matrix([[x, 5], [a, y - 3]])"}
  B: {size: [2, 2], range: [-4, 4]}
  C: {eq: "2*A.subs(x, x0).subs(y, y0) + B"}
steps:
  - {eq: 2*A + B = C, find: [x, y], by: equating, marks: 4}
answers: [x, y]
examples:
  - given: {a: 7, B: [[3, -4], [1, 2]], C: [[7, 6], [15, 14]]}
    expect: {x: 2, y: 9}
