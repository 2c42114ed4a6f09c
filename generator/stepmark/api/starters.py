"""Starting a working folder or a question from the shipped examples."""

from stepmark.bank.starters import new_question, start_folder

__all__ = ["new_question", "start_folder"]
