format: 1
id: varignons-theorem-stated
subject: Engineering Mechanics
topic: force-systems
bloom: remember
marks: 2
text: |
  Define the moment of a force, and state Varignon's theorem.
answer:
  points:
    - The **moment** of a force about a point is its turning effect. It is the force times the perpendicular distance from the point to its line of action, in N·m.
    - "**Varignon's theorem:** the algebraic sum of the moments of coplanar forces about any point in their plane equals the moment of their resultant about that point."
  each: 1
