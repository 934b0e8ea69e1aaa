title: Function-based views and decorators
description: Wrap a view, or all of them, in behaviour that they share.
