title: One view
description: The least that answers a request. Start here to build your own.
