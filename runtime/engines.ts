import type { EngineHost } from "./protocol/engine";
import type { EngineId } from "./protocol/project";

// Imported on demand, so that a learner downloads only the engine they chose.
const HOSTS: Record<EngineId, () => Promise<{ createHost(): EngineHost }>> = {
  mini: () => import("./mini/host"),
  django: () => import("./django/host"),
};

const hosts = new Map<EngineId, EngineHost>();

/** One host serves every sandbox of its engine, so that they share what it has compiled. */
export async function hostOf(engine: EngineId): Promise<EngineHost> {
  const { createHost } = await HOSTS[engine]();
  const host = hosts.get(engine) ?? createHost();
  hosts.set(engine, host);
  return host;
}
