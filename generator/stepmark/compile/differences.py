from stepmark.compile.units.temperature.differences import find_differences as find_differences  # MOVED
