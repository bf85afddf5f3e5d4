"use strict";
const byId = (id) => document.getElementById(id);
const run = JSON.parse(byId("run").textContent);
const ABSENT = -1;
const NO_RECEIVER = -1;
const MARGIN = 28;
const FADING_STEPS = 4;
const steps = run.sent.length;
const decimals = Math.max(0, -Math.floor(Math.log10(run.step) + 1e-9));
const world = extent();
const mapPicture = document.createElement("canvas");
const legendCounts = [];
let now = 0;
let playing = false;
let lastFrame = 0;

/** The offset of the last group in a flat list that starts at or before the step, or below 0. */
function groupAt(list, width, step) {
  let low = 0;
  let high = list.length / width;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (list[middle * width] <= step) low = middle + 1;
    else high = middle;
  }
  return (low - 1) * width;
}

/** The present nodes by id, with their places in metres and their states. */
function nodesAt(step) {
  const nodes = new Map();
  for (const [id, [path, states]] of Object.entries(run.nodes)) {
    const state = states[groupAt(states, 2, step) + 1] ?? ABSENT;
    if (state === ABSENT) continue;
    const from = groupAt(path, 3, step);
    const to = Math.min(from + 3, path.length - 3);
    const done = to === from ? 0 : (step - path[from]) / (path[to] - path[from]);
    const along = (axis) => (path[from + axis] + (path[to + axis] - path[from + axis]) * done) / 10;
    nodes.set(Number(id), { x: along(1), y: along(2), state });
  }
  return nodes;
}

/** The scenario's area if the nodes roughly fill it. A trace may lie anywhere, at any size. */
function extent() {
  const box = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
  const include = (numbers, first, width) => {
    for (let i = first; i < numbers.length; i += width) {
      box.left = Math.min(box.left, numbers[i] / 10);
      box.right = Math.max(box.right, numbers[i] / 10);
      box.bottom = Math.min(box.bottom, numbers[i + 1] / 10);
      box.top = Math.max(box.top, numbers[i + 1] / 10);
    }
  };
  for (const [path] of Object.values(run.nodes)) include(path, 1, 3);
  if (run.map) include(run.map.corners, 0, 2);
  const inside = box.left >= 0 && box.bottom >= 0 && box.right <= run.width && box.top <= run.height;
  const fills = box.right - box.left > run.width * 0.7 || box.top - box.bottom > run.height * 0.7;
  if (!run.links && !run.map && inside && (fills || run.torus || box.left > box.right)) {
    return { left: 0, right: run.width, bottom: 0, top: run.height };
  }
  const rim = Math.max(1, (box.right - box.left) / 20, (box.top - box.bottom) / 20);
  return { left: box.left - rim, right: box.right + rim, bottom: box.bottom - rim, top: box.top + rim };
}

/** Clears a canvas, and gives a pen that draws sharply in CSS pixels. */
function penFor(canvas) {
  canvas.width = canvas.clientWidth * devicePixelRatio;
  canvas.height = canvas.clientHeight * devicePixelRatio;
  const pen = canvas.getContext("2d");
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.font = "11px system-ui, sans-serif";
  return pen;
}

function drawNode(pen, x, y, radius, state) {
  const [, colour, shape] = run.states[state];
  pen.beginPath();
  if (shape === 0) {
    pen.arc(x, y, radius, 0, 2 * Math.PI);
  } else if (shape === 1) {
    pen.rect(x - radius, y - radius, 2 * radius, 2 * radius);
  } else {
    pen.moveTo(x, y - radius);
    pen.lineTo(x + radius, y + radius);
    pen.lineTo(x - radius, y + radius);
  }
  pen.fillStyle = colour;
  pen.fill();
}

/** The map as a picture of the ground, which is drawn again only when its size changes. */
function pictureOfMap(width, height) {
  const [across, down] = [width, height].map((side) => Math.max(1, Math.round(side * devicePixelRatio)));
  if (mapPicture.width === across && mapPicture.height === down) return mapPicture;
  [mapPicture.width, mapPicture.height] = [across, down];
  const pen = mapPicture.getContext("2d");
  const scale = across / (world.right - world.left);
  const trace = (numbers) => {
    for (let i = 0; i < numbers.length; i += 2) {
      pen[i === 0 ? "moveTo" : "lineTo"]((numbers[i] / 10 - world.left) * scale, (world.top - numbers[i + 1] / 10) * scale);
    }
  };
  pen.fillStyle = "#ddd6cc";
  for (const rings of run.map.buildings) {
    pen.beginPath();
    rings.forEach(trace);
    pen.fill("evenodd");
  }
  pen.beginPath();
  run.map.roads.forEach(trace);
  pen.strokeStyle = "#b4bcc2";
  pen.lineWidth = 1.5 * devicePixelRatio;
  pen.stroke();
  return mapPicture;
}

