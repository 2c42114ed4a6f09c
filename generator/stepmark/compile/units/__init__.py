"""Reading a formula to find the unit at which each of its values goes in.

A value usually goes in at its working unit, but textbook formulas often convert for themselves. `entry` is the way
in: it asks the others in turn, and gives the formula's *entry*, the units that differ from the working ones.

- `temperature` chooses between °C and kelvins.
- `rotation` offers the units that a speed of rotation may be meant in.
- `conversions` finds the units under which the formula's own 60s, 100s and 1000s cancel. `bare_numbers` says what
  each such number may stand for, and `balance` tests each guess.
- `percentages` finds the formulas that are in numbers of per cent with no 100 to show it.

Once the entry is settled, `bare_angles` refuses a number that could be degrees or radians.
"""
