"""A module for each kind of step: its keys, its checks, its working and what it prints. `kinds` lists them."""
