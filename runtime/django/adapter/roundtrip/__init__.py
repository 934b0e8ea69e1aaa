"""Runs a learner's project on unmodified Django, and reports what happened."""
