title: URLs
description: How a path finds its view, and how a view finds its path again.
