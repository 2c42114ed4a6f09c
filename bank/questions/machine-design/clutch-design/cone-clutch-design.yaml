format: 1
id: cone-clutch-design
subject: Machine Design
topic: clutch-design
bloom: apply
marks: 6
family: design-cone-clutch
system: N-mm
text: |
  A cone clutch with a semi-cone angle of {{ alpha }} is to transmit {{ P }} at {{ N }}. Its mean radius is {{ k }}
  times the width of its face. The coefficient of friction is {{ mu }}, and the normal pressure at the mean radius
  is {{ p_n }}. Assuming uniform wear, find the mean radius, the width of the face, and the axial spring force that
  holds the clutch engaged.
given:
  P:     {range: [7.5, 30], step: 1.5, unit: kW}
  N:     {range: [800, 1500], step: 100, unit: rpm}
  alpha: {choices: [12.5, 13, 14, 15], unit: deg}
  k:     {choices: [2.5, 3]}
  mu:    {choices: [0.18, 0.20, 0.22]}
  p_n:   {choices: [0.08, 0.10, 0.12], unit: MPa}
steps:
  - say: Torque
    eq: T = 60*P/(2*pi*N)
    unit: N*m
    system: SI
    marks: 1
  - say: Mean radius
    passage: The normal force on the face is $W_n = 2\pi R\,b\,p_n$, and $T = \mu W_n R$. With $b = R/k$,
    eq: T = 2*pi*mu*p_n*R^3/k
    find: R
    unit: mm
    marks: 2
  - say: Width of the face
    eq: b = R/k
    unit: mm
    marks: 1
  - say: Normal force
    eq: W_n = 2*pi*R*b*p_n
    unit: N
    marks: 1
  - say: Axial spring force
    eq: W = W_n*sin(alpha)
    unit: N
    marks: 1
answers: [R, b, W]
# Otherwise the cone sticks in its cup.
require: [tan(alpha) > mu]
mistakes:
  - {name: took the whole cone angle for the semi-cone angle, eq: alpha = 2*alpha}
  - {name: gave the normal force for the axial force, eq: W = W_n}
note: Engaging the clutch takes more force, to overcome friction along the face. That is not asked.
examples:
  - given: {P: 15, N: 1000, alpha: 12.5, k: 3, mu: 0.2, p_n: 0.1}
    expect: {R: 150.7, b: 50.22, W: 1029}
