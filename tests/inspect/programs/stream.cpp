// inspect-stream SEED: one frame of a seeded stream of calls. The seed also picks the samples, and the manners.
#include <GL/glut.h>

#include <cstdlib>

#include "support/call_stream.h"

int main(int argc, char** argv) {
  const int seed = std::atoi(argv[1]);
  glutInit(&argc, argv);
  glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH | GLUT_STENCIL | GLUT_ACCUM | (seed % 3 == 2 ? GLUT_MULTISAMPLE : 0));
  glutInitWindowSize(201, 150);
  glutCreateWindow("stream");
  glClear(GL_DEPTH_BUFFER_BIT);
  play_calls(seeded_bytes(seed, 3000), seed % 4 == 3 ? Manners::Wild : Manners::Sensible);
  glutSwapBuffers();
}
