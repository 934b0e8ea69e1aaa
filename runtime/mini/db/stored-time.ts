/** A moment as Django stores it in SQLite: in UTC, with microseconds only when there are some. */
export function formatDateTime(moment: Date): string {
  const iso = moment.toISOString();
  const seconds = `${iso.slice(0, 10)} ${iso.slice(11, 19)}`;
  return moment.getUTCMilliseconds() === 0 ? seconds : `${seconds}.${iso.slice(20, 23)}000`;
}

export function parseStoredDateTime(text: string): Date {
  return new Date(`${text.slice(0, 10)}T${text.slice(11, 23) || "00:00:00"}Z`);
}
