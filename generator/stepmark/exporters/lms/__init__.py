"""What the quiz formats share: a variant as a task that a machine can mark, or else as an essay."""
