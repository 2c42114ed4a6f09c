format: 1
id: kleins-construction-for-the-piston
subject: Theory of Machines
topic: velocity-acceleration
bloom: understand
marks: 4
family: klein
text: |
  A compressor has a crank OC of {{ OC }} and a connecting rod PC of {{ PC }}. The crank turns steadily clockwise at
  {{ N }}. By Klein's construction, find the velocity and the acceleration of the piston P when the crank is
  {{ theta }} past the inner dead centre.
given:
  OC:    {range: [40, 100], step: 5, unit: mm}
  ratio: {choices: [3, 4], hidden: true}
  PC:    {eq: ratio*OC, unit: mm}
  N:     {range: [240, 720], step: 60, unit: rpm}
  theta: {choices: [25, 30, 35, 55], unit: deg}
steps:
  - say: Klein's construction
    points:
      - Draw the crank OC and the rod PC to scale. Extend PC to meet, at M, the line through O perpendicular to the line of stroke.
      - Draw a circle with centre C and radius CM, and another on PC as diameter. They cut at K and L.
      - Join KL. It cuts PC at Q, and, produced if need be, meets the line of stroke at N.
    figure:
      draw: slider-crank
      with: {view: klein, crank: OC, rod: PC, angle: theta}
    marks: 2
  - say: Lengths from the drawing, at full size
    eq:
      - phi = asin(OC*sin(theta)/PC)
      - OM = OC*sin(theta + phi)/cos(phi)
      - CM = OC*cos(theta)/cos(phi)
      - ON = (OC*cos(theta + phi) + CM^2/PC)/cos(phi)
    unit: {phi: deg, OM: mm, CM: mm, ON: mm}
    measured: [OM, ON]
    marks: 0.5
  - say: Angular speed of the crank
    eq: omega = 2*pi*N/60
    unit: rad/s
    marks: 0.5
  - say: Velocity and acceleration of the piston
    eq: [v_P = omega*OM, a_P = omega^2*ON]
    unit: {v_P: m/s, a_P: m/s^2}
    so: Both are directed **towards O**.
    marks: 1
answers:
  v_P: {accept: 4%}
  a_P: {accept: 4%}
mistakes:
  - {name: did not square the angular speed, eq: a_P = omega*ON}
  - {name: took the crank for the velocity of the piston, eq: v_P = omega*OC}
examples:
  - given: {OC: 60, PC: 240, N: 480, theta: 30}
    expect: {v_P: 1.837, a_P: 150.8}
