import { element, setAttribute, setText } from "./dom";
import type { Page } from "./page";

// Links hold a stop's position, so stops are only ever added at the end.
const POINTS = "generate=disk&n=12&h=6&seed=4";
const STOPS: [fields: string, guidance: string][] = [
  [
    `algorithm=pairs&${POINTS}`,
    "An edge has all points on its left. Trying every pair against every point costs n³. Press Play, and watch the count of tests.",
  ],
  [
    `algorithm=jarvis&${POINTS}`,
    "Most of those pairs were hopeless. Each edge starts where the last one ended, so one pass finds it: nh tests.",
  ],
  [
    "algorithm=jarvis&generate=disk&n=16&h=16&seed=1",
    "But when every point is a corner, h = n, and wrapping is quadratic. Each pass forgets all that the last one learned.",
  ],
  [
    "algorithm=graham&generate=disk&n=16&h=16&seed=1",
    "Sorting keeps that knowledge. After it one pass with a stack is enough: n log n, whatever the hull.",
  ],
  [
    "algorithm=graham&mode=race&mode.second=jarvis&mode.third=none&generate=disk&n=400&h=3&seed=1",
    "Yet for a small hull the sort is wasted, and wrapping wins. Each is best somewhere. Can one algorithm have both?",
  ],
  [
    "mode=tangent&data=-14,1;0,0;1.6,-3.7;6,-5.2;10.4,-3.7;12,0;10.4,3.7;6,5.2;1.6,3.7",
    "The missing piece: wrapping need not look at every point of a convex polygon. A binary search finds its tangent.",
  ],
  [
    "algorithm=chan&guess=fixed&group-size=16&step-limit=16&generate=clusters&n=48&seed=5",
    "So scan groups of m points, and wrap around their hulls. If m is about h, both parts cost n log h.",
  ],
  [
    "algorithm=chan&generate=clusters&n=48&seed=5",
    "But h is unknown. Guess it, give up when the guess proves too small, and square it. That is Chan's algorithm.",
  ],
  [
    "algorithm=chan&mode=chart&step=99&data=",
    "Measured: Chan's cost follows log h. It escapes Jarvis's growth, though its constant lets Graham's scan win at most of these sizes.",
  ],
];

export const tourLink = (stop: number) => `#v=1&tour=${stop}&${STOPS[stop - 1]?.[0]}`;

/** Shows the guided tour's bar while the scene is one of its stops. */
export function guideTour(page: Page): void {
  const words = element("p", { "aria-live": "polite" });
  const [back, next] = [element("a", {}, "Back"), element("a", {}, "Next")];
  const leave = element("a", { href: "#" }, "Leave");
  leave.addEventListener("click", () => setAttribute(leave, "href", `#${page.engine.link("tour=0").text}`));
  const bar = element(
    "nav",
    { class: "tour", "aria-label": "Guided tour", hidden: "" },
    words,
    back,
    next,
    leave,
  );
  page.frame.before(bar);
  page.listeners.push(() => {
    const { tour } = page.moment;
    const guidance = STOPS[tour - 1]?.[1];
    bar.hidden = !guidance;
    setText(words, guidance ? `${tour} of ${STOPS.length}. ${guidance}` : "");
    for (const [link, stop] of [
      [back, tour - 1],
      [next, tour + 1],
    ] as const) {
      link.hidden = !STOPS[stop - 1];
      setAttribute(link, "href", tourLink(stop) + page.themeField());
    }
  });
}
