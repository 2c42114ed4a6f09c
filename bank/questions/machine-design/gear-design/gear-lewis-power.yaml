format: 1
id: gear-lewis-power
subject: Machine Design
topic: gear-design
bloom: apply
marks: 8
also_for: [6]
family: design-lewis
system: N-mm
text: |
  A spur pinion with {{ z_p }} teeth runs at {{ N }} and drives a gear with {{ z_g }} teeth. The teeth are 20° full
  depth, of module {{ m }} and face width {{ b }}. Both wheels are of {{ material }}, with an allowable static stress
  of {{ sigma_o }}. Take the form factor as $y = 0.154 - 0.912/z$ for $z$ teeth, the velocity factor as
  $C_v = 3/(3 + v)$ with $v$ in m/s, and the service factor as {{ C_s }}. Use the Lewis equation to find the
  tangential load that the teeth can carry, and the power that the pair can safely transmit.
given:
  material: {choices: [cast iron, cast steel, forged steel]}
  sigma_o:  {by: material, values: {cast iron: 70, cast steel: 140, forged steel: 175}, unit: MPa}
  m:        {choices: [3, 4, 5, 6, 8], unit: mm}
  z_p:      {range: [18, 30], step: 2}
  ratio:    {choices: [2, 2.5, 3, 4], hidden: true}
  z_g:      {eq: ratio*z_p}
  faces:    {choices: [10, 11, 12], hidden: true}
  b:        {eq: faces*m, unit: mm}
  N:        {range: [300, 900], step: 50, unit: rpm}
  C_s:      {choices: [1.25, 1.5]}
steps:
  - say: Pitch diameter of the pinion
    eq: D_p = m*z_p
    unit: mm
    marks: 1
  - say: Pitch-line velocity
    eq: v = pi*D_p*N/60
    unit: m/s
    system: SI
    marks: 1
  - say: Velocity factor
    eq: C_v = 3/(3 + v)
    empirical: true
    marks: 1
  - say: Form factor of the weaker wheel
    passage: The wheels are of one material, so the pinion, with fewer teeth, is the weaker.
    eq: y_p = 0.154 - 0.912/z_p
    marks: 1.5
  - say: Tangential load by the Lewis equation
    eq: W_T = sigma_o*C_v*b*pi*m*y_p
    unit: N
    marks: 2
  - say: Safe power
    eq: W_T = P*C_s/v
    find: P
    unit: kW
    system: SI
    marks: 1.5
answers: [W_T, P]
require: [v <= 8 m/s]
mistakes:
  - {name: took the form factor of the gear, eq: y_p = 0.154 - 0.912/z_g}
  - {name: left out the velocity factor, eq: C_v = 1}
  - {name: multiplied the power by the service factor, eq: P = P*C_s^2}
examples:
  - given: {material: cast steel, sigma_o: 140, m: 5, z_p: 22, z_g: 66, b: 55, N: 600, C_s: 1.25}
    expect: {W_T: 6326, P: 17.49}
