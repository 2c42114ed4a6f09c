format: 1
id: vibration-classified
subject: Theory of Machines
topic: vibration
bloom: remember
marks: 4
family: directions-of-vibration
text: Name the three types of vibration according to the direction of motion. Define each, and show it in a sketch.
answer:
  - points:
      - '**Longitudinal vibration:** the particles of the shaft move parallel to its axis.'
      - '**Transverse vibration:** they move nearly at right angles to its axis.'
      - '**Torsional vibration:** they move on circular arcs about its axis.'
    each: 1
  - figure: {file: vibration-longitudinal-transverse-and-torsional.svg, caption: Three ways in which a shaft vibrates}
    marks: 1
