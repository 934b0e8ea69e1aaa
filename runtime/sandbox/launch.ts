import * as z from "zod/mini";
import { decodeUtf8 } from "../protocol/bytes";
import type { Assets, ByteCache, EngineHost, HostContext } from "../protocol/engine";
import type { EngineId } from "../protocol/project";
import { engineFailed } from "./failure";
import { GuestLink } from "./guest-link";
import type { StartIsolate } from "./messages";

/** What differs between a browser and Node. */
export type Platform = {
  assets(): Promise<Assets>;
  cache?: ByteCache;
  /** Says that `startIsolate` will follow, once the engine has been downloaded. */
  prepareIsolate?(): void;
  startIsolate: StartIsolate;
  host(engine: EngineId): Promise<EngineHost>;
};

const RUNNER_ASSET = "shell/runner.js";
/** Python starts slowly on an old phone. This only has to end a start that will never finish. */
const START_LIMIT_MS = 180_000;

/** Downloads an engine and starts it in a new sandbox. `onLink` is given the sandbox as soon as it exists. */
export async function launch(
  startIsolate: StartIsolate,
  host: EngineHost,
  context: HostContext,
  onLink: (link: GuestLink) => void,
): Promise<GuestLink> {
  const { assets } = context;
  const [runner, guest, boot] = await Promise.all([
    assets.read(RUNNER_ASSET),
    assets.read(host.guestAsset),
    host.boot(context),
  ]);
  const readOwnAsset = async (name: string): Promise<Uint8Array> => {
    if (!name.startsWith(`${host.id}/`) || !assets.has(name)) throw new Error(`This engine has no asset "${name}".`);
    return assets.read(name);
  };
  const link = new GuestLink(startIsolate, [runner, guest].map(decodeUtf8), readOwnAsset);
  onLink(link);
  await link.call({
    method: "start",
    args: [boot],
    result: z.null(),
    limitMs: START_LIMIT_MS,
    whenLate: () => engineFailed("The engine did not start."),
  });
  return link;
}
