# Nothing may look at the request before the view does.
MIDDLEWARE = []
