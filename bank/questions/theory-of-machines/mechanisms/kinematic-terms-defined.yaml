format: 1
id: kinematic-terms-defined
subject: Theory of Machines
topic: mechanisms
bloom: remember
marks: 4
family: chain-and-mechanism
keep_apart: [inversion-and-four-bar-inversions, machine-versus-structure, mechanism-versus-machine]
text: Define mechanism, machine, structure and inversion, with one example of each.
answer:
  points:
    - '**Mechanism:** a kinematic chain with one link fixed, which transmits or changes motion. Example: the linkage of a windscreen wiper.'
    - '**Machine:** one or more mechanisms that take in energy and do useful work with it. Example: a lathe.'
    - '**Structure:** an assembly of resistant bodies that carries loads with no relative motion between them. Example: a roof truss.'
    - '**Inversion:** a mechanism obtained by fixing a different link of the same chain. Example: the rotary engine, from the slider-crank chain.'
  each: 1
note: Give ½ mark for the definition and ½ mark for the example.
