id: matching
topic: units
bloom: remember
marks: 2
text: Match each quantity with its SI unit.
match:
  head: [Quantity, Unit]
  pairs:                    # The right column is shuffled for each student.
    Force: newton
    Pressure: pascal
    Power: watt
    Work: joule
  extra: [kelvin]           # It goes with nothing.
