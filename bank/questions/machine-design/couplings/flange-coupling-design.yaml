format: 1
id: flange-coupling-design
subject: Machine Design
topic: couplings
bloom: analyse
marks: 14
also_for: [10]
family: flange-coupling
system: N-mm
text: |
  Design and sketch a protected cast-iron flange coupling to transmit {{ P }} at {{ N }}, with a service factor of
  {{ K_s }}. The steel of the shafts, keys and bolts may carry {{ tau }} in shear and {{ sigma_c }} in crushing, and
  the cast iron {{ tau_ci }} in shear. Choose a standard shaft diameter $d$, neglecting the keyway. Then take
  these proportions, and check the stresses in each part:

  - hub $2d$ in diameter and $1.5d$ long
  - key as long as the hub, from the table; if it fails, try the next size
  - flange $0.5d$ thick and $4d$ in diameter, with a rim $0.25d$ thick
  - {{ n }} fitted bolts on a circle of diameter $3d$, with shanks of 8, 10, 12, 16, 20 or 24 mm.
given:
  N:       {range: [160, 400], step: 20, unit: rpm}
  K_s:     {choices: [1.25, 1.35, 1.5]}
  tau:     {choices: [35, 40, 45], unit: MPa}
  # The shaft carries 80 % of what it could. The first key then holds, so that nobody has more to try than another.
  size:    {choices: [45, 50, 55, 60, 70, 80], unit: mm, hidden: true}
  P:       {eq: 0.8*(pi/16*tau*size^3)*(2*pi*N/60)/K_s, round: 0.5, unit: kW}
  sigma_c: {eq: 2.5*tau, round_up: 5, unit: MPa}
  tau_ci:  {choices: [10, 12, 14], unit: MPa}
  n:       {value: 4}
steps:
  - say: Design torque
    eq: T = K_s*60*P/(2*pi*N)
    unit: N*m
    system: SI
    marks: 1
  - say: Diameter of the shafts
    eq: T = pi/16*tau*d_min^3
    find: d_min
    unit: mm
    marks: 1
  - eq: d = d_min
    unit: mm
    round_up: shaft-diameters
    marks: 0.5
  - say: Size of the hub
    eq:
      - D = 2*d
      - L = 1.5*d
    unit: mm
    marks: 0.5
  - say: Shear stress in the hub
    passage: The hub carries the torque as a hollow shaft.
    eq: tau_h = 16*T*D/(pi*(D^4 - d^4))
    unit: MPa
    check: tau_h <= tau_ci
    marks: 1.5
  - say: Section of the key
    table: parallel-keys
    where: row.over < d <= row.up_to
    take: {w: b, t: h}
    marks: 0.5
    try:
      - say: Shear stress in the key
        eq: tau_k = 2*T/(L*w*d)
        unit: MPa
        check: tau_k <= tau
        marks: 1
      - say: Crushing stress in the key
        eq: sigma_ck = 4*T/(L*t*d)
        unit: MPa
        check: sigma_ck <= sigma_c
        marks: 1
  - say: Size of the flange
    eq:
      - t_f = 0.5*d
      - D_1 = 3*d
      - D_2 = 4*d
      - t_p = 0.25*d
    unit: mm
    marks: 1
  - say: Shear stress in the flange
    passage: The flange would shear where it joins the hub, over the area $\pi D\,t_f$ at the radius $D/2$.
    eq: tau_f = 2*T/(pi*D^2*t_f)
    unit: MPa
    check: tau_f <= tau_ci
    marks: 1
  - say: Bolts in shear
    passage: Each bolt shears over the area $\pi d_b^2/4$, at the radius $D_1/2$.
    eq: T = pi/8*n*d_b^2*tau*D_1
    find: d_b
    unit: mm
    marks: 1.5
  - eq: d_1 = d_b
    unit: mm
    round_up: [8, 10, 12, 16, 20, 24]
    marks: 0.5
  - say: Crushing stress in the bolts
    eq: sigma_cb = 2*T/(n*d_1*t_f*D_1)
    unit: MPa
    check: sigma_cb <= sigma_c
    marks: 1
  - say: Sketch
    figure: {file: design-flange-coupling.svg, caption: Protected flange coupling}
    marks: 2
answers: [d, w, t, sigma_ck, d_1, sigma_cb]
# Four bolts suit shafts over 40 mm and up to 100 mm.
require: [40 mm < d <= 100 mm, w <= 0.33*d, tau_h <= tau_ci, tau_f <= tau_ci, sigma_cb <= sigma_c]
mistakes:
  - {name: left out the service factor, eq: K_s = 1}
  - {name: took the whole thickness of the key in crushing, eq: sigma_ck = sigma_ck/2}
examples:
  - given: {P: 30, N: 200, K_s: 1.35, tau: 40, sigma_c: 100, tau_ci: 12}
    expect: {d: 70, tau_h: 3.828, w: 20, t: 12, sigma_ck: 87.70, tau_f: 1.795, d_1: 16, sigma_cb: 8.222}
  - given: {P: 37.5, N: 200, K_s: 1.35, tau: 40, sigma_c: 100, tau_ci: 12}
    expect: {d: 70, tau_h: 4.785, w: 22, t: 14, sigma_ck: 93.96, tau_f: 2.243, d_1: 16, sigma_cb: 10.28}
