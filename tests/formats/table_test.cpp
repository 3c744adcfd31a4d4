#include <algorithm>
#include <bit>
#include <boost/test/unit_test.hpp>

#include "formats/text/limits.hpp"
#include "tests/formats/reading.hpp"

namespace {

using namespace exacthull::formats;
using namespace reading;
using namespace std::string_literals;

const Doubles two{{1.5, 2}, {-3, 4.25}};

/// Characters of the basic plane, in units of `width` bytes.
std::string wide(std::u16string_view text, std::size_t width, std::endian order) {
  std::string bytes;
  for (const char16_t unit : text) {
    std::string code(width, '\0');
    code[0] = static_cast<char>(unit & 0xFFU);
    code[1] = static_cast<char>(unit >> 8U);
    if (order == std::endian::big) std::ranges::reverse(code);
    bytes += code;
  }
  return bytes;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(tables)

BOOST_AUTO_TEST_CASE(every_delimiter_with_every_line_end_header_and_quoting) {
  for (const std::string d : {" ", "\t", ",", ";", "|", ", ", " ; ", "   ", "\u00A0"}) {
    for (const std::string end : {"\n", "\r\n", "\r", "\r\r\n"}) {
      for (const std::string q : {"", "\""}) {
        const auto row = [&](const std::string& a, const std::string& b) {
          return std::string(q).append(a).append(q).append(d).append(q).append(b).append(q);
        };
        const std::string body = row("1.5", "2") + end + row("-3", "4.25");
        gives(body, two);
        gives(row("X", "Y").append(end).append(body).append(end), two);
        gives("\uFEFF" + row("y", "x").append(end).append(body), {{2, 1.5}, {4.25, -3}});
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(nothing_is_an_empty_table) {
  for (const char* text : {"", "\n\n", "\uFEFF", "# none\n", "x,y\n", "id;lon;lat", ",,\n"}) {
    gives(text, {});
  }
}

BOOST_AUTO_TEST_CASE(comments_and_blank_rows) {
  gives("# a\n\n  % b\n1.5 2 # c\n// d\n \t\n-3 4.25 // e\n\x1A", two);
  gives("x,y\n1.5,2 # first, of two\n,\n\"\",\"\"\n#9,9\n-3,4.25\n", two);
  gives("```csv\nx,y\n1.5,2\n-3,4.25\n```\n", two);
  gives("| x | y |\n|:--|---|\n| 1.5 | 2 |\n| -3 | 4.25 |\n", two);
  gives("1.5, 2,\n-3, 4.25", two);
}

BOOST_AUTO_TEST_CASE(a_row_that_looks_like_a_comment_is_not_dropped) {
  const std::string text = "colour,x,y\nred,1.5,2\n#00ff00,-3,4.25\n";
  refused(text, 3, "pass --comments yes or --comments no");
  gives(text, two, {.comments = Comments::absent});
  gives(text, {{1.5, 2}}, {.comments = Comments::present});
  gives("name,x,y\nFlat #4,1.5,2\n# 7,0,0\nhttp://a,-3,4.25\n", two);
  refused("x,y\n1,2\n#N/A,#N/A\n", 3, "'#N/A' is not a number");
  refused("x;y\n1;2\n#WERT!;3\n", 3, "'#WERT!' is not a number");
  refused("x,y\n1,2\n---,---\n", 3, "'---' is not a number");
}

BOOST_AUTO_TEST_CASE(columns_by_name) {
  for (const std::string header :
       {"y,id,x", "LAT,id,Lon", "Latitude (deg),id,Longitude (deg)", "Northing [m],,Easting [m]",
        "N,H,E", "POINT_Y,FID,POINT_X", "decimalLatitude,n,decimalLongitude", "y,#,x",
        "# lat,id,lng", "Y-Coord,x_err,X-Coord"}) {
    gives(header + "\n2,7,1.5\n4.25,8,-3\n", two);
  }
  gives("#,x,y\n1,1.5,2\n2,-3,4.25\n", two);
  gives("# y x\n# saved by a script\n2 1.5\n4.25 -3\n", two);
  gives("# y and x grow together\n1.5 2\n-3 4.25\n", two);
  gives("y (m) x (m)\n2 1.5\n4.25 -3\n", two);
  gives("x_err,y_err,x,y\n0,0,1.5,2\n0,0,-3,4.25\n", two);
  gives("x,y\n1.5,2\n\uFEFFx,y\n-3,4.25\n", two);
  gives("A 1.5 2\nB -3 4.25\n", two);
  gives("x y name\n1.5 2 New York\n-3 4.25\n", two);
}

BOOST_AUTO_TEST_CASE(columns_by_flag) {
  const std::string text = "\"a, b\",c,C,d\n2,0,0,1.5\n4.25,0,0,-3\n";
  gives(text, two, {.columns = "4,1"});
  gives(text, two, {.columns = "D,\"a, b\""});
  gives(text, two, {.columns = "d,1"});
  gives(text, {{0, 1.5}, {0, -3}}, {.columns = "C,d"});
  gives("1.5 2 9\n-3 4.25\n", two, {.columns = "1,2"});
  refused(text, 1, "this row has 'a, b', 'c', 'C', 'd'", {.columns = "u,v"});
  refused("1 2\n", 1, "asks for field 3", {.columns = "1,3"});
  refused(text, 0, "counts from 1", {.columns = "0,1"});
  refused(text, 0, "the same column", {.columns = "2,02"});
  refused(text, 0, "two names or numbers", {.columns = "d"});
}

BOOST_AUTO_TEST_CASE(ambiguous_columns_name_the_flag) {
  refused("1 2 3\n4 5 6\n", 1, "pass --columns");
  refused("id,u,v\n1,2,3\n", 1, "'id', 'u', 'v'; pass --columns");
  refused("x,y,lon,lat\n1,2,3,4\n", 1, "--columns 1,2 ('x', 'y') or --columns 3,4");
  refused("x,y,x\n1,2,3\n", 1, "more than one pair");
  refused("id,x\n1,2\n", 1, "ambiguous");
  refused("1,5,2,5\n", 1, "ambiguous");
  refused("1,5 a2,5\n", 1, "ambiguous");
}

BOOST_AUTO_TEST_CASE(the_attributes_of_a_geometry_are_not_a_point) {
  gives("1,5,POINT (1.5 2)\n", {{1.5, 2}});
  gives("WKT,id\n\"LINESTRING (1.5 2, -3 4.25)\",1\n", two);
  gives("1.5,2,POINT (0 0)\n-3,4.25,POINT (0 0)\n", two, {.columns = "1,2"});
  gives("x,y,WKT\n1.5,2,POINT (0 0)\n-3,4.25,POINT (0 0)\n", two);
  gives("1.5,2,Point (7)\n-3,4.25,Point\n", two);
}

BOOST_AUTO_TEST_CASE(titles) {
  gives("Survey of 12 March 2031\n\nx y\n1.5 2\n-3 4.25\n", two);
  gives("Plot of x and y\nx y\n1.5 2\n-3 4.25\n", two);
  gives("Polygon (north),,\nExported,2031,\nid,x,y\n1,1.5,2\n2,-3,4.25\n", two);
  gives("[Doubles]\nx,y\n1.5,2\n-3,4.25\n", two);
  gives("sep=;\n1,5;2\n-3;4,25\n", two);
  warns("u,v\n1.5,2\n-3,4.25\n", two, {"input:1:", "'u', 'v'", "--header"});
  gives("u,v\n1.5,2\n-3,4.25\n", two, {.header = Header::present});
  warns("u,v\nNA,NA\n1.5,2\n-3,4.25\n", two, {"input:2:"}, {.header = Header::present});
  gives("0,1\n1.5,2\n-3,4.25\n", two, {.header = Header::present});
  refused("x,y\n1,2\n", 1, "'x' is not a number", {.header = Header::absent});
}

BOOST_AUTO_TEST_CASE(a_faulty_first_row_is_not_a_title) {
  refused("1 abc\n2 3\n", 1, "'abc' is not a number; if this row is a heading, pass --header yes");
  refused("1O 2O\n2 3\n", 1, "'1O' is not a number");
  refused("nan nan\n2 3\n", 1, "not a finite number");
  refused("7\n2 3\n", 1, "announces 7 points");
  refused("hello world\n", 1, "'hello' is not a number");
  refused("1,2\ny,x\n3,4\n", 2, "'y' is not a number");
}

BOOST_AUTO_TEST_CASE(faulty_rows) {
  refused("0 0\n\n1 one\n", 3, "'one' is not a number");
  refused("0 0\n1", 2, "cut off");
  refused("lat\n52.5\n", 2, "has 1 field");
  refused("x,y\nm,m\n1,2\n", 2, "if this row continues the header");
  refused("x,y,z\n0,0,0\n1,2", 3, "cut off");
  refused("0 0\n1 1 1\n2 0\n", 2, "has 3 fields between spaces, but line 1 has 2");
  refused("x,y\n1,5,2,5\n", 2, "has 4 fields between commas");
  refused("id x y z\n1 2 3\n", 2, "has 3 fields");
  refused("x\ty\tz\n1\t\t3\n", 2, "y is missing");
  refused("1,2\n3 4\n", 2, "has 1 field between commas");
  refused("x,y\n1,\x1B[2J\xFF\n", 2, R"('\x1b[2J\xff' is not)");
  gives("x,y,note\n1.5,2\n-3,4.25,a,,\n", two);
}

BOOST_AUTO_TEST_CASE(a_row_of_sums_is_not_a_point) {
  refused("name,x,y\na,1,2\nb,3,4\nTotal,4,6\n\n", 4, "a row of sums");
  warns("name,x,y\nTotal,1.5,2\nShell,-3,4.25\n", two, {"input:2:", "is read as a point"});
}

BOOST_AUTO_TEST_CASE(quoted_fields) {
  const std::string text = "n,x,y\n\"a,9,9\r\n\"\"b\"\",8,8\",1.5,2\n\"Big\" 5\",\" -3\",4.25\n";
  gives(text, two);
  const std::vector<std::size_t> lines{2, 4};
  BOOST_TEST(read_points<exacthull::Point>(text_source("input", text)).lines == lines);
  gives("name x y\n\"New York\" 1.5 2\n\"b -3 4.25\n", two);
  gives("n,x,y\n\"" + repeated("long\n", 30000) + "\",1.5,2\nb,-3,4.25\n", two);
  refused("n,x,y\na,1,2\n\"b,3,4\nc,5,6\n", 3, "never closes");
}

BOOST_AUTO_TEST_CASE(decimal_commas_and_thousands) {
  for (const char* text : {"1,5;2\n-3;4,25\n", "1,5 2,0\n-3,0 4,25\n", "x\ty\n1,5\t2\n-3\t425E-2\n",
                           "\"1,5\",2\n-3,\"4,25\"\n", "1,500E0\t2\n-3\t4,250\n"}) {
    gives(text, two);
  }
  gives("1.234,5;1 000\n2.000;1\u202F234\u202F567\n", {{1234.5, 1000}, {2000, 1234567}});
  gives("\"1,234.5\",\"2,000\"\n1'000,0\n", {{1234.5, 2000}, {1000, 0}});
  refused("1.5 2\n1,5 3\n", 2, "whose decimal mark is a point");
  refused("1,5;2\n1.234;3\n", 2, "pass --decimal comma");
  refused("1 100\t200\n", 1, "ambiguous");

  const std::string doubtful = "1,234\t5\n";
  refused(doubtful, 1, "pass --decimal point or --decimal comma");
  gives(doubtful, {{1234, 5}}, {.decimal = DecimalMark::point});
  gives(doubtful, {{1.234, 5}}, {.decimal = DecimalMark::comma});
  refused("950;1.234\n", 1, "whether '1.234' has decimals or a thousands separator");
  gives("950;1.234\n", {{950, 1234}}, {.decimal = DecimalMark::comma});
  warns("9.500;1.234\n", {{9.5, 1.234}}, {"'9.500'", "--decimal"});
  warns("950;1,234\n", {{950, 1.234}}, {"'1,234'", "--decimal"});
  gives("1.234 5\n", {{1.234, 5}});
  gives("1,5 2,5\n", {{1, 5}}, {.columns = "1,3", .delimiter = Delimiter::comma});
}

BOOST_AUTO_TEST_CASE(rows_far_below_the_sample_follow_the_same_rules) {
  constexpr std::size_t rows = 14000;
  const std::string whole_numbers = repeated("10;20\r\n", rows);
  Doubles expected(rows, {10, 20});
  expected.insert(expected.end(), two.begin(), two.end());
  gives(whole_numbers + "1,5;2\n# note\n-3;4,25", expected);
  refused(whole_numbers + "1,5;2\n1.5;2\n", rows + 2, "whose decimal mark is a comma");
  refused(whole_numbers + "1;2;3\n", rows + 1, "has 3 fields");
}

BOOST_AUTO_TEST_CASE(encodings) {
  const std::u16string text = u"Ort\tx\ty\r\nK\u00F6ln\t1,5\t2\r\n\u6771\u4EAC\t\u22123\t4,25\r\n";
  for (const std::size_t width : {2U, 4U}) {
    for (const std::endian order : {std::endian::little, std::endian::big}) {
      gives(wide(u"\uFEFF" + text, width, order), two);
      gives(wide(text, width, order), two);
    }
  }
  const std::string utf16 = wide(u"\uFEFF1 2\r\n3 4", 2, std::endian::little);
  refused(utf16 + "5", 2, "cut off inside a UTF-16LE character");
  refused(utf16 + "\x00\xDC\n\x00"s, 2, "begins as UTF-16LE");
  gives("Stra\xDF\x65;x;y\nK\xF6ln;1,5\xA0;2\n\x95\x5C\x8E\xA6;-3;4,25\n", two);
  gives("n,x,y\na\0b,1.5,2\nc,-3,4.25\n"s, two);
}

BOOST_AUTO_TEST_CASE(other_kinds_of_file_are_named) {
  refused("PK\x03\x04....", 0, "save the sheet as CSV");
  refused("\x1F\x8B\x08", 0, "gzip");
  refused("\x7F\x45LF\2\1\1\0\0\0\0\0\0"s, 0, "not text");
  refused("<?xml version=\"1.0\"?>\n<kml/>", 0, "XML");
  refused("0101000000000000000000F03F0000000000000040\n", 0, "WKB");
}

BOOST_AUTO_TEST_CASE(limits_on_rows) {
  const std::string header = "x,y,note\n";
  const std::string longest = "1,2," + std::string(limits::line - 4, 'a');
  BOOST_TEST(read_points<exacthull::Point>(text_source("input", header + longest)).lines.at(0) ==
             2U);
  refused(header + longest + "a\n", 2, "longer than the limit of 16 MiB");
  gives("x,y\n1,2" + std::string(limits::columns - 2, ','), {{1, 2}});
  refused("x,y\n1,2" + std::string(limits::columns - 1, ','), 2, "limit of 100000 fields");
}

BOOST_AUTO_TEST_SUITE_END()
