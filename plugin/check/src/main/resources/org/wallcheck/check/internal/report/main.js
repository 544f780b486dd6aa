// Starts the views and keeps them in step with the address, which names the chosen element: #e12, or #e12-P1.

const MORE_LINKS = 100;

/** Lists the next elements of a long list. @param {HTMLElement} more */
function listMore(more) {
  const keys = (more.dataset.keys ?? "").split(" ");
  more.before(...keys.splice(0, MORE_LINKS).flatMap((key) => [linkTo(building.parts[Number(key)]), " "]));
  more.dataset.keys = keys.join(" ");
  more.textContent = `and ${keys.length} more`;
  if (!keys.length) more.remove();
}

function start() {
  document.documentElement.classList.add("live");
  showLegend();
  document.querySelectorAll(".step, .assumption em").forEach((step) => step.replaceChildren(...withSubscripts(step.textContent)));
  const model = new ModelView();
  const plan = new PlanView();
  const printAlone = setUpPrinting(model, plan.plans, showMembers());
  showSlabs();
  showFoundations();
  const panel = byId("panel");
  /** @type {Part | undefined} */
  let chosen;
  /** @type {Element | null} */
  let opener = null;

  // An address that names nothing on the page leaves it scrolled where it is.
  const close = () => (location.hash = "#-");
  const unfold = () => panel.querySelectorAll("details").forEach((check) => (check.open = true));

  function followAddress() {
    const [, key, member] = /^#e(\d+)(?:-([\w.]+))?$/.exec(location.hash) ?? [];
    const part = building.parts[Number(key)];
    if (part !== chosen) {
      if (!chosen) opener = document.activeElement;
      chosen = part;
      panel.hidden = !part;
      document.body.classList.toggle("choosing", Boolean(part));
      model.choose(part);
      if (part) {
        const tools = [
          button("Show every formula", unfold),
          button("Print this sheet", () => printAlone(part)),
          button("Close", close),
        ];
        panel.replaceChildren(html("div", { class: "panel-tools" }, tools), sheetOf(part, false));
        panel.scrollTop = 0;
      }
      /** @type {HTMLElement | null} */ (part ? panel : opener)?.focus({ preventScroll: true });
      // A newly chosen wall opens at its elevation, with the member in question first among the calculations.
      const asked = member && panel.querySelector(`[data-member="${member}"]`);
      const first = panel.querySelector(".member");
      if (asked && first && asked !== first) first.before(asked);
    } else if (part && member) {
      panel.querySelector(`[data-member="${member}"]`)?.scrollIntoView();
    }
    plan.choose(part, member);
  }

  addEventListener("hashchange", followAddress);
  addEventListener("keydown", (event) => event.key === "Escape" && chosen && close());
  document.querySelectorAll("main .settings").forEach(makeCopyable);
  document.addEventListener("click", ({ target }) => {
    if (target instanceof HTMLElement && target.matches(".more")) listMore(target);
  });
  followAddress();
}

start();
