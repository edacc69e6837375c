/* The viewing toolkit: transforms, cameras, projections, quaternions, lines, segments and planes.
 *
 *   double view[16];
 *   if (pinholePolarView(10, 0, 30, 45, view) == PINHOLE_VIEW_OK) glLoadMatrixd(view);
 *
 * Link Pinhole::View, or pkg-config's "pinhole". No function needs a context or keeps any state, and each gives the
 * same bits on every machine.
 *
 * - A matrix is 16 doubles, column by column, as glLoadMatrixd takes them, and acts on column vectors: in A * B, B acts
 *   first. T is glTranslate's matrix, and Rx, Ry and Rz are glRotate's about the three axes.
 * - Frames are right-handed, y is up, and a camera looks down its own -z. Angles are degrees, anticlockwise when seen
 *   from the tip of the axis.
 * - A plane is (a, b, c, d) with ax + by + cz + d = 0, as glClipPlane takes it. Its front is the side that its normal
 *   (a, b, c) points to.
 * - A viewport is (x, y, width, height), as glGetIntegerv gives GL_VIEWPORT.
 * - Directions, normals and quaternions that are passed in may have any length but zero.
 * - Results come last, and may be the same memory as an argument. They are written only with PINHOLE_VIEW_OK and
 *   PINHOLE_VIEW_MANY, and are never NaN or infinite. */
#ifndef PINHOLE_VIEW_H
#define PINHOLE_VIEW_H

#include <GL/pinhole_api.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum PinholeViewStatus {
  PINHOLE_VIEW_OK = 0,         /* there is one answer */
  PINHOLE_VIEW_NONE = 1,       /* there is none: the things do not meet */
  PINHOLE_VIEW_MANY = 2,       /* there are infinitely many, and one of them was written */
  PINHOLE_VIEW_DEGENERATE = 3, /* a zero direction, normal or quaternion, or what the function's comment lists */
  PINHOLE_VIEW_INVALID = 4     /* a NULL pointer, a NaN or an infinity, or numbers so large that they overflow */
} PinholeViewStatus;

/* The points `point` + t * `direction`, for every t. */
typedef struct PinholeLine {
  double point[3];
  double direction[3];
} PinholeLine;

/* The points (1 - t) * `from` + t * `to`, for t from 0 to 1. The ends may be one point. */
typedef struct PinholeSegment {
  double from[3];
  double to[3];
} PinholeSegment;

/* w + xi + yj + zk. A turn by t about the unit axis a is (a sin(t/2), cos(t/2)), so {0, 0, 0, 1} is no turn. */
typedef struct PinholeQuaternion {
  double x, y, z, w;
} PinholeQuaternion;

/* A few words for a status, such as "degenerate input". Never NULL. */
PINHOLE_API const char* pinholeViewStatusString(PinholeViewStatus status);

/* ---- OpenGL's own matrices ----
 * What glTranslated, glScaled, glRotated, glOrtho, glFrustum and gluPerspective multiply by, from the same arguments.
 */

PINHOLE_API PinholeViewStatus pinholeTranslation(double x, double y, double z, double matrix[16]);
PINHOLE_API PinholeViewStatus pinholeScaling(double x, double y, double z, double matrix[16]);
PINHOLE_API PinholeViewStatus pinholeRotation(double degrees, double x, double y, double z, double matrix[16]);

/* Degenerate if opposite sides of the volume are the same. The two perspectives also need positive distances, `fovy`
 * between 0 and 180, and an `aspect` other than 0. */
PINHOLE_API PinholeViewStatus pinholeOrtho(double left, double right, double bottom, double top, double z_near,
                                           double z_far, double projection[16]);
PINHOLE_API PinholeViewStatus pinholeFrustum(double left, double right, double bottom, double top, double z_near,
                                             double z_far, double projection[16]);
PINHOLE_API PinholeViewStatus pinholePerspective(double fovy, double aspect, double z_near, double z_far,
                                                 double projection[16]);

