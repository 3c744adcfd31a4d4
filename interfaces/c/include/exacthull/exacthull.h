/* The C interface, for C99 and any C++. See docs/linking.md.
 *
 * No function throws or keeps a pointer, and only those named `create` return memory to be freed.
 * Each may be called from many threads at once. Every `options` and `error` argument may be NULL.
 *
 * Later releases may add functions, constants, and members at the end of the structs that begin
 * with `struct_size`. Zero such a struct and set that member to its sizeof: zero is the default of
 * every option. All other structs are final. */

#ifndef EXACTHULL_EXACTHULL_H
#define EXACTHULL_EXACTHULL_H

#include <stddef.h>
#include <stdint.h>

#include <exacthull/c/kernel.h>
#include <exacthull/c/solids.h>
#include <exacthull/c/types.h>

#ifdef __cplusplus
extern "C" {
#endif

/* NOLINTBEGIN(readability-identifier-naming) */

/* Such as "0.3.0". */
EXACTHULL_API const char* exacthull_version(void);

/* ---- The hull ---- */

enum {
  EXACTHULL_AUTO = 0,
  EXACTHULL_GRAHAM = 1,
  EXACTHULL_ANDREW = 2,
  EXACTHULL_AKL_TOUSSAINT = 3,
  EXACTHULL_JARVIS = 4,
  EXACTHULL_QUICKHULL = 5,
  EXACTHULL_CHAN = 6,
  EXACTHULL_MELKMAN = 7,
  EXACTHULL_MCCALLUM_AVIS = 8,
  EXACTHULL_LEE = 9
};

/* Flags. */
enum {
  EXACTHULL_KEEP_COLLINEAR = 1, /* For a hull, and for the canonical form of a claim. */
  EXACTHULL_CLOCKWISE = 2,      /* Likewise. */
  EXACTHULL_ASSUME_SIMPLE = 4,  /* For a hull: skip the check of a polyline or polygon. */
  EXACTHULL_STRICT = 8,         /* For a claim: accept only the canonical form. */
  EXACTHULL_UNORDERED = 16,     /* For a claim: it is a bare set of vertices. */
  EXACTHULL_OUTWARD = 32,       /* For a claim in space: its faces must run counter-clockwise. */
  EXACTHULL_UNORIENTED = 64,    /* For a claim in space: each face may run either way. */
  EXACTHULL_FLOATS = 128        /* For an enclosing hull: every coordinate is a float. */
};

/* Dimensions. */
enum {
  EXACTHULL_EMPTY = 0,
  EXACTHULL_POINT = 1,
  EXACTHULL_SEGMENT = 2,
  EXACTHULL_POLYGON = 3,
  EXACTHULL_POLYHEDRON = 4
};

/* Memory that one thread at a time reuses from hull to hull. */
typedef struct exacthull_workspace exacthull_workspace;

/* NULL when out of memory. */
EXACTHULL_API exacthull_workspace* exacthull_workspace_create(void);
/* Accepts NULL. */
EXACTHULL_API void exacthull_workspace_destroy(exacthull_workspace* workspace);

typedef struct exacthull_options {
  size_t struct_size;
  int32_t algorithm;
  uint32_t flags;
  size_t threads;                 /* The most to use, the caller's included; 0 means 1. */
  exacthull_workspace* workspace; /* Once it is warm, a hull allocates nothing. May be NULL. */
} exacthull_options;

typedef struct exacthull_hull {
  size_t count;
  int32_t dimension;
} exacthull_hull;

/* Writes the hull's indices, counter-clockwise from the point of least x, then least y. A capacity
 * of points->count is always enough. With too little, it fills in `hull` and writes no index. */
EXACTHULL_API exacthull_status exacthull_convex_hull(const exacthull_points* points,
                                                     const exacthull_options* options,
                                                     size_t* indices, size_t capacity,
                                                     exacthull_hull* hull, exacthull_error* error);

/* ---- The hull in space ---- */

/* Your buffer for one list of a result. You set `items` and `capacity`, or leave both zero if you
 * do not want the list. The call sets `count` of every list, wanted or not. If one that you want
 * does not fit, it returns EXACTHULL_BUFFER_TOO_SMALL and writes no item of any. */
typedef struct exacthull_list {
  size_t* items;
  size_t capacity;
  size_t count;
} exacthull_list;

/* docs/space.md defines each list and its order. Beside each is a capacity that is always enough
 * for n points, or n corners. */
typedef struct exacthull_hull_3 {
  size_t struct_size;
  int32_t dimension;
  exacthull_list indices;      /* n. The corners, least first. */
  exacthull_list ring_offsets; /* 2n + 1. Face f has the rings' items from offset f up to f + 1. */
  exacthull_list rings;        /* 6n. Each face's corners, counter-clockwise from outside. */
  exacthull_list neighbors; /* 6n. Beside each item of `rings`, the face beyond the edge that starts
                               there. Empty for a polygon. */
  exacthull_list triangles; /* 6n. Three indices each. */
  exacthull_list edges;     /* 6n. Two indices each. */
} exacthull_hull_3;

/* In space, `algorithm` and `flags` must be zero. With a warm workspace, only the last three lists
 * allocate. */
EXACTHULL_API exacthull_status exacthull_convex_hull_3(const exacthull_points_3* points,
                                                       const exacthull_options* options,
                                                       exacthull_hull_3* hull,
                                                       exacthull_error* error);

/* The lists of a solid. They number its corners as exacthull_solid_vertices gives them. */
EXACTHULL_API exacthull_status exacthull_solid_hull(const exacthull_solid* solid,
                                                    exacthull_hull_3* hull, exacthull_error* error);

/* The hull of points that arrive in batches, in memory that is in proportion to the hull. A point's
 * index is the number of points before it. A call that fails changes nothing. One thread at a time
 * may use it. */
typedef struct exacthull_incremental_3 exacthull_incremental_3;

/* NULL when out of memory. `threads` is as in exacthull_options. */
EXACTHULL_API exacthull_incremental_3* exacthull_incremental_3_create(size_t threads);
/* Accepts NULL. */
EXACTHULL_API void exacthull_incremental_3_destroy(exacthull_incremental_3* incremental);

/* Refuses integers beyond 2^53. With EXACTHULL_NOT_FINITE, error->point is the index that the point
 * would have had. */
EXACTHULL_API exacthull_status exacthull_incremental_3_insert(exacthull_incremental_3* incremental,
                                                              const exacthull_points_3* points,
                                                              exacthull_error* error);

/* As if all the points of `other` were inserted now. */
EXACTHULL_API exacthull_status exacthull_incremental_3_merge(exacthull_incremental_3* incremental,
                                                             const exacthull_incremental_3* other,
                                                             exacthull_error* error);

/* The hull of all points so far. Unless NULL, `vertices` has three places for each of
 * hull->indices, which must be wanted, and gets those corners' x, y and z. */
EXACTHULL_API exacthull_status
exacthull_incremental_3_hull(const exacthull_incremental_3* incremental, exacthull_hull_3* hull,
                             double* vertices, exacthull_error* error);

/* ---- One hull for each group ---- */

/* Which points belong together: set either `labels`, `stride` and `type`, or `offsets` and `count`.
 */
typedef struct exacthull_groups {
  /* One integer a point, laid out like a coordinate. Groups are numbered in the order of their
   * first points, and a group's label is that of any index in its hull. */
  const void* labels;
  ptrdiff_t stride;
  int32_t type;
  /* Group g of `count` has the points from offsets[g] up to offsets[g + 1]. The first offset is 0,
   * and the last is the number of points. */
  const size_t* offsets;
  size_t count;
} exacthull_groups;

/* Indices count through the whole input. The capacities are for g groups of n points in all. */
typedef struct exacthull_hulls {
  size_t struct_size;
  exacthull_list dimensions; /* g. Its count is the number of groups. */
  exacthull_list offsets;    /* g + 1. Group i has `indices` from offset i up to i + 1. */
  exacthull_list indices;    /* n. */
  /* These three are empty in the plane. */
  exacthull_list face_offsets; /* g + 1. Group i has the faces from offset i up to i + 1. */
  exacthull_list ring_offsets; /* 2n + 1. As in exacthull_hull_3. */
  exacthull_list rings;        /* 6n. */
} exacthull_hulls;

/* The options' threads share the groups out. Their `workspace` must be NULL. */
EXACTHULL_API exacthull_status exacthull_convex_hulls(const exacthull_points* points,
                                                      const exacthull_groups* groups,
                                                      const exacthull_options* options,
                                                      exacthull_hulls* hulls,
                                                      exacthull_error* error);
EXACTHULL_API exacthull_status exacthull_convex_hulls_3(const exacthull_points_3* points,
                                                        const exacthull_groups* groups,
                                                        const exacthull_options* options,
                                                        exacthull_hulls* hulls,
                                                        exacthull_error* error);

/* ---- Verification ---- */

typedef struct exacthull_verify_options {
  size_t struct_size;
  double tolerance; /* A fault whose distance is at most this does not count. */
  uint32_t flags;
  uint32_t reserved; /* Zero. */
} exacthull_verify_options;

/* One thing wrong with a claim; docs/oracle.md defines each kind and its witness. */
typedef struct exacthull_fault {
  const char* kind;      /* Such as "outside" or "reflex". A constant of the library. */
  size_t point;          /* An index into the points, or EXACTHULL_NO_INDEX. */
  size_t vertex;         /* A position in the claim, or EXACTHULL_NO_INDEX. */
  size_t segment_count;  /* How many of `segments` are set. */
  size_t segments[4][2]; /* Each by the positions of its ends in the claim. */
  double distance;       /* The least tolerance that excuses it; infinity if none does. */
  char message[512];
} exacthull_fault;

/* EXACTHULL_OK when `claim` lists the vertices of the hull of `points`; EXACTHULL_WRONG_CLAIM when
 * it does not. In both cases `fault_count`, unless NULL, gets the number of faults, and `faults`
 * gets up to `capacity` of them, the largest first. */
EXACTHULL_API exacthull_status exacthull_verify(const exacthull_points* points,
                                                const exacthull_points* claim,
                                                const exacthull_verify_options* options,
                                                exacthull_fault* faults, size_t capacity,
                                                size_t* fault_count, exacthull_error* error);

/* The same, for a claim of indices into `points`. */
EXACTHULL_API exacthull_status exacthull_verify_indices(const exacthull_points* points,
                                                        const size_t* claim, size_t claim_count,
                                                        const exacthull_verify_options* options,
                                                        exacthull_fault* faults, size_t capacity,
                                                        size_t* fault_count,
                                                        exacthull_error* error);

/* The same in space. Face f has the items of `rings` from ring_offsets[f] up to ring_offsets[f +
 * 1]; if `ring_offsets` is NULL, each has three. They number `vertices`, or the points if that is
 * NULL. */
EXACTHULL_API exacthull_status exacthull_verify_3(
    const exacthull_points_3* points, const exacthull_points_3* vertices, const size_t* rings,
    const size_t* ring_offsets, size_t face_count, const exacthull_verify_options* options,
    exacthull_fault* faults, size_t capacity, size_t* fault_count, exacthull_error* error);

/* ---- Measures ---- */

enum {
  EXACTHULL_AREA = 1,
  EXACTHULL_PERIMETER = 2,
  EXACTHULL_CENTROID = 4,
  EXACTHULL_DIAMETER = 8,
  EXACTHULL_WIDTH = 16,
  EXACTHULL_RECTANGLE = 32, /* Of least area. */
  EXACTHULL_CIRCLE = 64,    /* The least that encloses. */
  EXACTHULL_ALL_MEASURES =
      127, /* Of the plane. A solid has an area, a centroid, a diameter, and: */
  EXACTHULL_VOLUME = 128,
  EXACTHULL_INERTIA = 256,
  EXACTHULL_SPHERE = 512, /* The least that encloses. */
  EXACTHULL_BOX = 1024    /* A tight one, at any angle. */
};

/* Each number is the exact value rounded to nearest, or an infinity beyond the range of a double;
 * but the corners, and the circle, are rounded so that they enclose every point. Indices are into
 * the points. docs/measures.md has the rules for ties and for flat hulls. */
typedef struct exacthull_measures {
  size_t struct_size;
  /* The measures that were asked for and exist; the members of the others are zero. Of no points
   * there are only an area and a perimeter. */
  uint32_t present;
  int32_t dimension;
  double area;
  double perimeter;
  double centroid[2];
  double diameter;
  size_t diameter_ends[2];
  double width;
  size_t width_edge[2];
  size_t width_vertex;
  double rectangle_area;
  double rectangle_sides[2];      /* From corner 0 to 1, and from 1 to 2. */
  double rectangle_corners[4][2]; /* Counter-clockwise; all infinite if one is out of range. */
  double circle_center[2];
  double circle_radius;
} exacthull_measures;

/* Measures the hull of the points. `wanted` is a sum of the constants above. */
EXACTHULL_API exacthull_status exacthull_measure(const exacthull_points* points, uint32_t wanted,
                                                 exacthull_measures* measures,
                                                 exacthull_error* error);

/* As exacthull_measures. The sphere and the box enclose; the box is absent if it is out of range.
 */
typedef struct exacthull_solid_measures {
  size_t struct_size;
  uint32_t present;
  int32_t dimension;
  double volume;
  double area;
  double centroid[3];
  double inertia[3][3]; /* About the centroid, at density 1, with the signs of URDF. */
  double diameter;
  double sphere_center[3];
  double sphere_radius;
  double box_center[3];
  double box_axes[3][3]; /* A row each. */
  double box_half_extents[3];
} exacthull_solid_measures;

EXACTHULL_API exacthull_status exacthull_solid_measure(const exacthull_solid* solid,
                                                       uint32_t wanted,
                                                       exacthull_solid_measures* measures,
                                                       exacthull_error* error);

/* ---- Enclosing hulls ---- */

/* The terms of docs/enclosing.md. A limit of 0 is none. */
typedef struct exacthull_enclosure {
  size_t struct_size;
  size_t max_vertices;
  size_t max_faces;
  double max_gap;
  double margin;
  uint32_t flags;    /* EXACTHULL_FLOATS, or 0. */
  uint32_t reserved; /* Zero. */
} exacthull_enclosure;

/* A small solid that holds the original. Terms that cannot be met are EXACTHULL_INVALID_ARGUMENT.
 */
EXACTHULL_API exacthull_status exacthull_solid_create_enclosing(const exacthull_solid* original,
                                                                const exacthull_enclosure* terms,
                                                                exacthull_solid** solid,
                                                                exacthull_error* error);

/* NOLINTEND(readability-identifier-naming) */

#ifdef __cplusplus
}
#endif

#endif
