format: 1
id: design-gear-materials
subject: Machine Design
topic: gear-design
bloom: remember
marks: 2
keep_apart: [design-flywheel-cast-iron, gear-dynamic-load, gear-lewis-power, spur-gear]
text: Name any four materials used for gears, with one use of each.
answer:
  - points:
      - '**Grey cast iron:** large, slow gears with steady loads.'
      - '**Plain carbon steel:** general industrial gearing.'
      - '**Case-hardened alloy steel:** gearboxes of vehicles.'
      - '**Phosphor bronze:** worm wheels.'
      - '**Nylon or acetal:** light, quiet drives, as in printers.'
    any: 4
    each: 0.5
