format: 1
id: punching-press-flywheel
subject: Machine Design
topic: flywheel-design
bloom: apply
marks: 10
also_for: [8]
family: design-press-flywheel
text: |
  A press punches {{ n }} holes a minute, each {{ d }} in diameter, in a plate {{ t_p }} thick whose ultimate shear
  strength is {{ tau_u }}. The force on the punch falls uniformly to zero as it passes through the plate, and the
  punching takes {{ x }} of each cycle. The flywheel runs at a mean speed of {{ N }}, with a coefficient of
  fluctuation of speed of {{ C_s }}. Its rim has a mean diameter of {{ D }} and a density of {{ rho }}, is {{ k }}
  times as wide as it is thick, and provides {{ y }} of the moment of inertia. Neglecting friction, find

  1. the power of the motor
  2. the mass and the section of the rim.
given:
  n:     {choices: [20, 24, 25, 30]}
  d:     {range: [22, 32], step: 2, unit: mm}
  t_p:   {range: [14, 22], step: 2, unit: mm}
  tau_u: {range: [300, 380], step: 20, unit: MPa}
  x:     {choices: [10, 12, 15], unit: '%'}
  gears: {choices: [8, 9, 10], hidden: true}
  N:     {eq: gears*n*(1 rpm), unit: rpm}
  C_s:   {choices: [0.10, 0.12, 0.15]}
  D:     {range: [1, 1.4], step: 0.1, unit: m}
  rho:   {choices: [7200, 7250], unit: kg/m^3}
  k:     {choices: [1.5, 2]}
  y:     {choices: [90, 95], unit: '%'}
steps:
  - part: Power of the motor
    steps:
      - say: Greatest force on the punch
        eq: F = pi*d*t_p*tau_u
        unit: kN
        system: N-mm
        marks: 1
      - say: Energy for one hole
        passage: The mean force is half the greatest, and acts through the thickness of the plate.
        eq: E = F*t_p/2
        unit: J
        marks: 1.5
      - say: Time for one cycle
        eq: t_c = (60 s)/n
        unit: s
        marks: 0.5
      - say: Power
        eq: P = E/t_c
        unit: kW
        marks: 0.5
  - part: Rim of the flywheel
    steps:
      - say: Fluctuation of energy
        passage: During the punching the motor supplies only $x\,E$. The flywheel gives the rest.
        eq: DeltaE = (1 - x)*E
        unit: J
        marks: 1.5
      - say: Speed of the rim
        eq: v = pi*D*N/60
        unit: m/s
        marks: 1
      - say: Mass of the rim
        passage: The rim gives the share $y$ of this energy, and the hub and arms give the rest.
        eq: y*DeltaE = m*v^2*C_s
        find: m
        unit: kg
        marks: 2
      - say: Thickness of the rim
        passage: The volume of the rim is $\pi D\,b\,t$, and $b = k\,t$.
        eq: m = pi*D*k*t^2*rho
        find: t
        unit: mm
        marks: 1.5
      - say: Width of the rim
        eq: b = k*t
        unit: mm
        system: N-mm
        marks: 0.5
answers: [P, m, t, b]
require: [t_p < d, 40 mm <= t <= 0.11*D]
mistakes:
  - {name: took the greatest force to act all the way, eq: E = 2*E}
  - {name: left out the energy from the motor during the punching, eq: DeltaE = E}
  - {name: left out the hub and arms, eq: y = 1}
examples:
  - given: {n: 25, d: 26, t_p: 20, tau_u: 340, x: 10, N: 225, C_s: 0.1, D: 1.2, rho: 7200, k: 2, y: 95}
    expect: {P: 2.314, m: 237.6, t: 66.16, b: 132.3}
