format: 1
id: centres-of-gravity-of-simple-solids
subject: Engineering Mechanics
topic: centre-of-gravity
bloom: remember
marks: 2
family: standard-solids
text: |
  State where the centre of gravity lies in a uniform solid cylinder, sphere, cone and hemisphere.
answer:
  points:
    - '**Cylinder** of height $h$: on the axis, $h/2$ from the base.'
    - '**Sphere:** at its centre.'
    - '**Cone** of height $h$: on the axis, $h/4$ from the base.'
    - '**Hemisphere** of radius $r$: on the axis, $3r/8$ from the flat face.'
  each: 0.5
