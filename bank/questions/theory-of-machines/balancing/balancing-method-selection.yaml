format: 1
id: balancing-method-selection
subject: Theory of Machines
topic: balancing
bloom: apply
marks: 4
family: balancing-in-practice
keep_apart: [balancing-by-drilling, balancing-defined, balancing-two-masses, unbalanced-force-and-counterweight]
text: |
  Each of these parts is heavy on one side. Suggest a practical way of balancing it, and say where the correction is made.

  1. The wheel of a car
  2. A cast-iron flywheel with a thick rim
  3. The crankshaft of a single-cylinder engine
  4. The faceplate of a lathe, with a job clamped off centre
answer:
  points:
    - '**Car wheel:** clip small weights to the rim, opposite the heavy side.'
    - '**Flywheel:** drill shallow holes in the rim, on the heavy side.'
    - '**Crankshaft:** extend the crank webs into counterweights, opposite the crank pin.'
    - '**Faceplate:** bolt a counterweight to it, opposite the job.'
  each: 1
note: Give ½ mark for the method and ½ mark for the place.
