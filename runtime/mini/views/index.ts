export { View } from "./generic/view-class";
