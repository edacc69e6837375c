/* What freeglut adds to GLUT. Programs include GL/freeglut.h. See docs/glut.md. */
#ifndef __FREEGLUT_EXT_H__
#define __FREEGLUT_EXT_H__

#include <GL/freeglut_std.h>
#include <stdarg.h>

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Starting and stopping ---- */

/* Display modes. There are no auxiliary or sRGB buffers: asking for one has no effect. */
#define GLUT_CAPTIONLESS 0x400
#define GLUT_BORDERLESS 0x800
#define GLUT_SRGB 0x1000
#define GLUT_AUX 0x1000
#define GLUT_AUX1 0x1000
#define GLUT_AUX2 0x2000
#define GLUT_AUX3 0x4000
#define GLUT_AUX4 0x8000

#define GLUT_DEBUG 0x1
#define GLUT_FORWARD_COMPATIBLE 0x2

#define GLUT_CORE_PROFILE 0x1
#define GLUT_COMPATIBILITY_PROFILE 0x2

GLAPI void glutInitContextVersion(int major, int minor);
GLAPI void glutInitContextFlags(int flags);
GLAPI void glutInitContextProfile(int profile);
GLAPI void glutInitErrorFunc(void (*callback)(const char* format, va_list arguments));
GLAPI void glutInitWarningFunc(void (*callback)(const char* format, va_list arguments));
GLAPI void glutMainLoopEvent(void);
GLAPI void glutLeaveMainLoop(void);
GLAPI void glutExit(void);

/* ---- Options and queries ---- */

#define GLUT_INIT_STATE 124
#define GLUT_WINDOW_SRGB 125
#define GLUT_ACTION_ON_WINDOW_CLOSE 505
#define GLUT_WINDOW_BORDER_WIDTH 506
#define GLUT_WINDOW_BORDER_HEIGHT 507
#define GLUT_WINDOW_HEADER_HEIGHT 507
#define GLUT_VERSION 508
#define GLUT_RENDERING_CONTEXT 509
#define GLUT_DIRECT_RENDERING 510
#define GLUT_FULL_SCREEN 511
#define GLUT_INIT_MAJOR_VERSION 512
#define GLUT_INIT_MINOR_VERSION 513
#define GLUT_INIT_FLAGS 514
#define GLUT_INIT_PROFILE 515
#define GLUT_SKIP_STALE_MOTION_EVENTS 516
#define GLUT_GEOMETRY_VISUALIZE_NORMALS 517
#define GLUT_STROKE_FONT_DRAW_JOIN_DOTS 518
#define GLUT_ALLOW_NEGATIVE_WINDOW_POSITION 519

#define GLUT_ACTION_EXIT 0
#define GLUT_ACTION_GLUTMAINLOOP_RETURNS 1
#define GLUT_ACTION_CONTINUE_EXECUTION 2

#define GLUT_CREATE_NEW_CONTEXT 0
#define GLUT_USE_CURRENT_CONTEXT 1

#define GLUT_FORCE_INDIRECT_CONTEXT 0
#define GLUT_ALLOW_DIRECT_CONTEXT 1
#define GLUT_TRY_DIRECT_CONTEXT 2
#define GLUT_FORCE_DIRECT_CONTEXT 3

typedef void (*GLUTproc)(void);

GLAPI void glutSetOption(GLenum option, int value);
/* For GLUT_MULTISAMPLE or GLUT_AUX. The caller frees the result. */
GLAPI int* glutGetModeValues(GLenum mode, int* count);
GLAPI GLUTproc glutGetProcAddress(const char* name);

/* ---- Windows, input and menus ---- */

#define GLUT_KEY_NUM_LOCK 109
#define GLUT_KEY_BEGIN 110
#define GLUT_KEY_DELETE 111
#define GLUT_KEY_SHIFT_L 112
#define GLUT_KEY_SHIFT_R 113
#define GLUT_KEY_CTRL_L 114
#define GLUT_KEY_CTRL_R 115
#define GLUT_KEY_ALT_L 116
#define GLUT_KEY_ALT_R 117
#define GLUT_KEY_SUPER_L 118
#define GLUT_KEY_SUPER_R 119
#define GLUT_ACTIVE_SUPER 0x8

