"""What an exam's output folder stores: the manifest, the copies of its sources and the marks."""
