#pragma once

#include <GLES3/gl3.h>

#include <array>
#include <memory>
#include <span>

#include "app/layout.hpp"

namespace hullscope {

/// Draws a shot's backdrops from GPU buffers, so that panning a million points costs no work here.
/// It must not outlive the context that was current when it was made.
class CrowdLayer {
 public:
  CrowdLayer();

  /// Sends the GPU what it lacks of the backdrops. A large one takes several calls, in separate tasks.
  void upload(std::span<const Backdrop> backdrops);
  bool uploading() const { return fence_ != nullptr; }
  /// Draws into the stage, under whatever ImGui draws next. The upload must have ended.
  void draw(const Shot& shot, const Screen& screen);

 private:
  struct Slot {
    std::weak_ptr<const Crowd> crowd;
    std::weak_ptr<const std::vector<LookId>> looks;
    GLuint buffer = 0, texture = 0;
    std::size_t uploaded = 0;
  };

  /// Tells whether the slot now has them all.
  static bool upload_vertices(Slot& slot, const std::shared_ptr<const Crowd>& crowd);
  static void upload_looks(Slot& slot, const std::shared_ptr<const std::vector<LookId>>& looks);
  void set_palette(const Shot& shot, const Crowd& crowd, const Box& stage, float ratio) const;

  GLuint program_ = 0, vertex_array_ = 0;
  std::array<Slot, 2> slots_;
  /// Follows the last part of an unfinished upload.
  GLsync fence_ = nullptr;
};

}  // namespace hullscope
