format: 1
subject: Theory of Machines
code: '313313'
scheme: K
programmes: [AE, ME, MK, MRT, PG]
semesters: [3, 4]
pattern: msbte-i-70
duration: 3 Hours
note: The specification table is the one that the board suggests in its K scheme syllabus.
units:
  - title: Fundamentals and Types of Mechanism
    co: CO1
    topics: [mechanisms]
    marks: {R: 6, U: 8, A: 4}
  - title: Velocity and Acceleration in Mechanism
    co: CO2
    topics: [velocity-acceleration]
    marks: {R: 2, U: 4, A: 6}
  - title: Cam and Follower
    co: CO3
    topics: [cams]
    marks: {R: 4, U: 4, A: 6}
  - title: Power Transmission (Belt, Chain and Gear)
    co: CO4
    topics: [belt-drives, chain-drives, gear-drives]
    marks: {R: 4, U: 8, A: 4}
  - title: Balancing of Masses and Vibration
    co: CO5
    topics: [balancing, vibration]
    marks: {R: 4, U: 4, A: 2}
limits:
  - why: Among the drives, numericals are set on belts only
    no_numericals: [chain-drives, gear-drives]
  - why: No numericals are set on vibration
    no_numericals: [vibration]
co_po:
  CO1: [3, 0, 0, 2, 0, 0, 2]
  CO2: [3, 2, 1, 0, 0, 0, 0]
  CO3: [3, 2, 3, 2, 0, 0, 1]
  CO4: [3, 2, 1, 2, 1, 0, 2]
  CO5: [3, 2, 1, 2, 2, 0, 1]
