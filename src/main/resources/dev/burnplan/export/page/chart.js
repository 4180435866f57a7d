// Curves and points over two axes.
/* global INK, SOFT, COLORS, figure, label, legend, showTip, hideTip, describe, scaleOf, axes */
/* exported drawChart, drawBand, drawMarks */

const DASHES = [null, "7 3", "2 2", "9 3 2 3"];

function drawBand(parent, band, x, [bottom, top]) {
  const [from, to] = [x(band.from), x(band.to)];
  const outline = parent.append("path").attr("class", "band").attr("d", `M${from},${top}H${to}V${bottom}H${from}Z`)
    .attr("fill", "none").attr("stroke", COLORS[1]).attr("stroke-width", 1.5).attr("stroke-dasharray", "5 3");
  label(parent, (from + to) / 2, top - 9, band.label, "middle", COLORS[1]);
  return outline;
}

/** Draws labelled points, given in pixels. A label that would cover an earlier one moves up. */
function drawMarks(parent, marks, right) {
  const taken = [];
  for (const { at: [x, y], text } of marks) {
    parent.append("path").attr("class", "mark").attr("d", d3.symbol(d3.symbolDiamond, 80))
      .attr("transform", `translate(${x},${y})`).attr("fill", COLORS[1]).attr("stroke", "#fff").attr("stroke-width", 1.5);
    const node = label(parent, 0, 0, text).attr("font-weight", 600);
    const width = node.node().getComputedTextLength();
    const left = x + 9 + width > right ? x - 9 - width : x + 9;
    let level = y - 10;
    while (taken.some((box) => Math.abs(box.level - level) < 13 && left < box.right && box.left < left + width)) level -= 13;
    taken.push({ left, right: left + width, level });
    node.attr("x", left).attr("y", level);
  }
}

function drawChart(parent, block) {
  const [width, height] = block.half ? [498, 320] : [1024, 360];
  const { svg } = figure(parent, block, width, height);
  const [left, right] = [76, width - 32];
  const series = block.series.map((each, i) => ({
    ...each,
    color: COLORS[i % COLORS.length],
    dash: DASHES[i % DASHES.length],
    points: d3.zip(each.x, each.y, each.names ?? each.x.map(() => null)),
  }));
  const top = 22 + (series.length > 1 ? legend(svg, series, left, 9, right) : 0);
  const shown = (point) => point[1] !== null && (block.y.scale !== "log" || point[1] > 0);
  const points = series.flatMap((each) => each.points.filter(shown).map((point) => ({ each, point })));
  const heights = [...points.map(({ point }) => point[1]), ...block.levels.map((level) => level.y)];
  const [low, high] = heights.length ? d3.extent(heights) : [1, 1];
  const room = block.y.scale === "log" ? 0 : (high - low) / 16;
  const x = scaleOf(block.x, d3.extent(series.flatMap((each) => each.x)), [left, right]);
  const y = scaleOf(block.y, [low >= 0 ? Math.max(0, low - room) : low - room, high + room], [height - 54, top]);
  axes(svg, block.x, x, block.y, y);
  if (block.band) drawBand(svg, block.band, x, y.range()).attr("fill", COLORS[4]).attr("fill-opacity", 0.16);

  for (const { from, to } of block.spans) {
    svg.append("path").attr("class", "span").attr("d", `M${x(from)},${top}H${x(to)}V${y.range()[0]}H${x(from)}Z`)
      .attr("fill", COLORS[1]).attr("fill-opacity", 0.18);
  }
  let lastLabel = -Infinity;
  for (const event of block.events) {
    svg.append("path").attr("d", `M${x(event.x)},${top}V${y.range()[0]}`).attr("stroke", COLORS[1])
      .attr("stroke-dasharray", "3 3");
    if (x(event.x) - lastLabel > 7 * event.label.length) {
      lastLabel = x(event.x);
      label(svg, lastLabel, top - 9, event.label, "middle", COLORS[1]);
    }
  }
  for (const level of block.levels) {
    svg.append("path").attr("d", `M${left},${y(level.y)}H${right}`).attr("stroke", INK).attr("stroke-dasharray", "6 4");
    label(svg, right - 8, y(level.y) + (y(level.y) < top + 30 ? 11 : -9), level.label, "end", SOFT);
  }
  const line = d3.line((point) => x(point[0]), (point) => y(point[1])).defined(shown).digits(1);
  for (const each of series) {
    if (each.style !== "points") {
      svg.append("path").attr("class", "series").attr("d", line(each.points)).attr("fill", "none")
        .attr("stroke", each.color).attr("stroke-width", 1.8).attr("stroke-linejoin", "round")
        .attr("stroke-linecap", each.dash ? null : "round").attr("stroke-dasharray", each.dash);
    }
    if (each.style !== "line") {
      svg.append("g").attr("class", "series").attr("fill", each.color).selectAll("circle").data(each.points.filter(shown))
        .join("circle").attr("cx", (point) => x(point[0])).attr("cy", (point) => y(point[1])).attr("r", 2.8);
    }
  }
  drawMarks(svg, block.marks.map((mark) => ({ at: [x(mark.x), y(mark.y)], text: mark.label })), width);

  const cursor = svg.append("circle").attr("r", 0).attr("fill", "none").attr("stroke", INK).attr("stroke-width", 1.5);
  svg.on("pointermove", (event) => {
    const [px, py] = d3.pointer(event);
    const nearest = d3.least(points, ({ point }) => Math.hypot(x(point[0]) - px, (y(point[1]) - py) / 4));
    if (!nearest) return;
    const { each, point } = nearest;
    cursor.attr("cx", x(point[0])).attr("cy", y(point[1])).attr("r", 5);
    const name = point[2] ?? (series.length > 1 ? each.name : null);
    showTip(event, [name, describe(block.x, point[0]), describe(block.y, point[1])].filter(Boolean));
  }).on("pointerleave", () => {
    cursor.attr("r", 0);
    hideTip();
  });
}
