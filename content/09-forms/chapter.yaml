title: Forms
description: Take input from a page, check it, and keep other sites from forging it.
