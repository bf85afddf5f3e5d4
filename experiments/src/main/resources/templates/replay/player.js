const legendCounts = [];
let now = 0;
let playing = false;
let lastFrame = 0;

function show(time) {
  now = Math.max(0, Math.min(run.duration, time));
  const step = now / run.step + 1e-9;
  const index = Math.min(steps - 1, Math.floor(step));
  const nodes = nodesAt(step);
  drawMap(nodes, index);
  const counts = run.states.map(() => 0);
  nodes.forEach((node) => counts[node.state]++);
  legendCounts.forEach((cell, state) => (cell.textContent = counts[state]));
  const [sent, received] = [countIn(index, "sent"), countIn(index, "received")];
  const [all, drawn] = [sent + received, marksIn(index).length];
  byId("sent").textContent = sent;
  byId("received").textContent = received;
  inspect(nodes, now);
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
  if (direction && event.target.tagName !== "SELECT") {
    setPlaying(false);
    show((Math.round(now / run.step) + direction) * run.step);
    event.preventDefault();
  } else if (event.key === " " && [document.body, byId("time")].includes(event.target)) {
    setPlaying(!playing);
    event.preventDefault();
  }
}

/** Keeps the place under this pixel where it is. */
function zoomBy(factor, across = byId("map").clientWidth / 2, down = byId("map").clientHeight / 2) {
  const before = currentView().placeAt(across, down);
  camera.zoom = Math.max(1, Math.min(MOST_ZOOM, camera.zoom * factor));
  const after = currentView().placeAt(across, down);
  camera.x += before.x - after.x;
  camera.y += before.y - after.y;
  if (camera.zoom === 1) showAll();
  else show(now);
}

function showAll() {
  Object.assign(camera, { x: (world.left + world.right) / 2, y: (world.bottom + world.top) / 2, zoom: 1 });
  show(now);
}

/** A drag moves the map, and a click selects the nearest node. */
function followPointer(map) {
  const CLICK_PIXELS = 14;
  let dragged = 0;
  map.addEventListener("pointerdown", () => (dragged = 0));
  map.addEventListener("pointermove", (event) => {
    if (event.buttons !== 1) return;
    dragged += Math.hypot(event.movementX, event.movementY);
    camera.x -= event.movementX / currentView().scale;
    camera.y += event.movementY / currentView().scale;
    show(now);
  });
  map.addEventListener("click", (event) => {
    if (dragged > CLICK_PIXELS) return;
    const view = currentView();
    let nearest = CLICK_PIXELS;
    selected = null;
    for (const [id, node] of nodesAt(now / run.step + 1e-9)) {
      const [x, y] = view.at(node);
      const distance = Math.hypot(x - event.offsetX, y - event.offsetY);
      if (distance < nearest) [nearest, selected] = [distance, id];
    }
    show(now);
  });
  map.addEventListener("wheel", (event) => {
    event.preventDefault();
    zoomBy(2 ** (-Math.sign(event.deltaY) / 3), event.offsetX, event.offsetY);
  }, { passive: false });
}

function buildFilter(what) {
  [...new Set(kinds.map((kind) => kind[what]))].sort().forEach((name) => byId(what).add(new Option(name, name)));
  byId(what).addEventListener("change", () => {
    drawActivity();
    show(now);
  });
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
["numbers", "lost"].forEach((box) => byId(box).addEventListener("change", () => show(now)));
addEventListener("keydown", onKey);
addEventListener("resize", () => {
  drawActivity();
  show(now);
});
byId("zoom-in").addEventListener("click", () => zoomBy(2));
byId("zoom-out").addEventListener("click", () => zoomBy(0.5));
byId("zoom-all").addEventListener("click", showAll);
followPointer(byId("map"));
["type", "network"].forEach(buildFilter);
buildLegend();
drawActivity();
showAll();
requestAnimationFrame(animate);
