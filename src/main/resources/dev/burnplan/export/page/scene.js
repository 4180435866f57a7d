// Orbits in three dimensions, in an orthographic view that turns about the frame's z axis.
/* global INK, SOFT, RULE, COLORS, figure, label, legend, showTip, hideTip */
/* exported drawScene */

const ROLES = {
  from: { color: COLORS[0], dash: "6 4", width: 1.4 },
  to: { color: COLORS[2], dash: "10 3 2 3", width: 1.4 },
  via: { color: "#8a6fb0", dash: "2 3", width: 1.2 },
  path: { color: COLORS[1], dash: null, width: 2 },
  thrust: { color: "#7a2a00", dash: null, width: 4 },
  spiral: { color: "#7a2a00", dash: null, width: 1.1 },
};

const isFlown = (line) => ["path", "thrust", "spiral"].includes(line.role);
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** Returns the directions that point right, up and at the viewer. */
function camera({ azimuth, elevation }) {
  const [sa, ca, se, ce] = [Math.sin(azimuth), Math.cos(azimuth), Math.sin(elevation), Math.cos(elevation)];
  return [[-sa, ca, 0], [-se * ca, -se * sa, ce], [ce * ca, ce * sa, se]];
}

/** Finds the side from which the lines look widest and most open. */
function bestAngles(points) {
  const candidates = d3.range(0, 2 * Math.PI, Math.PI / 18).map((azimuth) => ({ azimuth, elevation: 0.55 }));
  const few = points.filter((_, i) => i % Math.ceil(points.length / 600) === 0);
  return d3.greatest(candidates, (angles) => {
    const [right, up] = camera(angles);
    const flat = few.map((point) => [dot(point, right), dot(point, up)]);
    const [least, most] = d3.extent(flat, (point) => point[0]);
    return Math.abs(d3.polygonArea(d3.polygonHull(flat) ?? [])) * (most - least);
  });
}

function arrowhead(parent, [x, y], [dx, dy], color, size) {
  parent.append("path").attr("d", `M${size / 2},0L${-size / 2},${size / 2.4}V${-size / 2.4}Z`).attr("fill", color)
    .attr("transform", `translate(${x},${y}) rotate(${(Math.atan2(dy, dx) * 180) / Math.PI})`);
}

/** Writes a label beside a point: towards an angle if there is room, else as near to that as there is. */
function placeLabel(parent, taken, [x, y], angle, text, color) {
  const node = label(parent, 0, 0, text, "middle", color);
  const half = node.node().getComputedTextLength() / 2;
  const spots = d3.cross([12, 26, 42, 58], [0, 0.8, -0.8, 1.6, -1.6, Math.PI], (reach, turn) => ({
    x: x + Math.cos(angle + turn) * (reach + half), y: y + Math.sin(angle + turn) * (reach + 7), half,
  }));
  const isFree = (spot) => taken.every((box) => Math.abs(box.y - spot.y) > 15 || Math.abs(box.x - spot.x) > box.half + half + 4);
  const spot = spots.find(isFree) ?? spots[0];
  taken.push(spot);
  return node.attr("x", spot.x).attr("y", spot.y);
}

