"""One module for each file format, and the repair of raw layouts. Internal."""
