import { RequestError } from "../request-error";

export function isForCmd(command: string): boolean {
  return /^\S+\s+(-\S+\s+)*\^"/.test(command) || /^[^'\n]*\s\^\n/.test(command) || /^curl\.exe\s+"/i.test(command);
}

/** Splits a command as Windows does: first cmd.exe takes its carets, then the program takes quotes and backslashes. */
export function cmdWords(command: string): string[] {
  const line = removeCarets(command);
  const words: string[] = [];
  let word: string | null = null;
  let quoted = false;
  for (let at = 0; at < line.length; at++) {
    const character = line.charAt(at);
    if (character === "\\") {
      const start = at;
      while (line[at + 1] === "\\") at++;
      const count = at - start + 1;
      // Backslashes escape only when a quote follows them.
      const beforeQuote = line[at + 1] === '"';
      word = (word ?? "") + "\\".repeat(beforeQuote ? Math.floor(count / 2) : count);
      if (beforeQuote && count % 2 === 1) word += line[++at];
    } else if (character === '"') {
      word ??= "";
      if (quoted && line[at + 1] === '"') word += line[++at];
      else quoted = !quoted;
    } else if (!quoted && " \t".includes(character)) {
      if (word !== null) words.push(word);
      word = null;
    } else word = (word ?? "") + character;
  }
  if (quoted) throw new RequestError('A " quote is never closed. Is the command cut short?');
  return word === null ? words : [...words, word];
}

/** A caret escapes the next character, even past the end of a line. Between plain quotes it is only a caret. */
function removeCarets(command: string): string {
  return command.replace(/"[^"]*"|\^\n?(.)/gs, (whole, escaped: string | undefined) => escaped ?? whole);
}
