format: 1
subject: Strength of Materials
code: '313308'
scheme: K
programmes: [AE, AL, CE, CR, CS, LE, ME, MRT, PG]
semesters: [3]
pattern: msbte-i-70
duration: 3 Hours
note: The specification table is the one that the board suggests in its K scheme syllabus.
units:
  - title: Moment of Inertia
    co: CO1
    topics: [moment-of-inertia]
    marks: {R: 2, U: 4, A: 6}
  - title: Simple Stresses, Strains & Elastic Constants
    co: CO2
    topics: [stress-and-strain, elastic-constants]
    marks: {R: 6, U: 8, A: 4}
  - title: Shear Force & Bending Moment
    co: CO3
    topics: [shear-force-and-bending-moment, beams, cantilevers, overhanging-beams]
    marks: {R: 2, U: 4, A: 10}
  - title: Bending and Shear Stresses in Beams
    co: CO4
    topics: [bending-stress, shear-stress]
    marks: {R: 2, U: 4, A: 6}
  - title: Direct and Bending Stresses
    co: CO5
    topics: [direct-and-bending-stress, columns]
    marks: {R: 2, U: 4, A: 6}
limits:
  - why: No numericals are set on Euler's or Rankine's formula
    no_numericals: [columns]
# The syllabus's other limits cut across topics, so they are kept by the questions themselves:
# - A composite section has at most three shapes, and a composite bar is not stepped.
# - Shear force and bending moment diagrams are for vertical point loads and uniformly distributed loads only.
# - Bending stress diagrams are for symmetrical sections.
# - Shear stress numericals are on square, rectangular, circular and hollow rectangular sections.
# - A load is eccentric about one axis only.
co_po:
  CO1: [3, 3, 2, 2, 1, 0, 2]
  CO2: [3, 3, 3, 3, 1, 0, 3]
  CO3: [3, 3, 2, 1, 1, 0, 2]
  CO4: [3, 3, 2, 1, 1, 0, 2]
  CO5: [3, 3, 2, 1, 1, 0, 2]
