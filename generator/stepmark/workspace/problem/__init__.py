"""The form for a numerical problem: from a textbook's wording, steps and answer to a question's file, and back."""
