format: 1
id: unbalance-causes-and-effects
subject: Theory of Machines
topic: balancing
bloom: remember
marks: 4
family: balancing-purpose
keep_apart:
  [need-for-balancing, vibration-causes, vibration-causes-and-remedies, vibration-effects-and-control,
   vibration-harmful-effects]
text: State any four causes of unbalance in a rotating part, and any four of its effects on the machine.
answer:
  - say: Causes
    points:
      - Blow holes, or uneven density, in a casting.
      - Errors of machining, such as a bore that is off centre.
      - A shape that is not symmetrical, as with a crank or a keyway.
      - A bent shaft, or a part mounted off centre.
      - Uneven wear, corrosion or deposits of dirt.
    any: 4
    each: 0.5
  - say: Effects
    points:
      - Vibration and noise.
      - Extra load on the bearings, and rapid wear.
      - Bending and fatigue of the shaft.
      - Loose fasteners.
      - Poor accuracy of the work.
    any: 4
    each: 0.5
