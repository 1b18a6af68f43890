// The worker's side: it takes one job in chunks, does it, and gives the reply in chunks.
#include <emscripten/bind.h>
#include <emscripten/emscripten.h>

#include "app/job.hpp"
#include "wasm/chunks.hpp"

namespace hullscope {
namespace {

constexpr double progress_interval_ms = 150;

class Workshop {
 public:
  void job_chunk(const std::string& chunk) { receiving_.read_chunk(chunk); }

  emscripten::val file_room(std::size_t size) { return room_in(job_.text, size); }

  void work(const emscripten::val& progress) {
    double reported = 0;
    reply_ = perform(job_, [&](std::uint64_t tests) {
      if (tests > 0 && emscripten_get_now() < reported + progress_interval_ms) return;
      reported = emscripten_get_now();
      progress(static_cast<double>(tests));
    });
    job_ = {};
  }

  emscripten::val reply_chunk() { return next_chunk(sending_, chunk_); }

 private:
  Job job_;
  Reply reply_;
  Archive receiving_{job_, true};
  Archive sending_{reply_, false};
  std::string chunk_;
};

}  // namespace

EMSCRIPTEN_BINDINGS(workshop) {
  emscripten::class_<Workshop>("Workshop")
      .constructor<>()
      .function("jobChunk", &Workshop::job_chunk)
      .function("fileRoom", &Workshop::file_room)
      .function("work", &Workshop::work)
      .function("replyChunk", &Workshop::reply_chunk);
}

}  // namespace hullscope
