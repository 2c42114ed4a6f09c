id: cold-store-wall
subject: thermal
marks: 3
text: |
  A cold store at {{ t2 }} has {{ L1 }} of brick (k = {{ k1 }}) lined with {{ L2 }} of cork (k = {{ k2 }}). The outer face is at {{ t1 }}. Find the heat flux, the interface temperature and the ideal COP between the two faces.
given:
  t2: {range: [-20, -5], step: 1, unit: degC}
  t1: {range: [30, 42], step: 1, unit: degC}
  L1: {range: [200, 300], step: 50, unit: mm}
  L2: {range: [50, 100], step: 25, unit: mm}
  k1: 0.70 W/(m*degC)
  k2: 0.045 W/(m*degC)
steps:
  - say: Heat flux
    eq: q = (t1 - t2)/(L1/k1 + L2/k2)
    unit: W/m^2
    marks: 1
  - say: Interface
    eq: q = k1*(t1 - t_i)/L1
    unit: degC
    find: t_i
    marks: 1
  - say: Ideal COP
    eq: COP = (t2 + 273)/(t1 - t2)
    marks: 1
answers: [q, t_i, COP]
examples:
  # Worked in plain Python: q=45/(.25/.7+.075/.045); t_i=t1-q*.25/.7; COP=263/45
  - given: {t2: -10, t1: 35, L1: 250, L2: 75}
    expect: {q: 22.2352941, t_i: 27.0588235, COP: 5.84444444}
