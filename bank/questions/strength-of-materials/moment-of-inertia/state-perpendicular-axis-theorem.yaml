format: 1
id: state-perpendicular-axis-theorem
subject: Strength of Materials
topic: moment-of-inertia
bloom: remember
marks: 2
text: |
  State the perpendicular axis theorem, and define the polar moment of inertia.
answer:
  - say: Theorem
    passage: |
      The moment of inertia of a plane area about an axis ZZ perpendicular to its plane is the sum of its moments of
      inertia about two mutually perpendicular axes XX and YY, which lie in the plane and meet on ZZ:
      $I_{zz} = I_{xx} + I_{yy}$.
    marks: 1
  - say: Polar moment of inertia
    passage: |
      It is the moment of inertia of an area about an axis perpendicular to its plane, usually through its centroid.
      For a circle of diameter $d$ it is $\pi d^4/32$.
    marks: 1
