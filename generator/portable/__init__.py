"""Builds the zip that runs Stepmark on Windows with nothing installed. It is no part of the wheel."""
