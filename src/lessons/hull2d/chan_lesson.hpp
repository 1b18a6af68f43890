#pragma once

#include <optional>
#include <string>
#include <vector>

#include "hullscope/hull2d/chan.hpp"
#include "lessons/hull2d/caliper_lesson.hpp"
#include "lessons/hull2d/march.hpp"
#include "lessons/hull2d/scan_lesson.hpp"
#include "lessons/hull2d/tangent_lesson.hpp"

namespace hullscope {

inline constexpr Listing planar_chan_listing{"Chan(P)",
                                             "start at the leftmost point\n"
                                             "for t = 1, 2, 3, …\n"
                                             "  guess m and H, by default min(2^(2^t), n)\n"
                                             "  split P into groups of m points\n"
                                             "  find each group's hull\n"
                                             "  repeat at most H times\n"
                                             "    find each group's Tangent from p\n"
                                             "    p ← the most clockwise tangent\n"
                                             "    if p is the start, stop\n"
                                             "  H was too small: try the next t\n"
                                             "return the corners"};

class PlanarChanLesson : public ChanObserver {
 public:
  PlanarChanLesson(const Plane& plane, Story& story, const ChanOptions& options)
      : plane_(plane),
        story_(story),
        options_(options),
        march_(plane, story),
        search_(plane, story),
        calipers_(plane, story) {}

  void started(Index corner) override;
  void round_started(int round, Index group_size, Index step_limit) override;
  void points_split(std::span<const Index> points, Index group_size) override;
  void group_started(Index group, std::span<const Index> members) override;
  void hulls_split(Index parts) override;
  void merge_started(Index first, Index second) override;
  void merged(std::span<const Index> hull) override;
  void group_finished(Index group, std::span<const Index> hull) override;
  void groups_finished() override;
  void wrap_started(Index corner) override;
  void tangent_started(Index group) override;
  void tangent_found(Index group, Index corner, Index point, bool best) override;
  void wrapped(Index corner, Index next) override;
  void round_finished(bool complete) override;

  void sorted(std::span<const Index> order, Index repeats) override { scan_->sorted(order, repeats); }
  void chain_started(Chain chain) override { scan_->chain_started(chain); }
  void tested(Index a, Index b, Index c, Turn turn) override { scan_->tested(a, b, c, turn); }
  void popped(Index point) override { scan_->popped(point); }
  void pushed(Index point) override { scan_->pushed(point); }
  void chain_finished(Chain chain, std::span<const Index> corners) override {
    scan_->chain_finished(chain, corners);
  }
  void stopped(const CaliperStop& stop, std::span<const Index> corners) override {
    calipers_.stopped(stop, corners);
  }
  void search_started(Index corner, std::span<const Index> polygon, bool improving) override {
    search_.search_started(corner, polygon, improving);
  }
  void probed(const TangentProbe& probe) override { search_.probed(probe); }
  void walked(Index corner, std::span<const Index> polygon, std::size_t position, bool improving) override {
    search_.walked(corner, polygon, position, improving);
  }

 private:
  struct Group {
    MarkId outline = no_mark;
    std::vector<Index> corners;
  };

  std::string guess_reason(int round) const;
  void paint(const Group& group, Style style);
  void show_best(Index corner);

  const Plane& plane_;
  Story& story_;
  ChanOptions options_;
  March march_;
  TangentLesson search_;
  CaliperLesson calipers_;
  std::optional<ScanLesson> scan_;
  /// This round's groups, and the last round's while they are being merged.
  std::vector<Group> groups_, earlier_;
  std::span<const Index> members_;
  Index parts_ = 1, merging_first_ = 0, merging_second_ = 0;
  std::vector<MarkId> tangents_;
  Index step_limit_ = 0;
  std::size_t guess_step_ = 0;
  Index best_ = no_index;
  std::uint64_t tests_before_round_ = 0, tests_before_wrap_ = 0;
  std::vector<std::uint64_t> failed_costs_;
};

}  // namespace hullscope
