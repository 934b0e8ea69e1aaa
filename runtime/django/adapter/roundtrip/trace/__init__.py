"""Records what happens to a request. It watches through `sys.monitoring`, so Django runs as it is."""
