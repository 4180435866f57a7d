// Filled contours over a grid: a porkchop, or a study of two keys. Values run along y first.
/* global INK, SOFT, choice, figure, label, showTip, hideTip, describe, scaleOf, axes, drawBand, drawMarks */
/* exported drawMap */

const BEYOND = "#eef0f3";

/** Returns the values at which contours run, from the best outwards, with larger meaning worse. */
function levelsOf(costs, isPorkchop) {
  const sorted = costs.filter((cost) => cost !== null).sort(d3.ascending);
  const [least, most] = [sorted[0], sorted.at(-1)];
  // Most of a porkchop costs many times its best, and nobody flies there.
  const cap = isPorkchop
    ? Math.min(d3.quantileSorted(sorted, 0.65), Math.max(3 * least, d3.quantileSorted(sorted, 0.15)))
    : most;
  const step = d3.tickStep(least, cap, 10);
  const levels = cap > least ? d3.ticks(least, cap + step, (cap + step - least) / step) : [];
  return levels.length ? levels.filter((level) => level > least) : [most];
}

/** Labels a contour at the points that suit, and are clear of the other labels. Tells whether there was one. */
function labelContour(parent, contour, text, pixel, suits, taken) {
  const before = taken.length;
  for (const ring of contour.coordinates.flat()) {
    const points = ring.map(pixel);
    if (d3.polygonLength(points) < 70) continue;
    const own = [];
    const reach = Math.ceil(ring.length / 150);
    for (let i = reach; i < ring.length - reach; i++) {
      const [x, y] = points[i];
      const within = (distance) => (other) => Math.hypot(other[0] - x, other[1] - y) < distance;
      if (!suits(ring[i]) || taken.some(within(36)) || own.some(within(300))) continue;
      const [from, to] = [points[i - reach], points[i + reach]];
      const angle = (Math.atan((to[1] - from[1]) / (to[0] - from[0])) * 180) / Math.PI;
      // On its side, a 6 could be a 9.
      label(parent, 0, 0, text, "middle").attr("class", "level").attr("font-size", 11)
        .attr("transform", `translate(${x},${y}) rotate(${Math.abs(angle) < 50 ? angle : 0})`);
      taken.push([x, y]);
      own.push([x, y]);
    }
  }
  return taken.length > before;
}

function drawKey(parent, layer, rows, left, top) {
  label(parent, left, top, layer.name).attr("font-weight", 600);
  label(parent, left, top + 16, layer.unit, "start", SOFT);
  rows.forEach(([color, text], i) => {
    parent.append("rect").attr("x", left).attr("y", top + 32 + 21 * i).attr("width", 18).attr("height", 21)
      .attr("fill", color).attr("stroke", "#b8c0ca").attr("stroke-width", 0.5);
    label(parent, left + 25, top + 42.5 + 21 * i, text);
  });
}

