title: Data
description: Rows, files and mail, with the SQL in plain sight.
