import { checkPassword } from "mini/contrib/auth/hashers";
import { type HttpRequest, HttpResponseRedirect } from "mini/http";
import { render } from "mini/shortcuts";
import { urlHasAllowedHostAndScheme } from "mini/utils/http";
import { currentName, dentistsOnly, signedIn } from "./decorators";
import { PASSWORD_HASHES } from "./people";

const ADDRESSES = [
  "/appointments/",
  "http://example.test/appointments/",
  "https://evil.test/",
  "//evil.test",
  "/\\evil.test",
  "javascript:alert(1)",
];

export const appointments = signedIn(function appointments(request: HttpRequest) {
  return render(request, "appointments.html", { name: currentName(request) });
});

export const record = dentistsOnly(function record(request: HttpRequest, { patient }: { patient: string }) {
  return render(request, "record.html", { patient });
});

function passwordFits(name: string, password: string) {
  const hash = PASSWORD_HASHES.get(name);
  return hash !== undefined && checkPassword(password, hash);
}

export function login(request: HttpRequest) {
  if (request.method !== "POST") return render(request, "login.html");
  const name = request.POST.get("name", "");
  if (!passwordFits(name, request.POST.get("password", ""))) {
    return render(request, "login.html", { failed: true });
  }

  const next = request.GET.get("next", "");
  const safe = urlHasAllowedHostAndScheme(next, {
    allowedHosts: [request.getHost()],
    requireHttps: request.isSecure(),
  });
  const target = safe ? next : "/appointments/";
  const response = new HttpResponseRedirect(target);
  response.setSignedCookie("who", name, {
    salt: "login",
    secure: request.isSecure(),
    httponly: true,
    samesite: "Lax",
  });
  return response;
}

export function logout(request: HttpRequest) {
  const response = new HttpResponseRedirect("/login/");
  if (request.method === "POST") response.deleteCookie("who");
  return response;
}

export function verdicts(request: HttpRequest) {
  const rows = ADDRESSES.map((url) => {
    const safe = urlHasAllowedHostAndScheme(url, {
      allowedHosts: [request.getHost()],
      requireHttps: request.isSecure(),
    });
    return { url, safe };
  });
  return render(request, "verdicts.html", { rows });
}
