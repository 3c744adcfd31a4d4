#pragma once

// All of the compiled library. It includes nothing of CGAL, Boost, GMP or Highway.

#include <exacthull/collision.hpp>
#include <exacthull/constructions.hpp>
#include <exacthull/convex_polygon.hpp>
#include <exacthull/convex_polyhedron.hpp>
#include <exacthull/enclosing.hpp>
#include <exacthull/groups.hpp>
#include <exacthull/hull.hpp>
#include <exacthull/hull_3.hpp>
#include <exacthull/hull_d.hpp>
#include <exacthull/measures.hpp>
#include <exacthull/measures_3.hpp>
#include <exacthull/online.hpp>
#include <exacthull/predicates.hpp>
#include <exacthull/simple.hpp>
#include <exacthull/workspace.hpp>
