format: 1
id: piston-motion-past-mid-stroke
subject: Theory of Machines
topic: velocity-acceleration
bloom: understand
marks: 6
family: slider-crank-motion
text: |
  The crank of a reciprocating pump is {{ r }} long and turns steadily at {{ N }}. The connecting rod is {{ l }} long.
  The crank has turned {{ theta }} from the inner dead centre. Find analytically the displacement of the piston from
  that dead centre, its velocity and its acceleration. State whether it is speeding up or slowing down.
given:
  r:     {range: [60, 200], step: 10, unit: mm}
  ratio: {choices: [4, 4.5, 5], hidden: true}
  l:     {eq: ratio*r, unit: mm}
  N:     {range: [60, 180], step: 10, unit: rpm}
  theta: {choices: [110, 115, 120, 125, 145, 150], unit: deg}
steps:
  - say: Angular speed of the crank, and obliquity ratio
    eq: [omega = 2*pi*N/60, n = l/r]
    unit: {omega: rad/s}
    marks: 1
  - say: Displacement
    eq: x = r*(1 - cos(theta) + sin(theta)^2/(2*n))
    unit: mm
    marks: 1.5
  - say: Velocity
    eq: v_p = omega*r*(sin(theta) + sin(2*theta)/(2*n))
    unit: m/s
    marks: 1.5
  - say: Acceleration
    eq: a_p = omega^2*r*(cos(theta) + cos(2*theta)/n)
    unit: m/s^2
    marks: 1.5
  - say: Speeding up or slowing down
    passage: The acceleration is opposite in sign to the velocity, so the piston is **slowing down**.
    marks: 0.5
answers:
  x:
  v_p: {accept: 1.5%}
  a_p: {accept: 2%}
note: These are the usual approximate formulas. The exact ones earn full marks too.
mistakes:
  - {name: left the 2 out of the angular speed, eq: omega = pi*N/60}
  - {name: left out the obliquity of the rod, eq: a_p = omega^2*r*cos(theta)}
examples:
  - given: {r: 120, l: 540, N: 150, theta: 120}
    expect: {x: 190, v_p: 1.451, a_p: -18.09}
