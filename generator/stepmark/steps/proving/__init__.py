"""The step that prints an author's own lines, once each is found to follow from the one above."""
