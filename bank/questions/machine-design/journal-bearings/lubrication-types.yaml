format: 1
id: lubrication-types
subject: Machine Design
topic: journal-bearings
bloom: remember
marks: 1
family: lubrication-regimes
keep_apart: [hydrodynamic-oil-film, journal-bearing-procedure]
text: Name any two types of lubrication in bearings.
answer:
  - passage: >-
      Thick-film lubrication, which is **hydrodynamic** or **hydrostatic**; thin-film or **boundary**
      lubrication, with **mixed** lubrication between thick and thin; **elastohydrodynamic** lubrication; and
      **solid-film** lubrication.
    marks: 1
note: >-
  ½ mark for each of any two. Ways of feeding the lubricant (ring, splash, pressure feed, oil mist, grease)
  may be accepted instead.