GLAPI void glutFullScreenToggle(void);
GLAPI void glutLeaveFullScreen(void);
GLAPI void* glutGetWindowData(void);
GLAPI void glutSetWindowData(void* data);
GLAPI void glutInitContextFunc(void (*callback)(void));
GLAPI void glutPositionFunc(void (*callback)(int x, int y));
GLAPI void glutCloseFunc(void (*callback)(void));
GLAPI void glutWMCloseFunc(void (*callback)(void));
GLAPI void glutMouseWheelFunc(void (*callback)(int wheel, int direction, int x, int y));
GLAPI void glutSetMenuFont(int menu, void* font);
GLAPI void* glutGetMenuData(void);
GLAPI void glutSetMenuData(void* data);
GLAPI void glutMenuDestroyFunc(void (*callback)(void));

/* ---- Joysticks 0 and 1. `axes` has a number for each axis. ---- */

GLAPI int glutJoystickNotWorking(int joystick);
GLAPI int glutJoystickGetNumAxes(int joystick);
GLAPI int glutJoystickGetNumButtons(int joystick);
GLAPI float glutJoystickGetDeadBand(int joystick, int axis);
GLAPI void glutJoystickSetDeadBand(int joystick, int axis, float fraction);
GLAPI float glutJoystickGetSaturation(int joystick, int axis);
GLAPI void glutJoystickSetSaturation(int joystick, int axis, float fraction);
GLAPI void glutJoystickGetMinRange(int joystick, float* axes);
GLAPI void glutJoystickSetMinRange(int joystick, float* axes);
GLAPI void glutJoystickGetCenter(int joystick, float* axes);
GLAPI void glutJoystickSetCenter(int joystick, float* axes);
GLAPI void glutJoystickGetMaxRange(int joystick, float* axes);
GLAPI void glutJoystickSetMaxRange(int joystick, float* axes);

/* ---- Text and solids ---- */

GLAPI int glutBitmapHeight(void* font);
GLAPI void glutBitmapString(void* font, const unsigned char* text);
GLAPI GLfloat glutStrokeHeight(void* font);
GLAPI void glutStrokeString(void* font, const unsigned char* text);
GLAPI void glutSolidCylinder(double radius, double height, GLint slices, GLint stacks);
GLAPI void glutWireCylinder(double radius, double height, GLint slices, GLint stacks);
GLAPI void glutSolidRhombicDodecahedron(void);
GLAPI void glutWireRhombicDodecahedron(void);
GLAPI void glutSolidSierpinskiSponge(int levels, double offset[3], double scale);
GLAPI void glutWireSierpinskiSponge(int levels, double offset[3], double scale);
GLAPI void glutSolidTeacup(double size);
GLAPI void glutWireTeacup(double size);
GLAPI void glutSolidTeaspoon(double size);
GLAPI void glutWireTeaspoon(double size);

/* ---- Not offered: several pointers, shader attributes, and the pausing of mobile programs ---- */

#define GLUT_APPSTATUS_PAUSE 1
#define GLUT_APPSTATUS_RESUME 2

#define GLUT_SPACEBALL_BUTTON_A 0x1
#define GLUT_SPACEBALL_BUTTON_B 0x2
#define GLUT_SPACEBALL_BUTTON_C 0x4
#define GLUT_SPACEBALL_BUTTON_D 0x8
#define GLUT_SPACEBALL_BUTTON_E 0x10

GLAPI void glutMultiEntryFunc(void (*callback)(int device, int state));
GLAPI void glutMultiButtonFunc(void (*callback)(int device, int x, int y, int button, int state));
GLAPI void glutMultiMotionFunc(void (*callback)(int device, int x, int y));
GLAPI void glutMultiPassiveFunc(void (*callback)(int device, int x, int y));
GLAPI void glutSetVertexAttribCoord3(GLint attribute);
GLAPI void glutSetVertexAttribNormal(GLint attribute);
GLAPI void glutSetVertexAttribTexCoord2(GLint attribute);
GLAPI void glutAppStatusFunc(void (*callback)(int status));

