import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { failureText } from "@/cli/failure-text";
import { readPlaygroundTemplates } from "@/course";
import { readYamlFile } from "@/course/yaml-file";
import { playScenario } from "@/runtime/checks/play-scenario";
import { scenarioSchema } from "@/runtime/checks/schema";
import { ENGINE_IDS } from "@/runtime/protocol/project";
import { openServer } from "@/runtime/sandbox/node";

const templates = await readPlaygroundTemplates();

describe.each(ENGINE_IDS)("on %s", (engine) => {
  const server = openServer(engine);
  afterAll(() => server.dispose());

  test.each(templates)("the template $slug does what its scenario says", async ({ folder, starter }) => {
    const scenario = await readYamlFile(join(folder, "scenario.yaml"), scenarioSchema);
    const { failures, exchanges } = await playScenario(scenario, starter, server);
    expect(failures.map(failureText)).toEqual([]);
    expect(exchanges[0].request.url).toBe("http://example.test/");
  });
});
