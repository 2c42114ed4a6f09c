marks: 2
text: The crank turns on a shaft that must be at least {{ d0 }} across. Choose a standard size.
figure: scotch-yoke.svg
given:
  d0: {range: [21, 79], step: 2, unit: mm}
steps:
  - {say: Standard size, eq: d = 1.1*d0, unit: mm, round_up: shaft-diameters, marks: 2}
