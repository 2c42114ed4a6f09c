format: 1
id: slider-crank-acceleration-method
subject: Theory of Machines
topic: velocity-acceleration
bloom: understand
marks: 6
family: slider-crank-diagrams
text: The crank of a slider-crank mechanism turns at constant speed. Explain, with sketches, how the velocity and acceleration diagrams are drawn, and how they give the acceleration of the slider and the angular acceleration of the connecting rod.
answer:
  - figure: {file: slider-crank-acceleration-diagram.svg, caption: Velocity and acceleration diagrams of a slider-crank mechanism}
    marks: 2
  - say: Velocity diagram
    passage: Draw oc perpendicular to OC to represent $v_C = \omega \times OC$. A line through c perpendicular to PC meets a line through o parallel to the stroke at p. Then cp gives $v_{PC}$.
    marks: 1
  - say: Acceleration diagram
    points:
      - The crank pin has only a radial acceleration, $a^r_{CO} = \omega^2 \times OC$. Draw it to scale as $o'c'$, in the direction from C to O.
      - The radial acceleration of P relative to C is $a^r_{PC} = v_{PC}^2/PC$. Draw it as $c'x$, in the direction from P to C.
      - Draw a line through $x$ perpendicular to PC, for the tangential component $a^t_{PC}$.
      - Draw a line through $o'$ parallel to the line of stroke. The two lines meet at $p'$.
    each: 0.5
  - say: Results
    points:
      - To scale, $o'p'$ is the acceleration of the slider, $a_P$.
      - To scale, $xp'$ is $a^t_{PC}$. The angular acceleration of the rod is $\alpha_{PC} = a^t_{PC}/PC$.
    each: 0.5
