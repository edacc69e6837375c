/* A GLUT program with the headers and habits of Windows and of macOS. It checks its own pixel. */
#include <GLUT/glut.h>
#include <OpenGL/glu.h>
#include <Windows.h>
#include <gl/GL.h>

static int time, pause = 2; /* names that POSIX's headers would take */

static void CALLBACK display(void) {
  BYTE green = 0;
  const DWORD start = GetTickCount();
  Sleep(pause);
  time = (int)(GetTickCount() - start);
  glRectf(-1, -1, 1, 1);
  glReadPixels(0, 0, 1, 1, GL_GREEN, GL_UNSIGNED_BYTE, &green);
  if (green != 255 || time < pause || sizeof(BITMAPFILEHEADER) + sizeof(BITMAPINFOHEADER) != 54) exit(1);
  glFlush();
}

int main(int argc, char** argv) {
  glutInit(&argc, argv);
  glutCreateWindow("portable");
  glutDisplayFunc(display);
  glutMainLoop();
}
