// Files as surveyors, engineers and scripts write them. Each is read rightly or refused.

#include <boost/test/unit_test.hpp>

#include "tests/formats/reading.hpp"

namespace trade_files {

using namespace exacthull;
using namespace exacthull::formats;
using namespace reading;

const Doubles posts{{10, 10}, {20, 10}, {20, 20}};

std::string refusal_of(std::string_view text) {
  try {
    read_points<Point>(text_source("input", text));
  } catch (const InputError& error) {
    return error.what();
  }
  return "";
}

BOOST_AUTO_TEST_SUITE(trades)

BOOST_AUTO_TEST_CASE(prints_of_r_and_pandas_have_row_labels) {
  warns("\"x\" \"y\" \"z\"\n\"1\" 10 10 5\n\"2\" 20 10 5\n\"3\" 20 20 5\n", posts, {"--3d"});
  gives("\"\",\"x\",\"y\"\n\"1\",10,10\n\"2\",20,10\n\"3\",20,20\n", posts);
  gives("    x   y\n0  10  10\n1  20  10\n2  20  20\n", posts);
  gives("    0   1\n0  10  10\n1  20  10\n2  20  20\n", posts, {.columns = "2,3"});
  gives(
      "# A tibble: 3 x 2\n      x     y\n  <dbl> <dbl>\n1    10    10\n2    20    10\n3    20    "
      "20\n",
      posts);
}

BOOST_AUTO_TEST_CASE(matrices_of_matlab_julia_and_opencv) {
  gives("P = [10 10; 20 10; 20 20];\n", posts);
  gives("[10, 10;\n 20, 10;\n 20, 20]\n", posts);
  gives("3×2 Matrix{Int64}:\n 10  10\n 20  10\n 20  20\n", posts);
  gives(
      "%YAML:1.0\n---\npoints: !!opencv-matrix\n   rows: 3\n   cols: 2\n   dt: f\n"
      "   data: [ 10., 10., 20., 10., 20., 20. ]\n",
      posts);
  refused("[[10, 20, 20, 10], [10, 10, 20, 20]]\n", 1, "transposed");
}

BOOST_AUTO_TEST_CASE(a_count_is_checked_and_a_possible_one_is_named) {
  gives("3\n10 10\n20 10\n20 20\n", posts);
  refused("4\n10 10\n20 10\n20 20\n", 1, "announces 4 points");
  warns("3 2\n1.5 1.5\n2.5 1.5\n2.5 2.5\n", {{3, 2}, {1.5, 1.5}, {2.5, 1.5}, {2.5, 2.5}},
        {"--header"});
  gives("3 9\n2 4\n1 1\n0 0\n", {{3, 9}, {2, 4}, {1, 1}, {0, 0}});
}

BOOST_AUTO_TEST_CASE(tsplib_and_node_files_number_their_points) {
  gives("NAME : posts\nDIMENSION : 3\nNODE_COORD_SECTION\n1 10 10\n2 20 10\n3 20 20\nEOF\n", posts);
  gives("3 2 0 0\n1 10 10\n2 20 10\n3 20 20\n", posts);
  warns("3 2 0 1\n1 10 10 1\n2 20 10 1\n3 20 20 0\n", posts, {"'3 2 0 1'", "node file"});
  refused("NAME : posts\nDIMENSION : 4\nNODE_COORD_SECTION\n1 10 10\n2 20 10\n3 20 20\nEOF\n", 2,
          "announces 4");
}

BOOST_AUTO_TEST_CASE(airfoils) {
  const std::string outline = "\n1.0 0.0\n0.4 0.07\n0.0 0.0\n0.4 -0.03\n";
  const Doubles points{{1, 0}, {0.4, 0.07}, {0, 0}, {0.4, -0.03}};
  gives("NACA 1234" + outline, points);
  gives("QX 1234" + outline, points, {.header = Header::present});
  // Where only the numbers speak for an airfoil, the row that is left out is named.
  warns("QX 1234" + outline, points, {"'QX 1234'", "airfoil"});
  warns("O.5 7.25" + outline, points, {"'O.5 7.25'"});
  warns("CLARK Y" + outline, points, {"'CLARK'"});
  refused("r theta" + outline, 1, "polar");
  warns("O.5 7\n2 2\n0 0\n1 0.1\n0 0\n1 -0.1\n", {{0, 0}, {1, 0.1}, {0, 0}, {1, -0.1}},
        {"'O.5 7'"});
  gives("WING\n 3. 2.\n\n0.0 0.0\n0.4 0.07\n1.0 0.0\n\n0.0 0.0\n0.4 -0.03\n",
        {{0, 0}, {0.4, 0.07}, {1, 0}, {0, 0}, {0.4, -0.03}});
}

BOOST_AUTO_TEST_CASE(a_damaged_first_geometry_is_no_heading) {
  refused("WKT,id\nunknown,1\nPOINT (20 10),2\nPOINT (20 20),3\n", 2, "'unknown' is no WKT");
  refused("unknown,1\nPOINT (20 10),2\nPOINT (20 20),3\n", 1, "'unknown' is no WKT");
}

BOOST_AUTO_TEST_CASE(ros_footprints) {
  gives("footprint: \"[[10, 10], [20, 10], [20, 20]]\"\n", posts);
  gives("local_costmap:\n  width: 3\n  footprint: [[10, 10], [20, 10], [20, 20]]\n  padding: 0.1\n",
        posts);
}

BOOST_AUTO_TEST_CASE(derived_quantities_never_beat_positions) {
  gives("Punkt;Rechtswert;Hochwert;sd_x;sd_y\n1;10;10;0,1;0,2\n2;20;10;0,3;0,2\n3;20;20;0,3;0,5\n",
        posts);
  gives("t,tx,ty,tz,q_x,q_y,q_z,q_w\n1,10,10,0,0.1,0,0,1\n2,20,10,0,0,0.1,0,1\n3,20,20,0,0,0,0,1\n",
        posts, {.axes = Axes::two});
  gives("vel_x,vel_y,pos_x,pos_y\n1,2,10,10\n3,4,20,10\n5,6,20,20\n", posts);
  refused("a,b,err_x,err_y\n10,10,1,2\n20,10,3,4\n", 1, "ambiguous");
  refused("U_x,U_y,U_z,Points_0,Points_1\n1,2,3,10,10\n3,4,5,20,10\n", 1, "ambiguous");
}

BOOST_AUTO_TEST_CASE(names_are_never_lined_up_by_guess) {
  refused("Point ID   E   N   H\n1 10 110 5 OAK\n2 20 110 5 ASH\n", 2, "which name stands over");
  for (const std::string remark : {"columns:", "WGS84", "positions"}) {
    refused("# " + remark + " x y\n10.5 10.5 3\n20.5 10.5 4\n20.5 20.5 2\n", 2,
            "which name stands over");
  }
  gives("# point x y\n1 10 10\n2 20 10\n3 20 20\n", posts);
  gives("# mass x y\n0.5 10 10\n7 20 10\n2 20 20\n", posts);
}

BOOST_AUTO_TEST_CASE(no_columns_are_advised_where_they_may_be_wrong) {
  for (const char* text :
       {"1,5000.1,1000.1,50.1,IP\n2,5000.1,1100.1,50.2,IP\n3,5100.1,1100.1,50.3,FENCE\n",
        "1 10 10\n2 20 10\n3 20 20\n", "10 20 20 10\n10 10 20 20\n"}) {
    const std::string message = refusal_of(text);
    BOOST_TEST(message.find("ambiguous") != message.npos, message);
    BOOST_TEST(message.find("--columns 1") == message.npos, message);
  }
}

BOOST_AUTO_TEST_CASE(latitude_is_y_and_has_its_hemisphere) {
  const Doubles places{{-3.5, -40.1}, {3.4, 40.2}};
  gives("latitud,longitud\n-40.1,-3.5\n40.2,3.4\n", places);
  gives("latitude,N/S,longitude,E/W\n40.1,S,3.5,W\n40.2,N,3.4,E\n", places);
  gives(R"([{"lat": -40.1, "lng": -3.5}, {"longitude": 3.4, "latitude": 40.2}])", places);
}

BOOST_AUTO_TEST_CASE(what_has_two_readings_is_refused) {
  refused(R"({"x":1,"y":2,"polygon":[{"x":0,"y":0},{"x":9,"y":0}]})", 1, "'polygon'");
  refused("{5 1} {38 500.5} {37 700.5}\n{5 2} {38 600.5} {37 700.5}\n{5 3} {38 600.5} {37 800.5}\n",
          0, "tags");
  refused("  0\nSECTION\n  2\nENTITIES\n  0\nPOINT\n", 0, "DXF");
  BOOST_TEST(refusal_of("BOX2D(1,2,3,4)\n") != "");
  BOOST_TEST(refusal_of("c(1,2,3,4)\n") != "");
}

BOOST_AUTO_TEST_CASE(a_foreign_member_does_not_hide_geojson) {
  gives(
      R"({"points": [[7, 7]], "type": "Feature", "geometry": {"type": "Point", "coordinates": [1, 2]}})",
      {{1, 2}});
}

BOOST_AUTO_TEST_CASE(a_cloud_may_have_colours_and_normals_but_nothing_unknown) {
  const auto read = [](std::string_view text) {
    return read_points<Point3>(text_source("input", text), {.axes = Axes::three}).points;
  };
  const std::vector<Point3> cloud{{1.5, 2.5, 3.5}, {9, 4, 7}};
  BOOST_TEST((read("1.5 2.5 3.5 255 0 17\n9 4 7 1 2 3\n") == cloud));
  BOOST_TEST((read("1.5 2.5 3.5 0 0.6 0.8\n9 4 7 -1 0 0\n") == cloud));
  BOOST_CHECK_THROW(read("1.5 2.5 3.5 0.5 0.6 0.8\n9 4 7 -1 0 0\n"), InputError);
  BOOST_CHECK_THROW(read("0.1 1.5 2.5 3.5\n0.2 9 4 7\n"), InputError);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace trade_files
