format: 1
id: vibration-causes
subject: Theory of Machines
topic: vibration
bloom: remember
marks: 2
family: vibration-causes
keep_apart: [vibration-remedy-selection]
text: State any four causes of vibration in machines.
answer:
  points:
    - Unbalanced rotating or reciprocating parts.
    - Shafts or couplings that are out of line.
    - A bent shaft.
    - Worn bearings, gears or belts.
    - Loose bolts, or a weak foundation.
    - Fluctuating loads or impacts, as in a press.
    - Dry friction, from poor lubrication.
  any: 4
  each: 0.5
