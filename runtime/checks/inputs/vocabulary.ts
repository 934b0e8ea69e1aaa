// No entry is part of another, and none is likely in a page's own text, so `contains` and `lacks` cannot hold by luck.

export const WORDS = `
  albatross anchovy anvil armadillo artichoke bagpipe balsa banjo barnacle bassoon beetroot bellows bison bobbin
  bramble buzzard cactus canoe caribou cashew catkin chisel cinder cobalt cobweb condor cormorant coyote cuckoo cymbal
  dahlia dinghy dormouse dynamo eclair egret fennel ferret fjord flamingo foxglove galleon gazebo gecko geyser gherkin
  glacier gondola gopher granite haddock hammock harpoon hedgehog hyena iceberg igloo iguana jackal jigsaw juniper kayak
  kestrel kumquat lagoon lemur lichen limpet llama lychee magpie mallet marmot meerkat mongoose narwhal nebula nutmeg
  obelisk ocelot okra opossum ostrich pagoda papaya parsnip pelican pewter platypus pretzel puffin pumice quartz quince
  quokka raccoon radish rhubarb sextant sloth sorrel sprocket sundial tadpole tapir thimble thistle toboggan toucan
  trowel tundra turnip ukulele urchin vulture walrus weasel wombat yucca zeppelin zither`
  .trim()
  .split(/\s+/);

export const NAMES = `
  Abebe Agnieszka Akira Amara Anouk Beatriz Bogdan Callum Chidi Dagny Dmitri Eitan Esme Farida Fergus Giulia Gustav
  Hamza Haruki Ifeoma Ingrid Jasper Jorge Kamala Keanu Kwame Leila Lorenzo Magnus Marisol Mehmet Nadia Niamh Odile
  Oksana Pablo Priya Quentin Rafael Rohan Sanjay Saoirse Sigrid Tariq Thandi Ulrich Valeria Vikram Wanjiru Ximena
  Yasmin Yusuf Zainab Zoltan`
  .trim()
  .split(/\s+/);

/** Each has accents or another script, and a character beyond 16 bits. */
export const UNICODE_TAILS = ["café 🍵", "你好 🌏", "crème brûlée 🍮", "привет 👋", "ジャム 🍓", "Åland ⛵🌊"];
