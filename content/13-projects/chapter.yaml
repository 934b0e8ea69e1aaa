title: Projects
description: Three whole applications that put the course to work.
