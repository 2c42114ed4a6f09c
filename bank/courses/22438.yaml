format: 1
subject: Theory of Machines
code: "22438"
scheme: I
semesters: [4]
pattern: msbte-i-70
note: This specification table is an editable default. It has not been checked against the syllabus.
units:
  - title: Mechanisms
    co: CO1
    topics: [mechanisms]
    marks: {R: 4, U: 6, A: 4}
  - title: Velocity and acceleration
    co: CO2
    topics: [velocity-acceleration]
    marks: {R: 2, U: 4, A: 4}
  - title: Cams and followers
    co: CO3
    topics: [cams]
    marks: {R: 4, U: 4, A: 4}
  - title: Belt, chain and gear drives
    co: CO4
    topics: [belt-drives, chain-drives, gear-drives]
    marks: {R: 4, U: 4, A: 6}
  - title: Brakes and clutches
    co: CO5
    topics: [brakes, dynamometers, clutches, pivot-bearings]
    marks: {R: 2, U: 2, A: 4}
  - title: Flywheels, governors and balancing
    co: CO6
    topics: [flywheels, governors, balancing]
    marks: {R: 2, U: 4, A: 6}
