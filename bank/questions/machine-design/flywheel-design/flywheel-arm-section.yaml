format: 1
id: flywheel-arm-section
subject: Machine Design
topic: flywheel-design
bloom: apply
marks: 6
also_for: [4]
family: design-flywheel-arms
system: N-mm
text: |
  A cast-iron flywheel transmits {{ P }} at {{ N }}, and its greatest torque is {{ k }} times the mean. Its {{ n }}
  arms join a hub of {{ d }} diameter to a rim of {{ D }} mean diameter. They are elliptical, with the major axis
  in the plane of rotation and twice the minor axis. Treating each arm as a cantilever loaded at the mean radius
  of the rim, find the axes at the hub for an allowable bending stress of {{ sigma_b }}.
given:
  P:       {range: [30, 120], step: 5, unit: kW}
  N:       {range: [200, 320], step: 20, unit: rpm}
  k:       {choices: [1.5, 1.75, 2]}
  n:       {value: 6}
  # The hub is twice the diameter of a shaft that works at 40 MPa.
  d:       {eq: 2*cbrt(16*k*60*P/(2*pi^2*N*(40 MPa))), round_up: 20, unit: mm}
  D:       {range: [1200, 1600], step: 100, unit: mm}
  sigma_b: {choices: [12, 14, 15], unit: MPa}
steps:
  - say: Greatest torque
    eq: T = k*60*P/(2*pi*N)
    unit: N*m
    system: SI
    marks: 1
  - say: Radii of the rim and the hub
    eq:
      - R = D/2
      - r = d/2
    unit: mm
    marks: 0.5
  - say: Bending moment on an arm at the hub
    passage: Each arm carries the force $T/(nR)$, at the distance $R - r$ from the hub.
    eq: M = T*(R - r)/(n*R)
    unit: N*mm
    marks: 2
  - say: Major axis
    passage: The section modulus is $\pi b_1 a_1^2/32$. With $b_1 = a_1/2$ it is $\pi a_1^3/64$.
    eq: M = sigma_b*pi*a_1^3/64
    find: a_1
    unit: mm
    marks: 2
  - say: Minor axis
    eq: b_1 = a_1/2
    unit: mm
    marks: 0.5
answers: [a_1, b_1]
mistakes:
  - {name: designed for the mean torque, eq: k = 1}
  - {name: took the arm to reach the centre of the shaft, eq: M = T/n}
examples:
  - given: {P: 75, N: 240, k: 2, d: 200, D: 1500, sigma_b: 14}
    expect: {a_1: 107.8, b_1: 53.92}
