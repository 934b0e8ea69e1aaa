title: The request
description: Everything a view can learn about who is asking, and for what.