function drawGround(pen, view) {
  const [left, bottom] = view.at({ x: world.left, y: world.bottom });
  const [right, top] = view.at({ x: world.right, y: world.top });
  pen.fillStyle = "#f6f7f8";
  pen.fillRect(left, top, right - left, bottom - top);
  if (run.map) pen.drawImage(pictureOfMap(right - left, bottom - top), left, top, right - left, bottom - top);
  pen.fillStyle = "#5f6368";
  pen.fillText(`(${Math.round(world.left)} m, ${Math.round(world.bottom)} m)`, left, bottom + 15);
  pen.textAlign = "right";
  pen.fillText(`(${Math.round(world.right)} m, ${Math.round(world.top)} m)`, right, top - 7);
  pen.textAlign = "left";
}

/** On a torus a message takes the short way, over the edge. */
function drawLink(pen, view, from, to) {
  const wrap = (span, size) => (run.torus ? span - size * Math.round(span / size) : span);
  const dx = wrap(to.x - from.x, run.width) / 2;
  const dy = wrap(to.y - from.y, run.height) / 2;
  pen.moveTo(...view.at(from));
  pen.lineTo(...view.at({ x: from.x + dx, y: from.y + dy }));
  pen.moveTo(...view.at(to));
  pen.lineTo(...view.at({ x: to.x - dx, y: to.y - dy }));
}

/** The contacts that hold at some time within the step. */
function drawContacts(pen, view, nodes, index) {
  pen.beginPath();
  for (let i = 0; i < run.links.length; i += 4) {
    const [from, to] = [nodes.get(run.links[i]), nodes.get(run.links[i + 1])];
    if (from && to && run.links[i + 2] <= index && index <= run.links[i + 3]) {
      pen.moveTo(...view.at(from));
      pen.lineTo(...view.at(to));
    }
  }
  pen.strokeStyle = "#9fd3b8";
  pen.lineWidth = 5;
  pen.stroke();
}

function drawMessages(pen, view, nodes, marks, radius) {
  for (const sends of [false, true]) {
    pen.beginPath();
    for (let i = 0; i < marks.length; i += 2) {
      const from = nodes.get(marks[i]);
      const to = nodes.get(marks[i + 1]);
      if (from && sends && marks[i + 1] === NO_RECEIVER) {
        const [x, y] = view.at(from);
        pen.moveTo(x + radius + 3, y);
        pen.arc(x, y, radius + 3, 0, 2 * Math.PI);
      } else if (from && to && !sends) {
        drawLink(pen, view, from, to);
      }
    }
    pen.strokeStyle = sends ? "#202124" : "#7b61c4";
    pen.lineWidth = sends ? 1.5 : 1;
    pen.stroke();
  }
}

/** The receptions of a step that came over switched networks. */
function wiredIn(index) {
  return run.wired ? run.wired[index] : [];
}

function drawMap(nodes, index) {
  const map = byId("map");
  const pen = penFor(map);
  const scale = Math.min(
    (map.clientWidth - 2 * MARGIN) / (world.right - world.left),
    (map.clientHeight - 2 * MARGIN) / (world.top - world.bottom));
  const view = {
    at: ({ x, y }) => [
      map.clientWidth / 2 + (x - (world.left + world.right) / 2) * scale,
      map.clientHeight / 2 - (y - (world.bottom + world.top) / 2) * scale],
  };
  const radius = Math.max(2, Math.min(6, 80 / Math.sqrt(nodes.size)));
  if (run.links) drawContacts(pen, view, nodes, index);
  else drawGround(pen, view);
  for (let age = Math.min(FADING_STEPS - 1, index); age >= 0; age--) {
    pen.globalAlpha = age === 0 ? 0.85 : 0.25 / age;
    drawMessages(pen, view, nodes, run.marks[index - age], radius);
    pen.setLineDash([5, 4]);
    drawMessages(pen, view, nodes, wiredIn(index - age), radius);
    pen.setLineDash([]);
  }
  pen.globalAlpha = 1;
  for (const [id, node] of nodes) {
    const [x, y] = view.at(node);
    drawNode(pen, x, y, radius, node.state);
    if (byId("numbers").checked) {
      pen.fillStyle = "#202124";
      pen.fillText(id, x + radius + 4, y - radius);
    }
  }
}

