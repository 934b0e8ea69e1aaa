def raised(action):
    """What `action` returns, or the name of the exception that it raises."""
    try:
        return action()
    except Exception as error:
        return f"raises {type(error).__name__}"
