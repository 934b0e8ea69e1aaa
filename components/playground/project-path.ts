/** `null` is the project that every playground has. */
export function projectPath(id: string | null): string {
  return id === null ? "/playground/" : `/playground/?project=${id}`;
}
