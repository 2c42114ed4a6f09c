format: 1
id: connecting-rod-motion-analytical
subject: Theory of Machines
topic: velocity-acceleration
bloom: understand
marks: 4
family: slider-crank-motion
text: |
  An engine has a stroke of {{ s }} and a connecting rod {{ l }} long, and runs steadily at {{ N }}. Find analytically
  the angular velocity and the angular acceleration of the rod when the crank is {{ theta }} past the inner dead centre.
given:
  s:     {range: [100, 300], step: 20, unit: mm}
  ratio: {choices: [4, 4.5, 5], hidden: true}
  l:     {eq: ratio*s/2, unit: mm}
  N:     {range: [240, 720], step: 30, unit: rpm}
  theta: {choices: [25, 30, 35, 55, 60, 65], unit: deg}
steps:
  - say: Crank radius, obliquity ratio and angular speed
    eq: [r = s/2, n = l/r, omega = 2*pi*N/60]
    unit: {r: m, omega: rad/s}
    marks: 1.5
  - say: Angular velocity of the rod
    eq: omega_c = omega*cos(theta)/n
    unit: rad/s
    marks: 1
  - say: Angular acceleration of the rod
    eq: alpha_c = omega^2*sin(theta)/n
    unit: rad/s^2
    so: The angular velocity of the rod is **decreasing**.
    marks: 1.5
answers:
  # The exact formulas give up to 2.7 % more and 4.7 % less than the approximate ones.
  omega_c: {accept: 3%}
  alpha_c: {accept: 6%}
note: These are the usual approximate formulas. The exact ones, and a minus sign on $\alpha_c$, earn full marks too.
mistakes:
  - {name: took the stroke for the crank radius, eq: r = s}
  - {name: left the 2 out of the angular speed, eq: omega = pi*N/60}
examples:
  - given: {s: 200, l: 450, N: 360, theta: 30}
    expect: {omega_c: 7.255, alpha_c: 157.9}
