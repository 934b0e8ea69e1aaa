import fc from "fast-check";
import { oddText, pick, some } from "../generators/calls";
import type { Case, Suite } from "../harness";

const sending = (how: string, args: unknown[], options: object = {}, html: string | null = null): Case => ({
  probe: "send",
  input: { how, args, options, html },
});

const address = fc.oneof(
  {
    weight: 8,
    arbitrary: pick("a@x.test", "Ada <a@x.test>", "é@x.test", "Zoë <z@é.test>", '"Zoë, B." <z@x.test>', "nobody", ""),
  },
  pick("a@x.test\nBcc: b@x.test", "a@x.test, b@x.test"),
);
const addresses = fc.oneof({ weight: 12, arbitrary: fc.array(address, { maxLength: 2 }) }, pick("a@x.test", null));
const subject = fc.oneof(pick("Hello", "Café", ""), oddText);
const headers = some({ "X-Topic": subject, From: address, To: address, "Reply-To": address });

export default {
  written: {
    "one address is not a list of them": sending("send_mail", ["Hi", "", null, "a@x.test"]),
    "a newline cannot add a header": sending("send_mail", ["Hi\nBcc: b@x.test", "", null, ["a@x.test"]]),
    "mass mail is sent even to nobody": sending("send_mass_mail", ["Hi", "", null, []]),
    "an address without a domain fails only beside one that must be encoded": [
      ["", "é@x.test"],
      ["é@x.test", "nobody"],
      ["Zoë <z>"],
      ["é", ""],
      ["", "a@x.test"],
    ].map((to) => sending("send_mail", ["Hi", "", null, to])),
    "a header given by name is checked in place of the usual one": sending("message", ["Hi", "", "a\n", ["a@x.test"]], {
      headers: { From: "b@x.test" },
    }),
  },
  generated: {
    "e-mails": {
      cases: fc
        .tuple(
          pick("send_mail", "send_mass_mail", "message", "message"),
          fc.tuple(subject, oddText, fc.option(address), addresses),
          some({ cc: addresses, bcc: addresses, reply_to: addresses, headers }),
          pick(null, "<p>Hi</p>"),
        )
        .map((parts) => sending(...parts)),
      quick: 150,
    },
  },
} satisfies Suite;
