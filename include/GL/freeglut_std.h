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

GLAPI void glutInit(int* argc, char** argv);
GLAPI void glutInitDisplayMode(unsigned int mode);
GLAPI void glutInitDisplayString(const char* capabilities);
GLAPI void glutInitWindowPosition(int x, int y);
GLAPI void glutInitWindowSize(int width, int height);
GLAPI void glutMainLoop(void);
GLAPI void glutIdleFunc(void (*callback)(void));
GLAPI void glutTimerFunc(unsigned int milliseconds, void (*callback)(int value), int value);

/* ---- Windows ---- */

#define GLUT_NOT_VISIBLE 0
#define GLUT_VISIBLE 1

#define GLUT_HIDDEN 0
#define GLUT_FULLY_RETAINED 1
#define GLUT_PARTIALLY_RETAINED 2
#define GLUT_FULLY_COVERED 3

GLAPI int glutCreateWindow(const char* title);
GLAPI int glutCreateSubWindow(int parent, int x, int y, int width, int height);
GLAPI void glutDestroyWindow(int window);
GLAPI int glutGetWindow(void);
GLAPI void glutSetWindow(int window);
GLAPI void glutPostRedisplay(void);
GLAPI void glutPostWindowRedisplay(int window);
GLAPI void glutSwapBuffers(void);
GLAPI void glutPositionWindow(int x, int y);
GLAPI void glutReshapeWindow(int width, int height);
GLAPI void glutFullScreen(void);
GLAPI void glutPopWindow(void);
GLAPI void glutPushWindow(void);
GLAPI void glutShowWindow(void);
GLAPI void glutHideWindow(void);
GLAPI void glutIconifyWindow(void);
GLAPI void glutSetWindowTitle(const char* title);
GLAPI void glutSetIconTitle(const char* title);
GLAPI void glutDisplayFunc(void (*callback)(void));
GLAPI void glutReshapeFunc(void (*callback)(int width, int height));
GLAPI void glutVisibilityFunc(void (*callback)(int visibility));
GLAPI void glutWindowStatusFunc(void (*callback)(int status));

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

GLAPI void glutKeyboardFunc(void (*callback)(unsigned char character, int x, int y));
GLAPI void glutKeyboardUpFunc(void (*callback)(unsigned char character, int x, int y));
GLAPI void glutSpecialFunc(void (*callback)(int key, int x, int y));
GLAPI void glutSpecialUpFunc(void (*callback)(int key, int x, int y));
GLAPI int glutGetModifiers(void);
GLAPI void glutIgnoreKeyRepeat(int ignore);
GLAPI void glutSetKeyRepeat(int mode);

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

GLAPI void glutMouseFunc(void (*callback)(int button, int state, int x, int y));
GLAPI void glutMotionFunc(void (*callback)(int x, int y));
GLAPI void glutPassiveMotionFunc(void (*callback)(int x, int y));
GLAPI void glutEntryFunc(void (*callback)(int state));
GLAPI void glutSetCursor(int cursor);
GLAPI void glutWarpPointer(int x, int y);

/* ---- The joystick: axes run from -1000 to 1000 ---- */

#define GLUT_JOYSTICK_BUTTON_A 0x1
#define GLUT_JOYSTICK_BUTTON_B 0x2
#define GLUT_JOYSTICK_BUTTON_C 0x4
#define GLUT_JOYSTICK_BUTTON_D 0x8

GLAPI void glutJoystickFunc(void (*callback)(unsigned int buttons, int x, int y, int z), int milliseconds);
GLAPI void glutForceJoystickFunc(void);

/* ---- Menus: items count from 1 ---- */

#define GLUT_MENU_NOT_IN_USE 0
#define GLUT_MENU_IN_USE 1

GLAPI int glutCreateMenu(void (*callback)(int value));
GLAPI void glutDestroyMenu(int menu);
GLAPI int glutGetMenu(void);
GLAPI void glutSetMenu(int menu);
GLAPI void glutAddMenuEntry(const char* label, int value);
GLAPI void glutAddSubMenu(const char* label, int menu);
GLAPI void glutChangeToMenuEntry(int item, const char* label, int value);
GLAPI void glutChangeToSubMenu(int item, const char* label, int menu);
GLAPI void glutRemoveMenuItem(int item);
GLAPI void glutAttachMenu(int button);
GLAPI void glutDetachMenu(int button);
GLAPI void glutMenuStateFunc(void (*callback)(int status));
GLAPI void glutMenuStatusFunc(void (*callback)(int status, int x, int y));

/* ---- The colour map of a GLUT_INDEX window ---- */

#define GLUT_RED 0
#define GLUT_GREEN 1
#define GLUT_BLUE 2

GLAPI void glutSetColor(int cell, GLfloat red, GLfloat green, GLfloat blue);
GLAPI GLfloat glutGetColor(int cell, int component);
GLAPI void glutCopyColormap(int window);

/* ---- Game mode ---- */

#define GLUT_GAME_MODE_ACTIVE 0
#define GLUT_GAME_MODE_POSSIBLE 1
#define GLUT_GAME_MODE_WIDTH 2
#define GLUT_GAME_MODE_HEIGHT 3
#define GLUT_GAME_MODE_PIXEL_DEPTH 4
#define GLUT_GAME_MODE_REFRESH_RATE 5
#define GLUT_GAME_MODE_DISPLAY_CHANGED 6

