import { NotInMini } from "../../python/errors";
import type { TagCompiler } from "../registry";
import { csrfToken } from "./csrf-token";
import { cycle, resetcycle } from "./cycle";
import { firstof } from "./firstof";
import { forTag } from "./for";
import { ifTag } from "./if";
import { ifchanged } from "./ifchanged";
import { include } from "./include";
import { block, extendsTag } from "./inheritance";
import { load } from "./load";
import { autoescape, comment, filter, spaceless, templatetag, verbatim } from "./markup";
import { now } from "./now";
import { querystring } from "./querystring";
import { regroup } from "./regroup";
import { url } from "./url";
import { widthratio } from "./widthratio";
import { withTag } from "./with";

const onlyInDjango: TagCompiler = (_parser, token) => {
  throw new NotInMini(`{% ${token.splitContents()[0]} %} tag`);
};

export const BUILT_IN_TAGS: ReadonlyMap<string, TagCompiler> = new Map(
  Object.entries({
    autoescape,
    block,
    comment,
    csrf_token: csrfToken,
    cycle,
    debug: onlyInDjango,
    extends: extendsTag,
    filter,
    firstof,
    for: forTag,
    if: ifTag,
    ifchanged,
    include,
    load,
    lorem: onlyInDjango,
    now,
    querystring,
    regroup,
    resetcycle,
    spaceless,
    templatetag,
    url,
    verbatim,
    widthratio,
    with: withTag,
  }),
);
