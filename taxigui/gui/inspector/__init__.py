"""The inspector: everything about the selected flight, and the ways to change it."""
