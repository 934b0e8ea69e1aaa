title: The response
description: Statuses, headers, redirects, JSON, files and streams.
