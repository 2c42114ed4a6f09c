format: 1
id: journal-bearing-heat-balance
subject: Machine Design
topic: journal-bearings
bloom: analyse
marks: 10
also_for: [8]
family: journal-bearing-geometry
text: |
  The journal of a centrifugal pump is {{ d }} in diameter and carries {{ W }} at {{ N }}. The bearing pressure may
  not exceed {{ p_a }}. The diametral clearance is {{ c }}. The oil works at {{ t_o }}, where its viscosity is
  {{ Z }}, and the air is at {{ t_a }}.

  1. Find the length of the bearing, rounded up to a multiple of 5 mm, and the pressure on it.
  2. Find the coefficient of friction from McKee's equation, $\mu = 33 \times 10^{-8}\,(ZN/p)(d/c) + 0.002$, with $Z$
     in Pa·s, $N$ in rpm and $p$ in MPa.
  3. Find the heat generated and the heat dissipated, and so whether the bearing needs artificial cooling. It
     dissipates {{ C }} on its projected area, and its surface is midway in temperature between the oil and the air.
given:
  d:      {range: [50, 100], step: 10, unit: mm}
  p_a:    {choices: [1.1, 1.2, 1.3, 1.4], unit: MPa}
  shape:  {range: [1.2, 1.8], step: 0.1, hidden: true}
  W:      {eq: shape*p_a*d^2, round: 0.5, unit: kN}
  N:      {choices: [600, 720, 900, 960], unit: rpm}
  fit:    {choices: [0.001, 0.0012, 0.0015], hidden: true}
  c:      {eq: fit*d, round: 0.01, unit: mm}
  t_o:    {choices: [60, 65, 70], unit: degC}
  Z:      {choices: [0.025, 0.028, 0.030, 0.035], unit: Pa*s}
  t_a:    {choices: [25, 30, 35], unit: degC}
  C:      {range: [800, 1400], step: 100, unit: W/(m^2*K)}
steps:
  - part: Length and pressure
    steps:
      - say: Length of the bearing
        eq: l = W/(p_a*d)
        unit: mm
        system: N-mm
        round_up: 5
        marks: 1.5
      - say: Bearing pressure
        eq: p = W/(l*d)
        unit: MPa
        system: N-mm
        marks: 1
  - part: Coefficient of friction
    steps:
      - eq: mu = 33/10^8*(Z*N/p)*(d/c) + 0.002
        empirical: true
        marks: 2
  - part: Heat balance
    steps:
      - say: Rubbing speed
        eq: v = pi*d*N/60
        unit: m/s
        marks: 1
      - say: Heat generated
        eq: Q_g = mu*W*v
        unit: W
        marks: 1.5
      - say: Rise of the bearing's surface above the air
        eq: Deltat = (t_o - t_a)/2
        unit: delta_degC
        marks: 0.5
      - say: Heat dissipated
        eq: Q_d = C*l*d*Deltat
        unit: W
        marks: 1.5
      - say: Artificial cooling
        check: Q_d >= Q_g
        verdicts: [not needed, needed]
        verdict: cooling
        marks: 1
answers: [l, p, mu, Q_g, Q_d, cooling]
mistakes:
  - {name: left out the allowance for end leakage, eq: mu = mu - 0.002}
  - {name: took the bearing's surface to be as hot as the oil, eq: Deltat = t_o - t_a}
examples:
  - given: {d: 80, p_a: 1.3, W: 12.5, N: 900, c: 0.1, t_o: 65, Z: 0.028, t_a: 30, C: 1200}
    expect: {l: 125, mu: 0.007322, Q_g: 345.1, Q_d: 210.0, cooling: needed}
  - given: {d: 50, p_a: 1.2, W: 4, N: 600, c: 0.06, t_o: 70, Z: 0.025, t_a: 25, C: 1000}
    expect: {l: 70, mu: 0.005609, Q_g: 35.24, Q_d: 78.75, cooling: not needed}
