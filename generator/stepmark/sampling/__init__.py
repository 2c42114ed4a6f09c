"""Stage 4: choosing each student's givens."""
