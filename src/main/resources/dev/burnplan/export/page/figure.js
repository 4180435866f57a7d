// What every figure shares. Figures are styled by attributes alone, so that a saved one needs no style sheet.
/* exported INK, SOFT, RULE, COLORS, section, choice, figure, label, legend, showTip, hideTip, describe, scaleOf, axes */

const INK = "#1c2430";
const SOFT = "#566170";
const RULE = "#e3e7ec";

// Okabe and Ito's palette, which stays distinct under each kind of colour blindness.
const COLORS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];

function section(parent, block) {
  const box = parent.append("section").classed(block.type, true).classed("half", Boolean(block.half));
  const bar = box.append("div").attr("class", "bar");
  bar.append("h2").text(block.title);
  const body = box.append("div");
  if (block.note) box.append("p").attr("class", "note").text(block.note);
  return { box, bar, body };
}

/** Adds buttons of which one is pressed, and calls back with its index when that changes. */
function choice(bar, names, first, onChange) {
  const buttons = bar.insert("span", ".save").attr("class", "choice").selectAll("button").data(names).join("button");
  const press = (index) => buttons.attr("aria-pressed", (_, i) => i === index);
  buttons.text((name) => name).on("click", (_, name) => {
    press(names.indexOf(name));
    onChange(names.indexOf(name));
  });
  press(first);
}

function figure(parent, block, width, height) {
  const { box, bar, body } = section(parent, block);
  box.classed("figure", true);
  const svg = body.append("svg").attr("viewBox", [0, 0, width, height]).attr("width", width).attr("height", height)
    .attr("role", "img").attr("aria-label", block.title)
    .attr("font-family", "system-ui, Helvetica, Arial, sans-serif").attr("font-size", 12.5);
  svg.append("rect").attr("width", width).attr("height", height).attr("fill", "#fff");
  bar.append("button").attr("class", "save").text("Save SVG").on("click", () => {
    const text = new XMLSerializer().serializeToString(svg.node());
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([text], { type: "image/svg+xml" }));
    link.download = `${block.title.toLowerCase().replace(/[^a-z0-9]+/g, "-")}.svg`;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  });
  return { svg, bar };
}

/** Writes text with a white rim, which keeps it legible over lines and colours. */
function label(parent, x, y, text, anchor = "start", color = INK) {
  return parent.append("text").attr("x", x).attr("y", y).attr("dy", "0.35em").attr("text-anchor", anchor)
    .attr("fill", color).attr("stroke", "#fff").attr("stroke-width", 3).attr("stroke-linejoin", "round")
    .attr("paint-order", "stroke").text(text);
}

/** Lays keys of lines out in rows that start at (left, top) and end before right. Returns the height. */
function legend(parent, items, left, top, right) {
  let [x, y] = [left, top];
  for (const item of items) {
    const text = label(parent, 0, 0, item.name);
    const width = text.node().getComputedTextLength() + 46;
    if (x > left && x + width - 18 > right) [x, y] = [left, y + 18];
    text.attr("x", x + 28).attr("y", y);
    parent.append("path").attr("d", `M${x},${y}h22`).attr("stroke", item.color).attr("stroke-width", Math.max(2.2, item.width ?? 0))
      .attr("stroke-dasharray", item.dash ?? null);
    x += width;
  }
  return y - top + 18;
}

function showTip(event, lines) {
  const tip = d3.select("#tip").attr("hidden", null).text(lines.join("\n"));
  const { offsetWidth: width, offsetHeight: height } = tip.node();
  const left = event.clientX + 16 + width > innerWidth ? event.clientX - 16 - width : event.clientX + 16;
  tip.style("left", `${left}px`).style("top", `${Math.min(event.clientY + 16, innerHeight - height)}px`);
}

function hideTip() {
  d3.select("#tip").attr("hidden", "");
}

/** Says a value of an axis or a layer with its name and unit. Dates are milliseconds of UTC. */
function describe(axis, value) {
  const text = axis.scale === "date" ? d3.utcFormat("%Y-%m-%d %H:%M:%S")(value) : d3.format(".7~g")(value);
  return `${axis.name}: ${text} ${axis.unit}`;
}

function scaleOf(axis, [low, high], range) {
  if (axis.scale === "log") return d3.scaleLog([low / 2, high * 2], range);
  // A quantity that is constant but for rounding is drawn as constant.
  const flat = axis.scale === "date" ? high === low : high - low <= 1e-7 * Math.abs(high);
  const room = !flat ? 0 : axis.scale === "date" ? 60000 : Math.abs(high) / 100 || 1;
  return (axis.scale === "date" ? d3.scaleUtc : d3.scaleLinear)([low - room, high + room], range);
}

function tickFormat(axis, scale, count) {
  if (axis.scale === "log") return scale.tickFormat(count, "~e");
  if (axis.scale !== "date") return scale.tickFormat(count, d3.max(scale.domain(), Math.abs) < 1e-4 ? "~e" : ",f");
  const ticks = scale.ticks(count);
  const all = (interval) => ticks.every((tick) => +interval(tick) === +tick);
  return d3.utcFormat(all(d3.utcYear) ? "%Y" : all(d3.utcMonth) ? "%b %Y" : all(d3.utcDay) ? "%-d %b|%Y"
    : all(d3.utcMinute) ? "%H:%M|%-d %b" : "%H:%M:%S");
}

/** Draws the two axes of a plot with their names and units, and a grid. */
function axes(parent, xAxis, x, yAxis, y) {
  const [[left, right], [bottom, top]] = [x.range(), y.range()];
  const title = (axis) => (axis.unit ? `${axis.name} (${axis.unit})` : axis.name);
  const ticks = (axis, scale, count) => {
    const format = tickFormat(axis, scale, count);
    return scale.ticks(count).map((value) => [scale(value), format(value).split("|")]).filter(([, text]) => text[0]);
  };
  for (const [at, lines] of ticks(xAxis, x, Math.round((right - left) / 105))) {
    parent.append("path").attr("d", `M${at},${top}V${bottom + 4}`).attr("stroke", RULE);
    lines.forEach((line, i) => label(parent, at, bottom + 14 + 13 * i, line, "middle", SOFT));
  }
  for (const [at, lines] of ticks(yAxis, y, Math.round((bottom - top) / 52))) {
    parent.append("path").attr("d", `M${left - 4},${at}H${right}`).attr("stroke", RULE);
    label(parent, left - 7, at, lines.join(" "), "end", SOFT);
  }
  parent.append("path").attr("d", `M${left},${top}V${bottom}H${right}`).attr("fill", "none").attr("stroke", SOFT);
  label(parent, (left + right) / 2, bottom + 44, title(xAxis), "middle");
  label(parent, -(top + bottom) / 2, 9, title(yAxis), "middle").attr("transform", "rotate(-90)");
}
