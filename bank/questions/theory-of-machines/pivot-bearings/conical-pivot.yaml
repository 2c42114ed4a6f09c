format: 1
id: conical-pivot
subject: Theory of Machines
topic: pivot-bearings
bloom: apply
marks: 6
family: pivot-friction
text: |
  A truncated conical pivot, with a cone angle of {{ cone }}, carries {{ W }} at {{ N }}. Its outer radius is
  {{ ratio }} times its inner radius, and the pressure is uniform at {{ p }}. The coefficient of friction is
  {{ mu }}. Find the two radii and the power lost in friction.
given:
  W:     {range: [12, 30], step: 1, unit: kN}
  # 120° has the same sine as its half.
  cone:  {choices: [90, 100, 110, 130], unit: deg, symbol: 2*alpha}
  ratio: {choices: [2, 2.25, 2.5, 3], symbol: k}
  N:     {range: [100, 240], step: 10, unit: rpm}
  p:     {range: [250, 400], step: 25, unit: kN/m^2}
  mu:    {choices: [0.04, 0.05, 0.06, 0.08]}
steps:
  - say: Semi-angle of the cone
    eq: alpha = cone/2
    unit: deg
    marks: 0.5
  - say: Outer and inner radii
    eq:
      - r1 = ratio*r2
      - W = p*pi*(r1^2 - r2^2)
    find: [r1, r2]
    unit: mm
    marks: 2.5
  - say: Friction torque
    eq: T = 2/3*mu*W/sin(alpha)*((r1^3 - r2^3)/(r1^2 - r2^2))
    unit: N*m
    marks: 2
  - say: Power lost
    eq: P = 2*pi*N*T/60
    unit: kW
    marks: 1
answers: [r1, r2, P]
mistakes:
  - {name: did not square the ratio of the radii, eq: r2 = sqrt(W/(p*pi*(ratio - 1)))}
  - {name: used the whole cone angle, eq: alpha = cone}
examples:
  - given: {W: 18, cone: 100, ratio: 2.5, N: 150, p: 300, mu: 0.05}
    expect: {r1: 150.8, r2: 60.31, P: 2.067}
