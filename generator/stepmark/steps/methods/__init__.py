"""The built-in methods, one module each, and the step that prints their working. `methods` lists them."""
