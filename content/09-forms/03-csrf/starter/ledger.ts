import { BadRequest } from "mini/core/exceptions";
import type { QueryDict } from "mini/http";

type Gift = { giver: string; to: string; hours: number };

const OPENING_BALANCE = 20;
const GIFTS: Gift[] = [];

const total = (gifts: Gift[]) => gifts.reduce((sum, gift) => sum + gift.hours, 0);

export function record(giver: string, fields: QueryDict) {
  const to = fields.get("to", "");
  const hours = fields.get("hours", "");
  if (!to || !/^\d+$/.test(hours)) {
    throw new BadRequest("A gift needs a name and a whole number of hours.");
  }
  GIFTS.push({ giver, to, hours: Number(hours) });
}

export function statement(member: string) {
  const gifts = GIFTS.filter((gift) => gift.giver === member);
  const received = GIFTS.filter((gift) => gift.to === member);
  return { member, gifts, balance: OPENING_BALANCE + total(received) - total(gifts) };
}
