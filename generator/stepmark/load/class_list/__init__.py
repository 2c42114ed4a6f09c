"""Finding the students in a class list as a college keeps it."""
