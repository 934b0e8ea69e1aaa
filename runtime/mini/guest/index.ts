import { serveEngine } from "../../protocol/engine";
import { MiniGuest } from "./engine";

serveEngine((context) => new MiniGuest(context));
