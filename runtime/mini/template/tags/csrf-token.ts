import { equals, truthy } from "../../python/values";
import { conditionalEscape } from "../../utils/html/escape";
import type { TagCompiler } from "../registry";

export const csrfToken: TagCompiler = () => ({
  render(context) {
    const token = context.get("csrf_token");
    if (!truthy(token) || equals(token, "NOTPROVIDED")) return "";
    return `<input type="hidden" name="csrfmiddlewaretoken" value="${conditionalEscape(token)}">`;
  },
});
