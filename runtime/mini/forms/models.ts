export { modelToDict } from "./model-values";
