format: 1
id: vibration-harmful-effects
subject: Theory of Machines
topic: vibration
bloom: remember
marks: 2
family: vibration-effects
text: State any four harmful effects of vibration in machines.
answer:
  points:
    - Repeated stresses, which lead to fatigue failure.
    - Rapid wear of bearings and gears.
    - Loosening of nuts, bolts and other fasteners.
    - Poor accuracy and surface finish in machining.
    - Noise, and discomfort to the operator.
    - Loss of power.
    - Damage to the foundation and to buildings nearby.
  any: 4
  each: 0.5
