
/** The library travels packed, which makes the file a third of the size. */
async function unpackLibrary() {
  const packed = Uint8Array.from(atob(document.getElementById("library").textContent), c => c.charCodeAt(0));
  const script = document.createElement("script");
  script.textContent = await new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
  document.head.append(script);
}

const timeCharts = [];
let isZooming = false;

/** Shows the same stretch of time in every chart; no range shows everything. */
async function zoomAll(range) {
  if (isZooming) return;
  isZooming = true;
  await Promise.all(timeCharts.map(chart => Plotly.relayout(chart, range ? { "xaxis.range": [...range] } : { "xaxis.autorange": true })));
  isZooming = false;
}

function addZoomButtons(figure, chart) {
  const day = 864e5;
  const shown = () => chart.layout.xaxis.range.map(text => Date.parse(`${text.replace(" ", "T")}${text.length > 10 ? "" : "T00:00"}Z`));
  const show = (from, length) => zoomAll([from, from + length].map(time => new Date(time).toISOString().slice(0, 19)));
  const span = days => () => { const [from, to] = shown(); show(Math.round(((from + to) / 2 - days * day / 2) / day) * day, days * day); };
  const shift = sign => () => { const [from, to] = shown(); show(from + sign * (to - from), to - from); };
  const nav = document.createElement("nav");
  for (const [text, title, act] of [["‹", "Earlier", shift(-1)], ["Day", "", span(1)], ["Week", "", span(7)], ["Month", "", span(30)], ["All", "", () => zoomAll()], ["›", "Later", shift(1)]]) {
    nav.append(Object.assign(document.createElement("button"), { textContent: text, title, onclick: act }));
  }
  figure.querySelector("figcaption").append(nav);
}

unpackLibrary().then(async () => {
  for (const figure of document.querySelectorAll("figure")) {
    const element = figure.querySelector(".chart");
    const chart = JSON.parse(figure.querySelector("script").textContent);
    await drawChart(element, chart);
    if (chart.x.kind === "time") {
      timeCharts.push(element);
      addZoomButtons(figure, element);
      element.on("plotly_relayout", () => zoomAll(element.layout.xaxis.autorange ? undefined : element.layout.xaxis.range));
    }
  }
  document.body.dataset.drawn = "yes";
});