/* ---- Transforms ---- */

/* a * b. */
PINHOLE_API PinholeViewStatus pinholeMultiplyMatrices(const double a[16], const double b[16], double product[16]);

/* Degenerate if the matrix is singular, or so nearly that its determinant is lost in rounding. */
PINHOLE_API PinholeViewStatus pinholeInvertMatrix(const double matrix[16], double inverse[16]);

/* The inverse transpose of the upper 3x3, which carries normals, in an otherwise identity matrix. Degenerate if that
 * 3x3 is singular. */
PINHOLE_API PinholeViewStatus pinholeNormalMatrix(const double matrix[16], double normal_matrix[16]);

/* matrix * (x, y, z, w). With w = 0 it is a direction, which a translation leaves alone. */
PINHOLE_API PinholeViewStatus pinholeTransformVector(const double matrix[16], const double vector[4], double result[4]);

/* matrix * (x, y, z, 1), divided by its w. Degenerate if that w is 0. */
PINHOLE_API PinholeViewStatus pinholeTransformPoint(const double matrix[16], const double point[3], double result[3]);

/* Where a plane goes when `matrix` moves its points: the inverse transpose times the plane, not rescaled. Degenerate
 * if the matrix is singular. */
PINHOLE_API PinholeViewStatus pinholeTransformPlane(const double matrix[16], const double plane[4], double result[4]);

/* x' = x + xy * y + xz * z,  y' = y + yx * x + yz * z,  z' = z + zx * x + zy * y. */
PINHOLE_API PinholeViewStatus pinholeShear(double xy, double xz, double yx, double yz, double zx, double zy,
                                           double matrix[16]);

/* The mirror image in a plane. It reverses the winding of polygons: see glFrontFace. */
PINHOLE_API PinholeViewStatus pinholeReflection(const double plane[4], double matrix[16]);

PINHOLE_API PinholeViewStatus pinholeRotationAboutLine(double degrees, const PinholeLine* line, double matrix[16]);

/* From a point's coordinates to its coordinates in another frame: inverse(E) * (p - origin), where E has the axes as
 * its columns. They need be neither perpendicular nor of unit length. Degenerate if they lie in one plane. */
PINHOLE_API PinholeViewStatus pinholeChangeOfFrame(const double origin[3], const double x_axis[3],
                                                   const double y_axis[3], const double z_axis[3], double matrix[16]);

/* ---- Cameras ----
 * A view matrix takes the world to eye coordinates. Like gluLookAt, it comes first on GL_MODELVIEW. */

/* A camera at the view reference point, with the view plane normal pointing backwards, out of the screen: gluLookAt
 * from `vrp` to `vrp` - `vpn`. Degenerate if `up` is parallel to `vpn`. */
PINHOLE_API PinholeViewStatus pinholeReferenceView(const double vrp[3], const double vpn[3], const double up[3],
                                                   double view[16]);

/* The view from an aircraft that starts level, facing -z. It turns right by `heading`, raises its nose by `pitch`,
 * then drops its right wing by `roll`: Rz(roll) * Rx(-pitch) * Ry(heading) * T(-position). */
PINHOLE_API PinholeViewStatus pinholePilotView(const double position[3], double roll, double pitch, double heading,
                                               double view[16]);

/* A camera that orbits the origin and faces it. It starts on +z, swings towards +x by `azimuth`, climbs towards +y by
 * `elevation`, and leans left by `twist`: T(0, 0, -distance) * Rz(-twist) * Rx(elevation) * Ry(-azimuth). */
PINHOLE_API PinholeViewStatus pinholePolarView(double distance, double twist, double elevation, double azimuth,
                                               double view[16]);

/* Shoemake's arcball: the turn, in eye coordinates, for a drag between two points on the screen. They are measured from
 * the ball's centre in radii, x to the right and y up; one outside the ball counts as on its rim. The turn is twice the
 * arc between them, so it does not depend on the pointer's path. Use it as orientation = turn * orientation. */
