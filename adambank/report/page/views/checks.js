// The checks that the vintage went through.

const verdictOf = ({ count, tested, blocking }) =>
  count ? (blocking ? "failed" : "warning") : tested ? "passed" : "unused";

/** A check's description states what holds when it passes, so it stands alone only then. */
function outcomeOf({ count, tested, description }) {
  if (!count && tested) return description;
  const aim = el("span", { class: "aside" }, ` It passes if ${description[0].toLowerCase()}${description.slice(1)}`);
  return [count ? `${counted(count, "finding")}.` : "Nothing to test.", aim];
}

function checksView() {
  const { checks } = contents;
  const rows = checks.map((check) => [
    badge(verdictOf(check)),
    el("code", {}, check.name),
    outcomeOf(check),
    check.blocking ? "blocks" : "warns",
    figure(whole(check.tested)),
  ]);
  return [
    el("h1", {}, "Checks"),
    checks.filter((check) => check.count).map(findingsSection),
    section(
      "All checks",
      aside(
        "A check that blocks keeps a vintage from being published. One that warns asks for a look, and may hold the vintage until it is approved. An unused one had nothing to test.",
      ),
      table(["Result", "Check", "What it says", "Kind", figureHead("Figures tested")], rows, "checks"),
    ),
  ];
}

function findingsSection({ name, findings, count }) {
  const rows = (some) => some.map(([message, series, period]) => [series && seriesLink(series), period, message]);
  return section(
    `${counted(count, "finding")} of the check ${name}`,
    folded(findings, 15, (some) => table(["Series", "Period", "Finding"], rows(some), "findings")),
    count > findings.length && aside(`These are the first ${whole(findings.length)} of ${whole(count)}.`),
  );
}
