id: included-angle
subject: surveying
marks: 2
text: |
  The fore bearings of AB and BC are {{ FB_AB }} and {{ FB_BC }}. Find the back bearing of AB and the included angle at B.
given:
  FB_AB: 40°30'
  FB_BC: 122°15'
steps:
  - say: Back bearing
    eq: BB_AB = FB_AB + 180
    unit: deg
    marks: 1
  - say: Included angle
    eq: B = BB_AB - FB_BC
    unit: deg
    marks: 1
answers: [BB_AB, B]
examples:
  # Worked in plain Python: BB_AB=40.5+180; B=BB_AB-122.25
  - given: {}
    expect: {BB_AB: 220.5, B: 98.25}
