TIME_ZONE = "America/New_York"
