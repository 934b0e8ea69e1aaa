import { LANGUAGE_OF, type Project } from "../protocol/project";
import type { Server } from "../protocol/server";
import { Browser } from "../visitor/browser";
import { Clock } from "../visitor/clock";
import { withOtherSites } from "../visitor/other-sites";
import type { Stage } from "./player";

/** New visitors before a server that has stored nothing. The clock stands at `frozenAt`, or runs without it. */
export function freshStage(project: Project, server: Server, frozenAt?: number): Stage {
  server.setProject(project);
  server.clear();
  const transport = withOtherSites((request, onEvent) => server.handle(request, onEvent), project);
  return {
    browser: new Browser(transport, { clock: new Clock(frozenAt) }),
    inspect: (clock) => server.inspect(clock),
    language: LANGUAGE_OF[server.engine],
  };
}
