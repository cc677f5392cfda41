"""One repair stage for every format: from lines as they were drawn to a graph to plan on."""
