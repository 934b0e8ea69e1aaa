import { serveEngine } from "../../protocol/engine";
import { DjangoEngine } from "./engine";

serveEngine((context) => new DjangoEngine(context));
