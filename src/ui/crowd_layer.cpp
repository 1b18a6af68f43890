#include "ui/crowd_layer.hpp"

#include <algorithm>
#include <utility>

namespace hullscope {
namespace {

constexpr std::size_t vertices_per_upload = 1 << 18;
constexpr int looks_per_row = 4096;

constexpr const char* crowd_vertex_shader = R"(#version 300 es
layout(location = 0) in vec3 position;
layout(location = 1) in uint member;
uniform mat4 to_clip;
uniform highp usampler2D looks;
uniform vec4 colours[16];
uniform float sizes[16];
out vec4 colour;
void main() {
  uint look = texelFetch(looks, ivec2(member & 4095u, member >> 12), 0).r;
  vec4 seen = to_clip * vec4(position, 1.0);
  gl_Position = vec4(seen.xy, 0.0, 1.0);
  gl_PointSize = sizes[look];
  // In space, what is farther is fainter.
  colour = colours[look] * vec4(1.0, 1.0, 1.0, clamp(1.0 + 0.9 * seen.z, 0.2, 1.0));
})";

constexpr const char* crowd_fragment_shader = R"(#version 300 es
precision mediump float;
in vec4 colour;
out vec4 painted;
void main() { painted = colour; })";

void attach_shader(GLuint program, GLenum kind, const char* source) {
  const GLuint shader = glCreateShader(kind);
  glShaderSource(shader, 1, &source, nullptr);
  glCompileShader(shader);
  glAttachShader(program, shader);
}

}  // namespace

CrowdLayer::CrowdLayer() : program_(glCreateProgram()) {
  attach_shader(program_, GL_VERTEX_SHADER, crowd_vertex_shader);
  attach_shader(program_, GL_FRAGMENT_SHADER, crowd_fragment_shader);
  glLinkProgram(program_);
  // Asking for a uniform waits for the link: now, and not once the GPU has frames to finish first.
  glGetUniformLocation(program_, "to_clip");
  glGenVertexArrays(1, &vertex_array_);
  for (Slot& slot : slots_) {
    glGenBuffers(1, &slot.buffer);
    glGenTextures(1, &slot.texture);
  }
}

// The buffer holds the dots, then the lines.
bool CrowdLayer::upload_vertices(Slot& slot, const std::shared_ptr<const Crowd>& crowd) {
  constexpr std::size_t size = sizeof(Crowd::Vertex);
  const std::size_t dots = crowd->dots.size();
  const std::size_t total = dots + crowd->lines.size();
  glBindBuffer(GL_ARRAY_BUFFER, slot.buffer);
  if (slot.crowd.lock() != crowd) {
    glBufferData(GL_ARRAY_BUFFER, total * size, nullptr, GL_STATIC_DRAW);
    slot.crowd = crowd;
    slot.uploaded = 0;
    if (total > vertices_per_upload) return false;
  }
  for (const std::size_t end = std::min(total, slot.uploaded + vertices_per_upload); slot.uploaded < end;) {
    const bool of_dots = slot.uploaded < dots;
    const std::size_t count = (of_dots ? std::min(dots, end) : end) - slot.uploaded;
    glBufferSubData(GL_ARRAY_BUFFER, slot.uploaded * size, count * size,
                    of_dots ? &crowd->dots[slot.uploaded] : &crowd->lines[slot.uploaded - dots]);
    slot.uploaded += count;
  }
  return slot.uploaded == total;
}

void CrowdLayer::upload_looks(Slot& slot, const std::shared_ptr<const std::vector<LookId>>& looks) {
  glBindTexture(GL_TEXTURE_2D, slot.texture);
  if (slot.looks.lock() == looks) return;
  slot.looks = looks;
  std::vector<LookId> rows = *looks;
  rows.resize((rows.size() / looks_per_row + 1) * looks_per_row);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_R8UI, looks_per_row, rows.size() / looks_per_row, 0, GL_RED_INTEGER,
               GL_UNSIGNED_BYTE, rows.data());
}

