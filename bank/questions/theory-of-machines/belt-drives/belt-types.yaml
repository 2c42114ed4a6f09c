format: 1
id: belt-types
subject: Theory of Machines
topic: belt-drives
bloom: remember
marks: 2
family: belt-types
keep_apart: [drive-selection, flat-and-v-belts-compared, v-belt-drive-power, v-belts-needed]
text: Name any two types of belt according to their shape, and state one use of each.
answer:
  points:
    - '**Flat belt:** a flour mill, or a line shaft.'
    - '**V-belt:** an air compressor, or the spindle drive of a lathe.'
    - '**Round belt:** a sewing machine.'
    - '**Toothed (timing) belt:** the camshaft of an engine.'
  any: 2
  each: 1
