/* capture-show WIDTH HEIGHT FILE...: each frame shows the next file's RGB bytes, top row first. Then it exits. */
#include <GL/glut.h>
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char** argv) {
  static unsigned char rgb[3 * 64 * 64];
  int width = atoi(argv[1]), height = atoi(argv[2]), i;
  glutInit(&argc, argv);
  glutInitDisplayMode(GLUT_DOUBLE);
  glutInitWindowSize(width, height);
  glutCreateWindow("show");
  glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
  glPixelZoom(1, -1);
  glRasterPos2i(-1, 1);
  for (i = 3; i < argc; ++i) {
    FILE* file = fopen(argv[i], "rb");
    if (!file || !fread(rgb, 1, sizeof rgb, file)) return 3;
    fclose(file);
    glDrawPixels(width, height, GL_RGB, GL_UNSIGNED_BYTE, rgb);
    glutSwapBuffers();
  }
  return 0;
}
