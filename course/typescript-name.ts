/** Django's spelling of a name or a call, as `mini` spells it: `response.set_cookie()` gives `response.setCookie()`. */
export function typescriptName(python: string): string {
  return python.replace(/\w+/g, (name) =>
    /[a-z]/.test(name) ? name.replace(/(?<=[^_])_([^_])/g, (_, next: string) => next.toUpperCase()) : name,
  );
}
