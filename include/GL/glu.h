/* The OpenGL utility library, GLU 1.3. */
#ifndef __glu_h__
#define __glu_h__

#include <GL/gl.h>
#include <GL/pinhole_api.h>

/* Programs put these on their callbacks. A loader that stands in for GL/gl.h may not have defined them. */
#ifndef GLAPIENTRY
#define GLAPIENTRY
#endif
#ifndef GLAPIENTRYP
#define GLAPIENTRYP GLAPIENTRY*
#endif

#ifdef __cplusplus
/* Classes, because old programs declare them so themselves. */
class GLUquadric;
class GLUtesselator;
class GLUnurbs;
extern "C" {
#else
typedef struct GLUquadric GLUquadric;
typedef struct GLUtesselator GLUtesselator;
typedef struct GLUnurbs GLUnurbs;
#endif

/* Every callback is cast to this type. */
typedef void(PINHOLE_GL_CALL* _GLUfuncptr)(void);

#define GLU_VERSION_1_1 1
#define GLU_VERSION_1_2 1
#define GLU_VERSION_1_3 1
#define GLU_EXT_nurbs_tessellator 1
#define GLU_EXT_object_space_tess 1

#define GLU_FALSE 0
#define GLU_TRUE 1

/* ---- Strings and errors ---- */

#define GLU_VERSION 100800
#define GLU_EXTENSIONS 100801

#define GLU_ERROR 100103
#define GLU_INVALID_ENUM 100900
#define GLU_INVALID_VALUE 100901
#define GLU_OUT_OF_MEMORY 100902
#define GLU_INCOMPATIBLE_GL_VERSION 100903
#define GLU_INVALID_OPERATION 100904

/* The first two give NULL for a number that they don't know. gluErrorString knows OpenGL's errors too. */
PINHOLE_API const GLubyte* gluGetString(GLenum name);
PINHOLE_API const GLubyte* gluErrorString(GLenum error);
PINHOLE_API GLboolean gluCheckExtension(const GLubyte* name, const GLubyte* extensions);

/* ---- Projection ---- */

/* Each of these multiplies the current matrix. */
PINHOLE_API void gluOrtho2D(GLdouble left, GLdouble right, GLdouble bottom, GLdouble top);
PINHOLE_API void gluPerspective(GLdouble fovy, GLdouble aspect, GLdouble z_near, GLdouble z_far);
PINHOLE_API void gluLookAt(GLdouble eye_x, GLdouble eye_y, GLdouble eye_z, GLdouble centre_x, GLdouble centre_y,
                           GLdouble centre_z, GLdouble up_x, GLdouble up_y, GLdouble up_z);
PINHOLE_API void gluPickMatrix(GLdouble x, GLdouble y, GLdouble width, GLdouble height, GLint* viewport);

/* Between object and window coordinates. These need no context, and return GL_FALSE if there is no answer. */
PINHOLE_API GLint gluProject(GLdouble x, GLdouble y, GLdouble z, const GLdouble* modelview, const GLdouble* projection,
                             const GLint* viewport, GLdouble* window_x, GLdouble* window_y, GLdouble* window_z);
PINHOLE_API GLint gluUnProject(GLdouble window_x, GLdouble window_y, GLdouble window_z, const GLdouble* modelview,
                               const GLdouble* projection, const GLint* viewport, GLdouble* x, GLdouble* y,
                               GLdouble* z);
PINHOLE_API GLint gluUnProject4(GLdouble window_x, GLdouble window_y, GLdouble window_z, GLdouble clip_w,
                                const GLdouble* modelview, const GLdouble* projection, const GLint* viewport,
                                GLdouble depth_near, GLdouble depth_far, GLdouble* x, GLdouble* y, GLdouble* z,
                                GLdouble* w);

/* ---- Images ----
 * Each returns 0 or a GLU error, and reads and writes as glPixelStore says. */

PINHOLE_API GLint gluScaleImage(GLenum format, GLsizei width_in, GLsizei height_in, GLenum type_in, const void* in,
                                GLsizei width_out, GLsizei height_out, GLenum type_out, GLvoid* out);

/* Scales an image of any size to powers of two that fit, and loads it with all its mipmaps. */
PINHOLE_API GLint gluBuild1DMipmaps(GLenum target, GLint internal_format, GLsizei width, GLenum format, GLenum type,
                                    const void* pixels);
PINHOLE_API GLint gluBuild2DMipmaps(GLenum target, GLint internal_format, GLsizei width, GLsizei height, GLenum format,
                                    GLenum type, const void* pixels);
PINHOLE_API GLint gluBuild3DMipmaps(GLenum target, GLint internal_format, GLsizei width, GLsizei height, GLsizei depth,
                                    GLenum format, GLenum type, const void* pixels);

/* Takes the image to be mipmap number `level`, and loads those from `base` to `max`. */
PINHOLE_API GLint gluBuild1DMipmapLevels(GLenum target, GLint internal_format, GLsizei width, GLenum format,
                                         GLenum type, GLint level, GLint base, GLint max, const void* pixels);
PINHOLE_API GLint gluBuild2DMipmapLevels(GLenum target, GLint internal_format, GLsizei width, GLsizei height,
                                         GLenum format, GLenum type, GLint level, GLint base, GLint max,
                                         const void* pixels);
PINHOLE_API GLint gluBuild3DMipmapLevels(GLenum target, GLint internal_format, GLsizei width, GLsizei height,
                                         GLsizei depth, GLenum format, GLenum type, GLint level, GLint base, GLint max,
                                         const void* pixels);

/* ---- Quadrics ---- */

typedef GLUquadric GLUquadricObj;

/* Normals */
#define GLU_SMOOTH 100000
#define GLU_FLAT 100001
#define GLU_NONE 100002

/* Draw styles */
#define GLU_POINT 100010
#define GLU_LINE 100011
#define GLU_FILL 100012
#define GLU_SILHOUETTE 100013

/* Orientations */
#define GLU_OUTSIDE 100020
#define GLU_INSIDE 100021

PINHOLE_API GLUquadric* gluNewQuadric(void);
PINHOLE_API void gluDeleteQuadric(GLUquadric* quadric);
PINHOLE_API void gluQuadricCallback(GLUquadric* quadric, GLenum which, _GLUfuncptr callback);
PINHOLE_API void gluQuadricNormals(GLUquadric* quadric, GLenum normals);
PINHOLE_API void gluQuadricDrawStyle(GLUquadric* quadric, GLenum style);
PINHOLE_API void gluQuadricOrientation(GLUquadric* quadric, GLenum orientation);
PINHOLE_API void gluQuadricTexture(GLUquadric* quadric, GLboolean textured);

/* Each stands around the z axis. Angles are degrees, from +y towards +x. */
PINHOLE_API void gluSphere(GLUquadric* quadric, GLdouble radius, GLint slices, GLint stacks);
PINHOLE_API void gluCylinder(GLUquadric* quadric, GLdouble base_radius, GLdouble top_radius, GLdouble height,
                             GLint slices, GLint stacks);
PINHOLE_API void gluDisk(GLUquadric* quadric, GLdouble inner_radius, GLdouble outer_radius, GLint slices, GLint loops);
PINHOLE_API void gluPartialDisk(GLUquadric* quadric, GLdouble inner_radius, GLdouble outer_radius, GLint slices,
                                GLint loops, GLdouble start, GLdouble sweep);

/* ---- The polygon tessellator ---- */

typedef GLUtesselator GLUtesselatorObj;
typedef GLUtesselator GLUtriangulatorObj;

#define GLU_TESS_MAX_COORD 1.0e150

/* Callbacks. A _DATA form takes gluTessBeginPolygon's pointer as a last argument. */
#define GLU_TESS_BEGIN 100100     /* (GLenum primitive) */
#define GLU_TESS_VERTEX 100101    /* (void* vertex) */
#define GLU_TESS_END 100102       /* (void) */
#define GLU_TESS_ERROR 100103     /* (GLenum error) */
#define GLU_TESS_EDGE_FLAG 100104 /* (GLboolean on_boundary) */
#define GLU_TESS_COMBINE 100105   /* (GLdouble xyz[3], void* vertices[4], GLfloat weights[4], void** result) */
#define GLU_TESS_BEGIN_DATA 100106
#define GLU_TESS_VERTEX_DATA 100107
#define GLU_TESS_END_DATA 100108
#define GLU_TESS_ERROR_DATA 100109
#define GLU_TESS_EDGE_FLAG_DATA 100110
#define GLU_TESS_COMBINE_DATA 100111

/* Properties */
#define GLU_TESS_WINDING_RULE 100140
#define GLU_TESS_BOUNDARY_ONLY 100141
#define GLU_TESS_TOLERANCE 100142

/* Winding rules */
#define GLU_TESS_WINDING_ODD 100130
#define GLU_TESS_WINDING_NONZERO 100131
#define GLU_TESS_WINDING_POSITIVE 100132
#define GLU_TESS_WINDING_NEGATIVE 100133
#define GLU_TESS_WINDING_ABS_GEQ_TWO 100134

/* Errors */
#define GLU_TESS_MISSING_BEGIN_POLYGON 100151
#define GLU_TESS_MISSING_BEGIN_CONTOUR 100152
#define GLU_TESS_MISSING_END_POLYGON 100153
#define GLU_TESS_MISSING_END_CONTOUR 100154
#define GLU_TESS_COORD_TOO_LARGE 100155
#define GLU_TESS_NEED_COMBINE_CALLBACK 100156
#define GLU_TESS_ERROR1 100151
#define GLU_TESS_ERROR2 100152
#define GLU_TESS_ERROR3 100153
#define GLU_TESS_ERROR4 100154
#define GLU_TESS_ERROR5 100155
#define GLU_TESS_ERROR6 100156
#define GLU_TESS_ERROR7 100157
#define GLU_TESS_ERROR8 100158

PINHOLE_API GLUtesselator* gluNewTess(void);
PINHOLE_API void gluDeleteTess(GLUtesselator* tess);
PINHOLE_API void gluTessCallback(GLUtesselator* tess, GLenum which, _GLUfuncptr callback);
PINHOLE_API void gluTessProperty(GLUtesselator* tess, GLenum which, GLdouble value);
PINHOLE_API void gluGetTessProperty(GLUtesselator* tess, GLenum which, GLdouble* value);
PINHOLE_API void gluTessNormal(GLUtesselator* tess, GLdouble x, GLdouble y, GLdouble z);

/* `xyz` is copied at once. `vertex` comes back to the callbacks, during gluTessEndPolygon. */
PINHOLE_API void gluTessBeginPolygon(GLUtesselator* tess, GLvoid* user);
PINHOLE_API void gluTessBeginContour(GLUtesselator* tess);
PINHOLE_API void gluTessVertex(GLUtesselator* tess, GLdouble* xyz, GLvoid* vertex);
PINHOLE_API void gluTessEndContour(GLUtesselator* tess);
PINHOLE_API void gluTessEndPolygon(GLUtesselator* tess);

/* GLU 1.1's way of saying the same. The kind of a contour makes no difference. */
#define GLU_BEGIN GLU_TESS_BEGIN
#define GLU_VERTEX GLU_TESS_VERTEX
#define GLU_END GLU_TESS_END
#define GLU_EDGE_FLAG GLU_TESS_EDGE_FLAG
#define GLU_CW 100120
#define GLU_CCW 100121
#define GLU_INTERIOR 100122
#define GLU_EXTERIOR 100123
#define GLU_UNKNOWN 100124

PINHOLE_API void gluBeginPolygon(GLUtesselator* tess);
PINHOLE_API void gluNextContour(GLUtesselator* tess, GLenum kind);
PINHOLE_API void gluEndPolygon(GLUtesselator* tess);

/* ---- NURBS ---- */

typedef GLUnurbs GLUnurbsObj;

/* Properties */
#define GLU_NURBS_MODE 100160
#define GLU_AUTO_LOAD_MATRIX 100200
#define GLU_CULLING 100201
#define GLU_PARAMETRIC_TOLERANCE 100202
#define GLU_SAMPLING_TOLERANCE 100203
#define GLU_DISPLAY_MODE 100204
#define GLU_SAMPLING_METHOD 100205
#define GLU_U_STEP 100206
#define GLU_V_STEP 100207

/* Modes: hand the primitives to the callbacks, or draw them */
#define GLU_NURBS_TESSELLATOR 100161
#define GLU_NURBS_RENDERER 100162

/* Sampling methods */
#define GLU_OBJECT_PARAMETRIC_ERROR 100208
#define GLU_OBJECT_PATH_LENGTH 100209
#define GLU_PATH_LENGTH 100215
#define GLU_PARAMETRIC_ERROR 100216
#define GLU_DOMAIN_DISTANCE 100217

/* Display modes, beside GLU_FILL */
#define GLU_OUTLINE_POLYGON 100240
#define GLU_OUTLINE_PATCH 100241

/* Types of trimming curve: (u, v), and homogeneous (u, v, w) */
#define GLU_MAP1_TRIM_2 100210
#define GLU_MAP1_TRIM_3 100211

/* Callbacks. A _DATA form takes gluNurbsCallbackData's pointer as a last argument. */
#define GLU_NURBS_ERROR 100103
#define GLU_NURBS_BEGIN 100164
#define GLU_NURBS_VERTEX 100165
#define GLU_NURBS_NORMAL 100166
#define GLU_NURBS_COLOR 100167
#define GLU_NURBS_TEXTURE_COORD 100168
#define GLU_NURBS_END 100169
#define GLU_NURBS_BEGIN_DATA 100170
#define GLU_NURBS_VERTEX_DATA 100171
#define GLU_NURBS_NORMAL_DATA 100172
#define GLU_NURBS_COLOR_DATA 100173
#define GLU_NURBS_TEXTURE_COORD_DATA 100174
#define GLU_NURBS_END_DATA 100175

/* Errors, which gluErrorString explains */
#define GLU_NURBS_ERROR1 100251
#define GLU_NURBS_ERROR2 100252
#define GLU_NURBS_ERROR3 100253
#define GLU_NURBS_ERROR4 100254
#define GLU_NURBS_ERROR5 100255
#define GLU_NURBS_ERROR6 100256
#define GLU_NURBS_ERROR7 100257
#define GLU_NURBS_ERROR8 100258
#define GLU_NURBS_ERROR9 100259
#define GLU_NURBS_ERROR10 100260
#define GLU_NURBS_ERROR11 100261
#define GLU_NURBS_ERROR12 100262
#define GLU_NURBS_ERROR13 100263
#define GLU_NURBS_ERROR14 100264
#define GLU_NURBS_ERROR15 100265
#define GLU_NURBS_ERROR16 100266
#define GLU_NURBS_ERROR17 100267
#define GLU_NURBS_ERROR18 100268
#define GLU_NURBS_ERROR19 100269
#define GLU_NURBS_ERROR20 100270
#define GLU_NURBS_ERROR21 100271
#define GLU_NURBS_ERROR22 100272
#define GLU_NURBS_ERROR23 100273
#define GLU_NURBS_ERROR24 100274
#define GLU_NURBS_ERROR25 100275
#define GLU_NURBS_ERROR26 100276
#define GLU_NURBS_ERROR27 100277
#define GLU_NURBS_ERROR28 100278
#define GLU_NURBS_ERROR29 100279
#define GLU_NURBS_ERROR30 100280
#define GLU_NURBS_ERROR31 100281
#define GLU_NURBS_ERROR32 100282
#define GLU_NURBS_ERROR33 100283
#define GLU_NURBS_ERROR34 100284
#define GLU_NURBS_ERROR35 100285
#define GLU_NURBS_ERROR36 100286
#define GLU_NURBS_ERROR37 100287

PINHOLE_API GLUnurbs* gluNewNurbsRenderer(void);
PINHOLE_API void gluDeleteNurbsRenderer(GLUnurbs* nurbs);
PINHOLE_API void gluNurbsCallback(GLUnurbs* nurbs, GLenum which, _GLUfuncptr callback);
PINHOLE_API void gluNurbsCallbackData(GLUnurbs* nurbs, GLvoid* user);
PINHOLE_API void gluNurbsProperty(GLUnurbs* nurbs, GLenum which, GLfloat value);
PINHOLE_API void gluGetNurbsProperty(GLUnurbs* nurbs, GLenum which, GLfloat* value);
PINHOLE_API void gluLoadSamplingMatrices(GLUnurbs* nurbs, const GLfloat* modelview, const GLfloat* projection,
                                         const GLint* viewport);

/* Knots and points are copied at once. Strides count floats. `type` is a GL_MAP1_*, GL_MAP2_* or GLU_MAP1_TRIM_*. */
PINHOLE_API void gluBeginCurve(GLUnurbs* nurbs);
PINHOLE_API void gluNurbsCurve(GLUnurbs* nurbs, GLint knot_count, GLfloat* knots, GLint stride, GLfloat* points,
                               GLint order, GLenum type);
PINHOLE_API void gluEndCurve(GLUnurbs* nurbs);

PINHOLE_API void gluBeginSurface(GLUnurbs* nurbs);
PINHOLE_API void gluNurbsSurface(GLUnurbs* nurbs, GLint u_knot_count, GLfloat* u_knots, GLint v_knot_count,
                                 GLfloat* v_knots, GLint u_stride, GLint v_stride, GLfloat* points, GLint u_order,
                                 GLint v_order, GLenum type);
PINHOLE_API void gluEndSurface(GLUnurbs* nurbs);

/* A closed loop of gluPwlCurve and gluNurbsCurve pieces. The surface to its left is kept. */
PINHOLE_API void gluBeginTrim(GLUnurbs* nurbs);
PINHOLE_API void gluPwlCurve(GLUnurbs* nurbs, GLint count, GLfloat* points, GLint stride, GLenum type);
PINHOLE_API void gluEndTrim(GLUnurbs* nurbs);

/* The names of the two extensions that GLU 1.3 took in. */
#define GLU_OBJECT_PARAMETRIC_ERROR_EXT GLU_OBJECT_PARAMETRIC_ERROR
#define GLU_OBJECT_PATH_LENGTH_EXT GLU_OBJECT_PATH_LENGTH
#define GLU_NURBS_MODE_EXT GLU_NURBS_MODE
#define GLU_NURBS_TESSELLATOR_EXT GLU_NURBS_TESSELLATOR
#define GLU_NURBS_RENDERER_EXT GLU_NURBS_RENDERER
#define GLU_NURBS_BEGIN_EXT GLU_NURBS_BEGIN
#define GLU_NURBS_VERTEX_EXT GLU_NURBS_VERTEX
#define GLU_NURBS_NORMAL_EXT GLU_NURBS_NORMAL
#define GLU_NURBS_COLOR_EXT GLU_NURBS_COLOR
#define GLU_NURBS_TEX_COORD_EXT GLU_NURBS_TEXTURE_COORD
#define GLU_NURBS_END_EXT GLU_NURBS_END
#define GLU_NURBS_BEGIN_DATA_EXT GLU_NURBS_BEGIN_DATA
#define GLU_NURBS_VERTEX_DATA_EXT GLU_NURBS_VERTEX_DATA
#define GLU_NURBS_NORMAL_DATA_EXT GLU_NURBS_NORMAL_DATA
#define GLU_NURBS_COLOR_DATA_EXT GLU_NURBS_COLOR_DATA
#define GLU_NURBS_TEX_COORD_DATA_EXT GLU_NURBS_TEXTURE_COORD_DATA
#define GLU_NURBS_END_DATA_EXT GLU_NURBS_END_DATA

PINHOLE_API void gluNurbsCallbackDataEXT(GLUnurbs* nurbs, GLvoid* user);

#ifdef __cplusplus
}
#endif

#endif
