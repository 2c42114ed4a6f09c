format: 1
id: resultant-by-parallelogram-law
subject: Engineering Mechanics
topic: force-systems
bloom: understand
marks: 4
family: parallelogram-law
text: |
  Two ropes pull on a ring with forces of {{ P }} and {{ Q }}. The angle between them is {{ alpha }}. Find the
  magnitude of the resultant, and the angle that it makes with the {{ P }} force.
given:
  P: {range: [200, 500], step: 25, unit: N}
  Q: {range: [80, 180], step: 20, unit: N}
  alpha: {choices: [35, 40, 50, 60, 70, 75], unit: deg}
steps:
  - {say: 'Magnitude, by the law of parallelogram', eq: R = sqrt(P^2 + Q^2 + 2*P*Q*cos(alpha)), unit: N, marks: 2}
  - say: Direction
    eq: theta = atan(Q*sin(alpha)/(P + Q*cos(alpha)))
    unit: deg
    so: The resultant lies between the ropes, at {{ theta }} to the {{ P }} force.
    figure:
      draw: forces
      with: {view: resultant, forces: [{size: P, angle: 0}, {size: Q, angle: alpha}]}
    marks: 2
answers: [R, theta]
mistakes:
  - {name: subtracted the cosine term, eq: R = sqrt(P^2 + Q^2 - 2*P*Q*cos(alpha))}
examples:
  - given: {P: 250, Q: 120, alpha: 60}
    expect: {R: 326.96, theta: 18.533}
