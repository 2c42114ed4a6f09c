format: 1
subject: Design of Transmission Elements
pattern: university-70
note: This specification table is an editable default. It has not been checked against a syllabus.
units:
  - title: Shafts, keys and couplings
    co: CO1
    topics: [shafts, keys, couplings]
    marks: {R: 1, U: 4, A: 13}
  - title: Bearings
    co: CO2
    topics: [journal-bearings, rolling-bearings]
    marks: {R: 2, U: 3, A: 12}
  - title: Belts, clutches and brakes
    co: CO3
    topics: [belt-design, clutch-design, brake-design]
    marks: {R: 1, U: 4, A: 12}
  - title: Flywheels and gears
    co: CO4
    topics: [flywheel-design, gear-design]
    marks: {R: 2, U: 3, A: 13}
