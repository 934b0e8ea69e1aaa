import { loginRequired } from "mini/contrib/auth/decorators";
import type { HttpRequest } from "mini/http";
import { render } from "mini/shortcuts";

export const clubhouse = loginRequired(function clubhouse(request: HttpRequest) {
  return render(request, "clubhouse.html");
});