GLAPI void glutGameModeString(const char* mode);
GLAPI int glutEnterGameMode(void);
GLAPI void glutLeaveGameMode(void);
GLAPI int glutGameModeGet(GLenum query);

/* ---- Text: a font is known by the address of its symbol ---- */

GLAPI void *glutBitmap8By13, *glutBitmap9By15, *glutBitmapTimesRoman10, *glutBitmapTimesRoman24;
GLAPI void *glutBitmapHelvetica10, *glutBitmapHelvetica12, *glutBitmapHelvetica18;
GLAPI void *glutStrokeRoman, *glutStrokeMonoRoman;

#define GLUT_BITMAP_8_BY_13 ((void*)&glutBitmap8By13)
#define GLUT_BITMAP_9_BY_15 ((void*)&glutBitmap9By15)
#define GLUT_BITMAP_TIMES_ROMAN_10 ((void*)&glutBitmapTimesRoman10)
#define GLUT_BITMAP_TIMES_ROMAN_24 ((void*)&glutBitmapTimesRoman24)
#define GLUT_BITMAP_HELVETICA_10 ((void*)&glutBitmapHelvetica10)
#define GLUT_BITMAP_HELVETICA_12 ((void*)&glutBitmapHelvetica12)
#define GLUT_BITMAP_HELVETICA_18 ((void*)&glutBitmapHelvetica18)
#define GLUT_STROKE_ROMAN ((void*)&glutStrokeRoman)
#define GLUT_STROKE_MONO_ROMAN ((void*)&glutStrokeMonoRoman)

GLAPI void glutBitmapCharacter(void* font, int character);
GLAPI int glutBitmapWidth(void* font, int character);
GLAPI int glutBitmapLength(void* font, const unsigned char* text);
GLAPI void glutStrokeCharacter(void* font, int character);
GLAPI int glutStrokeWidth(void* font, int character);
GLAPI int glutStrokeLength(void* font, const unsigned char* text);
GLAPI GLfloat glutStrokeWidthf(void* font, int character);
GLAPI GLfloat glutStrokeLengthf(void* font, const unsigned char* text);

/* ---- Solids ---- */

GLAPI void glutSolidSphere(double radius, GLint slices, GLint stacks);
GLAPI void glutWireSphere(double radius, GLint slices, GLint stacks);
GLAPI void glutSolidCone(double radius, double height, GLint slices, GLint stacks);
GLAPI void glutWireCone(double radius, double height, GLint slices, GLint stacks);
GLAPI void glutSolidTorus(double tube_radius, double ring_radius, GLint sides, GLint rings);
GLAPI void glutWireTorus(double tube_radius, double ring_radius, GLint sides, GLint rings);
GLAPI void glutSolidTetrahedron(void);
GLAPI void glutWireTetrahedron(void);
GLAPI void glutSolidCube(double size);
GLAPI void glutWireCube(double size);
GLAPI void glutSolidOctahedron(void);
GLAPI void glutWireOctahedron(void);
GLAPI void glutSolidDodecahedron(void);
GLAPI void glutWireDodecahedron(void);
GLAPI void glutSolidIcosahedron(void);
GLAPI void glutWireIcosahedron(void);
GLAPI void glutSolidTeapot(double size);
GLAPI void glutWireTeapot(double size);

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

GLAPI int glutGet(GLenum query);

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

GLAPI int glutDeviceGet(GLenum query);
GLAPI int glutExtensionSupported(const char* name);
GLAPI void glutReportErrors(void);

/* ---- Hardware that is never there: overlay planes, video resizing, spaceballs, dials and tablets ---- */

#define GLUT_NORMAL 0
#define GLUT_OVERLAY 1

#define GLUT_OVERLAY_POSSIBLE 800
#define GLUT_LAYER_IN_USE 801
#define GLUT_HAS_OVERLAY 802
#define GLUT_TRANSPARENT_INDEX 803
#define GLUT_NORMAL_DAMAGED 804
#define GLUT_OVERLAY_DAMAGED 805

GLAPI int glutLayerGet(GLenum query);
GLAPI void glutEstablishOverlay(void);
GLAPI void glutRemoveOverlay(void);
GLAPI void glutUseLayer(GLenum layer);
GLAPI void glutShowOverlay(void);
GLAPI void glutHideOverlay(void);
GLAPI void glutPostOverlayRedisplay(void);
GLAPI void glutPostWindowOverlayRedisplay(int window);
GLAPI void glutOverlayDisplayFunc(void (*callback)(void));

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

GLAPI int glutVideoResizeGet(GLenum query);
GLAPI void glutSetupVideoResizing(void);
GLAPI void glutStopVideoResizing(void);
GLAPI void glutVideoResize(int x, int y, int width, int height);
GLAPI void glutVideoPan(int x, int y, int width, int height);

GLAPI void glutSpaceballMotionFunc(void (*callback)(int x, int y, int z));
GLAPI void glutSpaceballRotateFunc(void (*callback)(int x, int y, int z));
GLAPI void glutSpaceballButtonFunc(void (*callback)(int button, int state));
GLAPI void glutButtonBoxFunc(void (*callback)(int button, int state));
GLAPI void glutDialsFunc(void (*callback)(int dial, int value));
GLAPI void glutTabletMotionFunc(void (*callback)(int x, int y));
GLAPI void glutTabletButtonFunc(void (*callback)(int button, int state, int x, int y));

#ifdef __cplusplus
}
#endif

#endif
