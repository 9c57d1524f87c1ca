import { literalOfCells, MAX_GRID_SIDE } from "../protocol/messages.ts";
import { button, element } from "./dom.ts";

export const EMPTY_GRID = [
  ["", "", ""],
  ["", "", ""],
  ["", "", ""],
];

/** Writes the grid as a matrix literal, or as JSON if some cell's text could be misread as several entries. */
function textOf(cells: readonly (readonly string[])[], bar: number | undefined): string {
  const rows = cells.map((row) => row.map((cell) => cell.trim().replace(/\s*([-+*/^])\s*/g, "$1") || "0"));
  const isPlain = (cell: string): boolean =>
    /^[-+]?[\w.(][\w.()+*/^-]*$/.test(cell) && /[\w)]$/.test(cell) && cell.split("(").length === cell.split(")").length;
  return rows.flat().every(isPlain) ? literalOfCells(rows, bar) : JSON.stringify(rows);
}

/** Makes an editor with a box for each entry. An empty box stands for 0. */
export function createGrid(
  start: readonly (readonly string[])[],
  bar: number | undefined,
  onChange: (text: string) => void,
): HTMLElement {
  let cells = start.map((row) => [...row]);
  const boxes = element("div", { class: "cells", role: "group", "aria-label": "Entries" });
  const boxAt = (cell: string, i: number, j: number): HTMLElement => {
    const box = element("input", {
      value: cell,
      placeholder: "0",
      "aria-label": `Row ${i + 1}, column ${j + 1}`,
      autocapitalize: "off",
      spellcheck: "false",
    });
    if (j === bar) box.style.borderLeftWidth = "4px";
    box.addEventListener("input", () => {
      cells[i][j] = box.value;
      onChange(textOf(cells, bar));
    });
    box.addEventListener("focus", () => box.select());
    box.addEventListener("keydown", ({ key }) => {
      const move = key === "ArrowUp" ? -1 : key === "ArrowDown" || key === "Enter" ? 1 : 0;
      if (move !== 0) boxes.querySelectorAll("input")[(i + move) * cells[0].length + j]?.focus();
    });
    return box;
  };
  const draw = (): void => {
    boxes.style.gridTemplateColumns = `repeat(${cells[0].length}, minmax(3rem, 5rem))`;
    boxes.replaceChildren(
      ...cells.map((row, i) => element("div", { "data-row": i }, ...row.map((cell, j) => boxAt(cell, i, j)))),
    );
  };
  const resizer = (label: string, moreRows: number, moreCols: number): HTMLElement =>
    button(label, () => {
      const [rows, cols] = [cells.length + moreRows, cells[0].length + moreCols].map((side) =>
        Math.min(Math.max(side, 1), MAX_GRID_SIDE),
      );
      cells = Array.from({ length: rows }, (_, i) => Array.from({ length: cols }, (_, j) => cells[i]?.[j] ?? ""));
      draw();
      onChange(textOf(cells, bar));
    });
  draw();
  const resizers = [
    resizer("+ Row", 1, 0),
    resizer("− Row", -1, 0),
    resizer("+ Column", 0, 1),
    resizer("− Column", 0, -1),
  ];
  return element("div", {}, boxes, element("div", { class: "resizers" }, ...resizers));
}
