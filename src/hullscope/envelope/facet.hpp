#pragma once

#include <optional>
#include <span>

#include "hullscope/envelope/curves.hpp"

// Finding one facet of an envelope, a piece or a gap, in linear time (Nielsen and Yvinec, section 5).
namespace hullscope::envelopes {

/// A part of an item that may own a facet, and the family that it belongs to where that matters.
struct Member : Fragment {
  Index family = 0;
};

struct FacetObserver {
  virtual ~FacetObserver() = default;
  /// The member lies over the place just right of x. `best`: it hides all earlier ones there.
  virtual void met(const Fragment& /*member*/, const Abscissa& /*x*/, bool /*best*/) {}
  /// The owner just right of x is known, and `facet` is as far as it could reach. It may be a gap.
  virtual void owner_found(const Fragment& /*facet*/, const Abscissa& /*x*/) {}
  /// The rival takes over at one end of what is now the facet.
  virtual void cut(const Fragment& /*facet*/, const Fragment& /*rival*/, Towards /*end*/) {}
};

/// Going from x towards `limit`, where the rival first hides `owner`, if it does before the limit. Every
/// rival hides a gap. O(1).
std::optional<Abscissa> takeover(Curves& curves, Index owner, const Fragment& rival, const Abscissa& x,
                                 const Abscissa& limit, Towards way);

/// The member on top just right of x, cut to `bounds`; or `bounds`, a gap, if there is none.
Fragment top_after(Curves& curves, std::span<const Member> members, const Abscissa& x, const Fragment& bounds,
                   FacetObserver& observer);

/// The facet that begins at `from`, up to `to` at most.
Fragment facet_from(Curves& curves, std::span<const Member> members, const Abscissa& from, const Abscissa& to,
                    FacetObserver& observer);

/// The bridge: the facet just right of a wall, followed both ways as far as `from` and `to`.
Fragment bridge_at(Curves& curves, std::span<const Member> members, const Abscissa& wall,
                   const Abscissa& from, const Abscissa& to, FacetObserver& observer);

/// A gap over the least range of x that holds all the items, of which there must be at least one.
Fragment range_of(Curves& curves, std::span<const Index> items);

}  // namespace hullscope::envelopes
