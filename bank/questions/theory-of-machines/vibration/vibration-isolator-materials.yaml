format: 1
id: vibration-isolator-materials
subject: Theory of Machines
topic: vibration
bloom: remember
marks: 2
family: vibration-isolation
text: What is a vibration isolator? Name any two materials used for isolators.
answer:
  - say: Isolator
    passage: An elastic support, placed between a machine and its foundation, that lessens the vibration passed from one to the other.
    marks: 1
  - say: Materials
    points: [Rubber., Cork., Felt., 'Steel, as coil or leaf springs.', 'Air, in an air spring.']
    any: 2
    each: 0.5
