"""Reading a bank of questions from a Word file."""
