#include "lessons/objects/bridge_lesson.hpp"

namespace hullscope::objects {
namespace {

enum BridgeLine {
  bridge_pair,
  bridge_median = 2,
  bridge_support,
  bridge_across,
  bridge_prune,
  bridge_cluster,
  bridge_arc
};
constexpr Listing bridge_listing{"Bridge(O, wall)",
                                 "pair the objects; cut each pair's hull into tiny objects\n"
                                 "while a cluster has two tiny objects\n"
                                 "  s ← the median slope of the tiny pairs\n"
                                 "  find the supporting line of slope s\n"
                                 "  if it touches on both sides of the wall, return it\n"
                                 "  drop a tiny object from half of the pairs\n"
                                 "  pair again the objects that are left alone\n"
                                 "return the last object's arc at the wall"};

}  // namespace

void BridgeLesson::bridge_started(std::span<const Index> objects, const Abscissa& /*wall*/) {
  story_.begin_phase("Bridge");
  object_count_ = objects.size();
  round_ = 0;
  touch_ = Touch::left;
  if (!story_.recording()) return;
  for (const Index object : objects) view_.figure.restyle(object, Role::discarded);
}

void BridgeLesson::clustered(const BridgeSearch& search) {
  if (!story_.recording()) return;
  story_.remove(tiny_);
  story_.remove(bitangents_);
  story_.remove(unpaired_);
  clusters_ = search.clusters;
  tiny_count_ = 0;
  for (const Cluster& cluster : clusters_) tiny_count_ += cluster.last - cluster.first;
  for (const Cluster& cluster : clusters_) {
    if (tiny_count_ > most_tiny_drawn) break;
    // Its lower object's index keeps a cluster's colour from round to round.
    const Style style =
        Style::of_group(std::min(search.tiny[cluster.first].object, search.tiny[cluster.first + 1].object));
    for (std::size_t i = cluster.first; i < cluster.last; ++i) {
      const Piece& piece = search.tiny[i];
      const Normal& to = i + 1 < cluster.last ? search.tiny[i + 1].from : cluster.to;
      tiny_.push_back(story_.add(view_.tiny_object(piece.object, piece.from, to, style)));
      if (i == cluster.first) continue;
      bitangents_.push_back(story_.add(
          view_.figure.bitangent(search.tiny[i - 1].object, piece.object, view_.sweep(piece.from), style)));
    }
  }
  if (search.unpaired != no_index) {
    unpaired_ = story_.add(view_.tiny_object(search.unpaired, west, east, Role::input));
  }
  story_.watch("tiny objects", grouped(tiny_count_));
  if (round_++ == 0) {
    story_.step(
        bridge_listing[bridge_pair],
        "Pair up the {} objects. Only what is {} an arc of a pair's hull can touch the bridge, so cut those "
        "parts out: {} tiny objects, which vertical lines separate as they would points.",
        grouped(object_count_), view_.under(), grouped(tiny_count_));
  } else {
    story_.step(bridge_listing[bridge_cluster],
                "A tiny object alone has no slope to test, so any that is left alone pairs up again as a "
                "whole object. Round {} has {} "
                "tiny objects in {}.",
                round_, grouped(tiny_count_), counted(clusters_.size(), "cluster"));
  }
}

void BridgeLesson::median_found(const BridgeSearch& search, std::span<const std::size_t> pairs,
                                std::size_t median) {
  if (!story_.recording()) return;
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    if (tiny_.empty() && i != median) continue;
    const Piece& piece = search.tiny[pairs[i]];
    const double sweep = view_.sweep(piece.from);
    const Role role = i == median ? Role::current : Role::working;
    story_.flash(view_.figure.bitangent(search.tiny[pairs[i] - 1].object, piece.object, sweep, role));
    story_.flash(view_.figure.plotted_dot(piece.object, sweep, role));
  }
  const std::string slope = view_.slope(search.tiny[pairs[median]].from);
  if (pairs.size() == 1) {
    story_.step(bridge_listing[bridge_median], "Only one tiny pair is formed, so test its slope, {}.", slope);
    return;
  }
  story_.step(
      bridge_listing[bridge_median],
      "Neighbours in a cluster make {} tiny pairs, each with one bitangent. The median slope is {}: one test "
      "of it will settle half of the pairs.",
      grouped(pairs.size()), slope);
}

void BridgeLesson::supported(const Facet& contacts, Touch touch) {
  if (!story_.recording()) return;
  touch_ = touch;
  const double sweep = view_.sweep(contacts.from);
  view_.figure.flash_support(contacts.first, sweep, Role::candidate);
  story_.flash(draw::dot(view_.figure[contacts.first].contact(sweep, Lean::before), Role::candidate));
  story_.flash(draw::dot(view_.figure[contacts.last].contact(sweep), Role::candidate));
  if (touch == Touch::across) {
    story_.step(
        bridge_listing[bridge_across],
        "Push a line of that slope against the objects in play. It touches on both sides of the wall, so it "
        "carries the bridge.");
    return;
  }
  const bool is_left = touch == Touch::left;
  story_.step(
      bridge_listing[bridge_support],
      "Push a line of that slope against the objects in play. It touches {} to the {} of the wall, so the "
      "hull's slope at the wall is {}.",
      story_.name(is_left ? contacts.last : contacts.first), is_left ? view_.left() : view_.right(),
      is_left ? "smaller" : "greater");
}

void BridgeLesson::pruned(const BridgeSearch& search) {
  if (!story_.recording()) return;
  std::size_t mark = 0;
  std::size_t dropped = 0;
  for (std::size_t cluster = 0; cluster < clusters_.size(); ++cluster) {
    for (std::size_t i = clusters_[cluster].first; i < clusters_[cluster].last; ++i, ++mark) {
      if (i >= search.clusters[cluster].first && i < search.clusters[cluster].last) continue;
      ++dropped;
      if (tiny_.empty()) continue;
      story_.restyle(tiny_[mark], Role::rejected);
      // A tiny object can be a sliver, so a cross marks it too.
      const Normal& to = i + 1 < clusters_[cluster].last ? search.tiny[i + 1].from : clusters_[cluster].to;
      const double middle = (view_.sweep(search.tiny[i].from) + view_.sweep(to)) / 2;
      story_.flash(draw::dot(view_.figure[search.tiny[i].object].contact(middle), Role::rejected));
    }
  }
  const bool is_left = touch_ == Touch::left;
  story_.step(bridge_listing[bridge_prune],
              "In a pair whose slope is at {} the median, the {} tiny object reaches farther at the bridge's "
              "slope. So the {} one cannot touch the bridge: drop {} of {}.",
              is_left ? "least" : "most", is_left ? view_.right() : view_.left(),
              is_left ? view_.left() : view_.right(), grouped(dropped), grouped(tiny_count_));
}

void BridgeLesson::bridge_finished(const std::optional<Facet>& bridge) {
  story_.remove(tiny_);
  story_.remove(bitangents_);
  story_.remove(unpaired_);
  story_.unwatch("tiny objects");
  if (story_.recording() && bridge && !bridge->is_segment) {
    view_.figure.highlight(bridge->first, Role::candidate);
    story_.step(
        bridge_listing[bridge_arc],
        "{} {}, so the bridge is an arc of it. One more pass finds where other objects cut that arc off.",
        touch_ == Touch::across ? "That line lies along an edge of" : "The only object left is",
        story_.name(bridge->first));
  }
  story_.end_phase();
}

}  // namespace hullscope::objects
