format: 1
id: chain-drive-applications
subject: Theory of Machines
topic: chain-drives
bloom: remember
marks: 2
family: chain-uses
keep_apart: [drive-selection]
text: State any four applications of chain drives.
answer:
  points:
    - The rear wheel drive of a bicycle or motorcycle.
    - The camshaft drive of an engine.
    - Conveyors and bucket elevators.
    - Hoists, and the mast of a fork-lift truck.
    - Harvesters and other farm machines.
    - The steps of an escalator.
  any: 4
  each: 0.5
