"""The methods for derivatives. `plan` reads what a step asks for, and a module for each route writes the working."""
