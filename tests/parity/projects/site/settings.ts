import { settings } from "mini/conf";
import overrides from "./overrides.json";

Object.assign(settings, overrides);
