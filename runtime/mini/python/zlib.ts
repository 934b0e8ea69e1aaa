// Not fflate: pako writes the very bytes that zlib does, and a compressed cookie shows them to the learner.
export { deflate as compress, inflate as decompress } from "pako";
