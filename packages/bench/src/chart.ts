export interface Bar {
  readonly label: string;
  /** Our time over the peer's. */
  readonly ratio: number;
}

const [WIDTH, ROW, TOP, MIDDLE, DECADE] = [760, 18, 50, 540, 100];

/** Bars on a logarithmic axis, which go left from 1 where ringmat is the quicker. */
export function drawChart(bars: readonly Bar[]): string {
  const height = TOP + ROW * bars.length + 10;
  const xOf = (ratio: number): number => Math.round(MIDDLE + DECADE * Math.min(Math.max(Math.log10(ratio), -2.4), 2.1));
  const axis = [0.01, 0.1, 1, 10, 100].map(
    (ratio) =>
      `<path d="M${xOf(ratio)} ${TOP - 4}V${height - 8}" stroke="${ratio === 1 ? "#333" : "#ddd"}"/><text x="${xOf(ratio)}" y="${TOP - 10}" text-anchor="middle">${ratio}</text>`,
  );
  const rows = bars.map(({ label, ratio }, k) => {
    const y = TOP + ROW * k + ROW / 2;
    return `<text x="12" y="${y + 4}">${label}</text><path d="M${MIDDLE} ${y}H${xOf(ratio)}" stroke="${ratio <= 1 ? "#2166ac" : "#d6604d"}" stroke-width="12"/>`;
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="12">`,
    "<title>ringmat's time over each peer's</title>",
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    `<text x="${MIDDLE}" y="18" text-anchor="middle" font-weight="bold">ringmat's time over the peer's: left is quicker</text>`,
    ...axis,
    ...rows,
    "</svg>\n",
  ].join("\n");
}