// Idle members grow faint as they grow dense, so that the picture shows their density and not a blot.
void CrowdLayer::set_palette(const Shot& shot, const Crowd& crowd, const Box& stage, float ratio) const {
  const double zoom = crowd.frame.reach_x / shot.view.reach_x;
  const auto room = static_cast<float>(std::min(
      1e3, stage.width * stage.height * zoom * zoom / (crowd.dots.size() + 8.0 * crowd.lines.size())));
  std::array<Colour, look_count> colours;
  std::array<float, look_count> sizes{};
  for (LookId id = 0; id < look_count; ++id) {
    const Style style = style_of(id);
    const bool idle = style.role <= Role::group;
    const Colour colour = style.role == Role::discarded ? shot.theme.muted : shot.theme.look(style).colour;
    colours[id] = colour.faded(std::clamp(room * (idle ? 0.3F : 3), idle ? 0.06F : 0.5F, 1.0F));
    sizes[id] = ratio * (idle ? std::clamp(std::sqrt(room) / 2, 1.0F, 4.0F) : 3);
  }
  glUniform4fv(glGetUniformLocation(program_, "colours"), look_count, &colours[0].red);
  glUniform1fv(glGetUniformLocation(program_, "sizes"), look_count, sizes.data());
}

// Sending more before the GPU has taken the last part would block until it has.
void CrowdLayer::upload(std::span<const Backdrop> backdrops) {
  if (fence_ != nullptr) {
    GLint status = GL_SIGNALED;
    glGetSynciv(fence_, GL_SYNC_STATUS, 1, nullptr, &status);
    if (status == GL_UNSIGNALED) return;
    glDeleteSync(std::exchange(fence_, nullptr));
  }
  for (std::size_t i = 0; i < backdrops.size(); ++i) {
    if (!upload_vertices(slots_.at(i), backdrops[i].crowd)) {
      fence_ = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
      return glFlush();
    }
    upload_looks(slots_.at(i), backdrops[i].looks);
  }
}

void CrowdLayer::draw(const Shot& shot, const Screen& screen) {
  if (shot.backdrops.empty()) return;
  const Box stage = Panes(shot.timeline, shot.box).stage;
  const Camera camera(shot.view, shot.projection, stage);
  const auto device = [&](float length) { return static_cast<GLint>(std::lround(length * screen.ratio)); };
  glViewport(0, 0, device(screen.width), device(screen.height));
  glEnable(GL_SCISSOR_TEST);
  glScissor(device(stage.x), device(screen.height - stage.bottom()), device(stage.width),
            device(stage.height));
  glEnable(GL_BLEND);
  glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  glUseProgram(program_);
  glBindVertexArray(vertex_array_);
  for (std::size_t i = 0; i < shot.backdrops.size(); ++i) {
    const Crowd& crowd = *shot.backdrops[i].crowd;
    glBindBuffer(GL_ARRAY_BUFFER, slots_[i].buffer);
    glBindTexture(GL_TEXTURE_2D, slots_[i].texture);
    set_palette(shot, crowd, stage, screen.ratio);

    const CrowdMap map(crowd, camera);
    const double depth_unit = map.along_x.length();
    std::array<float, 16> columns{};
    std::size_t at = 0;
    for (const Seen& column : {map.along_x, map.along_y, map.along_z,
                               map.origin - Seen{screen.width / 2, screen.height / 2, map.origin.depth}}) {
      for (const double part :
           {2 * column.x / screen.width, -2 * column.y / screen.height, column.depth / depth_unit, 0.0}) {
        columns[at++] = static_cast<float>(part);
      }
    }
    glUniformMatrix4fv(glGetUniformLocation(program_, "to_clip"), 1, GL_FALSE, columns.data());
    glEnableVertexAttribArray(0);
    glEnableVertexAttribArray(1);
    glVertexAttribPointer(0, 3, GL_FLOAT, GL_FALSE, sizeof(Crowd::Vertex), nullptr);
    // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes an offset as a pointer
    const auto* offset = reinterpret_cast<void*>(offsetof(Crowd::Vertex, member));
    glVertexAttribIPointer(1, 1, GL_UNSIGNED_INT, sizeof(Crowd::Vertex), offset);
    glDrawArrays(GL_POINTS, 0, crowd.dots.size());
    glDrawArrays(GL_LINES, crowd.dots.size(), crowd.lines.size());
  }
  glBindVertexArray(0);
  glDisable(GL_SCISSOR_TEST);
}

}  // namespace hullscope
