"""The marks file and its workbook."""
