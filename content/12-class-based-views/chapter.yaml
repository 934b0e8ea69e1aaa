title: Class-based views
description: What as_view and dispatch really do, and what the generic views build on them.
