export const NOTICES = [{ id: 1, text: "Found: one wellington, left foot" }];
let nextId = 2;

export function addNotice(text: string) {
  NOTICES.push({ id: nextId++, text });
}

/** The notice with this id, or undefined. */
export function findNotice(id: number) {
  return NOTICES.find((notice) => notice.id === id);
}
