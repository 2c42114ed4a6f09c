format: 1
id: vibration-defined
subject: Theory of Machines
topic: vibration
bloom: remember
marks: 2
family: vibration-terms
text: Define vibration. Name two machines in which vibration is put to use.
answer:
  - say: Vibration
    passage: The repeated to-and-fro motion of an elastic body about its position of equilibrium.
    marks: 1
  - say: Uses
    points:
      - A vibrating screen, which sorts sand or grain by size.
      - A concrete vibrator, which compacts fresh concrete.
      - A vibratory feeder, which moves small parts along a track.
      - A road compactor, which packs soil.
    any: 2
    each: 0.5
