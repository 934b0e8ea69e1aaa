"""The site around `app`: its settings and its entry point."""
