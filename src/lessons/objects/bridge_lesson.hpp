#pragma once

#include "lessons/objects/half_figure.hpp"

namespace hullscope::objects {

/// Shows the search for a bridge: the clusters of tiny objects, and their pruning round by round.
/// It leaves the objects discarded.
class BridgeLesson : public BridgeObserver {
 public:
  explicit BridgeLesson(HalfFigure& view) : view_(view), story_(view.story) {}

  void bridge_started(std::span<const Index> objects, const Abscissa& wall) override;
  void clustered(const BridgeSearch& search) override;
  void median_found(const BridgeSearch& search, std::span<const std::size_t> pairs,
                    std::size_t median) override;
  void supported(const Facet& contacts, Touch touch) override;
  void pruned(const BridgeSearch& search) override;
  void bridge_finished(const std::optional<Facet>& bridge) override;

 private:
  HalfFigure& view_;
  Story& story_;
  std::size_t object_count_ = 0, tiny_count_ = 0;
  int round_ = 0;
  Touch touch_ = Touch::left;
  /// The clusters as this round found them, and the marks of their tiny objects in order.
  std::vector<Cluster> clusters_;
  Marks tiny_, bitangents_;
  MarkId unpaired_ = no_mark;
};

}  // namespace hullscope::objects
