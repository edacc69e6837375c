/* GLUT 3.7, with the constants and symbols that programs built against freeglut expect. See docs/glut.md. */
#ifndef __FREEGLUT_STD_H__
#define __FREEGLUT_STD_H__

#include <GL/gl.h>
#include <GL/glu.h>
#include <stdlib.h>

#ifdef __cplusplus
extern "C" {
#endif

#define FREEGLUT 1
#define FREEGLUT_VERSION_2_0 1
#define GLUT_API_VERSION 4
#define GLUT_XLIB_IMPLEMENTATION 13
#define FGAPI
#define FGAPIENTRY

/* Windows's calling conventions, which GLUT 3.7 defines as nothing elsewhere. */
#ifndef APIENTRY
#define APIENTRY
#endif
#ifndef CALLBACK
#define CALLBACK
#endif
#ifndef GLUTCALLBACK
#define GLUTCALLBACK
#endif

/* ---- Starting ---- */

#define GLUT_RGB 0
#define GLUT_RGBA 0
#define GLUT_SINGLE 0
#define GLUT_INDEX 0x1
#define GLUT_DOUBLE 0x2
#define GLUT_ACCUM 0x4
#define GLUT_ALPHA 0x8
#define GLUT_DEPTH 0x10
#define GLUT_STENCIL 0x20
#define GLUT_MULTISAMPLE 0x80
#define GLUT_STEREO 0x100
#define GLUT_LUMINANCE 0x200

PINHOLE_API void glutInit(int* argc, char** argv);
PINHOLE_API void glutInitDisplayMode(unsigned int mode);
PINHOLE_API void glutInitDisplayString(const char* capabilities);
PINHOLE_API void glutInitWindowPosition(int x, int y);
PINHOLE_API void glutInitWindowSize(int width, int height);
PINHOLE_API void glutMainLoop(void);
PINHOLE_API void glutIdleFunc(void (*callback)(void));
PINHOLE_API void glutTimerFunc(unsigned int milliseconds, void (*callback)(int value), int value);

/* ---- Windows ---- */

#define GLUT_NOT_VISIBLE 0
#define GLUT_VISIBLE 1

#define GLUT_HIDDEN 0
#define GLUT_FULLY_RETAINED 1
#define GLUT_PARTIALLY_RETAINED 2
#define GLUT_FULLY_COVERED 3

PINHOLE_API int glutCreateWindow(const char* title);
PINHOLE_API int glutCreateSubWindow(int parent, int x, int y, int width, int height);
PINHOLE_API void glutDestroyWindow(int window);
PINHOLE_API int glutGetWindow(void);
PINHOLE_API void glutSetWindow(int window);
PINHOLE_API void glutPostRedisplay(void);
PINHOLE_API void glutPostWindowRedisplay(int window);
PINHOLE_API void glutSwapBuffers(void);
PINHOLE_API void glutPositionWindow(int x, int y);
PINHOLE_API void glutReshapeWindow(int width, int height);
PINHOLE_API void glutFullScreen(void);
PINHOLE_API void glutPopWindow(void);
PINHOLE_API void glutPushWindow(void);
PINHOLE_API void glutShowWindow(void);
PINHOLE_API void glutHideWindow(void);
PINHOLE_API void glutIconifyWindow(void);
PINHOLE_API void glutSetWindowTitle(const char* title);
PINHOLE_API void glutSetIconTitle(const char* title);
PINHOLE_API void glutDisplayFunc(void (*callback)(void));
PINHOLE_API void glutReshapeFunc(void (*callback)(int width, int height));
PINHOLE_API void glutVisibilityFunc(void (*callback)(int visibility));
PINHOLE_API void glutWindowStatusFunc(void (*callback)(int status));

/* ---- The keyboard ---- */

#define GLUT_KEY_F1 1
#define GLUT_KEY_F2 2
#define GLUT_KEY_F3 3
#define GLUT_KEY_F4 4
#define GLUT_KEY_F5 5
#define GLUT_KEY_F6 6
#define GLUT_KEY_F7 7
#define GLUT_KEY_F8 8
#define GLUT_KEY_F9 9
#define GLUT_KEY_F10 10
#define GLUT_KEY_F11 11
#define GLUT_KEY_F12 12
#define GLUT_KEY_LEFT 100
#define GLUT_KEY_UP 101
#define GLUT_KEY_RIGHT 102
#define GLUT_KEY_DOWN 103
#define GLUT_KEY_PAGE_UP 104
#define GLUT_KEY_PAGE_DOWN 105
#define GLUT_KEY_HOME 106
#define GLUT_KEY_END 107
#define GLUT_KEY_INSERT 108

#define GLUT_ACTIVE_SHIFT 0x1
#define GLUT_ACTIVE_CTRL 0x2
#define GLUT_ACTIVE_ALT 0x4

#define GLUT_KEY_REPEAT_OFF 0
#define GLUT_KEY_REPEAT_ON 1
#define GLUT_KEY_REPEAT_DEFAULT 2

PINHOLE_API void glutKeyboardFunc(void (*callback)(unsigned char character, int x, int y));
PINHOLE_API void glutKeyboardUpFunc(void (*callback)(unsigned char character, int x, int y));
PINHOLE_API void glutSpecialFunc(void (*callback)(int key, int x, int y));
PINHOLE_API void glutSpecialUpFunc(void (*callback)(int key, int x, int y));
PINHOLE_API int glutGetModifiers(void);
PINHOLE_API void glutIgnoreKeyRepeat(int ignore);
PINHOLE_API void glutSetKeyRepeat(int mode);

/* ---- The pointer ---- */

#define GLUT_LEFT_BUTTON 0
#define GLUT_MIDDLE_BUTTON 1
#define GLUT_RIGHT_BUTTON 2

#define GLUT_DOWN 0
#define GLUT_UP 1

#define GLUT_LEFT 0
#define GLUT_ENTERED 1

#define GLUT_CURSOR_RIGHT_ARROW 0
#define GLUT_CURSOR_LEFT_ARROW 1
#define GLUT_CURSOR_INFO 2
#define GLUT_CURSOR_DESTROY 3
#define GLUT_CURSOR_HELP 4
#define GLUT_CURSOR_CYCLE 5
#define GLUT_CURSOR_SPRAY 6
#define GLUT_CURSOR_WAIT 7
#define GLUT_CURSOR_TEXT 8
#define GLUT_CURSOR_CROSSHAIR 9
#define GLUT_CURSOR_UP_DOWN 10
#define GLUT_CURSOR_LEFT_RIGHT 11
#define GLUT_CURSOR_TOP_SIDE 12
#define GLUT_CURSOR_BOTTOM_SIDE 13
#define GLUT_CURSOR_LEFT_SIDE 14
#define GLUT_CURSOR_RIGHT_SIDE 15
#define GLUT_CURSOR_TOP_LEFT_CORNER 16
#define GLUT_CURSOR_TOP_RIGHT_CORNER 17
#define GLUT_CURSOR_BOTTOM_RIGHT_CORNER 18
#define GLUT_CURSOR_BOTTOM_LEFT_CORNER 19
#define GLUT_CURSOR_INHERIT 100
#define GLUT_CURSOR_NONE 101
#define GLUT_CURSOR_FULL_CROSSHAIR 102

PINHOLE_API void glutMouseFunc(void (*callback)(int button, int state, int x, int y));
PINHOLE_API void glutMotionFunc(void (*callback)(int x, int y));
PINHOLE_API void glutPassiveMotionFunc(void (*callback)(int x, int y));
PINHOLE_API void glutEntryFunc(void (*callback)(int state));
PINHOLE_API void glutSetCursor(int cursor);
PINHOLE_API void glutWarpPointer(int x, int y);

/* ---- The joystick: axes run from -1000 to 1000 ---- */

#define GLUT_JOYSTICK_BUTTON_A 0x1
#define GLUT_JOYSTICK_BUTTON_B 0x2
#define GLUT_JOYSTICK_BUTTON_C 0x4
#define GLUT_JOYSTICK_BUTTON_D 0x8

PINHOLE_API void glutJoystickFunc(void (*callback)(unsigned int buttons, int x, int y, int z), int milliseconds);
PINHOLE_API void glutForceJoystickFunc(void);

/* ---- Menus: items count from 1 ---- */

#define GLUT_MENU_NOT_IN_USE 0
#define GLUT_MENU_IN_USE 1

PINHOLE_API int glutCreateMenu(void (*callback)(int value));
PINHOLE_API void glutDestroyMenu(int menu);
PINHOLE_API int glutGetMenu(void);
PINHOLE_API void glutSetMenu(int menu);
PINHOLE_API void glutAddMenuEntry(const char* label, int value);
PINHOLE_API void glutAddSubMenu(const char* label, int menu);
PINHOLE_API void glutChangeToMenuEntry(int item, const char* label, int value);
PINHOLE_API void glutChangeToSubMenu(int item, const char* label, int menu);
PINHOLE_API void glutRemoveMenuItem(int item);
PINHOLE_API void glutAttachMenu(int button);
PINHOLE_API void glutDetachMenu(int button);
PINHOLE_API void glutMenuStateFunc(void (*callback)(int status));
PINHOLE_API void glutMenuStatusFunc(void (*callback)(int status, int x, int y));

/* ---- The colour map of a GLUT_INDEX window ---- */

#define GLUT_RED 0
#define GLUT_GREEN 1
#define GLUT_BLUE 2

PINHOLE_API void glutSetColor(int cell, GLfloat red, GLfloat green, GLfloat blue);
PINHOLE_API GLfloat glutGetColor(int cell, int component);
PINHOLE_API void glutCopyColormap(int window);

/* ---- Game mode ---- */

#define GLUT_GAME_MODE_ACTIVE 0
#define GLUT_GAME_MODE_POSSIBLE 1
#define GLUT_GAME_MODE_WIDTH 2
#define GLUT_GAME_MODE_HEIGHT 3
#define GLUT_GAME_MODE_PIXEL_DEPTH 4
#define GLUT_GAME_MODE_REFRESH_RATE 5
#define GLUT_GAME_MODE_DISPLAY_CHANGED 6

PINHOLE_API void glutGameModeString(const char* mode);
PINHOLE_API int glutEnterGameMode(void);
PINHOLE_API void glutLeaveGameMode(void);
PINHOLE_API int glutGameModeGet(GLenum query);

/* ---- Text: a font is known by the address of its symbol ---- */

PINHOLE_API void *glutBitmap8By13, *glutBitmap9By15, *glutBitmapTimesRoman10, *glutBitmapTimesRoman24;
PINHOLE_API void *glutBitmapHelvetica10, *glutBitmapHelvetica12, *glutBitmapHelvetica18;
PINHOLE_API void *glutStrokeRoman, *glutStrokeMonoRoman;

#define GLUT_BITMAP_8_BY_13 ((void*)&glutBitmap8By13)
#define GLUT_BITMAP_9_BY_15 ((void*)&glutBitmap9By15)
#define GLUT_BITMAP_TIMES_ROMAN_10 ((void*)&glutBitmapTimesRoman10)
#define GLUT_BITMAP_TIMES_ROMAN_24 ((void*)&glutBitmapTimesRoman24)
#define GLUT_BITMAP_HELVETICA_10 ((void*)&glutBitmapHelvetica10)
#define GLUT_BITMAP_HELVETICA_12 ((void*)&glutBitmapHelvetica12)
#define GLUT_BITMAP_HELVETICA_18 ((void*)&glutBitmapHelvetica18)
#define GLUT_STROKE_ROMAN ((void*)&glutStrokeRoman)
#define GLUT_STROKE_MONO_ROMAN ((void*)&glutStrokeMonoRoman)

PINHOLE_API void glutBitmapCharacter(void* font, int character);
PINHOLE_API int glutBitmapWidth(void* font, int character);
PINHOLE_API int glutBitmapLength(void* font, const unsigned char* text);
PINHOLE_API void glutStrokeCharacter(void* font, int character);
PINHOLE_API int glutStrokeWidth(void* font, int character);
PINHOLE_API int glutStrokeLength(void* font, const unsigned char* text);
PINHOLE_API GLfloat glutStrokeWidthf(void* font, int character);
PINHOLE_API GLfloat glutStrokeLengthf(void* font, const unsigned char* text);

/* ---- Solids ---- */

PINHOLE_API void glutSolidSphere(double radius, GLint slices, GLint stacks);
PINHOLE_API void glutWireSphere(double radius, GLint slices, GLint stacks);
PINHOLE_API void glutSolidCone(double radius, double height, GLint slices, GLint stacks);
PINHOLE_API void glutWireCone(double radius, double height, GLint slices, GLint stacks);
PINHOLE_API void glutSolidTorus(double tube_radius, double ring_radius, GLint sides, GLint rings);
PINHOLE_API void glutWireTorus(double tube_radius, double ring_radius, GLint sides, GLint rings);
PINHOLE_API void glutSolidTetrahedron(void);
PINHOLE_API void glutWireTetrahedron(void);
PINHOLE_API void glutSolidCube(double size);
PINHOLE_API void glutWireCube(double size);
PINHOLE_API void glutSolidOctahedron(void);
PINHOLE_API void glutWireOctahedron(void);
PINHOLE_API void glutSolidDodecahedron(void);
PINHOLE_API void glutWireDodecahedron(void);
PINHOLE_API void glutSolidIcosahedron(void);
PINHOLE_API void glutWireIcosahedron(void);
PINHOLE_API void glutSolidTeapot(double size);
PINHOLE_API void glutWireTeapot(double size);

/* ---- Queries ---- */

#define GLUT_WINDOW_X 100
#define GLUT_WINDOW_Y 101
#define GLUT_WINDOW_WIDTH 102
#define GLUT_WINDOW_HEIGHT 103
#define GLUT_WINDOW_BUFFER_SIZE 104
#define GLUT_WINDOW_STENCIL_SIZE 105
#define GLUT_WINDOW_DEPTH_SIZE 106
#define GLUT_WINDOW_RED_SIZE 107
#define GLUT_WINDOW_GREEN_SIZE 108
#define GLUT_WINDOW_BLUE_SIZE 109
#define GLUT_WINDOW_ALPHA_SIZE 110
#define GLUT_WINDOW_ACCUM_RED_SIZE 111
#define GLUT_WINDOW_ACCUM_GREEN_SIZE 112
#define GLUT_WINDOW_ACCUM_BLUE_SIZE 113
#define GLUT_WINDOW_ACCUM_ALPHA_SIZE 114
#define GLUT_WINDOW_DOUBLEBUFFER 115
#define GLUT_WINDOW_RGBA 116
#define GLUT_WINDOW_PARENT 117
#define GLUT_WINDOW_NUM_CHILDREN 118
#define GLUT_WINDOW_COLORMAP_SIZE 119
#define GLUT_WINDOW_NUM_SAMPLES 120
#define GLUT_WINDOW_STEREO 121
#define GLUT_WINDOW_CURSOR 122
#define GLUT_WINDOW_FORMAT_ID 123
#define GLUT_SCREEN_WIDTH 200
#define GLUT_SCREEN_HEIGHT 201
#define GLUT_SCREEN_WIDTH_MM 202
#define GLUT_SCREEN_HEIGHT_MM 203
#define GLUT_MENU_NUM_ITEMS 300
#define GLUT_DISPLAY_MODE_POSSIBLE 400
#define GLUT_INIT_WINDOW_X 500
#define GLUT_INIT_WINDOW_Y 501
#define GLUT_INIT_WINDOW_WIDTH 502
#define GLUT_INIT_WINDOW_HEIGHT 503
#define GLUT_INIT_DISPLAY_MODE 504
#define GLUT_ELAPSED_TIME 700

PINHOLE_API int glutGet(GLenum query);

#define GLUT_HAS_KEYBOARD 600
#define GLUT_HAS_MOUSE 601
#define GLUT_HAS_SPACEBALL 602
#define GLUT_HAS_DIAL_AND_BUTTON_BOX 603
#define GLUT_HAS_TABLET 604
#define GLUT_NUM_MOUSE_BUTTONS 605
#define GLUT_NUM_SPACEBALL_BUTTONS 606
#define GLUT_NUM_BUTTON_BOX_BUTTONS 607
#define GLUT_NUM_DIALS 608
#define GLUT_NUM_TABLET_BUTTONS 609
#define GLUT_DEVICE_IGNORE_KEY_REPEAT 610
#define GLUT_DEVICE_KEY_REPEAT 611
#define GLUT_HAS_JOYSTICK 612
#define GLUT_OWNS_JOYSTICK 613
#define GLUT_JOYSTICK_BUTTONS 614
#define GLUT_JOYSTICK_AXES 615
#define GLUT_JOYSTICK_POLL_RATE 616

PINHOLE_API int glutDeviceGet(GLenum query);
PINHOLE_API int glutExtensionSupported(const char* name);
PINHOLE_API void glutReportErrors(void);

/* ---- Hardware that is never there: overlay planes, video resizing, spaceballs, dials and tablets ---- */

#define GLUT_NORMAL 0
#define GLUT_OVERLAY 1

#define GLUT_OVERLAY_POSSIBLE 800
#define GLUT_LAYER_IN_USE 801
#define GLUT_HAS_OVERLAY 802
#define GLUT_TRANSPARENT_INDEX 803
#define GLUT_NORMAL_DAMAGED 804
#define GLUT_OVERLAY_DAMAGED 805

PINHOLE_API int glutLayerGet(GLenum query);
PINHOLE_API void glutEstablishOverlay(void);
PINHOLE_API void glutRemoveOverlay(void);
PINHOLE_API void glutUseLayer(GLenum layer);
PINHOLE_API void glutShowOverlay(void);
PINHOLE_API void glutHideOverlay(void);
PINHOLE_API void glutPostOverlayRedisplay(void);
PINHOLE_API void glutPostWindowOverlayRedisplay(int window);
PINHOLE_API void glutOverlayDisplayFunc(void (*callback)(void));

#define GLUT_VIDEO_RESIZE_POSSIBLE 900
#define GLUT_VIDEO_RESIZE_IN_USE 901
#define GLUT_VIDEO_RESIZE_X_DELTA 902
#define GLUT_VIDEO_RESIZE_Y_DELTA 903
#define GLUT_VIDEO_RESIZE_WIDTH_DELTA 904
#define GLUT_VIDEO_RESIZE_HEIGHT_DELTA 905
#define GLUT_VIDEO_RESIZE_X 906
#define GLUT_VIDEO_RESIZE_Y 907
#define GLUT_VIDEO_RESIZE_WIDTH 908
#define GLUT_VIDEO_RESIZE_HEIGHT 909

PINHOLE_API int glutVideoResizeGet(GLenum query);
PINHOLE_API void glutSetupVideoResizing(void);
PINHOLE_API void glutStopVideoResizing(void);
PINHOLE_API void glutVideoResize(int x, int y, int width, int height);
PINHOLE_API void glutVideoPan(int x, int y, int width, int height);

PINHOLE_API void glutSpaceballMotionFunc(void (*callback)(int x, int y, int z));
PINHOLE_API void glutSpaceballRotateFunc(void (*callback)(int x, int y, int z));
PINHOLE_API void glutSpaceballButtonFunc(void (*callback)(int button, int state));
PINHOLE_API void glutButtonBoxFunc(void (*callback)(int button, int state));
PINHOLE_API void glutDialsFunc(void (*callback)(int dial, int value));
PINHOLE_API void glutTabletMotionFunc(void (*callback)(int x, int y));
PINHOLE_API void glutTabletButtonFunc(void (*callback)(int button, int state, int x, int y));

#ifdef __cplusplus
}
#endif

#endif
