import { redirectToLogin } from "mini/contrib/auth/views";
import { PermissionDenied } from "mini/core/exceptions";
import type { HttpRequest } from "mini/http";
import { getObjectOr404 } from "mini/shortcuts";
import type { Captures } from "mini/urls";
import type { ViewClass } from "mini/views";
import { neverCache } from "mini/views/decorators/cache";
import { Hive } from "./models";

export function MembersOnly<Base extends ViewClass>(base: Base) {
  return class MembersOnly extends base {
    dispatch(request: HttpRequest, captures: Captures) {
      if (!request.user.isAuthenticated) return redirectToLogin(request.getFullPath());
      return super.dispatch(request, captures);
    }
  };
}

export function Logged<Base extends ViewClass>(base: Base) {
  return class Logged extends base {
    dispatch(request: HttpRequest, captures: Captures) {
      console.log(`${request.user} asked for ${request.path}`);
      return super.dispatch(request, captures);
    }
  };
}

export function NeverCached<Base extends ViewClass>(base: Base) {
  return class NeverCached extends base {
    static asView(initkwargs = {}) {
      return neverCache(super.asView(initkwargs));
    }
  };
}

export function OwnHive<Base extends ViewClass>(base: Base) {
  return class OwnHive extends base {
    declare hive: Hive;
  };
}
