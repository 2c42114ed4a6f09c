format: 1
id: cam-classification
subject: Theory of Machines
topic: cams
bloom: remember
marks: 2
family: cam-kinds
keep_apart: [cam-terminology, cam-terms-defined, follower-types-sketched]
text: Name any four types of cam according to their shape.
answer:
  points: [Radial (disc or plate) cam., Cylindrical (drum) cam., Wedge (translating) cam., Spiral (face) cam., Conical cam., Spherical cam.]
  any: 4
  each: 0.5
