import { ENGINE_OF, type Language } from "@/runtime/protocol/project";
import { openServer } from "@/runtime/sandbox/browser";
import { connect } from "@/runtime/transport/connect";
import { EnginePool } from "./engine-pool";

export const enginePool = new EnginePool(openServer, connect);

export function warmEngine(language: Language): Promise<void> {
  return enginePool.live(ENGINE_OF[language]).server.warm();
}
