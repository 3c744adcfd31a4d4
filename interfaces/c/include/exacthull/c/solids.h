/* A part of <exacthull/exacthull.h>: convex solids, and collision queries between them at poses.
 * docs/collision.md has the promises. */

#ifndef EXACTHULL_C_SOLIDS_H
#define EXACTHULL_C_SOLIDS_H

#include <exacthull/c/types.h>

#ifdef __cplusplus
extern "C" {
#endif

/* NOLINTBEGIN(readability-identifier-naming) */

/* A hull in space, which may be flat or empty. It never changes, so threads may share it. */
typedef struct exacthull_solid exacthull_solid;

/* A rotation, and then a translation. Set at most one of the last three. What is NULL leaves the
 * solid as it is, and so does a pose that is NULL. */
typedef struct exacthull_pose {
  const double* translation;     /* x, y and z. */
  const double* quaternion_wxyz; /* Of any length but zero. */
  const double* quaternion_xyzw;
  const double* matrix; /* Nine numbers, row by row. */
} exacthull_pose;

/* The hull of the points. A call that fails leaves `solid` alone. */
EXACTHULL_API exacthull_status exacthull_solid_create(const exacthull_points_3* points,
                                                      exacthull_solid** solid,
                                                      exacthull_error* error);
/* Exactly the original at that pose. */
EXACTHULL_API exacthull_status exacthull_solid_create_transformed(const exacthull_solid* original,
                                                                  const exacthull_pose* pose,
                                                                  exacthull_solid** solid,
                                                                  exacthull_error* error);
/* Accepts NULL. */
EXACTHULL_API void exacthull_solid_destroy(exacthull_solid* solid);

/* Writes `count`, and the nearest doubles to x, y and z of each corner. `capacity` counts corners.
 * With too little, it writes no corner. */
EXACTHULL_API exacthull_status exacthull_solid_vertices(const exacthull_solid* solid,
                                                        double* vertices, size_t capacity,
                                                        size_t* count, exacthull_error* error);

/* Exact: `answer` is 1 if they have a point in common, and otherwise 0. */
EXACTHULL_API exacthull_status exacthull_solid_intersects(const exacthull_solid* first,
                                                          const exacthull_pose* here,
                                                          const exacthull_solid* second,
                                                          const exacthull_pose* there,
                                                          int32_t* answer, exacthull_error* error);

/* Exact: whether their signed distance is at most `distance`, which may be negative. */
EXACTHULL_API exacthull_status exacthull_solid_within(const exacthull_solid* first,
                                                      const exacthull_pose* here,
                                                      const exacthull_solid* second,
                                                      const exacthull_pose* there, double distance,
                                                      int32_t* answer, exacthull_error* error);

typedef struct exacthull_proximity {
  int32_t found; /* 0 if a solid is empty. All else is then zero. */
  double lower;  /* The signed distance is between these, which have its sign. */
  double upper;
  double first[3]; /* On the solids. second - first is the signed distance times `normal`. */
  double second[3];
  double normal[3];
} exacthull_proximity;

EXACTHULL_API exacthull_status exacthull_solid_proximity(
    const exacthull_solid* first, const exacthull_pose* here, const exacthull_solid* second,
    const exacthull_pose* there, exacthull_proximity* proximity, exacthull_error* error);

typedef struct exacthull_first_contact {
  int32_t found; /* Exact: 0 if they never meet. All else is then zero. */
  double time;   /* Never late, and at most 2^-30 early. */
  double point[3];
  double normal[3];
} exacthull_first_contact;

/* The first solid moves by time * motion, for a time from 0 to 1. */
EXACTHULL_API exacthull_status exacthull_solid_first_contact(
    const exacthull_solid* first, const exacthull_pose* here, const double motion[3],
    const exacthull_solid* second, const exacthull_pose* there, exacthull_first_contact* contact,
    exacthull_error* error);

/* NOLINTEND(readability-identifier-naming) */

#ifdef __cplusplus
}
#endif

#endif
