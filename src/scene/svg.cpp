#include "scene/svg.hpp"

#include <array>

#include "io/text.hpp"
#include "io/unicode.hpp"

namespace hullscope {
namespace {

std::string svg_colour(std::string_view attribute, Colour colour) {
  if (colour.alpha <= 0) return text(" {}=\"none\"", attribute);
  const auto byte = [](float part) { return std::lround(part * 255); };
  std::string written =
      text(" {}=\"#{:02x}{:02x}{:02x}\"", attribute, byte(colour.red), byte(colour.green), byte(colour.blue));
  return colour.alpha < 1 ? written + text(" {}-opacity=\"{:.2f}\"", attribute, colour.alpha) : written;
}

std::string svg_paint(const Paint& paint) {
  std::string written = svg_colour("fill", paint.fill);
  if (paint.width <= 0) return written;
  written += svg_colour("stroke", paint.stroke) + text(" stroke-width=\"{:.2f}\"", paint.width);
  return paint.dash > 0 ? written + text(" stroke-dasharray=\"{}\"", paint.dash) : written;
}

std::string svg_area(const Box& box) {
  return text(R"(x="{}" y="{}" width="{}" height="{}")", box.x, box.y, box.width, box.height);
}

class SvgCanvas : public Canvas {
 public:
  // A nested <svg> clips without an id, so several pictures can share one HTML page.
  void clip(const Box& box) override {
    body += text("</svg>\n<svg {} viewBox=\"{} {} {} {}\">\n", svg_area(box), box.x, box.y, box.width,
                 box.height);
  }
  void path(std::span<const Pixel> points, bool closed, const Paint& paint) override {
    if (points.empty()) return;
    const auto pair = [](Pixel p) { return text("{:.2f},{:.2f}", p.x, p.y); };
    body += text("<{} points=\"{}\"{}/>\n", closed ? "polygon" : "polyline", joined(points, pair, " "),
                 svg_paint(paint));
  }
  void circle(Pixel centre, float radius, const Paint& paint) override {
    body += text("<circle cx=\"{:.2f}\" cy=\"{:.2f}\" r=\"{:.2f}\"{}/>\n", centre.x, centre.y, radius,
                 svg_paint(paint));
  }
  void label(Pixel centre, const std::string& words, Colour colour, Colour halo) override {
    body += text("<text x=\"{:.2f}\" y=\"{:.2f}\" paint-order=\"stroke\"{}>{}</text>\n", centre.x,
                 centre.y + 0.3F * label_size, svg_paint({colour, halo, 3}), xml_escaped(words));
  }

  std::string body;
};

}  // namespace

std::string xml_escaped(std::string_view words) {
  std::string escaped;
  for (const char letter : printable(words)) {
    escaped += letter == '&'   ? "&amp;"
               : letter == '<' ? "&lt;"
               : letter == '>' ? "&gt;"
                               : std::string(1, letter);
  }
  return escaped;
}

std::string swatch_svg(const Theme& theme, Style style) {
  const Look look = theme.look(style);
  SvgCanvas canvas;
  canvas.path(std::array{Pixel{1, 9}, Pixel{35, 9}}, false, {{}, look.colour, look.width, look.dash});
  draw_marker(canvas, {18, 9}, look, theme.paper);
  return text(R"(<svg width="36" height="18">{}</svg>)", canvas.body);
}

std::string picture_svg(const Shot& shot, const std::string& description) {
  SvgCanvas canvas;
  draw_picture(shot, canvas);
  const Box& box = shot.box;
  return text(
      "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{2}\" height=\"{3}\" viewBox=\"{0} {1} {2} {3}\" "
      "font-family=\"Inter, 'DejaVu Sans', sans-serif\" font-size=\"{4}\" text-anchor=\"middle\" "
      "stroke-linejoin=\"round\">\n<title>{5}</title>\n<rect {6}{7}/>\n<svg>{8}</svg>\n</svg>\n",
      box.x, box.y, box.width, box.height, label_size, xml_escaped(description), svg_area(box),
      svg_colour("fill", shot.theme.paper), canvas.body);
}

}  // namespace hullscope
