ANIMALS = [
    {"name": "Biscuit", "kind": "dog", "size": "large", "children": True, "about": "quiet, loves a sofa"},
    {"name": "Pepper", "kind": "dog", "size": "small", "children": False, "about": "loud and clever"},
    {"name": "Juno", "kind": "dog", "size": "medium", "children": True, "about": "needs long walks"},
    {"name": "Marmalade", "kind": "cat", "size": "medium", "children": False, "about": "quiet and shy"},
    {"name": "Soot", "kind": "cat", "size": "small", "children": True, "about": "climbs curtains"},
    {"name": "Clover", "kind": "rabbit", "size": "small", "children": True, "about": "quiet, eats cables"},
    {"name": "Admiral", "kind": "rabbit", "size": "large", "children": False, "about": "likes his own way"},
]
