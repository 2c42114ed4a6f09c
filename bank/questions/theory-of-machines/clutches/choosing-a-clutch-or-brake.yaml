format: 1
id: choosing-a-clutch-or-brake
subject: Theory of Machines
topic: clutches
bloom: apply
marks: 4
family: plate-clutch-uses
keep_apart: [centrifugal-clutch, centrifugal-clutch-working, multi-plate-clutch-working]
text: |
  Suggest a suitable type of clutch or brake for each of the following, and give one reason.

  1. The clutch of a moped that has no clutch lever.
  2. The clutch of a geared motorcycle.
  3. The clutch of a truck.
  4. The front brake of a fast car.
answer:
  points:
    - '**Centrifugal clutch.** It engages by itself as the engine speeds up, and releases at idling speed.'
    - '**Multi-plate clutch.** Its many friction surfaces carry the torque in a small diameter.'
    - '**Single-plate clutch.** There is room for a large plate, which is simple and sheds heat well.'
    - '**Disc brake.** It is open to the air, so it cools quickly and fades little in hard stops.'
  each: 1
  note: In each, ½ mark for the choice and ½ mark for the reason.