function drawMap(parent, block) {
  const [width, height] = [1024, 620];
  const { svg, bar } = figure(parent, block, width, height);
  const [left, right, top, bottom] = [112, width - 140, 24, height - 54];
  const { xs, ys, arrival } = block;
  const step = arrival?.millisPerUnit;
  const sign = block.maximize ? -1 : 1;
  const span = (values) => values.at(-1) - values[0];
  // Against arrival dates, a sweep of many years would be a thin diagonal.
  const view = { layer: block.layers[0], byArrival: Boolean(arrival) && span(xs) < 1.5 * span(ys) * step };
  const plot = svg.append("g");
  const cursor = svg.append("circle").attr("r", 0).attr("fill", "none").attr("stroke", INK).attr("stroke-width", 1.5);
  // d3 puts the value with index i at i + 0.5.
  const [xAt, yAt] = [xs, ys].map((values) => d3.scaleLinear(values.map((_, i) => i + 0.5), values).clamp(true));
  const nearest = (values, value) => d3.leastIndex(values, (each) => Math.abs(each - value));

  function draw() {
    plot.selectChildren().remove();
    const { layer, byArrival } = view;
    const yAxis = byArrival ? arrival : block.y;
    const heightOf = (across, up) => (byArrival ? across + up * step : up);
    const x = scaleOf(block.x, d3.extent(xs), [left, right]);
    // A window of arrival can leave half of a grid without an answer.
    const heights = d3.cross(xs, ys, heightOf).filter((_, k) => !byArrival || layer.values[k] !== null);
    const y = scaleOf(yAxis, d3.extent(heights), [bottom, top]);
    const place = (across, up) => [x(across), y(heightOf(across, up))];
    const pixel = ([j, i]) => place(xAt(i), yAt(j));
    const outline = (contour) => contour.coordinates.flat().map((ring) => `${d3.line().digits(1)(ring.map(pixel))}Z`).join("");
    axes(plot, block.x, x, yAxis, y);

    const costs = layer.values.map((value) => (value === null ? null : sign * value));
    const levels = levelsOf(costs, Boolean(arrival));
    const gains = costs.map((cost) => (cost === null ? -Infinity : -cost));
    const region = (cost) => d3.contours().size([ys.length, xs.length]).contour(gains, -cost);
    const color = (i) => d3.interpolateYlGnBu(0.85 - (0.78 * i) / Math.max(1, levels.length - 1));
    const contours = levels.map(region);
    const text = (contour) => d3.format(".8~r")(-sign * contour.value);
    plot.append("path").attr("d", outline(region(Number.MAX_VALUE))).attr("fill", BEYOND).attr("fill-rule", "evenodd");
    for (const i of d3.range(levels.length).reverse()) {
      plot.append("path").attr("class", "contour").attr("d", outline(contours[i])).attr("fill", color(i))
        .attr("fill-rule", "evenodd").attr("stroke", INK).attr("stroke-opacity", 0.45).attr("stroke-width", 0.6);
    }
    const marks = block.best ? [{ at: place(block.best.x, block.best.y), text: block.best.label }] : [];
    const taken = d3.cross(marks, d3.range(-120, 121, 30), ({ at }, shift) => [at[0] + shift, at[1] - 6]);
    for (const time of byArrival ? d3.ticks(ys[0], ys.at(-1), 5) : []) {
      const [first, last] = y.domain().map((date) => Math.max(xs[0], Math.min(xs.at(-1), date - time * step)));
      if (x(last) - x(first) < 30) continue;
      const [from, to] = [place(first, time), place(last, time)];
      plot.append("path").attr("d", d3.line()([from, to])).attr("stroke", SOFT).attr("stroke-dasharray", "2 5");
      label(plot, to[0] - 4, to[1] + 13, `${time} ${block.y.unit}`, "end", SOFT).attr("font-size", 11);
      taken.push([to[0] - 20, to[1] + 13]);
    }
    if (block.band) drawBand(plot, block.band, x, y.range());
    // A label goes where the contours lie this many pixels apart, so that it is clear which one it names.
    const hasRoom = (room) => ([j, i]) => {
      const around = d3.cross([-0.51, 0.51], [-0.51, 0.51], (di, dj) => [Math.floor(i + di), Math.floor(j + dj)])
        .map(([a, b]) => (b >= 0 && b < ys.length ? costs[a * ys.length + b] : null));
      const [least, most] = d3.extent(around);
      const cell = Math.abs(pixel([j + 0.5, i])[1] - pixel([j - 0.5, i])[1]) + (right - left) / xs.length;
      const [px] = pixel([j, i]);
      return Math.abs(j / ys.length - 0.5) < 0.45 && px > left + 18 && px < right - 18 && around.every(Number.isFinite)
        && (room === 0 || (cell * (levels[1] - levels[0])) / (most - least) > room);
    };
    for (const contour of contours) {
      [16, 6, 0].some((room) => labelContour(plot, contour, text(contour), pixel, hasRoom(room), taken));
    }
    drawMarks(plot, marks, right);
    const [within, beyond] = block.maximize ? ["≥", "<"] : ["≤", ">"];
    drawKey(plot, layer, [
      ...contours.map((contour, i) => [color(i), `${within} ${text(contour)}`]),
      ...(d3.max(costs) > levels.at(-1) ? [[BEYOND, `${beyond} ${text(contours.at(-1))}`]] : []),
      ...(costs.includes(null) ? [["#fff", "no answer"]] : []),
    ], right + 20, top + 4);

    svg.on("pointermove", (event) => {
      const [px, py] = d3.pointer(event);
      const across = +x.invert(px);
      const up = byArrival ? (y.invert(py) - across) / step : +y.invert(py);
      if (px < left || px > right || py < top - 1 || py > bottom + 1 || (up - ys[0]) * (up - ys.at(-1)) > 0) {
        leave();
        return;
      }
      const [i, j] = [nearest(xs, across), nearest(ys, up)];
      const [cx, cy] = place(xs[i], ys[j]);
      cursor.attr("cx", cx).attr("cy", cy).attr("r", 5);
      const values = block.layers.map((each) => [each, each.values[i * ys.length + j]]).filter(([, v]) => v !== null);
      showTip(event, [
        describe(block.x, xs[i]),
        ...(arrival ? [describe(arrival, xs[i] + ys[j] * step)] : []),
        describe(block.y, ys[j]),
        ...(values.length ? values.map(([each, value]) => describe(each, value)) : ["No answer within the limits"]),
      ]);
    });
  }

  function leave() {
    cursor.attr("r", 0);
    hideTip();
  }

  const change = (changes) => {
    Object.assign(view, changes);
    draw();
  };
  if (block.layers.length > 1) {
    choice(bar, block.layers.map((layer) => layer.name), 0, (i) => change({ layer: block.layers[i] }));
  }
  if (arrival) {
    choice(bar, [arrival.name, block.y.name], view.byArrival ? 0 : 1, (i) => change({ byArrival: i === 0 }));
  }
  svg.on("pointerleave", leave);
  draw();
}
