"""The colony, the time-window search and the resolver built on them. Internal."""
