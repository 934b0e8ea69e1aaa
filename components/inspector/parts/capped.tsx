import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";

type Props<Item> = { items: Item[]; step: number; noun: string; children(shown: Item[]): ReactNode };

/** Draws the start of a long list, and more of it on request. */
export function Capped<Item>({ items, step, noun, children }: Props<Item>): ReactNode {
  const [count, setCount] = useState(step);
  const left = items.length - count;
  return (
    <>
      {children(items.slice(0, count))}
      {left > 0 && (
        <Button size="sm" variant="ghost" className="mx-1 my-1 font-sans" onPress={() => setCount(count * 3)}>
          Show more {noun} ({left.toLocaleString("en")} left)
        </Button>
      )}
    </>
  );
}
