title: QueryDict
description: Read, change and build query strings, where one key can have many values.
