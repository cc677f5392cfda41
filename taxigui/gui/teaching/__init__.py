"""The teaching window. It works on copies, and has no way to the controller's desk."""
