title: Templates
description: Turn data into HTML without letting a visitor's text become markup.
