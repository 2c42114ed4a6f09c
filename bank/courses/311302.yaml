format: 1
subject: Basic Mathematics
code: '311302'
scheme: K
programmes: [AA, AD, AE, AI, AL, AN, AO, AT, BD, CE, CH, CM, CO, CR, CS, CST, CW, DC, DE, DS, EE, EJ, EK, EP, ET, EX, FC, HA, IC, IE, IF, IH, IS, IX, IZ, LE, ME, MK, MRT, MU, MY, PG, PN, PO, SE, TC, TE, TX]
semesters: [1]
pattern: msbte-i-70
duration: 3 Hours
note: The specification table is the one that the board suggests in its K scheme syllabus.
units:
  - title: Algebra
    co: CO1
    topics: [logarithms, matrices, partial-fractions]
    marks: {R: 2, U: 6, A: 6}
  - title: Trigonometry
    co: CO2
    topics: [trigonometric-ratios, inverse-trigonometry]
    marks: {R: 2, U: 6, A: 6}
  - title: Straight Line
    co: CO3
    topics: [straight-line]
    marks: {R: 2, U: 2, A: 4}
  - title: Differential Calculus
    co: CO4
    topics: [functions, differentiation, applications-of-derivatives]
    marks: {R: 2, U: 8, A: 10}
  - title: Statistics
    co: CO5
    topics: [statistics]
    marks: {R: 2, U: 6, A: 6}
co_po:
  CO1: [3, 1, 0, 1, 0, 1, 1]
  CO2: [3, 1, 0, 0, 1, 1, 1]
  CO3: [3, 0, 0, 0, 0, 0, 0]
  CO4: [3, 1, 1, 1, 0, 1, 0]
  CO5: [3, 2, 1, 1, 1, 1, 1]
