"""The ways to give an order: actions, forms, the map and the command box."""