PINHOLE_API PinholeViewStatus pinholeArcball(double from_x, double from_y, double to_x, double to_y,
                                             PinholeQuaternion* turn);

/* ---- Parallel projections ----
 * All but the last turn or shear the scene about the origin and keep its depth. Multiply them in after glOrtho. */

/* The side that faces the viewer. Front is +z, right is +x and top is +y. From the top, the front is downmost in the
 * picture, and from the bottom it is upmost, as on a draughtsman's sheet. */
typedef enum PinholeViewSide {
  PINHOLE_VIEW_FRONT = 0,
  PINHOLE_VIEW_BACK = 1,
  PINHOLE_VIEW_LEFT = 2,
  PINHOLE_VIEW_RIGHT = 3,
  PINHOLE_VIEW_BOTTOM = 4,
  PINHOLE_VIEW_TOP = 5
} PinholeViewSide;

/* Invalid for any other side. */
PINHOLE_API PinholeViewStatus pinholeMultiview(PinholeViewSide side, double matrix[16]);

/* Rx(about_x) * Ry(about_y). For most angles this is trimetric: the three axes are drawn at three lengths. */
PINHOLE_API PinholeViewStatus pinholeAxonometric(double about_x, double about_y, double matrix[16]);

/* The angles, from 0 to 90, at which pinholeAxonometric draws the axes in the ratio x : y : z. Either may be negated
 * to see another side. Degenerate if a length is negative, all are 0, or one's square exceeds the other two's sum. */
PINHOLE_API PinholeViewStatus pinholeAxonometricAngles(double x, double y, double z, double* about_x, double* about_y);

/* Three axes of one length, sqrt(2/3): pinholeAxonometric(35.264..., -45). */
PINHOLE_API PinholeViewStatus pinholeIsometric(double matrix[16]);

/* x and y of one length, and z at `z_scale` times its true length. 0.5 gives pinholeAxonometric(20.705..., 22.208...),
 * where x and y are 0.935 long; for z half as long as they are, use pinholeAxonometricAngles(1, 1, 0.5). Degenerate
 * outside 0 to 1. */
PINHOLE_API PinholeViewStatus pinholeDimetric(double z_scale, double matrix[16]);

#define PINHOLE_CAVALIER 1.0
#define PINHOLE_CABINET 0.5

/* The plane z = 0 keeps its shape, and -z is drawn at `degrees` from +x, `depth_scale` times its true length:
 * PINHOLE_CAVALIER, PINHOLE_CABINET or any other. */
PINHOLE_API PinholeViewStatus pinholeOblique(double depth_scale, double degrees, double matrix[16]);

/* The planes x = 0, y = 0 and z = 0. */
typedef enum PinholeViewPlane { PINHOLE_VIEW_YZ = 0, PINHOLE_VIEW_XZ = 1, PINHOLE_VIEW_XY = 2 } PinholeViewPlane;

/* Flattens the scene straight onto a coordinate plane: one coordinate becomes 0, and the others stay. No depth is left.
 * Invalid for any other plane. */
PINHOLE_API PinholeViewStatus pinholeParallelOntoPlane(PinholeViewPlane plane, double matrix[16]);

/* ---- Perspective ---- */

/* A pinhole at the origin: (x, y, z) goes to (x d/z, y d/z, d), with w = z/d. No depth is left. Degenerate if d = 0. */
PINHOLE_API PinholeViewStatus pinholePerspectiveOntoPlane(double d, double matrix[16]);

/* What `eye` sees through a rectangular screen, given by three corners in the world: for stereo, head tracking and
 * walls of displays. `z_near` and `z_far` are as for glFrustum, measured along the screen's normal. Degenerate if the
 * corners are in line, the eye is not in front of the screen, or glFrustum would refuse the distances. */
