id: dulong
subject: chemistry
marks: 3
text: |
  A coal has {{ C }} carbon, {{ H }} hydrogen, {{ O }} oxygen and {{ S }} sulphur. Find its gross and net calorific values, and the air needed per kg.
given:
  C: {range: [70, 82], step: 1, unit: "%"}
  H: {range: [4, 6], step: 0.5, unit: "%"}
  O: {range: [4, 8], step: 1, unit: "%"}
  S: {range: [1, 2], step: 0.5, unit: "%"}
steps:
  - say: Dulong's formula
    eq: GCV = 1/100*(8080*C + 34500*(H - O/8) + 2240*S)
    unit: kcal/kg
    empirical: true
    marks: 1
  - say: Net value
    eq: NCV = GCV - 0.09*H*587
    unit: kcal/kg
    empirical: true
    marks: 1
  - say: Air needed
    eq: A = 100/23*(8/3*C + 8*H + S - O)
    marks: 1
answers: [GCV, NCV, A]
examples:
  # Worked in plain Python: GCV=(8080*C+34500*(H-O/8)+2240*S)/100; NCV=GCV-.09*H*587; A=(8/3*C+8*H+S-O)/23
  - given: {C: 80, H: 5, O: 6, S: 1.5}
    expect: {GCV: 7963.85, NCV: 7699.7, A: 10.8188406}
