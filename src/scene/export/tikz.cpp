#include "scene/export/tikz.hpp"

#include <algorithm>

#include "io/errors.hpp"
#include "io/text.hpp"
#include "io/unicode.hpp"
#include "scene/export/tex_text.hpp"

namespace hullscope {
namespace {

constexpr float points_per_pixel = 0.75F;
constexpr std::size_t most_tikz_marks = 10'000;

// TeX's lengths end at 16,383 pt.
std::string tikz_point(Pixel p) {
  constexpr float farthest = 20'000;
  return text("({:.2f},{:.2f})", std::clamp(p.x, -farthest, farthest), std::clamp(p.y, -farthest, farthest));
}

std::string tikz_rectangle(const Box& box) {
  return text("{} rectangle {}", tikz_point({box.x, box.y}), tikz_point({box.right(), box.bottom()}));
}

class TikzCanvas : public Canvas {
 public:
  void clip(const Box& box) override {
    body += text("\\end{{scope}}\n\\begin{{scope}}\n\\clip {};\n", tikz_rectangle(box));
  }
  void path(std::span<const Pixel> points, bool closed, const Paint& paint) override {
    if (points.empty()) return;
    body += text("\\path[{}]", options(paint, closed));
    // TeX reads a line into a buffer of fixed size.
    for (std::size_t i = 0; i < points.size(); ++i)
      body += (i == 0 ? " " : i % 6 == 0 ? "\n  -- " : " -- ") + tikz_point(points[i]);
    body += closed ? " -- cycle;\n" : ";\n";
  }
  void circle(Pixel centre, float radius, const Paint& paint) override {
    body += text("\\path[{}] {} circle[radius={:.2f}bp];\n", options(paint, true), tikz_point(centre),
                 radius * points_per_pixel);
  }
  void label(Pixel centre, const std::string& words, Colour colour, Colour halo) override {
    const std::string backing =
        halo.alpha > 0 ? text(", fill={}, fill opacity={:.2f}", name_of(halo), 0.75F * halo.alpha) : "";
    body += text("\\node[text={}{}, text opacity={:.2f}] at {} {{{}}};\n", name_of(colour), backing,
                 colour.alpha, tikz_point({centre.x, centre.y + 0.3F * label_size}), tex_text(words));
  }

  std::string name_of(Colour colour) {
    const std::string code = hex_code(colour);
    if (definitions.find(code + '}') == std::string::npos)
      definitions += text("\\definecolor{{c{0}}}{{HTML}}{{{0}}}\n", code);
    return 'c' + code;
  }

  std::string definitions, body;
  std::size_t marks = 0;

 private:
  static std::string hex_code(Colour colour) {
    const auto byte = [](float part) { return std::lround(part * 255); };
    return text("{:02X}{:02X}{:02X}", byte(colour.red), byte(colour.green), byte(colour.blue));
  }

  std::string options(const Paint& paint, bool closed) {
    if (++marks > most_tikz_marks)
      throw InputError(text("the picture has more than {} marks, which is too many for TeX; use SVG",
                            grouped(most_tikz_marks)));
    std::vector<std::string> parts;
    const auto add_colour = [&](std::string_view use, Colour colour) {
      parts.push_back(text("{}={}", use, name_of(colour)));
      if (colour.alpha < 1) parts.push_back(text("{} opacity={:.2f}", use, colour.alpha));
    };
    if (closed && paint.fill.alpha > 0) add_colour("fill", paint.fill);
    if (paint.width > 0 && paint.stroke.alpha > 0) {
      add_colour("draw", paint.stroke);
      parts.push_back(text("line width={:.2f}bp", paint.width * points_per_pixel));
      if (paint.dash > 0)
        parts.push_back(text("dash pattern=on {0:.2f}bp off {0:.2f}bp", paint.dash * points_per_pixel));
    }
    return joined(parts, [](const std::string& part) { return part; });
  }
};

}  // namespace

std::string picture_tikz(const Shot& shot, const std::string& description) {
  TikzCanvas canvas;
  const std::string paper = canvas.name_of(shot.theme.paper);
  draw_picture(shot, canvas);
  return text(R"(% {0}
\documentclass{{article}}
\usepackage[paperwidth={1}bp, paperheight={2}bp, margin=0pt]{{geometry}}
\usepackage{{tikz}}
\pagestyle{{empty}}
\begin{{document}}
\noindent
\begin{{tikzpicture}}[x={3}bp, y=-{3}bp, line join=round, font=\sffamily, every node/.style={{anchor=base, inner sep=0.5bp, rounded corners=2bp}}]
{4}
{5}\useasboundingbox {6};
\fill[{7}] {6};
\begin{{scope}}
{8}\end{{scope}}
\end{{tikzpicture}}
\end{{document}}
)",
              printable(description), shot.box.width * points_per_pixel + 0.25F,
              shot.box.height * points_per_pixel + 0.25F, points_per_pixel, tex_glyph_macro,
              canvas.definitions, tikz_rectangle(shot.box), paper, canvas.body);
}

}  // namespace hullscope
