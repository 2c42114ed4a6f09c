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
  - why: The pantograph, the pendulum pump and Grashof's law are not in the syllabus
    no_questions: [pantograph, pantograph-copy, pendulum-pump, crank-rocker-swing, four-bar-chain-and-grashofs-law]
  - why: Instantaneous centres are not in the syllabus
    no_questions: [centres-of-a-slider-crank, four-bar-instantaneous-centres, instantaneous-centre-and-kennedys-theorem]
  - why: Profiles are drawn for knife-edge and roller followers only
    no_questions: [cam-profile-flat-faced]
  - why: Cycloidal motion of a follower is not in the syllabus
    no_questions: [follower-motion-for-high-speed, follower-motions-listed, motion-without-acceleration-jump]
  - why: Masses are balanced in one plane only
    no_questions: [balancing-one-mass-in-two-planes, condition-for-dynamic-balance]
  - why: Gear trains are described, and their speeds are not worked out by table
    no_questions: [epicyclic-tabular-method, sun-and-planet-speed-ratio]
co_po:
  CO1: [3, 0, 0, 2, 0, 0, 2]
  CO2: [3, 2, 1, 0, 0, 0, 0]
  CO3: [3, 2, 3, 2, 0, 0, 1]
  CO4: [3, 2, 1, 2, 1, 0, 2]
  CO5: [3, 2, 1, 2, 2, 0, 1]
