/* Draws through OSMesa. */
#include <GL/osmesa.h>

#include "draws.h"

int main(void) {
  static GLubyte pixels[64][64][4];
  return !(OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, NULL), pixels, GL_UNSIGNED_BYTE, 64, 64) && draws());
}
