export { camelCase, snakeCase } from "../../python/strings";

/** `BookReview` becomes `book review`, and `HTTPLog` becomes `http log`. */
export function wordsOfClassName(name: string): string {
  return name
    .replace(/(?<=[a-z])[A-Z]|[A-Z](?![A-Z]|$)/g, " $&")
    .trim()
    .toLowerCase();
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
