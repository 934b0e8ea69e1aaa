import { ArrowUpRight, FileCode } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/feedback";
import { Ticked } from "@/components/ui/text";
import { LINE_END } from "@/runtime/checks/expect/wording";
import type { CheckResult, Failure } from "@/runtime/checks/results";
import type { Session } from "../session/session";

function Row({ term, children }: { term: string; children: ReactNode }): ReactNode {
  return (
    <div className="flex gap-2">
      <dt className="w-16 shrink-0 text-muted">{term}</dt>
      <dd className="wrap-anywhere min-w-0 flex-1 whitespace-pre-line">{children}</dd>
    </div>
  );
}

/** Lets a text of several lines stand as the learner would see it. */
const unfolded = (text: string): string => text.replace(new RegExp(`${LINE_END}(?!["\`])`, "g"), "$&\n");

type Props = { session: Session; result: CheckResult; failure: Failure };

export function FailureDetails({ session, result, failure }: Props): ReactNode {
  const location = failure.problem?.location;
  return (
    <div className="mt-1 mb-2 ml-6 grid grid-cols-1 gap-2.5 text-sm">
      {result.mistake && (
        <Notice tone="warn" className="rounded-lg">
          <Ticked text={result.mistake.message} />
        </Notice>
      )}
      {failure.note && (
        <p className="wrap-anywhere text-ink">
          <Ticked text={failure.note} />
        </p>
      )}
      <dl className="grid grid-cols-1 gap-1.5 rounded-lg border bg-page p-3">
        {failure.sent.length > 0 && (
          <Row term="Sent">
            <span className="font-mono text-ink text-xs/5">
              <Ticked text={failure.sent.join("\n")} />
            </span>
          </Row>
        )}
        {failure.kind === "mismatch" && failure.mismatches.length > 0 ? (
          failure.mismatches.flatMap(({ subject, expected, actual }) => [
            <Row key={`expected ${subject} ${expected}`} term="Expected">
              <Ticked text={unfolded(`${subject} ${expected}`)} />
            </Row>,
            <Row key={`got ${subject} ${expected}`} term="Got">
              <Ticked text={unfolded(actual)} />
            </Row>,
          ])
        ) : (
          <Row term="Got">
            <Ticked text={failure.message} />
          </Row>
        )}
      </dl>
      <div className="flex flex-wrap gap-2">
        {result.exchanges.length > 0 && (
          <Button size="sm" onPress={() => session.inspectCheck(result)}>
            <ArrowUpRight aria-hidden /> Open in inspector
          </Button>
        )}
        {location && (
          <Button size="sm" onPress={() => session.openSource(location)}>
            <FileCode aria-hidden /> {location.file}, line {location.line}
          </Button>
        )}
      </div>
    </div>
  );
}
