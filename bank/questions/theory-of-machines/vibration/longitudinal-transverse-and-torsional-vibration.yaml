format: 1
id: longitudinal-transverse-and-torsional-vibration
subject: Theory of Machines
topic: vibration
bloom: understand
marks: 6
family: directions-of-vibration
text: A shaft is fixed at its upper end and carries a disc at its lower end. Explain its longitudinal, transverse and torsional vibration with neat sketches, and state the stress that each sets up in the shaft.
answer:
  - figure: {file: vibration-longitudinal-transverse-and-torsional.svg, caption: Three ways in which a shaft vibrates}
    marks: 3
    note: 1 mark for each sketch, with the direction of its motion.
  - points:
      - '**Longitudinal.** The disc moves along the axis. The shaft lengthens and shortens in turn, which sets up **tensile and compressive** stress.'
      - '**Transverse.** The disc moves nearly at right angles to the axis. The shaft bends to each side in turn, which sets up **bending** stress.'
      - '**Torsional.** The disc turns to and fro about the axis. The shaft twists and untwists, which sets up **shear** stress.'
    each: 1
