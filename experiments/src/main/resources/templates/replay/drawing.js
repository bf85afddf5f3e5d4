"use strict";
const byId = (id) => document.getElementById(id);
const run = JSON.parse(byId("run").textContent);
const ABSENT = -1;
const NO_RECEIVER = -1;
const MARGIN = 28;
const FADING_STEPS = 4;
const MOST_ZOOM = 200;
const steps = run.marks.length;
const kinds = run.kinds.map(([type, network, wired, sent, received]) => ({ type, network, wired, sent, received }));
const decimals = Math.max(0, -Math.floor(Math.log10(run.step) + 1e-9));
const world = extent();
const mapPicture = document.createElement("canvas");
const camera = { x: 0, y: 0, zoom: 1 };
let pictured = "";
let selected = null;

/** Whether the filters let this kind of message through. */
function isShown(kind) {
  const [type, network] = [byId("type").value, byId("network").value];
  return (!type || kind.type === type) && (!network || kind.network === network);
}

/** How many messages that the filters let through were "sent" or "received" in a step. */
function countIn(index, what) {
  return kinds.filter(isShown).reduce((sum, kind) => sum + kind[what][index], 0);
}

/** The sends and receptions of a step that are drawn. */
function marksIn(index) {
  const shown = kinds.map(isShown);
  const marks = [];
  for (let i = 0; i < run.marks[index].length; i += 3) {
    const [from, to, kind] = run.marks[index].slice(i, i + 3);
    if (shown[kind]) marks.push({ from, to, wired: kinds[kind].wired });
  }
  return marks;
}

/** Turns metres into pixels of the map, and back. */
function currentView() {
  const [width, height] = [byId("map").clientWidth, byId("map").clientHeight];
  const scale = camera.zoom * Math.min(
    (width - 2 * MARGIN) / (world.right - world.left), (height - 2 * MARGIN) / (world.top - world.bottom));
  return {
    width, height, scale,
    at: ({ x, y }) => [width / 2 + (x - camera.x) * scale, height / 2 - (y - camera.y) * scale],
    placeAt: (across, down) => ({ x: camera.x + (across - width / 2) / scale, y: camera.y - (down - height / 2) / scale }),
  };
}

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

/** The map as a picture of the ground, which is drawn again only when the view changes. */
function pictureOfMap(view) {
  const wanted = JSON.stringify([camera, view.width, view.height]);
  if (pictured === wanted) return mapPicture;
  pictured = wanted;
  [mapPicture.width, mapPicture.height] = [view.width, view.height].map((side) => Math.max(1, side * devicePixelRatio));
  const pen = mapPicture.getContext("2d");
  pen.scale(devicePixelRatio, devicePixelRatio);
  const trace = (numbers) => {
    for (let i = 0; i < numbers.length; i += 2) {
      pen[i === 0 ? "moveTo" : "lineTo"](...view.at({ x: numbers[i] / 10, y: numbers[i + 1] / 10 }));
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
  pen.lineWidth = 1.5;
  pen.stroke();
  return mapPicture;
}

function drawGround(pen, view) {
  const [left, bottom] = view.at({ x: world.left, y: world.bottom });
  const [right, top] = view.at({ x: world.right, y: world.top });
  pen.fillStyle = "#f6f7f8";
  pen.fillRect(left, top, right - left, bottom - top);
  if (run.map) {
    pen.save();
    pen.beginPath();
    pen.rect(left, top, right - left, bottom - top);
    pen.clip();
    pen.drawImage(pictureOfMap(view), 0, 0, view.width, view.height);
    pen.restore();
  }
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
    for (const mark of marks) {
      const [from, to] = [nodes.get(mark.from), nodes.get(mark.to)];
      if (from && sends && mark.to === NO_RECEIVER) {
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

function drawMap(nodes, index) {
  const pen = penFor(byId("map"));
  const view = currentView();
  const radius = Math.max(2, Math.min(6, 80 / Math.sqrt(nodes.size)));
  if (run.links) drawContacts(pen, view, nodes, index);
  else drawGround(pen, view);
  for (let age = Math.min(FADING_STEPS - 1, index); age >= 0; age--) {
    pen.globalAlpha = age === 0 ? 0.85 : 0.25 / age;
    const marks = marksIn(index - age);
    const isDashed = (mark) => mark.wired && mark.to !== NO_RECEIVER;
    drawMessages(pen, view, nodes, marks.filter((mark) => !isDashed(mark)), radius);
    pen.setLineDash([5, 4]);
    drawMessages(pen, view, nodes, marks.filter(isDashed), radius);
    pen.setLineDash([]);
  }
  pen.globalAlpha = 1;
  for (const [id, node] of nodes) {
    const [x, y] = view.at(node);
    drawNode(pen, x, y, radius, node.state);
    if (id === selected) {
      pen.strokeStyle = "#d55e00";
      pen.lineWidth = 2;
      pen.strokeRect(x - radius - 6, y - radius - 6, 2 * radius + 12, 2 * radius + 12);
    }
    if (byId("numbers").checked || id === selected) {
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
  const sent = run.marks.map((_, index) => countIn(index, "sent"));
  const most = Math.max(1, ...sent);
  pen.fillStyle = "#eceef0";
  pen.fillRect(0, 0, (width * run.warmup) / run.duration, height);
  pen.fillStyle = "#7b61c4";
  sent.forEach((count, index) => {
    const bar = (height * count) / most;
    pen.fillRect((width * index * run.step) / run.duration, height - bar, Math.max(1, width / steps), bar);
  });
}

