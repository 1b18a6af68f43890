// What web/library/engine.ts calls. One call is `reserve`, a copy into that memory, one solver, reading the
// reply, and `release`. Solvers read the input where it lies.
#include <emscripten/emscripten.h>

#include <cstddef>
#include <cstdlib>
#include <exception>
#include <new>
#include <span>
#include <string>
#include <vector>

#include "hullscope/hullscope.hpp"

namespace hullscope {
namespace {

enum class Status { solved, invalid_item, out_of_memory, failed };

/// A result's fields, in order. A list is its length among the integers, and then its values.
struct Reply {
  std::vector<Index> integers;
  std::vector<double> numbers;
  std::string message;

  void add(std::span<const Index> list) {
    integers.push_back(static_cast<Index>(list.size()));
    integers.insert(integers.end(), list.begin(), list.end());
  }

  /// Pieces or arcs, as three lists.
  template <class Interval>
  void add_intervals(const std::vector<Interval>& intervals) {
    const auto count = static_cast<Index>(intervals.size());
    integers.push_back(count);
    for (const Interval& interval : intervals) integers.push_back(interval.index);
    integers.insert(integers.end(), {count, count});
    for (const Interval& interval : intervals) numbers.push_back(interval.from);
    for (const Interval& interval : intervals) numbers.push_back(interval.to);
  }

  void add(const Hull2& hull) {
    add(hull.vertices);
    numbers.push_back(hull.area);
  }

  void add(const Hull3& hull) {
    std::vector<Index> starts{0}, corners;
    for (const auto& facet : hull.facets) {
      corners.insert(corners.end(), facet.begin(), facet.end());
      starts.push_back(static_cast<Index>(corners.size()));
    }
    add(hull.vertices);
    add(starts);
    add(corners);
    numbers.insert(numbers.end(), {static_cast<double>(hull.dimension), hull.volume, hull.area});
  }

  void add(const Envelope& envelope) {
    add_intervals(envelope.pieces);
    add(envelope.spikes);
  }

  void add(const ObjectHull& hull) {
    add_intervals(hull.arcs);
    numbers.insert(numbers.end(), {hull.area, hull.perimeter});
  }
};

void* input = nullptr;
std::size_t input_bytes = 0;
Reply reply;

template <class Item, std::size_t width, class Solver>
Status answer(Solver solver) {
  static_assert(sizeof(Item) == width * sizeof(double));
  try {
    reply.add(solver(std::span(static_cast<const Item*>(input), input_bytes / sizeof(Item))));
    return Status::solved;
  } catch (const InvalidItem& error) {
    reply = {.integers = {error.index()}, .message = error.what()};
    return Status::invalid_item;
  } catch (const std::bad_alloc&) {
    return Status::out_of_memory;
  } catch (const std::exception& error) {
    reply.message = error.what();
    return Status::failed;
  }
}

}  // namespace

extern "C" {

/// Room for `count` doubles, which must be fewer than 2^28. Null if memory runs out.
EMSCRIPTEN_KEEPALIVE void* reserve(std::size_t count) {
  input_bytes = count * sizeof(double);
  input = std::malloc(input_bytes + 1);
  return input;
}

EMSCRIPTEN_KEEPALIVE void release() {
  std::free(input);
  input = nullptr;
  reply = {};
}

EMSCRIPTEN_KEEPALIVE const Index* reply_integers() { return reply.integers.data(); }
EMSCRIPTEN_KEEPALIVE const double* reply_numbers() { return reply.numbers.data(); }
EMSCRIPTEN_KEEPALIVE const char* reply_message() { return reply.message.c_str(); }

EMSCRIPTEN_KEEPALIVE Status solve_hull2() {
  return answer<Point2, 2>([](auto points) { return convex_hull(points); });
}

EMSCRIPTEN_KEEPALIVE Status solve_hull3() {
  return answer<Point3, 3>([](auto points) { return convex_hull(points); });
}

EMSCRIPTEN_KEEPALIVE Status solve_upper() {
  return answer<Segment, 4>([](auto segments) { return upper_envelope(segments); });
}

EMSCRIPTEN_KEEPALIVE Status solve_lower() {
  return answer<Segment, 4>([](auto segments) { return lower_envelope(segments); });
}

EMSCRIPTEN_KEEPALIVE Status solve_disks() {
  return answer<Disk, 3>(
      [](auto disks) { return convex_hull(std::vector<ConvexObject>(disks.begin(), disks.end())); });
}
}

}  // namespace hullscope
