format: 1
id: design-flywheel-rim-stresses
subject: Machine Design
topic: flywheel-design
bloom: understand
marks: 1
family: design-rim-stress
keep_apart: [axle-diameter, flywheel-arm-section, flywheel-rim]
text: State any two types of stress induced in the rim of a flywheel, with their causes.
answer:
  - points:
      - '**Tensile (hoop) stress**, from the centrifugal force on the rim.'
      - '**Bending stress**, because the arms hold the rim back while it bulges between them.'
      - '**Shrinkage stress**, from unequal cooling of the casting.'
    any: 2
    each: 0.5
