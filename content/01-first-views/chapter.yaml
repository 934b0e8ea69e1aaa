title: First views
description: A view takes a request and returns a response. See both, and everything in between.
