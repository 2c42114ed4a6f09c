format: 1
id: resultant-and-equilibrant
subject: Engineering Mechanics
topic: equilibrium
bloom: remember
marks: 2
family: equilibrant
text: |
  Define the equilibrant of a force system. How is it related to the resultant?
answer:
  points:
    - The **equilibrant** is the single force that, added to a system of forces, brings it into equilibrium.
    - It is equal in magnitude to the resultant, opposite in sense, and on the same line of action.
  each: 1
