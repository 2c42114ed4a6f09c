format: 1
id: plate-clutch-applications
subject: Theory of Machines
topic: clutches
bloom: remember
marks: 2
family: plate-clutch-uses
keep_apart: [multi-plate-clutch-working]
text: State one application each of a single-plate clutch and a multi-plate clutch.
answer:
  - say: Single-plate clutch
    passage: Trucks, buses, cars or tractors, which have room for a plate of large diameter.
    marks: 1
  - say: Multi-plate clutch
    passage: >-
      Motorcycles, geared scooters, racing cars or machine tools, where the torque must be carried in a small
      diameter.
    marks: 1
