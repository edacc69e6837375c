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

PINHOLE_API void glutInitContextVersion(int major, int minor);
PINHOLE_API void glutInitContextFlags(int flags);
PINHOLE_API void glutInitContextProfile(int profile);
PINHOLE_API void glutInitErrorFunc(void (*callback)(const char* format, va_list arguments));
PINHOLE_API void glutInitWarningFunc(void (*callback)(const char* format, va_list arguments));
PINHOLE_API void glutMainLoopEvent(void);
PINHOLE_API void glutLeaveMainLoop(void);
PINHOLE_API void glutExit(void);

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

PINHOLE_API void glutSetOption(GLenum option, int value);
/* For GLUT_MULTISAMPLE or GLUT_AUX. The caller frees the result. */
PINHOLE_API int* glutGetModeValues(GLenum mode, int* count);
PINHOLE_API GLUTproc glutGetProcAddress(const char* name);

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

PINHOLE_API void glutFullScreenToggle(void);
PINHOLE_API void glutLeaveFullScreen(void);
PINHOLE_API void* glutGetWindowData(void);
PINHOLE_API void glutSetWindowData(void* data);
PINHOLE_API void glutInitContextFunc(void (*callback)(void));
PINHOLE_API void glutPositionFunc(void (*callback)(int x, int y));
PINHOLE_API void glutCloseFunc(void (*callback)(void));
PINHOLE_API void glutWMCloseFunc(void (*callback)(void));
PINHOLE_API void glutMouseWheelFunc(void (*callback)(int wheel, int direction, int x, int y));
PINHOLE_API void glutSetMenuFont(int menu, void* font);
PINHOLE_API void* glutGetMenuData(void);
PINHOLE_API void glutSetMenuData(void* data);
PINHOLE_API void glutMenuDestroyFunc(void (*callback)(void));

/* ---- Joysticks 0 and 1. `axes` has a number for each axis. ---- */

PINHOLE_API int glutJoystickNotWorking(int joystick);
PINHOLE_API int glutJoystickGetNumAxes(int joystick);
PINHOLE_API int glutJoystickGetNumButtons(int joystick);
PINHOLE_API float glutJoystickGetDeadBand(int joystick, int axis);
PINHOLE_API void glutJoystickSetDeadBand(int joystick, int axis, float fraction);
PINHOLE_API float glutJoystickGetSaturation(int joystick, int axis);
PINHOLE_API void glutJoystickSetSaturation(int joystick, int axis, float fraction);
PINHOLE_API void glutJoystickGetMinRange(int joystick, float* axes);
PINHOLE_API void glutJoystickSetMinRange(int joystick, float* axes);
PINHOLE_API void glutJoystickGetCenter(int joystick, float* axes);
PINHOLE_API void glutJoystickSetCenter(int joystick, float* axes);
PINHOLE_API void glutJoystickGetMaxRange(int joystick, float* axes);
PINHOLE_API void glutJoystickSetMaxRange(int joystick, float* axes);

/* ---- Text and solids ---- */

PINHOLE_API int glutBitmapHeight(void* font);
PINHOLE_API void glutBitmapString(void* font, const unsigned char* text);
PINHOLE_API GLfloat glutStrokeHeight(void* font);
PINHOLE_API void glutStrokeString(void* font, const unsigned char* text);
PINHOLE_API void glutSolidCylinder(double radius, double height, GLint slices, GLint stacks);
PINHOLE_API void glutWireCylinder(double radius, double height, GLint slices, GLint stacks);
PINHOLE_API void glutSolidRhombicDodecahedron(void);
PINHOLE_API void glutWireRhombicDodecahedron(void);
PINHOLE_API void glutSolidSierpinskiSponge(int levels, double offset[3], double scale);
PINHOLE_API void glutWireSierpinskiSponge(int levels, double offset[3], double scale);
PINHOLE_API void glutSolidTeacup(double size);
PINHOLE_API void glutWireTeacup(double size);
PINHOLE_API void glutSolidTeaspoon(double size);
PINHOLE_API void glutWireTeaspoon(double size);

/* ---- Not offered: several pointers, shader attributes, and the pausing of mobile programs ---- */

#define GLUT_APPSTATUS_PAUSE 1
#define GLUT_APPSTATUS_RESUME 2

#define GLUT_SPACEBALL_BUTTON_A 0x1
#define GLUT_SPACEBALL_BUTTON_B 0x2
#define GLUT_SPACEBALL_BUTTON_C 0x4
#define GLUT_SPACEBALL_BUTTON_D 0x8
#define GLUT_SPACEBALL_BUTTON_E 0x10

