"""Reading QTI 1.2, 2 and 3. An item's key is found by running its scoring rules on each possible answer."""
