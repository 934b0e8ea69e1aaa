/** What `action` returns, or the name of the error that it throws. */
export function raised(action: () => unknown) {
  try {
    return action();
  } catch (error) {
    return `raises ${(error as Error).name}`;
  }
}
