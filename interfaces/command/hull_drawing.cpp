#include "interfaces/command/hull_drawing.hpp"

#include <cmath>

#include "formats/text/number_text.hpp"
#include "interfaces/command/groups.hpp"

namespace exacthull::command {
namespace {

constexpr std::size_t most_labels = 100;

template <class P>
auto drawable(const std::vector<P>& points) {
  constexpr std::size_t axes = kernel::axes_of<P>;
  if constexpr (std::is_same_v<P, kernel::PointIn<axes>>) {
    return points;
  } else {
    std::vector<kernel::PointIn<axes>> nearest;
    nearest.reserve(points.size());
    for (const P& p : points) {
      std::array<double, axes> rounded{};
      std::ranges::transform(kernel::coordinates_of(p), rounded.begin(), &Rational::to_double);
      if (!std::ranges::all_of(rounded, [](double each) { return std::isfinite(each); })) {
        throw Error("the point " + formats::excerpt(formats::to_text(p)) +
                    " is beyond the range of a double, and cannot be drawn");
      }
      nearest.push_back(kernel::point_at<kernel::PointIn<axes>>(rounded));
    }
    return nearest;
  }
}

template <class P>
std::string summary_of(const FileHull<P>& hull) {
  const bool own = hull.indices.size() == hull.vertices.size();
  return formats::counted(hull.point_count, "point") + ", " + (own ? "" : "enclosed by ") +
         std::to_string(hull.vertices.size()) + (own ? " on the convex hull" : " vertices");
}

/// `places` are those of the vertices in the picture.
std::string labelled_svg(pictures::Picture& picture, const std::vector<Point>& places,
                         const std::vector<std::size_t>& indices, Labels labels,
                         const std::string& summary) {
  const bool crowded = labels == Labels::indices && indices.size() > most_labels;
  for (std::size_t i = 0; labels == Labels::indices && !crowded && i < indices.size(); ++i) {
    picture.label(places[i], std::to_string(indices[i]), pictures::Ink::hull);
  }
  picture.caption(summary + (crowded ? ": too many to label" : ""));
  return picture.svg();
}

void gather(DrawnInput& input, const std::vector<Point>& points) {
  if (input.shape == Shape::points) return input.cloud.add(points);
  input.path.insert(input.path.end(), points.begin(), points.end());
}

template <class P>
std::string hull_svg(const DrawnInput& input, const FileHull<P>& hull,
                     const std::vector<Point>& vertices, Labels labels) {
  const std::string summary = summary_of(hull);
  pictures::Picture picture =
      pictures::hull_picture(input.shape == Shape::points ? input.cloud.points() : input.path,
                             vertices, input.shape, {}, summary);
  return labelled_svg(picture, vertices, hull.indices, labels, summary);
}

pictures::Picture backdrop(const DrawnInput& input, const std::vector<Point>& in_view,
                           const std::string& title) {
  pictures::Picture picture(pictures::Viewport(pictures::Box(in_view)), title);
  picture.points(input.shape == Shape::points ? input.cloud.points() : input.path);
  return picture;
}

void draw_group(pictures::Picture& picture, const std::vector<Point>& vertices,
                const formats::Rings& /*faces*/, const std::string& title) {
  picture.polygon(vertices);
  if (!title.empty()) picture.label(vertices.front(), title, pictures::Ink::hull);
}

void gather(DrawnInput& input, const std::vector<Point3>& points) { input.sample.add(points); }

template <class P>
std::string hull_svg(const DrawnInput& input, const FileHull<P>& hull,
                     const std::vector<Point3>& vertices, Labels labels) {
  const std::string summary = summary_of(hull) + ", " + formats::counted(hull.faces.size(), "face");
  pictures::SolidPicture picture = pictures::hull_picture_3(input.sample.points(), vertices,
                                                            hull.faces, {}, summary, input.view);
  if (std::max(hull.point_count, input.faces.size() / 2) <= pictures::Sample::most) {
    picture.silhouette(input.sample.points(), input.faces);
  }
  return labelled_svg(picture, picture.camera().place(vertices), hull.indices, labels, summary);
}

pictures::SolidPicture backdrop(const DrawnInput& input, const std::vector<Point3>& in_view,
                                const std::string& title) {
  pictures::SolidPicture picture(pictures::Camera(in_view, {}, input.view), title);
  picture.points_3(input.sample.points());
  return picture;
}

void draw_group(pictures::SolidPicture& picture, const std::vector<Point3>& vertices,
                const formats::Rings& faces, const std::string& title) {
  picture.solid(vertices, faces);
  if (!title.empty()) picture.label_3(vertices.back(), title, pictures::Ink::hull);
}

}  // namespace

template <class P>
void HullDrawing<P>::add(const std::vector<P>& chunk) {
  gather(input_, drawable(chunk));
}

template <class P>
std::string HullDrawing<P>::svg(const FileHull<P>& hull, Labels labels) const {
  return hull_svg(input_, hull, drawable(hull.vertices), labels);
}

template <class P>
std::string HullDrawing<P>::svg(const formats::Grouping& grouping,
                                const std::vector<FileHull<P>>& hulls) const {
  constexpr std::size_t most_hulls = 10000;
  if (hulls.size() > most_hulls) {
    throw Error("a picture holds " + std::to_string(most_hulls) + " hulls, and there are " +
                std::to_string(hulls.size()));
  }
  std::vector<kernel::PointIn<kernel::axes_of<P>>> all;
  for (const FileHull<P>& hull : hulls) {
    for (const auto& vertex : drawable(hull.vertices)) all.push_back(vertex);
  }
  const std::string summary = formats::counted(hulls.size(), "hull");
  auto picture = backdrop(input_, all, summary);
  for (std::size_t group = 0; group < hulls.size(); ++group) {
    const auto vertices = drawable(hulls[group].vertices);
    if (vertices.empty()) continue;
    const std::string title = hulls.size() <= most_labels ? title_of(grouping, group) : "";
    draw_group(picture, vertices, hulls[group].faces, title);
  }
  picture.caption(summary);
  return picture.svg();
}

template class HullDrawing<Point>;
template class HullDrawing<Point3>;
template class HullDrawing<ExactPoint>;
template class HullDrawing<ExactPoint3>;

}  // namespace exacthull::command
