"""Question files as forms: what each form shows of a file, and what it writes back."""
