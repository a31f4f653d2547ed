
// Whatever a panel or a user says enters the page as text, never as markup.

const byId = id => document.getElementById(id);
const isNumber = Number.isFinite;
const listOf = value => Array.isArray(value) ? value : [];

function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Builds a list's elements anew only when its keys change, so that what is being typed or dragged is left alone. */
function keepList(parent, keys, build, update = () => {}) {
  const signature = JSON.stringify(keys);
  if (parent.signature !== signature) {
    parent.signature = signature;
    parent.replaceChildren(...keys.map(build));
  }
  keys.forEach((key, i) => update(parent.children[i], key));
}

/** A key's ending gives its unit, and how many decimals are worth showing. */
const units = [["_w_m2", "W/m²", 0], ["_c", "°C", 1], ["_pct", "%", 0], ["_v", "V", 1], ["_a", "A", 1], ["_hz", "Hz", 1], ["_kwh", "kWh", 1], ["_w", "W", 0], ["_ms", "ms", 1]];

function withUnit(key, value) {
  if (!isNumber(value)) return typeof value === "string" ? value : "—";
  const [, unit, decimals] = units.find(([ending]) => key.endsWith(ending)) ?? ["", "", 0];
  return `${(Number(value.toFixed(decimals)) + 0).toFixed(decimals)} ${unit}`.trim();
}

const inWords = name => name.replaceAll("_", " ").replace(/^./, first => first.toUpperCase());

/** Shows [label, text] pairs in a description list. */
function showFacts(list, facts) {
  const texts = new Map(facts);
  keepList(list, [...texts.keys()], label => make("div", {}, make("dt", {}, label), make("dd")), (item, label) => item.lastChild.textContent = texts.get(label));
}

function toast(text, tone) {
  const note = make("div", { className: `card ${tone}` }, text);
  byId("toasts").append(note);
  setTimeout(() => note.remove(), 6000);
}

/** True where the request was taken. */
async function post(path, request) {
  try {
    const response = await fetch(path, { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(request) });
    if (!response.ok) toast(await response.text(), "bad");
    return response.ok;
  } catch {
    toast("The steading command is not running.", "bad");
    return false;
  }
}