PINHOLE_API PinholeViewStatus pinholeOffAxis(const double eye[3], const double lower_left[3],
                                             const double lower_right[3], const double upper_left[3], double z_near,
                                             double z_far, double projection[16], double view[16]);

/* One-, two- or three-point perspective: the identity with the bottom row (1/x, 1/y, 1/z, 1). Lines parallel to the
 * axes meet at (x, 0, 0), (0, y, 0) and (0, 0, z); pass 0 for an axis whose lines are to stay parallel. Multiply it in
 * after glOrtho: (0, 0, -d) is what an eye at z = d sees. */
PINHOLE_API PinholeViewStatus pinholePointPerspective(double x, double y, double z, double matrix[16]);

/* Where lines parallel to x, y and z meet after `matrix`: in NDC, if it is projection * modelview. Each is a point
 * (w = 1), or else the direction (w = 0) in which they stay parallel. `count` is the number of points: 1, 2 or 3 for
 * one-, two- and three-point perspective, and 0 for a parallel projection. */
PINHOLE_API PinholeViewStatus pinholeVanishingPoints(const double matrix[16], double points[3][4], int* count);

/* A lens's angle of view across a film of this size, and the reverse. The film's height gives gluPerspective's fovy:
 * 50 mm on 24 mm is 27 degrees. Degenerate unless the lengths are positive and the angle lies between 0 and 180. */
PINHOLE_API PinholeViewStatus pinholeFieldOfView(double focal_length, double film_size, double* degrees);
PINHOLE_API PinholeViewStatus pinholeFocalLength(double degrees, double film_size, double* focal_length);

/* ---- The generalised projection ---- */

/* A whole projection matrix, from any centre onto a window in the plane z = 0. What lies in that plane is drawn the
 * same wherever the centre is. The six bounds are glOrtho's, so the near plane is z = -z_near. The centre is
 * homogeneous, and slides to infinity as its w goes to 0:
 *   (0, 0, 1, 1/d)  perspective, from z = d      (x, y, 1, 1/d)  off-axis perspective
 *   (0, 0, 1, 0)    glOrtho                      (x, y, 1, 0)    oblique
 * Degenerate if the volume is empty, the centre is in the window's plane, or the near or far plane is not on the
 * window's side of the centre. */
PINHOLE_API PinholeViewStatus pinholeGeneralProjection(double left, double right, double bottom, double top,
                                                       double z_near, double z_far, const double centre[4],
                                                       double projection[16]);

/* ---- Window to viewport ----
 * A window here is a rectangle of the world, (left, right, bottom, top), as gluOrtho2D takes it. All of these are
 * degenerate if the window has no area, or a width or height in pixels is not positive. */

/* From the world to pixels, and back. Both leave z alone. */
PINHOLE_API PinholeViewStatus pinholeWindowToViewport(const double window[4], const int viewport[4], double matrix[16]);
PINHOLE_API PinholeViewStatus pinholeViewportToWindow(const double window[4], const int viewport[4], double matrix[16]);

/* The smallest window with the same centre that holds `window` and fills the viewport without distortion. */
PINHOLE_API PinholeViewStatus pinholeWidenWindow(const double window[4], const int viewport[4], double widened[4]);

/* width / height. A reshape callback may ignore the status: with a height of 0, `aspect` keeps its last value. */
PINHOLE_API PinholeViewStatus pinholeAspectRatio(int width, int height, double* aspect);

/* ---- NDC to window coordinates ---- */

/* What glViewport and glDepthRange(z_near, z_far) do, and the reverse. As there, the depths are clamped to 0 to 1, and
 * may be in either order. Degenerate if the viewport is empty; the reverse also if the depths are then equal. */
PINHOLE_API PinholeViewStatus pinholeNdcToWindow(const int viewport[4], double z_near, double z_far, double matrix[16]);
PINHOLE_API PinholeViewStatus pinholeWindowToNdc(const int viewport[4], double z_near, double z_far, double matrix[16]);

