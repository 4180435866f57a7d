// Lays the report out from its data. Every string of the data is set as text, never as markup.
/* global section, drawChart, drawMap, drawScene */

// A fact with a value is a card. The remarks follow the cards, each name once.
function drawFacts(parent, block) {
  const facts = parent.append("div");
  const cards = facts.append("dl").attr("class", "cards").selectAll("div").data(block.facts.filter((fact) => fact.value)).join("div");
  cards.append("dt").text((fact) => fact.name);
  cards.append("dd").text((fact) => fact.value);
  cards.append("dd").text((fact) => fact.detail);
  const remarks = facts.append("dl").attr("class", "remarks").selectAll("div")
    .data(d3.groups(block.facts.filter((fact) => !fact.value), (fact) => fact.name)).join("div");
  remarks.append("dt").text(([name]) => name);
  remarks.selectAll("dd").data(([, named]) => named).join("dd").text((fact) => fact.detail);
}

function drawTable(parent, block) {
  const { bar, body } = section(parent, block);
  const table = body.classed("scroll", true).append("table");
  const heads = table.append("thead").append("tr").selectAll("th").data(block.columns).join("th")
    .attr("scope", "col").classed("number", (column) => column.isNumber);
  const names = heads.append(block.sortable ? "button" : "span").text((column) => column.name);
  heads.append("small").text((column) => column.unit);
  const rows = table.append("tbody").selectAll("tr").data(block.rows).join("tr");
  rows.selectAll("td").data((row) => row).join("td").text((cell) => cell)
    .classed("number", (_, i) => block.columns[i].isNumber);
  if (!block.sortable) return;

  const words = new Intl.Collator("en", { numeric: true });
  names.on("click", (_, column) => {
    const index = block.columns.indexOf(column);
    const direction = heads.nodes()[index].getAttribute("aria-sort") === "ascending" ? -1 : 1;
    heads.attr("aria-sort", (each) => (each !== column ? null : direction > 0 ? "ascending" : "descending"));
    const compare = column.isNumber ? (a, b) => a - b : words.compare;
    // Empty cells come last in either order.
    rows.sort((a, b) => (a[index] === "") - (b[index] === "") || direction * compare(a[index], b[index]));
  });
  if (block.rows.length > 20) {
    bar.append("input").attr("type", "search").attr("placeholder", "Find").attr("aria-label", "Find").on("input", (event) => {
      const wanted = event.target.value.toLowerCase();
      rows.attr("hidden", (row) => (row.join(" ").toLowerCase().includes(wanted) ? null : ""));
    });
  }
}

function drawHeading(parent, block) {
  const header = parent.append("header");
  header.append("h1").text(block.title);
  header.append("p").text(block.subtitle);
  header.selectAll("div").data([...block.alarms, ...block.warnings]).join("div").text((text) => text)
    .attr("class", (_, i) => (i < block.alarms.length ? "notice alarm" : "notice"));
}

const PAINTERS = { heading: drawHeading, facts: drawFacts, table: drawTable, chart: drawChart, map: drawMap, scene: drawScene };
for (const block of JSON.parse(document.getElementById("data").textContent).blocks) {
  PAINTERS[block.type](d3.select("main"), block);
}
