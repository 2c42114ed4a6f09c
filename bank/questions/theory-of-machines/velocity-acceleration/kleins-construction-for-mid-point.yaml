format: 1
id: kleins-construction-for-mid-point
subject: Theory of Machines
topic: velocity-acceleration
bloom: apply
marks: 6
family: klein
text: |
  The crank OC of an engine is {{ OC }} long and turns steadily clockwise at {{ N }}. The connecting rod PC is {{ PC }}
  long. By Klein's construction, find the velocity and the acceleration of the mid-point G of the rod when the crank
  is {{ theta }} past the inner dead centre.
given:
  OC:    {range: [60, 160], step: 10, unit: mm}
  ratio: {choices: [3, 3.5, 4], hidden: true}
  PC:    {eq: ratio*OC, unit: mm}
  N:     {range: [180, 600], step: 30, unit: rpm}
  # Beyond 35°, G and the piston have too nearly the same speed to show which was found.
  theta: {choices: [25, 30, 35], unit: deg}
steps:
  - say: Klein's construction
    points:
      - Draw the crank OC and the rod PC to scale. Extend PC to meet, at M, the line through O perpendicular to the line of stroke.
      - Draw a circle with centre C and radius CM, and another on PC as diameter. They cut at K and L.
      - Join KL. It cuts PC at Q, and, produced if need be, meets the line of stroke at N.
    figure:
      draw: slider-crank
      with: {view: klein, crank: OC, rod: PC, angle: theta, point: PC/2}
    marks: 3
  - say: Images of G
    passage: CM is the velocity image of the rod, and CN its acceleration image. So mark $G_1$ at the middle of CM, and $G_2$ at the middle of CN.
    marks: 1
  - say: Lengths from the drawing, at full size
    eq:
      - phi = asin(OC*sin(theta)/PC)
      - OM = OC*sin(theta + phi)/cos(phi)
      - CM = OC*cos(theta)/cos(phi)
      - ON = (OC*cos(theta + phi) + CM^2/PC)/cos(phi)
      - OG_1 = sqrt((OC*cos(theta))^2 + (OC*sin(theta) + OM)^2)/2
      - OG_2 = sqrt((OC*cos(theta) + ON)^2 + (OC*sin(theta))^2)/2
    unit: {phi: deg, OM: mm, CM: mm, ON: mm, OG_1: mm, OG_2: mm}
    measured: [OG_1, OG_2]
    marks: 0.5
  - say: Angular speed of the crank
    eq: omega = 2*pi*N/60
    unit: rad/s
    marks: 0.5
  - say: Velocity and acceleration of G
    eq: [v_G = omega*OG_1, a_G = omega^2*OG_2]
    unit: {v_G: m/s, a_G: m/s^2}
    note: Check that $OG_2$ was measured. ON, which is for the piston, can give an acceleration in range.
    marks: 1
answers:
  v_G: {accept: 4%}
  a_G: {accept: 4%}
mistakes:
  - {name: gave the velocity of the piston, eq: v_G = omega*OM}
  - {name: did not square the angular speed, eq: a_G = omega*OG_2}
  - {name: left the 2 out of the angular speed, eq: omega = pi*N/60}
examples:
  - given: {OC: 100, PC: 350, N: 300, theta: 35}
    expect: {v_G: 2.391, a_G: 90.54}
