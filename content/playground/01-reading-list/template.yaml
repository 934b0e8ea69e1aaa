title: Reading list
description: A template, a form and a redirect, with the list kept in the session.
