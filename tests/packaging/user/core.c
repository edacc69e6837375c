/* Draws through pinhole.h, with matrices from GLU and the viewing toolkit. */
#include <GL/glu.h>
#include <GL/pinhole.h>
#include <GL/pinhole_view.h>

#include "draws.h"

int main(void) {
  double matrix[16];
  PinholeSurface* surface = pinholeCreateSurface(NULL, 64, 64);
  if (!pinholeMakeCurrent(pinholeCreateContext(NULL, NULL), surface, surface)) return 1;
  gluOrtho2D(-1, 1, -1, 1);
  pinholeShear(0.1, 0, 0, 0, 0, 0, matrix);
  glMultMatrixd(matrix);
  return !draws();
}
