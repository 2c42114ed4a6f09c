format: 1
id: belt-width-from-layout
subject: Theory of Machines
topic: belt-drives
bloom: apply
marks: 6
also_for: [8]
family: belt-width
text: |
  {% if belt == "open" %}An open{% else %}A crossed{% endif %} flat belt, {{ t }} thick, takes {{ P }} from a
  pulley of {{ d1 }} diameter running at {{ N1 }} to a shaft that runs at {{ N2 }}. The shafts are {{ x }} apart.
  The belt has a density of {{ rho }} and a safe stress of {{ sigma }}, and the coefficient of friction is
  {{ mu }}. Find the angle of lap on the driving pulley and the width of the belt. Allow for centrifugal
  tension, and neglect slip and the effect of the belt's thickness on the speeds.
given:
  belt:  {choices: [open, crossed], same_for_all: true}
  P:     {range: [5, 12], step: 0.5, unit: kW}
  N1:    {choices: [600, 720, 750, 900], unit: rpm}
  ratio: {choices: [2, 2.5, 3], hidden: true}
  N2:    {eq: N1/ratio, unit: rpm}
  d1:    {range: [250, 400], step: 25, unit: mm}
  x:     {range: [1.5, 3.5], step: 0.25, unit: m}
  mu:    {choices: [0.25, 0.28, 0.30]}
  sigma: {choices: [2, 2.25, 2.5], unit: MPa}
  rho:   {choices: [980, 1000, 1050], unit: kg/m^3}
  t:     {choices: [6, 8, 10], unit: mm}
steps:
  - say: Diameter of the driven pulley
    eq: d2 = d1*N1/N2
    unit: mm
    marks: 0.5
  - say: Angle of lap on the driving pulley
    unit: deg
    marks: 1.5
    figure:
      draw: belt-drive
      with: {belt: belt, driver: d1, driven: d2, centres: x, rotation: clockwise, tensions: shown, laps: shown}
    cases:
      - when: belt == open
        passage: |
          Each straight run makes the angle $\alpha$ with the line of centres. The driving pulley is the
          smaller, so it has the smaller lap and the belt would slip on it first.
        eq: [alpha = asin((d2 - d1)/(2*x)), theta1 = 180 deg - 2*alpha]
      - passage: |
          Each straight run makes the angle $\alpha$ with the line of centres. A crossed belt has the same lap
          on both pulleys.
        eq: [alpha = asin((d2 + d1)/(2*x)), theta1 = 180 deg + 2*alpha]
  - say: Belt speed
    eq: v = pi*d1*N1/60
    unit: m/s
    marks: 0.5
  - say: Tensions on the tight and slack sides
    eq:
      - T1/T2 = exp(mu*theta1)
      - P = (T1 - T2)*v
    find: [T1, T2]
    unit: N
    marks: 2
  - say: Width of the belt
    passage: |
      One metre of belt has the mass $\rho\,b\,t$, so the centrifugal tension is $\rho\,b\,t\,v^2$.
      The section must carry this as well as $T_1$.
    eq: sigma*b*t = T1 + rho*b*t*v^2
    find: b
    unit: mm
    marks: 1.5
answers: [theta1, b]
require:
  - 40 mm <= b <= 200 mm
  - x >= 1.2*(d1 + d2)
  # A crossed belt rubs on itself, so it is kept slow, and long for its width.
  - belt == open or (v <= 15 m/s and x >= 20*b)
mistakes:
  - {name: left out the centrifugal tension, eq: b = T1/(sigma*t)}
  - {name: took the lap on the wrong side of 180°, eq: theta1 = 360 deg - theta1}
examples:
  - given: {belt: open, P: 10, N1: 600, N2: 200, d1: 250, x: 1.25, mu: 0.25, sigma: 2.5, rho: 1000, t: 12}
    expect: {theta1: 156.9, b: 87.77}
  - given: {belt: crossed, P: 8, N1: 720, N2: 288, d1: 300, x: 3, mu: 0.3, sigma: 2, rho: 1000, t: 8}
    expect: {theta1: 200.2, b: 72.73}
