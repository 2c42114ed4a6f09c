"""Finding questions, and starting new ones."""
