format: 1
id: rolling-bearing-kinds
subject: Machine Design
topic: rolling-bearings
bloom: understand
marks: 6
keep_apart: [ball-bearing-construction, ball-bearing-with-thrust, bearing-work-cycle]
text: >-
  Sketch any four types of rolling contact bearing. State the kind of load that each carries, and one
  application of it.
answer:
  - figure: {file: design-rolling-bearing-kinds.svg, caption: 'Rolling contact bearings in section, cages not shown'}
    marks: 2
    note: ½ mark for each of any four sketches.
  - compare:
      head: [Type, Load, Application]
      rows:
        - [Deep-groove ball, 'Radial, with moderate thrust either way', 'Electric motors, fans']
        - [Angular-contact ball, 'Radial, with heavy thrust one way', Machine-tool spindles]
        - [Cylindrical roller, Heavy radial, 'Large motors, gearboxes']
        - [Taper roller, 'Heavy radial, with heavy thrust one way', Wheel hubs of vehicles]
        - [Needle roller, 'Radial, where radial space is small', 'Universal joints, piston pins']
        - [Thrust ball, Axial only, 'Crane hooks, screw jacks']
    any: 4
    each: 1
