import { afterAll, expect, test, vi } from "vitest";
import { CourseProgress, isDone } from "@/progress/course-progress";
import { MemoryStorage } from "@/progress/fixtures/memory-storage";
import { WorkShelf } from "@/progress/work-shelf";
import type { Server } from "@/runtime/protocol/server";
import { openServer } from "@/runtime/sandbox/node";
import { responseText } from "@/runtime/visitor/content";
import { EnginePool } from "./engine-pool";
import { Session } from "./session";

const servers: Server[] = [];
const pool = new EnginePool(
  (engine) => servers[servers.push(openServer(engine)) - 1],
  (server) => ({ send: server.handle, route: () => "direct", onRoute: () => () => {}, close() {} }),
);

afterAll(() => {
  for (const server of servers) server.dispose();
});

function urls(body: string): string {
  return `import { HttpResponse } from "mini/http";
import { path } from "mini/urls";
let calls = 0;
export const urlpatterns = [path("", () => { ${body} })];`;
}

const COUNTING = urls("return new HttpResponse(String(++calls));");
const SOLVED = urls('return new HttpResponse("solved");');
const DEMO = { steps: [{ request: { url: "/" } }] };

function open(changes = {}, storage = new MemoryStorage()) {
  const progress = new CourseProgress(storage);
  const checks = { checks: [{ title: "Solved", steps: [{ request: { url: "/" }, expect: { body: "solved" } }] }] };
  const spec = {
    id: "counter",
    starter: { files: [{ path: "urls.ts", text: COUNTING }] },
    open: "urls",
    request: { method: "GET", url: "/" },
    panels: [],
    exercise: { checks, solution: [] },
    ...changes,
  };
  const session = new Session(spec, "typescript", { pool, shelf: new WorkShelf(storage), progress, showView() {} });
  const get = async () => responseText((await session.inspector.playDemo(DEMO)).exchanges[0].reply.response);
  return { session, get, done: () => isDone(progress.store.getState(), "counter") };
}

test("checks leave the learner's server alone, and the next page gets the same server, cleared", async () => {
  const first = open();
  expect(await first.get()).toBe("1");
  await first.session.check();
  expect(await first.get()).toBe("2");
  first.session.close();

  const second = open();
  expect(await second.get()).toBe("1");
  expect(servers).toHaveLength(2);
  second.session.close();
});

test("a later check overtakes an earlier one, whose result counts for nothing", async () => {
  const { session, done } = open();
  session.work.write("urls.ts", SOLVED);
  const overtaken = session.check();
  session.work.write("urls.ts", COUNTING);
  await Promise.all([overtaken, session.check()]);
  expect(session.checks.store.getState().results.map(({ failure }) => failure?.kind)).toEqual(["mismatch"]);
  expect(done()).toBe(false);

  session.work.write("urls.ts", SOLVED);
  await session.check();
  expect(done()).toBe(true);
  session.close();
});

test("an exception is marked only while the code is that which raised it", async () => {
  const { session } = open();
  const marked = () => session.marks.store.getState().run?.line;
  session.work.write("urls.ts", urls('throw new Error("no");'));
  await session.check();
  expect(marked()).toBe(4);

  const checking = session.check();
  session.work.write("urls.ts", SOLVED);
  await checking;
  expect(marked()).toBeUndefined();
  session.close();
});

test("a lesson's starter is loaded unasked, and no code that a learner wrote or was sent", () => {
  const load = vi.spyOn(pool.live("mini").server, "load");
  open({ freeForm: true }).session.close();
  expect(load).not.toHaveBeenCalled();

  const storage = new MemoryStorage();
  const { session } = open({}, storage);
  expect(load).toHaveBeenCalledOnce();
  session.work.write("urls.ts", SOLVED);
  session.close();
  open({}, storage).session.close();
  expect(load).toHaveBeenCalledOnce();
  load.mockRestore();
});
