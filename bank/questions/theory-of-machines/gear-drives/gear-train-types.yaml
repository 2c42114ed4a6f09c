format: 1
id: gear-train-types
subject: Theory of Machines
topic: gear-drives
bloom: remember
marks: 4
family: gear-trains
keep_apart:
  [compound-epicyclic, epicyclic-gear-train-explained, epicyclic-simple, epicyclic-sun-and-planet,
   epicyclic-tabular-method, sun-and-planet-speed-ratio]
text: Name the four types of gear train, and state what marks out each.
answer:
  points:
    - '**Simple train:** each shaft carries only one gear.'
    - '**Compound train:** at least one shaft carries two gears that turn together.'
    - '**Reverted train:** a compound train whose first and last gears have the same axis.'
    - '**Epicyclic train:** the axis of at least one gear is carried round that of another by an arm.'
  each: 1
