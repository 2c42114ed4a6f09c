format: 1
id: elastic-plastic-and-rigid-bodies
subject: Strength of Materials
topic: stress-and-strain
bloom: remember
marks: 4
text: |
  Define (i) an elastic body, (ii) a plastic body, (iii) a rigid body and (iv) the factor of safety.
answer:
  - each: 1
    points:
      - An **elastic body** deforms under a load, and regains its size and shape fully when the load is removed.
      - A **plastic body** deforms under a load, and keeps the deformation when the load is removed.
      - A **rigid body** does not deform under any load. No real body is perfectly rigid.
      - The **factor of safety** is the ultimate stress divided by the working stress. For a ductile material the yield stress is often used in place of the ultimate stress.
