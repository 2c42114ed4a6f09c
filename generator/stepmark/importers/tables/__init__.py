"""Tables with a question in each row: their columns are found, their rows sorted out, and drafts made of those."""
