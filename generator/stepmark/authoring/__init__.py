"""Making a question from a textbook's problem: its pasted wording, its steps as the book writes them, its answer."""
