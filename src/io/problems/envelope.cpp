#include "io/problems/formats.hpp"
#include "io/result_json.hpp"

namespace hullscope {

ProblemFormat envelope_format() {
  return {Problem::envelope, "envelope", "Envelope", "segment", {{"segment", "x1 y1 x2 y2", 4, 4}}, {}};
}

void add_fields(Json& object, const Envelope& envelope) {
  Json& pieces = object["pieces"] = Json::array();
  for (const Piece& piece : envelope.pieces) {
    pieces.push_back({{"index", piece.index}, {"from", piece.from}, {"to", piece.to}});
  }
  object["spikes"] = envelope.spikes;
}

}  // namespace hullscope
