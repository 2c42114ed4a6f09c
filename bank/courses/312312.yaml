format: 1
subject: Engineering Mechanics
code: '312312'
scheme: K
programmes: [AE, AL, CE, CH, CR, CS, LE, ME, MK, MRT, MY, PG]
semesters: [2]
pattern: msbte-i-70
duration: 3 Hours
note: The specification table is the one that the board suggests in its K scheme syllabus.
units:
  - title: Simple Lifting Machine
    co: CO1
    topics: [lifting-machines]
    marks: {R: 2, U: 8, A: 4}
  - title: Analysis of Forces
    co: CO2
    topics: [force-systems]
    marks: {R: 2, U: 4, A: 12}
  - title: Equilibrium of Forces
    co: CO3
    topics: [equilibrium, beam-reactions]
    marks: {R: 2, U: 8, A: 4}
  - title: Friction
    co: CO4
    topics: [friction]
    marks: {R: 2, U: 4, A: 6}
  - title: Centroid and Centre of Gravity
    co: CO5
    topics: [centroid, centre-of-gravity]
    marks: {R: 2, U: 4, A: 6}
co_po:
  CO1: [1, 1, 1, 2, 1, 0, 1]
  CO2: [2, 2, 1, 2, 1, 0, 1]
  CO3: [2, 2, 1, 2, 1, 0, 1]
  CO4: [2, 2, 2, 2, 1, 0, 1]
  CO5: [2, 2, 1, 2, 1, 0, 1]
