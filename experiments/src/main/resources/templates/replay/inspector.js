const LATEST_MESSAGES = 12;
const BROADCAST = -1;
const messages = run.messages.map(([[id, kind, from, to, bytes, receivers], history]) => ({
  id, kind: kinds[kind], from, to, bytes, receivers,
  steps: history.map(([time, event, node, cause]) => ({ time, event, node, cause })),
}));
const allFollowed = messages.length === kinds.reduce((sum, kind) => sum + kind.sent.reduce((a, b) => a + b), 0);

function element(tag, text, className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

/** What became of a message in the end, and whether that is a loss. */
function fateOf(message) {
  const all = (event) => message.steps.filter((step) => step.event === event);
  const after = (step) => `after ${Number(((step.time - message.steps[0].time) * 1000).toPrecision(3))} ms`;
  const relays = all("hop").map((step) => step.node);
  const words = [
    ...(relays.length ? [`passed on by ${relays.join(", ")}`] : []),
    ...all("receive").map((step) => `received ${after(step)}`),
    ...all("broadcast").map(() => `on the air, received by ${message.receivers}`),
    ...all("drop").map((step) => `dropped at node ${step.node} ${after(step)}: ${step.cause}`),
    ...all("send_failed").map(() => "the sender was told"),
    ...all("under_way").map(() => "under way at the end"),
  ];
  return { text: words.join("; "), lost: all("drop").length > 0 };
}

function messageRow(message) {
  const to = message.to === BROADCAST ? "all" : message.to;
  const fate = fateOf(message);
  const row = element("li", "", "message");
  row.append(
    element("div", `#${message.id} ${message.kind.type}, ${message.from} \u2192 ${to}`),
    element("div", `${message.steps[0].time.toFixed(3)} s, ${message.bytes} B on ${message.kind.network}`, "detail"),
    element("div", fate.text, fate.lost ? "fate lost" : "fate"));
  return row;
}

/** Fills the panel of the selected node. */
function inspect(nodes, time) {
  byId("node").hidden = selected === null;
  if (selected === null) return;
  const node = nodes.get(selected);
  byId("node-title").textContent = `Node ${selected}`;
  byId("node-state").textContent =
    node ? `${run.states[node.state][0] || "no state"}, at (${node.x.toFixed(0)} m, ${node.y.toFixed(0)} m)` : "absent";
  const periods = time >= run.duration ? Infinity : Math.floor(time / run.counterPeriod + 1e-9);
  byId("counted").textContent = `Counters at ${Math.min(run.duration, periods * run.counterPeriod).toFixed(decimals)} s`;
  byId("counters").replaceChildren(...Object.entries(run.counters[selected] ?? {}).map(([name, history]) => {
    const row = element("li", "");
    row.append(element("span", name, "label"), element("span", history[groupAt(history, 2, periods - 1) + 1]));
    return row;
  }));
  const isItsOwn = (message) => message.to === selected || message.steps.some((step) => step.node === selected);
  const latest = messages
    .filter((message) => message.steps[0].time <= time && isItsOwn(message) && isShown(message.kind))
    .filter((message) => !byId("lost").checked || fateOf(message).lost)
    .slice(-LATEST_MESSAGES);
  byId("messages").replaceChildren(...latest.reverse().map(messageRow));
  byId("followed").textContent = allFollowed ? "" : "The page follows only some messages. The event log has all.";
}

