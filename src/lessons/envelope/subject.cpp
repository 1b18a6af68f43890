#include "hullscope/envelope/auto.hpp"
#include "io/problems/envelope_items.hpp"
#include "lessons/catalogue.hpp"
#include "lessons/envelope/editing.hpp"
#include "lessons/envelope/stage.hpp"

namespace hullscope {
namespace envelopes {
namespace {

std::vector<Drawing> draw_graphs(const Input& input) {
  const Sketch sketch(input);
  std::vector<Drawing> drawings;
  drawings.reserve(input.size());
  for (Index item = 0; item < input.size(); ++item) drawings.push_back(sketch.item(item));
  return drawings;
}

std::string conclude_envelope(const Task& task, const Result& result, Story& story) {
  const auto& [pieces, spikes] = std::get<Envelope>(result);
  const Sketch sketch(task.input);
  use_owner_strip(story);
  std::vector<Index> owners;
  for (const Piece& piece : pieces) {
    story.add(sketch.piece(piece, Role::confirmed));
    sketch.list_owner(piece, story);
    owners.push_back(piece.index);
  }
  for (const Index spike : spikes) story.restyle(spike, Role::confirmed);
  story.watch("h", grouped(pieces.size()));
  story.watch("owners", story.names(owners));
  if (!spikes.empty()) story.watch("spikes", story.names(spikes));

  const Index count = task.input.size();
  if (count == 0) return "There are no segments, so the envelope is empty. Drag on the stage to draw some.";
  const std::string& side = task.option("side");
  return text("This is all that shows from {}: the {} envelope, with {}{}.{}",
              side == "upper" ? "above" : "below", side, counted(pieces.size(), "piece"),
              pieces.size() >= 2 * std::size_t{count}
                  ? text(", which is more than 2n − 1 = {}", grouped(2 * count - 1))
                  : "",
              spikes.empty()
                  ? ""
                  : text(" It also has {} of no width, where a vertical or zero-length segment sticks out.",
                         counted(spikes.size(), "spike")));
}

Algorithm auto_entry() {
  return {.problem = Problem::envelope,
          .name = "auto",
          .title = "Result only",
          .bound = "O(n log n)",
          .summary = "The fastest path, with no animation.",
          .options = {side_option()},
          .solve = [](const Task& task) -> Result {
            const Side side = task.option("side") == "lower" ? Side::lower : Side::upper;
            return sifted_envelope(graphs_of(task.input), side, task.counter);
          }};
}

}  // namespace
}  // namespace envelopes

Subject envelope_subject() {
  return {.problem = Problem::envelope,
          .projection = Projection::stretched,
          .item_letter = "s",
          .algorithms = {envelopes::divide_entry(), envelopes::march_entry(), envelopes::hershberger_entry(),
                         envelopes::chan_entry(), envelopes::nielsen_yvinec_entry(), envelopes::auto_entry()},
          .featured = "chan",
          .draw_items = envelopes::draw_graphs,
          .conclude = envelopes::conclude_envelope,
          .tools = envelopes::graph_tools(),
          .handles = envelopes::graph_handles,
          .drag_handle = envelopes::drag_graph_handle,
          .translate = envelopes::translate_graph,
          .extent = envelopes::graph_extent};
}

}  // namespace hullscope