PINHOLE_API void glutMultiEntryFunc(void (*callback)(int device, int state));
PINHOLE_API void glutMultiButtonFunc(void (*callback)(int device, int x, int y, int button, int state));
PINHOLE_API void glutMultiMotionFunc(void (*callback)(int device, int x, int y));
PINHOLE_API void glutMultiPassiveFunc(void (*callback)(int device, int x, int y));
PINHOLE_API void glutSetVertexAttribCoord3(GLint attribute);
PINHOLE_API void glutSetVertexAttribNormal(GLint attribute);
PINHOLE_API void glutSetVertexAttribTexCoord2(GLint attribute);
PINHOLE_API void glutAppStatusFunc(void (*callback)(int status));

/* ---- Each callback again, with `user` passed as its last argument ---- */

PINHOLE_API int glutCreateMenuUcall(void (*callback)(int, void*), void* user);
PINHOLE_API void glutTimerFuncUcall(unsigned int milliseconds, void (*callback)(int, void*), int value, void* user);
PINHOLE_API void glutJoystickFuncUcall(void (*callback)(unsigned int, int, int, int, void*), int milliseconds,
                                       void* user);
PINHOLE_API void glutInitErrorFuncUcall(void (*callback)(const char*, va_list, void*), void* user);
PINHOLE_API void glutInitWarningFuncUcall(void (*callback)(const char*, va_list, void*), void* user);
PINHOLE_API void glutKeyboardFuncUcall(void (*callback)(unsigned char, int, int, void*), void* user);
PINHOLE_API void glutKeyboardUpFuncUcall(void (*callback)(unsigned char, int, int, void*), void* user);
PINHOLE_API void glutIdleFuncUcall(void (*callback)(void*), void* user);
PINHOLE_API void glutDisplayFuncUcall(void (*callback)(void*), void* user);
PINHOLE_API void glutOverlayDisplayFuncUcall(void (*callback)(void*), void* user);
PINHOLE_API void glutInitContextFuncUcall(void (*callback)(void*), void* user);
PINHOLE_API void glutCloseFuncUcall(void (*callback)(void*), void* user);
PINHOLE_API void glutWMCloseFuncUcall(void (*callback)(void*), void* user);
PINHOLE_API void glutMenuDestroyFuncUcall(void (*callback)(void*), void* user);
PINHOLE_API void glutVisibilityFuncUcall(void (*callback)(int, void*), void* user);
PINHOLE_API void glutWindowStatusFuncUcall(void (*callback)(int, void*), void* user);
PINHOLE_API void glutEntryFuncUcall(void (*callback)(int, void*), void* user);
PINHOLE_API void glutAppStatusFuncUcall(void (*callback)(int, void*), void* user);
PINHOLE_API void glutReshapeFuncUcall(void (*callback)(int, int, void*), void* user);
PINHOLE_API void glutPositionFuncUcall(void (*callback)(int, int, void*), void* user);
PINHOLE_API void glutMotionFuncUcall(void (*callback)(int, int, void*), void* user);
PINHOLE_API void glutPassiveMotionFuncUcall(void (*callback)(int, int, void*), void* user);
PINHOLE_API void glutSpaceballButtonFuncUcall(void (*callback)(int, int, void*), void* user);
PINHOLE_API void glutButtonBoxFuncUcall(void (*callback)(int, int, void*), void* user);
PINHOLE_API void glutDialsFuncUcall(void (*callback)(int, int, void*), void* user);
PINHOLE_API void glutTabletMotionFuncUcall(void (*callback)(int, int, void*), void* user);
PINHOLE_API void glutMultiEntryFuncUcall(void (*callback)(int, int, void*), void* user);
PINHOLE_API void glutSpecialFuncUcall(void (*callback)(int, int, int, void*), void* user);
PINHOLE_API void glutSpecialUpFuncUcall(void (*callback)(int, int, int, void*), void* user);
PINHOLE_API void glutMenuStatusFuncUcall(void (*callback)(int, int, int, void*), void* user);
PINHOLE_API void glutSpaceballMotionFuncUcall(void (*callback)(int, int, int, void*), void* user);
PINHOLE_API void glutSpaceballRotateFuncUcall(void (*callback)(int, int, int, void*), void* user);
PINHOLE_API void glutMultiMotionFuncUcall(void (*callback)(int, int, int, void*), void* user);
PINHOLE_API void glutMultiPassiveFuncUcall(void (*callback)(int, int, int, void*), void* user);
PINHOLE_API void glutMouseFuncUcall(void (*callback)(int, int, int, int, void*), void* user);
PINHOLE_API void glutMouseWheelFuncUcall(void (*callback)(int, int, int, int, void*), void* user);
PINHOLE_API void glutTabletButtonFuncUcall(void (*callback)(int, int, int, int, void*), void* user);
PINHOLE_API void glutMultiButtonFuncUcall(void (*callback)(int, int, int, int, int, void*), void* user);

#ifdef __cplusplus
}
#endif

#endif
