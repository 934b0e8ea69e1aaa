import { headerBytes } from "../content";
import { RequestError } from "../request-error";

const ESCAPES: Record<string, string> = { a: "\x07", b: "\b", e: "\x1b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

/**
 * Splits a command as bash does. Each character of the input and of the words stands for one byte. An unquoted `|`
 * comes back as null. Shell libraries work on text, and so cannot read the `$'\xff'` of a binary body.
 */
export function bashWords(command: string): (string | null)[] {
  const words: (string | null)[] = [];
  let word: string | null = null;
  let at = 0;
  const endWord = (): void => {
    if (word !== null) words.push(word);
    word = null;
  };
  const add = (text: string): void => {
    word = (word ?? "") + text;
  };
  const readQuoted = (quote: string, withEscapes: boolean): string => {
    const start = at;
    while (command[at] !== quote) {
      if (at >= command.length) throw new RequestError(`A ${quote} quote is never closed. Is the command cut short?`);
      at += withEscapes && command[at] === "\\" ? 2 : 1;
    }
    return command.slice(start, at++);
  };

  while (at < command.length) {
    const character = command.charAt(at++);
    if (" \t\n".includes(character)) endWord();
    else if (character === "\\") {
      const next = command.charAt(at++);
      if (next !== "\n") add(next);
    } else if (character === "'") add(readQuoted("'", false));
    else if (character === '"') add(unescapeDoubleQuoted(readQuoted('"', true)));
    else if (character === "$" && command[at] === "'") {
      at++;
      add(unescapeBackslashes(readQuoted("'", true)));
    } else if (character === "|") {
      endWord();
      words.push(null);
    } else if (/^(`|\$[\w({])/.test(command.slice(at - 1, at + 1))) throw needsShell();
    else if (";&<>".includes(character)) {
      if (character === ";" && command.slice(at).trim() === "") break;
      throw new RequestError(
        `An unquoted \`${character}\` ends the command. Paste one command, with quotes around its URL.`,
      );
    } else add(character);
  }
  endWord();
  return words;
}

/** The escapes of `$'…'`. */
export function unescapeBackslashes(text: string): string {
  return text.replace(
    /\\(x[\da-fA-F]{1,2}|[0-7]{1,3}|u[\da-fA-F]{4}(?:\\u[\da-fA-F]{4})*|U[\da-fA-F]{8}|.)/gs,
    (whole, code: string) => {
      if (/^x./.test(code)) return String.fromCharCode(Number.parseInt(code.slice(1), 16));
      if (/^[0-7]/.test(code)) return String.fromCharCode(Number.parseInt(code, 8) & 0xff);
      if (/^u./i.test(code)) {
        const points = code
          .slice(1)
          .split("\\u")
          .map((hex) => Math.min(Number.parseInt(hex, 16), 0x10ffff));
        return headerBytes(points.map((point) => String.fromCodePoint(point)).join(""));
      }
      return ESCAPES[code] ?? ("\\'\"?".includes(code) ? code : whole);
    },
  );
}

function unescapeDoubleQuoted(text: string): string {
  return text.replace(/\\([$`"\\\n])|`|\$[\w({]/g, (_whole, escaped: string | undefined) => {
    if (escaped === undefined) throw needsShell();
    return escaped === "\n" ? "" : escaped;
  });
}

function needsShell(): RequestError {
  return new RequestError("The command uses a shell variable or runs another command. Put the value in its place.");
}
