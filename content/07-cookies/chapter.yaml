title: Cookies
description: Have the browser remember something, and learn exactly when it sends it back.
