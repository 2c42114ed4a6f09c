"""Authors' text: Markdown with TeX maths and `{{ name }}` values, none of which can run code."""
