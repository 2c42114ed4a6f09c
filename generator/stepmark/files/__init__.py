"""Reading and writing users' files: text, YAML, XML and archives."""
