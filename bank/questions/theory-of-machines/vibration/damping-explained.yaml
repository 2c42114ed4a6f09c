format: 1
id: damping-explained
subject: Theory of Machines
topic: vibration
bloom: understand
marks: 2
family: damping
text: What is damping? Why is a vehicle fitted with dampers as well as springs?
answer:
  - say: Damping
    passage: The resistance, from fluid or solid friction, that turns the energy of a vibration into heat and so reduces its amplitude.
    marks: 1
  - say: In a vehicle
    passage: A spring only stores the energy of a bump and gives it back, so the body would go on bouncing. The damper absorbs this energy and stops the bouncing quickly.
    marks: 1
