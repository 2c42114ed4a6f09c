format: 1
id: dynamometer-function-and-types
subject: Theory of Machines
topic: dynamometers
bloom: remember
marks: 2
family: dynamometer-types
keep_apart:
  [eddy-current-dynamometer-working, prony-brake-power-choice, rope-brake-dynamometer-working, rope-brake-power]
text: What is a dynamometer? Name its two main types, with one example of each.
answer:
  - say: Dynamometer
    passage: >-
      A device that measures the torque on a rotating shaft, so that the power can be found from the torque and the
      speed.
    marks: 1
  - say: Types
    points:
      - 'Absorption type: Prony brake, rope brake, hydraulic or eddy-current dynamometer.'
      - 'Transmission type: belt transmission, epicyclic train or torsion dynamometer.'
    each: 0.5
