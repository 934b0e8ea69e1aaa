export type { ViewClass } from "./generic/mixin-types";
export { View } from "./generic/view-class";
