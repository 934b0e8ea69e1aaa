import { ValueError } from "../../python/errors";
import { repr } from "../../python/repr";
import { lstrip, splitWords, strip } from "../../python/strings";
import { stripSpacesBetweenTags } from "../../utils/html/layout";
import { TemplateSyntaxError } from "../exceptions";
import { NOTHING } from "../nodes";
import type { TagCompiler } from "../registry";

export const autoescape: TagCompiler = (parser, token) => {
  const words = splitWords(token.contents);
  if (words.length !== 2) throw new TemplateSyntaxError("'autoescape' tag requires exactly one argument.");
  if (words[1] !== "on" && words[1] !== "off")
    throw new TemplateSyntaxError("'autoescape' argument should be 'on' or 'off'");
  const body = parser.parseBody("endautoescape");
  return {
    render(context) {
      const outside = context.autoescape;
      context.autoescape = words[1] === "on";
      try {
        return body.renderText(context);
      } finally {
        context.autoescape = outside;
      }
    },
  };
};

export const comment: TagCompiler = (parser) => {
  parser.skipPast("endcomment");
  return NOTHING;
};

export const filter: TagCompiler = (parser, token) => {
  const chain = lstrip(token.contents.slice("filter".length));
  if (!chain) throw new ValueError("not enough values to unpack (expected 2, got 1)");
  const expression = parser.compileFilter(`var|${chain}`);
  const banned = expression.steps.find(({ name }) => name === "escape" || name === "safe");
  if (banned) {
    throw new TemplateSyntaxError(`"filter ${banned.name}" is not permitted.  Use the "autoescape" tag instead.`);
  }
  const body = parser.parseBody("endfilter");
  return { render: (context) => context.within({ var: body.render(context) }, () => expression.resolve(context)) };
};

export const spaceless: TagCompiler = (parser) => {
  const body = parser.parseBody("endspaceless");
  return { render: (context) => stripSpacesBetweenTags(strip(body.renderText(context))) };
};

const SYNTAX = new Map(
  Object.entries({
    openblock: "{%",
    closeblock: "%}",
    openvariable: "{{",
    closevariable: "}}",
    openbrace: "{",
    closebrace: "}",
    opencomment: "{#",
    closecomment: "#}",
  }),
);

export const templatetag: TagCompiler = (_parser, token) => {
  const [, name, ...extra] = splitWords(token.contents);
  if (name === undefined || extra.length > 0)
    throw new TemplateSyntaxError("'templatetag' statement takes one argument");
  if (!SYNTAX.has(name)) {
    throw new TemplateSyntaxError(
      `Invalid templatetag argument: '${name}'. Must be one of: ${repr([...SYNTAX.keys()])}`,
    );
  }
  return { render: () => SYNTAX.get(name) };
};

/** The lexer has already turned its contents into plain text. */
export const verbatim: TagCompiler = (parser) => parser.parseBody("endverbatim");
