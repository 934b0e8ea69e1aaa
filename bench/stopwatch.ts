// Runs in the page, so that no figure includes the time that the driver takes to talk to the browser.

const RESPONSE = '[aria-label="Response"]';
/** It has a Send and a Check of its own, which only a phone shows. */
const EDITOR = '[aria-label="Editor"]';
const GIVE_UP_MS = 30_000;

/** Resolves as soon as a change to the document makes `find` give something. */
function until<Found>(what: string, find: () => Found | null | undefined | false): Promise<Found> {
  return new Promise((resolve, reject) => {
    const look = (): void => {
      const found = find();
      if (!found) return;
      observer.disconnect();
      clearTimeout(timer);
      resolve(found);
    };
    const timer = setTimeout(() => reject(new Error(`${location.pathname} never showed ${what}.`)), GIVE_UP_MS);
    const observer = new MutationObserver(look);
    observer.observe(document, { subtree: true, childList: true, characterData: true });
    look();
  });
}

function button(name: string): Promise<HTMLButtonElement> {
  const isIt = (candidate: HTMLButtonElement): boolean =>
    !candidate.disabled && candidate.textContent.trim() === name && !candidate.closest(EDITOR);
  return until(`the button ${name}`, () => [...document.querySelectorAll("button")].findLast(isIt));
}

/** In milliseconds since the navigation began. */
async function untilText(selector: string, text: string): Promise<number> {
  await until(text, () => document.querySelector(selector)?.textContent.includes(text));
  return performance.now();
}

async function pressSend(expected: string): Promise<number> {
  (await button("Send")).click();
  return untilText(RESPONSE, expected);
}

const tools = {
  untilText,
  /** Presses Send as soon as there is one. */
  firstResponse: () => pressSend("HTTP/1.1"),
  async send(expected: string): Promise<number> {
    const send = await button("Send");
    const began = performance.now();
    send.click();
    return (await untilText(RESPONSE, expected)) - began;
  },
  /** Pastes over the editor's selection, and sends at once. */
  async editAndSend(code: string, expected: string): Promise<number> {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", code);
    const began = performance.now();
    document.activeElement?.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    return (await pressSend(expected)) - began;
  },
  async nextLesson(): Promise<number> {
    const [link, oldSend] = [document.querySelector<HTMLElement>('a[rel="next"]'), await button("Send")];
    const began = performance.now();
    link?.click();
    await until("the next lesson", () => !oldSend.isConnected);
    return (await pressSend("HTTP/1.1")) - began;
  },
  /** `verdict` is what the result must say, such as `4 of 4 checks passed`. */
  async check(verdict: string): Promise<number> {
    const check = await button("Check");
    const began = performance.now();
    check.click();
    return (await untilText('[aria-label="Checks"]', verdict)) - began;
  },
  /** Sends what the request bar holds, each time after the last answer. Stops after `ms`, and says how many it sent. */
  async sendMany(count: number, ms = Number.POSITIVE_INFINITY): Promise<number> {
    const announced = (): Element | null => document.querySelector('[aria-label="Last result"] > *');
    const end = performance.now() + ms;
    let sent = 0;
    for (; sent < count && performance.now() < end; sent++) {
      const before = announced();
      (await button("Send")).click();
      await until("an answer", () => announced() !== before);
    }
    return sent;
  },
};

declare global {
  var stopwatch: typeof tools;
}

globalThis.stopwatch = tools;

export {};
