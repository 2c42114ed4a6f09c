format: 1
id: flat-belt-design
subject: Machine Design
topic: belt-design
bloom: apply
marks: 10
also_for: [8, 14]
family: flat-belt-drive
text: |
  An open flat belt drives a compressor at {{ N2 }} from a motor that gives {{ P }} at {{ N1 }}. The motor's pulley
  is {{ d1 }} in diameter, the shafts are {{ x }} apart, and the service factor is {{ K_s }}. The belt is {{ t }}
  thick, with a density of {{ rho }} and an allowable stress of {{ sigma }}. The coefficient of friction is
  {{ mu }} on both pulleys. Neglecting slip and the effect of the belt's thickness on the speeds, find

  1. the diameter of the compressor's pulley and the length of the belt
  2. the least width of the belt, allowing for centrifugal tension, and that width rounded up to a multiple of 5 mm.
given:
  P:     {choices: [7.5, 9.3, 11, 15, 18.5], unit: kW}
  N1:    {choices: [720, 960, 1440], unit: rpm}
  i:     {choices: [2, 2.5, 3], hidden: true}
  N2:    {eq: N1/i, unit: rpm}
  d1:    {choices: [250, 280, 300, 320, 360, 400], unit: mm}
  span:  {choices: [2, 2.5, 3], hidden: true}
  x:     {eq: span*i*d1, round_up: 0.1, unit: m}
  K_s:   {choices: [1.2, 1.3, 1.4]}
  t:     {choices: [5, 6, 8], unit: mm}
  rho:   {choices: [950, 1000], unit: kg/m^3}
  sigma: {choices: [2, 2.25, 2.5], unit: MPa}
  mu:    {choices: [0.30, 0.35]}
steps:
  - part: Pulley and length of the belt
    steps:
      - say: Diameter of the compressor's pulley
        eq: d2 = d1*N1/N2
        unit: mm
        marks: 1
      - say: Length of the belt
        eq: L = pi/2*(d1 + d2) + 2*x + (d2 - d1)^2/(4*x)
        unit: m
        marks: 1.5
  - part: Width of the belt
    steps:
      - say: Belt speed
        eq: v = pi*d1*N1/60
        unit: m/s
        marks: 1
      - say: Angle of lap on the smaller pulley
        eq:
          - alpha = asin((d2 - d1)/(2*x))
          - theta = 180 deg - 2*alpha
        unit: deg
        marks: 1.5
      - say: Design power
        eq: P_d = K_s*P
        unit: kW
        marks: 0.5
      - say: Tensions on the tight and slack sides
        eq:
          - T1/T2 = exp(mu*theta)
          - P_d = (T1 - T2)*v
        find: [T1, T2]
        unit: N
        marks: 2
      - say: Stress due to centrifugal tension
        eq: sigma_c = rho*v^2
        unit: MPa
        marks: 1
      - say: Width
        passage: What is left of the allowable stress carries $T_1$.
        eq: T1 = (sigma - sigma_c)*b_min*t
        find: b_min
        unit: mm
        system: N-mm
        marks: 1
      - eq: b = b_min
        unit: mm
        round_up: 5
        marks: 0.5
answers: [d2, L, b_min, b]
require: [12 m/s <= v <= 24 m/s, 60 mm <= b <= 200 mm]
mistakes:
  - {name: left out the centrifugal tension, eq: b_min = T1/(sigma*t)}
  - {name: left out the service factor, eq: P_d = P}
  - {name: took the lap on the larger pulley, eq: theta = 180 deg + 2*alpha}
  - {name: left the last term out of the length, eq: L = pi/2*(d1 + d2) + 2*x}
examples:
  - given: {P: 11, N1: 960, N2: 320, d1: 320, x: 2.4, K_s: 1.3, t: 6, rho: 1000, sigma: 2.25, mu: 0.3}
    expect: {d2: 960.0, L: 6.853, b_min: 128.8, b: 130}
