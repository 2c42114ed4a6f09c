"""The working of steps with matrices and complex numbers. `steps.methods.linear` offers it as built-in methods."""
