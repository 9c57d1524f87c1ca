import type { Inputs, Result } from "@ringmat/commands";
import { asRightSide } from "@ringmat/commands";
import { hstack } from "@ringmat/matrix";
import type { Coordinates, Scene, Shape } from "../../protocol/messages.ts";
import { boundsAround, dot, moved, polygonIn, segmentIn } from "./geometry.ts";
import { columnsOf, formulasOf, valueAt } from "./numbers.ts";

const MAX_EQUATIONS = 6;

/** Reads the solution set off the answer, as one point and its directions. Without a solution there is no point. */
function solutionSetOf(result: Result, unknowns: readonly string[] | undefined): Coordinates[] {
  if (result.kind === "matrix") return columnsOf(result);
  if (result.kind !== "parts") return [];
  const { parts } = result;
  if (!unknowns) return [...columnsOf(parts.particular), ...columnsOf(parts.basis)];
  const free = unknowns.filter((name) => !Object.hasOwn(parts, name));
  const pointAt = (one: string | undefined): number[] => {
    const values = new Map(free.map((name) => [name, Number(name === one)]));
    return unknowns.map((name) => values.get(name) ?? valueAt(formulasOf(parts[name])[0][0], values));
  };
  const point = pointAt(undefined);
  return [point, ...free.map((name) => moved(pointAt(name), point, -1))];
}

/** Draws the lines or planes of a system in two or three unknowns. */
export function systemScenes({ matrices: [a, b], unknowns }: Inputs, result: Result): Scene[] {
  const right = asRightSide(a, b);
  const dimension = a.cols + (right?.cols ?? 0) - 1;
  const hasOneSide = right ? right.cols === 1 : (a.bar ?? dimension) === dimension;
  if (!hasOneSide || dimension < 2 || dimension > 3 || a.rows > MAX_EQUATIONS) return [];
  const equations = columnsOf((right ? hstack(a, right) : a).transpose())
    .map((row, k) => ({ normal: row.slice(0, -1), offset: row[dimension], tone: k }))
    .filter(({ normal }) => normal.some((x) => x !== 0));
  if (equations.length === 0) return [];
  const [point, ...directions] = solutionSetOf(result, unknowns);
  const nearest = equations.map(({ normal, offset }) => normal.map((x) => (x * offset) / dot(normal, normal)));
  const bounds = boundsAround(point ? [point, ...nearest] : nearest, dimension, 0.6);
  const shapes = equations.map(({ normal, offset, tone }, k): Shape => {
    const label = `equation ${tone + 1}`;
    return dimension === 2
      ? { kind: "path", points: segmentIn(bounds, nearest[k], [-normal[1], normal[0]]), tone, label }
      : { kind: "area", points: polygonIn(bounds, normal, offset), tone, label };
  });
  if (point && directions.length === 0) shapes.push({ kind: "dot", points: [point] });
  if (directions.length === 1 && dimension === 3)
    shapes.push({ kind: "path", points: segmentIn(bounds, point, directions[0]) });
  const meeting = !point
    ? "They have no point in common."
    : ["They meet in one point.", "They share a line.", "They are one plane."][directions.length];
  const caption = `Each equation is a ${dimension === 2 ? "line" : "plane"}.${equations.length > 1 ? ` ${meeting}` : ""}`;
  return [{ caption, axes: unknowns ?? [..."xyz"].slice(0, dimension), bounds, shapes }];
}
