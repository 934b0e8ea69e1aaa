import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Input, Select } from "@/components/ui/fields";
import { useInspector } from "../context";
import { utcTime } from "../store/server-changes";
import { useVisitorTime } from "./use-visitor-time";

const JUMPS = { "1 minute": 60, "1 hour": 3600, "1 day": 86_400, "2 weeks": 1_209_600 };
const UNITS = { seconds: 1, minutes: 60, hours: 3600, days: 86_400 };

export function ClockControls(): ReactNode {
  const store = useInspector();
  const now = useVisitorTime();
  const [amount, setAmount] = useState("30");
  const [unit, setUnit] = useState(UNITS.minutes);
  const [refusal, setRefusal] = useState<string | null>(null);
  const advance = (seconds: number): void => setRefusal(store.advanceClock(seconds));
  const move = (): void => {
    if (amount.trim() === "" || !Number.isFinite(Number(amount)))
      setRefusal("Give the amount as a number, such as 30.");
    else advance(Number(amount) * unit);
  };
  return (
    <>
      <div className="flex items-center justify-between">
        <time className="font-mono text-ink">{utcTime(now)}</time>
        <Button size="sm" variant="ghost" onPress={store.resetClock}>
          Back to now
        </Button>
      </div>
      <div className="flex flex-wrap gap-1">
        {Object.entries(JUMPS).map(([name, seconds]) => (
          <Button key={name} size="sm" className="flex-1" onPress={() => advance(seconds)}>
            +{name}
          </Button>
        ))}
      </div>
      <div className="flex gap-1">
        <Input
          aria-label="Amount of time"
          inputMode="decimal"
          value={amount}
          onChange={(event) => setAmount(event.target.value)}
          onKeyDown={(event) => event.key === "Enter" && move()}
          className="w-0 flex-1"
        />
        <Select aria-label="Unit of time" value={unit} onChange={(event) => setUnit(Number(event.target.value))}>
          {Object.entries(UNITS).map(([name, seconds]) => (
            <option key={name} value={seconds}>
              {name}
            </option>
          ))}
        </Select>
        <Button onPress={move}>Move the clock</Button>
      </div>
      {refusal && (
        <p role="alert" className="text-bad text-xs">
          {refusal}
        </p>
      )}
    </>
  );
}
