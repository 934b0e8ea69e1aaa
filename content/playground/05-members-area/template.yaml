title: Members' area
description: Logging in and out, and a page that only members can see.
