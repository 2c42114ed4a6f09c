"""The report of a term: several tests of one course, with the board's marks."""
