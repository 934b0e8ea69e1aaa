import type { DemoResult } from "@/runtime/checks/results";
import type { Demo } from "@/runtime/checks/schema";
import type { Project } from "@/runtime/protocol/project";
import type { Server } from "@/runtime/protocol/server";

/** `answer` is the index of the choice that came true, or null when nothing could be run. */
export type Verdict = { answer: number | null; judgedOn: "live" | "starter" };

export function singleAnswer({ holding }: DemoResult): number | null {
  return holding.length === 1 ? (holding[0] ?? null) : null;
}

/** Plays `demos` in order, as a reader who had changed nothing would have, and gives the last one's answer. */
export async function playUnseen(demos: Demo[], project: Project, server: Server): Promise<number | null> {
  const [{ playDemo }, { freshStage }] = await Promise.all([
    import("@/runtime/checks/play-demo"),
    import("@/runtime/checks/stage"),
  ]);
  const stage = freshStage(project, server);
  let answer: number | null = null;
  for (const demo of demos) answer = singleAnswer(await playDemo(demo, stage));
  return answer;
}
