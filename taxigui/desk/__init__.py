"""The controller's work: orders, accepted flights, undo and the saved shift. Internal."""
