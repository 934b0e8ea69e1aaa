export const harbour = { level: 3.2, warning: "No warnings today." };

const twoDigits = (value: number) => String(value).padStart(2, "0");

/** A month of high waters, by a rule of thumb. Not for navigation. */
export function table(units = "m") {
  const lines = [];
  for (let day = 1; day <= 30; day++) {
    const time = (320 + day * 50) % 745;
    const metres = 4.4 + 0.8 * Math.cos((2 * Math.PI * day) / 14.8);
    const height = units === "ft" ? `${(metres * 3.28).toFixed(1)} ft` : `${metres.toFixed(1)} m`;
    lines.push(`Day ${day}: ${twoDigits(Math.floor(time / 60))}:${twoDigits(time % 60)}, ${height}`);
  }
  return lines.join("\n");
}
