/** What a screen reader says on entering either editor. */
export function editorLabel(path: string): string {
  return `Code of ${path}. To leave the editor, press Escape and then Tab.`;
}
