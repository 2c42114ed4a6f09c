from stepmark.spreadsheets.reader import workbook_sheets as workbook_tables  # MOVED

__all__ = ["workbook_tables"]