/* ---- Each callback again, with `user` passed as its last argument ---- */

GLAPI int glutCreateMenuUcall(void (*callback)(int, void*), void* user);
GLAPI void glutTimerFuncUcall(unsigned int milliseconds, void (*callback)(int, void*), int value, void* user);
GLAPI void glutJoystickFuncUcall(void (*callback)(unsigned int, int, int, int, void*), int milliseconds, void* user);
GLAPI void glutInitErrorFuncUcall(void (*callback)(const char*, va_list, void*), void* user);
GLAPI void glutInitWarningFuncUcall(void (*callback)(const char*, va_list, void*), void* user);
GLAPI void glutKeyboardFuncUcall(void (*callback)(unsigned char, int, int, void*), void* user);
GLAPI void glutKeyboardUpFuncUcall(void (*callback)(unsigned char, int, int, void*), void* user);
GLAPI void glutIdleFuncUcall(void (*callback)(void*), void* user);
GLAPI void glutDisplayFuncUcall(void (*callback)(void*), void* user);
GLAPI void glutOverlayDisplayFuncUcall(void (*callback)(void*), void* user);
GLAPI void glutInitContextFuncUcall(void (*callback)(void*), void* user);
GLAPI void glutCloseFuncUcall(void (*callback)(void*), void* user);
GLAPI void glutWMCloseFuncUcall(void (*callback)(void*), void* user);
GLAPI void glutMenuDestroyFuncUcall(void (*callback)(void*), void* user);
GLAPI void glutVisibilityFuncUcall(void (*callback)(int, void*), void* user);
GLAPI void glutWindowStatusFuncUcall(void (*callback)(int, void*), void* user);
GLAPI void glutEntryFuncUcall(void (*callback)(int, void*), void* user);
GLAPI void glutAppStatusFuncUcall(void (*callback)(int, void*), void* user);
GLAPI void glutReshapeFuncUcall(void (*callback)(int, int, void*), void* user);
GLAPI void glutPositionFuncUcall(void (*callback)(int, int, void*), void* user);
GLAPI void glutMotionFuncUcall(void (*callback)(int, int, void*), void* user);
GLAPI void glutPassiveMotionFuncUcall(void (*callback)(int, int, void*), void* user);
GLAPI void glutSpaceballButtonFuncUcall(void (*callback)(int, int, void*), void* user);
GLAPI void glutButtonBoxFuncUcall(void (*callback)(int, int, void*), void* user);
GLAPI void glutDialsFuncUcall(void (*callback)(int, int, void*), void* user);
GLAPI void glutTabletMotionFuncUcall(void (*callback)(int, int, void*), void* user);
GLAPI void glutMultiEntryFuncUcall(void (*callback)(int, int, void*), void* user);
GLAPI void glutSpecialFuncUcall(void (*callback)(int, int, int, void*), void* user);
GLAPI void glutSpecialUpFuncUcall(void (*callback)(int, int, int, void*), void* user);
GLAPI void glutMenuStatusFuncUcall(void (*callback)(int, int, int, void*), void* user);
GLAPI void glutSpaceballMotionFuncUcall(void (*callback)(int, int, int, void*), void* user);
GLAPI void glutSpaceballRotateFuncUcall(void (*callback)(int, int, int, void*), void* user);
GLAPI void glutMultiMotionFuncUcall(void (*callback)(int, int, int, void*), void* user);
GLAPI void glutMultiPassiveFuncUcall(void (*callback)(int, int, int, void*), void* user);
GLAPI void glutMouseFuncUcall(void (*callback)(int, int, int, int, void*), void* user);
GLAPI void glutMouseWheelFuncUcall(void (*callback)(int, int, int, int, void*), void* user);
GLAPI void glutTabletButtonFuncUcall(void (*callback)(int, int, int, int, void*), void* user);
GLAPI void glutMultiButtonFuncUcall(void (*callback)(int, int, int, int, int, void*), void* user);

#ifdef __cplusplus
}
#endif

#endif
