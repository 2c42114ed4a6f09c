"""Stage 9: the output folder and its manifest."""