/* ---- Orientation ---- */

/* Plain algebra, which keeps lengths and takes the zero quaternion (the inverse apart). In a * b, b turns first. */
PINHOLE_API PinholeViewStatus pinholeQuatMultiply(const PinholeQuaternion* a, const PinholeQuaternion* b,
                                                  PinholeQuaternion* product);
PINHOLE_API PinholeViewStatus pinholeQuatConjugate(const PinholeQuaternion* q, PinholeQuaternion* conjugate);
PINHOLE_API PinholeViewStatus pinholeQuatInvert(const PinholeQuaternion* q, PinholeQuaternion* inverse);
PINHOLE_API PinholeViewStatus pinholeQuatNorm(const PinholeQuaternion* q, double* norm); /* not squared */

/* From here on a quaternion stands for a turn, and those that come back have a norm of 1. */
PINHOLE_API PinholeViewStatus pinholeQuatNormalize(const PinholeQuaternion* q, PinholeQuaternion* unit);

PINHOLE_API PinholeViewStatus pinholeQuatRotateVector(const PinholeQuaternion* q, const double vector[3],
                                                      double result[3]);

/* As glRotate takes them. The angle comes back from 0 to 180, with a unit axis, which is +z for no turn. */
PINHOLE_API PinholeViewStatus pinholeQuatFromAxisAngle(double degrees, const double axis[3], PinholeQuaternion* q);
PINHOLE_API PinholeViewStatus pinholeQuatToAxisAngle(const PinholeQuaternion* q, double* degrees, double axis[3]);

/* Reads the upper 3x3 alone, and gives w >= 0. Degenerate if that mirrors, or is further than 0.001 from orthonormal.
 */
PINHOLE_API PinholeViewStatus pinholeQuatFromMatrix(const double matrix[16], PinholeQuaternion* q);
PINHOLE_API PinholeViewStatus pinholeQuatToMatrix(const PinholeQuaternion* q, double matrix[16]);

/* Euler angles, for Rz(gamma) * Rx(beta) * Ry(alpha). Beta comes back from -90 to 90, the others from -180 to 180. At
 * beta = 90 or -90 the gimbal locks, and alpha and gamma turn about one line: the status is then PINHOLE_VIEW_MANY,
 * gamma is 0, and alpha holds the whole of that turn. */
PINHOLE_API PinholeViewStatus pinholeQuatFromEuler(double alpha, double beta, double gamma, PinholeQuaternion* q);
PINHOLE_API PinholeViewStatus pinholeQuatToEuler(const PinholeQuaternion* q, double* alpha, double* beta,
                                                 double* gamma);

/* From `a` at t = 0 to `b` at t = 1 (as -b, if that is nearer) by the shorter arc; other t go beyond the ends. Both
 * take the same path: slerp at a constant angular speed, nlerp faster in the middle. */
PINHOLE_API PinholeViewStatus pinholeQuatNlerp(const PinholeQuaternion* a, const PinholeQuaternion* b, double t,
                                               PinholeQuaternion* q);
PINHOLE_API PinholeViewStatus pinholeQuatSlerp(const PinholeQuaternion* a, const PinholeQuaternion* b, double t,
                                               PinholeQuaternion* q);

/* ---- Lines and planes ----
 * Normals and directions come back with unit length. To allow for rounding, directions count as parallel within 1e-12
 * radians, and things as touching within 1e-12 of the size of the coordinates that place them. */

PINHOLE_API PinholeViewStatus pinholePlaneFromNormal(const double point[3], const double normal[3], double plane[4]);

/* The points run anticlockwise, seen from the front. Degenerate if they are in line. */
PINHOLE_API PinholeViewStatus pinholePlaneFromPoints(const double a[3], const double b[3], const double c[3],
                                                     double plane[4]);

