// Two topics that come before any algorithm: convexity, and the orientation test.
#include "hullscope/hull2d/monotone.hpp"
#include "hullscope/schemes/merge_sort.hpp"
#include "lessons/modes/topic.hpp"

namespace hullscope {
namespace {

constexpr Listing convexity_listing{"Convex(polygon)",
                                    "walk around it counter-clockwise\n"
                                    "at each corner b, between a and c\n"
                                    "  a left turn keeps ac inside\n"
                                    "  a right turn is a dent: ac is outside\n"
                                    "the hull is what fills the dents"};

// By angle about the mean, which makes a polygon that does not cross itself.
std::vector<Index> star_order(Plane& plane) {
  std::vector<Index> order = sorted_distinct(plane, plane.indices());
  Point2 mean{0, 0};
  for (const Index point : order)
    mean = {mean.x + plane[point].x / order.size(), mean.y + plane[point].y / order.size()};
  merge_sort(order, [&](Index a, Index b) {
    const bool a_right = compare(plane[a], mean) > 0;
    return a_right != (compare(plane[b], mean) > 0) ? a_right
                                                    : orientation(mean, plane[a], plane[b]) == Turn::left;
  });
  return order;
}

std::string tell_convexity(Plane& plane, Story& story) {
  const std::vector<Index> order = star_order(plane);
  std::vector<Spot> outline = spots_of(plane, order);
  outline.push_back(outline.front());
  story.add(draw::path(std::move(outline), Role::working));
  story.step(convexity_listing[0],
             "Join the points into a polygon. Trying every pair of its points is impossible, but it is "
             "enough to look at the turn at each corner.");
  std::vector<Index> dents;
  for (std::size_t i = 0; i < order.size(); ++i) {
    const Index a = order[i], b = order[(i + 1) % order.size()], c = order[(i + 2) % order.size()];
    const Turn turn = plane.turn(a, b, c);
    story.flash(draw::arrow(plane[a], plane[b], Role::current));
    story.flash(draw::arrow(plane[b], plane[c], Role::current));
    story.highlight(b, Role::current);
    if (turn != Turn::right) {
      story.step(convexity_listing[2],
                 "The walk {} at {}, so points on its two edges see each other without leaving the polygon.",
                 turn == Turn::left ? "turns left" : "goes straight on", story.name(b));
      continue;
    }
    dents.push_back(b);
    story.add(draw::segment(plane[a], plane[c], Role::rejected));
    story.restyle(b, Role::rejected);
    story.step(convexity_listing[3],
               "The walk turns right at {}. The segment from {} to {} joins two points of the polygon but "
               "leaves it, so the polygon is not convex.",
               story.name(b), story.name(a), story.name(c));
  }
  const std::vector<Index> hull = convex_hull(plane.points()).vertices;
  story.add(draw::polygon(spots_of(plane, hull), Role::confirmed));
  for (const Index corner : hull) story.restyle(corner, Role::confirmed);
  story.watch("dents", story.names(dents));
  if (dents.empty())
    return "No turn is to the right, so the polygon is convex, and it is its own hull. Drag a corner inwards "
           "to dent it.";
  return text(
      "The polygon has {}. The hull is the smallest convex set that holds it, like a rubber band. Drag the "
      "dents out until the two agree.",
      counted(dents.size(), "dent"));
}

constexpr Listing orientation_listing{"Orientation(a, b, c)",
                                      "u ← b − a, v ← c − a\n"
                                      "d ← u.x · v.y − u.y · v.x\n"
                                      "|d| is the area that u and v span\n"
                                      "return left if d > 0, right if d < 0, else straight"};

std::string tell_orientation(Plane& plane, Story& story) {
  const Point2 a = plane[0], b = plane[1], c = plane[2];
  const Point2 u{b.x - a.x, b.y - a.y}, v{c.x - a.x, c.y - a.y};
  const double determinant = area_determinant<double>(a, b, c);
  for (MarkId point : {0, 1, 2})
    story.put(point, draw::dot(plane[point], Role::working).labelled({"abc"[point]}));
  story.add(draw::arrow(a, b, Role::working).labelled("u"));
  story.add(draw::arrow(a, c, Role::current).labelled("v"));
  story.watch("u", text("({:.4g}, {:.4g})", u.x, u.y));
  story.watch("v", text("({:.4g}, {:.4g})", v.x, v.y));
  story.step(orientation_listing[0],
             "Which way does the path a → b → c turn? Only the differences u and v matter, since moving all "
             "three points changes no turn.");
  story.watch("d", text("{:.6g}", determinant));
  story.step(orientation_listing[1],
             "Their determinant is {:.4g} · {:.4g} − {:.4g} · {:.4g} = {:.6g}. It takes no division, root or "
             "angle, so its sign can be found exactly.",
             u.x, v.y, u.y, v.x, determinant);
  story.add(draw::polygon({a, b, Point2{b.x + v.x, b.y + v.y}, c}, Role::candidate));
  story.add(draw::line(a, b, Role::guide));
  story.step(orientation_listing[2],
             "Its size is the area of this parallelogram. That is zero exactly when c is on the line ab, so "
             "the sign can change only as c crosses the line.");
  for (Index point = 3; point < plane.size(); ++point) {
    const Turn side = plane.turn(0, 1, point);
    story.restyle(
        point, side == Turn::straight ? Style(Role::discarded) : Style::of_group(side == Turn::left ? 1 : 2));
  }
  const Turn turn = plane.turn(0, 1, 2);
  return text(
      "{} Squares are left of the line ab and triangles right of it. Drag c across the line to flip the "
      "sign.",
      turn == Turn::left    ? "d is positive, so the path turns left."
      : turn == Turn::right ? "d is negative, so the path turns right."
                            : "d is zero, so the points are in line.");
}

}  // namespace

Mode convexity_topic() {
  return planar_topic<tell_convexity, 3>(
      "convexity", {.title = "Convexity",
                    .bound = "O(n) for a polygon",
                    .summary = "A set is convex if it holds the whole segment between any two of its points. "
                               "The convex hull is the smallest convex set that holds the input.",
                    .listing = &convexity_listing,
                    .legend = {{Role::input, "point"},
                               {Role::working, "the polygon"},
                               {Role::current, "the turn on test"},
                               {Role::rejected, "a dent"},
                               {Role::confirmed, "the hull"}},
                    .examples = {{"Two dents", {}, "0 2\n3 0\n5 2.2\n9 0.5\n11 4\n8 7\n5.5 4.8\n2 6.5"},
                                 {"Convex", {"disk", 7, 7}}}});
}

Mode orientation_topic() {
  return planar_topic<tell_orientation, 3>(
      "orientation", {.title = "Orientation",
                      .bound = "O(1)",
                      .summary = "Nearly every decision of a planar hull algorithm is one question: is this "
                                 "point left of that line? One determinant answers it.",
                      .listing = &orientation_listing,
                      .legend = {{Role::input, "point"},
                                 {Role::working, "u = b − a"},
                                 {Role::current, "v = c − a"},
                                 {Role::candidate, "area |d|"},
                                 {Role::guide, "the line ab"},
                                 {Role::group, "left, or right"},
                                 {Role::discarded, "on the line"}},
                      .examples = {{"A left turn", {}, "1 1\n6 2\n3 4\n-1 4\n0 -1\n11 3\n7 -1\n10 6\n9 0"},
                                   {"In line", {}, "0 0\n4 2\n6 3\n1 4\n9 0\n10 6"}}});
}

}  // namespace hullscope
