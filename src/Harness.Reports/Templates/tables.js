// Two comforts for the reader of a table. The page is complete without them.

// A table's heading can follow the reader down the page only if the table need not scroll sideways.
const fitting = new ResizeObserver(changes => {
  for (const { target } of changes) {
    const box = target.closest(".scroll");
    box.classList.toggle("fits", box.firstElementChild.offsetWidth <= box.offsetWidth);
  }
});
document.querySelectorAll(".scroll, .scroll > table").forEach(element => fitting.observe(element));

// A click on a long table's heading sorts it by that column: up, then down, then as it was.
for (const table of document.querySelectorAll("table.long")) {
  const body = table.tBodies[0];
  const original = [...body.rows];
  const headings = [...table.tHead.rows[table.tHead.rows.length - 1].cells];
  headings.forEach((heading, column) => {
    const button = document.createElement("button");
    button.title = "Sort by this column";
    button.append(...heading.childNodes);
    heading.append(button);
    button.addEventListener("click", () => {
      const order = { ascending: "descending", descending: null }[heading.ariaSort ?? ""];
      headings.forEach(other => other.ariaSort = null);
      heading.ariaSort = order === undefined ? "ascending" : order;
      table.classList.toggle("sorted", heading.ariaSort !== null);
      const sign = heading.ariaSort === "descending" ? -1 : 1;
      const rows = heading.ariaSort === null ? original : original.toSorted((a, b) =>
        a.classList.contains("average") - b.classList.contains("average") || compare(a.cells[column], b.cells[column], sign));
      body.append(...rows);
    });
  });
}

// Cells without a number come last in either order.
function compare(a, b, sign) {
  const [x, y] = [a.dataset.number, b.dataset.number];
  return x === undefined && y === undefined ? sign * a.textContent.localeCompare(b.textContent, "en", { numeric: true })
    : x === undefined ? 1 : y === undefined ? -1 : sign * (x - y);
}
