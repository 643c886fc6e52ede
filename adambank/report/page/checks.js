// The checks that the vintage went through.

const verdictOf = ({ count, tested, blocking }) =>
  count ? (blocking ? "failed" : "warning") : tested ? "passed" : "unused";

function checksView() {
  const { checks } = contents;
  const rows = checks.map((check) => [
    badge(verdictOf(check)),
    el("code", {}, check.name),
    check.description,
    check.blocking ? "blocks" : "warns",
    figure(whole(check.tested)),
    figure(check.count ? whole(check.count) : ""),
  ]);
  return [
    el("h1", {}, "Checks"),
    aside(
      "A check that blocks keeps a vintage from being published. One that warns only asks for a look. An unused one had nothing to test.",
    ),
    table(["Result", "Check", "What it tests", "Kind", figureHead("Figures"), figureHead("Findings")], rows),
    checks.filter((check) => check.count).map(findingsSection),
  ];
}

function findingsSection({ name, description, findings, count }) {
  const rows = (some) => some.map(([message, series, period]) => [series && seriesLink(series), period, message]);
  return section(
    `Findings of ${name}`,
    aside(description),
    folded(findings, 15, (some) => table(["Series", "Period", "Finding"], rows(some))),
    count > findings.length && aside(`These are the first ${whole(findings.length)} of ${whole(count)}.`),
  );
}
