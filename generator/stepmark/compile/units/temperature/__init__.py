"""Whether each value in °C or kelvins is a temperature or a difference of two, and on which scale it goes in.

`differences` decides the first for the whole question, from the `hints` in each value's wording and from the sense
that each formula then makes. `scales` decides the second for one formula: `zero_shift` finds the temperatures that
tie it to one scale, and `needs` says which scale each of those calls for.
"""
