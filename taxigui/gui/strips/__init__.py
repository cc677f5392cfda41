"""The flight strips: a list that sorts, searches and filters."""
