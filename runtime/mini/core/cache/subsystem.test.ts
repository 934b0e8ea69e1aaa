import { expect, test } from "vitest";
import { cache } from "./index";
import { memory } from "./memory";
import { subsystem } from "./subsystem";

test("cached data outlives a reload, and an instance of a class does not", () => {
  const value = {
    when: new Date(5),
    bytes: Uint8Array.of(255),
    tags: new Set([1n]),
    pairs: new Map([[1, Number.NaN]]),
  };
  cache.set("data", value);
  cache.set("instance", [new (class Row {})()]);
  const saved = subsystem.save();
  expect(subsystem.save()).toBeNull();

  memory.locations.get("").clear();
  subsystem.start(saved);
  expect(cache.getMany(["data", "instance"])).toEqual({ data: value });
});

test("changing a value does not change its entry", () => {
  const cart = ["tea"];
  cache.set("cart", cart);
  cart.push("jam");
  cache.get("cart").push("oats");
  expect(cache.get("cart")).toEqual(["tea"]);
});
