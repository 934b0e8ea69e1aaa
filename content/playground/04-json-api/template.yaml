title: JSON API
description: Class-based views that read and write JSON, and a middleware of your own.
