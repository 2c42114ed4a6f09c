format: 1
id: laws-of-static-friction
subject: Engineering Mechanics
topic: friction
bloom: remember
marks: 2
text: |
  State any four laws of static friction.
answer:
  points:
    - Friction acts along the surfaces in contact, and opposes the tendency to slide.
    - Until sliding begins, friction is only as large as is needed to keep the body at rest.
    - Limiting friction is proportional to the normal reaction.
    - Limiting friction depends on the materials and the roughness of the surfaces.
    - Limiting friction does not depend on the area of contact.
  any: 4
  each: 0.5
