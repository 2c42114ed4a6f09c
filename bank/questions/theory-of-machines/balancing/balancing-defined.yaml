format: 1
id: balancing-defined
subject: Theory of Machines
topic: balancing
bloom: remember
marks: 2
family: balancing-purpose
keep_apart: [static-and-dynamic-balancing, wheel-comes-to-rest]
text: Define balancing of a rotating mass. Name any two machine parts that must be balanced.
answer:
  - say: Balancing
    passage: Adding or removing mass so that the centrifugal forces on a shaft cancel, and put no dynamic load on its bearings.
    marks: 1
  - say: Parts
    points: [The wheel of a car., The crankshaft of an engine., The rotor of a turbine or motor., A grinding wheel., The impeller of a fan or pump.]
    any: 2
    each: 0.5
