format: 1
id: branches-of-theory-of-machines
subject: Theory of Machines
topic: mechanisms
bloom: remember
marks: 4
family: branches-of-mechanics
keep_apart: [kinematics-and-kinetics]
text: Define statics, dynamics, kinematics and kinetics, as they apply to machines.
answer:
  points:
    - '**Statics:** the study of the forces on the parts of a machine while they are at rest.'
    - '**Dynamics:** the study of the forces on the parts, and of their effects, while they are in motion.'
    - '**Kinematics:** the study of the motion of the parts, without regard to the forces that cause it.'
    - '**Kinetics:** the study of the inertia forces that arise from the mass and the motion of the parts.'
  each: 1