/** Messages sent over time. The warm-up is shaded. */
function drawActivity() {
  const strip = byId("activity");
  const pen = penFor(strip);
  const [width, height] = [strip.clientWidth, strip.clientHeight];
  const most = Math.max(1, ...run.sent);
  pen.fillStyle = "#eceef0";
  pen.fillRect(0, 0, (width * run.warmup) / run.duration, height);
  pen.fillStyle = "#7b61c4";
  run.sent.forEach((count, index) => {
    const bar = (height * count) / most;
    pen.fillRect((width * index * run.step) / run.duration, height - bar, Math.max(1, width / steps), bar);
  });
}

function show(time) {
  now = Math.max(0, Math.min(run.duration, time));
  const step = now / run.step + 1e-9;
  const index = Math.min(steps - 1, Math.floor(step));
  const nodes = nodesAt(step);
  drawMap(nodes, index);
  const counts = run.states.map(() => 0);
  nodes.forEach((node) => counts[node.state]++);
  legendCounts.forEach((cell, state) => (cell.textContent = counts[state]));
  const all = run.sent[index] + run.received[index];
  const drawn = (run.marks[index].length + wiredIn(index).length) / 2;
  byId("sent").textContent = run.sent[index];
  byId("received").textContent = run.received[index];
  byId("thinned").textContent = drawn < all ? `The first ${drawn} of these ${all} are drawn.` : "";
  byId("time").value = now;
  byId("clock").textContent = `${now.toFixed(decimals)} s of ${run.duration} s`;
}

function animate(wallTime) {
  if (playing) {
    // A hidden tab gets no frames, and should not skip ahead when it is back.
    const elapsed = Math.min(0.25, (wallTime - lastFrame) / 1000);
    show(now + elapsed * Number(byId("speed").value));
    if (now >= run.duration) setPlaying(false);
  }
  lastFrame = wallTime;
  requestAnimationFrame(animate);
}

function setPlaying(on) {
  playing = on;
  byId("play").textContent = on ? "Pause" : "Play";
  if (on && now >= run.duration) show(0);
}

function buildLegend() {
  const used = new Set(Object.values(run.nodes).flatMap(([, states]) => states.filter((_, i) => i % 2)));
  run.states.forEach(([label], state) => {
    if (!used.has(state)) return;
    const [row, swatch, name, count] = ["li", "canvas", "span", "span"].map((tag) => document.createElement(tag));
    swatch.style.height = "16px";
    name.className = "label";
    name.textContent = label || "no state";
    row.append(swatch, name, count);
    byId("legend").append(row);
    drawNode(penFor(swatch), 8, 8, 6, state);
    legendCounts[state] = count;
  });
}

function onKey(event) {
  const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (direction && event.target !== byId("speed")) {
    setPlaying(false);
    show((Math.round(now / run.step) + direction) * run.step);
    event.preventDefault();
  } else if (event.key === " " && [document.body, byId("time")].includes(event.target)) {
    setPlaying(!playing);
    event.preventDefault();
  }
}

document.title = `${run.title} - Hearsay replay`;
byId("title").textContent = run.title;
byId("facts").textContent =
  run.links
  ? `Green lines are the trace's contacts; the circle is no place. A step is ${run.step} s.`
  : `${run.networks} Places and states are sampled every ${run.step} s.`;
byId("time").max = run.duration;
for (const stepsPerSecond of [1, 5, 20, 100]) {
  const speed = Number((stepsPerSecond * run.step).toPrecision(3));
  byId("speed").add(new Option(`${speed}×`, speed, false, stepsPerSecond === 20));
}
byId("play").addEventListener("click", () => setPlaying(!playing));
byId("time").addEventListener("input", (event) => show(Number(event.target.value)));
byId("numbers").addEventListener("change", () => show(now));
addEventListener("keydown", onKey);
addEventListener("resize", () => {
  drawActivity();
  show(now);
});
buildLegend();
drawActivity();
show(0);
requestAnimationFrame(animate);
