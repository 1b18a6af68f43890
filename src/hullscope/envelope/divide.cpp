#include "hullscope/envelope/divide.hpp"

#include <utility>

namespace hullscope::envelopes {

Profile merge_all(Curves& curves, std::vector<Profile> envelopes, DivideObserver& observer) {
  if (envelopes.empty()) return {};
  observer.merging_started(envelopes);
  while (envelopes.size() > 1) {
    observer.pass_started(envelopes);
    std::vector<Profile> next;
    for (std::size_t pair = 0; 2 * pair + 1 < envelopes.size(); ++pair) {
      const Profile first = std::move(envelopes[2 * pair]);
      const Profile second = std::move(envelopes[2 * pair + 1]);
      observer.merge_started(pair, first, second);
      next.push_back(merge(curves, first, second, observer));
      observer.merge_finished(pair, next.back());
    }
    if (envelopes.size() % 2 == 1) next.push_back(std::move(envelopes.back()));
    envelopes = std::move(next);
    observer.pass_finished(envelopes);
  }
  observer.merging_finished();
  return std::move(envelopes.front());
}

Profile divide(Curves& curves, std::span<const Index> items, DivideObserver& observer) {
  std::vector<Profile> envelopes;
  envelopes.reserve(items.size());
  for (const Index item : items) envelopes.push_back({curves.whole(item)});
  return merge_all(curves, std::move(envelopes), observer);
}

}  // namespace hullscope::envelopes