function drawScene(parent, block) {
  const [width, height] = block.half ? [498, 400] : [1024, 600];
  const { svg, bar } = figure(parent, block, width, height);
  const world = svg.append("g");
  const keys = d3.rollups(block.lines, ([line]) => ({ name: line.name, ...ROLES[line.role] }), (line) => line.role);
  legend(svg, keys.map(([, key]) => key), 16, 20, width);
  label(svg, 16, height - 16, block.frame, "start", SOFT);

  // The flight and its bodies are always in view, and the whole orbits unless they dwarf the flight.
  const pointsOf = (lines) => lines.flatMap((line) => line.points);
  const flight = [...pointsOf(block.lines.filter(isFlown)), ...block.bodies.map((body) => body.at)];
  const reach = (points) => d3.max(points, (point) => Math.hypot(...point)) ?? 0;
  const orbits = block.lines.filter((line) => !isFlown(line) && reach(line.points) < 6 * reach(flight));
  const framed = [[0, 0, 0], ...flight, ...pointsOf(orbits)];
  const home = bestAngles(framed);
  const view = {};

  function look(angles) {
    const [right, up] = camera(angles);
    const [xs, ys] = [right, up].map((axis) => d3.extent([...framed.map((p) => dot(p, axis)), block.radius, -block.radius]));
    const scale = Math.min((0.7 * width) / (xs[1] - xs[0]), (0.75 * height) / (ys[1] - ys[0]));
    const focus = d3.range(3).map((i) => right[i] * d3.mean(xs) + up[i] * d3.mean(ys));
    Object.assign(view, angles, { scale, focus });
    draw();
  }

  function draw() {
    world.selectChildren().remove();
    const [right, up, toward] = camera(view);
    const [x0, y0] = [width / 2 - view.scale * dot(view.focus, right), height / 2 + view.scale * dot(view.focus, up)];
    const pixel = (point) => [x0 + view.scale * dot(point, right), y0 - view.scale * dot(point, up)];
    const stroke = (points, color) => world.append("path").attr("d", d3.line().digits(1)(points.map(pixel)))
      .attr("fill", "none").attr("stroke", color).attr("stroke-linejoin", "round");
    const taken = [];

    const rings = d3.ticks(0, reach(framed), 4).slice(1);
    const onRing = (radius, angle) => [radius * Math.cos(angle), radius * Math.sin(angle), 0];
    rings.forEach((radius) => stroke(d3.range(121).map((i) => onRing(radius, (i * Math.PI) / 60)), RULE));
    d3.range(12).forEach((i) => stroke([[0, 0, 0], onRing(rings.at(-1), (i * Math.PI) / 6)], i ? RULE : "#aab2bd"));
    label(world, ...pixel(onRing(rings.at(-1) * 1.04, 0)), "x", "middle", SOFT).attr("font-style", "italic");

    // Lines are drawn whole, covered by the body, and drawn again where they pass in front of it.
    const drawLine = (line, points) => stroke(points, ROLES[line.role].color).attr("class", line.role)
      .attr("stroke-width", ROLES[line.role].width).attr("stroke-dasharray", ROLES[line.role].dash);
    block.lines.forEach((line) => drawLine(line, line.points));
    const disc = Math.max(7, view.scale * block.radius);
    world.append("circle").attr("cx", x0).attr("cy", y0).attr("r", disc).attr("fill", block.color)
      .attr("stroke", d3.color(block.color).darker(0.8).formatHex());
    const overDisc = (point) => dot(point, toward) > 0 && Math.hypot(pixel(point)[0] - x0, pixel(point)[1] - y0) < disc + 8;
    for (const line of block.lines) {
      drawLine(line, []).attr("d", d3.line().digits(1).defined((_, i) => overDisc(line.points[i]))(line.points.map(pixel)));
    }
    if (disc > 24) label(world, x0, y0, block.center, "middle", SOFT);
    else placeLabel(world, taken, [x0, y0 + disc - 6], Math.PI / 2, block.center, SOFT);

    for (const { points, role } of block.lines.filter(isFlown).slice(0, 12)) {
      const flat = points.map(pixel);
      const lengths = d3.cumsum(d3.pairs(flat, (a, b) => Math.hypot(b[0] - a[0], b[1] - a[1])));
      const i = d3.bisectLeft(lengths, lengths.at(-1) * 0.42);
      if (lengths.at(-1) > 120) arrowhead(world, flat[i], [flat[i + 1][0] - flat[i][0], flat[i + 1][1] - flat[i][1]], ROLES[role].color, 9 + 2 * ROLES[role].width);
    }

    const outward = ([x, y]) => Math.atan2(y - y0, x - x0);
    const spot = (item, radius) => {
      const [x, y] = pixel(item.at);
      stroke([item.at, [item.at[0], item.at[1], 0]], "#aab2bd").attr("stroke-dasharray", "1 3");
      taken.push({ x, y, half: radius });
      return world.append("circle").attr("cx", x).attr("cy", y).attr("r", radius)
        .on("pointermove", (event) => showTip(event, item.details)).on("pointerleave", hideTip);
    };
    for (const body of block.bodies) {
      const { color } = ROLES[body.role];
      spot(body, 6.5).attr("fill", body.visited ? color : "#fff").attr("stroke", color).attr("stroke-width", 1.6);
    }
    for (const { at, share } of block.thrusts ?? []) {
      const end = at.map((part, i) => part + (30 * share[i]) / view.scale);
      const [from, to] = [pixel(at), pixel(end)];
      stroke([at, end], INK).attr("class", "push").attr("stroke-width", 1.3);
      if (Math.hypot(to[0] - from[0], to[1] - from[1]) > 6) arrowhead(world, to, [to[0] - from[0], to[1] - from[1]], INK, 6);
    }
    const largest = d3.max(block.burns, (burn) => Math.hypot(...burn.jump));
    const tips = block.burns.map((burn) => {
      const size = Math.hypot(...burn.jump) || 1;
      const length = (24 + (52 * size) / largest) / view.scale;
      const end = burn.at.map((part, i) => part + (length * burn.jump[i]) / size);
      const [from, to] = [pixel(burn.at), pixel(end)];
      stroke([burn.at, end], INK).attr("stroke-width", 2);
      arrowhead(world, to, [to[0] - from[0], to[1] - from[1]], INK, 10);
      spot(burn, 4).attr("class", "burn").attr("fill", INK).attr("stroke", "#fff");
      taken.push({ x: to[0], y: to[1], half: 4 }, { x: (from[0] + to[0]) / 2, y: (from[1] + to[1]) / 2, half: 8 });
      return to;
    });
    block.burns.forEach((burn, i) => placeLabel(world, taken, tips[i], outward(tips[i]), burn.label, INK).attr("font-weight", 600));
    for (const body of block.bodies) {
      placeLabel(world, taken, pixel(body.at), outward(pixel(body.at)), body.label, d3.color(ROLES[body.role].color).darker(0.5).formatHex());
    }

    const [shortest, longest] = [60 / view.scale, 160 / view.scale];
    const ruler = d3.greatest([1, 2, 5, 10].map((m) => m * 10 ** Math.floor(Math.log10(shortest))).filter((l) => l <= longest));
    world.append("path").attr("d", `M${width - 20},${height - 21}v5h${-ruler * view.scale}v-5`).attr("fill", "none").attr("stroke", INK);
    label(world, width - 20 - (ruler * view.scale) / 2, height - 28, `${d3.format(",~r")(ruler)} ${block.unit}`, "middle");
  }

  const zoom = (factor) => {
    view.scale *= factor;
    draw();
  };
  svg.call(d3.drag().container(svg.node()).on("drag", ({ dx, dy, sourceEvent }) => {
    if (sourceEvent.shiftKey) {
      const [right, up] = camera(view);
      view.focus = view.focus.map((part, i) => part - (dx * right[i] - dy * up[i]) / view.scale);
    } else {
      view.azimuth -= dx / 160;
      view.elevation = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, view.elevation + dy / 160));
    }
    hideTip();
    draw();
  }));
  // The bare wheel is left to scroll the page. A pinch arrives as a wheel with Ctrl.
  svg.on("wheel", (event) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    zoom(Math.exp(-Math.max(-60, Math.min(60, event.deltaY)) / 200));
  }, { passive: false });
  const controls = {
    "Zoom in": () => zoom(1.5),
    "Zoom out": () => zoom(1 / 1.5),
    "From above": () => look({ azimuth: -Math.PI / 2, elevation: Math.PI / 2 }),
    "Edge on": () => look({ azimuth: home.azimuth, elevation: 0 }),
    Reset: () => look(home),
  };
  // A small scene has room for two buttons, and is framed so that it needs no zoom.
  Object.entries(controls).filter(([name]) => !block.half || ["From above", "Reset"].includes(name))
    .forEach(([name, action]) => bar.insert("button", ".save").text(name).on("click", action));
  look(home);
}
