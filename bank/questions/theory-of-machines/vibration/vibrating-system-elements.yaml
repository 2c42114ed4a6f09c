format: 1
id: vibrating-system-elements
subject: Theory of Machines
topic: vibration
bloom: remember
marks: 4
family: damping
text: Draw a labelled sketch of a simple vibrating system. Name its three basic elements, and state the function of each.
answer:
  - figure: {file: vibration-spring-mass-and-damper.svg, caption: A simple vibrating system}
    marks: 1
  - points:
      - '**Mass.** It stores kinetic energy, and its inertia carries it past the mean position.'
      - '**Spring.** It stores strain energy, and pulls the mass back towards the mean position.'
      - '**Damper.** It resists the motion, and turns the energy of the vibration into heat.'
    each: 1
