"""The jobs of a working folder: its questions, exams, class lists and papers. Files are the only store."""
