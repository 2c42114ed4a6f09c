"""Every job that a face can ask for, with the types of its results. `stepmark` exports the public ones."""
