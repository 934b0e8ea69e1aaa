title: Trail log
description: Two models with starting rows, a model form and generic views.
