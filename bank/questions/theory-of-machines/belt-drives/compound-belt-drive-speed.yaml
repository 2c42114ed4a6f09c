format: 1
id: compound-belt-drive-speed
subject: Theory of Machines
topic: belt-drives
bloom: understand
marks: 4
family: belt-slip
text: |
  An engine running at {{ N1 }} has a pulley of {{ d1 }} diameter, which drives one of {{ d2 }} on a countershaft.
  A pulley of {{ d3 }} on the countershaft drives one of {{ d4 }} on a generator. Neglecting the thickness of the
  belts, find the speed of the generator

  1. with no slip
  2. with a slip of {{ s }} in each of the two drives.
given:
  N1: {range: [120, 240], step: 20, unit: rpm}
  d1: {range: [600, 900], step: 50, unit: mm}
  d2: {choices: [300, 400, 450], unit: mm}
  d3: {range: [500, 800], step: 100, unit: mm}
  d4: {choices: [150, 200, 250], unit: mm}
  s:  {range: [2, 4], step: 0.5, unit: '%'}
system: N-mm
steps:
  - part: With no slip
    steps:
      - passage: The two pulleys on the countershaft turn together, so the ratios of the two drives multiply.
        eq: N4/N1 = (d1*d3)/(d2*d4)
        find: N4
        unit: rpm
        marks: 2
  - part: With slip
    steps:
      - passage: Each drive passes on the fraction $1 - s$ of its speed.
        eq: N4_dash = N4*(1 - s)^2
        unit: rpm
        marks: 2
answers: [N4, N4_dash]
require: [N4 <= 1800 rpm]
mistakes:
  - {name: allowed for slip in one drive only, eq: N4_dash = N4*(1 - s)}
  - {name: inverted the ratio of the diameters, eq: N4 = N1*d2*d4/(d1*d3)}
examples:
  - given: {N1: 160, d1: 700, d2: 400, d3: 800, d4: 200, s: 3}
    expect: {N4: 1120, N4_dash: 1054}
