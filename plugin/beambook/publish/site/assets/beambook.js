// Sets a page's equations, draws its diagrams and sorts its schedule. A page can be read without any of this.
(() => {
  "use strict";
  const folder = new URL(".", document.currentScript.src);
  const EQUATIONS_AT_ONCE = 24;

  const once = (work) => {
    let result;
    return () => (result ??= work());
  };
  const pause = () => new Promise((resolve) => setTimeout(resolve));
  const load = (name) =>
    new Promise((onload, onerror) => {
      document.head.append(Object.assign(document.createElement("script"), { src: new URL(name, folder), onload, onerror }));
    });

  // The elements that have not been seen to yet. Instant navigation brings new ones.
  const seen = new WeakSet();
  const fresh = (selector) => [...document.querySelectorAll(selector)].filter((found) => !seen.has(found) && seen.add(found));

  // Instant navigation drops the style elements that a library adds, but not an adopted sheet.
  function keepStyles(selector) {
    const sheet = new CSSStyleSheet();
    const rules = [...document.querySelectorAll(selector)].flatMap((style) => [...(style.sheet?.cssRules ?? [])]);
    sheet.replaceSync(rules.map((rule) => rule.cssText).join("\n"));
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  }

  // Equations

  // MathJax would obey the menu settings that another site of this origin has saved, and ask for files that we lack.
  function startWithoutSavedSettings() {
    MathJax._.ui.menu.Menu.Menu.MENU_STORAGE = "beambook-no-menu-settings";
    MathJax.startup.defaultReady();
  }

  const mathJax = once(async () => {
    if (!window.MathJax?.startup?.promise) {
      window.MathJax = {
        startup: { typeset: false, ready: startWithoutSavedSettings },
        options: { enableMenu: false },
        svg: { fontCache: "local" },
      };
      await load("tex-svg.js");
    }
    await MathJax.startup.promise;
    await MathJax.typesetPromise([]);
    keepStyles("style[id^=MJX]");
  });

  // An equation that is not set gets its plain text back. A site's own MathJax sets only the class `arithmatex`.
  async function replaceText(equations) {
    const texts = equations.map((equation) => [...equation.childNodes]);
    for (const equation of equations) {
      equation.classList.add("arithmatex");
      equation.textContent = `\\(\\displaystyle ${equation.dataset.tex}\\)`;
    }
    try {
      await MathJax.typesetPromise(equations);
      MathJax.typesetClear(equations);
    } finally {
      equations.forEach((equation, i) => {
        if (equation.querySelector("mjx-container")) equation.classList.add("bb-set");
        else equation.replaceChildren(...texts[i]);
      });
    }
  }

  async function typeset(equations) {
    if (equations.length) await mathJax();
    while (equations[0]?.isConnected) {
      await replaceText(equations.splice(0, EQUATIONS_AT_ONCE));
      await pause();
    }
  }

  // Diagrams

  const plotly = once(async () => {
    await load("plotly.min.js");
    keepStyles("style[id^=plotly]");
  });

  // The figure for one combination, summed from the bounds of each load type.
  function picked({ figure, byType }, pick) {
    const { data, layout } = structuredClone(figure);
    pick?.views.forEach((view, plot) => {
      const [least, most, labels] = data.slice(data.length - 3 * (byType.length - plot));
      const types = Object.entries(pick.factors).filter(([type]) => type in byType[plot]);
      [least, most].forEach((trace, side) => {
        trace.y = trace.y.map((_, i) => types.reduce((sum, [type, factor]) => sum + factor * byType[plot][type][side][i], 0));
      });
      Object.assign(labels, view.labels);
      layout[`yaxis${plot + 2}`].range = view.range;
    });
    return { data, layout };
  }

  let drawn = [];
  async function draw(element) {
    await plotly();
    drawn.filter((plot) => !plot.isConnected).forEach((plot) => Plotly.purge(plot));
    if (!element.isConnected) return;
    const chart = JSON.parse(element.dataset.chart);
    const plot = element.querySelector(".bb-plot");
    const picker = element.querySelector("select");
    drawn = [...drawn.filter((other) => other.isConnected), plot];
    chart.figure.layout.font.family = getComputedStyle(element).fontFamily;
    const show = () => Plotly.react(plot, { ...picked(chart, chart.picks[picker?.selectedIndex - 1]), config: chart.config });
    await show();
    element.classList.add("bb-live");
    if (picker) Object.assign(picker, { disabled: false, onchange: show });
  }

  // The schedule

  const collator = new Intl.Collator("en", { numeric: true });
  const figureOf = (text) => (/^-?[\d,.]+( \/ .*)?$/.test(text) ? parseFloat(text.replaceAll(",", "")) : NaN);
  const compare = (a, b) => figureOf(a) - figureOf(b) || collator.compare(a, b);

  function makeSortable(mark) {
    const table = mark.nextElementSibling.querySelector("table") ?? mark.nextElementSibling;
    const heads = [...table.tHead.rows[0].cells];
    heads.forEach((head, column) => {
      const sort = () => {
        const sense = head.ariaSort === "ascending" ? -1 : 1;
        const key = (row) => row.cells[column].textContent.trim();
        heads.forEach((other) => (other.ariaSort = null));
        head.ariaSort = sense > 0 ? "ascending" : "descending";
        table.tBodies[0].append(...[...table.tBodies[0].rows].sort((a, b) => sense * compare(key(a), key(b))));
      };
      Object.assign(head, { tabIndex: 0, onclick: sort, onkeydown: (event) => event.key === "Enter" && sort() });
    });
  }

  // The engineer's PDFs. A phone's browser has no viewer for a frame, and gets the link alone.
  function showAttachment(link) {
    if (!navigator.pdfViewerEnabled) return;
    const frame = { className: "bb-viewer", src: `${link.href}#view=FitH`, title: link.textContent };
    link.closest("p").after(Object.assign(document.createElement("iframe"), frame));
  }

  // Tells the reader, above `place`, why a part of the page is plainer than it should be.
  const explain = (place, textContent) => (error) => {
    console.warn(textContent, error);
    place.before(Object.assign(document.createElement("p"), { className: "bb-note bb-unloaded", textContent }));
  };

  async function start() {
    fresh(".bb-sortable").forEach(makeSortable);
    fresh(".bb-attachment a").forEach(showAttachment);
    const [equations, charts] = [fresh(".bb-math"), fresh(".bb-chart")];
    if (!document.hidden) await new Promise(requestAnimationFrame).then(pause); // the verdict is painted first
    document.documentElement.classList.add("bb-painted");
    const working = equations[0]?.closest(".bb-step, .bb-outcome");
    await typeset(equations).catch(explain(working, "MathJax did not load, so equations are shown as plain text."));
    for (const chart of charts) await draw(chart).catch(explain(chart, "Plotly did not load, so the diagrams show the envelope alone."));
  }

  // Material announces each page on `document$`, except from a file.
  window.document$?.subscribe(start);
  window.addEventListener("encryptcontent_event", start); // a page with a password has been opened
  window.addEventListener("beambook:page", start); // another script has put in a page
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", start);
  else start();
})();
