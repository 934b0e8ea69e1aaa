title: Sessions and users
description: Keep a visitor's data on the server, and know who they are.
