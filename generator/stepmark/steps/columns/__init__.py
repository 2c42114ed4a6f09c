"""The working table: columns that are worked out row by row, and their totals."""
