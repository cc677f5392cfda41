"""Dialogs. Each is shown with `open` or `show`, so none runs an event loop of its own."""
