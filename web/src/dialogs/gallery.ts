import { pageUrl } from "../address";
import { element } from "../dom";
import type { Page } from "../page";
import { tourLink } from "../tour";
import { Dialog } from "./dialog";

const SYNTHETIC_RANGE =
  "geo=1&data=176.9,-17.6;178.4,-18.1;179.3,-16.5;-179.8,-16.8;-178.8,-18.2;178.2,-19.1;179.9,-18.6;177.4,-16.9;179,-17.5;-179.2,-17.3;178.7,-17.2;-179.6,-19.2" +
  "&caption=Synthetic%20records%20of%20an%20invented%20species,%20across%20the%20antimeridian";

/** In the order of a course. Each is an ordinary link. */
const GALLERY: [part: string, entries: [title: string, fields: string][]][] = [
  [
    "Foundations",
    [
      ["What is convex?", "mode=convexity&data=0,2;3,0;5,2.2;9,0.5;11,4;8,7;5.5,4.8;2,6.5"],
      ["The orientation determinant", "mode=orientation&data=1,1;6,2;3,4;-1,4;0,-1;11,3;7,-1;10,6;9,0"],
      ["A species' range, from synthetic data", `algorithm=jarvis&${SYNTHETIC_RANGE}`],
      ["Every pair: the cubic algorithm", "algorithm=pairs&generate=disk&n=8&h=5&seed=1"],
    ],
  ],
  [
    "The classical algorithms",
    [
      ["Jarvis at its best: three corners", "algorithm=jarvis&generate=disk&n=30&h=3&seed=1"],
      ["Jarvis at its worst: all corners", "algorithm=jarvis&generate=disk&n=16&h=16&seed=1"],
      ["Graham's scan", "algorithm=graham&generate=square&n=16&seed=5"],
      ["Predict: pop or keep?", "algorithm=monotone&mode=predict&generate=square&n=9&seed=5"],
      ["Quickhull", "algorithm=quickhull&generate=gaussian&n=40&seed=2"],
      ["Divide and conquer", "algorithm=divide-sorted&generate=disk&n=24&seed=3"],
      ["Degenerate: repeats and points in line", "algorithm=monotone&generate=grid&n=24&seed=3"],
      ["Degenerate: all on one line", "algorithm=jarvis&generate=collinear&n=8&seed=1"],
      ["Rounding loses part of the hull", "algorithm=graham&mode=rounding&generate=near-line&n=8&seed=44"],
      ["Rounding never closes the hull", "algorithm=jarvis&mode=rounding&generate=near-line&n=8&seed=153"],
      ["The lower bound: a hull sorts", "mode=sorting&data="],
    ],
  ],
  [
    "Output sensitivity",
    [
      [
        "The tangent search",
        "mode=tangent&data=-14,1;0,0;0.4,-2;1.6,-3.7;3.6,-4.8;6,-5.2;8.4,-4.8;10.4,-3.7;12,0;10.4,3.7;8.4,4.8;6,5.2;3.6,4.8;1.6,3.7",
      ],
      ["Chan's algorithm", "algorithm=chan&generate=clusters&n=48&seed=5"],
      ["Predict: will this round finish?", "algorithm=chan&mode=predict&generate=clusters&n=32&seed=5"],
      ["A race on a small hull", "algorithm=chan&mode=race&generate=disk&n=300&h=4&seed=1"],
      ["A race on a large hull", "algorithm=chan&mode=race&generate=disk&n=200&h=200&seed=1"],
      ["Where Jarvis, Graham and Chan cross", "algorithm=chan&mode=chart&step=99&data="],
      ["Cost against n, at a fixed h", "algorithm=chan&mode=chart&mode.vary=n&mode.h=4&step=99&data="],
      [
        "What each sequence of guesses costs",
        "algorithm=chan&guess=squaring&mode=chart&mode.n=1024&mode.second=chan:square-exponent&mode.third=chan:doubling&mode.fourth=chan:arithmetic&step=99&data=",
      ],
      [
        "The bridge",
        "mode=bridge&data=0,0;0.5,2.5;1.6,4.6;3.2,6;5,6.4;6.8,5.6;8,3.8;8.6,1;11,0;11.6,3.6;13,6.6;15,8.4;17.2,8.8;19.2,7.6;20.6,5;21.2,1",
      ],
      ["Marriage before conquest", "algorithm=kirkpatrick-seidel&generate=disk&n=24&seed=2"],
      ["The dynamic hull: drag a point", "algorithm=dynamic&step=99999&generate=disk&n=10&seed=2"],
    ],
  ],
  [
    "In space",
    [
      ["Gift wrapping", "algorithm=gift-wrap&generate=ball&n=12&seed=3"],
      ["Predict the next facet", "algorithm=gift-wrap&mode=predict&generate=ball&n=8&seed=3"],
      ["Degenerate: a lattice", "problem=hull3d&algorithm=incremental&generate=grid&n=30&seed=1"],
      ["Chan's algorithm in space", "problem=hull3d&algorithm=chan&generate=clusters&n=32&seed=1"],
    ],
  ],
  [
    "Envelopes and curved objects",
    [
      [
        "Duality: hulls are envelopes",
        "mode=duality&data=-1,-1.6;1.6,-0.6;0.2,0.2;-2,0;0.4,-1.9;2,0.4;0.8,1.8;-1.2,1.4",
      ],
      ["The upper envelope of segments", "algorithm=divide&generate=sticks&n=8&seed=3"],
      ["Predict the next piece", "algorithm=march&mode=predict&generate=sticks&n=8&seed=3"],
      ["A few long segments hide many", "algorithm=nielsen-yvinec&generate=segments&n=60&h=3&seed=1"],
      [
        "Predict the next disk",
        "algorithm=jarvis&mode=predict&problem=objects&data=0,0,2;5,3,1;9,1,2.5;4,-1,1;6,-4,1.5;1,4,0.8",
      ],
      ["2n − 2 arcs from n disks", "algorithm=nielsen-yvinec&generate=most-arcs&n=7&seed=1"],
    ],
  ],
];

export function showGallery(page: Page): void {
  const dialog = new Dialog(page, "Gallery");
  const link = (title: string, href: string) => {
    const anchor = element("a", { href: pageUrl(href.slice(1) + page.themeField()) }, title);
    anchor.addEventListener("click", () => dialog.finish(""));
    return anchor;
  };
  dialog.show(
    element("p", {}, link("Take the guided tour, from the cubic algorithm to Chan's", tourLink(1))),
    ...GALLERY.flatMap(([part, entries]) => [
      element("h3", {}, part),
      element(
        "ul",
        { class: "gallery" },
        ...entries.map(([title, fields]) => element("li", {}, link(title, `#v=1&${fields}`))),
      ),
    ]),
  );
}
