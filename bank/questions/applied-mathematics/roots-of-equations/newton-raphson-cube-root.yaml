format: 1
id: newton-raphson-cube-root
subject: Applied Mathematics
topic: roots-of-equations
bloom: apply
marks: 4
family: newton-raphson
symbols: [x]
text: >
  Find $\sqrt[3]{ {{ N }} }$ by three iterations of the Newton–Raphson method. Start from the integer whose cube is
  nearest to {{ N }}, and work to four decimal places.
given:
  N: {range: [10, 150], exclude: [26, 27, 28, 63, 64, 65, 124, 125, 126]}
  f: {eq: x^3 - N, implied: true}
given_data: false
steps:
  - {say: Locate the root, bracket: {of: f, nearer: x0}, marks: 1}
  - say: Newton–Raphson method
    repeat: {eq: x = x - f(x)/f'(x), times: 3}
    marks: 3
examples:
  - given: {N: 40}
    expect: {x1: 3.4815, x2: 3.421, x: 3.42}
