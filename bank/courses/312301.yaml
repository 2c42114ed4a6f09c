format: 1
subject: Applied Mathematics
code: '312301'
scheme: K
programmes: [AA, AD, AE, AI, AL, AN, AO, AT, BD, CE, CH, CM, CO, CR, CS, CST, CW, DE, DS, EE, EJ, EK, EP, ET, EX, HA, IC, IE, IF, IH, IS, IX, IZ, LE, ME, MK, MRT, MU, MY, PG, SE, TE]
semesters: [2]
pattern: msbte-i-70
duration: 3 Hours
note: The specification table is the one that the board suggests in its K scheme syllabus.
units:
  - title: Indefinite Integration
    co: CO1
    topics: [integration]
    marks: {R: 2, U: 6, A: 12}
  - title: Definite Integration
    co: CO2
    topics: [definite-integration]
    marks: {R: 2, U: 4, A: 6}
  - title: Differential Equation
    co: CO3
    topics: [differential-equations]
    marks: {R: 2, U: 4, A: 6}
  - title: Numerical Methods
    co: CO4
    topics: [roots-of-equations, simultaneous-iteration]
    marks: {R: 2, U: 4, A: 8}
  - title: Probability Distribution
    co: CO5
    topics: [probability-distributions]
    marks: {R: 2, U: 4, A: 6}
limits:
  - why: The syllabus has no areas by integration
    no_questions: [area-under-a-curve]
co_po:
  CO1: [3, 1, 0, 0, 1, 0, 1]
  CO2: [3, 1, 0, 0, 1, 0, 1]
  CO3: [3, 2, 1, 1, 1, 1, 1]
  CO4: [2, 3, 2, 2, 1, 1, 1]
  CO5: [2, 2, 1, 1, 2, 1, 2]
