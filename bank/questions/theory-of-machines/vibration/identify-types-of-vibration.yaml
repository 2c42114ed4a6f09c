format: 1
id: identify-types-of-vibration
subject: Theory of Machines
topic: vibration
bloom: apply
marks: 2
family: directions-of-vibration
text: |
  State whether each vibration is longitudinal, transverse or torsional.

  1. A diving board, after the diver has left it
  2. A load that bobs up and down on the rope of a crane
  3. A disc that hangs on a wire and turns to and fro
  4. A plucked sitar string
answer:
  points:
    - 'Diving board: **transverse**.'
    - 'Load on a rope: **longitudinal**.'
    - 'Disc on a wire: **torsional**.'
    - 'Sitar string: **transverse**.'
  each: 0.5
