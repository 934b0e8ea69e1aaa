export const ANIMALS = [
  { name: "Biscuit", kind: "dog", size: "large", children: true, about: "quiet, loves a sofa" },
  { name: "Pepper", kind: "dog", size: "small", children: false, about: "loud and clever" },
  { name: "Juno", kind: "dog", size: "medium", children: true, about: "needs long walks" },
  { name: "Marmalade", kind: "cat", size: "medium", children: false, about: "quiet and shy" },
  { name: "Soot", kind: "cat", size: "small", children: true, about: "climbs curtains" },
  { name: "Clover", kind: "rabbit", size: "small", children: true, about: "quiet, eats cables" },
  { name: "Admiral", kind: "rabbit", size: "large", children: false, about: "likes his own way" },
];
