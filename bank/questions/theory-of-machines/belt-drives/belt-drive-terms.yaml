format: 1
id: belt-drive-terms
subject: Theory of Machines
topic: belt-drives
bloom: remember
marks: 4
family: belt-slip
text: Define the velocity ratio, the angle of lap, the tight side and the creep of a belt drive.
answer:
  points:
    - '**Velocity ratio:** the ratio of the speeds of the driven and the driving pulley. With no slip, $N_2/N_1 = d_1/d_2$.'
    - '**Angle of lap:** the angle that the arc of contact of the belt subtends at the centre of a pulley.'
    - '**Tight side:** the run of the belt that the driving pulley pulls towards itself. It has the greater tension.'
    - '**Creep:** the small movement of the belt over a pulley as it stretches and contracts between the slack and tight sides.'
  each: 1
note: Accept the velocity ratio taken the other way up.
