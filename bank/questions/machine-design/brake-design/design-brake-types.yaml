format: 1
id: design-brake-types
subject: Machine Design
topic: brake-design
bloom: understand
marks: 4
family: brake-kinds
keep_apart: [block-brake-design, brake-lining-width, design-band-brake-procedure, design-block-brake-self-locking]
text: Describe briefly any four types of brake, and give one practical application of each.
answer:
  - compare:
      head: [Type, How it works, Application]
      rows:
        - [Block (shoe) brake, One or two blocks press on the outside of a wheel or drum, 'Railway wagons, lifts']
        - [Band brake, A lined steel band is pulled tight round a drum, 'Winches, hoists']
        - [Band and block brake, A band presses a row of blocks on to a drum, Heavy winding drums]
        - [Internal expanding brake, A cam or a hydraulic cylinder pushes two shoes against the inside of a drum, Rear wheels of motorcycles and trucks]
        - [Disc brake, A calliper squeezes pads on to both faces of a disc, Front wheels of cars]
        - [Eddy-current brake, A magnetic field induces currents that drag on a moving conductor, Retarders of buses]
        - [Hydrodynamic brake, A rotor churns a liquid against fixed vanes, Retarders of heavy trucks]
    any: 4
    each: 1
note: >-
  ½ mark for the description and ½ for the application. Accept types named by how they are applied
  (mechanical, hydraulic, pneumatic, electric), if described with an application.
