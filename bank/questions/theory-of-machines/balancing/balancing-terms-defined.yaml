format: 1
id: balancing-terms-defined
subject: Theory of Machines
topic: balancing
bloom: remember
marks: 4
family: balancing-terms
text: Define disturbing mass, balancing mass, centrifugal force and plane of rotation, as used in balancing.
answer:
  points:
    - '**Disturbing mass:** a rotating mass whose centre lies off the axis of the shaft.'
    - '**Balancing mass:** a mass added so that its centrifugal force cancels that of the disturbing masses.'
    - '**Centrifugal force:** the outward pull $m\omega^2 r$ that a mass $m$ at radius $r$ exerts on a shaft turning at $\omega$.'
    - '**Plane of rotation:** the plane, square to the shaft, in which the centre of a mass moves.'
  each: 1
