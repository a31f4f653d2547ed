
const hasOutput = (state, name) => typeof state[`${name}_reason`] === "string" && state[`${name}_reason`] !== "not fitted";
const hasDigester = state => hasOutput(state, "boiler") || hasOutput(state, "coil_pump") || isNumber(state.substrate_c);

/** From blue at 15 °C through violet to red at 75 °C. */
const waterColour = celsius => isNumber(celsius) ? `color-mix(in oklab, #c4402a ${Math.min(100, Math.max(0, (celsius - 15) / 0.6))}%, #2468ac)` : "gray";

/** Draws the plant as the panel reports it. Which outputs it has tells how it is plumbed. */
function showDiagram(state) {
  const isSolar = hasOutput(state, "pump");
  const isSeries = isSolar && hasDigester(state) && !hasOutput(state, "coil_pump");
  const parts = {
    "collector": isSolar, "pump": isSolar, "series": isSeries, "buffer-solar": isSolar && !isSeries, "buffer-coil": hasOutput(state, "coil_pump"),
    "digester": hasDigester(state), "tank_top": "tank_top_c" in state, "air": "air_c" in state,
  };
  const plant = byId("plant");
  for (const part of plant.querySelectorAll("[data-part]")) {
    part.classList.toggle("absent", !(parts[part.dataset.part] ?? hasOutput(state, part.dataset.part)));
  }
  for (const mover of plant.querySelectorAll("[data-on]")) {
    mover.classList.toggle("on", state[mover.dataset.on] > 0);
  }
  for (const label of plant.querySelectorAll("[data-value]")) {
    const key = label.dataset.value;
    label.textContent = key === "solar_w" && !state[key] ? "" : withUnit(key, state[key]);
    label.classList.toggle("invalid", !isNumber(state[key]) && key !== "soc_pct");
  }

  byId("heat").setAttribute("viewBox", isSolar || parts.digester || parts.air ? "0 0 560 322" : "-28 106 560 216");

  const isLight = state.u1_v > 20;
  byId("sun").classList.toggle("on", isLight);
  byId("charging").classList.toggle("on", isLight);
  byId("supplying").classList.toggle("on", state.u2_v > 20);
  byId("tank-low-colour").style.stopColor = waterColour(state.tank_c);
  byId("tank-top-colour").style.stopColor = waterColour(state.tank_top_c ?? state.tank_c);
  byId("target").textContent = `aim ${withUnit("_c", state.substrate_target_c)}`;
  byId("charge").setAttribute("width", isNumber(state.soc_pct) ? 1.16 * Math.min(100, Math.max(0, state.soc_pct)) : 0);
  byId("battery-name").textContent = isNumber(state.soc_uncertainty_pct) ? `Battery ± ${withUnit("_pct", state.soc_uncertainty_pct)}` : "Battery";
  byId("battery").textContent = "battery_voltage_v" in state ? `${withUnit("_v", state.battery_voltage_v)} · ${withUnit("_a", state.battery_current_a)}` : isNumber(state.soc_pct) ? "estimated" : "not known";
  byId("inverter").textContent = `${withUnit("", state.u2_v)} V · ${withUnit("_hz", state.frequency_hz)}`;
  byId("supply").textContent = state.load_shed_on ? "some shed" : state.generator_on ? "generator on" : "";
}
