import { enginePool } from "@/components/workbench/session/browser-pool";
import { describeProblem } from "@/runtime/protocol/problem";
import { ENGINE_OF, type Language, type Project } from "@/runtime/protocol/project";
import { Browser } from "@/runtime/visitor/browser";
import { responseText } from "@/runtime/visitor/content";
import { responseHeadText } from "@/runtime/visitor/http-text";

/** Sends one request to `project`, on the server that the lessons will use, and gives the response as HTTP text. */
export async function sendExample(
  project: Project,
  language: Language,
  request: { method: string; url: string },
): Promise<string> {
  const { server, connection } = enginePool.live(ENGINE_OF[language]);
  server.setProject(project);
  const [exchange] = await new Browser(connection.send).visitor().send(request);
  const { response, problem } = exchange?.reply ?? {};
  if (!response) return problem ? describeProblem(problem) : "No response came back.";
  return `${responseHeadText(response).trimEnd()}\n\n${responseText(response) ?? `(${response.body.length} bytes)`}`;
}