/* The point of the line that is nearest to `point`. */
PINHOLE_API PinholeViewStatus pinholeProjectPointOnLine(const double point[3], const PinholeLine* line,
                                                        double nearest[3]);

/* The distance to a plane is negative behind it. Two lines may be parallel. */
PINHOLE_API PinholeViewStatus pinholeDistancePointLine(const double point[3], const PinholeLine* line,
                                                       double* distance);
PINHOLE_API PinholeViewStatus pinholeDistancePointPlane(const double point[3], const double plane[4], double* distance);
PINHOLE_API PinholeViewStatus pinholeDistanceLineLine(const PinholeLine* a, const PinholeLine* b, double* distance);

/* None if the lines are skew or parallel; many if they are the same line. */
PINHOLE_API PinholeViewStatus pinholeIntersectLineLine(const PinholeLine* a, const PinholeLine* b, double point[3]);

/* None if the line is parallel to the plane; many if it lies in it. `point` is line->point + t * line->direction, so a
 * ray hits only if t >= 0. `t` may be NULL. */
PINHOLE_API PinholeViewStatus pinholeIntersectLinePlane(const PinholeLine* line, const double plane[4], double point[3],
                                                        double* t);

/* The line starts at its point nearest the origin, and runs along a's normal x b's. None if the planes are parallel;
 * many if they are the same plane. */
PINHOLE_API PinholeViewStatus pinholeIntersectTwoPlanes(const double a[4], const double b[4], PinholeLine* line);

/* None if no point is on all three; many if they share a line or are the same plane. */
PINHOLE_API PinholeViewStatus pinholeIntersectThreePlanes(const double a[4], const double b[4], const double c[4],
                                                          double point[3]);

/* The ray under window coordinates (x, y), in the coordinates that `modelview` acts on. It starts on the near plane and
 * points at the far one, which may be at infinity. For GLUT's pointer, pass x + 0.5 and the window's height - y - 0.5.
 * Degenerate if a matrix is singular or the viewport is empty. */
PINHOLE_API PinholeViewStatus pinholePixelRay(double x, double y, const double modelview[16],
                                              const double projection[16], const int viewport[4], PinholeLine* ray);

/* The left, right, bottom, top, near and far planes of the view volume, facing inwards: in eye coordinates if `matrix`
 * is a projection, and in object coordinates if it is projection * modelview. A plane at infinity is (0, 0, 0, 1).
 * Degenerate if the matrix is singular. */
PINHOLE_API PinholeViewStatus pinholeFrustumPlanes(const double matrix[16], double planes[6][4]);

/* ---- Segments ----
 * A segment includes its ends. Rounding is allowed for as it is with lines. */

/* A t outside 0 to 1 goes beyond the ends. */
PINHOLE_API PinholeViewStatus pinholePointOnSegment(const PinholeSegment* segment, double t, double point[3]);

/* The point of the segment that is nearest to `point`. */
PINHOLE_API PinholeViewStatus pinholeProjectPointOnSegment(const double point[3], const PinholeSegment* segment,
                                                           double nearest[3]);

PINHOLE_API PinholeViewStatus pinholeDistancePointSegment(const double point[3], const PinholeSegment* segment,
                                                          double* distance);
PINHOLE_API PinholeViewStatus pinholeDistanceSegmentSegment(const PinholeSegment* a, const PinholeSegment* b,
                                                            double* distance);

/* None if they do not touch; many if they overlap along a line. */
PINHOLE_API PinholeViewStatus pinholeIntersectSegmentSegment(const PinholeSegment* a, const PinholeSegment* b,
                                                             double point[3]);

/* None if both ends are on one side; many if the segment lies in the plane. `t`, from 0 to 1, may be NULL. */
PINHOLE_API PinholeViewStatus pinholeIntersectSegmentPlane(const PinholeSegment* segment, const double plane[4],
                                                           double point[3], double* t);

#ifdef __cplusplus
}
#endif

#endif
