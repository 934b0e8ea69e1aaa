import { openServer } from "@/runtime/sandbox/browser";
import { connect } from "@/runtime/transport/connect";
import { EnginePool } from "./engine-pool";

export const enginePool = new EnginePool(openServer, connect);
