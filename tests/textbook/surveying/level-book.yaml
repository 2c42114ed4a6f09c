id: level-book
subject: surveying
marks: 4
text: |
  Levels run from a bench mark of {{ BM }}. The back sights are {{ BS }} and the fore sights {{ FS }}. Find the reduced levels by rise and fall, and apply the check.
given:
  BM: {range: [100.000, 250.000], step: 0.005, unit: m}
  BS: {range: [0.500, 3.000], step: 0.005, count: 5, unit: m}
  FS: {range: [0.500, 3.000], step: 0.005, count: 5, unit: m}
steps:
  - say: Rise or fall
    eq: h = BS - FS
    unit: m
    marks: 1
  - say: Running total
    eq: H = cumsum(h)
    unit: m
    marks: 1
  - say: Reduced levels
    eq: RL = BM + H
    unit: m
    marks: 1
  - say: Arithmetic check
    eq:
      - d1 = sum(BS) - sum(FS)
      - d2 = RL[5] - BM
    unit: m
    marks: 1
answers: [RL, d2]
examples:
  # Worked in plain Python: RL=[BM+sum(BS[:i])-sum(FS[:i]) for i in range(1,6)]; d2=sum(BS)-sum(FS)
  - given: {BM: 212.345, BS: [0.875, 1.235, 2.31, 1.385, 2.93], FS: [1.625, 0.96, 2.31, 2.045, 0.685]}
    expect: {RL: [211.595, 211.87, 211.87, 211.21, 213.455], d2: 1.11}
