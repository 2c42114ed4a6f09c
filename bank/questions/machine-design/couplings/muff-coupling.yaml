format: 1
id: muff-coupling
subject: Machine Design
topic: couplings
bloom: analyse
marks: 10
also_for: [8, 14]
family: muff-coupling
system: N-mm
text: |
  Design a muff coupling for two shafts that transmit {{ P }} at {{ N }}. The greatest torque is {{ x }} above
  the mean. The steel of the shafts and key may carry {{ tau }} in shear and {{ sigma_c }} in crushing, and the
  cast-iron muff {{ tau_ci }} in shear. Round the shaft diameter $d$ up to a whole millimetre, neglecting the
  keyway. Make the muff $(2d + 13)$ mm in diameter and $3.5d$ long, with a key of the same length. Take the key
  from the table; if it fails, try the next size. Sketch the coupling.
given:
  N:       {range: [100, 300], step: 10, unit: rpm}
  x:       {choices: [20, 25, 30], unit: '%'}
  tau:     {choices: [30, 35, 40], unit: MPa}
  # The shaft and the crushing stress are such that the first key holds, so that nobody has more to try than another.
  size:    {range: [46, 70], unit: mm, hidden: true}
  P:       {eq: (pi/16*tau*size^3)*(2*pi*N/60)/(1 + x), round_down: 0.5, unit: kW}
  ratio:   {choices: [2.7, 2.8], hidden: true}
  sigma_c: {eq: ratio*tau, round_up: 5, unit: MPa}
  tau_ci:  {choices: [12, 14, 15], unit: MPa}
steps:
  - say: Design torque
    eq:
      - T_mean = 60*P/(2*pi*N)
      - T = (1 + x)*T_mean
    unit: N*m
    system: SI
    marks: 1.5
  - say: Diameter of the shafts
    eq: T = pi/16*tau*d_min^3
    find: d_min
    unit: mm
    marks: 1
  - eq: d = d_min
    unit: mm
    round_up: whole
    marks: 0.5
  - say: Size of the muff
    eq:
      - D = 2*d + 13 mm
      - L = 3.5*d
    unit: mm
    marks: 1
  - say: Shear stress in the muff
    passage: The muff carries the torque as a hollow shaft.
    eq: tau_m = 16*T*D/(pi*(D^4 - d^4))
    unit: MPa
    check: tau_m <= tau_ci
    marks: 1.5
  - say: Length of the key in each shaft
    eq: l = L/2
    unit: mm
    marks: 0.5
  - say: Section of the key
    table: parallel-keys
    where: row.over < d <= row.up_to
    take: {w: b, t: h}
    marks: 0.5
    try:
      - say: Shear stress in the key
        eq: tau_k = 2*T/(l*w*d)
        unit: MPa
        check: tau_k <= tau
        marks: 1
      - say: Crushing stress in the key
        eq: sigma_ck = 4*T/(l*t*d)
        unit: MPa
        check: sigma_ck <= sigma_c
        marks: 1.5
  - say: Sketch
    figure:
      draw: muff-coupling
      with: {shaft: d, muff: D, length: L, key_width: w, key_thickness: t}
      caption: Muff coupling
    marks: 1
answers: [d, D, L, w, t, sigma_ck]
# The limit on w keeps out keys that are far too large for their shaft.
require: [40 mm <= d <= 100 mm, w <= 0.32*d, tau_m <= tau_ci]
mistakes:
  - {name: designed for the mean torque, eq: T = T_mean}
  - {name: took the whole length of the key in one shaft, eq: l = L}
examples:
  - given: {P: 40, N: 120, x: 25, tau: 30, sigma_c: 80, tau_ci: 15}
    expect: {d_min: 87.74, d: 88, D: 189, L: 308, tau_m: 3.150, w: 28, t: 16, sigma_ck: 73.40}
  # With a higher crushing stress allowed, the first key holds.
  - given: {P: 40, N: 120, x: 25, tau: 30, sigma_c: 90, tau_ci: 15}
    expect: {w: 25, t: 14, sigma_ck: 83.89}
